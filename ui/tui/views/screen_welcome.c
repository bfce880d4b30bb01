/* The start without a file: the tour, the samples, or a file of the user's own. */
#include "base/memory.h"
#include "tui/state/dispatch.h"
#include "tui/state/explorer.h"
#include "tui/state/registry.h"
#include "tui/state/samples.h"
#include "tui/widgets/scroll.h"

enum { WIDEST = 100, NAME_WIDTH = 17 };

static const char INTRODUCTION[] =
    "egoscope finds the vertices of a network that belong to the most separate, tightly knit "
    "groups, and shows those groups.\n\nChoose where to start:";

/* The rows are the tour, then the samples, then opening a file. */
typedef struct {
    Samples samples;
    uint32_t cursor;
    uint32_t top;
    Rect list; /* as last drawn */
} State;

static uint32_t first_sample_row(void)
{
    return command_named("tour", NULL) != NULL;
}

static uint32_t row_count(const State *state)
{
    return first_sample_row() + (uint32_t)state->samples.count + 1;
}

static const Sample *sample_at(const State *state, uint32_t row)
{
    return row >= first_sample_row() && row + 1 < row_count(state)
               ? &state->samples.samples[row - first_sample_row()]
               : NULL;
}

static bool prepare(const Pane *pane, Job *job)
{
    (void)job;
    State *state = pane->state;
    samples_find(&state->samples);
    state->cursor = MIN(state->cursor, row_count(state) - 1);
    return true;
}

static void draw_row(const State *state, uint32_t row, Pen pen)
{
    const Sample *sample = sample_at(state, row);
    bool is_tour = row < first_sample_row();
    Pen whole = pen;
    pen_skip(&pen, 1);
    pen_left(&pen, sample ? STYLE_PLAIN : STYLE_BOLD, NAME_WIDTH,
             sample    ? sample->name
             : is_tour ? "Take the tour"
                       : "Open a file");
    pen_words(&pen, STYLE_FAINT,
              sample    ? sample->about
              : is_tour ? "The ideas and the keys, in a few minutes"
                        : "An edge list, CSV, GraphML, a saved index and more");
    if (row == state->cursor)
        draw_cursor(whole);
}

static void draw(const Pane *pane)
{
    State *state = pane->state;
    Rect area = pane->area;
    int margin = MAX((area.width - WIDEST) / 2, 1);
    rect_take_left(&area, margin);
    rect_take_right(&area, margin);
    int introduction = draw_wrapped((Rect){.width = area.width}, STYLE_PLAIN, INTRODUCTION) + 1;
    int spare = area.height - introduction - (int)row_count(state);
    if (spare >= 0) {
        rect_take_top(&area, spare / 3);
        draw_wrapped(rect_take_top(&area, introduction), STYLE_PLAIN, INTRODUCTION);
    }
    state->list = area;
    state->top = scroll_follow(state->top, state->cursor, row_count(state), area.height);
    for (uint32_t row = state->top; row < row_count(state); row++)
        draw_row(state, row, pen_at(area, (int)(row - state->top)));
}

static void move(const Pane *pane, Motion motion)
{
    State *state = pane->state;
    state->cursor = scroll_move(state->cursor, row_count(state), pane->area.height, motion);
}

static bool click(const Pane *pane, int column, int row)
{
    State *state = pane->state;
    uint32_t clicked = state->top + (uint32_t)(pane->area.y + row - state->list.y);
    bool hits = rect_contains(state->list, pane->area.x + column, pane->area.y + row) &&
                clicked < row_count(state);
    if (hits)
        state->cursor = clicked;
    return hits;
}

static bool enter(const Pane *pane, Job *job)
{
    const State *state = pane->state;
    const Sample *sample = sample_at(state, state->cursor);
    if (state->cursor + 1 == row_count(state))
        return explorer_prompt(pane->explorer, "open", "", job);
    char line[sizeof sample->name + 16];
    snprintf(line, sizeof line, "%s %s", sample ? "sample" : "tour", sample ? sample->name : "");
    return command_run_line(pane->explorer, line, job);
}

const View WELCOME_SCREEN = {.name = "welcome",
                             .title = "Welcome",
                             .state_size = sizeof(State),
                             .prepare = prepare,
                             .draw = draw,
                             .move = move,
                             .enter = enter,
                             .click = click};
