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

static bool prepare(Pane *pane, Job *job)
{
    (void)job;
    State *state = state_to_change(pane);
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
              : is_tour ? "Subjects, time, weight and reports, in two minutes"
                        : "An edge list, CSV, GraphML, a saved index and more");
    if (row == state->cursor)
        draw_cursor(whole);
}

/* Where things go. It follows from the area and the cursor alone, so a click needs no frame. */
typedef struct {
    Rect introduction, list;
    uint32_t top; /* the first row in sight */
} Places;

static Places places_in(const Pane *pane)
{
    const State *state = pane->state;
    Places places = {.list = pane->area};
    int margin = MAX((pane->area.width - WIDEST) / 2, 1);
    rect_take_left(&places.list, margin);
    rect_take_right(&places.list, margin);
    int rows = draw_wrapped((Rect){.width = places.list.width}, STYLE_PLAIN, INTRODUCTION) + 1;
    int spare = places.list.height - rows - (int)row_count(state);
    rect_take_top(&places.list, MAX(spare, 0) / 3);
    places.introduction = rect_take_top(&places.list, spare >= 0 ? rows : 0);
    places.top = scroll_follow(0, state->cursor, row_count(state), places.list.height);
    return places;
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    Places places = places_in(pane);
    draw_wrapped(places.introduction, STYLE_PLAIN, INTRODUCTION);
    for (uint32_t row = places.top; row < row_count(state); row++)
        draw_row(state, row, pen_at(places.list, (int)(row - places.top)));
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    state->cursor = scroll_move(state->cursor, row_count(state), pane->area.height, motion);
}

static bool click(Pane *pane, int column, int row)
{
    State *state = state_to_change(pane);
    Places places = places_in(pane);
    uint32_t clicked = places.top + (uint32_t)(pane->area.y + row - places.list.y);
    bool hits = rect_contains(places.list, pane->area.x + column, pane->area.y + row) &&
                clicked < row_count(state);
    if (hits)
        state->cursor = clicked;
    return hits;
}

static bool enter(Pane *pane, Job *job)
{
    const State *state = pane->state;
    const Sample *sample = sample_at(state, state->cursor);
    if (state->cursor + 1 == row_count(state))
        return explorer_prompt(explorer_to_change(pane), "open", "", job);
    char line[sizeof sample->name + 16];
    snprintf(line, sizeof line, "%s %s", sample ? "sample" : "tour", sample ? sample->name : "");
    return command_run_line(explorer_to_change(pane), line, job);
}

static const char ABOUT[] =
    "A graph, or network, is a set of vertices, such as people, and the ties between them. The "
    "tour explains the rest on small ones. The samples are graphs to try, and a file of your "
    "own can be as plain as two names on each line.";

const View WELCOME_SCREEN = {.name = "welcome",
                             .title = "Welcome",
                             .about = ABOUT,
                             .state_size = sizeof(State),
                             .prepare = prepare,
                             .draw = draw,
                             .move = move,
                             .enter = enter,
                             .click = click};
