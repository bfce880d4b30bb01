#include "tui/shell/start.h"

#include "tui/shell/frame.h"
#include "tui/shell/session.h"
#include "tui/shell/watch.h"
#include "tui/state/dispatch.h"
#include "tui/terminal/terminal.h"

#include <signal.h>
#include <string.h>

/* Commands that move by pages or columns need some size to go by. */
static const Rect HEADLESS_SCREEN = {0, 0, 120, 40};

/* The script is read first, so that a mistyped name costs no wait for the graph. */
static bool begin(Explorer *explorer, const Launch *launch, Job *job)
{
    explorer_init(explorer, launch->query);
    explorer->uses_mouse = launch->uses_mouse;
    explorer->parse_read_flags = launch->parse_read_flags;
    return !launch->script || script_start_file(&explorer->scripts, launch->script, job);
}

static bool open_first(Explorer *explorer, const Launch *launch, Job *job)
{
    if (!explorer_open_or_ask(explorer, launch->path, &launch->options, job))
        return false;
    if (!explorer->source)
        return true; /* the Roles screen is up */
    Listing listing = explorer_listing(explorer);
    return !launch->choose_listing ||
           (launch->choose_listing(launch->context, explorer->source, &listing, job) &&
            explorer_set_listing(explorer, &listing, job) && explorer_go_to_top(explorer, job));
}

/* Sets *fatal_signal if the user or the system gives up first. */
static bool load(Explorer *explorer, const Launch *launch, int *fatal_signal, Job *job)
{
    const char *slash = strrchr(launch->path, '/');
    Watch watch = {.title = strcmp(launch->path, "-") == 0 ? "Standard input"
                            : slash                        ? slash + 1
                                                           : launch->path};
    Job loading;
    watch_job(&watch, &loading, job);
    terminal_send_signals(true);
    bool ok = open_first(explorer, launch, &loading);
    terminal_send_signals(false);
    *fatal_signal =
        watch.was_interrupted || terminal_take_interrupt() ? SIGINT : terminal_fatal_signal();
    return ok || job_fail(job, loading.error.kind, "%s", loading.error.message);
}

bool explore_on_terminal(const Launch *launch, Job *job)
{
    Explorer explorer;
    int fatal_signal = 0;
    bool ok = begin(&explorer, launch, job) && terminal_open(job);
    if (ok) {
        ok = !launch->path || load(&explorer, launch, &fatal_signal, job);
        Session session = {.explorer = &explorer, .pattern = job};
        if (ok && !fatal_signal)
            fatal_signal = session_run(&session);
        if (ok && launch->path && !explorer.source && !fatal_signal)
            ok = job_fail(job, ERROR_INPUT, "%s", explorer.opening.refusal.message);
        if (session.lost_index)
            ok = job_fail(job, ERROR_INPUT,
                          "%s: the index was written over while it was open; open it again",
                          session.lost_index);
        terminal_close();
    }
    explorer_free(&explorer);
    if (fatal_signal)
        raise(fatal_signal);
    return ok;
}

bool explore_headless(const Launch *launch, void (*report)(const char *text), Job *job)
{
    Explorer explorer;
    bool ok = begin(&explorer, launch, job);
    explorer.is_headless = true;
    ok = ok && (!launch->path || open_first(&explorer, launch, job));
    if (ok && explorer.source)
        report(buffer_string(&explorer.source->notes));
    while (ok && script_is_due(&explorer) && explorer.request != REQUEST_QUIT &&
           explorer.request != REQUEST_INTERRUPT) {
        explorer.message = (Message){0};
        explorer.layout = layout_for(&explorer, HEADLESS_SCREEN);
        ok = script_step(&explorer, job) && job_advance(job, 0);
        report(explorer.message.text);
        report(explorer.message.warning);
    }
    explorer_free(&explorer);
    return ok;
}
