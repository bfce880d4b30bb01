#include "tui/shell/watch.h"

#include "tui/shell/frame.h"
#include "tui/terminal/keyboard.h"
#include "tui/terminal/terminal.h"

static const double GRACE = 0.015;  /* work within about a frame runs to its end */
static const double PATIENCE = 0.1; /* quicker work shows no progress */

static bool on_progress(void *context, const Progress *progress)
{
    Watch *watch = context;
    if (watch->is_guess)
        return !keyboard_has_event() && !terminal_has_signal();
    double elapsed = clock_seconds() - watch->start;
    if (elapsed < GRACE)
        return true;
    terminal_wait(0); /* notices a hang-up */
    if (terminal_tend())
        draw_blank(draw_screen());
    watch->was_interrupted |= terminal_take_interrupt() || keyboard_take_interrupt();
    if (watch->was_interrupted || terminal_fatal_signal() ||
        (watch->draw_backdrop && keyboard_has_event()))
        return false;
    if (elapsed >= PATIENCE) {
        Rect area = watch->draw_backdrop ? watch->draw_backdrop(watch->context) : draw_screen();
        draw_progress(area, watch->title ? watch->title : "", progress);
        draw_finish(nullptr);
    }
    return true;
}

Job *watch_start(Watch *watch, const Job *pattern)
{
    job_init(&watch->job, pattern->threads);
    watch->job.cpu = pattern->cpu;
    watch->job.listener = on_progress;
    watch->job.listener_context = watch;
    watch->start = clock_seconds();
    return &watch->job;
}
