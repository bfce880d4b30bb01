#include "support/unit.h"

#include "contagion/ego_activation.h"
#include "contagion/experiments.h"
#include "support/exact_cascade.h"
#include "support/reference.h"

#include <math.h>

constexpr int RUNS = 20000;
constexpr int ALL_ROUNDS = 99;

/* Five standard errors of a chance, at the most. */
static const double TOLERANCE = 0.018;

static void each_vertex_is_activated_with_its_exact_probability(void **)
{
    const double probabilities[] = {0, 0.01, 0.3, 0.7, 1};
    const Vertex seeds[] = {0, 4};
    for (uint64_t seed = 0; seed < 10; seed++) {
        Job job;
        job_init(&job, 2);
        Adjacency graph = tiny_graph(seed);
        double probability = probabilities[seed % COUNT_OF(probabilities)];
        double exact[TINY_VERTICES];
        exact_cascade(&graph, 1 << 0 | 1 << 4, probability, ALL_ROUNDS, exact);
        uint32_t *hits =
            simulate_vertices(&(Simulation){&graph, seeds, 2, probability, RUNS, seed}, &job);
        assert_done(&job, hits);
        for (Vertex v = 0; v < TINY_VERTICES; v++) {
            double error = sqrt(fabs(exact[v] * (1 - exact[v])) / RUNS);
            assert_true(fabs((double)hits[v] / RUNS - exact[v]) <= 5 * error + 2.0 / RUNS);
        }
        free(hits);
        adjacency_free(&graph);
    }
}

static Findings experiment(const Simulation *simulation, const Design *design, int threads)
{
    Job job;
    job_init(&job, threads);
    Index index = {};
    Findings findings;
    assert_done(&job, index_build(&index, simulation->graph, EXPERIMENT_INDEX_PARTS, &job));
    assert_done(&job, run_experiments(simulation, &index, design, &findings, &job));
    index_free(&index);
    return findings;
}

/* The finding should be about places `begin` to `end` of the ranking, without the seed 0. */
static void assert_finding(const Finding *finding, const uint32_t *keys, uint32_t begin,
                           uint32_t end, const double *chances)
{
    double expected = 0;
    for (Vertex v = 1; v < TINY_VERTICES; v++) {
        uint32_t place = 0;
        for (Vertex w = 1; w < TINY_VERTICES; w++)
            place += keys[w] > keys[v] || (keys[w] == keys[v] && w < v);
        expected += place >= begin && place < end ? chances[v] : 0;
    }
    assert_int_equal(finding->vertices, end - begin);
    assert_true(fabs(finding->activated.mean - expected) <= TOLERANCE * (end - begin));
}

static uint32_t count_above(const uint32_t *keys, uint32_t key)
{
    uint32_t count = 0;
    for (Vertex v = 1; v < TINY_VERTICES; v++)
        count += keys[v] > key;
    return count;
}

static void assert_tops(const Finding *by_picker, uint32_t (*keys)[TINY_VERTICES], uint32_t r,
                        const Adjacency *graph, uint32_t rounds)
{
    double chances[TINY_VERTICES];
    double others = exact_cascade(graph, 1, 0.5, rounds, chances) - 1;
    for (Picker picker = PICK_TRUSS; picker < PICK_RANDOM; picker++)
        assert_finding(&by_picker[picker], keys[picker], 0, MIN(r, count_above(keys[picker], 0)),
                       chances);
    double expected = others * MIN(r, TINY_VERTICES - 1) / (TINY_VERTICES - 1);
    assert_true(fabs(by_picker[PICK_RANDOM].activated.mean - expected) < TOLERANCE * r);
}

static void assert_groups(const Findings *findings, const uint32_t *scores, const uint32_t *degrees,
                          const Adjacency *graph)
{
    double chances[TINY_VERTICES];
    exact_cascade(graph, 1, 0.5, ALL_ROUNDS, chances);
    uint32_t end = TINY_VERTICES - 1;
    for (uint32_t i = 0; i < findings->group_count; i++) {
        uint32_t begin = count_above(scores, findings->groups[i].most_score);
        assert_finding(&findings->groups[i].by_score, scores, begin, end, chances);
        assert_finding(&findings->groups[i].by_degree, degrees, begin, end, chances);
        end = begin;
    }
    assert_int_equal(end, 0);
}

static void the_experiments_match_exact_expectations_without_the_seeds(void **)
{
    const Design design = {.k = 2, .r_values = {1, 3, 20}, .r_count = 3, .r = 2};
    for (uint64_t seed = 0; seed < 8; seed++) {
        Adjacency graph = tiny_graph(seed);
        uint32_t keys[PICK_RANDOM][TINY_VERTICES];
        for (Vertex v = 0; v < TINY_VERTICES; v++) {
            keys[PICK_DEGREE][v] = degree_of(&graph, v);
            for (Model model = MODEL_TRUSS; model < MODEL_COUNT; model++)
                keys[model][v] = reference_contexts(&graph, v, model, design.k, nullptr);
        }
        Findings findings =
            experiment(&(Simulation){&graph, &(Vertex){}, 1, 0.5, RUNS, seed}, &design, 1);
        assert_groups(&findings, keys[PICK_TRUSS], keys[PICK_DEGREE], &graph);
        for (uint32_t i = 0; i < design.r_count; i++)
            assert_tops(findings.top[i], keys, design.r_values[i], &graph, ALL_ROUNDS);
        for (uint32_t round = 0; round < findings.round_count; round++)
            assert_tops(findings.by_round[round], keys, design.r, &graph, round + 1);
        adjacency_free(&graph);
    }
}

static void a_cascade_longer_than_the_recorded_rounds_still_counts_in_full(void **)
{
    constexpr int LENGTH = 100;
    Edge edges[LENGTH];
    for (Vertex v = 0; v < LENGTH; v++)
        edges[v] = (Edge){v, v + 1};
    Job job;
    job_init(&job, 1);
    Adjacency path;
    assert_done(&job, adjacency_from_edges(&path, LENGTH + 1, edges, LENGTH, &job));
    Findings findings = experiment(&(Simulation){&path, &(Vertex){}, 1, 1, 3, 1},
                                   &(Design){.k = 2, .r = LENGTH}, 1);
    assert_int_equal(findings.round_count, MAX_ROUNDS);
    assert_true(findings.by_round[MAX_ROUNDS - 1][PICK_DEGREE].activated.mean == MAX_ROUNDS);
    assert_true(findings.everyone.activated.low == LENGTH);
    adjacency_free(&path);
}

static void intervals_hold_the_truth_19_times_in_20(void **)
{
    enum { TRIALS = 600, SHORT_RUNS = 200 };
    Job job;
    job_init(&job, 1);
    Graph graph = graph_from_pairs("a b  b c  c d  a c");
    double chances[4];
    double others = exact_cascade(&graph.adjacency, 1, 0.4, ALL_ROUNDS, chances) - 1;
    uint32_t means_held = 0;
    uint32_t chances_held = 0;
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        Simulation simulation = {&graph.adjacency, &(Vertex){}, 1, 0.4, SHORT_RUNS, trial};
        CohortCounts *counts = simulate_cohorts(&simulation, (CohortBits[]){1, 1, 1, 3}, &job);
        assert_done(&job, counts);
        Estimate mean = estimate_mean(&counts->in_the_end[0], SHORT_RUNS, 3);
        Estimate chance = estimate_chance((uint32_t)counts->in_the_end[1].sum, SHORT_RUNS);
        means_held += mean.low <= others && others <= mean.high;
        chances_held += chance.low <= chances[3] && chances[3] <= chance.high;
        free(counts);
    }
    assert_in_range(means_held, TRIALS * 92 / 100, TRIALS * 98 / 100);
    assert_in_range(chances_held, TRIALS * 92 / 100, TRIALS * 98 / 100);
    graph_free(&graph);
}

static void sums_of_squares_outgrow_64_bits(void **)
{
    Moments moments = {};
    for (uint32_t run = 0; run < 100; run++)
        moments_add(&moments, run % 2 * MAX_VERTICES);
    Estimate estimate = estimate_mean(&moments, 100, MAX_VERTICES);
    assert_true(fabs(estimate.high / MAX_VERTICES - (0.5 + 1.96 * 0.5 / sqrt(99))) < 1e-4);
}

static Estimate activation_of(const Adjacency *graph, Vertex center, EgoTrial trial)
{
    Job job;
    job_init(&job, 1);
    Ego ego;
    Estimate chance;
    assert_done(&job, ego_analyse(graph, center, &ego, &job));
    assert_done(&job, ego_activation(&ego, trial, &chance, &job));
    ego_free(&ego);
    return chance;
}

/* The centre, 0, is next to everyone, so the whole graph is the paper's H*. */
static void an_egos_activation_is_the_mean_over_all_choices_of_seeds(void **)
{
    Graph graph = graph_from_pairs("0 1  0 2  0 3  0 4  0 5  0 6  1 2  2 3  1 3  3 4  4 5");
    for (uint32_t seed_count = 1; seed_count <= 6; seed_count++) {
        double sum = 0;
        double choices = 0;
        for (uint32_t seeds = 2; seeds < 1 << 7; seeds += 2)
            if ((uint32_t)__builtin_popcount(seeds) == seed_count) {
                double chances[7];
                exact_cascade(&graph.adjacency, seeds, 0.3, ALL_ROUNDS, chances);
                sum += chances[0];
                choices++;
            }
        Estimate chance = activation_of(&graph.adjacency, 0, (EgoTrial){seed_count, 0.3, RUNS, 1});
        assert_true(fabs(chance.mean - sum / choices) <= chance.high - chance.low + 1e-9);
        assert_true(chance.high - chance.low < TOLERANCE);
    }
    graph_free(&graph);
}

static void an_ego_with_few_neighbours_has_them_all_as_seeds(void **)
{
    Graph graph = graph_from_pairs("a b  a c  b c  d d");
    Estimate chance = activation_of(&graph.adjacency, 0, PAPER_EGO_TRIAL);
    assert_true(fabs(chance.low - 0.0975) < 1e-12 && chance.low == chance.high);
    assert_true(activation_of(&graph.adjacency, 3, PAPER_EGO_TRIAL).high == 0);
    graph_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_vertex_is_activated_with_its_exact_probability),
        cmocka_unit_test(the_experiments_match_exact_expectations_without_the_seeds),
        cmocka_unit_test(a_cascade_longer_than_the_recorded_rounds_still_counts_in_full),
        cmocka_unit_test(intervals_hold_the_truth_19_times_in_20),
        cmocka_unit_test(sums_of_squares_outgrow_64_bits),
        cmocka_unit_test(an_egos_activation_is_the_mean_over_all_choices_of_seeds),
        cmocka_unit_test(an_ego_with_few_neighbours_has_them_all_as_seeds),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
