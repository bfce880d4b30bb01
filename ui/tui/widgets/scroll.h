/* Cursors and scrolling, for lists and for pages of text. */
#ifndef EGOSCOPE_TUI_WIDGETS_SCROLL_H
#define EGOSCOPE_TUI_WIDGETS_SCROLL_H

#include "tui/state/view.h"

/* Where the motion takes a cursor among `count` rows, `height` of which show. */
uint32_t scroll_move(uint32_t cursor, uint32_t count, int height, Motion motion);

/* The first row to show: as near `top` as keeps the cursor in sight. */
uint32_t scroll_follow(uint32_t top, uint32_t cursor, uint32_t count, int height);

/* In the area's last column, unless everything fits. */
void scroll_draw_bar(Rect area, uint32_t top, uint32_t count);

/* Over what has been drawn there. */
void draw_cursor(Pen place);

/* A page has no cursor. It is drawn from its first line on, and only what is in sight appears. */
typedef struct {
    int top;
    int length;
} PageScroll;

typedef struct {
    Rect area;
    int top;
    int line; /* the next one to draw */
} Page;

/* Writes all of a page, and leaves page->line at its end. */
typedef void PageWriter(const Pane *pane, Page *page);

/* These serve a view whose state begins with a PageScroll. */
void page_fit(Pane *pane, PageWriter *write);
void page_draw(const Pane *pane, PageWriter *write);
void page_move(Pane *pane, Motion motion);

Pen page_line(Page *page);
void page_paragraph(Page *page, int indent, Style style, const char *text);

/* A title on a rule, a line clear of what came before. */
void page_heading(Page *page, const char *format, ...) PRINTF_LIKE(2, 3);

/* One of `count` columns, which starts at the page's current line. */
Page page_column(const Page *page, int column, int count);

#endif
