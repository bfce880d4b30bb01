#include "support/unit.h"

#include "search/methods.h"
#include "search/search.h"
#include "search/weighted.h"
#include "statistics/statistics.h"
#include "support/reference.h"

enum { MOST_VERTICES = 28, GRAPHS = 40, PAST_ANY_K = MOST_VERTICES + 1 };

static uint32_t reference_scores(const Adjacency *graph, Model model, uint32_t k, uint32_t *scores)
{
    uint32_t scoring = 0;
    for (Vertex v = 0; v < graph->vertex_count; v++) {
        scores[v] = reference_contexts(graph, v, model, k, nullptr);
        scoring += scores[v] > 0;
    }
    return scoring;
}

static uint32_t count_at_least(const uint32_t *values, uint32_t count, uint32_t least)
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < count; i++)
        found += values[i] >= least;
    return found;
}

/* The place of v by falling value and then by number, from 0. */
static uint32_t place_of(const uint32_t *values, uint32_t count, Vertex v)
{
    return count_at_least(values, v, values[v]) +
           count_at_least(values + v, count - v, values[v] + 1);
}

static void assert_answer(const Adjacency *graph, Model model, uint32_t k, uint32_t r,
                          const Answer *answer)
{
    uint32_t size = graph->vertex_count;
    uint32_t scores[MOST_VERTICES] = {};
    uint32_t scoring = reference_scores(graph, model, k, scores);
    assert_int_equal(answer->top.count, MIN(r, scoring));
    uint32_t down_to_last = 0;
    for (uint32_t i = 0; i < answer->top.count; i++) {
        Ranked row = answer->top.rows[i];
        assert_int_equal(row.score, scores[row.vertex]);
        assert_int_equal(place_of(scores, size, row.vertex), i);
        assert_int_equal(row.rank, 1 + count_at_least(scores, size, row.score + 1));
        assert_contexts(graph, row.vertex, model, k, &answer->contexts[i]);
        down_to_last = count_at_least(scores, size, row.score);
    }
    assert_int_equal(answer->top.more_tied, down_to_last - answer->top.count);
    if (scoring)
        return;
    assert_true(answer->max_k == 0 || reference_scores(graph, model, answer->max_k, scores));
    assert_false(
        reference_scores(graph, model, MAX(answer->max_k + 1, model_least_k(model)), scores));
}

static Answer ask(const Adjacency *graph, Method method, Model model, uint32_t k, uint32_t r,
                  int threads)
{
    Job job;
    job_init(&job, threads);
    Index index = {};
    Searcher searcher;
    Answer answer;
    assert_done(&job, searcher_init(&searcher, method, model, graph, &index, &job));
    assert_done(&job, search_top(&searcher, k, r, true, &answer, &job));
    assert_int_equal(index_has(&index, INDEX_RANKINGS(model)), method >= METHOD_HYBRID);
    searcher_free(&searcher);
    index_free(&index);
    return answer;
}

static void assert_methods_right(const Adjacency *graph, Model model, uint32_t k, uint32_t r,
                                 int threads)
{
    Answer standard = ask(graph, METHOD_GCT, model, k, r, threads);
    assert_answer(graph, model, k, r, &standard);
    Method first = model == MODEL_TRUSS ? METHOD_BASELINE : METHOD_HYBRID;
    for (Method method = first; method < METHOD_GCT; method++) {
        Answer answer = ask(graph, method, model, k, r, threads);
        assert_true(answers_agree(&answer, &standard));
        answer_free(&answer);
    }
    answer_free(&standard);
}

static void every_method_and_model_matches_the_definitions(void **)
{
    const uint32_t r_values[] = {1, 3, 7, 1000};
    for (uint32_t seed = 0; seed < GRAPHS; seed++) {
        Graph graph = random_graph(seed, MOST_VERTICES);
        for (Model model = MODEL_TRUSS; model < MODEL_COUNT; model++) {
            for (uint32_t k = model_least_k(model); k <= 5; k++)
                assert_methods_right(&graph.adjacency, model, k,
                                     r_values[(seed + k) % COUNT_OF(r_values)], seed % 7 ? 1 : 2);
            assert_methods_right(&graph.adjacency, model, PAST_ANY_K, 1, 1);
        }
        graph_free(&graph);
    }
}

static void answers_that_differ_do_not_agree(void **)
{
    Graph graph = running_example();
    Answer at_2 = ask(&graph.adjacency, METHOD_GCT, MODEL_TRUSS, 2, 1, 1);
    Answer at_4 = ask(&graph.adjacency, METHOD_GCT, MODEL_TRUSS, 4, 1, 1);
    assert_false(answers_agree(&at_2, &at_4));
    at_2.top.rows[0] = at_4.top.rows[0];
    at_2.top.more_tied = at_4.top.more_tied;
    assert_false(answers_agree(&at_2, &at_4));
    answer_free(&at_2);
    answer_free(&at_4);
    graph_free(&graph);
}

/* Three parts of five: trussness 7 in the graph, yet no triangle in any ego-network. */
static void an_empty_ranking_finds_its_k_far_below_the_graphs_trussness(void **)
{
    Edge edges[75];
    size_t count = 0;
    for (Vertex u = 0; u < 15; u++)
        for (Vertex w = 0; w < u; w++)
            if (u % 3 != w % 3)
                edges[count++] = (Edge){u, w};
    Job job;
    job_init(&job, 1);
    Adjacency graph;
    assert_done(&job, adjacency_from_edges(&graph, 15, edges, count, &job));
    Answer answer = ask(&graph, METHOD_BOUND, MODEL_TRUSS, 9, 1, 1);
    assert_int_equal(answer.max_k, 2);
    answer_free(&answer);
    adjacency_free(&graph);
}

/* Lemma 2, after sparsification. */
static void reference_bounds(const Adjacency *graph, uint32_t k, uint32_t *bounds)
{
    size_t size = graph->vertex_count;
    uint32_t *trussness = reference_trussness(graph);
    for (size_t v = 0; v < size; v++) {
        const uint32_t *row = trussness + v * size;
        uint32_t ties = 0;
        for (size_t u = 0; u < size; u++)
            for (size_t w = 0; w < u; w++)
                ties += row[u] > k && row[w] > k && trussness[u * size + w] > k;
        bounds[v] = MIN(count_at_least(row, (uint32_t)size, k + 1) / k, 2 * ties / (k * (k - 1)));
    }
    free(trussness);
}

/* A vertex is scored unless r before it have scores that reach its bound; for the ties, unless r
 * exceed it. */
static void assert_search_space(const Adjacency *graph, uint32_t k, uint32_t r, int threads)
{
    uint32_t size = graph->vertex_count;
    uint32_t bounds[MOST_VERTICES] = {};
    uint32_t scores[MOST_VERTICES] = {};
    uint32_t in_order[MOST_VERTICES] = {};
    reference_bounds(graph, k, bounds);
    reference_scores(graph, MODEL_TRUSS, k, scores);
    for (Vertex v = 0; v < size; v++)
        in_order[place_of(bounds, size, v)] = scores[v];
    uint32_t by_paper = 0;
    uint32_t in_all = 0;
    for (Vertex v = 0; v < size; v++) {
        assert_true(scores[v] <= bounds[v]);
        by_paper += bounds[v] && count_at_least(in_order, place_of(bounds, size, v), bounds[v]) < r;
        in_all += bounds[v] && count_at_least(scores, size, bounds[v] + 1) < r;
    }
    Answer answer = ask(graph, METHOD_BOUND, MODEL_TRUSS, k, r, threads);
    assert_int_equal(answer.search_space, by_paper);
    assert_int_equal(answer.tie_work, in_all - by_paper);
    answer_free(&answer);
}

static void bound_reports_the_sequential_search_space_on_any_thread_count(void **)
{
    for (uint32_t seed = 0; seed < GRAPHS; seed++) {
        Graph graph = random_graph(seed, MOST_VERTICES);
        for (uint32_t k = 2; k <= 4; k++)
            assert_search_space(&graph.adjacency, k, 1 + seed % 6, k == 3 ? 3 : 1);
        graph_free(&graph);
    }
}

static void the_running_example_needs_17_scores_or_1(void **)
{
    const uint32_t spaces[METHOD_COUNT] = {17, 1, 1, 0, 0};
    Graph graph = running_example();
    for (Method method = METHOD_BASELINE; method < METHOD_COUNT; method++) {
        Answer answer = ask(&graph.adjacency, method, MODEL_TRUSS, 4, 1, 1);
        assert_string_equal(graph_id(&graph, answer.top.rows[0].vertex), "v");
        assert_int_equal(answer.top.rows[0].score, 3);
        assert_int_equal(answer.search_space, spaces[method]);
        answer_free(&answer);
    }
    graph_free(&graph);
}

static void the_tsd_of_v_is_two_trees_with_one_weak_tie(void **)
{
    Job job;
    job_init(&job, 1);
    Graph graph = running_example();
    Vertex v = graph_find_id(&graph, "v");
    Tsd tsd;
    assert_done(&job, tsd_build(&tsd, &graph.adjacency, &job));
    WeightedEgo forest = tsd_forest(&tsd, v);
    assert_int_equal(forest.tie_count, 12);
    for (uint32_t i = 0; i < forest.tie_count; i++)
        assert_int_equal(forest.weights[i], i < 11 ? 4 : 3);
    const uint32_t bounds[] = {[2] = 12, 6, 3, 0};
    for (uint32_t k = 2; k < COUNT_OF(bounds); k++)
        assert_int_equal(tsd_bound(&tsd, v, k), bounds[k]);
    tsd_free(&tsd);
    graph_free(&graph);
}

static void assert_plain_trussness(const Adjacency *graph, const uint32_t *wanted, Job *job)
{
    Edge *edges = adjacency_edges(graph, job);
    uint32_t *trussness = plain_truss_decompose(graph, job);
    assert_done(job, edges && trussness);
    for (uint32_t e = 0; e < graph->edge_count; e++)
        assert_int_equal(trussness[e], wanted[edges[e].u * graph->vertex_count + edges[e].w]);
    free(trussness);
    free(edges);
}

static void assert_k_trusses(const Adjacency *graph, const uint32_t *trussness, Job *job)
{
    uint32_t size = graph->vertex_count;
    for (uint32_t k = 2, count = 1; count; k++) {
        count = graph->edge_count;
        Edge *edges = adjacency_edges(graph, job);
        assert_done(job, edges && keep_k_truss(size, edges, &count, k, job));
        assert_int_equal(2 * count, count_at_least(trussness, size * size, k));
        for (uint32_t e = 0; e < count; e++)
            assert_true(trussness[edges[e].u * size + edges[e].w] >= k);
        free(edges);
    }
}

/* A tube of triangles unravels from its open end, ring by ring, against the order of the passes.
 * Only the clique at its other end stays. */
static void a_k_truss_is_found_when_removals_outlast_the_passes(void **)
{
    enum { GIRTH = 5, SIZE = 300 * GIRTH };
    Edge edges[3 * SIZE];
    uint32_t count = 0;
    for (Vertex v = 0; v < SIZE; v++) {
        Vertex beside = v / GIRTH * GIRTH + (v + 1) % GIRTH;
        edges[count++] = (Edge){v, beside};
        edges[count++] = v < GIRTH ? (Edge){v, (v + 2) % GIRTH} : (Edge){v, v - GIRTH};
        if (v >= GIRTH)
            edges[count++] = (Edge){v, beside - GIRTH};
    }
    Job job;
    job_init(&job, 1);
    assert_done(&job, keep_k_truss(SIZE, edges, &count, 4, &job));
    assert_int_equal(count, 10);
    for (uint32_t e = 0; e < count; e++)
        assert_true(edges[e].u < GIRTH && edges[e].w < GIRTH);
}

static void assert_statistics(const Adjacency *graph, const uint32_t *trussness, Job *job)
{
    uint32_t size = graph->vertex_count;
    Statistics statistics;
    assert_done(job, statistics_compute(graph, &statistics, job));
    uint64_t corners = 0;
    for (Vertex v = 0; v < size; v++) {
        assert_true(statistics.vertices_by_degree[degree_of(graph, v)]-- > 0);
        for (uint32_t pair = 0; pair < size * size; pair++)
            corners += trussness[pair] && trussness[v * size + pair / size] &&
                       trussness[v * size + pair % size];
    }
    assert_int_equal(statistics.triangles * 6, corners);
    for (uint32_t k = 1; k <= statistics.max_trussness + 1; k++) {
        uint32_t vertices_kept = 0;
        for (size_t v = 0; v < size; v++)
            vertices_kept += count_at_least(trussness + v * size, size, k + 1) > 0;
        uint32_t edges_kept = count_at_least(trussness, size * size, k + 1) / 2;
        Sparsification removed = statistics_sparsification(&statistics, k);
        assert_int_equal(removed.edges, graph->edge_count - edges_kept);
        assert_int_equal(removed.vertices, size - vertices_kept);
        assert_int_equal(edges_kept > 0, k < statistics.max_trussness);
    }
    statistics_free(&statistics);
}

static void decompositions_and_statistics_match_the_definitions(void **)
{
    for (uint32_t seed = 0; seed < GRAPHS; seed++) {
        Job job;
        job_init(&job, 2);
        Graph graph = random_graph(seed, 60);
        uint32_t *trussness = reference_trussness(&graph.adjacency);
        assert_plain_trussness(&graph.adjacency, trussness, &job);
        assert_k_trusses(&graph.adjacency, trussness, &job);
        assert_statistics(&graph.adjacency, trussness, &job);
        free(trussness);
        graph_free(&graph);
    }
}

static bool cancel_later(void *phases_left, const Progress *)
{
    return --*(int *)phases_left > 0;
}

static void a_search_can_be_cancelled_in_any_phase(void **)
{
    Graph graph = running_example();
    for (Method method = METHOD_BASELINE; method < METHOD_COUNT; method++)
        for (int phases = 1, done = false; !done; phases++) {
            int phases_left = phases;
            Job job;
            job_init(&job, 1);
            job.listener = cancel_later;
            job.listener_context = &phases_left;
            Index index = {};
            Searcher searcher;
            Answer answer = {};
            done = searcher_init(&searcher, method, MODEL_TRUSS, &graph.adjacency, &index, &job) &&
                   search_top(&searcher, 3, 5, true, &answer, &job);
            assert_int_equal(job.error.kind, done ? ERROR_NONE : ERROR_CANCELLED);
            assert_int_equal(answer.top.count, done ? 5 : 0);
            answer_free(&answer);
            searcher_free(&searcher);
            index_free(&index);
        }
    graph_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_and_model_matches_the_definitions),
        cmocka_unit_test(answers_that_differ_do_not_agree),
        cmocka_unit_test(an_empty_ranking_finds_its_k_far_below_the_graphs_trussness),
        cmocka_unit_test(bound_reports_the_sequential_search_space_on_any_thread_count),
        cmocka_unit_test(the_running_example_needs_17_scores_or_1),
        cmocka_unit_test(the_tsd_of_v_is_two_trees_with_one_weak_tie),
        cmocka_unit_test(decompositions_and_statistics_match_the_definitions),
        cmocka_unit_test(a_k_truss_is_found_when_removals_outlast_the_passes),
        cmocka_unit_test(a_search_can_be_cancelled_in_any_phase),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
