/* Chooses between the two ways to peel: bitmaps are faster, but quadratic in the vertices. */
#include "kernel/stages.h"

#include "base/memory.h"

static bool suits_bitmaps(uint64_t vertex_count, uint64_t edge_count)
{
    uint64_t pairs = vertex_count * vertex_count;
    return vertex_count <= MAX_BITMAP_VERTICES &&
           (pairs <= 256 * edge_count || (vertex_count <= 4096 && pairs <= 2048 * edge_count));
}

static bool peel_by_lists(Workspace *space)
{
    Adjacency graph;
    if (!adjacency_from_edges(&graph, space->vertex_count, space->edges, space->edge_count,
                              space->job))
        return false;
    free(space->edges);
    space->edges = adjacency_edges(&graph, space->job);
    space->edge_capacity = space->edges ? graph.edge_count : 0;
    uint32_t *trussness = space->edges ? truss_by_lists(&graph, space->edges, 0, space->job) : NULL;
    adjacency_free(&graph);
    bool ok = trussness && workspace_sort_levels(space, trussness);
    free(trussness);
    return ok;
}

bool truss_peel(Workspace *space)
{
    if (workspace_level_clique(space, space->vertex_count))
        return true;
    return suits_bitmaps(space->vertex_count, space->edge_count) ? truss_by_bitmaps(space)
                                                                 : peel_by_lists(space);
}

static uint32_t *decompose_in_workspace(const Adjacency *graph, Job *job)
{
    Workspace space = {.job = job};
    uint32_t *numbers = adjacency_edge_numbers(graph, job);
    uint32_t *trussness = NULL;
    if (numbers && workspace_load(&space, graph) && truss_peel(&space) &&
        job_advance(job, graph->edge_count))
        trussness = workspace_edge_values(&space, graph, numbers);
    free(numbers);
    workspace_free(&space);
    return trussness;
}

uint32_t *truss_decompose(const Adjacency *graph, Job *job)
{
    if (suits_bitmaps(graph->vertex_count, graph->edge_count))
        return decompose_in_workspace(graph, job);
    Edge *edges = adjacency_edges(graph, job);
    uint32_t *trussness = edges ? truss_by_lists(graph, edges, 1, job) : NULL;
    free(edges);
    return trussness;
}
