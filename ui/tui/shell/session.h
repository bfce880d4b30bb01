/* Joins an explorer to an open terminal: events go in and frames come out. */
#ifndef EGOSCOPE_TUI_SHELL_SESSION_H
#define EGOSCOPE_TUI_SHELL_SESSION_H

#include "tui/shell/frame.h"
#include "tui/terminal/keyboard.h"

typedef struct {
    Explorer *explorer;
    const Job *pattern; /* every job runs with its threads and kernel */
    Buttons buttons;
    Error obstacle;         /* why the views could not be prepared; stands until the next event */
    double last_tick;       /* or 0 if no view is playing */
    Error unkept;           /* why the state could not be kept for --resume */
    const char *lost_index; /* the open index, if the session ended because it was written over */
} Session;

/* Handles one event, showing progress if that takes long. It shows no frame. */
void session_handle(Session *session, const Event *event);

/* Prepares the views and draws a frame. A waiting key cuts slow preparation short. */
void session_show(Session *session);

/* Handles the waiting events, signals and ticks. False if no new frame is needed. */
bool session_catch_up(Session *session);

/* Takes up a ranking that the background has finished. False if there is none. */
bool session_follow_lens(Session *session);

/* Uses idle time to prepare for the likeliest next keys. */
void session_look_ahead(Session *session);

/* Runs until the user quits, the index is lost or a fatal signal comes. Returns that signal, or 0.
 * The state is kept for --resume in every pause and at the end.
 */
int session_run(Session *session);

#endif
