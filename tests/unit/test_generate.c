#include "support/unit.h"

#include "generate/generate.h"
#include "index/index.h"
#include "statistics/statistics.h"

#include <math.h>
#include <string.h>

typedef struct {
    Edge *edges;
    size_t count;
    size_t capacity;
    Job job;
} Collected;

static bool collect(void *context, const Edge *edges, size_t count)
{
    Collected *all = context;
    assert_done(&all->job, RESERVE(&all->job, all->edges, all->capacity, all->count + count));
    memcpy(all->edges + all->count, edges, count * sizeof *edges);
    all->count += count;
    return true;
}

static Recipe recipe_for(Generator generator, uint32_t vertices, uint32_t edges)
{
    return (Recipe){generator, vertices, edges, 1, .exponent = 2.5, .largest_team = 20};
}

/* Also checks that there are as many edges as asked for, all distinct. */
static Adjacency generated(Recipe recipe)
{
    Collected all = {};
    job_init(&all.job, 1);
    assert_done(&all.job, generate_graph(&recipe, collect, &all, &all.job));
    assert_int_equal(all.count, recipe.edges);
    for (size_t i = 0; i < all.count; i++)
        assert_true(all.edges[i].u < all.edges[i].w && all.edges[i].w < recipe.vertices);
    Adjacency graph;
    assert_done(&all.job,
                adjacency_from_edges(&graph, recipe.vertices, all.edges, all.count, &all.job));
    assert_int_equal(graph.edge_count, recipe.edges);
    free(all.edges);
    return graph;
}

static Statistics statistics_of(Recipe recipe)
{
    Job job;
    job_init(&job, 1);
    Adjacency graph = generated(recipe);
    Statistics statistics;
    assert_done(&job, statistics_compute(&graph, &statistics, &job));
    adjacency_free(&graph);
    return statistics;
}

static void any_number_of_edges_that_fits_is_met_exactly(void **)
{
    for (Generator generator = 0; GENERATOR_NAMES[generator]; generator++)
        for (uint32_t vertices = 2; vertices < 100; vertices += 1 + vertices / 3)
            for (uint64_t edges = pairs_among(vertices); edges; edges = edges * 3 / 4) {
                Recipe recipe = recipe_for(generator, vertices, (uint32_t)edges);
                recipe.random_seed = edges;
                Adjacency graph = generated(recipe);
                adjacency_free(&graph);
            }
}

static double share_from_degree(const Statistics *statistics, uint32_t least)
{
    double count = 0;
    for (uint32_t degree = least; degree <= statistics->max_degree; degree++)
        count += statistics->vertices_by_degree[degree];
    return count / statistics->vertices;
}

static void power_law_degrees_have_the_exponent_asked_for(void **)
{
    const double exponents[] = {2.3, 3};
    for (size_t i = 0; i < COUNT_OF(exponents); i++) {
        Recipe recipe = recipe_for(GENERATOR_POWER_LAW, 30000, 150000);
        recipe.exponent = exponents[i];
        Statistics statistics = statistics_of(recipe);
        double fall = share_from_degree(&statistics, 20) / share_from_degree(&statistics, 80);
        assert_true(fabs(1 + log(fall) / log(4) - exponents[i]) < 0.3);
        assert_int_equal(statistics.vertices_by_degree[0], 0);
        statistics_free(&statistics);
    }
}

static void collaboration_keeps_its_local_shape_as_it_grows(void **)
{
    Statistics small = statistics_of(recipe_for(GENERATOR_COLLABORATION, 3000, 24000));
    Statistics large = statistics_of(recipe_for(GENERATOR_COLLABORATION, 30000, 240000));
    assert_true(large.triangles > 2ULL * large.edges);
    assert_true(large.max_degree > 20 * 16);
    assert_true(fabs((double)large.triangles / (double)small.triangles / 10 - 1) < 0.2);
    assert_true(fabs(share_from_degree(&large, 32) / share_from_degree(&small, 32) - 1) < 0.2);
    statistics_free(&small);
    statistics_free(&large);
}

static void collaboration_has_varied_scores(void **)
{
    Job job;
    job_init(&job, 1);
    Adjacency graph = generated(recipe_for(GENERATOR_COLLABORATION, 20000, 120000));
    Index index = {};
    assert_done(&job, index_build(&index, &graph, INDEX_RANKINGS(MODEL_TRUSS), &job));
    uint32_t distinct = 0;
    free(index_score_counts(&index, MODEL_TRUSS, 4, &distinct, &job));
    assert_true(distinct >= 6);
    index_free(&index);
    adjacency_free(&graph);
}

static bool decline(void *calls, const Edge *, [[maybe_unused]] size_t count)
{
    ++*(int *)calls;
    return false;
}

static void a_sink_that_declines_is_not_called_again(void **)
{
    for (Generator generator = 0; GENERATOR_NAMES[generator]; generator++) {
        Job job;
        job_init(&job, 1);
        int calls = 0;
        Recipe recipe = recipe_for(generator, 5000, 50000);
        assert_done(&job, generate_graph(&recipe, decline, &calls, &job));
        assert_int_equal(calls, 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_number_of_edges_that_fits_is_met_exactly),
        cmocka_unit_test(power_law_degrees_have_the_exponent_asked_for),
        cmocka_unit_test(collaboration_keeps_its_local_shape_as_it_grows),
        cmocka_unit_test(collaboration_has_varied_scores),
        cmocka_unit_test(a_sink_that_declines_is_not_called_again),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
