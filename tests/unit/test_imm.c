#include "support/unit.h"

#include "contagion/cascade.h"
#include "contagion/imm.h"
#include "contagion/reach.h"
#include "support/exact_cascade.h"

#include <math.h>

static Seeds choose(const Adjacency *graph, ImmOptions options, int threads)
{
    Job job;
    job_init(&job, threads);
    Seeds seeds;
    assert_done(&job, imm_choose_seeds(graph, &options, &seeds, &job));
    return seeds;
}

/* The guarantee is 53%; greedy seeds do far better in practice. */
static void imm_comes_close_to_the_best_of_all_seed_sets(void **)
{
    double chances[TINY_VERTICES];
    for (uint32_t seed = 0; seed < 12; seed++) {
        Adjacency graph = tiny_graph(seed);
        uint32_t count = 1 + seed % 3;
        double probability = seed % 2 ? 0.2 : 0.6;
        double best = 0;
        for (uint32_t set = 0; set < 1 << TINY_VERTICES; set++)
            if ((uint32_t)__builtin_popcount(set) == count)
                best = fmax(best, exact_cascade(&graph, set, probability, TINY_VERTICES, chances));
        Seeds seeds = choose(&graph, (ImmOptions){count, probability, 0.05, 1, seed}, 1);
        uint32_t chosen = 0;
        for (uint32_t i = 0; i < seeds.count; i++)
            chosen |= 1U << seeds.vertices[i];
        assert_int_equal(__builtin_popcount(chosen), count);
        assert_true(exact_cascade(&graph, chosen, probability, TINY_VERTICES, chances) >
                    0.95 * best);
        free(seeds.vertices);
        adjacency_free(&graph);
    }
}

static void every_vertex_can_be_a_seed_once(void **)
{
    const char *const graphs[] = {"a a", "a b", "a b  b c  c d  d e"};
    for (size_t i = 0; i < COUNT_OF(graphs); i++) {
        Graph graph = graph_from_pairs(graphs[i]);
        uint32_t size = graph.adjacency.vertex_count;
        Seeds seeds = choose(&graph.adjacency, (ImmOptions){size, 1, 0.1, 1, 1}, 1);
        for (Vertex v = 0; v < size; v++)
            assert_int_equal(seeds.vertices[v], v);
        free(seeds.vertices);
        graph_free(&graph);
    }
}

/* One seed reaches all n, so the lower bound is n / (1 + epsilon sqrt 2). By the formulas of Tang,
 * Shi and Xiao, with ell raised by log 2 / log n, n = 8 then needs 2,122.2 sets. */
static void the_sample_is_as_large_as_the_guarantee_needs(void **)
{
    Graph graph = graph_from_pairs("0 1  0 2  0 3  0 4  0 5  0 6  0 7");
    Seeds seeds = choose(&graph.adjacency, (ImmOptions){1, 1, 0.1, 1, 1}, 1);
    assert_int_equal(seeds.samples, 2123);
    free(seeds.vertices);
    graph_free(&graph);
}

constexpr int RING = 90;
constexpr int SIZE = 3 * RING + 30;
constexpr int SETS = 9000;
constexpr int PICKS = 6;
constexpr int STREAM = 5;

/* Three separate rings with chords, so that many large sets lack the first seed, and 30 loners. */
static Adjacency three_rings(Job *job)
{
    Edge edges[6 * RING];
    for (uint32_t i = 0; i < COUNT_OF(edges); i++) {
        Vertex v = i / 2;
        edges[i] = (Edge){v, v / RING * RING + (v + (i % 2 ? 1 : 17)) % RING};
    }
    Adjacency graph;
    assert_done(job, adjacency_from_edges(&graph, SIZE, edges, COUNT_OF(edges), job));
    return graph;
}

/* Greedy coverage with no stored set at all: every pick draws them all again. */
static uint32_t plain_pick(Cascade *set, Vertex *picks, uint32_t picked)
{
    uint32_t gains[SIZE] = {};
    for (uint32_t number = 0; number < SETS; number++) {
        cascade_start(set, random_stream(STREAM, number));
        cascade_activate(set, random_below(&set->random, SIZE));
        while (cascade_round(set))
            continue;
        bool is_met = false;
        for (uint32_t i = 0; i < picked; i++)
            is_met |= set->is_active[picks[i]];
        for (uint32_t i = 0; !is_met && i < set->active_count; i++)
            gains[set->active[i]]++;
    }
    picks[picked] = 0;
    for (Vertex v = 0; v < SIZE; v++)
        if (gains[v] > gains[picks[picked]])
            picks[picked] = v;
    return gains[picks[picked]];
}

static void dropping_large_sets_does_not_change_the_greedy_seeds(void **)
{
    const double probability = 0.55;
    Job job;
    job_init(&job, 3);
    Adjacency graph = three_rings(&job);
    Cascade set;
    assert_done(&job, cascade_init(&set, &graph, probability, &job));
    Vertex wanted[PICKS];
    uint32_t met = 0;
    for (uint32_t i = 0; i < PICKS; i++)
        met += plain_pick(&set, wanted, i);

    ReachSets *sets = reach_new(&graph, probability, STREAM, &job);
    assert_done(&job, sets);
    Vertex seeds[PICKS];
    double share = 0;
    for (uint32_t count = SETS / 2; count <= SETS; count *= 2) {
        assert_done(&job, reach_draw(sets, count, "", &job));
        assert_done(&job, reach_cover(sets, PICKS, seeds, &share, &job));
    }
    assert_memory_equal(seeds, wanted, sizeof seeds);
    assert_int_equal(lround(share * SETS), met);
    reach_free(sets);
    cascade_free(&set);
    adjacency_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(imm_comes_close_to_the_best_of_all_seed_sets),
        cmocka_unit_test(every_vertex_can_be_a_seed_once),
        cmocka_unit_test(the_sample_is_as_large_as_the_guarantee_needs),
        cmocka_unit_test(dropping_large_sets_does_not_change_the_greedy_seeds),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
