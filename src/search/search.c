#include "search/search.h"

#include "base/memory.h"
#include "ego/ego.h"
#include "search/methods.h"

#include <string.h>

const char *const METHOD_NAMES[] = {"baseline", "bound", "tsd", "hybrid", "gct", nullptr};

static bool stores_rankings(Method method)
{
    return method == METHOD_HYBRID || method == METHOD_GCT;
}

static bool uses_supernodes(const Searcher *searcher)
{
    return searcher->method == METHOD_GCT && searcher->model == MODEL_TRUSS;
}

bool method_check(Method method, Model model, Job *job)
{
    return model == MODEL_TRUSS || stores_rankings(method) ||
           job_fail(job, ERROR_USAGE,
                    "the %s method is only for the truss model; for %s, use gct or hybrid",
                    METHOD_NAMES[method], MODEL_NAMES[model]);
}

bool searcher_init(Searcher *searcher, Method method, Model model, const Adjacency *graph,
                   Index *index, Job *job)
{
    *searcher = (Searcher){.method = method, .model = model, .graph = graph, .index = index};
    if (!method_check(method, model, job))
        return false;
    double start = clock_seconds();
    if (method == METHOD_TSD) {
        if (!tsd_build(&searcher->tsd, graph, job))
            return false;
        searcher->index_bytes = tsd_size(&searcher->tsd);
    } else if (stores_rankings(method)) {
        IndexParts parts = INDEX_RANKINGS(model) | (uses_supernodes(searcher) ? INDEX_FORESTS : 0);
        if (!index_build(index, graph, parts, job))
            return false;
        searcher->index_bytes = index_size(index, parts);
    }
    searcher->build_seconds = method_has_index(method) ? clock_seconds() - start : 0;
    return true;
}

void searcher_free(Searcher *searcher)
{
    tsd_free(&searcher->tsd);
}

static bool score_from_tsd(const void *tsd, [[maybe_unused]] int worker, Vertex v, uint32_t k,
                           uint32_t *score, Job *job)
{
    WeightedEgo forest = tsd_forest(tsd, v);
    return weighted_score(&forest, k, score, nullptr, job);
}

static bool search_tsd(const Tsd *tsd, uint32_t k, uint32_t r, Answer *answer, Job *job)
{
    uint32_t size = tsd->graph->vertex_count;
    uint32_t *bounds = allocate(job, size, sizeof *bounds);
    if (!bounds)
        return false;
    for (Vertex v = 0; v < size; v++)
        bounds[v] = tsd_bound(tsd, v, k);
    BoundedScores vertices = {size, bounds, score_from_tsd, tsd};
    bool ok = search_with_early_stop(&vertices, k, r, answer, job);
    answer->max_k = answer->top.count ? 0 : tsd_max_k(tsd);
    free(bounds);
    return ok;
}

static bool find_rows(const Searcher *searcher, uint32_t k, uint32_t r, Answer *answer, Job *job)
{
    switch (searcher->method) {
    case METHOD_BASELINE:
        return search_baseline(searcher->graph, k, r, answer, job);
    case METHOD_BOUND:
        return search_bound(searcher->graph, k, r, answer, job);
    case METHOD_TSD:
        return search_tsd(&searcher->tsd, k, r, answer, job);
    default:
        answer->max_k = index_max_k(searcher->index, searcher->model);
        return index_top(searcher->index, searcher->model, k, r, &answer->top, job);
    }
}

static bool contexts_from_supernodes(const Searcher *searcher, Vertex v, uint32_t k,
                                     Groups *contexts, Job *job)
{
    Forest forest = {};
    bool ok = index_forest(searcher->index, searcher->graph, v, &forest, job) &&
              forest_contexts(&forest, k, contexts, job);
    forest_free(&forest);
    return ok;
}

static bool contexts_from_tsd(const Searcher *searcher, Vertex v, uint32_t k, Groups *contexts,
                              Job *job)
{
    WeightedEgo forest = tsd_forest(&searcher->tsd, v);
    uint32_t score = 0;
    return weighted_score(&forest, k, &score, contexts, job);
}

static bool extract_k_truss(const Adjacency *graph, Vertex v, uint32_t k, WeightedEgo *ego,
                            Job *job)
{
    Adjacency network;
    if (!ego_extract(graph, v, &network, job))
        return false;
    *ego = (WeightedEgo){network.vertex_count, network.edge_count, adjacency_edges(&network, job),
                         nullptr};
    adjacency_free(&network);
    return ego->ties && keep_k_truss(ego->member_count, ego->ties, &ego->tie_count, k, job);
}

/* Algorithm 2. */
static bool contexts_online(const Searcher *searcher, Vertex v, uint32_t k, Groups *contexts,
                            Job *job)
{
    WeightedEgo ego = {};
    uint32_t score = 0;
    bool ok = searcher->method == METHOD_BASELINE
                  ? weighted_extract(searcher->graph, v, &ego, job)
                  : extract_k_truss(searcher->graph, v, k, &ego, job);
    ok = ok && weighted_score(&ego, k, &score, contexts, job);
    weighted_free(&ego);
    return ok;
}

static bool contexts_of_other_model(const Searcher *searcher, Vertex v, uint32_t k,
                                    Groups *contexts, Job *job)
{
    Ego ego;
    bool ok = ego_analyse(searcher->graph, v, &ego, job) &&
              ego_contexts(&ego, searcher->model, k, contexts, job);
    ego_free(&ego);
    return ok;
}

typedef struct {
    const Searcher *searcher;
    uint32_t k;
    const Answer *answer;
} Rows;

static bool find_row_contexts(void *context, [[maybe_unused]] int worker, uint32_t row, Job *job)
{
    const Rows *rows = context;
    const Searcher *searcher = rows->searcher;
    Vertex v = rows->answer->top.rows[row].vertex;
    Groups *contexts = &rows->answer->contexts[row];
    if (searcher->model != MODEL_TRUSS)
        return contexts_of_other_model(searcher, v, rows->k, contexts, job);
    if (uses_supernodes(searcher))
        return contexts_from_supernodes(searcher, v, rows->k, contexts, job);
    if (searcher->method == METHOD_TSD)
        return contexts_from_tsd(searcher, v, rows->k, contexts, job);
    return contexts_online(searcher, v, rows->k, contexts, job);
}

bool search_contexts(const Searcher *searcher, uint32_t k, Answer *answer, Job *job)
{
    answer->contexts = allocate_zeroed(job, answer->top.count, sizeof *answer->contexts);
    job_phase(job, "Finding contexts", answer->top.count);
    Rows rows = {searcher, k, answer};
    return each_in_parallel(answer->top.count, find_row_contexts, &rows, job);
}

bool search_top(const Searcher *searcher, uint32_t k, uint32_t r, bool with_contexts,
                Answer *answer, Job *job)
{
    *answer = (Answer){};
    double start = clock_seconds();
    if (!find_rows(searcher, k, r, answer, job) ||
        (with_contexts && !search_contexts(searcher, k, answer, job))) {
        answer_free(answer);
        return false;
    }
    answer->seconds = clock_seconds() - start;
    return true;
}

bool answers_agree(const Answer *a, const Answer *b)
{
    if (a->top.count != b->top.count || a->top.more_tied != b->top.more_tied ||
        (a->top.count == 0 && a->max_k != b->max_k))
        return false;
    for (uint32_t row = 0; row < a->top.count; row++)
        if (memcmp(&a->top.rows[row], &b->top.rows[row], sizeof(Ranked)) != 0 ||
            (a->contexts && b->contexts && !groups_equal(&a->contexts[row], &b->contexts[row])))
            return false;
    return true;
}

void answer_free(Answer *answer)
{
    for (uint32_t row = 0; answer->contexts && row < answer->top.count; row++)
        groups_free(&answer->contexts[row]);
    free(answer->contexts);
    free(answer->top.rows);
    *answer = (Answer){};
}
