/* Every way to peel, against the definition. */
#include "support/reference.h"
#include "support/unit.h"

#include "base/random.h"
#include "kernel/stages.h"
#include "search/weighted.h"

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

static void small_graphs_match_the_definition(void **)
{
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
static void wide_rows_match_the_lists(void **)
{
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

/* Overlapping teams of up to `largest` among `people`, and a hub that knows every second one. */
static Adjacency teams_with_a_hub(uint32_t people, uint32_t teams, uint32_t largest, Job *job)
{
    Random random = random_stream(people, 0);
    Edge *edges = allocate(job, (size_t)teams * largest * largest + people, sizeof *edges);
    Vertex *team = allocate(job, largest, sizeof *team);
    assert_done(job, edges && team);
    size_t count = 0;
    for (; teams; teams--)
        for (uint32_t i = 0, size = 1 + random_below(&random, largest); i < size; i++) {
            team[i] = random_below(&random, people);
            for (uint32_t j = 0; j < i; j++)
                edges[count++] = (Edge){team[i], team[j]};
        }
    for (Vertex v = 0; v < people; v += 2)
        edges[count++] = (Edge){people / 3, v};
    Adjacency graph;
    assert_done(job, adjacency_from_edges(&graph, people, edges, count, job));
    free(team);
    free(edges);
    return graph;
}

static uint64_t triangles_by_lookup(const Adjacency *graph)
{
    uint64_t count = 0;
    for (Vertex v = 0; v < graph->vertex_count; v++) {
        const Vertex *list = neighbours_of(graph, v);
        for (uint32_t i = 0; i < degree_of(graph, v) && list[i] < v; i++)
            for (uint32_t j = 0; j < i; j++)
                count += neighbour_position(graph, list[i], list[j]) != NO_VERTEX;
    }
    return count;
}

/* The first graph has lists of very unequal lengths, and the second too many edges to number in 16
 * bits. Both have levels of many batches. */
static void large_graphs_match_the_plain_algorithm_on_any_threads(void **)
{
    Job job;
    job_init(&job, 1);
    Adjacency graphs[] = {teams_with_a_hub(6000, 2500, 9, &job),
                          teams_with_a_hub(1500, 1300, 20, &job)};
    assert_true(graphs[1].edge_count > UINT16_MAX);
    for (Adjacency *graph = graphs; graph < graphs + COUNT_OF(graphs); graph++) {
        uint32_t *wanted = plain_truss_decompose(graph, &job);
        assert_done(&job, wanted);
        uint64_t wanted_triangles = triangles_by_lookup(graph);
        for (int threads = 1; threads <= 3; threads++) {
            job_init(&job, threads);
            TriangleCounts counts = {};
            uint32_t *got = truss_and_triangles(graph, &counts, &job);
            assert_done(&job, got);
            assert_memory_equal(got, wanted, graph->edge_count * sizeof *got);
            assert_int_equal(counts.triangles, wanted_triangles);
            free(got);
        }
        if (graph->edge_count > UINT16_MAX)
            assert_kernels_give(graph, wanted, &job);
        free(wanted);
        adjacency_free(graph);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_graphs_match_the_definition),
        cmocka_unit_test(wide_rows_match_the_lists),
        cmocka_unit_test(large_graphs_match_the_plain_algorithm_on_any_threads),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
