/* One ego-network's supernodes and superedges: the paper's GCT. At any k,
 * score = supernodes of trussness >= k, less superedges of weight >= k. */
#ifndef EGOSCOPE_KERNEL_FOREST_H
#define EGOSCOPE_KERNEL_FOREST_H

#include "kernel/groups.h"

typedef struct {
    uint32_t source, target; /* supernodes; source < target */
    uint32_t weight;
} Superedge;

typedef struct {
    Groups supernodes;   /* by falling trussness, then by smallest member */
    uint32_t *trussness; /* by supernode */
    uint32_t superedge_count;
    Superedge *superedges; /* by falling weight */
} Forest;

uint32_t forest_supernodes_at(const Forest *forest, uint32_t k);
uint32_t forest_superedges_at(const Forest *forest, uint32_t k);

/* The truss contexts at k, without looking at any edge. */
bool forest_contexts(const Forest *forest, uint32_t k, Groups *contexts, Job *job);

void forest_free(Forest *forest);

#endif
