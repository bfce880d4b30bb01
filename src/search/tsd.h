/* The TSD index: a maximum spanning forest of every ego-network, weighted by trussness. */
#ifndef EGOSCOPE_SEARCH_TSD_H
#define EGOSCOPE_SEARCH_TSD_H

#include "search/weighted.h"

typedef struct {
    const Adjacency *graph;
    uint32_t *first; /* vertex_count + 1 positions in `ties` and `weights` */
    Edge *ties;      /* each forest's, by falling weight */
    uint32_t *weights;
} Tsd;

/* Algorithm 5, on top of the plain Algorithm 1 as in the paper. The graph must outlive the index.
 * On failure the index is left zeroed. */
bool tsd_build(Tsd *tsd, const Adjacency *graph, Job *job);
void tsd_free(Tsd *tsd);
uint64_t tsd_size(const Tsd *tsd);

/* Borrowed from the index. weighted_score on it is Algorithm 6. */
WeightedEgo tsd_forest(const Tsd *tsd, Vertex v);

/* No score is higher: a context has k members or more, and so k - 1 ties of the forest. */
uint32_t tsd_bound(const Tsd *tsd, Vertex v, uint32_t k);

/* The largest k at which some vertex scores, or 0. */
uint32_t tsd_max_k(const Tsd *tsd);

#endif
