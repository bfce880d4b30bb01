#include "statistics/statistics.h"

#include "base/memory.h"
#include "base/sort.h"
#include "kernel/stages.h"

/* How often each value occurs, from 0 to the largest. */
static uint32_t *histogram(const uint32_t *values, uint32_t count, uint32_t *largest, Job *job)
{
    *largest = largest_of(values, count);
    uint32_t *counts = allocate_zeroed(job, *largest + 1UL, sizeof *counts);
    for (uint32_t i = 0; counts && i < count; i++)
        counts[values[i]]++;
    return counts;
}

static bool measure_degrees(const Adjacency *graph, Statistics *statistics, Job *job)
{
    uint32_t *degrees = allocate(job, graph->vertex_count, sizeof *degrees);
    if (!degrees)
        return false;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        degrees[v] = degree_of(graph, v);
    statistics->vertices_by_degree =
        histogram(degrees, graph->vertex_count, &statistics->max_degree, job);
    free(degrees);
    return statistics->vertices_by_degree;
}

/* By vertex, the largest trussness of its edges. */
static uint32_t *strongest_edges(const Adjacency *graph, const uint32_t *by_edge, Job *job)
{
    uint32_t *by_vertex = allocate_zeroed(job, graph->vertex_count, sizeof *by_vertex);
    for (Vertex u = 0; by_vertex && u < graph->vertex_count; u++) {
        const Vertex *list = neighbours_of(graph, u);
        uint32_t degree = degree_of(graph, u), strongest = by_vertex[u];
        for (uint32_t i = lower_bound(list, degree, u); i < degree; i++) {
            uint32_t trussness = *by_edge++;
            strongest = MAX(strongest, trussness);
            by_vertex[list[i]] = MAX(by_vertex[list[i]], trussness);
        }
        by_vertex[u] = strongest;
    }
    return by_vertex;
}

static bool measure_trussness(const Adjacency *graph, Statistics *statistics, Job *job)
{
    job_phase(job, "Decomposing the graph", graph->edge_count);
    TriangleCounts counts = {};
    uint32_t *by_edge = truss_and_triangles(graph, &counts, job);
    statistics->triangles = counts.triangles;
    uint32_t *by_vertex = by_edge ? strongest_edges(graph, by_edge, job) : nullptr;
    if (by_vertex) {
        uint32_t *largest = &statistics->max_trussness;
        statistics->edges_by_trussness = histogram(by_edge, graph->edge_count, largest, job);
        statistics->vertices_by_trussness = histogram(by_vertex, graph->vertex_count, largest, job);
    }
    free(by_vertex);
    free(by_edge);
    return statistics->edges_by_trussness && statistics->vertices_by_trussness;
}

bool statistics_compute(const Adjacency *graph, Statistics *statistics, Job *job)
{
    *statistics = (Statistics){.vertices = graph->vertex_count, .edges = graph->edge_count};
    if (measure_degrees(graph, statistics, job) && measure_trussness(graph, statistics, job))
        return true;
    statistics_free(statistics);
    return false;
}

void statistics_leave_out(Statistics *statistics, uint32_t absent)
{
    statistics->vertices -= absent;
    statistics->vertices_by_degree[0] -= absent;
    statistics->vertices_by_trussness[0] -= absent;
}

void statistics_free(Statistics *statistics)
{
    free(statistics->vertices_by_degree);
    free(statistics->edges_by_trussness);
    free(statistics->vertices_by_trussness);
    *statistics = (Statistics){};
}

Sparsification statistics_sparsification(const Statistics *statistics, uint32_t k)
{
    Sparsification removed = {};
    for (uint32_t trussness = 0; trussness <= MIN(k, statistics->max_trussness); trussness++) {
        removed.edges += statistics->edges_by_trussness[trussness];
        removed.vertices += statistics->vertices_by_trussness[trussness];
    }
    removed.edge_share = (double)removed.edges / MAX(statistics->edges, 1);
    removed.vertex_share = (double)removed.vertices / MAX(statistics->vertices, 1);
    return removed;
}
