/* The matches of a search, as it is being typed. */
#include "base/memory.h"
#include "tui/state/registry.h"
#include "tui/state/search.h"
#include "tui/widgets/scroll.h"
#include "tui/widgets/vertex_table.h"

typedef struct {
    uint32_t top;
    VertexTable table;
} State;

static bool update(Pane *pane, Job *job)
{
    return search_update(explorer_to_change(pane), job);
}

static void release(void *memory)
{
    State *state = memory;
    free(state->table.rows);
}

static bool fit(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Search *search = &pane->explorer->search;
    int height = pane->area.height - 1;
    state->top = scroll_follow(state->top, search->cursor, search->matches.count, height);
    state->table.count = 0;
    state->table.shows_ids = true;
    for (uint32_t i = state->top; i < MIN(state->top + (uint32_t)height, search->matches.count);
         i++)
        if (!vertex_table_add(&state->table,
                              ranked_vertex(pane->explorer, search->matches.vertices[i]), job))
            return false;
    return vertex_table_fit(&state->table, explorer_to_change(pane), pane->area.width, job);
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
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
    vertex_table_heading(&state->table, explorer, pen_at(pane->area, 0));
    for (uint32_t i = 0; i < state->table.count; i++)
        vertex_table_row(&state->table, explorer, i,
                         state->top + i == search->cursor ? ROW_FOCUSED : ROW_PLAIN,
                         pen_at(area, (int)i));
    scroll_draw_bar(area, state->top, matches->count);
}

static void move(Pane *pane, Motion motion)
{
    Search *search = &explorer_to_change(pane)->search;
    search->cursor =
        scroll_move(search->cursor, search->matches.count, pane->area.height - 1, motion);
}

static bool click(Pane *pane, int column, int row)
{
    (void)column;
    const State *state = pane->state;
    Search *search = &explorer_to_change(pane)->search;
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
                           .release = release,
                           .fit = fit,
                           .draw = draw,
                           .move = move,
                           .settle = update,
                           .click = click};
