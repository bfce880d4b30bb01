#include "snapshot/snapshot.h"

Snapshot snapshot_of(const Source *source)
{
    return (Snapshot){source, source->graph, source->index};
}

bool snapshot_index(Snapshot *snapshot, IndexParts parts, Job *job)
{
    return index_build(&snapshot->index, &snapshot->graph.adjacency, parts, job);
}

void snapshot_free(Snapshot *snapshot)
{
    if (snapshot->source && !snapshot->source->image)
        index_free(&snapshot->index);
    *snapshot = (Snapshot){0};
}
