#include "support/unit.h"

#include "base/buffer.h"
#include "base/random.h"
#include "base/words.h"
#include "graph/lookup.h"
#include "source/builder.h"

#include <string.h>

static void assert_id_order(const char *pairs, const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Graph graph = graph_from_pairs(pairs);
    Buffer ids = {};
    for (Vertex v = 0; v < graph.adjacency.vertex_count; v++) {
        assert_done(&job, buffer_printf(&ids, &job, "%s%s", v ? " " : "", graph_id(&graph, v)));
        assert_int_equal(graph_find_id(&graph, graph_id(&graph, v)), v);
    }
    assert_string_equal(buffer_string(&ids), wanted);
    assert_int_equal(graph_find_id(&graph, "8"), NO_VERTEX);
    buffer_free(&ids);
    graph_free(&graph);
}

static void vertices_go_in_the_order_of_their_ids(void **)
{
    assert_id_order("10 9  100 67108863", "9 10 100 67108863");
    assert_id_order("7 007  -2 -10  67108864 0", "-10 -2 0 007 7 67108864");
    assert_id_order("18446744073709551616 18446744073709551615  99999999999999999999999 3",
                    "3 18446744073709551615 18446744073709551616 99999999999999999999999");
    assert_id_order("10 9  é z  Z a", "10 9 Z a z é");
    assert_id_order("same-prefix-b same-prefix-a  same-pre same-prefix",
                    "same-pre same-prefix same-prefix-a same-prefix-b");
}

static int compare_strings(const void *a, const void *b)
{
    return strcmp(a, b);
}

/* From two bytes and few lengths, so that many share their first 8 or 16, or end there. */
static void many_ids_go_in_the_order_that_qsort_gives(void **)
{
    enum { COUNT = 40000, LONGEST = 20 };
    static char ids[COUNT][LONGEST + 1], sorted[COUNT][LONGEST + 1];
    for (int threads = 1; threads <= 2; threads++) {
        Job job;
        job_init(&job, threads);
        Random random = random_stream((uint64_t)threads, 3);
        Builder *builder = builder_new(&(Lens){}, DETAIL_GRAPH, &job);
        memset(ids, 0, sizeof ids);
        Handle ends[2];
        for (size_t i = 0; i < COUNT; i++) {
            for (uint32_t at = 1 + random_below(&random, LONGEST); at--;)
                ids[i][at] = random_below(&random, 4) ? 'a' : '\xe9';
            assert_done(&job, builder_handle(builder, text_of(ids[i]), &ends[i % 2]) &&
                                  (i % 2 == 0 || builder_edge(builder, ends[0], ends[1], 1)));
        }
        Graph graph = graph_from_builder(builder, &job);
        qsort(memcpy(sorted, ids, sizeof ids), COUNT, sizeof *sorted, compare_strings);
        Vertex v = 0;
        for (size_t i = 0; i < COUNT; i++)
            if (!i || strcmp(sorted[i], sorted[i - 1]) != 0)
                assert_string_equal(graph_id(&graph, v++), sorted[i]);
        assert_int_equal(v, graph.adjacency.vertex_count);
        for (size_t i = 0; i < COUNT; i += 2) {
            Vertex u = graph_find_id(&graph, ids[i]), w = graph_find_id(&graph, ids[i + 1]);
            assert_true(u == w || neighbour_position(&graph.adjacency, u, w) != NO_VERTEX);
        }
        graph_free(&graph);
    }
}

static void adjacency_matches_a_matrix(void **)
{
    enum { SIZE = 30, MOST = 400 };
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 100; seed++) {
        Random random = {seed};
        bool tied[SIZE][SIZE] = {{false}};
        Edge records[MOST];
        uint32_t count = random_below(&random, MOST);
        for (uint32_t i = 0; i < count; i++) {
            Edge edge = records[i] =
                (Edge){random_below(&random, SIZE), random_below(&random, SIZE)};
            tied[edge.u][edge.w] = tied[edge.w][edge.u] = edge.u != edge.w;
        }
        Adjacency graph;
        assert_done(&job, adjacency_from_edges(&graph, SIZE, records, count, &job));
        Edge *edges = adjacency_edges(&graph, &job);
        uint32_t *numbers = adjacency_edge_numbers(&graph, &job);
        assert_done(&job, edges && numbers);
        uint32_t at = 0;
        for (Vertex u = 0; u < SIZE; u++) {
            assert_int_equal(graph.first[u], at);
            for (Vertex w = 0; w < SIZE; w++) {
                assert_int_equal(gallop(neighbours_of(&graph, u), degree_of(&graph, u), w),
                                 at - graph.first[u]);
                if (!tied[u][w])
                    continue;
                assert_int_equal(graph.neighbours[at], w);
                assert_int_equal(edges[numbers[at]].u, MIN(u, w));
                assert_int_equal(edges[numbers[at++]].w, MAX(u, w));
            }
        }
        assert_int_equal(2 * graph.edge_count, at);
        free(edges);
        free(numbers);
        adjacency_free(&graph);
    }
}

static void weights_add_up_before_the_filter(void **)
{
    Job job;
    job_init(&job, 1);
    Builder *builder =
        builder_new(&(Lens){.settings[LENS_MIN_WEIGHT] = {"0.8"}}, DETAIL_GRAPH, &job);
    Edge edges[] = {{1, 2}, {2, 1}, {2, 3}, {4, 4}, {5, 6}};
    double weights[] = {0.1, 0.7, 0.79, 1, 0.5};
    Source source = {};
    Graph graph = {};
    BuildCounts counts;
    assert_done(&job, builder_edges(builder, edges, weights, nullptr, 5) &&
                          builder_declare(builder, 6) &&
                          builder_label(builder, 9, (Text){"gone", 4}) &&
                          builder_finish(builder, &source, &counts) &&
                          graph_compact(&source.graph, &graph, &job));
    assert_memory_equal(graph.ids.text, "1\0002\0004\0006", 8);
    assert_int_equal(graph.adjacency.vertex_count, 4);
    assert_int_equal(graph.adjacency.edge_count, 1);
    assert_memory_equal(&counts, (&(BuildCounts){5, 0, 1, 1, 2}), sizeof counts);
    source_free(&source);
    builder_free(builder);
    graph_free(&graph);
}

static void many_repeats_keep_their_totals(void **)
{
    enum { ROUNDS = 400000 };
    Job job;
    job_init(&job, 1);
    Builder *builder =
        builder_new(&(Lens){.settings[LENS_MIN_WEIGHT] = {"800000"}}, DETAIL_GRAPH, &job);
    for (int i = 0; i < ROUNDS; i++)
        assert_done(&job,
                    builder_edges(builder, (Edge[]){{1, 2}, {2, 1}, {2, 3}}, nullptr, nullptr, 3));
    Source source = {};
    BuildCounts counts;
    assert_done(&job, builder_finish(builder, &source, &counts));
    assert_int_equal(source.graph.adjacency.edge_count, 1);
    assert_int_equal(counts.light_edges, 1);
    assert_int_equal(counts.repeats, 3 * ROUNDS - 2);
    builder_free(builder);
    source_free(&source);
}

static Graph cities(Job *job)
{
    const char *labels[] = {"Zürich", "Springfield", "Springfield", "Łódź", "PARIS", "Paris", "6"};
    Builder *builder = builder_new(&(Lens){}, DETAIL_GRAPH, job);
    for (Handle v = 0; v < COUNT_OF(labels); v++)
        assert_done(job, builder_edge(builder, v, 7, 1) &&
                             builder_label(builder, v, (Text){labels[v], strlen(labels[v])}));
    return graph_from_builder(builder, job);
}

static void names_resolve_or_explain(void **)
{
    const struct {
        const char *name;
        Vertex vertex;
        const char *message;
    } cases[] = {
        {"3", 3, ""},
        {"Paris", 5, ""},
        {"zurich", 0, ""},
        {"Zu\xcc\x88rich", 0, ""},
        {"LODZ", 3, ""},
        {"paris", NO_VERTEX, "2 vertices are called 'paris'; give one of their ids: 4, 5"},
        {"Springfield", NO_VERTEX,
         "2 vertices are called 'Springfield'; give one of their ids: 1, 2"},
        {"Zurch", NO_VERTEX, "no vertex is called 'Zurch'; did you mean 'Zürich'?"},
        {"Ouagadougou", NO_VERTEX, "no vertex is called 'Ouagadougou'"},
    };
    Job job;
    job_init(&job, 2);
    Graph graph = cities(&job);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        job_init(&job, 2);
        Vertex vertex = 0;
        assert_int_equal(graph_resolve(&graph, cases[i].name, &vertex, &job), !*cases[i].message);
        assert_int_equal(vertex, cases[i].vertex);
        assert_string_equal(job.error.message, cases[i].message);
    }
    graph_free(&graph);
}

static void search_ignores_case_and_accents(void **)
{
    Job job;
    job_init(&job, 2);
    Graph graph = cities(&job);
    Matches matches;
    assert_done(&job, graph_search(&graph, "RÍ", MATCH_ANYWHERE, &matches, &job));
    assert_int_equal(matches.count, 5);
    assert_memory_equal(matches.vertices, ((Vertex[]){0, 1, 2, 4, 5}), 5 * sizeof(Vertex));
    free(matches.vertices);
    assert_done(&job, graph_search(&graph, "\xcc\x81", MATCH_ANYWHERE, &matches, &job));
    assert_int_equal(matches.count, 0);
    free(matches.vertices);
    assert_done(&job, graph_search(&graph, "z", MATCH_PREFIX, &matches, &job));
    assert_int_equal(matches.count, 1);
    free(matches.vertices);
    graph_free(&graph);
}

/* Against a matrix, with repeats, loops, and lists both short and long. */
static void lists_built_in_parts_hold_each_edge_once(void **)
{
    enum { VERTICES = 700, EDGES = 70000 };
    static Edge edges[EDGES];
    static bool tied[VERTICES][VERTICES];
    for (int threads = 1; threads <= 5; threads++) {
        Random random = random_stream((uint64_t)threads, 0);
        memset(tied, 0, sizeof tied);
        for (Edge *edge = edges; edge < edges + EDGES; edge++) {
            edge->u = random_below(&random, VERTICES - 1);
            edge->w = random_below(&random, edge->u + 1);
            tied[edge->u][edge->w] = tied[edge->w][edge->u] = edge->u != edge->w;
        }
        Job job;
        job_init(&job, threads);
        Adjacency lists;
        assert_done(&job, adjacency_from_edges(&lists, VERTICES, edges, EDGES, &job));
        for (Vertex v = 0; v < VERTICES; v++) {
            uint32_t at = lists.first[v];
            for (Vertex w = 0; w < VERTICES; w++)
                if (tied[v][w])
                    assert_int_equal(lists.neighbours[at++], w);
            assert_int_equal(at, lists.first[v + 1]);
        }
        assert_int_equal(lists.first[VERTICES], 2 * lists.edge_count);
        adjacency_free(&lists);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_built_in_parts_hold_each_edge_once),
        cmocka_unit_test(vertices_go_in_the_order_of_their_ids),
        cmocka_unit_test(many_ids_go_in_the_order_that_qsort_gives),
        cmocka_unit_test(adjacency_matches_a_matrix),
        cmocka_unit_test(weights_add_up_before_the_filter),
        cmocka_unit_test(many_repeats_keep_their_totals),
        cmocka_unit_test(names_resolve_or_explain),
        cmocka_unit_test(search_ignores_case_and_accents),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
