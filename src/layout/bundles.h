/* The bridges of an ego-network, gathered by the pair of groups that they join. */
#ifndef EGOSCOPE_LAYOUT_BUNDLES_H
#define EGOSCOPE_LAYOUT_BUNDLES_H

#include "layout/layout.h"

typedef struct {
    uint32_t a, b; /* a < b */
    uint32_t count;
    uint32_t shortest; /* the tie that stands for them */
} Bundle;

typedef struct {
    Bundle *items; /* by a, then b */
    uint32_t count;
    uint32_t bridge_count;
} Bundles;

/* `group_of` is by member. Release `items` with free(), even after a failure. */
bool bundles_between(const Ego *ego, const EgoLayout *layout, const uint32_t *group_of,
                     Bundles *bundles, Job *job);

#endif
