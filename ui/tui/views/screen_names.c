/* The spellings that tidying joined, and those that it only proposes to, for the user to decide. */
#include "base/sort.h"
#include "tidy/review.h"
#include "tui/state/editing.h"
#include "tui/widgets/scroll.h"

enum { STATUS_WIDTH = 11, RANK_WIDTH = 5, COUNT_WIDTH = 5, WIDEST_NAME = 36, LEAST_REASON = 36 };

typedef struct {
    List list;
    NameReview review;
} State;

static uint64_t key_of(const NameRow *row)
{
    return (uint64_t)row->found.spelling << 32 | row->found.person;
}

/* A decision changes the ranks, but the rows stay as the user has been going through them. Rows
 * that are new come last, and the cursor stays on its own or on the next. */
static bool keep_order(const NameReview *old, NameReview *new, uint32_t *cursor, Job *job)
{
    Keyed *known = allocate(job, old->count, sizeof *known),
          *places = allocate(job, new->count, sizeof *places);
    NameRow *rows = allocate(job, new->count, sizeof *rows);
    for (uint32_t i = 0; known && i < old->count; i++)
        known[i] = (Keyed){key_of(&old->rows[i]), {i}};
    bool ok = known && places && rows && sort_keyed(known, old->count, job);
    uint32_t before_cursor = 0;
    for (uint32_t i = 0; ok && i < new->count; i++) {
        size_t at = keyed_lower_bound(known, old->count, key_of(&new->rows[i]));
        bool is_known = at < old->count && known[at].key == key_of(&new->rows[i]);
        places[i] = (Keyed){is_known ? known[at].number : old->count, {i}};
        before_cursor += places[i].key < *cursor;
    }
    ok = ok && sort_keyed(places, new->count, job);
    for (uint32_t i = 0; ok && i < new->count; i++)
        rows[i] = new->rows[places[i].number];
    free(ok ? new->rows : rows);
    if (ok) {
        new->rows = rows;
        *cursor = before_cursor;
    }
    free(known);
    free(places);
    return ok;
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    NameReview review;
    bool ok = review_names(&review, &pane->explorer->snapshot, pane->explorer->query, job) &&
              keep_order(&state->review, &review, &state->list.cursor, job);
    free(ok ? state->review.rows : review.rows);
    if (ok)
        state->review = review;
    state->list.count = state->review.count;
    state->list.above = 3;
    state->list.below = 1; /* what a decision has changed may take two rows */
    return ok;
}

static void release(void *memory)
{
    State *state = memory;
    free(state->review.rows);
}

static const NameRow *row_at_cursor(const Pane *pane)
{
    const State *state = pane->state;
    return state->review.count ? &state->review.rows[list_cursor(pane)] : nullptr;
}

static int name_width(const Pane *pane)
{
    return MIN((pane->area.width - STATUS_WIDTH - RANK_WIDTH - COUNT_WIDTH - 5) / 2, WIDEST_NAME);
}

static void draw_reason(const Pane *pane, const NameRow *row, Style style, Pen *pen)
{
    Buffer reason = {};
    if (name_row_explain(row, &pane->explorer->snapshot, &reason, pane->job))
        pen_text(pen, style, reason.bytes);
    buffer_free(&reason);
}

static void draw_row(const Pane *pane, uint32_t item, Pen pen)
{
    const NameRow *row = &((const State *)pane->state)->review.rows[item];
    const Graph *graph = &pane->explorer->source->graph;
    bool is_proposed = !row->is_joined && !spelling_is_joined(row->found);
    pen_left(&pen, row->is_joined ? STYLE_GOOD : STYLE_ACCENT, STATUS_WIDTH,
             row->is_joined ? " ✓ joined"
             : is_proposed  ? " ? proposed"
                            : "   parted");
    pen_right(&pen, STYLE_FAINT, RANK_WIDTH, row->rank ? grouped(row->rank).text : "");
    pen_skip(&pen, 1);
    pen_left(&pen, STYLE_BOLD, name_width(pane), graph_label(graph, row->person));
    pen_skip(&pen, 1);
    pen_left(&pen, STYLE_PLAIN, name_width(pane), graph_label(graph, row->found.spelling));
    pen_right(&pen, STYLE_FAINT, COUNT_WIDTH, grouped(row->records).text);
    pen_skip(&pen, 2);
    if (pen_room(&pen) >= LEAST_REASON)
        draw_reason(pane, row, STYLE_FAINT, &pen);
}

static void draw(const Pane *pane)
{
    const NameReview *review = &((const State *)pane->state)->review;
    const NameRow *row = row_at_cursor(pane);
    Rect area = pane->area;
    rect_take_left(&area, 1);
    if (!row) {
        draw_wrapped(area, STYLE_PLAIN,
                     pane->explorer->source->tidying.is_done
                         ? "No two names here look like spellings of one. :merge joins any two."
                         : "Names were kept as they are written. Opening a bibliography with "
                           "--tidy joins the spellings of a name, and :merge joins any two.");
        return;
    }
    row_printf(
        area, 0, STYLE_PLAIN, "%s joined, %s apart. Those that touch the ranking come first.",
        grouped(review->joined_count).text, grouped(review->count - review->joined_count).text);
    Pen pen = pen_at(pane->area, 2);
    pen_right(&pen, STYLE_FAINT, STATUS_WIDTH + RANK_WIDTH, "Rank");
    pen_left(&pen, STYLE_FAINT, name_width(pane) + 2, " Person");
    pen_left(&pen, STYLE_FAINT, name_width(pane) - 2, "Other spelling");
    pen_right(&pen, STYLE_FAINT, COUNT_WIDTH + 2, "Records");
    list_draw(pane, draw_row);
    pen = row_text(area, 1, STYLE_BOLD, row->is_joined ? "One person: " : "Kept apart: ");
    draw_reason(pane, row, STYLE_PLAIN, &pen);
}

static Target target(const Pane *pane)
{
    const NameRow *row = row_at_cursor(pane);
    return row ? (Target){TARGET_VERTEX, .number = row->person} : (Target){};
}

static bool enter(Pane *pane, Job *job)
{
    const NameRow *row = row_at_cursor(pane);
    return !row || explorer_go_to(explorer_to_change(pane), row->person, job);
}

static bool decide(Explorer *explorer, const Call *call, Job *job)
{
    const NameRow *row = row_at_cursor(call->pane);
    return row ? explorer_edit(explorer, name_row_edit(row), job)
               : job_fail(job, ERROR_INPUT, "there is no spelling to decide on");
}

static const Command COMMANDS[] = {
    {"decide", nullptr, "Space", "accept the proposed spelling, or part the join", "join or part",
     .run = decide},
    {},
};

const View NAMES_SCREEN = {
    .name = "names",
    .title = "Names",
    .about =
        "Spellings that were joined into one person, and those that fit but lack the evidence. "
        "Space accepts a proposal or parts a join, and the ranking follows. Each decision is an "
        "edit: Ctrl-U takes it back, and :save-edits keeps them all for the next export.",
    .state_size = sizeof(State),
    .needs_graph = true,
    .outlasts_graph = true,
    .opens_afresh = true,
    .is_recalled = true,
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .fit = list_fit,
    .draw = draw,
    .target = target,
    .enter = enter,
    LIST_VIEW};
