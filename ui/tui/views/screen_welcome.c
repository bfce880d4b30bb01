/* The start without a file: the tour, the samples, or a file of the user's own. */
#include "tui/state/dispatch.h"
#include "tui/state/explorer.h"
#include "tui/state/samples.h"
#include "tui/widgets/scroll.h"

static const char INTRODUCTION[] =
    "egoscope finds the vertices of a network that belong to the most separate, tightly knit "
    "groups, and shows those groups.\n\nChoose where to start:";

/* The rows are the tour, then the samples, then opening a file. */
typedef struct {
    List list;
    Samples samples;
    int name_width;
} State;

static const SampleFile *sample_at(const State *state, uint32_t row)
{
    return row && row <= state->samples.count ? &state->samples.samples[row - 1] : nullptr;
}

static const char *name_at_row(const State *state, uint32_t row)
{
    return sample_at(state, row) ? sample_at(state, row)->name
           : row                 ? "Open a file"
                                 : "Take the tour";
}

static const char *about_row(const State *state, uint32_t row)
{
    return sample_at(state, row) ? sample_at(state, row)->about
           : row                 ? "An edge list, CSV, GraphML, a saved index and more"
                                 : "Subjects, time, weight and reports, in two minutes";
}

static bool fit(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    if (!state->list.count)
        samples_find(&state->samples);
    state->list.count = (uint32_t)state->samples.count + 2;
    for (uint32_t row = 0; row < state->list.count; row++)
        state->name_width = MAX(state->name_width, draw_width(name_at_row(state, row)) + 2);
    int rows = wrapped_rows(pane->area.width - 2, INTRODUCTION) + 2;
    state->list.above = rows + (int)state->list.count <= pane->area.height ? rows : 0;
    return list_fit(pane, job);
}

static void draw_row(const Pane *pane, uint32_t row, Pen pen)
{
    const State *state = pane->state;
    pen_skip(&pen, 1);
    pen_left(&pen, sample_at(state, row) ? STYLE_PLAIN : STYLE_BOLD, state->name_width,
             name_at_row(state, row));
    pen_words(&pen, STYLE_FAINT, about_row(state, row));
}

/* A description that is too long for its row shows whole under the list. */
static void draw(const Pane *pane)
{
    const State *state = pane->state;
    Rect area = rect_inset(pane->area, 1);
    const char *about = about_row(state, list_cursor(pane));
    if (state->list.above)
        draw_wrapped_from(area, 1, STYLE_PLAIN, INTRODUCTION);
    list_draw(pane, draw_row);
    if (state->name_width + draw_width(about) > area.width)
        draw_wrapped_from(area, state->list.above + (int)state->list.count + 1, STYLE_FAINT, about);
}

/* One click is enough here. */
static bool click(Pane *pane, int column, int row)
{
    list_click(pane, column, row);
    return list_click(pane, column, row);
}

static bool enter(Pane *pane, Job *job)
{
    const SampleFile *sample = sample_at(pane->state, list_cursor(pane));
    if (!sample && list_cursor(pane))
        return explorer_prompt(explorer_to_change(pane), "open", "", job);
    char line[sizeof sample->name + 16];
    snprintf(line, sizeof line, "%s %s", sample ? "sample" : "tour", sample ? sample->name : "");
    return command_run_line(explorer_to_change(pane), line, job);
}

const View WELCOME_SCREEN = {
    .name = "welcome",
    .title = "Welcome",
    .about = "A graph, or network, is a set of vertices, such as people, and the ties between "
             "them. The tour explains the rest on small ones. The samples are graphs to try, and a "
             "file of your own can be as plain as two names on each line.",
    .state_size = sizeof(State),
    .fit = fit,
    .draw = draw,
    .move = list_move,
    .enter = enter,
    .click = click};
