/* An edge list may give an edge twice, as many do by listing it from both ends. Such rows say
 * nothing but a count, so a saved index keeps the counts in place of the rows. */
#ifndef EGOSCOPE_SAVED_REPEATS_H
#define EGOSCOPE_SAVED_REPEATS_H

#include "source/source.h"

/* Leaves `counts` empty if the records say more than that about the graph. */
bool count_repeats(const Source *source, const Adjacency *graph, Buffer *counts, Job *job);

/* Gives the source `record_count` rows for its graph. False without an error if the counts make no
 * sense. */
bool rebuild_rows(Source *source, Text counts, uint32_t record_count, Job *job);

#endif
