/* The matches of a search, as it is being typed. */
#include "tui/state/search.h"
#include "tui/widgets/score_table.h"
#include "tui/widgets/scroll.h"

static bool update(Pane *pane, Job *job)
{
    return search_update(explorer_to_change(pane), job);
}

static Ranked match_at(const Explorer *explorer, uint32_t row)
{
    return ranked_vertex(explorer, explorer->search.matches.vertices[row]);
}

static bool fit(Pane *pane, Job *job)
{
    ScoreTable *table = state_to_change(pane);
    table->area = pane->area;
    rect_take_top(&table->area, 1);
    table->count = pane->explorer->search.matches.count;
    table->cursor = pane->explorer->search.cursor;
    table->aside = NO_VERTEX;
    return score_table_fit(pane, match_at, job);
}

static void draw(const Pane *pane)
{
    const ScoreTable *table = pane->state;
    if (table->count)
        score_table_draw(pane);
    else
        draw_wrapped(rect_inset(table->area, 2), STYLE_FAINT,
                     pane->explorer->search.text.length
                         ? "No name holds that."
                         : "Type parts of a name or id, in any order. Case and accents do not "
                           "matter.");
}

static void move(Pane *pane, Motion motion)
{
    Search *search = &explorer_to_change(pane)->search;
    search->cursor =
        scroll_move(search->cursor, search->matches.count, pane->area.height - 1, motion);
    update(pane, pane->job);
}

static bool click(Pane *pane, [[maybe_unused]] int column, int row)
{
    if (score_table_row_at(pane, row) != NO_ROW)
        explorer_to_change(pane)->search.cursor = score_table_row_at(pane, row);
    update(pane, pane->job);
    return false;
}

const View MATCHES_VIEW = {.name = "matches",
                           .title = "Search",
                           .outlasts_graph = true,
                           .state_size = sizeof(ScoreTable),
                           .prepare = update,
                           .release = score_table_release,
                           .fit = fit,
                           .draw = draw,
                           .move = move,
                           .click = click};
