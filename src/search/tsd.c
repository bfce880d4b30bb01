#include "search/tsd.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

#include <string.h>

enum { EGOS_PER_TURN = 8 }; /* few, because one ego can cost as much as thousands of others */

typedef struct {
    Tsd *tsd;
    Job *job;
} Build;

/* Algorithm 5, lines 4 to 10, is Kruskal's algorithm. Threads cannot know where a forest will end
 * up, but it has fewer ties than v has neighbours. So it is written at graph->first[v], with its
 * size in first[v + 1], until close_gaps moves the forests together. */
static void keep_forest(Tsd *tsd, Vertex v, const WeightedEgo *ego, Job *job)
{
    uint32_t *heaviest_first = order_by_falling(ego->weights, ego->tie_count, job);
    uint32_t *parent = allocate(job, ego->member_count, sizeof *parent);
    if (heaviest_first && parent) {
        sets_reset(parent, ego->member_count);
        for (uint32_t i = 0; i < ego->tie_count; i++) {
            Edge tie = ego->ties[heaviest_first[i]];
            if (sets_join(parent, tie.u, tie.w)) {
                uint32_t at = tsd->graph->first[v] + tsd->first[v + 1]++;
                tsd->ties[at] = tie;
                tsd->weights[at] = ego->weights[heaviest_first[i]];
            }
        }
    }
    free(parent);
    free(heaviest_first);
}

static void build_range(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Build *build = context;
    for (Vertex v = (Vertex)begin; v < end; v++) {
        WeightedEgo ego;
        if (weighted_extract(build->tsd->graph, v, &ego, build->job))
            keep_forest(build->tsd, v, &ego, build->job);
        weighted_free(&ego);
        if (!job_advance(build->job, degree_of(build->tsd->graph, v)))
            return;
    }
}

static void close_gaps(Tsd *tsd)
{
    for (Vertex v = 0; v < tsd->graph->vertex_count; v++) {
        size_t count = tsd->first[v + 1];
        uint32_t from = tsd->graph->first[v];
        memmove(tsd->ties + tsd->first[v], tsd->ties + from, count * sizeof *tsd->ties);
        memmove(tsd->weights + tsd->first[v], tsd->weights + from, count * sizeof *tsd->weights);
        tsd->first[v + 1] += tsd->first[v];
    }
}

bool tsd_build(Tsd *tsd, const Adjacency *graph, Job *job)
{
    size_t room = 2UL * graph->edge_count;
    *tsd = (Tsd){.graph = graph,
                 .first = allocate_zeroed(job, graph->vertex_count + 1UL, sizeof *tsd->first),
                 .ties = allocate(job, room, sizeof *tsd->ties),
                 .weights = allocate(job, room, sizeof *tsd->weights)};
    job_phase(job, "Building the TSD index", room);
    if (!parallel_for(job, graph->vertex_count, EGOS_PER_TURN, build_range, &(Build){tsd, job})) {
        tsd_free(tsd);
        return false;
    }
    close_gaps(tsd);
    return true;
}

void tsd_free(Tsd *tsd)
{
    free(tsd->first);
    free(tsd->ties);
    free(tsd->weights);
    *tsd = (Tsd){};
}

uint64_t tsd_size(const Tsd *tsd)
{
    uint64_t vertices = tsd->graph->vertex_count;
    return (vertices + 1) * sizeof *tsd->first +
           (uint64_t)tsd->first[vertices] * (sizeof *tsd->ties + sizeof *tsd->weights);
}

WeightedEgo tsd_forest(const Tsd *tsd, Vertex v)
{
    uint32_t first = tsd->first[v];
    return (WeightedEgo){degree_of(tsd->graph, v), tsd->first[v + 1] - first, tsd->ties + first,
                         tsd->weights + first};
}

uint32_t tsd_bound(const Tsd *tsd, Vertex v, uint32_t k)
{
    uint32_t strong_end = tsd->first[v];
    for (uint32_t weak = tsd->first[v + 1]; strong_end < weak;) {
        uint32_t middle = strong_end + (weak - strong_end) / 2;
        if (tsd->weights[middle] >= k)
            strong_end = middle + 1;
        else
            weak = middle;
    }
    return (strong_end - tsd->first[v]) / (k - 1);
}

uint32_t tsd_max_k(const Tsd *tsd)
{
    return largest_of(tsd->weights, tsd->first[tsd->graph->vertex_count]);
}
