/* Works out a snapshot or a landscape on another thread, so that keys need not wait for it. */
#ifndef EGOSCOPE_TUI_STATE_BACKGROUND_H
#define EGOSCOPE_TUI_STATE_BACKGROUND_H

#include "landscape/landscape.h"

typedef struct Background Background;

/* Builds and indexes the draft's graph. It copies the lens and edits, and `job`'s threads. */
Background *background_rank(const Snapshot *draft, IndexParts parts, Job *job);

/* Returns at once; the thread stops soon after. */
void background_cancel(Background *work);
bool background_is_done(const Background *work);

/* Waits a moment, and passes the work's progress on to the job. False if that has stopped. `shown`
 * starts zeroed, and remembers what has been passed on. */
bool background_await(Background *work, Progress *shown, Job *job);

/* Waits for the thread and frees the work. What it made goes to `snapshot` or `landscape`, or is
 * freed where that is null. False, with the reason, if it made nothing. */
bool background_finish(Background *work, Snapshot *snapshot, Landscape *landscape, Error *error);

/* Cancels it and frees it. Null will do. */
void background_discard(Background *work);

/* Keeps the explorer's landscape, which is worked out only when it is needed. Zeroed, it has none
 * yet. */
typedef struct {
    Landscape landscape; /* the last one that was needed */
    Background *work;    /* on the next, or null */
} Scout;

/* Starts the work for this snapshot and model, or takes it up if it is done. It never waits: there
 * is `work` afterwards unless the landscape fits. */
bool scout_tend(Scout *scout, const Snapshot *snapshot, Model model, Job *job);

/* Waits until the landscape fits. If the job stops first, the work goes on. */
bool scout_await(Scout *scout, const Snapshot *snapshot, Model model, Job *job);

void scout_stop(Scout *scout);
void scout_free(Scout *scout);

#endif
