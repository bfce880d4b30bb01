/* Cursors and scrolling, for lists and for pages of text. */
#ifndef EGOSCOPE_TUI_WIDGETS_SCROLL_H
#define EGOSCOPE_TUI_WIDGETS_SCROLL_H

#include "tui/state/view.h"

/* Where the motion takes a cursor among `count` rows, `height` of which show. */
uint32_t scroll_move(uint32_t cursor, uint32_t count, int height, Motion motion);

/* For a cursor that runs sideways. */
static inline Motion as_up_or_down(Motion motion)
{
    return motion == MOVE_LEFT ? MOVE_UP : motion == MOVE_RIGHT ? MOVE_DOWN : motion;
}

/* The first row to show: as near `top` as keeps the cursor in sight. */
uint32_t scroll_follow(uint32_t top, uint32_t cursor, uint32_t count, int height);

/* In the area's last column, unless everything fits. */
void scroll_draw_bar(Rect area, uint32_t top, uint32_t count);

/* Over what has been drawn there. */
void draw_cursor(Pen place);

/* A screen that is a list with a cursor has a state that begins with one of these. */
typedef struct {
    uint32_t count; /* of items; set it, and `above`, in prepare */
    int above;      /* rows of the view's own before the items */
    int below;      /* and after them */
    uint32_t cursor;
    uint32_t top;
} List;

/* Commands may have shortened the list since the cursor last moved. */
static inline uint32_t list_cursor(const Pane *pane)
{
    const List *list = pane->state;
    return MIN(list->cursor, MAX(list->count, 1) - 1);
}

bool list_fit(Pane *pane, Job *job);
void list_draw(const Pane *pane, void (*draw_item)(const Pane *pane, uint32_t item, Pen pen));
void list_move(Pane *pane, Motion motion);
bool list_click(Pane *pane, int column, int row);
bool list_is_empty(const Pane *pane);

/* For a View's initialiser. It still needs a `fit` that ends in list_fit, and a `draw`. */
#define LIST_VIEW .move = list_move, .click = list_click, .is_empty = list_is_empty

/* A page has no cursor. It is drawn from its first line on, and only what is in sight appears. */
typedef struct {
    int top;
    int length;
} PageScroll;

struct Page {
    Rect area;
    int top;
    int line; /* the next one to draw */
};

/* For the initialiser of a View that is one page. Its state begins with a PageScroll. */
#define PAGE_VIEW(write)                                                                           \
    .write_page = (write), .fit = page_fit, .draw = page_draw, .move = page_move

bool page_fit(Pane *pane, Job *job);
void page_draw(const Pane *pane);
void page_move(Pane *pane, Motion motion);

Pen page_line(Page *page);
void page_paragraph(Page *page, int indent, Style style, const char *text);

/* A title on a rule, a line clear of what came before. */
void page_heading(Page *page, const char *format, ...) PRINTF_LIKE(2, 3);

/* One of `count` columns, which starts at the page's current line. */
Page page_column(const Page *page, int column, int count);

#endif
