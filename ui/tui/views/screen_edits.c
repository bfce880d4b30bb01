/* The edits in force, and under them those that can be redone. */
#include "tui/state/explorer.h"
#include "tui/widgets/scroll.h"

static bool prepare(Pane *pane, Job *)
{
    const Explorer *explorer = pane->explorer;
    List *list = state_to_change(pane);
    list->count = (uint32_t)(explorer->snapshot.edits.count + explorer->history.undone.count);
    list->cursor = (uint32_t)MAX(explorer->snapshot.edits.count, 1) - 1;
    list->above = 1;
    return true;
}

static Edit edit_at(const Explorer *explorer, uint32_t item)
{
    const Edits *made = &explorer->snapshot.edits, *undone = &explorer->history.undone;
    return item < made->count ? made->items[item]
                              : undone->items[undone->count - 1 - (item - made->count)];
}

static void draw_edit(const Pane *pane, uint32_t item, Pen pen)
{
    const Explorer *explorer = pane->explorer;
    bool is_made = item < explorer->snapshot.edits.count;

    Buffer text = {};
    pen_right(&pen, STYLE_FAINT, 7, is_made ? grouped(item + 1).text : "undone");
    if (edit_describe(edit_at(explorer, item), &explorer->snapshot.graph, &text, pane->job))
        pen_printf(&pen, is_made ? STYLE_PLAIN : STYLE_FAINT, "  %s", text.bytes);
    buffer_free(&text);
}

static void draw(const Pane *pane)
{
    Rect area = pane->area;
    rect_take_left(&area, 1);
    if (!list_is_empty(pane))
        row_text(area, 0, STYLE_FAINT,
                 has_unsaved_edits(pane->explorer) ? "Not saved yet: :save-edits FILE keeps them"
                                                   : "Nothing is unsaved");
    else
        draw_wrapped(area, STYLE_PLAIN,
                     "There are no edits. X proposes one for what the cursor is on; :cut, :tie, "
                     ":drop and :merge take names. The file itself never changes.");
    list_draw(pane, draw_edit);
}

static bool enter(Pane *pane, Job *job)
{
    Explorer *explorer = explorer_to_change(pane);
    return list_is_empty(pane) ||
           explorer_go_to(explorer, edit_at(explorer, list_cursor(pane)).a, job);
}

const View EDITS_SCREEN = {
    .name = "edits",
    .title = "Edits",
    .about = "The what-if changes to the graph, in order. Enter goes to an edit's first vertex.",
    .is_recalled = true,
    .state_size = sizeof(List),
    .prepare = prepare,
    .fit = list_fit,
    .draw = draw,
    .enter = enter,
    LIST_VIEW};
