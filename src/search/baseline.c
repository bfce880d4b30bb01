/* Algorithm 3: Algorithm 2 on every vertex, in O(arboricity * (edges + triangles)). */
#include "base/memory.h"
#include "base/sort.h"
#include "search/methods.h"

typedef struct {
    const Adjacency *graph;
    uint32_t k;
    uint32_t *scores;
    uint32_t *max_trussness; /* by vertex, in its ego-network */
} Scan;

static bool score_vertex(void *context, [[maybe_unused]] int worker, Vertex v, Job *job)
{
    const Scan *scan = context;
    WeightedEgo ego;
    bool ok = weighted_extract(scan->graph, v, &ego, job) &&
              weighted_score(&ego, scan->k, &scan->scores[v], nullptr, job);
    if (ok)
        scan->max_trussness[v] = largest_of(ego.weights, ego.tie_count);
    weighted_free(&ego);
    return ok;
}

/* The paper's lines 4 to 7 keep the r best as they come. Here all scores are bin-sorted at the end,
 * as its Theorem 1 assumes, which also puts equal scores in the order of their vertices. */
bool search_baseline(const Adjacency *graph, uint32_t k, uint32_t r, Answer *answer, Job *job)
{
    uint32_t size = graph->vertex_count;
    Scan scan = {graph, k, allocate(job, size, sizeof(uint32_t)),
                 allocate(job, size, sizeof(uint32_t))};
    job_phase(job, "Scoring every vertex", size);
    bool ok = each_in_parallel(size, score_vertex, &scan, job) &&
              rank_scores(scan.scores, size, r, &answer->top, job);
    answer->search_space = size;
    if (ok)
        answer->max_k = largest_of(scan.max_trussness, size);
    free(scan.scores);
    free(scan.max_trussness);
    return ok;
}
