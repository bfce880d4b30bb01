/* A source's graph and its index. */
#ifndef EGOSCOPE_SNAPSHOT_SNAPSHOT_H
#define EGOSCOPE_SNAPSHOT_SNAPSHOT_H

#include "source/source.h"

typedef struct {
    const Source *source;
    Graph graph;
    Index index; /* whole for a saved one; else it grows through snapshot_index */
} Snapshot;

/* The source must outlive the snapshot, and stay where it is. */
Snapshot snapshot_of(const Source *source);

/* Makes sure that the index has `parts`. */
bool snapshot_index(Snapshot *snapshot, IndexParts parts, Job *job);

void snapshot_free(Snapshot *snapshot);

#endif
