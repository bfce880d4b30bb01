/* The matches of a search, as it is being typed. */
#include "base/memory.h"
#include "tui/state/registry.h"
#include "tui/state/search.h"
#include "tui/widgets/scroll.h"
#include "tui/widgets/vertex_table.h"

typedef struct {
    uint32_t top;
} State;

static bool update(const Pane *pane, Job *job)
{
    return search_update(pane->explorer, job);
}

static void draw(const Pane *pane)
{
    State *state = pane->state;
    const Explorer *explorer = pane->explorer;
    const Search *search = &explorer->search;
    const Matches *matches = &search->matches;
    Rect area = pane->area;
    rect_take_top(&area, 1);
    if (!matches->count) {
        rect_take_left(&area, 2);
        rect_take_right(&area, 2);
        draw_wrapped(
            area, STYLE_FAINT,
            search->text.length
                ? "No name holds that."
                : "Type parts of a name or id, in any order. Case and accents do not matter.");
        return;
    }
    state->top = scroll_follow(state->top, search->cursor, matches->count, area.height);
    uint32_t end = MIN(state->top + (uint32_t)area.height, matches->count);
    uint32_t last_rank = 0;
    uint32_t max_degree = 0;
    for (uint32_t i = state->top; i < end; i++) {
        Vertex v = matches->vertices[i];
        last_rank = MAX(last_rank, ranked_vertex(explorer, v).rank);
        max_degree = MAX(max_degree, degree_of(&explorer->snapshot.graph.adjacency, v));
    }
    VertexTable table = vertex_table_fit(explorer, area.width, last_rank, max_degree);
    table.name += table.move;
    table.move = 0;
    table.shows_ids = true;
    vertex_table_heading(&table, explorer, pen_at(pane->area, 0));
    for (uint32_t i = state->top; i < end; i++)
        vertex_table_row(&table, pane->explorer, ranked_vertex(explorer, matches->vertices[i]),
                         i == search->cursor ? ROW_FOCUSED : ROW_PLAIN,
                         pen_at(area, (int)(i - state->top)));
    scroll_draw_bar(area, state->top, matches->count);
}

static void move(const Pane *pane, Motion motion)
{
    Search *search = &pane->explorer->search;
    search->cursor =
        scroll_move(search->cursor, search->matches.count, pane->area.height - 1, motion);
}

static bool click(const Pane *pane, int column, int row)
{
    (void)column;
    const State *state = pane->state;
    Search *search = &pane->explorer->search;
    uint32_t clicked = state->top + (uint32_t)row - 1;
    if (row > 0 && clicked < search->matches.count)
        search->cursor = clicked;
    return false;
}

const View MATCHES_VIEW = {.name = "matches",
                           .title = "Search",
                           .outlasts_graph = true,
                           .state_size = sizeof(State),
                           .prepare = update,
                           .draw = draw,
                           .move = move,
                           .settle = update,
                           .click = click};
