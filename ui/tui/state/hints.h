/* The commands that matter in the present view, for the bottom line and the help. */
#ifndef EGOSCOPE_TUI_STATE_HINTS_H
#define EGOSCOPE_TUI_STATE_HINTS_H

#include "tui/state/dispatch.h"

/* Those with a hint whose first key works now, the most useful first. Help and quit come last. */
CommandList hinted_commands(const Explorer *explorer);

#endif
