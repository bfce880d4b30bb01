/* Two passes, both on all threads. The first compares the ends of every edge, which is a cache miss
 * each, and notes the answers. Once each turn's total is known, the second only copies. */
#include "graph/adjacency.h"

#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>

enum {
    VERTICES_PER_TURN = 2048, /* enough to hide the cost of a turn, if most have no edges */
    LOOK_AHEAD = 32,          /* neighbours whose degrees are on their way from memory */
};

typedef struct {
    const Adjacency *graph;
    Adjacency *upward;
    uint8_t *is_upward;   /* for each entry of graph->neighbours */
    uint32_t *turn_first; /* where each turn's lists begin in upward->neighbours */
} Pointing;

/* Leaves in upward->first the positions within this turn. */
static void compare_ends(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Pointing *work = context;
    /* This copy tells the compiler that the lists have not been edited. */
    const Adjacency graph = {.first = work->graph->first};
    const Vertex *neighbours = work->graph->neighbours;
    uint8_t *is_upward = work->is_upward;
    uint32_t *upward_first = work->upward->first;
    uint32_t count = 0, i = graph.first[begin], last = graph.first[end] - 1;
    for (Vertex u = (Vertex)begin; u < end; u++) {
        upward_first[u] = count;
        for (uint32_t stop = graph.first[u + 1]; i < stop; i++) {
            __builtin_prefetch(graph.first + neighbours[MIN(i + LOOK_AHEAD, last)]);
            count += is_upward[i] = has_lower_degree(&graph, u, neighbours[i]);
        }
    }
    work->turn_first[begin / VERTICES_PER_TURN + 1] = count;
}

static void copy_upward(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Pointing *work = context;
    const Adjacency upward = *work->upward;
    const uint32_t *turn = work->turn_first + begin / VERTICES_PER_TURN;
    uint32_t at = turn[0], stop = turn[1];
    for (size_t u = begin; u < end; u++)
        upward.first[u] += at;
    for (size_t i = work->graph->first[begin]; at < stop; at += work->is_upward[i++])
        upward.neighbours[at] = work->graph->neighbours[i];
}

bool point_upward(const Adjacency *graph, Adjacency *upward, Job *job)
{
    uint32_t count = graph->vertex_count;
    size_t turns = (count + VERTICES_PER_TURN - 1UL) / VERTICES_PER_TURN;
    *upward =
        (Adjacency){count, graph->edge_count, allocate(job, count + 1UL, sizeof *upward->first),
                    /* with a margin, into which the sweep reads ahead */
                    allocate(job, (size_t)graph->edge_count + CACHE_LINE, sizeof(Vertex)), nullptr};
    Pointing work = {graph, upward, allocate(job, graph->edge_count, 2),
                     allocate_zeroed(job, turns + 1, sizeof(uint32_t))};
    bool ok = upward->first && upward->neighbours && work.is_upward && work.turn_first &&
              parallel_for(job, count, VERTICES_PER_TURN, compare_ends, &work);
    if (ok) {
        for (size_t turn = 0; turn < turns; turn++)
            work.turn_first[turn + 1] += work.turn_first[turn];
        upward->first[count] = graph->edge_count;
        memset(upward->neighbours + graph->edge_count, 0, CACHE_LINE * sizeof(Vertex));
        ok = parallel_for(job, count, VERTICES_PER_TURN, copy_upward, &work);
    }
    free(work.is_upward);
    free(work.turn_first);
    return ok;
}
