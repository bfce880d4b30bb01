/* Moves the lens's window of time in steps. Each call says so if the source has no times. */
#ifndef EGOSCOPE_TUI_STATE_WINDOW_H
#define EGOSCOPE_TUI_STATE_WINDOW_H

#include "timeline/timeline.h"
#include "tui/state/explorer.h"

/* Windows like the present one, or natural ones if there is none, over all of the source's time. */
TimelinePlan window_plan(const Explorer *explorer);

/* Whether the lens has both of its bounds in time. */
bool window_is_closed(const Explorer *explorer);

bool window_set(Explorer *explorer, Period period, Job *job);
bool window_lift(Explorer *explorer, Job *job);

/* Without a window, forwards begins at the ego's first record, and backwards at its last. */
bool window_slide(Explorer *explorer, int direction, Job *job);

/* The end stays where it can. A window that comes to hold everything is lifted. */
bool window_resize(Explorer *explorer, int direction, Job *job);

/* Playing slides the window until it has passed the ego's last record. */
bool window_start_playing(Explorer *explorer, Job *job);
bool window_play_on(Explorer *explorer, Job *job);

#endif
