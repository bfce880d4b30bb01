/* How firm the score on show is: the single cuts that would change it. */
#include "analysis/cuts.h"
#include "tui/state/editing.h"
#include "tui/state/panes.h"
#include "tui/widgets/scroll.h"

typedef struct {
    List list;
    Cuts cuts;
    Vertex vertex;
    uint32_t score;
    uint32_t *hues; /* by context */
} State;

static void release(void *memory)
{
    State *state = memory;
    free(state->cuts.items);
    free(state->hues);
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Analysis *analysis = current_analysis(explorer_to_change(pane), job);
    release(state);
    *state = (State){.list.above = 2};
    if (!analysis ||
        !find_cuts(&analysis->ego, &analysis->contexts.groups, analysis->query, &state->cuts, job))
        return false;
    state->list.count = (uint32_t)state->cuts.count;
    state->vertex = analysis->ego.center;
    state->score = analysis->contexts.groups.count;
    state->hues = allocate(job, state->score, sizeof *state->hues);
    for (uint32_t context = 0; state->hues && context < state->score; context++)
        state->hues[context] = context_hue(&analysis->contexts, context);
    return state->hues;
}

static void draw_cut(const Pane *pane, uint32_t item, Pen pen)
{
    const State *state = pane->state;
    const Graph *graph = &pane->explorer->snapshot.graph;
    Cut cut = state->cuts.items[item];
    bool rises = cut.score > state->score;
    pen_printf(&pen, rises ? STYLE_GOOD : STYLE_BAD, " %s %-4u", rises ? "▲" : "▼", cut.score);
    pen_left(&pen, context_style(state->hues[cut.context]) | STYLE_BOLD, 3,
             in_letters(cut.context).text);
    pen_left(&pen, STYLE_FAINT, 8, rises ? "splits" : "ends");
    pen_printf(&pen, STYLE_PLAIN, "%s – %s", graph_label(graph, cut.ends.u),
               graph_label(graph, cut.ends.w));
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    Pen pen = row_printf(pane->area, 0, STYLE_BOLD, " %s",
                         graph_label(&pane->explorer->snapshot.graph, state->vertex));
    pen_printf(&pen, STYLE_PLAIN, " scores %s at k = %u", grouped(state->score).text,
               pane->explorer->query.k);
    pen = pen_at(pane->area, 1);
    if (state->cuts.count)
        pen_printf(&pen, STYLE_FAINT, " %s of %s single cuts would change that; Enter makes one",
                   grouped(state->cuts.count).text, grouped(state->cuts.tried).text);
    else
        pen_printf(&pen, STYLE_FAINT, " None of %s single cuts would change that",
                   grouped(state->cuts.tried).text);
    list_draw(pane, draw_cut);
}

static bool enter(Pane *pane, Job *job)
{
    const State *state = pane->state;
    if (!state->cuts.count)
        return true;
    Edge ends = state->cuts.items[list_cursor(pane)].ends;
    explorer_close_screen(explorer_to_change(pane));
    return explorer_edit(explorer_to_change(pane), (Edit){EDIT_CUT, ends.u, ends.w}, job);
}

const View CUTS_SCREEN = {
    .name = "cuts",
    .title = "Single cuts",
    .about = "Each row is one tie whose loss alone would change the score: the new score, the "
             "context that would split or end, and the tie. A score with few such ties is firm.",
    .is_recalled = true,
    .state_size = sizeof(State),
    .opens_afresh = true,
    .prepare = prepare,
    .release = release,
    .fit = list_fit,
    .draw = draw,
    .enter = enter,
    LIST_VIEW};
