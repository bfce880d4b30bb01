/* Going to a cell of the landscape. */
#ifndef EGOSCOPE_TUI_STATE_CELLS_H
#define EGOSCOPE_TUI_STATE_CELLS_H

#include "tui/state/explorer.h"

/* The cell is one of explorer_landscape's. The vertex on show stays. */
bool go_to_cell(Explorer *explorer, Cell cell, Job *job);

/* Goes to the ranking's first vertex that has several groups, or else to its top. */
bool go_to_broker(Explorer *explorer, Job *job);

/* For a file that has just been opened: if its ranking is flat, goes to the suggested cell, ranks
 * by breadth and says so. It does nothing if a script is running or a k or weight was chosen. */
bool avoid_flat_ranking(Explorer *explorer, Job *job);

#endif
