/* Finds the records behind whatever the user points at. */
#ifndef EGOSCOPE_TUI_STATE_BEHIND_H
#define EGOSCOPE_TUI_STATE_BEHIND_H

#include "tui/state/explorer.h"

/* Fills in explorer->listed: for a context's letter or a name, or with "" for the cursor. */
bool choose_records(Explorer *explorer, const char *what, Job *job);

#endif
