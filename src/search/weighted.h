/* The paper's WG_v, an ego-network whose ties weigh their trussness, and Algorithm 2 on it. A
 * maximum spanning forest of one has the same contexts, so this is also Algorithm 6. */
#ifndef EGOSCOPE_SEARCH_WEIGHTED_H
#define EGOSCOPE_SEARCH_WEIGHTED_H

#include "graph/adjacency.h"
#include "kernel/groups.h"

typedef struct {
    uint32_t member_count;
    uint32_t tie_count;
    Edge *ties;
    uint32_t *weights; /* Null if every tie is known to be strong enough */
} WeightedEgo;

/* Algorithm 2, lines 1 and 2, with the plain Algorithm 1. Free the ego even if this fails. */
bool weighted_extract(const Adjacency *graph, Vertex center, WeightedEgo *ego, Job *job);
void weighted_free(WeightedEgo *ego);

/* Lines 3 to 5: the components that ties of weight k or more form. `contexts` may be null. */
bool weighted_score(const WeightedEgo *ego, uint32_t k, uint32_t *score, Groups *contexts,
                    Job *job);

/* The paper's Algorithm 1 (Wang and Cheng), as written: no bitmaps and no threads.
 * Each edge's trussness, by edge number. Release with free(). An edge (u, v) costs
 * min(d(u), d(v)) binary searches, twice. It polls the job but does not advance it. */
uint32_t *plain_truss_decompose(const Adjacency *graph, Job *job);

#endif
