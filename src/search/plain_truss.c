/* The paper's Algorithm 1, step for step, as the baseline and TSD methods use it. The line numbers
 * are the paper's. The fast decomposition is in src/kernel. */
#include "search/weighted.h"

#include "base/memory.h"
#include "search/support_bins.h"

enum { EDGES_PER_POLL = 1024 };

typedef struct {
    const Adjacency *graph;
    Edge *edges;
    uint32_t *edge_at; /* for each entry of graph->neighbours */
    uint32_t *support;
    uint32_t *trussness; /* 0 until the edge is removed */
    SupportBins bins;
} Peeling;

/* Walks the triangles that an edge (u, v) forms with edges not yet removed. */
typedef struct {
    Vertex u, v;
    uint32_t next;
    uint32_t uw, vw; /* the other two edges of the current triangle */
} TriangleWalk;

/* Line 6: u is the end of lesser degree. */
static TriangleWalk triangles_on(const Peeling *peeling, uint32_t edge)
{
    Edge ends = peeling->edges[edge];
    if (degree_of(peeling->graph, ends.u) <= degree_of(peeling->graph, ends.w))
        return (TriangleWalk){.u = ends.u, .v = ends.w};
    return (TriangleWalk){.u = ends.w, .v = ends.u};
}

/* Line 7, which must test (v, w) and not, as printed, (u, v). */
static bool next_triangle(const Peeling *peeling, TriangleWalk *walk)
{
    const Adjacency *graph = peeling->graph;
    while (walk->next < degree_of(graph, walk->u)) {
        uint32_t entry = graph->first[walk->u] + walk->next++;
        walk->uw = peeling->edge_at[entry];
        if (peeling->trussness[walk->uw])
            continue;
        uint32_t position = neighbour_position(graph, walk->v, graph->neighbours[entry]);
        if (position == NO_VERTEX)
            continue;
        walk->vw = peeling->edge_at[graph->first[walk->v] + position];
        if (!peeling->trussness[walk->vw])
            return true;
    }
    return false;
}

/* Line 1. */
static bool count_supports(const Peeling *peeling, Job *job)
{
    for (uint32_t edge = 0; edge < peeling->graph->edge_count; edge++) {
        for (TriangleWalk walk = triangles_on(peeling, edge); next_triangle(peeling, &walk);)
            peeling->support[edge]++;
        if (!job_poll(job, edge, EDGES_PER_POLL))
            return false;
    }
    return true;
}

/* Lines 3 to 14. */
static bool peel(const Peeling *peeling, Job *job)
{
    uint32_t k = 2;
    for (uint32_t i = 0; i < peeling->graph->edge_count; i++) {
        uint32_t edge = peeling->bins.sorted[i];
        while (peeling->support[edge] > k - 2)
            k++;
        for (TriangleWalk walk = triangles_on(peeling, edge); next_triangle(peeling, &walk);) {
            /* Lines 8 to 10. An edge that is already due for removal at k stays where it is. */
            bins_lower(&peeling->bins, walk.uw, k - 2);
            bins_lower(&peeling->bins, walk.vw, k - 2);
        }
        peeling->trussness[edge] = k;
        if (!job_poll(job, i, EDGES_PER_POLL))
            return false;
    }
    return true;
}

uint32_t *plain_truss_decompose(const Adjacency *graph, Job *job)
{
    Peeling peeling = {
        .graph = graph,
        .edges = adjacency_edges(graph, job),
        .edge_at = adjacency_edge_numbers(graph, job),
        .support = allocate_zeroed(job, graph->edge_count, sizeof(uint32_t)),
        .trussness = allocate_zeroed(job, graph->edge_count, sizeof(uint32_t)),
    };
    bool ok = !job_stopped(job) && count_supports(&peeling, job) &&
              bins_fill(&peeling.bins, graph, peeling.support, job) && /* line 2 */
              peel(&peeling, job);
    free(peeling.edges);
    free(peeling.edge_at);
    free(peeling.support);
    bins_free(&peeling.bins);
    if (ok)
        return peeling.trussness;
    free(peeling.trussness);
    return nullptr;
}
