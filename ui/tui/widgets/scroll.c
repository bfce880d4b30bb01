#include "tui/widgets/scroll.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>

enum { COLUMN_GAP = 4 };

uint32_t scroll_move(uint32_t cursor, uint32_t count, int height, Motion motion)
{
    int64_t page = MAX(height - 1, 1);
    const int64_t steps[] = {[MOVE_UP] = -1,
                             [MOVE_DOWN] = 1,
                             [MOVE_PAGE_UP] = -page,
                             [MOVE_PAGE_DOWN] = page,
                             [MOVE_FIRST] = -(int64_t)cursor,
                             [MOVE_LAST] = count};
    return (uint32_t)MAX(MIN(cursor + steps[motion], (int64_t)count - 1), 0);
}

uint32_t scroll_follow(uint32_t top, uint32_t cursor, uint32_t count, int height)
{
    int64_t margin = height > 8 ? 2 : 0;
    int64_t first = MAX(MIN((int64_t)top, cursor - margin), cursor + margin + 1 - MAX(height, 1));
    return (uint32_t)MAX(MIN(first, (int64_t)count - MAX(height, 1)), 0);
}

void scroll_draw_bar(Rect area, uint32_t top, uint32_t count)
{
    int64_t height = area.height;
    if (count <= height)
        return;
    int64_t size = MAX(height * height / count, 1);
    int64_t start = MIN(top * (height - size) / (count - height), height - size);
    for (int64_t row = start; row < start + size; row++)
        draw_cell(area, area.width - 1, (int)row, STYLE_FAINT, L'▐');
}

void draw_cursor(Pen place)
{
    draw_restyle((Rect){place.x, place.y, pen_room(&place), 1}, STYLE_REVERSE);
}

static Rect items_area(const Pane *pane)
{
    const List *list = pane->state;
    Rect area = pane->area;
    rect_take_top(&area, list->above);
    rect_take_bottom(&area, list->below);
    return area;
}

bool list_fit(Pane *pane, Job *)
{
    List *list = state_to_change(pane);
    list->top = scroll_follow(list->top, list_cursor(pane), list->count, items_area(pane).height);
    return true;
}

void list_draw(const Pane *pane, void (*draw_item)(const Pane *pane, uint32_t item, Pen pen))
{
    const List *list = pane->state;
    Rect area = items_area(pane);
    if (!list->count || !area.height)
        return;

    for (uint32_t i = list->top; i < MIN(list->top + (uint32_t)area.height, list->count); i++) {
        Pen pen = pen_at(area, (int)(i - list->top));
        pen.end--;
        draw_item(pane, i, pen);
    }
    draw_cursor(pen_at(area, (int)(list_cursor(pane) - list->top)));
    scroll_draw_bar(area, list->top, list->count);
}

void list_move(Pane *pane, Motion motion)
{
    List *list = state_to_change(pane);
    list->cursor = scroll_move(list_cursor(pane), list->count, items_area(pane).height, motion);
}

bool list_click(Pane *pane, [[maybe_unused]] int column, int row)
{
    List *list = state_to_change(pane);
    uint32_t clicked = list->top + (uint32_t)(row - list->above);
    if (row < list->above || row - list->above >= items_area(pane).height || clicked >= list->count)
        return false;
    bool again = clicked == list_cursor(pane);
    list->cursor = clicked;
    return again;
}

bool list_is_empty(const Pane *pane)
{
    return !((const List *)pane->state)->count;
}

static int last_top(const Pane *pane)
{
    const PageScroll *scroll = pane->state;
    return MAX(scroll->length - pane->area.height, 0);
}

static Page page_in(const Pane *pane, int height)
{
    Page page = {.area = pane->area, .top = ((const PageScroll *)pane->state)->top};
    page.area.height = height;
    rect_take_left(&page.area, pane->ego ? 0 : 1); /* a tab has its margin already */
    rect_take_right(&page.area, 1);
    return page;
}

/* An area without height only measures. */
bool page_fit(Pane *pane, Job *job)
{
    PageScroll *scroll = state_to_change(pane);
    Page page = page_in(pane, 0);
    pane->view->write_page(pane, &page);
    scroll->length = page.line;
    scroll->top = MIN(scroll->top, last_top(pane));
    return !job_stopped(job);
}

void page_draw(const Pane *pane)
{
    Page page = page_in(pane, pane->area.height);
    pane->view->write_page(pane, &page);
    scroll_draw_bar(pane->area, (uint32_t)page.top, (uint32_t)page.line);
}

void page_move(Pane *pane, Motion motion)
{
    PageScroll *scroll = state_to_change(pane);
    scroll->top = (int)scroll_move((uint32_t)scroll->top, (uint32_t)last_top(pane) + 1,
                                   pane->area.height, motion);
}

Pen page_line(Page *page)
{
    return pen_at(page->area, page->line++ - page->top);
}

void page_paragraph(Page *page, int indent, Style style, const char *text)
{
    Rect area = page->area;
    rect_take_left(&area, indent);
    int rows = draw_wrapped_from(area, page->line - page->top, style, text);
    page->line += MAX(rows, 1);
}

void page_heading(Page *page, const char *format, ...)
{
    char title[128];
    va_list values;
    va_start(values, format);
    vsnprintf(title, sizeof title, format, values);
    va_end(values);
    page->line += page->line > 0;
    Pen pen = page_line(page);
    pen_text(&pen, STYLE_BOLD, title);
    pen_skip(&pen, 1);
    pen_repeat(&pen, STYLE_FAINT, pen_room(&pen), "╌");
}

Page page_column(const Page *page, int column, int count)
{
    Page part = *page;
    part.area.width = (page->area.width - COLUMN_GAP * (count - 1)) / count;
    part.area.x += column * (part.area.width + COLUMN_GAP);
    return part;
}
