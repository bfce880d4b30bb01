#include "page/page.h"

#include "base/memory.h"
#include "write/convert.h"
#include "write/escapes.h"

#include <errno.h>
#include <string.h>

constexpr int LEAST_POINTS = 6;
constexpr int PRINT_DPI = 600;
constexpr int MOST_PIXELS = 8000;
constexpr int MOST_INCHES = 100;

static const char *const UNIT_NAMES[] = {"px", "mm", "cm", "in", "pt", nullptr};
static const double UNITS_PER_INCH[] = {96, 25.4, 2.54, 1, 72};

/* Page units in one of the setup's. On a screen 6 pt is too small, so there a unit is a pixel. */
static double scale_of(PageSetup setup)
{
    return setup.unit == UNIT_PX ? 1
                                 : 72.0 / UNITS_PER_INCH[setup.unit] * LEGIBLE_FONT / LEAST_POINTS;
}

bool page_set_width(PageSetup *setup, const char *text, Job *job)
{
    char *end = nullptr;
    double width = strtod(text, &end);
    int unit = find_word(UNIT_NAMES, end + strspn(end, " "));
    if (unit < 0 || end == text || end != text + strspn(text, "0123456789."))
        return job_fail(job, ERROR_USAGE,
                        "--width takes a number with mm, cm, in, pt or px, such as 89mm, not '%s'",
                        text);
    setup->width = width;
    setup->unit = (unsigned)unit;
    double least = ceil(10 * NARROWEST_PAGE / scale_of(*setup)) / 10;
    double most = MOST_INCHES * UNITS_PER_INCH[unit];
    return (width >= least && width <= most) ||
           job_fail(job, ERROR_USAGE, "--width must be from %g%s to %g%s, not %s", least,
                    UNIT_NAMES[unit], most, UNIT_NAMES[unit], text);
}

bool page_check(PageSetup setup, Format format, Job *job)
{
    if (format_is_figure(format))
        return converter_check(format, job);
    return !(setup.width > 0 || setup.omits_heading) ||
           job_fail(job, ERROR_USAGE, "%s is for figures: svg, pdf, eps or png, and not %s",
                    setup.width > 0 ? "--width" : "--no-heading", FORMAT_NAMES[format]);
}

bool svg_page_begin(SvgPage *page, PageSetup setup, Job *job)
{
    double width =
        setup.width > 0 ? MIN(FULL_PAGE, floor(setup.width * scale_of(setup))) : FULL_PAGE;
    *page = (SvgPage){.width = width, .inset = width < NARROW_PAGE ? 8 : 24, .setup = setup};
    page->stream = open_memstream(&page->drawing, &page->length);
    return page->stream || out_of_memory(job);
}

double svg_page_heading(const SvgPage *page, const char *title, const char *note)
{
    if (page->setup.omits_heading)
        return page->inset / 2;
    Font title_font = {page->width < NARROW_PAGE ? 16 : 20, INK, true, ANCHOR_START};
    Font note_font = {page->width < NARROW_PAGE ? 12 : 13, GREY_INK, false, ANCHOR_START};
    double room = page->width - 2 * page->inset;
    Point at = {page->inset, 0.6 * page->inset};
    at.y += svg_paragraph(page->stream, at, title_font, title, room, 2);
    return at.y + svg_paragraph(page->stream, at, note_font, note, room, 4) + 6;
}

static void write_size(const SvgPage *page, double height, FILE *stream)
{
    PageSetup setup = page->setup;
    if (setup.width > 0)
        fprintf(stream, " width=\"%g%s\" height=\"%g%s\"", setup.width, UNIT_NAMES[setup.unit],
                setup.width * height / page->width, UNIT_NAMES[setup.unit]);
    else
        fprintf(stream, " width=\"%.0f\" height=\"%.0f\"", page->width, height);
}

static void write_svg(const SvgPage *page, double height, const char *title, const char *name,
                      bool is_inline, FILE *stream)
{
    fputs(is_inline ? "<svg role=\"img\""
                    : XML_DECLARATION "<svg xmlns=\"http://www.w3.org/2000/svg\"",
          stream);
    write_size(page, height, stream);
    fprintf(stream,
            " viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, 'Liberation Sans', "
            "sans-serif\">\n<title>%s",
            page->width, height, title);
    xml_write_text(stream, name);
    fputs("</title>\n", stream);
    svg_rectangle(stream, (Box){{0, 0}, {page->width, height}}, 0, PAPER, 1);
    fwrite(page->drawing, 1, page->length, stream);
    fputs("</svg>\n", stream);
}

/* As many as were asked for; else enough for print, or for a fine screen. */
static uint32_t pixels_across(const SvgPage *page, double height)
{
    PageSetup setup = page->setup;
    if (setup.width > 0 && setup.unit == UNIT_PX)
        return (uint32_t)lround(setup.width);
    double pixels =
        setup.width > 0 ? setup.width / UNITS_PER_INCH[setup.unit] * PRINT_DPI : 2 * page->width;
    return (uint32_t)lround(MIN(pixels, MOST_PIXELS * MIN(1, page->width / height)));
}

bool svg_page_end(SvgPage *page, double height, const char *title, const char *name, Format format,
                  FILE *stream, Job *job)
{
    bool is_whole = !ferror(page->stream);
    bool ok = ((fclose(page->stream) == 0 && is_whole) || out_of_memory(job)) && !job_stopped(job);
    height = ceil(height);
    if (ok && format == FORMAT_EPS) /* which has no translucency, and would get pixels for it */
        svg_make_opaque(page->drawing);
    if (ok && format_is_converted(format)) {
        FILE *svg = tmpfile();
        ok =
            svg || job_fail(job, ERROR_SYSTEM, "cannot make a temporary file: %s", strerror(errno));
        if (svg) {
            write_svg(page, height, title, name, false, svg);
            ok = convert_svg(svg, format, pixels_across(page, height), stream, job);
            fclose(svg);
        }
    } else if (ok) {
        write_svg(page, height, title, name, format == FORMAT_HTML, stream);
    }
    free(page->drawing);
    *page = (SvgPage){};
    return ok;
}
