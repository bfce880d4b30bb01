#include "graph/adjacency.h"

#include "base/memory.h"
#include "base/parallel.h"

enum { VERTICES_PER_TURN = 2048 };

typedef struct {
    Adjacency graph;
    Adjacency *upward;
} Pointing;

static void count_upward(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Pointing work = *(const Pointing *)context;
    for (Vertex u = (Vertex)begin; u < end; u++) {
        uint32_t count = 0;
        for (uint32_t i = work.graph.first[u]; i < work.graph.first[u + 1]; i++)
            count += has_lower_degree(&work.graph, u, work.graph.neighbours[i]);
        work.upward->first[u + 1] = count;
    }
}

static void list_upward(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Pointing work = *(const Pointing *)context;
    const Adjacency upward = *work.upward;
    for (Vertex u = (Vertex)begin; u < end; u++) {
        const Vertex *w = neighbours_of(&work.graph, u);
        for (uint32_t at = upward.first[u], stop = upward.first[u + 1]; at < stop; w++) {
            upward.neighbours[at] = *w;
            at += has_lower_degree(&work.graph, u, *w);
        }
    }
}

bool point_upward(const Adjacency *graph, Adjacency *upward, Job *job)
{
    uint32_t count = graph->vertex_count;
    *upward = (Adjacency){
        count, graph->edge_count, allocate_zeroed(job, (size_t)count + 1, sizeof *upward->first),
        /* with a margin for prefetching */
        allocate(job, (size_t)graph->edge_count + CACHE_LINE, sizeof(Vertex)), NULL};
    Pointing work = {*graph, upward};
    if (!upward->first || !upward->neighbours ||
        !parallel_for(job, count, VERTICES_PER_TURN, count_upward, &work))
        return false;
    for (Vertex v = 0; v < count; v++)
        upward->first[v + 1] += upward->first[v];
    return parallel_for(job, count, VERTICES_PER_TURN, list_upward, &work);
}
