/* The single cuts that change a score, against making each cut and scoring again. */
#include "support/unit.h"

#include "analysis/cuts.h"

static uint32_t score_without(const Adjacency *graph, Edge cut, Vertex v, Query query, Job *job)
{
    Edge *edges = adjacency_edges(graph, job);
    assert_done(job, edges);
    for (uint32_t i = 0; i < graph->edge_count; i++)
        if (edges[i].u == MIN(cut.u, cut.w) && edges[i].w == MAX(cut.u, cut.w))
            edges[i].u = edges[i].w;
    Adjacency rest;
    Ego ego;
    Groups contexts;
    assert_done(job,
                adjacency_from_edges(&rest, graph->vertex_count, edges, graph->edge_count, job) &&
                    ego_analyse(&rest, v, &ego, job) &&
                    ego_contexts(&ego, query.model, query.k, &contexts, job));
    uint32_t score = contexts.count;
    groups_free(&contexts);
    ego_free(&ego);
    adjacency_free(&rest);
    free(edges);
    return score;
}

static size_t check_ego(const Adjacency *graph, Vertex v, Query query, Job *job)
{
    Ego ego;
    Groups contexts;
    Cuts cuts;
    assert_done(job, ego_analyse(graph, v, &ego, job) &&
                         ego_contexts(&ego, query.model, query.k, &contexts, job) &&
                         find_cuts(&ego, &contexts, query, &cuts, job));
    size_t telling = 0;
    for (uint32_t member = 0; member < ego.size; member++)
        telling +=
            score_without(graph, (Edge){v, ego.vertices[member]}, v, query, job) != contexts.count;
    for (const Edge *tie = ego.ties; tie < ego.ties + ego.network.edge_count; tie++)
        telling += score_without(graph, (Edge){ego.vertices[tie->u], ego.vertices[tie->w]}, v,
                                 query, job) != contexts.count;
    assert_int_equal(cuts.count, telling);
    for (size_t i = 0; i < cuts.count; i++)
        assert_int_equal(cuts.items[i].score,
                         score_without(graph, cuts.items[i].ends, v, query, job));
    free(cuts.items);
    groups_free(&contexts);
    ego_free(&ego);
    return telling;
}

static void cuts_are_exactly_those_that_change_the_score(void **unused)
{
    (void)unused;
    Job job;
    job_init(&job, 1);
    size_t found[MODEL_COUNT] = {0};
    for (uint64_t seed = 0; seed < 60; seed++) {
        Graph graph = random_graph(seed, 20);
        for (Vertex v = 0; v < MIN(graph.adjacency.vertex_count, 4); v++)
            for (Model model = 0; model < MODEL_COUNT; model++)
                found[model] += check_ego(
                    &graph.adjacency, v,
                    (Query){.model = model, .k = model_least_k(model) + (v + (uint32_t)seed) % 4},
                    &job);
        graph_free(&graph);
    }
    for (Model model = 0; model < MODEL_COUNT; model++)
        assert_true(found[model] > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cuts_are_exactly_those_that_change_the_score)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
