#include "tui/shell/session.h"

#include "base/memory.h"
#include "tui/shell/events.h"
#include "tui/shell/resume.h"
#include "tui/shell/watch.h"
#include "tui/state/dispatch.h"
#include "tui/state/panes.h"
#include "tui/state/window.h"
#include "tui/terminal/terminal.h"

#include <signal.h>

/* Waiting keys are handled without frames between them, but for no longer than this. */
static const double LONGEST_BURST = 0.05;

/* How long a window of time shows while playing, and how often a stale ranking is looked after. */
static const double SECONDS_A_WINDOW = 0.9, STALE_POLL = 0.01;

/* After this long without a key, the state is kept, so that even a crash loses little. */
static const double PAUSE = 0.25;

/* Work that a waiting key has cancelled is no obstacle: the next frame takes it up again. */
static void note_obstacle(Session *session, const Watch *watch)
{
    if (watch->was_interrupted) {
        scout_stop(&session->explorer->scout);
        session->obstacle = (Error){ERROR_CANCELLED, "Cancelled. Any key tries again."};
    } else if (watch->job.error.kind != ERROR_CANCELLED) {
        session->obstacle = watch->job.error;
    }
}

/* The step between a command and a frame. */
static void fit_views(Session *session)
{
    Watch watch = {};
    if (!panes_fit(session->explorer, layout_for(session->explorer, draw_screen()),
                   watch_start(&watch, session->pattern)))
        note_obstacle(session, &watch);
}

/* Takes an event, or else a step that needs none, and puts any failure on the bottom line. */
static void perform(Session *session, const Event *event, bool (*step)(Explorer *, Job *))
{
    Explorer *explorer = session->explorer;
    Watch watch = {};
    Job *job = watch_start(&watch, session->pattern);
    session->obstacle.kind = ERROR_NONE;
    explorer->layout = layout_for(explorer, draw_screen());
    bool ok = event ? dispatch_event(explorer, &session->buttons, event, job) : step(explorer, job);
    if (!ok || !grant_request(explorer, job)) {
        explorer_say(explorer, "%s", watch.was_interrupted ? "Cancelled" : job->error.message);
        explorer->message.is_error = !watch.was_interrupted;
    }
    if (watch.was_interrupted)
        scout_stop(&explorer->scout);
    fit_views(session);
}

/* A saved index is used where it lies, so nothing can be trusted once its file is written over. */
static bool has_lost_index(Session *session)
{
    const Source *source = session->explorer->source;
    if (source && source->image_is_mapped && input_was_rewritten(&source->inputs.files[0]))
        session->lost_index = source->inputs.files[0].path;
    return session->lost_index;
}

static bool is_over(Session *session)
{
    return session->explorer->request != REQUEST_NONE || terminal_fatal_signal() ||
           has_lost_index(session);
}

static void continue_script(Session *session)
{
    Explorer *explorer = session->explorer;
    while (script_is_due(explorer) && prompt_state() == PROMPT_CLOSED && !is_over(session)) {
        perform(session, nullptr, script_step);
        if (script_is_due(explorer) && (terminal_take_interrupt() || keyboard_take_interrupt()))
            explorer_stop_script(explorer);
    }
}

static Pen draw_frame(Session *session)
{
    PromptLine line = prompt_line();
    Job job;
    job_init(&job, 1);
    Frame frame = {session->explorer, prompt_state() == PROMPT_EDITING ? &line : nullptr,
                   session->obstacle.kind ? session->obstacle.message : "", &session->buttons,
                   &job};
    return frame_draw(&frame);
}

void session_handle(Session *session, const Event *event)
{
    /* Keys since the last frame may have moved the buttons. */
    if (event->kind == EVENT_CLICK)
        draw_frame(session);
    session->explorer->message = (Message){};
    perform(session, event, nullptr);
    continue_script(session);
}

static Rect draw_backdrop(void *context)
{
    Session *session = context;
    Explorer *explorer = session->explorer;
    Pane pane;
    draw_frame(session);
    return pane_if_ready(explorer, main_view(explorer), &pane) ? explorer->layout.tab
                                                               : explorer->layout.main;
}

static void prepare_views(Session *session)
{
    Watch watch = {.draw_backdrop = draw_backdrop, .context = session};
    if (!panes_prepare_visible(session->explorer, watch_start(&watch, session->pattern)))
        note_obstacle(session, &watch);
}

void session_show(Session *session)
{
    fit_views(session);
    if (!session->obstacle.kind)
        prepare_views(session);
    /* Slow work may have seen a resize or a new ranking. */
    ScreenLayout layout = layout_for(session->explorer, draw_screen());
    if (!layouts_equal(&layout, &session->explorer->layout))
        fit_views(session);
    terminal_set_mouse(session->explorer->uses_mouse);
    Pen cursor = draw_frame(session);
    draw_finish(prompt_state() == PROMPT_EDITING ? &cursor : nullptr);
}

/* A failure is reported if and when the work is really needed. */
void session_look_ahead(Session *session)
{
    Watch watch = {.is_guess = true};
    panes_prepare_nearby(session->explorer, watch_start(&watch, session->pattern));
}

/* The seconds until the tab's next tick, or -1 if it is not playing. */
static double time_to_tick(Session *session)
{
    Explorer *explorer = session->explorer;
    const View *tab = explorer->layout.detail.width ? detail_view(explorer) : nullptr;
    Pane pane;
    bool ticks = tab && tab->tick_seconds && pane_if_ready(explorer, tab, &pane);
    double interval = explorer->live.is_playing ? SECONDS_A_WINDOW
                      : ticks                   ? tab->tick_seconds(&pane)
                                                : 0;
    if (interval <= 0) {
        session->last_tick = 0;
        return -1;
    }
    if (session->last_tick == 0)
        session->last_tick = clock_seconds();
    double left = session->last_tick + interval - clock_seconds();
    return MAX(left, 0);
}

static bool tick(Explorer *explorer, Job *job)
{
    Pane pane;
    if (explorer->live.is_playing)
        return window_play_on(explorer, job);
    return pane_prepare(explorer, explorer->tab, &pane, job) && explorer->tab->tick(&pane, job);
}

bool session_follow_lens(Session *session)
{
    if (!explorer_lens_is_due(session->explorer))
        return false;
    perform(session, nullptr, explorer_follow_lens);
    return true;
}

static void keep_state(Session *session)
{
    Job job;
    job_init(&job, 1);
    resumption_write(session->explorer, &job);
    session->unkept = job.error;
}

static bool next_event(Event *event)
{
    if (!terminal_take_interrupt())
        return keyboard_read(event, prompt_state() == PROMPT_EDITING);
    *event = key_event("Ctrl-C");
    return true;
}

bool session_catch_up(Session *session)
{
    bool changed = terminal_tend();
    /* Any input may have cut the last frame short, even one that means nothing, such as the release
     * of a mouse button. */
    changed |= keyboard_has_event();
    double deadline = clock_seconds() + LONGEST_BURST;
    for (Event event; !is_over(session) && clock_seconds() < deadline && next_event(&event);) {
        session_handle(session, &event);
        changed = true;
    }
    changed |= !is_over(session) && session_follow_lens(session);
    if (is_over(session) || time_to_tick(session) != 0)
        return changed;
    session->last_tick = clock_seconds();
    perform(session, nullptr, tick);
    return true;
}

int session_run(Session *session)
{
    continue_script(session);
    double keep_at = INFINITY;
    for (bool changed = true; !is_over(session); changed = session_catch_up(session)) {
        if (changed) {
            session_show(session);
            keep_at = clock_seconds() + PAUSE;
            continue;
        }
        if (clock_seconds() >= keep_at) {
            keep_state(session);
            keep_at = INFINITY;
        }
        session_look_ahead(session);
        double wait = session->explorer->live.rebuild ? STALE_POLL : time_to_tick(session);
        if (isfinite(keep_at) && (wait < 0 || wait > PAUSE))
            wait = PAUSE;
        if (!keyboard_has_event())
            terminal_wait(wait);
    }
    prompt_close();
    if (!has_lost_index(session))
        keep_state(session);
    return session->explorer->request == REQUEST_INTERRUPT ? SIGINT : terminal_fatal_signal();
}
