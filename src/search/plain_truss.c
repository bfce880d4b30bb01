/* The paper's Algorithm 1, step for step, as the baseline and TSD methods use it. The line numbers
 * are the paper's. The fast decomposition is in src/kernel. */
#include "search/weighted.h"

#include "base/memory.h"
#include "base/poll.h"

enum { EDGES_PER_POLL = 1024 };

typedef struct {
    const Adjacency *graph;
    Edge *edges;
    uint32_t *edge_at; /* for each entry of graph->neighbours */
    uint32_t *support;
    uint32_t *trussness; /* 0 until the edge is removed */
    uint32_t *sorted;    /* edges by rising support */
    uint32_t *place;     /* by edge: where it stands in `sorted` */
    uint32_t *bin_start; /* by support: where its edges begin in `sorted` */
} Peeling;

/* Walks the triangles that an edge (u, v) forms with edges not yet removed. */
typedef struct {
    Vertex u, v;
    uint32_t next;
    uint32_t uw, vw; /* the other two edges of the current triangle */
} Triangles;

/* Line 6: u is the end of lesser degree. */
static Triangles triangles_on(const Peeling *peeling, uint32_t edge)
{
    Edge ends = peeling->edges[edge];
    if (degree_of(peeling->graph, ends.u) <= degree_of(peeling->graph, ends.w))
        return (Triangles){.u = ends.u, .v = ends.w};
    return (Triangles){.u = ends.w, .v = ends.u};
}

/* Line 7, which must test (v, w) and not, as printed, (u, v). */
static bool next_triangle(const Peeling *peeling, Triangles *walk)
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
        for (Triangles walk = triangles_on(peeling, edge); next_triangle(peeling, &walk);)
            peeling->support[edge]++;
        if (!job_poll(job, edge, EDGES_PER_POLL))
            return false;
    }
    return true;
}

/* Line 2, by bin sort. */
static void sort_by_support(const Peeling *peeling)
{
    uint32_t edge_count = peeling->graph->edge_count;
    for (uint32_t edge = 0; edge < edge_count; edge++)
        peeling->bin_start[peeling->support[edge]]++;
    for (uint32_t support = 1; support < peeling->graph->vertex_count; support++)
        peeling->bin_start[support] += peeling->bin_start[support - 1];
    for (uint32_t edge = 0; edge < edge_count; edge++) {
        peeling->place[edge] = --peeling->bin_start[peeling->support[edge]];
        peeling->sorted[peeling->place[edge]] = edge;
    }
}

/* Lines 8 to 10: the edge trades places with the first of its bin, and the bin's start moves past
 * it. An edge that is already due for removal at k stays where it is. */
static void lower_support(const Peeling *peeling, uint32_t edge, uint32_t k)
{
    if (peeling->support[edge] <= k - 2)
        return;
    uint32_t start = peeling->bin_start[peeling->support[edge]--]++;
    uint32_t other = peeling->sorted[start];
    peeling->place[other] = peeling->place[edge];
    peeling->sorted[peeling->place[other]] = other;
    peeling->place[edge] = start;
    peeling->sorted[start] = edge;
}

/* Lines 3 to 14. */
static bool peel(const Peeling *peeling, Job *job)
{
    uint32_t k = 2;
    for (uint32_t i = 0; i < peeling->graph->edge_count; i++) {
        uint32_t edge = peeling->sorted[i];
        while (peeling->support[edge] > k - 2)
            k++;
        for (Triangles walk = triangles_on(peeling, edge); next_triangle(peeling, &walk);) {
            lower_support(peeling, walk.uw, k);
            lower_support(peeling, walk.vw, k);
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
        .sorted = allocate(job, graph->edge_count, sizeof(uint32_t)),
        .place = allocate(job, graph->edge_count, sizeof(uint32_t)),
        .bin_start = allocate_zeroed(job, graph->vertex_count, sizeof(uint32_t)),
    };
    bool ok = !job_stopped(job) && count_supports(&peeling, job);
    if (ok)
        sort_by_support(&peeling);
    ok = ok && peel(&peeling, job);
    free(peeling.edges);
    free(peeling.edge_at);
    free(peeling.support);
    free(peeling.sorted);
    free(peeling.place);
    free(peeling.bin_start);
    if (ok)
        return peeling.trussness;
    free(peeling.trussness);
    return NULL;
}
