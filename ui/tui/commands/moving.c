/* Moving within a pane, between panes and views, and along the trail. */
#include "tui/state/panes.h"

#include <string.h>

static bool move_cursor(Explorer *explorer, const Call *call, Job *job)
{
    return pane_move(explorer, focused_view(explorer), (Motion)call->command->value, job);
}

static bool enter(Explorer *explorer, const Call *, Job *job)
{
    return pane_enter(explorer, focused_view(explorer), job);
}

static bool go_back(Explorer *explorer, const Call *, Job *job)
{
    if (explorer->screen)
        explorer_close_screen(explorer);
    else if (explorer->trail.length > 1)
        trail_shorten(&explorer->trail, explorer->trail.length - 1);
    else if (explorer->focus == FOCUS_DETAIL)
        explorer->focus = FOCUS_RANKING;
    else
        return explorer_caption(explorer, "", job);
    return true;
}

static bool choose_pane(Explorer *explorer, const Call *call, Job *job)
{
    int focus = (int)explorer->focus;
    if (!call_choose(call, &focus, job))
        return false;
    explorer->focus = (Focus)focus;
    explorer->screen = nullptr;
    return true;
}

static bool choose_view(Explorer *explorer, const Call *call, Job *job)
{
    const char *wanted = call->key ? call->key : call->argument;
    const View *const *tab = TABS;
    if (*wanted) {
        while (*tab && strcmp((*tab)->name, wanted) != 0 && (wanted[0] != (*tab)->key || wanted[1]))
            tab++;
    } else {
        tab += position_in(TABS, explorer->tab);
        do
            tab = tab[1] ? tab + 1 : TABS;
        while (*tab && !view_is_offered(explorer, *tab));
    }
    if (!*tab)
        return job_fail(job, ERROR_INPUT, "there is no view '%s'; Tab lists them", wanted);
    if (*tab == &TIMELINE_VIEW && !check_has_times(explorer->source, job))
        return false;
    if (!view_is_offered(explorer, *tab))
        return job_fail(job, ERROR_INPUT, "no ego is pinned; P pins the one on show");
    if (!explorer->screen && !explorer->layout.detail.width)
        explorer->focus = FOCUS_DETAIL; /* or nothing would seem to happen */
    return explorer_show(explorer, *tab, job);
}

static bool widen(Explorer *explorer, const Call *call, Job *job)
{
    return call_switch(call, &explorer->is_wide, job);
}

#define MOVES(motion) .run = move_cursor, .value = (motion), .works_without_graph = true

static const char *const PANES[] = {"ranking", "detail", nullptr};

static const Command COMMANDS[] = {
    {"up", nullptr, "Up k", "move up", MOVES(MOVE_UP)},
    {"down", nullptr, "Down j", "move down", MOVES(MOVE_DOWN)},
    {"left", nullptr, "Left h", "move left, or fold", MOVES(MOVE_LEFT)},
    {"right", nullptr, "Right l", "move right, or unfold", MOVES(MOVE_RIGHT)},
    {"page-up", nullptr, "PgUp Ctrl-B", "move up a page", MOVES(MOVE_PAGE_UP)},
    {"page-down", nullptr, "PgDn Ctrl-F", "move down a page", MOVES(MOVE_PAGE_DOWN)},
    {"first", nullptr, "Home g", "move to the start", MOVES(MOVE_FIRST)},
    {"last", nullptr, "End G", "move to the end", MOVES(MOVE_LAST)},
    {"enter", nullptr, "Enter", "open a vertex's ego, or fold a context", "open", enter,
     .works_without_graph = true},
    {"back", nullptr, "Esc Backspace", "close this screen, or go back along the trail", "back",
     go_back, .works_without_graph = true},
    {"pane", "[PANE]", "Tab Shift-Tab", "go to the ranking or to the detail", .run = choose_pane,
     .choices = PANES},
    {"view", "[VIEW]", "1 2 3 4 5 6 7", "choose a view of the ego", "view", choose_view,
     .completion = COMPLETE_VIEW},
    {"wide", "[on|off]", "f", "give this pane the full width", .run = widen, .choices = OFF_ON},
    {},
};

const CommandGroup MOVING_COMMANDS = {"Moving", .commands = COMMANDS};
