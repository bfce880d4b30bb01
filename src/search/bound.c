/* Algorithm 4, lines 1 to 3: sparsification and Lemma 2's bound. It builds no index, and since it
 * has only one k, its decompositions stop there. */
#include "base/memory.h"
#include "search/methods.h"
#include "statistics/statistics.h"

typedef struct {
    Adjacency graph;
    Adjacency upward;
    uint32_t *tie_counts; /* by vertex: m_v */
    uint32_t *marks;      /* a row for each worker; by vertex, 1 more than its member number */
} Sparse;

/* Property 1: a k-truss in an ego-network makes, with the centre, a (k + 1)-truss in the graph.
 * Vertices keep their numbers; those left without edges get a bound of 0 and are never scored. */
static bool sparsify(const Adjacency *graph, uint32_t k, Adjacency *sparse, Job *job)
{
    job_phase(job, "Sparsifying", 0);
    uint32_t count = graph->edge_count;
    Edge *edges = adjacency_edges(graph, job);
    bool ok = edges && keep_k_truss(graph->vertex_count, edges, &count, k + 1, job) &&
              adjacency_from_edges(sparse, graph->vertex_count, edges, count, job);
    free(edges);
    return ok;
}

/* Lemma 2: the smallest context is a clique of k members and k (k - 1) / 2 ties. */
static uint32_t upper_bound(const Sparse *sparse, Vertex v, uint32_t k)
{
    uint64_t by_ties = 2ULL * sparse->tie_counts[v] / ((uint64_t)k * (k - 1));
    return (uint32_t)MIN(degree_of(&sparse->graph, v) / k, by_ties);
}

/* `ties` has room for one more than there are. */
static void extract_ties(const Sparse *sparse, Vertex center, uint32_t *marks, Edge *ties)
{
    const Vertex *members = neighbours_of(&sparse->graph, center);
    uint32_t size = degree_of(&sparse->graph, center);
    for (uint32_t u = 0; u < size; u++)
        marks[members[u]] = u + 1;
    for (uint32_t u = 0; u < size; u++) {
        const Vertex *w = neighbours_of(&sparse->upward, members[u]);
        for (const Vertex *end = w + degree_of(&sparse->upward, members[u]); w < end; w++) {
            uint32_t mark = marks[*w];
            *ties = (Edge){u, mark - 1};
            ties += mark != 0;
        }
    }
    for (uint32_t u = 0; u < size; u++)
        marks[members[u]] = 0;
}

/* Algorithm 2. */
static bool score_online(const void *source, int worker, Vertex v, uint32_t k, uint32_t *score,
                         Job *job)
{
    const Sparse *sparse = source;
    WeightedEgo ego = {.member_count = degree_of(&sparse->graph, v),
                       .tie_count = sparse->tie_counts[v],
                       .ties = allocate(job, sparse->tie_counts[v] + 1UL, sizeof(Edge))};
    if (!ego.ties)
        return false;
    extract_ties(sparse, v, sparse->marks + (size_t)worker * sparse->graph.vertex_count, ego.ties);
    bool ok = keep_k_truss(ego.member_count, ego.ties, &ego.tie_count, k, job) &&
              weighted_score(&ego, k, score, nullptr, job);
    weighted_free(&ego);
    return ok;
}

static bool search_at(const Adjacency *graph, uint32_t k, uint32_t r, Answer *answer, Job *job)
{
    uint32_t size = graph->vertex_count;
    Sparse sparse = {.marks = allocate_zeroed(job, (size_t)job->threads * size, sizeof(uint32_t))};
    uint32_t *bounds = allocate(job, size, sizeof *bounds);
    if (sparse.marks && bounds && sparsify(graph, k, &sparse.graph, job) &&
        point_upward(&sparse.graph, &sparse.upward, job))
        sparse.tie_counts = count_triangles(&sparse.upward, job);
    bool ok = sparse.tie_counts;
    for (Vertex v = 0; ok && v < size; v++)
        bounds[v] = upper_bound(&sparse, v, k);
    BoundedScores vertices = {size, bounds, score_online, &sparse};
    ok = ok && search_with_early_stop(&vertices, k, r, answer, job);
    free(bounds);
    free(sparse.marks);
    free(sparse.tie_counts);
    adjacency_free(&sparse.upward);
    adjacency_free(&sparse.graph);
    return ok;
}

/* The largest k that has results, by bisection below one that has none. A context and its centre
 * take k (k + 1) / 2 edges, so a graph with fewer need not be searched. */
static bool find_max_k(const Adjacency *graph, uint32_t empty_k, uint32_t *max_k, Job *job)
{
    uint32_t scoring_k = 1;
    while (scoring_k + 1 < empty_k) {
        uint32_t k = scoring_k + (empty_k - scoring_k) / 2;
        Answer trial = {};
        bool ok = k * (k + 1ULL) / 2 > graph->edge_count || search_at(graph, k, 1, &trial, job);
        if (trial.top.count)
            scoring_k = k;
        else
            empty_k = k;
        free(trial.top.rows);
        if (!ok)
            return false;
    }
    *max_k = scoring_k > 1 ? scoring_k : 0;
    return true;
}

bool search_bound(const Adjacency *graph, uint32_t k, uint32_t r, Answer *answer, Job *job)
{
    return search_at(graph, k, r, answer, job) &&
           (answer->top.count || find_max_k(graph, k, &answer->max_k, job));
}
