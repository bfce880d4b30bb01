/* Works out a snapshot or a landscape on another thread, so that keys need not wait for it. */
#ifndef EGOSCOPE_TUI_STATE_BACKGROUND_H
#define EGOSCOPE_TUI_STATE_BACKGROUND_H

#include "landscape/landscape.h"

typedef struct Background Background;

/* These copy the snapshot's lens and edits, and the threads and kernel of `job`. */
Background *background_rank(const Snapshot *draft, IndexParts parts, Job *job);
Background *background_landscape(const Snapshot *snapshot, Model model, Job *job);

/* Whether it is at work on the landscape of this snapshot and model. */
bool background_is_on(const Background *work, const Snapshot *snapshot, Model model);

/* Returns at once; the thread stops soon after. */
void background_cancel(Background *work);
bool background_is_done(const Background *work);

/* Waits a moment, and passes the work's progress on to the job. False if that has stopped. `shown`
 * starts zeroed, and remembers what has been passed on. */
bool background_await(Background *work, Progress *shown, Job *job);

/* Waits for the thread and frees the work. What it made goes to `snapshot` or `landscape`, or is
 * freed where that is NULL. False, with the reason, if it made nothing. */
bool background_finish(Background *work, Snapshot *snapshot, Landscape *landscape, Error *error);

/* Cancels it and frees it. NULL will do. */
void background_discard(Background *work);

#endif
