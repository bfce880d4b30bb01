/* The page that every figure is drawn on: its width, its heading, and the format that it ends in.
 *
 *     SvgPage page;
 *     if (!svg_page_begin(&page, setup, job))
 *         return false;
 *     double y = svg_page_heading(&page, title, note);
 *     ... draw on page.stream, from page.inset to page.width - page.inset ...
 *     return svg_page_end(&page, height, "Timeline of ", name, format, stream, job);
 */
#ifndef EGOSCOPE_PAGE_PAGE_H
#define EGOSCOPE_PAGE_PAGE_H

#include "page/shapes.h"
#include "write/format.h"

/* In page units. A narrow page has fewer of them and not smaller ones, so LEGIBLE_FONT is 6 pt or
 * more at any width: 89 mm is 462 units. */
constexpr int LEGIBLE_FONT = 11;
constexpr int FULL_PAGE = 1000;
constexpr int NARROW_PAGE = 700;
constexpr int NARROWEST_PAGE = 250;

/* Zeroed, it asks for a full page with a heading. */
typedef struct {
    double width; /* in `unit`; 0 if none was asked for */
    enum { UNIT_PX, UNIT_MM, UNIT_CM, UNIT_IN, UNIT_PT } unit;
    bool omits_heading;
} PageSetup;

/* Takes a number and its unit, such as 89mm. */
bool page_set_width(PageSetup *setup, const char *text, Job *job);

/* Before the work is done: refuses a setup for a format that is no figure, and a format whose
 * converter is missing. */
bool page_check(PageSetup setup, Format format, Job *job);

typedef struct {
    FILE *stream;
    double width; /* from NARROWEST_PAGE to FULL_PAGE */
    double inset; /* of text from the sides */
    PageSetup setup;

    /* The rest is private. */
    char *drawing;
    size_t length;
} SvgPage;

/* The page must stay where it is until svg_page_end. */
bool svg_page_begin(SvgPage *page, PageSetup setup, Job *job);

/* Draws a title and a note, unless the setup leaves them out. Returns where the figure can begin.
 */
double svg_page_heading(const SvgPage *page, const char *title, const char *note);

/* Writes the page, unless the job has failed, and frees it. Its name is `title` and then the user's
 * `name`. FORMAT_HTML gives an <svg> element to stand in a web page. */
bool svg_page_end(SvgPage *page, double height, const char *title, const char *name, Format format,
                  FILE *stream, Job *job);

#endif
