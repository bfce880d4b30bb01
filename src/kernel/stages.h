/* The stages that an ego-network goes through in its workspace. Each is a file of its own. */
#ifndef EGOSCOPE_KERNEL_STAGES_H
#define EGOSCOPE_KERNEL_STAGES_H

#include "kernel/forest.h"
#include "kernel/workspace.h"

/* Truss decomposition of any graph, an ego-network or a whole one.
 * Sorts the workspace's edges into levels of trussness. The order within a level depends only on
 * the order before. */
bool truss_peel(Workspace *space);

/* Each edge's trussness, by edge number (see adjacency_edges). Release with free(). Memory is
 * linear in the edges. It advances the job by one for each edge, and starts no phase. */
uint32_t *truss_decompose(const Adjacency *graph, Job *job);

/* Truss decomposition on an adjacency bitmap: the paper's Algorithm 7, lines 7 to 14. */
enum { MAX_BITMAP_VERTICES = 16384 };

/* Needs 2.125 bytes for every ordered pair of vertices. Uses the instructions of job->cpu. */
bool truss_by_bitmaps(Workspace *space);

/* Truss decomposition on sorted neighbour lists, for graphs too large and sparse for bitmaps.
 * `edges` is adjacency_edges(graph). The job advances by `progress_per_edge` for each edge. */
uint32_t *truss_by_lists(const Adjacency *graph, const Edge *edges, uint32_t progress_per_edge,
                         Job *job);

/* Core decomposition, by peeling vertices a level at a time. Linear in the edges, plus a scan of
 * the remaining vertices for each level.
 * Sorts the workspace's edges into levels: an edge lies in the k-core if both its ends do. */
bool core_peel(Workspace *space);

/* The component model's scores.
 * Makes a level of each size that a component has, members without ties included. Its score counts
 * the components of that size or more. The edges stay as they are. */
void components_by_size(Workspace *space);

/* From levels of edges to scores and supernodes, by union-find from the strongest level down.
 * Fills in each level's score and links_end, and the workspace's vertex_level and links. */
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
