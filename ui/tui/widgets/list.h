/* A screen that is a list with a cursor. Its state begins with a List. */
#ifndef EGOSCOPE_TUI_WIDGETS_LIST_H
#define EGOSCOPE_TUI_WIDGETS_LIST_H

#include "tui/state/view.h"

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

#endif
