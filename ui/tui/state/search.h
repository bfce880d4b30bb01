/* Searching all vertices by name. While a search is open, its matches take the ranking's place and
 * the detail pane previews the one under the cursor. */
#ifndef EGOSCOPE_TUI_STATE_SEARCH_H
#define EGOSCOPE_TUI_STATE_SEARCH_H

#include "tui/state/explorer.h"

/* Like graph_search, with the likeliest first: whole names, then the best connected. */
bool find_vertices(const Graph *graph, const char *text, MatchKind kind, Matches *matches,
                   Job *job);

void search_open(Explorer *explorer);

/* Cheap: the work waits for search_update. */
bool search_set_text(Explorer *explorer, const char *text, Job *job);
bool search_update(Explorer *explorer, Job *job);

/* Closes the search and goes to the match under the cursor. Fails if there is none. */
bool search_accept(Explorer *explorer, Job *job);
bool search_cancel(Explorer *explorer, Job *job);

/* Goes to the next (1) or previous (-1) match, round and round. */
bool search_step(Explorer *explorer, int direction, Job *job);

#endif
