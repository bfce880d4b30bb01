/* One ego-network on its way through the kernel, in buffers that are reused from ego to ego:
 *
 *     extraction -> edges -> truss_peel or core_peel -> levels -> span_levels -> scores
 *                                                                 -> span_supernodes
 *
 * Start from a zeroed Workspace with `job` set. Each thread has its own. */
#ifndef EGOSCOPE_KERNEL_WORKSPACE_H
#define EGOSCOPE_KERNEL_WORKSPACE_H

#include "base/memory.h"
#include "graph/adjacency.h"

/* The edges from the previous level's end up to `end` have this trussness or coreness. */
typedef struct {
    uint32_t value;
    uint32_t end;
    uint32_t score;     /* from span_levels: components of this level and those above */
    uint32_t links_end; /* from span_levels: links of this level and those above */
} Level;

typedef struct {
    alignas(CACHE_LINE) Job *job;

    /* Members without ties are left out; the others keep their order as vertices 0, 1, ... */
    uint32_t member_count;
    uint32_t vertex_count;
    uint32_t *member_of;

    Edge *edges;
    Level *levels; /* rising */
    uint32_t edge_count;
    uint32_t level_count;

    bool is_folded;  /* see fold.h */
    Vertex *leaders; /* if so, by vertex: the smallest of its twins */

    uint32_t *vertex_level; /* from span_levels: the value of each vertex's strongest edge */
    Edge *links;            /* from span_levels: a maximum spanning forest, strongest first */

    /* For any stage to use while it runs. */
    uint32_t *by_vertex[4]; /* each has member_count + 2 places */
    void *scratch;

    size_t member_capacity, edge_capacity, leader_capacity, scratch_capacity;
} Workspace;

/* Begins an ego-network without edges. */
bool workspace_start(Workspace *space, uint32_t member_count);

/* Call it once `edges` holds the ties between members. It numbers the members that have ties as
 * vertices 0, 1, ..., and rewrites the edges in those numbers. */
void workspace_drop_untied(Workspace *space);

/* Loads an ego-network that has been extracted already: `network` has a vertex for each member. */
bool workspace_load(Workspace *space, const Adjacency *network);

/* Each edge's level, by its number in the loaded network. Release with free(). */
uint32_t *workspace_edge_values(const Workspace *space, const Adjacency *network,
                                const uint32_t *edge_numbers);

/* At least `size` bytes, aligned for any vector, and good until the next call. */
void *workspace_scratch(Workspace *space, size_t size);

/* Makes one level of all the edges, if they form a clique and are not folded. */
bool workspace_level_clique(Workspace *space, uint32_t value);

/* Makes levels by each edge's value, none of which exceeds vertex_count. */
bool workspace_sort_levels(Workspace *space, const uint32_t *values);

/* Once the levels have their scores. */
uint32_t workspace_score(const Workspace *space, uint32_t k);

void workspace_free(Workspace *space);

#endif
