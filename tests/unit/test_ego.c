#include "support/reference.h"
#include "support/unit.h"

#include "base/disjoint_sets.h"
#include "ego/ego.h"

static void the_running_example_is_as_in_the_paper(void **)
{
    Job job;
    job_init(&job, 1);
    Graph graph = running_example();
    Ego ego;
    assert_done(&job, ego_analyse(&graph.adjacency, graph_find_id(&graph, "v"), &ego, &job));
    assert_int_equal(ego.forest.supernodes.count, 3);
    assert_int_equal(ego.forest.superedge_count, 1);
    assert_int_equal(ego.forest.superedges[0].weight, 3);
    const uint32_t scores[] = {[2] = 2, [3] = 2, [4] = 3, [5] = 0};
    for (uint32_t k = 2; k <= 5; k++)
        assert_int_equal(
            forest_supernodes_at(&ego.forest, k) - forest_superedges_at(&ego.forest, k), scores[k]);

    Groups contexts;
    assert_done(&job, ego_contexts(&ego, MODEL_TRUSS, 4, &contexts, &job));
    uint32_t *ties = ego_context_ties(&ego, &contexts, MODEL_TRUSS, 4, &job);
    assert_memory_equal(ties, ((uint32_t[]){12, 6, 6}), 3 * sizeof *ties);
    uint32_t bridges = 0;
    for (uint32_t tie = 0; tie < ego.network.edge_count; tie++)
        bridges += ego_tie_role(&ego, &contexts, MODEL_TRUSS, 4, tie) == TIE_BRIDGE;
    assert_int_equal(bridges, 2);
    free(ties);
    groups_free(&contexts);
    ego_free(&ego);
    graph_free(&graph);
}

enum { MOST_VERTICES = 26 };

static void assert_supernodes_by_definition(const Ego *ego)
{
    uint32_t *matrix = reference_trussness(&ego->network);
    uint32_t strongest[MOST_VERTICES] = {};
    for (uint32_t cell = 0; cell < ego->size * ego->size; cell++)
        strongest[cell / ego->size] = MAX(strongest[cell / ego->size], matrix[cell]);
    uint32_t parent[MOST_VERTICES];
    sets_reset(parent, MOST_VERTICES);
    for (uint32_t i = 0; i < ego->network.edge_count; i++) {
        Edge tie = ego->ties[i];
        uint32_t trussness = matrix[tie.u * ego->size + tie.w];
        assert_int_equal(ego->tie_trussness[i], trussness);
        if (strongest[tie.u] == trussness && strongest[tie.w] == trussness)
            sets_join(parent, tie.u, tie.w);
    }
    const Forest *forest = &ego->forest;
    for (uint32_t member = 0; member < ego->size; member++) {
        uint32_t supernode = forest->supernodes.group_of[member];
        assert_int_equal(ego->trussness[member], strongest[member]);
        assert_int_equal(supernode == NO_GROUP ? 0 : forest->trussness[supernode],
                         strongest[member]);
        if (supernode != NO_GROUP)
            assert_int_equal(group_members(&forest->supernodes, supernode)[0],
                             sets_root(parent, member));
    }
    free(matrix);
}

static void assert_contexts_at_every_k(const Adjacency *graph, const Ego *ego, Model model,
                                       Job *job)
{
    for (uint32_t k = model_least_k(model), score = 1; score; k++) {
        Groups contexts;
        assert_done(job, ego_contexts(ego, model, k, &contexts, job));
        assert_contexts(graph, ego->center, model, k, &contexts);
        score = contexts.count;
        if (model == MODEL_TRUSS)
            assert_int_equal(score, forest_supernodes_at(&ego->forest, k) -
                                        forest_superedges_at(&ego->forest, k));
        groups_free(&contexts);
    }
}

static void random_egos_match_the_definitions(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 150; seed++) {
        Graph graph = random_graph(seed, MOST_VERTICES);
        for (Vertex v = 0; v < graph.adjacency.vertex_count; v++) {
            Ego ego;
            assert_done(&job, ego_analyse(&graph.adjacency, v, &ego, &job));
            assert_supernodes_by_definition(&ego);
            for (Model model = 0; model < MODEL_COUNT; model++)
                assert_contexts_at_every_k(&graph.adjacency, &ego, model, &job);
            ego_free(&ego);
        }
        graph_free(&graph);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_running_example_is_as_in_the_paper),
        cmocka_unit_test(random_egos_match_the_definitions),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
