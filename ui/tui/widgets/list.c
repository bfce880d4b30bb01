#include "tui/widgets/list.h"

#include "tui/widgets/scroll.h"

static Rect items_area(const Pane *pane)
{
    const List *list = pane->state;
    Rect area = pane->area;
    rect_take_top(&area, list->above);
    rect_take_bottom(&area, list->below);
    return area;
}

bool list_fit(Pane *pane, Job *job)
{
    (void)job;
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

bool list_click(Pane *pane, int column, int row)
{
    (void)column;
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
