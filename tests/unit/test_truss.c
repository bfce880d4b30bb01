/* Every way to peel, against the definition. */
#include "support/reference.h"
#include "support/unit.h"

#include "kernel/stages.h"

static uint32_t *by_lists(const Adjacency *graph, Job *job)
{
    uint32_t *trussness = truss_by_lists(graph, job);
    assert_done(job, trussness);
    return trussness;
}

static void assert_kernels_give(const Adjacency *graph, const uint32_t *wanted, Job *job)
{
    uint32_t *numbers = adjacency_edge_numbers(graph, job);
    Workspace portable = {.job = job};
    Workspace other = {.job = job};
    for (job->cpu = CPU_PORTABLE; graph->edge_count && job->cpu <= cpu_level(); job->cpu++) {
        Workspace *space = job->cpu == CPU_PORTABLE ? &portable : &other;
        assert_done(job, workspace_load(space, graph) && truss_by_bitmaps(space));
        uint32_t *got = workspace_edge_values(space, graph, numbers);
        assert_memory_equal(got, wanted, graph->edge_count * sizeof *got);
        assert_memory_equal(space->edges, portable.edges, graph->edge_count * sizeof(Edge));
        free(got);
    }
    job->cpu = cpu_level();
    workspace_free(&portable);
    workspace_free(&other);
    free(numbers);
}

static void small_graphs_match_the_definition(void **state)
{
    (void)state;
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 300; seed++) {
        Graph graph = random_graph(seed, seed < 270 ? 25 : 90);
        const Adjacency *adjacency = &graph.adjacency;
        uint32_t *matrix = reference_trussness(adjacency);
        Edge *edges = adjacency_edges(adjacency, &job);
        uint32_t *listed = by_lists(adjacency, &job);
        uint32_t *chosen = truss_decompose(adjacency, &job);
        assert_done(&job, chosen);
        for (uint32_t i = 0; i < adjacency->edge_count; i++) {
            assert_int_equal(listed[i], matrix[edges[i].u * adjacency->vertex_count + edges[i].w]);
            assert_int_equal(chosen[i], listed[i]);
        }
        assert_kernels_give(adjacency, listed, &job);
        free(chosen);
        free(listed);
        free(edges);
        free(matrix);
        graph_free(&graph);
    }
}

/* The definition is too slow here, so the lists, which it vouches for, stand in. */
static void wide_rows_match_the_lists(void **state)
{
    (void)state;
    Job job;
    job_init(&job, 1);
    unsigned widths_seen = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        bool is_dense = seed % 5 == 1 || seed % 5 == 3;
        Graph graph = random_graph(seed, is_dense ? 330 : 1300);
        uint32_t *listed = by_lists(&graph.adjacency, &job);
        assert_kernels_give(&graph.adjacency, listed, &job);
        widths_seen |= 1U << (graph.adjacency.vertex_count + 63) / 64;
        free(listed);
        graph_free(&graph);
    }
    assert_int_equal(widths_seen & 0x3e, 0x3e);
    assert_true(widths_seen >> 17);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_graphs_match_the_definition),
        cmocka_unit_test(wide_rows_match_the_lists),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
