/* The contexts of every k as one tree. Its leaves are the members that have a tie, and its root
 * holds them all. A context that stays the same over several k appears once. */
#ifndef EGOSCOPE_LAYOUT_TREE_H
#define EGOSCOPE_LAYOUT_TREE_H

#include "ego/ego.h"

typedef struct {
    uint32_t parent;
    uint32_t first, size; /* its members, in ClusterTree.order */
    uint32_t first_child, child_count;
} Cluster;

typedef struct {
    Cluster *clusters; /* member m is cluster m; children come before parents; the root is last */
    uint32_t count;
    uint32_t *children; /* each cluster's, largest first */
    uint32_t *order;    /* members, depth first; those without a tie come last */
} ClusterTree;

/* The component model gets the truss tree, whose top level is the components. O(m + n log n).
 * Free the tree whether or not this succeeds. */
bool cluster_tree_build(ClusterTree *tree, const Ego *ego, Model model, Job *job);
void cluster_tree_free(ClusterTree *tree);

#endif
