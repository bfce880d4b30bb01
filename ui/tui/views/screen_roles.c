/* The top of a table, with the role of each column, to judge and to change. */
#include "base/memory.h"
#include "read/read.h"
#include "tui/state/cells.h"
#include "tui/state/explorer.h"
#include "tui/widgets/scroll.h"

enum { NARROWEST_COLUMN = 10, WIDEST_COLUMN = 24, COLUMN_GAP = 2, MOST_VERDICT_ROWS = 6 };

typedef struct {
    TableSample sample;
    uint32_t column;
    bool is_changed;
    RoleFlags role_flags;
    ReadOptions options; /* that read the table with these roles */
    Buffer flags;        /* the same, for the command line */
    Error problem;       /* why these roles make no ties */
} State;

static bool work_out_flags(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    Job trial;
    job_init(&trial, 1);
    state->options = pane->explorer->opening.options;
    table_sample_choose(&state->sample, &state->role_flags, &state->options, &trial);
    state->problem = trial.error;
    buffer_clear(&state->flags);
    return read_options_describe(&state->options, &state->flags, job);
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Opening *opening = &pane->explorer->opening;
    if (state->sample.row_count)
        return true;
    table_sample_free(&state->sample);
    if (opening->path && !table_sample_take(&state->sample, opening->path, &opening->options, job))
        return false;
    if (!state->sample.row_count)
        return job_fail(job, ERROR_INPUT, "only the columns of a table in a file have roles");
    for (uint32_t column = (uint32_t)state->sample.width; column--;)
        if (state->sample.roles[column])
            state->column = column;
    return work_out_flags(pane, job);
}

static void release(void *memory)
{
    State *state = memory;
    table_sample_free(&state->sample);
    role_flags_free(&state->role_flags);
    buffer_free(&state->flags);
}

static int column_width(const TableSample *sample, size_t column)
{
    int width = NARROWEST_COLUMN;
    for (size_t row = 0; row < sample->row_count; row++)
        width = MAX(width, draw_width(table_sample_cell(sample, row, column)));
    return MIN(width, WIDEST_COLUMN) + COLUMN_GAP;
}

/* As far left as keeps the cursor's column and the next one in sight. */
static uint32_t first_column(const State *state, int room)
{
    uint32_t first = (uint32_t)MIN(state->column + 1, state->sample.width - 1);
    room -= column_width(&state->sample, first);
    while (first && (room -= column_width(&state->sample, first - 1)) >= 0)
        first--;
    return MIN(first, state->column);
}

/* The refusal, or else only a message. */
static Error verdict(const Explorer *explorer)
{
    if (explorer->opening.refusal.kind)
        return explorer->opening.refusal;
    Error said = {.message = "The table was read with these roles."};
    if (explorer->source->doubt)
        snprintf(said.message, sizeof said.message,
                 "These roles are a guess. Are they right? The table may rather be %s.",
                 explorer->source->doubt);
    return said;
}

typedef struct {
    Rect verdict, table, flags, keys;
} Places;

static Places places_in(const Pane *pane)
{
    Places places = {.table = rect_inset(pane->area, 1)};
    int rows = wrapped_rows(places.table.width, verdict(pane->explorer).message);
    places.verdict = rect_take_top(&places.table, MIN(rows, MOST_VERDICT_ROWS));
    places.keys = rect_take_bottom(&places.table, 1);
    places.flags = rect_take_bottom(&places.table, 2);
    rect_take_top(&places.table, 1);
    rect_take_bottom(&places.table, 1);
    return places;
}

static void draw_column(const State *state, uint32_t column, Rect area)
{
    const TableSample *sample = &state->sample;
    Role role = sample->roles[column];
    row_text(area, 0, role ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT,
             role ? role_name(role) : "unused");
    if (column == state->column)
        draw_cursor(pen_at(area, 0));
    for (size_t row = 0; row < sample->row_count; row++)
        row_text(area, (int)row + 1,
                 !row && sample->has_header ? STYLE_BOLD
                 : role                     ? STYLE_PLAIN
                                            : STYLE_FAINT,
                 table_sample_cell(sample, row, column));
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    Places places = places_in(pane);
    draw_wrapped(places.verdict, STYLE_PLAIN, verdict(pane->explorer).message);
    for (uint32_t column = first_column(state, places.table.width);
         column < state->sample.width && places.table.width; column++) {
        Rect area =
            rect_take_left(&places.table, column_width(&state->sample, column) - COLUMN_GAP);
        rect_take_left(&places.table, COLUMN_GAP);
        draw_column(state, column, area);
    }
    row_text(rect_take_left(&places.flags, 7), 0, STYLE_FAINT, "Flags:");
    if (state->problem.kind)
        draw_wrapped(places.flags, STYLE_BAD, state->problem.message);
    else
        draw_wrapped(places.flags, STYLE_BOLD, buffer_string(&state->flags));
    row_printf(places.keys, 0, STYLE_FAINT,
               "Column %u of %zu. Left and Right choose one; Up and Down, its role.",
               state->column + 1, state->sample.width);
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    Role *role = &state->sample.roles[state->column];
    if (motion == MOVE_UP || motion == MOVE_DOWN) {
        *role = (Role)((*role + (motion == MOVE_DOWN ? 1 : ROLE_COUNT - 1)) % ROLE_COUNT);
        state->is_changed = true;
        work_out_flags(pane, pane->job);
        return;
    }
    state->column = scroll_move(state->column, (uint32_t)state->sample.width,
                                pane->area.width / WIDEST_COLUMN, as_up_or_down(motion));
}

static bool click(Pane *pane, int x, int y)
{
    State *state = state_to_change(pane);
    Rect table = places_in(pane).table;
    for (uint32_t column = first_column(state, table.width); column < state->sample.width; column++)
        if (rect_contains(rect_take_left(&table, column_width(&state->sample, column)),
                          pane->area.x + x, pane->area.y + y))
            state->column = column;
    return false;
}

static bool apply(Explorer *explorer, const Call *call, Job *job)
{
    const State *state = call->pane->state;
    if (state->problem.kind)
        return job_fail(job, ERROR_INPUT, "%s", state->problem.message);
    if (!state->is_changed && !explorer->opening.refusal.kind) {
        explorer_close_screen(explorer);
        return true;
    }
    if (!explorer_may_leave(explorer, call, "Read the table again?", job))
        return !job_stopped(job);
    Buffer flags = {}; /* the state goes with the old graph */
    bool ok = buffer_printf(&flags, job, "%s", buffer_string(&state->flags)) &&
              explorer_open_or_ask(explorer, explorer->opening.path, &state->options, job);
    if (ok && !explorer->screen)
        explorer_say(explorer, "Read with %s", flags.bytes);
    buffer_free(&flags);
    return ok && avoid_flat_ranking(explorer, job);
}

static bool switch_header(Explorer *, const Call *call, Job *job)
{
    State *state = state_to_change(call->pane);
    state->is_changed = true;
    return call_switch(call, &state->sample.has_header, job) && work_out_flags(call->pane, job);
}

static const Command COMMANDS[] = {
    {"use-roles", nullptr, "Enter", "read the table with these roles", "read", apply,
     .works_without_graph = true},
    {"header-row", "[on|off]", "H", "take the first row as the columns' names, or not", "header",
     switch_header, .choices = OFF_ON, .works_without_graph = true},
    {},
};

const View ROLES_SCREEN = {
    .name = "roles",
    .title = "Roles",
    .about =
        "The first rows of the table, under the role of each column. Ties come from two ends, "
        "from a sender and recipients, or from people: those in one row, or with an event, "
        "those in all its rows. Weight, time, title and venue are optional. The flags read the "
        "table in the same way from the command line.",
    .state_size = sizeof(State),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .move = move,
    .click = click,
    .wheel_goes_sideways = true, /* or it would change a role unnoticed */
};
