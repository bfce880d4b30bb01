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

static bool measure_triangles(const Adjacency *graph, Statistics *statistics, Job *job)
{
    Adjacency upward;
    uint32_t *triangles = point_upward(graph, &upward, job) ? count_triangles(&upward, job) : NULL;
    adjacency_free(&upward);
    if (!triangles)
        return false;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        statistics->triangles += triangles[v];
    statistics->triangles /= 3;
    free(triangles);
    return true;
}

static bool measure_trussness(const Adjacency *graph, Statistics *statistics, Job *job)
{
    job_phase(job, "Decomposing the graph", graph->edge_count);
    uint32_t *by_edge = truss_decompose(graph, job);
    Edge *edges = by_edge ? adjacency_edges(graph, job) : NULL;
    uint32_t *by_vertex = allocate_zeroed(job, graph->vertex_count, sizeof *by_vertex);
    if (edges && by_vertex) {
        for (uint32_t e = 0; e < graph->edge_count; e++) {
            by_vertex[edges[e].u] = MAX(by_vertex[edges[e].u], by_edge[e]);
            by_vertex[edges[e].w] = MAX(by_vertex[edges[e].w], by_edge[e]);
        }
        uint32_t *largest = &statistics->max_trussness;
        statistics->edges_by_trussness = histogram(by_edge, graph->edge_count, largest, job);
        statistics->vertices_by_trussness = histogram(by_vertex, graph->vertex_count, largest, job);
    }
    free(by_vertex);
    free(edges);
    free(by_edge);
    return statistics->edges_by_trussness && statistics->vertices_by_trussness;
}

bool statistics_compute(const Adjacency *graph, Statistics *statistics, Job *job)
{
    *statistics = (Statistics){.vertices = graph->vertex_count, .edges = graph->edge_count};
    if (measure_degrees(graph, statistics, job) && measure_triangles(graph, statistics, job) &&
        measure_trussness(graph, statistics, job))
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
    *statistics = (Statistics){0};
}

Sparsification statistics_sparsification(const Statistics *statistics, uint32_t k)
{
    Sparsification removed = {0};
    for (uint32_t trussness = 0; trussness <= MIN(k, statistics->max_trussness); trussness++) {
        removed.edges += statistics->edges_by_trussness[trussness];
        removed.vertices += statistics->vertices_by_trussness[trussness];
    }
    removed.edge_share = (double)removed.edges / MAX(statistics->edges, 1);
    removed.vertex_share = (double)removed.vertices / MAX(statistics->vertices, 1);
    return removed;
}
