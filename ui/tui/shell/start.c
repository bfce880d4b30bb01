#include "tui/shell/start.h"

#include "base/words.h"
#include "tui/shell/frame.h"
#include "tui/shell/resume.h"
#include "tui/shell/session.h"
#include "tui/shell/watch.h"
#include "tui/state/cells.h"
#include "tui/state/dispatch.h"
#include "tui/terminal/terminal.h"

#include <signal.h>
#include <string.h>

/* Commands that move by pages or columns need some size to go by. */
static const Rect HEADLESS_SCREEN = {0, 0, 120, 40};

/* The script is read first, so that a mistyped name costs no wait for the graph. */
static bool begin(Explorer *explorer, const Launch *launch, Resumption *resumption, Job *job)
{
    explorer_init(explorer, launch->query);
    explorer->k_is_chosen = launch->k_is_chosen;
    explorer->uses_mouse = launch->uses_mouse;
    explorer->is_half_resumed = launch->resumes;
    explorer->parse_read_flags = launch->parse_read_flags;
    return (!launch->script || script_start_file(&explorer->scripts, launch->script, job)) &&
           (!launch->resumes ||
            resumption_read(resumption, launch->path, launch->parse_read_flags, job));
}

static bool open_first(Explorer *explorer, const Launch *launch, const Resumption *resumption,
                       Job *job)
{
    if (launch->resumes)
        return explorer_open_or_ask(explorer, resumption->path.text, &resumption->options, job) &&
               resumption_start(resumption, explorer, job);
    if (!explorer_open_or_ask(explorer, launch->path, &launch->options, job))
        return false;
    if (!explorer->source)
        return true; /* the Roles screen is up */
    Listing listing = explorer_listing(explorer);
    return !launch->choose_listing ||
           (launch->choose_listing(launch->context, explorer->source, &listing, job) &&
            explorer_set_listing(explorer, &listing, job) && explorer_go_to_top(explorer, job) &&
            avoid_flat_ranking(explorer, job));
}

static const char *first_path(const Launch *launch, const Resumption *resumption)
{
    return launch->resumes ? resumption->path.text : launch->path;
}

/* A state that could not be kept gets a note and no error, as the user's own work went well. */
static void report_unkept(const Launch *launch, const Error *cause)
{
    char note[sizeof cause->message + 40];
    snprintf(note, sizeof note, "Nothing was kept for --resume: %s", cause->message);
    launch->report(note);
}

/* Sets *fatal_signal if the user or the system gives up first. */
static bool load(Explorer *explorer, const Launch *launch, const Resumption *resumption,
                 int *fatal_signal, Job *job)
{
    const char *path = first_path(launch, resumption);
    Watch watch = {.title = strcmp(path, "-") == 0 ? "Standard input" : without_folders(path)};
    terminal_send_signals(true);
    bool ok = open_first(explorer, launch, resumption, watch_start(&watch, job));
    terminal_send_signals(false);
    *fatal_signal =
        watch.was_interrupted || terminal_take_interrupt() ? SIGINT : terminal_fatal_signal();
    return ok || job_fail(job, watch.job.error.kind, "%s", watch.job.error.message);
}

bool explore_on_terminal(const Launch *launch, Job *job)
{
    Explorer explorer;
    Resumption resumption = {};
    int fatal_signal = 0;
    bool ok = begin(&explorer, launch, &resumption, job) && terminal_open(job);
    if (ok) {
        ok = !first_path(launch, &resumption) ||
             load(&explorer, launch, &resumption, &fatal_signal, job);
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
        if (session.unkept.kind)
            report_unkept(launch, &session.unkept);
    }
    explorer_free(&explorer);
    buffer_free(&resumption.text);
    if (fatal_signal)
        raise(fatal_signal);
    return ok;
}

bool explore_headless(const Launch *launch, Job *job)
{
    Explorer explorer;
    Resumption resumption = {};
    bool ok = begin(&explorer, launch, &resumption, job);
    explorer.is_headless = true;
    ok =
        ok && (!first_path(launch, &resumption) || open_first(&explorer, launch, &resumption, job));
    if (ok && explorer.source)
        launch->report(buffer_string(&explorer.source->notes));
    while (ok && script_is_due(&explorer) && explorer.request != REQUEST_QUIT &&
           explorer.request != REQUEST_INTERRUPT) {
        explorer.message = (Message){};
        explorer.layout = layout_for(&explorer, HEADLESS_SCREEN);
        ok = script_step(&explorer, job) && job_advance(job, 0);
        launch->report(explorer.message.text);
        launch->report(explorer.message.warning);
    }
    explorer_free(&explorer);
    buffer_free(&resumption.text);
    return ok;
}
