/* Keeps the terminal alive while a job runs: shows progress, and lets keys and signals cancel. */
#ifndef EGOSCOPE_TUI_SHELL_WATCH_H
#define EGOSCOPE_TUI_SHELL_WATCH_H

#include "tui/terminal/draw.h"

/* The fields up to is_guess may be set before it starts. */
typedef struct {
    const char *title;

    /* Set for the work behind a frame, which any waiting key cancels. It draws the frame to go
     * under the progress, and returns the area for that. */
    Rect (*draw_backdrop)(void *context);
    void *context;

    bool is_guess; /* the work may never be needed: it shows nothing, and yields to everything */

    bool was_interrupted; /* by Ctrl-C */
    double start;
    Job job;
} Watch;

/* Starts the watch's job, with the threads and kernel of `pattern`. */
Job *watch_start(Watch *watch, const Job *pattern);

#endif
