/* The notes on a graph that has been read. */
#ifndef EGOSCOPE_READ_REVIEW_H
#define EGOSCOPE_READ_REVIEW_H

#include "read/reader/reader.h"

/* Looks for what only the finished graph can show: signs of a misreading or of damaged data. Adds
 * to the reader's cautions. */
bool review_graph(Reader *reader, const Graph *graph, const BuildCounts *counts);

/* The source's first note: how it was read, what it holds, and what was dropped. */
bool note_summary(const Reader *reader, size_t file_count, const BuildCounts *counts,
                  Source *source);

#endif
