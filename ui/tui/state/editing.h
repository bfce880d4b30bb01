/* What-if: edits in the explorer, with their history. Each call says whose score has changed. */
#ifndef EGOSCOPE_TUI_STATE_EDITING_H
#define EGOSCOPE_TUI_STATE_EDITING_H

#include "tui/state/explorer.h"

/* Refuses an edit that would change nothing. */
bool explorer_edit(Explorer *explorer, Edit edit, Job *job);

bool explorer_undo(Explorer *explorer, Job *job);
bool explorer_redo(Explorer *explorer, Job *job);

/* Adds edits as one step, whether or not they change anything. `lead` begins what is said. */
bool explorer_add_edits(Explorer *explorer, const Edits *more, const char *lead, Job *job);

/* Adds all of a file's edits, or none. */
bool explorer_replay(Explorer *explorer, const char *path, Job *job);

/* Notes that the edits are now in a file. */
bool explorer_mark_stored(Explorer *explorer, Job *job);

#endif
