#include "support/reference.h"
#include "support/unit.h"

#include "ego/ego.h"
#include "index/index.h"

#include <string.h>

enum { MOST_VERTICES = 36 };

static void assert_ranking(const Index *index, Model model, uint32_t k, const uint32_t *scores,
                           uint32_t count, Job *job)
{
    Ranked wanted[MOST_VERTICES];
    uint32_t total = 0;
    for (uint32_t score = count; score > 0; score--) {
        assert_int_equal(index_count_above(index, model, k, score), total);
        for (Vertex v = 0, rank = total + 1; v < count; v++)
            if (scores[v] == score) {
                wanted[total++] = (Ranked){v, score, rank};
                assert_int_equal(index_rank(index, model, v, k), rank);
            }
    }
    for (uint32_t r = 1; r <= count + 1; r += 1 + r / 2) {
        TopList top;
        assert_done(job, index_top(index, model, k, r, &top, job));
        assert_int_equal(top.count, MIN(r, total));
        assert_memory_equal(top.rows, wanted, top.count * sizeof *wanted);
        uint32_t tied = 0;
        for (uint32_t i = r; i < total; i++)
            tied += wanted[i].score == wanted[r - 1].score;
        assert_int_equal(top.more_tied, tied);
        free(top.rows);
    }
    assert_int_equal(total > 0, k <= index_max_k(index, model));
}

static void assert_model(const Index *index, const Adjacency *graph, Model model, Job *job)
{
    for (uint32_t k = model_least_k(model); k <= MAX(index_max_k(index, model), 1) + 1; k++) {
        uint32_t scores[MOST_VERTICES];
        for (Vertex v = 0; v < graph->vertex_count; v++) {
            scores[v] = reference_contexts(graph, v, model, k, nullptr);
            assert_int_equal(index_score(index, model, v, k), scores[v]);
            uint32_t profile[MOST_VERTICES + 1];
            uint32_t last_k = index_profile(index, model, v, profile, COUNT_OF(profile));
            assert_int_equal(profile[k - model_least_k(model)], scores[v]);
            assert_int_equal(k <= last_k, scores[v] > 0);
        }
        assert_ranking(index, model, k, scores, graph->vertex_count, job);
    }
}

static void scores_and_rankings_match_the_definitions(void **)
{
    for (uint64_t seed = 0; seed < 120; seed++) {
        Job job;
        job_init(&job, 1 + (int)(seed % 3));
        job.cpu = (CpuLevel)(seed % (cpu_level() + 1));
        Graph graph = random_graph(seed, MOST_VERTICES);
        Index index = {};
        assert_done(&job, index_build(&index, &graph.adjacency, INDEX_EVERYTHING, &job));
        for (Model model = 0; model < MODEL_COUNT; model++)
            assert_model(&index, &graph.adjacency, model, &job);
        index_free(&index);
        graph_free(&graph);
    }
}

static void assert_like_the_ego(const Index *index, const Adjacency *graph, Vertex v, Job *job)
{
    Ego ego;
    Forest stored;
    assert_done(job,
                ego_analyse(graph, v, &ego, job) && index_forest(index, graph, v, &stored, job));
    assert_true(groups_equal(&stored.supernodes, &ego.forest.supernodes));
    for (Model model = 0; model < MODEL_COUNT; model++)
        for (uint32_t k = model_least_k(model); k <= ego.max_trussness + 2; k++) {
            Groups contexts;
            Groups from_index;
            assert_done(job, ego_contexts(&ego, model, k, &contexts, job) &&
                                 forest_contexts(&stored, k, &from_index, job));
            assert_int_equal(index_score(index, model, v, k), contexts.count);
            assert_true(model != MODEL_TRUSS || groups_equal(&contexts, &from_index));
            groups_free(&contexts);
            groups_free(&from_index);
        }
    forest_free(&stored);
    ego_free(&ego);
}

static void assert_same_bytes(Index *a, Index *b)
{
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++) {
        assert_int_equal(index_part(a, part)->size, index_part(b, part)->size);
        assert_memory_equal(index_part(a, part)->bytes, index_part(b, part)->bytes,
                            index_part(a, part)->size);
    }
}

static void no_byte_depends_on_threads_kernel_or_order_of_parts(void **)
{
    for (uint64_t seed = 0; seed < 25; seed++) {
        Graph graph = random_graph(seed, seed % 5 == 1 || seed % 5 == 3 ? 70 : 900);
        Job job;
        job_init(&job, 1);
        job.cpu = CPU_PORTABLE;
        Index whole = {};
        assert_done(&job, index_build(&whole, &graph.adjacency, INDEX_EVERYTHING, &job));
        job_init(&job, 4);
        Index by_parts = {};
        for (unsigned part = INDEX_PART_COUNT; part-- > 0;)
            assert_done(&job, index_build(&by_parts, &graph.adjacency, 1U << part, &job));
        assert_same_bytes(&whole, &by_parts);
        for (Vertex v = 0; v < graph.adjacency.vertex_count; v++)
            assert_like_the_ego(&whole, &graph.adjacency, v, &job);
        index_free(&whole);
        index_free(&by_parts);
        graph_free(&graph);
    }
}

/* Bitmaps for this many neighbours would take 80 GB. */
static void a_huge_sparse_ego_needs_no_bitmap(void **)
{
    enum { GROUPS = 50000, SIZE = 4 };
    Job job;
    job_init(&job, 2);
    Edge *edges = allocate(&job, (size_t)GROUPS * 11, sizeof *edges);
    assert_done(&job, edges);
    size_t count = 0;
    for (Vertex first = 1; first <= GROUPS * SIZE; first += SIZE) {
        for (Vertex u = first; u < first + SIZE; u++)
            for (Vertex w = first; w <= u; w++)
                edges[count++] = (Edge){u, w == u ? 0 : w};
        edges[count++] = (Edge){first, (first + SIZE) % (GROUPS * SIZE)};
    }
    Adjacency graph;
    Index index = {};
    assert_done(&job, adjacency_from_edges(&graph, GROUPS * SIZE + 1, edges, count, &job) &&
                          index_build(&index, &graph, INDEX_EVERYTHING, &job));
    uint32_t scores[4];
    assert_int_equal(index_profile(&index, MODEL_TRUSS, 0, scores, 4), 4);
    assert_memory_equal(scores, ((uint32_t[]){1, GROUPS, GROUPS, 0}), sizeof scores);
    assert_int_equal(index_max_k(&index, MODEL_COMPONENT), GROUPS * SIZE);
    assert_like_the_ego(&index, &graph, 0, &job);
    index_free(&index);
    adjacency_free(&graph);
    free(edges);
}

static size_t length_for(uint32_t number)
{
    return number % 7 && number % 400 < 300 ? 0 : number % 300;
}

static void entries_may_come_in_any_order_and_most_not_at_all(void **)
{
    enum { COUNT = 9001 };
    static const uint32_t STRIDES[] = {1, 5, 4099}; /* each visits every number once */
    Job job;
    job_init(&job, 3);
    for (size_t order = 0; order < COUNT_OF(STRIDES); order++) {
        PackedWriter writer;
        assert_done(&job, packed_writer_start(&writer, COUNT, &job));
        for (uint32_t i = 0; i < COUNT; i++) {
            uint32_t number = i * STRIDES[order] % COUNT;
            size_t length = length_for(number);
            int worker = (int)(i / 5) % job.threads;
            uint8_t *to = packed_begin(&writer, worker, length);
            assert_done(&job, to);
            if (length || number % 2)
                packed_end(&writer, worker, number,
                           (uint8_t *)memset(to, (uint8_t)number, length) + length);
        }
        PackedList list;
        assert_done(&job, packed_writer_finish(&writer, &list));
        Bytes rest = packed_from(&list, 0);
        uint32_t next = packed_skip_empty(&rest);
        for (uint32_t number = 0; number < COUNT; number++) {
            Bytes entry = packed_get(&list, number);
            assert_int_equal(bytes_left(entry), length_for(number));
            for (; entry.at < entry.end; entry.at++)
                assert_int_equal(*entry.at, (uint8_t)number);
            if (length_for(number)) {
                assert_int_equal(next, number);
                packed_take(&rest);
                next += 1 + packed_skip_empty(&rest);
            }
        }
        assert_int_equal(next, COUNT);
        packed_free(&list);
        packed_writer_free(&writer);
    }
}

/* The sweep marks members in bytes up to a degree of 255. Each hub's neighbours form separate
 * pairs, and between them lie vertices without edges. */
static void egos_around_the_largest_byte_are_whole(void **)
{
    enum { HUBS = 4, LEAST_DEGREE = 254, SPACING = 6, COUNT = 300 * SPACING };
    Edge edges[2 * HUBS * (LEAST_DEGREE + HUBS)];
    size_t count = 0;
    for (Vertex hub = 0; hub < HUBS; hub++)
        for (Vertex i = 1; i <= LEAST_DEGREE + hub; i++) {
            edges[count++] = (Edge){hub, i * SPACING};
            if (i % 2 == 0)
                edges[count++] = (Edge){(i - 1) * SPACING, i * SPACING};
        }
    Job job;
    job_init(&job, 2);
    Adjacency graph;
    Index index = {};
    assert_done(&job, adjacency_from_edges(&graph, COUNT, edges, count, &job) &&
                          index_build(&index, &graph, INDEX_EVERYTHING, &job));
    for (Vertex hub = 0; hub < HUBS; hub++) {
        assert_int_equal(index_score(&index, MODEL_TRUSS, hub, 2), (LEAST_DEGREE + hub) / 2);
        assert_like_the_ego(&index, &graph, hub, &job);
    }
    assert_int_equal(index_count_above(&index, MODEL_TRUSS, 2, 0), HUBS + 256);
    index_free(&index);
    adjacency_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scores_and_rankings_match_the_definitions),
        cmocka_unit_test(no_byte_depends_on_threads_kernel_or_order_of_parts),
        cmocka_unit_test(a_huge_sparse_ego_needs_no_bitmap),
        cmocka_unit_test(entries_may_come_in_any_order_and_most_not_at_all),
        cmocka_unit_test(egos_around_the_largest_byte_are_whole),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
