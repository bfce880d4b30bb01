/* What will be exported, to review and prune. */
#include "base/memory.h"
#include "tui/widgets/score_table.h"
#include "tui/widgets/scroll.h"

enum { WIDEST_NAME = 36 };

static bool fit(Pane *pane, Job *job)
{
    List *list = state_to_change(pane);
    list->count = (uint32_t)pane->explorer->selection.count;
    list->above = 1;
    return list_fit(pane, job);
}

static int name_width(const Pane *pane)
{
    return MIN(pane->area.width / 3 - 4, WIDEST_NAME);
}

static void draw_pick(const Pane *pane, uint32_t item, Pen pen)
{
    const Explorer *explorer = pane->explorer;
    const Selected *selected = &explorer->selection.items[item];
    Pick pick = selected->pick;
    const Graph *graph = &explorer->snapshot.graph;
    pen_text(&pen, (selected->is_gone ? STYLE_BAD : STYLE_GOOD) | STYLE_BOLD,
             selected->is_gone ? " ✗ "
             : pick.size       ? " ◐ "
                               : " ✓ ");
    pen_left(&pen, STYLE_PLAIN, name_width(pane), graph_label(graph, pick.vertex));
    pen_skip(&pen, 2);
    pen_text(&pen, STYLE_BAD, selected->is_gone ? "gone: " : "");
    if (pick.size) {
        pen_printf(&pen, STYLE_PLAIN, "one %s context at k = %u", MODEL_NAMES[pick.context.model],
                   pick.context.k);
        pen_printf(&pen, STYLE_FAINT, ": %s and %s more", graph_label(graph, pick.context.member),
                   grouped(pick.size - 1).text);
        return;
    }
    Ranked row = ranked_vertex(explorer, pick.vertex);
    uint32_t degree = degree_of(&graph->adjacency, pick.vertex);
    pen_text(&pen, STYLE_PLAIN, "the whole ego");
    pen_printf(&pen, STYLE_FAINT, ": %s, %s", counted(row.score, "context", "contexts").text,
               counted(degree, "neighbour", "neighbours").text);
}

static void draw(const Pane *pane)
{
    const Explorer *explorer = pane->explorer;
    Rect area = pane->area;
    Pen pen = pen_at(rect_take_top(&area, 1), 0);
    if (!explorer->selection.count) {
        rect_take_left(&area, 2);
        draw_wrapped(area, STYLE_PLAIN,
                     "Nothing is selected. Space selects the vertex or context under the cursor, "
                     "and a selects the whole list.");
        return;
    }

    pen_skip(&pen, 3);
    pen_left(&pen, STYLE_FAINT, name_width(pane) + 2, "Vertex");
    pen_text(&pen, STYLE_FAINT, explorer->selection.unexported ? "To export" : "Exported");
    list_draw(pane, draw_pick);
}

/* A context is shown at the k and in the model that it was picked at. */
static bool enter(Pane *pane, Job *job)
{
    Explorer *explorer = explorer_to_change(pane);
    if (!explorer->selection.count)
        return true;
    Pick pick = explorer->selection.items[list_cursor(pane)].pick;
    Query query = explorer->query;
    query.model = pick.context.model;
    query.k = pick.context.k;
    return (!pick.size || explorer_set_query(explorer, query, job)) &&
           explorer_go_to(explorer, pick.vertex, job);
}

static bool remove_pick(Explorer *explorer, const Call *call, Job *job)
{
    if (!explorer->selection.count)
        return job_fail(job, ERROR_INPUT, "nothing is selected");
    selection_remove_at(&explorer->selection, list_cursor(call->pane));
    return true;
}

static const Command COMMANDS[] = {
    {"remove", nullptr, "Space Delete", "take the row out of the selection", "remove",
     .run = remove_pick},
    {},
};

const View SELECTION_SCREEN = {
    .name = "selection",
    .title = "Selection",
    .about =
        "What e will export. ✓ is a whole ego, and ◐ one context, at the k at which it was chosen. "
        "A context follows its members through lenses and edits; ✗ marks one that is gone for now.",
    .is_recalled = true,
    .state_size = sizeof(List),
    .commands = COMMANDS,
    .fit = fit,
    .draw = draw,
    .enter = enter,
    LIST_VIEW};
