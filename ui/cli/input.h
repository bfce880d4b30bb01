/* The flags that say how to read FILE, and opening it. */
#ifndef EGOSCOPE_CLI_INPUT_H
#define EGOSCOPE_CLI_INPUT_H

#include "cli/invocation.h"
#include "saved/saved.h"

extern const Flag INPUT_FLAGS[];

bool read_options_from_flags(const Arguments *arguments, ReadOptions *options, Job *job);

/* Opens the first operand as call->source and call->snapshot, prints the notes from reading it, and
 * builds `parts` of the index. */
bool open_input(Invocation *call, ReadDetail detail, IndexParts parts);

/* The same with DETAIL_EVERYTHING, but as if --min-weight had not been given. A landscape tries
 * every weight, and so must not fail if that one leaves no tie. */
bool open_at_any_weight(Invocation *call);

/* Then puts the snapshot under --min-weight, even if that leaves no tie. */
bool apply_min_weight(Invocation *call);

/* Replaces the snapshot by a bare graph without absent vertices, for work that counts or draws from
 * all vertices. */
bool compact_input(Invocation *call);

#endif
