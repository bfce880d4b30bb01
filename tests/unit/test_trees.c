/* Both forms of the Tree view, against the forest's own contexts at every k. */
#include "support/unit.h"

#include "ego/ego.h"
#include "tui/widgets/trees.h"

typedef void Check(const Forest *forest, Job *job);

static void check_random_forests(Check *check)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 60; seed++) {
        Graph graph = random_graph(seed, 50);
        for (Vertex v = 0; v < graph.adjacency.vertex_count; v += 3) {
            Ego ego;
            assert_done(&job, ego_analyse(&graph.adjacency, v, &ego, &job));
            check(&ego.forest, &job);
            ego_free(&ego);
        }
        graph_free(&graph);
    }
}

static uint32_t parent_row(const Tree *tree, uint32_t row)
{
    uint32_t parent = row;
    while (tree->rows[parent].level >= tree->rows[row].level)
        parent--;
    return parent;
}

static void assert_lines_lead_to_rows(const Tree *tree)
{
    for (uint32_t row = 0; row < tree->count; row++)
        for (uint32_t level = 1; level <= tree->max_level; level++) {
            uint32_t next = row + 1;
            while (next < tree->count && tree->rows[next].level > level)
                next++;
            assert_int_equal(tree_line_continues(tree, row, level),
                             next < tree->count && tree->rows[next].level == level);
        }
}

static bool has_superedge(const Forest *forest, uint32_t a, uint32_t b, uint32_t weight)
{
    for (const Superedge *edge = forest->superedges;
         edge < forest->superedges + forest->superedge_count; edge++)
        if (edge->source == MIN(a, b) && edge->target == MAX(a, b))
            return edge->weight == weight;
    return false;
}

static void check_supernodes(const Forest *forest, Job *job)
{
    Tree tree;
    assert_done(job, tree_of_supernodes(forest, &tree, job));
    assert_int_equal(tree.count, forest->supernodes.count);
    uint32_t edges = 0;
    for (uint32_t row = 0; row < tree.count; row++) {
        TreeRow node = tree.rows[row];
        edges += node.level > 0;
        if (node.level)
            assert_true(has_superedge(forest, node.supernode,
                                      tree.rows[parent_row(&tree, row)].supernode, node.weight));
    }
    assert_int_equal(edges, forest->superedge_count);
    assert_lines_lead_to_rows(&tree);
    tree_free(&tree);
}

static uint32_t context_of_row(const Forest *forest, const Tree *tree, const Groups *contexts,
                               uint32_t row)
{
    return contexts->group_of[group_members(&forest->supernodes, tree->rows[row].supernode)[0]];
}

static void check_nesting(const Forest *forest, Job *job)
{
    Nesting nesting;
    assert_done(job, nesting_of_contexts(forest, &nesting, job));
    const Tree *tree = &nesting.tree;
    for (uint32_t k = 2; forest_supernodes_at(forest, k); k++) {
        Groups contexts;
        assert_done(job, forest_contexts(forest, k, &contexts, job));
        uint32_t alive = 0;
        for (uint32_t row = 0; row < tree->count; row++) {
            uint32_t size = nesting_size(&nesting, forest, row, k);
            uint32_t context = context_of_row(forest, tree, &contexts, row);
            alive += size > 0;
            if (size)
                assert_int_equal(size, group_size(&contexts, context));
            if (tree->rows[row].level == k - 1) /* it splits off next */
                assert_int_equal(context,
                                 context_of_row(forest, tree, &contexts, parent_row(tree, row)));
        }
        assert_int_equal(alive, contexts.count);
        groups_free(&contexts);
    }
    assert_lines_lead_to_rows(tree);
    nesting_free(&nesting);
}

static void every_row_hangs_from_its_superedge(void **)
{
    check_random_forests(check_supernodes);
}

static void nested_rows_are_the_contexts_at_every_k(void **)
{
    check_random_forests(check_nesting);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_hangs_from_its_superedge),
        cmocka_unit_test(nested_rows_are_the_contexts_at_every_k),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
