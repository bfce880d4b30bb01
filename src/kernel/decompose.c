/* The truss decomposition of a whole graph: on its quotient by twins if that is much less work, and
 * else by lists. */
#include "kernel/stages.h"
#include "kernel/twins.h"

/* A step on the quotient costs about this many on lists, which mark in place of comparing, and
 * search on all threads. */
constexpr int BUNDLE_STEP_COST = 8;

static uint32_t *spread(const Twins *twins, uint32_t *by_bundle, const Adjacency *graph, Job *job)
{
    uint32_t *by_edge = by_bundle ? bundles_spread(twins, by_bundle, graph, job) : nullptr;
    free(by_bundle);
    return by_edge;
}

static uint32_t *decompose_by_twins(const Adjacency *graph, const Twins *twins,
                                    TriangleCounts *counts, Job *job)
{
    uint32_t *supports = spread(twins, bundle_supports(twins, job), graph, job);
    bool ok = supports && note_supports(counts, supports, graph->edge_count, job) &&
              job_advance(job, graph->edge_count);
    free(supports);
    return ok ? spread(twins, bundle_trussness(twins, job), graph, job) : nullptr;
}

uint32_t *truss_and_triangles(const Adjacency *graph, TriangleCounts *counts, Job *job)
{
    Twins twins;
    TriangleWork work;
    uint32_t *trussness = nullptr;
    bool ok = twins_find(graph, &twins, job) && twins_estimate(&twins, &work, job);
    if (ok && BUNDLE_STEP_COST * work.quotient < work.graph)
        trussness = decompose_by_twins(graph, &twins, counts, job);
    twins_free(&twins);
    return trussness || job_stopped(job) ? trussness
                                         : truss_by_lists_in_parallel(graph, counts, job);
}

uint32_t *truss_decompose(const Adjacency *graph, Job *job)
{
    return truss_and_triangles(graph, &(TriangleCounts){}, job);
}
