/* Builds a snapshot and its index on another thread, so that keys need not wait for it. */
#ifndef EGOSCOPE_TUI_STATE_REBUILD_H
#define EGOSCOPE_TUI_STATE_REBUILD_H

#include "snapshot/snapshot.h"

typedef struct Rebuild Rebuild;

/* Copies the draft's lens and edits, and the threads and kernel of `job`. */
Rebuild *rebuild_start(const Snapshot *draft, IndexParts parts, Job *job);

/* Returns at once; the thread stops soon after. */
void rebuild_cancel(Rebuild *rebuild);
bool rebuild_is_done(const Rebuild *rebuild);

/* Waits for the thread and frees the rebuild. False, with the reason, if there is no snapshot. */
bool rebuild_finish(Rebuild *rebuild, Snapshot *snapshot, Error *error);

#endif
