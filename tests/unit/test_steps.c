#include "support/unit.h"

#include "base/disjoint_sets.h"
#include "explain/steps.h"
#include "support/reference.h"

#include <string.h>

enum { MAX_SIZE = 32 };

/* The ties that are left, as the steps are replayed. */
typedef struct {
    bool tied[MAX_SIZE][MAX_SIZE];
} Left;

static uint32_t triangles_in(const Left *left, Edge tie)
{
    uint32_t count = 0;
    for (uint32_t corner = 0; corner < MAX_SIZE; corner++)
        count += left->tied[tie.u][corner] && left->tied[tie.w][corner];
    return count;
}

static void assert_is_truss(const Ego *ego, const Left *left, uint32_t k)
{
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        if (left->tied[ego->ties[tie].u][ego->ties[tie].w])
            assert_true(triangles_in(left, ego->ties[tie]) + 2 >= k);
}

/* Each number that a sentence gives must be true of the ties that are left at that moment. */
static void check_peeling(const Ego *ego, const Steps *steps)
{
    Left left = {};
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        Edge ends = ego->ties[tie];
        left.tied[ends.u][ends.w] = left.tied[ends.w][ends.u] = true;
        assert_int_equal(steps->ties[tie].trussness, ego->tie_trussness[tie]);
    }
    for (uint32_t i = 0, level = 2; i < steps->phase_start[PHASE_FOREST]; i++) {
        Step step = steps->list[i];
        if (step.kind == STEP_RAISE) {
            level = step.value;
            assert_is_truss(ego, &left, level);
        }
        if (!step_is_about_a_tie(step))
            continue;
        Edge ends = ego->ties[step.subject];
        assert_int_equal(step.value, triangles_in(&left, ends));
        assert_int_equal(step.value, steps_triangles(steps, i, nullptr, 0));
        if (step.kind == STEP_PEEL) {
            assert_true(step.value + 2 <= level);
            assert_int_equal(level, ego->tie_trussness[step.subject]);
            left.tied[ends.u][ends.w] = left.tied[ends.w][ends.u] = false;
        }
    }
    assert_memory_equal(&left, &(Left){}, sizeof left);
}

/* Cut at k, the TSD forest falls into the contexts. */
static void check_forest(const Graph *graph, const Ego *ego, const Steps *steps, uint32_t k)
{
    uint32_t sets[MAX_SIZE];
    uint32_t first_member[MAX_SIZE];
    sets_reset(sets, MAX_SIZE);
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        if (steps->ties[tie].is_in_forest && steps->ties[tie].trussness >= k)
            assert_true(sets_join(sets, ego->ties[tie].u, ego->ties[tie].w));
    uint32_t score =
        reference_contexts(&graph->adjacency, ego->center, MODEL_TRUSS, k, first_member);
    for (uint32_t member = 0; member < ego->size; member++)
        assert_int_equal(sets_root(sets, member),
                         first_member[member] == NO_GROUP ? member : first_member[member]);
    assert_int_equal(steps->list[steps->count - 1].kind, STEP_SCORE);
    assert_int_equal(steps->list[steps->count - 1].value, score);
}

static void check_supernodes(const Ego *ego, const Steps *steps)
{
    const Groups *supernodes = &ego->forest.supernodes;
    for (uint32_t member = 0; member < ego->size; member++) {
        uint32_t supernode = supernodes->group_of[member];
        assert_int_equal(steps->trussness[member], ego->trussness[member]);
        assert_int_equal(steps->supernode[member],
                         supernode == NO_GROUP ? member : group_members(supernodes, supernode)[0]);
    }
    uint32_t links = 0;
    for (uint32_t i = 0; i < steps->count; i++)
        if (steps->list[i].kind == STEP_LINK) {
            assert_true(links < ego->forest.superedge_count);
            assert_int_equal(steps->ties[steps->list[i].subject].trussness,
                             ego->forest.superedges[links++].weight);
        }
    assert_int_equal(links, ego->forest.superedge_count);
}

static void check_sentences(const Graph *graph, const Steps *steps, Job *job)
{
    Buffer text = {};
    for (uint32_t i = 0; i < steps->count; i++) {
        buffer_clear(&text);
        assert_done(job, steps_explain(steps, graph, i, &text, job));
        assert_ptr_equal(strchr(text.bytes, '.'), text.bytes + text.length - 1);
    }
    buffer_free(&text);
}

static void steps_arrive_at_what_the_engine_finds(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 100; seed++) {
        Graph graph = random_graph(seed, MAX_SIZE);
        for (Vertex v = 0; v < graph.adjacency.vertex_count; v += 4) {
            Ego ego;
            Steps steps;
            assert_done(&job, ego_analyse(&graph.adjacency, v, &ego, &job));
            assert_done(&job, steps_record(&ego, 3, &steps, &job));
            check_peeling(&ego, &steps);
            check_supernodes(&ego, &steps);
            check_sentences(&graph, &steps, &job);
            for (uint32_t k = 2; k <= ego.max_trussness + 1; k++) {
                steps_recount(&steps, k);
                check_forest(&graph, &ego, &steps, k);
            }
            steps_free(&steps);
            ego_free(&ego);
        }
        graph_free(&graph);
    }
}

static void the_running_example_is_told_with_its_names(void **)
{
    static const char *const SENTENCES[] = {
        "The tie between x2 and x4 lies in 3 triangles (with x1, x3 and y1), so its support is 3.",
        "The tie between x2 and y1 has 1 triangle (with x4) left, too few for a 4-truss, so it "
        "goes with trussness 3.",
        "x2 and y1 are in different trees, so their tie joins the forest with weight 3.",
        "x4 and y1 are already joined by ties of weight 3 or more, so the forest does not need "
        "theirs.",
        "x1, x4 and their tie all have trussness 4, so their supernodes merge into one of 4 "
        "members.",
        "x2 (trussness 4) and y1 (4) cannot merge over a tie of trussness 3, so it becomes a "
        "superedge of that weight.",
        "The supernode of r1, r2 and 4 more has trussness 4, so the count rises to 1.",
        "At k = 3, v has 3 supernodes - 1 superedge = 2 contexts.",
    };
    Job job;
    job_init(&job, 1);
    Graph graph = running_example();
    Ego ego;
    Steps steps;
    assert_done(&job, ego_analyse(&graph.adjacency, graph_find_id(&graph, "v"), &ego, &job));
    assert_done(&job, steps_record(&ego, 3, &steps, &job));
    Buffer text = {};
    for (uint32_t i = 0; i < steps.count; i++)
        assert_done(&job, steps_explain(&steps, &graph, i, &text, &job));
    const char *rest = buffer_string(&text);
    for (size_t i = 0; rest && i < COUNT_OF(SENTENCES); i++)
        if (!(rest = strstr(rest, SENTENCES[i])))
            fail_msg("missing or out of order: %s", SENTENCES[i]);
    buffer_free(&text);
    steps_free(&steps);
    ego_free(&ego);
    graph_free(&graph);
}

static void assert_why(const Graph *graph, Model model, uint32_t k, const char *id,
                       const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Vertex center = graph_find_id(graph, "v");
    uint32_t member = neighbour_position(&graph->adjacency, center, graph_find_id(graph, id));
    Ego ego;
    Groups contexts;
    Buffer text = {};
    assert_done(&job, ego_analyse(&graph->adjacency, center, &ego, &job));
    assert_done(&job, ego_contexts(&ego, model, k, &contexts, &job));
    assert_done(&job, explain_membership(graph, &ego, &contexts, model, k, member, &text, &job));
    assert_string_equal(buffer_string(&text), wanted);
    buffer_free(&text);
    groups_free(&contexts);
    ego_free(&ego);
}

static void why_names_the_ties_that_decide(void **)
{
    Graph graph = running_example();
    assert_why(&graph, MODEL_TRUSS, 4, "y1",
               "y1 is in context C at k = 4: the tie to y2 lies in 2 triangles (with y3 and y4) of "
               "the 4-truss, and needs 2. The tie to x2 in B has trussness 3, so it is only a "
               "bridge.");
    assert_why(&graph, MODEL_TRUSS, 5, "r1",
               "r1 is in no context at k = 5: even the strongest tie, to r2, needs 3 triangles and "
               "lies in 2 triangles (with r3 and r6). It holds up to k = 4.");
    assert_why(&graph, MODEL_TRUSS, 2, "r1",
               "r1 is in context B at k = 2: any tie will do, such as the one to r2.");
    assert_why(&graph, MODEL_CORE, 4, "r1",
               "r1 is in context A at k = 4: it needs 4 ties into the 4-core, and has 4 (to r2, r3 "
               "and 2 more).");
    assert_why(&graph, MODEL_CORE, 4, "y1",
               "y1 is in no context at k = 4: it needs 4 ties into the 4-core, and has none there, "
               "of 5 in all.");
    assert_why(&graph, MODEL_COMPONENT, 7, "r1",
               "r1 is in no context at k = 7: its component has 6 members, and needs 7.");
    graph_free(&graph);
}

static void why_tells_of_peeling_and_of_lone_neighbours(void **)
{
    Graph graph = graph_from_pairs("v a  v b  v c  v d  v e  a b  a c  a d  b c  b d");
    assert_why(&graph, MODEL_TRUSS, 4, "a",
               "a is in no context at k = 4: even the strongest tie, to b, needs 2 triangles and "
               "lies in 2 triangles (with c and d), but peeling weaker ties leaves it too few. It "
               "holds up to k = 3.");
    assert_why(&graph, MODEL_TRUSS, 2, "e",
               "e is in no context at k = 2: there is no tie to any other neighbour of v.");
    graph_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_arrive_at_what_the_engine_finds),
        cmocka_unit_test(the_running_example_is_told_with_its_names),
        cmocka_unit_test(why_names_the_ties_that_decide),
        cmocka_unit_test(why_tells_of_peeling_and_of_lone_neighbours),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
