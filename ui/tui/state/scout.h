/* The explorer's landscape, which is worked out in the background and only when it is needed. */
#ifndef EGOSCOPE_TUI_STATE_SCOUT_H
#define EGOSCOPE_TUI_STATE_SCOUT_H

#include "tui/state/background.h"

/* Zeroed, it has none yet. */
typedef struct {
    Landscape landscape; /* the last one that was needed */
    Background *work;    /* on the next, or NULL */
} Scout;

/* Starts the work for this snapshot and model, or takes it up if it is done. It never waits: there
 * is `work` afterwards unless the landscape fits. */
bool scout_tend(Scout *scout, const Snapshot *snapshot, Model model, Job *job);

/* Waits until the landscape fits. If the job stops first, the work goes on. */
bool scout_await(Scout *scout, const Snapshot *snapshot, Model model, Job *job);

void scout_stop(Scout *scout);
void scout_free(Scout *scout);

#endif
