/* Which k? The head of the ranking at each. */
#include "ranking/leaders.h"
#include "tui/state/explorer.h"
#include "tui/widgets/list.h"

enum {
    K_WIDTH = 5,
    BEST_WIDTH = 6,
    SCORING_WIDTH = 11,
    CUT_OFF_WIDTH = 9,
    TIED_WIDTH = 10,
    WIDEST_NAME = 44
};

static bool prepare(Pane *pane, Job *job)
{
    (void)job;
    Query query = pane->explorer->query;
    uint32_t least = model_least_k(query.model),
             max_k = index_max_k(&pane->explorer->snapshot.index, query.model);
    List *list = state_to_change(pane);
    *list = (List){.count = max_k ? max_k - least + 1 : 0,
                   .above = 1,
                   .cursor = query.k - least,
                   .top = list->top};
    return true;
}

static int name_width(const Pane *pane)
{
    int room = pane->area.width - 3 - K_WIDTH - BEST_WIDTH - SCORING_WIDTH - CUT_OFF_WIDTH -
               2 * TIED_WIDTH;
    return MAX(MIN(room, WIDEST_NAME), 12);
}

static void draw_row(const Pane *pane, uint32_t item, Pen pen)
{
    const Explorer *explorer = pane->explorer;
    Query query = explorer->query;
    query.k = model_least_k(query.model) + item;

    Leaders found;
    if (!find_leaders(&explorer->snapshot.index, query, &found, pane->drawing) || !found.scoring)
        return;
    pen_right(&pen, query.k == explorer->query.k ? STYLE_ACCENT | STYLE_BOLD : STYLE_PLAIN, K_WIDTH,
              grouped(query.k).text);
    pen_skip(&pen, 2);
    char others[sizeof(Short) + 2] = "";
    if (found.leaders > 1)
        snprintf(others, sizeof others, " +%s", grouped(found.leaders - 1).text);
    Pen name = pen;
    pen_skip(&pen, name_width(pane));
    name.end = MAX(name.x, pen.x - draw_width(others));
    pen_text(&name, STYLE_PLAIN, graph_label(&explorer->snapshot.graph, found.leader));
    name.end = pen.x;
    pen_text(&name, STYLE_FAINT, others);
    pen_right(&pen, STYLE_BOLD, BEST_WIDTH, grouped(found.best_score).text);
    pen_right(&pen, STYLE_PLAIN, SCORING_WIDTH, grouped(found.scoring).text);
    pen_right(&pen, STYLE_PLAIN, CUT_OFF_WIDTH, grouped(found.cut_off).text);
    pen_right(&pen, STYLE_PLAIN, TIED_WIDTH, grouped(found.tied).text);
    pen_right(&pen, STYLE_FAINT, TIED_WIDTH, grouped(found.left_out).text);
}

static void draw(const Pane *pane)
{
    Pen pen = pen_at(pane->area, 0);
    if (!((const List *)pane->state)->count) {
        pen_text(&pen, STYLE_PLAIN, " No vertex scores at any k.");
        return;
    }
    pen_right(&pen, STYLE_FAINT, K_WIDTH, "k");
    pen_skip(&pen, 2);
    pen_left(&pen, STYLE_FAINT, name_width(pane), "Leader");
    pen_right(&pen, STYLE_FAINT, BEST_WIDTH, "Best");
    pen_right(&pen, STYLE_FAINT, SCORING_WIDTH, "Scoring");
    pen_right(&pen, STYLE_FAINT, CUT_OFF_WIDTH, "Cut-off");
    pen_right(&pen, STYLE_FAINT, TIED_WIDTH, "Tied");
    pen_right(&pen, STYLE_FAINT, TIED_WIDTH, "Left out");
    list_draw(pane, draw_row);
}

static bool enter(Pane *pane, Job *job)
{
    Explorer *explorer = explorer_to_change(pane);
    Query query = explorer->query;
    query.k = model_least_k(query.model) + list_cursor(pane);
    explorer_close_screen(explorer);
    return explorer_set_query(explorer, query, job) && explorer_go_to_top(explorer, job);
}

const View LEADERS_SCREEN = {
    .name = "leaders",
    .title = "Which k?",
    .about = "For each k: who leads, with how many equals; the best score; how many vertices score "
             "at all; the score at which the top r ends; how many have that score; and how many of "
             "those the list leaves out. A k with few left out gives a list that means more. Enter "
             "takes that k.",
    .state_size = sizeof(List),
    .needs_graph = true,
    .prepare = prepare,
    .fit = list_fit,
    .draw = draw,
    .move = list_move,
    .enter = enter,
    .click = list_click};
