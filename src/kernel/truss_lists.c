/* Wang and Cheng's peeling (the paper's Algorithm 1), a level at a time. Finding an edge's
 * triangles costs the smaller degree of its ends, times a logarithm at worst. */
#include "kernel/stages.h"

#include "base/memory.h"

enum { POLL_EVERY = 1024 };

/* Once an edge is peeled, its support gives way to this flag and its trussness. */
#define PEELED 0x80000000U

typedef struct {
    const Adjacency *graph;
    const Edge *edges;
    uint32_t *numbers; /* the edge for each entry of graph->neighbours */
    uint32_t *support;
    uint32_t *queue;
    uint32_t queued;
} Peel;

typedef struct {
    Vertex to;
    uint32_t edge;
} Arc;

/* Lists each edge under its end of lower degree, which keeps every list short. */
static void orient(const Peel *peel, uint32_t *first, Arc *arcs)
{
    const Adjacency *graph = peel->graph;
    uint32_t count = 0;
    for (Vertex u = 0; u < graph->vertex_count; u++) {
        first[u] = count;
        for (uint32_t i = graph->first[u]; i < graph->first[u + 1]; i++) {
            arcs[count] = (Arc){graph->neighbours[i], peel->numbers[i]};
            count += has_lower_degree(graph, u, graph->neighbours[i]);
        }
    }
    first[graph->vertex_count] = count;
}

static bool count_supports(Peel *peel, Job *job)
{
    uint32_t count = peel->graph->vertex_count;
    uint32_t *first = allocate(job, (size_t)count + 1, sizeof *first);
    Arc *arcs = allocate(job, (size_t)peel->graph->edge_count + 1, sizeof *arcs);
    uint32_t *edge_from_u = allocate_zeroed(job, count, sizeof *edge_from_u); /* plus one */
    bool ok = first && arcs && edge_from_u;
    if (ok)
        orient(peel, first, arcs);
    for (Vertex u = 0; ok && u < count; u++) {
        for (uint32_t i = first[u]; i < first[u + 1]; i++)
            edge_from_u[arcs[i].to] = arcs[i].edge + 1;
        for (uint32_t i = first[u]; i < first[u + 1]; i++)
            for (uint32_t j = first[arcs[i].to]; j < first[arcs[i].to + 1]; j++)
                if (edge_from_u[arcs[j].to]) {
                    peel->support[arcs[i].edge]++;
                    peel->support[arcs[j].edge]++;
                    peel->support[edge_from_u[arcs[j].to] - 1]++;
                }
        for (uint32_t i = first[u]; i < first[u + 1]; i++)
            edge_from_u[arcs[i].to] = 0;
        ok = u % POLL_EVERY || job_advance(job, 0);
    }
    free(first);
    free(arcs);
    free(edge_from_u);
    return ok;
}

static void lose_triangle(Peel *peel, uint32_t edge, uint32_t level)
{
    if (--peel->support[edge] == level)
        peel->queue[peel->queued++] = edge;
}

static void remove_edge(Peel *peel, uint32_t edge, uint32_t level)
{
    const Adjacency *graph = peel->graph;
    uint32_t triangles = peel->support[edge];
    peel->support[edge] = PEELED | (level + 2);
    if (!triangles)
        return;
    Edge ends = peel->edges[edge];
    Vertex few = has_lower_degree(graph, ends.u, ends.w) ? ends.u : ends.w;
    Vertex many = few == ends.u ? ends.w : ends.u;
    uint32_t j = graph->first[many];
    uint32_t j_end = graph->first[many + 1];
    for (uint32_t i = graph->first[few]; triangles && i < graph->first[few + 1]; i++) {
        j += gallop(graph->neighbours + j, j_end - j, graph->neighbours[i]);
        if (j == j_end || graph->neighbours[j] != graph->neighbours[i] ||
            (peel->support[peel->numbers[i]] | peel->support[peel->numbers[j]]) & PEELED)
            continue;
        lose_triangle(peel, peel->numbers[i], level);
        lose_triangle(peel, peel->numbers[j], level);
        triangles--;
    }
}

/* Drops peeled edges from `live`, queues those of the least support, and returns that. */
static uint32_t start_level(Peel *peel, uint32_t *live, uint32_t *live_count)
{
    uint32_t least = PEELED - 1;
    uint32_t kept = 0;
    peel->queued = 0;
    for (uint32_t i = 0; i < *live_count; i++) {
        uint32_t support = peel->support[live[i]];
        if (support < least) {
            least = support;
            peel->queued = 0;
        }
        if (support == least)
            peel->queue[peel->queued++] = live[i];
        live[kept] = live[i];
        kept += !(support & PEELED);
    }
    *live_count = kept;
    return least;
}

static bool peel_levels(Peel *peel, uint32_t progress_per_edge, Job *job)
{
    uint32_t live_count = peel->graph->edge_count;
    uint32_t *live = allocate(job, live_count, sizeof *live);
    peel->queue = allocate(job, live_count, sizeof *peel->queue);
    bool ok = live && peel->queue;
    for (uint32_t edge = 0; ok && edge < live_count; edge++)
        live[edge] = edge;
    while (ok && live_count) {
        uint32_t level = start_level(peel, live, &live_count);
        for (uint32_t done = 0; ok && done < peel->queued;) {
            uint32_t batch = MIN(peel->queued - done, POLL_EVERY);
            for (uint32_t end = done + batch; done < end; done++) {
                if (peel->queued == live_count) /* nothing is left to lose a triangle */
                    peel->support[peel->queue[done]] = 0;
                remove_edge(peel, peel->queue[done], level);
            }
            ok = job_advance(job, (uint64_t)batch * progress_per_edge);
        }
    }
    free(live);
    free(peel->queue);
    return ok;
}

uint32_t *truss_by_lists(const Adjacency *graph, const Edge *edges, uint32_t progress_per_edge,
                         Job *job)
{
    Peel peel = {.graph = graph,
                 .edges = edges,
                 .numbers = adjacency_edge_numbers(graph, job),
                 .support = allocate_zeroed(job, graph->edge_count, sizeof(uint32_t))};
    bool ok = peel.numbers && peel.support && count_supports(&peel, job) &&
              peel_levels(&peel, progress_per_edge, job);
    free(peel.numbers);
    if (!ok) {
        free(peel.support);
        return NULL;
    }
    for (uint32_t edge = 0; edge < graph->edge_count; edge++)
        peel.support[edge] &= ~PEELED;
    return peel.support;
}
