/* A source's graph and its index, under one lens and one list of edits. */
#ifndef EGOSCOPE_SNAPSHOT_SNAPSHOT_H
#define EGOSCOPE_SNAPSHOT_SNAPSHOT_H

#include "ego/ego.h"
#include "source/sieve.h"

typedef struct {
    const Source *source; /* which must outlive the snapshot, and stay where it is */
    Lens lens;
    Edits edits;
    Sieve sieve;
    Graph graph; /* the names are the source's. A draft has no adjacency */
    Index index; /* grows through snapshot_index */

    /* The rest is private. */
    Graph unedited;
    bool owns_unedited, owns_graph;
    size_t lists_end, lists_capacity; /* in the edited graph's neighbours */
} Snapshot;

/* A draft costs nothing and has no graph yet, but it can already give single egos. `edits` may be
 * null. Free the snapshot even if this fails. */
bool snapshot_draft(Snapshot *snapshot, const Source *source, const Lens *lens, const Edits *edits,
                    Job *job);

static inline bool snapshot_is_draft(const Snapshot *snapshot)
{
    return !snapshot->graph.adjacency.first;
}

/* Gives a draft its graph. Under the source's own lens, that and a saved index are borrowed. */
bool snapshot_build(Snapshot *snapshot, Job *job);

/* Both steps. A null lens stands for the source's own. */
bool snapshot_take(Snapshot *snapshot, const Source *source, const Lens *lens, const Edits *edits,
                   Job *job);

/* Makes sure that the index has `parts`. */
bool snapshot_index(Snapshot *snapshot, IndexParts parts, Job *job);

/* Readies an edited graph for work on all of it. */
bool snapshot_flatten(Snapshot *snapshot, Job *job);

/* On failure the ego is left zeroed. */
bool snapshot_ego(const Snapshot *snapshot, Vertex v, Ego *ego, Job *job);

/* The vertices whose egos an edit has changed, with the scores that they had at `query`. */
typedef struct {
    Query query;
    NumberList vertices, scores;
} Affected;

/* Goes from the present edits to these, at a cost that follows what changes. To undo, leave out
 * the last. On failure nothing changes. `affected` may be null; else free its lists. */
bool snapshot_set_edits(Snapshot *snapshot, const Edits *edits, Affected *affected, Job *job);

/* "2000–2012, weight 3+, 2 edits"; empty if it shows the whole source as it is. */
LensText snapshot_in_words(const Snapshot *snapshot);

/* The same for columns that programs read: bounds are not turned into clock times. */
LensText snapshot_as_typed(const Snapshot *snapshot);

void snapshot_free(Snapshot *snapshot);

#endif
