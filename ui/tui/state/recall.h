/* The explorer's state as a script that brings it back. */
#ifndef EGOSCOPE_TUI_STATE_RECALL_H
#define EGOSCOPE_TUI_STATE_RECALL_H

#include "tui/state/explorer.h"

/* Appends the lines, of which the first opens the file. Paths are as they were typed, unless they
 * must work from `any_folder`. */
bool recall_state(const Explorer *explorer, bool any_folder, Buffer *script, Job *job);

#endif
