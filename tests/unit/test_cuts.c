/* The single cuts that change a score, against making each cut and scoring again. */
#include "support/teams.h"
#include "support/unit.h"

#include "analysis/cuts.h"
#include "analysis/cuts_by_twins.h"
#include "base/random.h"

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
    size_t changing = 0;
    for (uint32_t member = 0; member < ego.size; member++)
        changing +=
            score_without(graph, (Edge){v, ego.vertices[member]}, v, query, job) != contexts.count;
    for (const Edge *tie = ego.ties; tie < ego.ties + ego.network.edge_count; tie++)
        changing += score_without(graph, (Edge){ego.vertices[tie->u], ego.vertices[tie->w]}, v,
                                  query, job) != contexts.count;
    assert_int_equal(cuts.count, changing);
    for (size_t i = 0; i < cuts.count; i++)
        assert_int_equal(cuts.items[i].score,
                         score_without(graph, cuts.items[i].ends, v, query, job));
    free(cuts.items);
    groups_free(&contexts);
    ego_free(&ego);
    return changing;
}

static void cuts_are_exactly_those_that_change_the_score(void **)
{
    Job job;
    job_init(&job, 1);
    size_t found[MODEL_COUNT] = {};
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

/* There are too many ties to make each cut, so some are drawn at random, and the ego's too. */
static uint32_t check_by_twins(const Adjacency *graph, const Ego *ego, Query query, Random *random,
                               Job *job)
{
    Groups contexts;
    ScoresAfter after;
    uint32_t changing = 0;
    assert_done(job, ego_contexts(ego, query.model, query.k, &contexts, job) &&
                         cut_by_twins(ego, &contexts, query, &after, job));
    for (int i = 0; after.by_tie && i < 6; i++) {
        /* Members of low degree, who are few, matter most. */
        uint32_t u = random_below(random, ego->size);
        for (int tries = i * i; tries; tries--) {
            uint32_t other = random_below(random, ego->size);
            u = degree_of(&ego->network, other) < degree_of(&ego->network, u) ? other : u;
        }
        assert_int_equal(after.by_member[u],
                         contexts.group_of[u] == NO_GROUP
                             ? contexts.count
                             : score_without(graph, (Edge){ego->center, ego->vertices[u]},
                                             ego->center, query, job));
        if (!degree_of(&ego->network, u))
            continue;
        uint32_t entry = ego->network.first[u] + random_below(random, degree_of(&ego->network, u));
        Edge cut = {ego->vertices[u], ego->vertices[ego->network.neighbours[entry]]};
        assert_int_equal(after.by_tie[ego->tie_of[entry]],
                         score_without(graph, cut, ego->center, query, job));
        changing += after.by_tie[ego->tie_of[entry]] != contexts.count;
    }
    free(after.by_member);
    free(after.by_tie);
    groups_free(&contexts);
    return changing;
}

/* The teams, with one more vertex who is tied to all. */
static Adjacency teams_under_a_head(uint64_t seed, Job *job)
{
    Adjacency teams = random_teams(seed, 68), graph;
    Edge *edges = adjacency_edges(&teams, job);
    size_t capacity = teams.edge_count;
    assert_done(job, edges && RESERVE(job, edges, capacity, teams.edge_count + teams.vertex_count));
    for (Vertex v = 0; v < teams.vertex_count; v++)
        edges[teams.edge_count + v] = (Edge){v, teams.vertex_count};
    assert_done(job, adjacency_from_edges(&graph, teams.vertex_count + 1, edges,
                                          teams.edge_count + teams.vertex_count, job));
    free(edges);
    adjacency_free(&teams);
    return graph;
}

static void one_cut_stands_for_its_twins(void **)
{
    Job job;
    job_init(&job, 1);
    uint32_t changing = 0;
    for (uint64_t seed = 0; seed < 16; seed++) {
        Random random = {seed};
        Adjacency graph = teams_under_a_head(seed, &job);
        Ego ego;
        assert_done(&job, ego_analyse(&graph, graph.vertex_count - 1, &ego, &job));
        uint32_t member = random_below(&random, ego.size);
        const Query queries[] = {{.model = MODEL_TRUSS, .k = 2 + (uint32_t)seed % 2},
                                 {.model = MODEL_TRUSS, .k = MAX(ego.trussness[member], 2)},
                                 {.model = MODEL_CORE, .k = MAX(ego.coreness[member], 1)},
                                 {.model = MODEL_COMPONENT, .k = 1 + (uint32_t)seed % 2}};
        for (size_t i = 0; i < COUNT_OF(queries); i++)
            changing += check_by_twins(&graph, &ego, queries[i], &random, &job);
        ego_free(&ego);
        adjacency_free(&graph);
    }
    assert_true(changing > 10);
}

/* Two teams, and a go-between who is tied to two members of each. The tie between those two is as
 * strong as any, but the go-between's only triangle on that side stands on it. */
static void a_strong_tie_can_hold_up_a_weak_one(void **)
{
    enum { TEAM = 70, BETWEEN = 2 * TEAM, HEAD };
    Job job;
    job_init(&job, 1);
    static Edge edges[HEAD * HEAD];
    size_t count = 0;
    for (Vertex w = 0; w <= HEAD; w++)
        for (Vertex u = 0; u < w; u++)
            if (w == HEAD || (w == BETWEEN ? u % TEAM < 2 : u / TEAM == w / TEAM))
                edges[count++] = (Edge){u, w};
    Adjacency graph;
    Ego ego;
    Groups contexts;
    Cuts cuts;
    assert_done(&job, adjacency_from_edges(&graph, HEAD + 1, edges, count, &job) &&
                          ego_analyse(&graph, HEAD, &ego, &job) &&
                          ego_contexts(&ego, MODEL_TRUSS, 3, &contexts, &job) &&
                          find_cuts(&ego, &contexts, DEFAULT_QUERY, &cuts, &job));
    /* The six ties of those triangles, and the head's to their five corners. */
    assert_int_equal(cuts.count, 6 + 5);
    assert_int_equal(cuts.tried, count);
    free(cuts.items);
    groups_free(&contexts);
    ego_free(&ego);
    adjacency_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cuts_are_exactly_those_that_change_the_score),
        cmocka_unit_test(one_cut_stands_for_its_twins),
        cmocka_unit_test(a_strong_tie_can_hold_up_a_weak_one),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
