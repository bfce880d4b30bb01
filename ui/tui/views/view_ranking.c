/* The ranking. A current vertex that is not listed keeps a row of its own at the bottom. */
#include "base/memory.h"
#include "tui/widgets/score_table.h"
#include "tui/widgets/scroll.h"

typedef struct {
    ScoreTable table;
    Query scrolled_for;
} State;

static bool has_unlisted_row(const Explorer *explorer)
{
    return explorer_row(explorer) == NO_ROW && explorer->trail.length;
}

/* The rows above the table, which offer to filter shared names and to review spellings. */
static int offer_rows(const Explorer *explorer)
{
    return explorer->doubts.are_many + (explorer->proposals > 0);
}

static Rect list_area(const Pane *pane)
{
    Rect area = pane->area;
    rect_take_top(&area, offer_rows(pane->explorer) + 1);
    rect_take_bottom(&area, has_unlisted_row(pane->explorer) ? 2 : 0);
    return area;
}

static void explain_empty(const Explorer *explorer, Rect area)
{
    static const char *const ADVICE[] = {
        [EMPTY_BY_FILTER] = ":filter off lists them all again.",
        [EMPTY_OF_BREADTH] = "B ranks by score again.",
        [EMPTY_AT_THIS_K] = "",
        [EMPTY_AT_ANY_K] = "The component model (m) counts lone neighbours at k = 1."};
    EmptyRanking why = ranking_explain_empty(
        &explorer->ranking, index_max_k(&explorer->snapshot.index, explorer->query.model));
    bool blames_lens = why.cause == EMPTY_AT_ANY_K && !lens_is_open(&explorer->snapshot.lens);
    char text[256];
    snprintf(text, sizeof text, "%s\n\n%s", why.text,
             blames_lens ? "A longer window (}) or a lower weight (<) lets more ties in."
                         : ADVICE[why.cause]);
    rect_take_top(&area, 1);
    draw_wrapped(rect_inset(area, 2), STYLE_PLAIN, text);
}

static Ranked row_at(const Explorer *explorer, uint32_t row)
{
    return explorer->ranking.top.rows[row];
}

static bool fit(Pane *pane, Job *job)
{
    ScoreTable *table = state_to_change(pane);
    Explorer *explorer = explorer_to_change(pane);
    table->area = list_area(pane);
    table->count = explorer->ranking.top.count;
    table->cursor = explorer->likely_row = explorer_row(explorer);
    table->aside = has_unlisted_row(explorer) ? explorer->trail.visits[0]->vertex : NO_VERTEX;
    return score_table_fit(pane, row_at, job);
}

static void draw_unlisted_row(const Pane *pane)
{
    const Explorer *explorer = pane->explorer;
    Ranked row = ranked_vertex(explorer, explorer->trail.visits[0]->vertex);
    Pen pen = row_text(pane->area, pane->area.height - 2, STYLE_FAINT, " ╌╌ ");
    if (explorer->rank_by == BY_BREADTH && !row.rank)
        pen_text(&pen, STYLE_FAINT, "no breadth ");
    else if (!row.rank)
        pen_printf(&pen, STYLE_FAINT, "no context at k = %u ", explorer->query.k);
    else if (explorer->filter.count)
        pen_text(&pen, STYLE_FAINT, "not in the filtered list ");
    else
        pen_printf(&pen, STYLE_FAINT, "outside the top %s ", grouped(explorer->query.r).text);
    pen_repeat(&pen, STYLE_FAINT, pen_room(&pen) - 1, "╌");
    score_table_draw_aside(pane, pen_at(pane->area, pane->area.height - 1));
}

static void offer_filter(const Explorer *explorer, Pen pen)
{
    pen_printf(&pen, STYLE_BAD,
               pen_room(&pen) >= 62 ? " %u of %u names may each be several people: "
                                    : " %u of %u may be shared names: ",
               explorer->doubts.doubtful, explorer->doubts.sampled);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "F");
    pen_text(&pen, STYLE_PLAIN, pen_room(&pen) > 13 ? " filters them" : " filters");
}

static void offer_review(const Explorer *explorer, Pen pen)
{
    pen_printf(
        &pen, STYLE_PLAIN,
        pen_room(&pen) >= 62 ? " %s more %s may belong to the top ten: " : " %s more %s may join: ",
        grouped(explorer->proposals).text, plural(explorer->proposals, "spelling", "spellings"));
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "&");
    pen_text(&pen, STYLE_PLAIN, " reviews");
}

static void draw(const Pane *pane)
{
    const Explorer *explorer = pane->explorer;
    score_table_draw(pane);
    if (!explorer->ranking.top.count)
        explain_empty(explorer, list_area(pane));
    if (explorer->doubts.are_many)
        offer_filter(explorer, pen_at(pane->area, 0));
    if (explorer->proposals)
        offer_review(explorer, pen_at(pane->area, explorer->doubts.are_many));
    if (has_unlisted_row(explorer))
        draw_unlisted_row(pane);
}

/* A new k starts from the head of the list, if the cursor can be seen from there. */
static bool prepare(Pane *pane, Job *)
{
    State *state = state_to_change(pane);
    Query query = pane->explorer->query;
    if (query.k != state->scrolled_for.k || query.model != state->scrolled_for.model)
        state->table.top = 0;
    state->scrolled_for = query;
    return true;
}

/* From the unlisted row at the bottom, Up goes to the last row in sight. */
static void move(Pane *pane, Motion motion)
{
    Explorer *explorer = explorer_to_change(pane);
    uint32_t count = explorer->ranking.top.count, row = explorer_row(explorer);
    int height = list_area(pane).height;
    if (motion == MOVE_RIGHT)
        explorer->focus = FOCUS_DETAIL;
    if (!count || motion == MOVE_LEFT || motion == MOVE_RIGHT)
        return;
    if (row != NO_ROW)
        row = scroll_move(row, count, height, motion);
    else if (motion == MOVE_UP)
        row = MIN((uint32_t)MAX(height, 1), count) - 1;
    else
        row = motion == MOVE_LAST ? count - 1 : 0;
    explorer_go_to_row(explorer, row, pane->job);
}

static bool click(Pane *pane, int column, int line)
{
    Explorer *explorer = explorer_to_change(pane);
    uint32_t row = score_table_row_at(pane, line), old_row = explorer_row(explorer);
    Listing listing = explorer_listing(explorer);
    listing.sort = score_table_column_at(pane, column);
    if (line == offer_rows(explorer))
        explorer_set_listing(explorer, &listing, pane->job);
    return row != NO_ROW && explorer_go_to_row(explorer, row, pane->job) && row == old_row;
}

static Target target(const Pane *pane)
{
    const Trail *trail = &pane->explorer->trail;
    return trail->length ? (Target){TARGET_VERTEX, .number = trail->visits[0]->vertex} : (Target){};
}

static bool enter(Pane *pane, Job *)
{
    trail_shorten(&explorer_to_change(pane)->trail, 1);
    explorer_to_change(pane)->focus = pane->explorer->trail.length ? FOCUS_DETAIL : FOCUS_RANKING;
    return true;
}

const View RANKING_VIEW = {
    .name = "ranking",
    .title = "Ranking",
    .about = "Score counts a vertex's separate, tightly knit groups at this k, and Degree its "
             "neighbours. Breadth sums its groups beyond the first over all weights and k. The "
             "bars are the score at each k; ▲ and ▼, the move in rank since the last change. ? "
             "marks a name that several people may share.",
    .outlasts_graph = true,
    .state_size = sizeof(State),
    .prepare = prepare,
    .release = score_table_release,
    .fit = fit,
    .draw = draw,
    .move = move,
    .target = target,
    .enter = enter,
    .click = click};
