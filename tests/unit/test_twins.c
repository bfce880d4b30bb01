/* Work on classes of twins, against the definitions and against the kernels that know no twins. */
#include "support/reference.h"
#include "support/teams.h"
#include "support/unit.h"

#include "kernel/fold.h"
#include "kernel/stages.h"

static bool have_same_neighbours(const Adjacency *graph, Vertex u, Vertex w)
{
    for (Vertex v = 0; v < graph->vertex_count; v++)
        if ((v == u || neighbour_position(graph, u, v) != NO_VERTEX) !=
            (v == w || neighbour_position(graph, w, v) != NO_VERTEX))
            return false;
    return true;
}

static void classes_are_exactly_the_twins_of_high_degree(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 12; seed++) {
        Adjacency graph = random_teams(seed, 70);
        Twins twins;
        assert_done(&job, twins_find(&graph, &twins, &job));
        assert_in_range(twins.classes.count, 1, graph.vertex_count - 40);
        for (Vertex u = 0; u < graph.vertex_count; u++)
            for (Vertex w = u % 3; w < u; w += 3)
                assert_int_equal(twins.classes.group_of[u] == twins.classes.group_of[w],
                                 degree_of(&graph, u) >= LEAST_TWIN_DEGREE &&
                                     have_same_neighbours(&graph, u, w));
        twins_free(&twins);
        adjacency_free(&graph);
    }
}

static void assert_trussness(const Adjacency *graph, uint32_t *got, Job *job)
{
    uint32_t *wanted = reference_trussness(graph);
    Edge *edges = adjacency_edges(graph, job);
    assert_done(job, got && edges);
    for (uint32_t i = 0; i < graph->edge_count; i++)
        assert_int_equal(got[i], wanted[edges[i].u * graph->vertex_count + edges[i].w]);
    free(edges);
    free(wanted);
    free(got);
}

static void assert_same_values(uint32_t *got, uint32_t *wanted, uint32_t count, Job *job)
{
    assert_done(job, got && wanted);
    assert_memory_equal(got, wanted, count * sizeof *got);
    free(got);
    free(wanted);
}

/* These graphs are so small that only a direct call folds them. */
static void bundles_peel_as_their_edges_do(void **)
{
    Job job;
    job_init(&job, 1);
    Workspace space = {.job = &job}, plain = {.job = &job};
    uint32_t folded = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        Adjacency graph = random_teams(seed, 7);
        uint32_t *numbers = adjacency_edge_numbers(&graph, &job);
        assert_done(&job, numbers && workspace_load(&space, &graph) && workspace_fold(&space));
        if (space.is_folded) {
            folded++;
            Twins twins;
            assert_done(
                &job, workspace_twins(&space, &twins) &&
                          workspace_level_bundles(&space, &twins, bundle_trussness(&twins, &job)));
            assert_trussness(&graph, workspace_edge_values(&space, &graph, numbers), &job);
            assert_done(&job,
                        core_peel(&space) && workspace_load(&plain, &graph) && core_peel(&plain));
            assert_same_values(workspace_edge_values(&space, &graph, numbers),
                               workspace_edge_values(&plain, &graph, numbers), graph.edge_count,
                               &job);
            assert_done(&job, workspace_unfold(&space) && truss_by_bitmaps(&space));
            assert_trussness(&graph, workspace_edge_values(&space, &graph, numbers), &job);
            twins_free(&twins);
        }
        free(numbers);
        adjacency_free(&graph);
    }
    assert_true(folded > 100);
    workspace_free(&space);
    workspace_free(&plain);
}

static void whole_graphs_decompose_as_by_lists(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 16; seed++) {
        Adjacency graph = random_teams(seed, 70);
        TriangleCounts got = {.keeps_supports = true}, wanted = got;
        assert_same_values(truss_and_triangles(&graph, &got, &job),
                           truss_by_lists_in_parallel(&graph, &wanted, &job), graph.edge_count,
                           &job);
        assert_same_values(got.supports, wanted.supports, graph.edge_count, &job);
        assert_int_equal(got.triangles, wanted.triangles);
        adjacency_free(&graph);
    }
}

static void assert_scores(const Index *index, Model model, Vertex v, const Workspace *space)
{
    for (uint32_t k = model_least_k(model); k <= space->member_count + 1; k++)
        assert_int_equal(index_score(index, model, v, k), workspace_score(space, k));
}

/* Against bitmaps, on an ego-network that is never folded. */
static void assert_entries(const Index *index, const Adjacency *graph, Vertex v, Job *job)
{
    Adjacency network;
    Workspace space = {.job = job};
    ForestSketch sketch;
    Forest stored;
    assert_done(job, ego_extract(graph, v, &network, job) && workspace_load(&space, &network) &&
                         (!space.edge_count || truss_by_bitmaps(&space)));
    span_levels(&space);
    assert_scores(index, MODEL_TRUSS, v, &space);
    assert_done(job,
                span_supernodes(&space, &sketch) && index_forest(index, graph, v, &stored, job));
    assert_memory_equal(stored.supernodes.group_of, sketch.supernode_of,
                        space.member_count * sizeof(uint32_t));
    assert_memory_equal(stored.trussness, sketch.trussness,
                        sketch.supernode_count * sizeof(uint32_t));
    for (uint32_t k = 2; k <= space.member_count; k++)
        assert_int_equal(forest_supernodes_at(&stored, k) - forest_superedges_at(&stored, k),
                         workspace_score(&space, k));
    for (Model model = MODEL_CORE; model < MODEL_COUNT; model++) {
        assert_done(job, MODELS[model].score(&space));
        assert_scores(index, model, v, &space);
    }
    forest_free(&stored);
    workspace_free(&space);
    adjacency_free(&network);
}

/* At the k where each model has its last context, and one above. */
static void assert_ego_by_definition(const Index *index, const Adjacency *graph, Vertex v, Job *job)
{
    Ego ego;
    assert_done(job, ego_analyse(graph, v, &ego, job));
    assert_same_values(copy_array(job, ego.tie_trussness, ego.network.edge_count, sizeof(uint32_t)),
                       truss_by_lists(&ego.network, job), ego.network.edge_count, job);
    for (Model model = 0; model < MODEL_COUNT; model++)
        for (uint32_t k = MAX(index_profile(index, model, v, nullptr, 0), 2), end = k + 2; k < end;
             k++) {
            Groups contexts;
            assert_done(job, ego_contexts(&ego, model, k, &contexts, job));
            assert_contexts(graph, v, model, k, &contexts);
            assert_int_equal(index_score(index, model, v, k), contexts.count);
            groups_free(&contexts);
        }
    ego_free(&ego);
}

static void the_index_is_as_without_twins(void **)
{
    for (uint64_t seed = 0; seed < 16; seed++) {
        Job job;
        job_init(&job, 1 + (int)(seed % 2));
        Adjacency graph = random_teams(seed, 70);
        Index index = {};
        assert_done(&job, index_build(&index, &graph, INDEX_EVERYTHING, &job));
        for (Vertex v = (Vertex)seed % 4; v < graph.vertex_count; v += 4)
            assert_entries(&index, &graph, v, &job);
        assert_ego_by_definition(&index, &graph, (Vertex)seed, &job);
        index_free(&index);
        adjacency_free(&graph);
    }
}

/* It changes so many dense egos that the whole graph is swept again, and no patch is left. */
static void an_edit_within_a_team_reaches_every_twin(void **)
{
    Job job;
    job_init(&job, 1);
    Adjacency before = random_teams(0, 150), after;
    Edge *edges = adjacency_edges(&before, &job);
    Vertex *everyone = allocate(&job, before.vertex_count, sizeof *everyone);
    assert_done(&job, edges && everyone);
    for (Vertex v = 0; v < before.vertex_count; v++)
        everyone[v] = v;
    Index index = {};
    assert_done(&job, adjacency_from_edges(&after, before.vertex_count, edges + 1,
                                           before.edge_count - 1, &job) &&
                          index_build(&index, &before, INDEX_EVERYTHING, &job) &&
                          index_update(&index, &after, everyone, after.vertex_count, &job));
    assert_int_equal(index.forests.patch_count, 0);
    for (Vertex v = 0; v < after.vertex_count; v += 40)
        assert_entries(&index, &after, v, &job);
    index_free(&index);
    free(everyone);
    free(edges);
    adjacency_free(&before);
    adjacency_free(&after);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(classes_are_exactly_the_twins_of_high_degree),
        cmocka_unit_test(bundles_peel_as_their_edges_do),
        cmocka_unit_test(whole_graphs_decompose_as_by_lists),
        cmocka_unit_test(the_index_is_as_without_twins),
        cmocka_unit_test(an_edit_within_a_team_reaches_every_twin),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
