/* The help: what the view on show means, the keys that matter there, and a search of all commands.
 */
#include "tui/state/dispatch.h"
#include "tui/state/panes.h"
#include "tui/widgets/scroll.h"

#include <string.h>

enum { KEYS_WIDTH = 8, USAGE_WIDTH = 19, WIDEST_USAGE = 26, DOZEN = 12, LEAST_ROWS = 6 };

static const char IDEAS[] =
    "A vertex's contexts are the separate groups among its neighbours in which every tie lies in k "
    "− 2 triangles, and its score is how many there are. Raising k breaks the weak ties, so groups "
    "split, and then dissolve. :tour shows all this.";

/* These follow the view's own keys, in case it has fewer than a dozen. */
static const char *const USEFUL[] = {"search",   "filter", "landscape", "records", "view", "pane",
                                     "overview", "notes",  "open",      "tour",    "quit", nullptr};

typedef struct {
    List list;
    char typed[48];
    CommandList here;     /* all commands, those that matter under the help first */
    CommandList commands; /* that are listed */
    Buffer about;
    const View *views[2]; /* under the help, the focused one first; the second may be null */
} State;

/* The help is about the screen that it covers, so that is put back while its keys are listed. */
static bool prepare(Pane *pane, Job *)
{
    State *state = state_to_change(pane);
    Explorer *explorer = explorer_to_change(pane);
    explorer->screen = explorer->covered;
    state->views[0] = focused_view(explorer);
    state->views[1] = unfocused_view(explorer);
    CommandList hinted = hinted_commands(explorer), all = commands_like("");
    explorer->screen = &HELP_SCREEN;
    state->here.count = 0;
    for (size_t i = 0; i < hinted.count; i++)
        if (hinted.items[i] != command_named("help", nullptr))
            command_list_add(&state->here, hinted.items[i]);
    for (size_t i = 0; USEFUL[i]; i++)
        if (explorer->source || command_named(USEFUL[i], nullptr)->works_without_graph)
            command_list_add(&state->here, command_named(USEFUL[i], nullptr));
    for (size_t i = 0; i < all.count; i++)
        command_list_add(&state->here, all.items[i]);
    return true;
}

static void release(void *memory)
{
    State *state = memory;
    buffer_free(&state->about);
}

/* Adds a paragraph if that leaves `spared` rows for the commands. */
static void add_paragraph(Pane *pane, const char *title, const char *text, int spared, Job *job)
{
    State *state = state_to_change(pane);
    size_t length = state->about.length;
    if (text && buffer_printf(&state->about, job, "%s%s: %s", length ? "\n\n" : "", title, text) &&
        wrapped_rows(pane->area.width - 2, state->about.bytes) + 2 + spared > pane->area.height)
        state->about.bytes[state->about.length = length] = '\0';
}

static bool fit(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    buffer_clear(&state->about);
    for (size_t i = 0; !*state->typed && i < COUNT_OF(state->views) && state->views[i]; i++)
        add_paragraph(pane, state->views[i]->title, state->views[i]->about, i ? DOZEN : LEAST_ROWS,
                      job);
    add_paragraph(pane, "The idea", *state->typed ? nullptr : IDEAS, DOZEN, job);
    int rows = wrapped_rows(pane->area.width - 2, buffer_string(&state->about));
    state->commands = *state->typed ? commands_like(state->typed) : state->here;
    state->list.count = (uint32_t)state->commands.count;
    state->list.above = rows + (rows > 0) + 1;
    return !job_stopped(job) && list_fit(pane, job);
}

static void draw_command(const Pane *pane, uint32_t item, Pen pen)
{
    const Command *command = ((const State *)pane->state)->commands.items[item];
    const char *keys = command->keys ? command->keys : "";
    bool is_wide = pen_room(&pen) >= 100;
    Short first_key = short_printf("%.*s", (int)strcspn(keys, " "), keys);
    char usage[64];
    snprintf(usage, sizeof usage, ":%s %s", command->name,
             command->argument && is_wide ? command->argument : "");
    pen_skip(&pen, 1);
    pen_left(&pen, STYLE_ACCENT | STYLE_BOLD, KEYS_WIDTH * (is_wide ? 2 : 1),
             is_wide        ? keys
             : *keys == '1' ? "1–7"
                            : first_key.text);
    pen_left(&pen, STYLE_FAINT, is_wide ? WIDEST_USAGE : USAGE_WIDTH, usage);
    pen_text(&pen, STYLE_PLAIN, command->help);
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    draw_wrapped(rect_inset(pane->area, 1), STYLE_PLAIN, buffer_string(&state->about));
    Pen pen = row_printf(rect_inset(pane->area, 1), state->list.above - 1, STYLE_BOLD,
                         "Find a command: %s", state->typed);
    pen_text(&pen, STYLE_REVERSE, " ");
    pen_text(&pen, STYLE_FAINT,
             !*state->typed      ? " type a word or a key; Enter runs the one chosen"
             : state->list.count ? ""
                                 : " none has that name, key or meaning");
    list_draw(pane, draw_command);
}

/* ? still closes the help, and : opens the prompt. */
static bool type(Pane *pane, const char *key)
{
    State *state = state_to_change(pane);
    size_t length = strlen(state->typed);
    key = strcmp(key, "Space") == 0 ? " " : key;
    if (length && strcmp(key, "Backspace") == 0)
        state->typed[length - 1] = '\0';
    else if (strlen(key) != 1 || strchr("?:", *key))
        return false;
    else if (length + 1 < sizeof state->typed && (length || *key != ' '))
        memcpy(state->typed + length, key, 2);
    state->list.cursor = 0;
    return true;
}

/* A command that may take an argument is left at the prompt. */
static bool enter(Pane *pane, Job *job)
{
    const State *state = pane->state;
    Explorer *explorer = explorer_to_change(pane);
    if (!state->list.count)
        return true;
    const Command *command = state->commands.items[list_cursor(pane)];
    explorer->screen = explorer->covered;
    return command->argument ? explorer_prompt(explorer, command->name, "", job)
                             : command_run_line(explorer, command->name, job);
}

const View HELP_SCREEN = {.name = "help",
                          .title = "Help",
                          .state_size = sizeof(State),
                          .opens_afresh = true,
                          .prepare = prepare,
                          .release = release,
                          .fit = fit,
                          .draw = draw,
                          .type = type,
                          .enter = enter,
                          LIST_VIEW};
