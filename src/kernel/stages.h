/* The stages that an ego-network goes through in its workspace, and the truss decomposition of a
 * whole graph. Each file opens with its method. */
#ifndef EGOSCOPE_KERNEL_STAGES_H
#define EGOSCOPE_KERNEL_STAGES_H

#include "kernel/forest.h"
#include "kernel/workspace.h"

/* Sorts the workspace's edges into levels of trussness, and may fold them. The order within a level
 * depends only on the order before, and not on job->cpu. */
bool truss_peel(Workspace *space);

/* The two ways between which truss_peel chooses. Bitmaps need an edge, and 2 to 4 bytes for every
 * ordered pair of vertices. Lists answer as truss_decompose does, but on the calling thread. */
bool truss_by_bitmaps(Workspace *space);
uint32_t *truss_by_lists(const Adjacency *network, Job *job);

/* Each edge's trussness, by edge number (see adjacency_edges), on all threads. Release with free().
 * Memory is linear in the edges. It advances the job by one for each edge, and starts no phase. */
uint32_t *truss_decompose(const Adjacency *graph, Job *job);

typedef struct {
    bool keeps_supports;
    uint32_t *supports; /* if so, the triangles on each edge; release with free() */
    uint64_t triangles;
} TriangleCounts;

/* The same, and the triangles, which it finds on the way. The first works on twins where that
 * pays, and otherwise calls the second. */
uint32_t *truss_and_triangles(const Adjacency *graph, TriangleCounts *counts, Job *job);
uint32_t *truss_by_lists_in_parallel(const Adjacency *graph, TriangleCounts *counts, Job *job);

static inline bool note_supports(TriangleCounts *counts, const uint32_t *supports,
                                 uint32_t edge_count, Job *job)
{
    uint64_t corners = 0;
    for (uint32_t edge = 0; edge < edge_count; edge++)
        corners += supports[edge];
    counts->triangles = corners / 3;
    if (counts->keeps_supports)
        counts->supports = copy_array(job, supports, edge_count, sizeof *supports);
    return counts->supports || !counts->keeps_supports;
}

/* Sorts the workspace's edges into levels of coreness: an edge is in a core if both ends are. */
bool core_peel(Workspace *space);

/* The component model's scores.
 * Makes a level of each size that a component has, members without ties included. Its score counts
 * the components of that size or more. The edges stay as they are. */
void components_by_size(Workspace *space);

/* Follows truss_peel or core_peel. Fills in each level's score and links_end, and the workspace's
 * vertex_level and links. */
void span_levels(Workspace *space);

/* A Forest without member lists, in the workspace's memory: good until its next stage. */
typedef struct {
    uint32_t supernode_count;
    uint32_t superedge_count;
    uint32_t *supernode_of; /* by member; NO_GROUP for one without ties */
    uint32_t *trussness;
    Superedge *superedges;
} ForestSketch;

/* The paper's Algorithm 8, with all of a level's merges before its superedges. Follows
 * truss_peel and span_levels. */
bool span_supernodes(Workspace *space, ForestSketch *sketch);

#endif
