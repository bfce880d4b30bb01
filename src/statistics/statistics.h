/* A whole graph in numbers: the paper's Table 1 and its edge-trussness figure. The table's
 * largest trussness in any ego-network is index_max_k of the truss model. */
#ifndef EGOSCOPE_STATISTICS_STATISTICS_H
#define EGOSCOPE_STATISTICS_STATISTICS_H

#include "graph/adjacency.h"

typedef struct {
    uint32_t vertices;
    uint32_t edges;
    uint64_t triangles;
    uint32_t max_degree;
    uint32_t max_trussness;          /* 0 without edges */
    uint32_t *vertices_by_degree;    /* 0 to max_degree */
    uint32_t *edges_by_trussness;    /* 0 to max_trussness; none is below 2 */
    uint32_t *vertices_by_trussness; /* likewise; a vertex without edges counts at 0 */
} Statistics;

/* Decomposes the whole graph, in phases of its own. On failure the result is left zeroed. */
bool statistics_compute(const Adjacency *graph, Statistics *statistics, Job *job);

/* Takes out the graph's absent vertices, which count as vertices without edges until then. */
void statistics_leave_out(Statistics *statistics, uint32_t absent);

void statistics_free(Statistics *statistics);

/* What Property 1 removes before a search at k: edges of trussness k or less, and the vertices
 * then left without edges. Shares are from 0 to 1. */
typedef struct {
    uint32_t edges;
    uint32_t vertices;
    double edge_share;
    double vertex_share;
} Sparsification;

/* Costs max_trussness steps, so it can follow a live k. */
Sparsification statistics_sparsification(const Statistics *statistics, uint32_t k);

/* By vertex, the triangles that it is in: the ties of its ego-network, which Lemma 2 calls m_v.
 * `upward` comes from point_upward. Release with free(). */
uint32_t *count_triangles(const Adjacency *upward, Job *job);

#endif
