/* What will be exported, to review and prune. */
#include "base/memory.h"
#include "tui/state/registry.h"
#include "tui/widgets/scroll.h"
#include "tui/widgets/vertex_table.h"

enum { WIDEST_NAME = 36 };

typedef struct {
    uint32_t cursor;
    uint32_t top;
} State;

static uint32_t pick_count(const Pane *pane)
{
    return (uint32_t)pane->explorer->selection.count;
}

/* Commands may have shortened the selection since the cursor last moved. */
static uint32_t cursor_of(const Pane *pane)
{
    const State *state = pane->state;
    return MIN(state->cursor, MAX(pick_count(pane), 1) - 1);
}

static void draw_pick(const Explorer *explorer, Pick pick, int name_width, Pen pen)
{
    const Graph *graph = &explorer->snapshot.graph;
    pen_text(&pen, STYLE_GOOD | STYLE_BOLD, pick.size ? " ◐ " : " ✓ ");
    pen_left(&pen, STYLE_PLAIN, name_width, graph_label(graph, pick.vertex));
    pen_skip(&pen, 2);
    if (pick.size) {
        Vertex member = neighbours_of(&graph->adjacency, pick.vertex)[pick.context.member];
        pen_printf(&pen, STYLE_PLAIN, "one %s context at k = %u", MODEL_NAMES[pick.context.model],
                   pick.context.k);
        pen_printf(&pen, STYLE_FAINT, ": %s and %s more", graph_label(graph, member),
                   grouped(pick.size - 1).text);
        return;
    }
    Ranked row = ranked_vertex(explorer, pick.vertex);
    uint32_t degree = degree_of(&graph->adjacency, pick.vertex);
    pen_text(&pen, STYLE_PLAIN, "the whole ego");
    pen_printf(&pen, STYLE_FAINT, ": %s %s, %s %s", grouped(row.score).text,
               plural(row.score, "context", "contexts"), grouped(degree).text,
               plural(degree, "neighbour", "neighbours"));
}

static void draw(const Pane *pane)
{
    State *state = pane->state;
    const Explorer *explorer = pane->explorer;
    Rect area = pane->area;
    Pen pen = pen_at(rect_take_top(&area, 1), 0);
    if (!pick_count(pane)) {
        rect_take_left(&area, 2);
        draw_wrapped(area, STYLE_PLAIN,
                     "Nothing is selected. Space selects the vertex or context under the cursor, "
                     "and a selects the whole list.");
        return;
    }
    int name_width = MIN(area.width / 3 - 4, WIDEST_NAME);
    pen_skip(&pen, 3);
    pen_left(&pen, STYLE_FAINT, name_width + 2, "Vertex");
    pen_text(&pen, STYLE_FAINT, explorer->selection.unexported ? "To export" : "Exported");
    state->top = scroll_follow(state->top, cursor_of(pane), pick_count(pane), area.height);
    for (uint32_t i = state->top; i < MIN(state->top + (uint32_t)area.height, pick_count(pane));
         i++)
        draw_pick(explorer, explorer->selection.picks[i], name_width,
                  pen_at(area, (int)(i - state->top)));
    draw_cursor(pen_at(area, (int)(cursor_of(pane) - state->top)));
    scroll_draw_bar(area, state->top, pick_count(pane));
}

static void move(const Pane *pane, Motion motion)
{
    State *state = pane->state;
    state->cursor = scroll_move(cursor_of(pane), pick_count(pane), pane->area.height - 1, motion);
}

static bool click(const Pane *pane, int column, int row)
{
    (void)column;
    State *state = pane->state;
    uint32_t clicked = state->top + (uint32_t)row - 1;
    bool again = row > 0 && clicked == cursor_of(pane);
    if (row > 0 && clicked < pick_count(pane))
        state->cursor = clicked;
    return again;
}

/* A context is shown at the k and in the model that it was picked at. */
static bool enter(const Pane *pane, Job *job)
{
    Explorer *explorer = pane->explorer;
    if (!pick_count(pane))
        return true;
    Pick pick = explorer->selection.picks[cursor_of(pane)];
    Query query = {.model = pick.context.model, .k = pick.context.k, .r = explorer->query.r};
    return (!pick.size || explorer_set_query(explorer, query, job)) &&
           explorer_go_to(explorer, pick.vertex, job);
}

static bool remove_pick(Explorer *explorer, const Call *call, Job *job)
{
    if (!pick_count(call->pane))
        return job_fail(job, ERROR_INPUT, "nothing is selected");
    selection_remove(&explorer->selection, explorer->selection.picks[cursor_of(call->pane)]);
    return true;
}

static const Command COMMANDS[] = {
    {"remove", .keys = "d Space Delete", .help = "take the row out of the selection",
     .hint = "remove", .run = remove_pick},
    {0},
};

const View SELECTION_SCREEN = {.name = "selection",
                               .title = "Selection",
                               .state_size = sizeof(State),
                               .commands = COMMANDS,
                               .draw = draw,
                               .move = move,
                               .enter = enter,
                               .click = click};
