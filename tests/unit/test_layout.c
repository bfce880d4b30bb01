#include "support/unit.h"

#include "base/buffer.h"
#include "layout/bubbles.h"
#include "layout/labels.h"
#include "layout/map.h"
#include "layout/short_name.h"
#include "layout/tree.h"

#include <string.h>

static const double TOLERANCE = 1e-6;

static double distance_to_segment(Point p, Point a, Point b)
{
    Point along = point_minus(b, a);
    double share = point_dot(point_minus(p, a), along) / MAX(point_dot(along, along), 1e-12);
    return point_distance(p, point_between(a, b, MAX(0, MIN(1, share))));
}

/* 0 inside. */
static double distance_to_hull(Point p, const Bubble *hull)
{
    double least = INFINITY;
    bool is_inside = hull->corner_count > 2;
    for (uint32_t i = 0; i < hull->corner_count; i++) {
        Point a = hull->corners[i];
        Point b = hull->corners[(i + 1) % hull->corner_count];
        least = fmin(least, distance_to_segment(p, a, b));
        is_inside = is_inside && point_cross(point_minus(b, a), point_minus(p, a)) >= 0;
    }
    return is_inside ? 0 : least;
}

static void assert_apart(const Ego *ego, const EgoLayout *layout, const Groups *contexts,
                         uint32_t context, const Bubble *hull)
{
    for (uint32_t member = 0; member < ego->size; member++) {
        double distance = distance_to_hull(layout->at[member], hull);
        uint32_t own = contexts->group_of[member];
        if (own == context)
            assert_true(distance < TOLERANCE);
        else
            assert_true(distance + TOLERANCE >=
                        (own == NO_GROUP ? LAYOUT_MEMBER_GAP : LAYOUT_CONTEXT_GAP));
    }
}

static void assert_one_run(const EgoLayout *layout, const uint32_t *members, uint32_t size)
{
    uint32_t first = UINT32_MAX;
    uint32_t last = 0;
    for (uint32_t i = 0; i < size; i++) {
        assert_int_equal(layout->order[layout->position[members[i]]], members[i]);
        first = MIN(first, layout->position[members[i]]);
        last = MAX(last, layout->position[members[i]]);
    }
    assert_int_equal(last - first + 1, size);
    EgoLayout part = layout_part(layout, members, size);
    uint32_t held = 0;
    for (uint32_t member = 0; member < layout->count; member++)
        held += layout_holds(&part, member);
    assert_int_equal(held, size);
    for (uint32_t i = 0; i < size; i++)
        assert_int_equal(part.order[layout_place(&part, members[i])], members[i]);
}

static void assert_bundles(const Ego *ego, const Groups *contexts, const Bundles *bundles,
                           Model model, uint32_t k)
{
    uint32_t bridges = 0;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        bridges += ego_tie_role(ego, contexts, model, k, tie) == TIE_BRIDGE;
    assert_int_equal(bundles->bridge_count, bridges);
    for (uint32_t i = 0; i < bundles->count; i++) {
        const Bundle *bundle = &bundles->items[i];
        uint32_t a = contexts->group_of[ego->ties[bundle->shortest].u];
        uint32_t b = contexts->group_of[ego->ties[bundle->shortest].w];
        assert_true(MIN(a, b) == bundle->a && MAX(a, b) == bundle->b);
        bridges -= bundle->count;
    }
    assert_int_equal(bridges, 0);
}

/* Areas go by size, discs stay apart and in the frame, and links go by falling count. */
static void check_map(const Groups *contexts, const Bundles *bundles, Job *job)
{
    const Box frame = {{10, 20}, {410, 320}};
    ContextMap map;
    assert_done(job, map_begin(&map, contexts->count, job));
    for (uint32_t i = 0; i < map.count; i++)
        map_set_size(&map, i, group_size(contexts, i));
    assert_done(job, map_arrange(&map, bundles, job));
    for (uint32_t i = 0; i < map.count; i++) {
        Disc disc = map_disc_in(&map, i, frame);
        double share = pow(disc.radius / map_disc_in(&map, 0, frame).radius, 2);
        assert_true(fabs(share * group_size(contexts, 0) - group_size(contexts, i)) < TOLERANCE);
        assert_true(fabs(disc.at.x - 210) + disc.radius <= 200 + TOLERANCE);
        assert_true(fabs(disc.at.y - 170) + disc.radius <= 150 + TOLERANCE);
        for (uint32_t j = 0; j < i; j++) {
            Disc other = map_disc_in(&map, j, frame);
            assert_true(point_distance(disc.at, other.at) > disc.radius + other.radius);
        }
    }
    assert_int_equal(map.link_count, bundles->count);
    for (uint32_t i = 1; i < map.link_count; i++)
        assert_true(map.links[i - 1].count >= map.links[i].count);
    map_free(&map);
}

/* Returns the number of contexts at k. */
static uint32_t check_level(const Ego *ego, const EgoLayout *layout, Model model, uint32_t k,
                            Job *job)
{
    Groups contexts;
    Bubbles bubbles;
    assert_done(job, ego_contexts(ego, model, k, &contexts, job));
    assert_done(job, bubbles_around(layout, &contexts, &bubbles, job));
    for (uint32_t i = 0; i < contexts.count; i++) {
        assert_apart(ego, layout, &contexts, i, &bubbles.bubbles[i]);
        assert_one_run(layout, group_members(&contexts, i), group_size(&contexts, i));
    }
    Bundles bundles;
    assert_done(job, bundles_between(ego, layout, contexts.group_of, &bundles, job));
    assert_bundles(ego, &contexts, &bundles, model, k);
    check_map(&contexts, &bundles, job);
    free(bundles.items);
    uint32_t count = contexts.count;
    bubbles_free(&bubbles);
    groups_free(&contexts);
    return count;
}

static void assert_members_apart(const EgoLayout *layout, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        Point p = layout->at[layout->order[i]];
        assert_true(p.x >= layout->box.low.x && p.x <= layout->box.high.x);
        assert_true(p.y >= layout->box.low.y && p.y <= layout->box.high.y);
        double gap = i < layout->tied_count ? LAYOUT_MEMBER_GAP : layout->lone_gap;
        for (uint32_t j = 0; j < i; j++)
            assert_true(gap > 0 &&
                        point_distance(p, layout->at[layout->order[j]]) + TOLERANCE >= gap);
    }
}

/* A cluster with one child would be a context that is laid out twice. */
static void assert_each_context_is_one_cluster(const Ego *ego, Model model, Job *job)
{
    ClusterTree tree;
    assert_done(job, cluster_tree_build(&tree, ego, model, job));
    for (uint32_t cluster = ego->size; cluster + 1 < tree.count; cluster++)
        assert_true(tree.clusters[cluster].child_count > 1);
    cluster_tree_free(&tree);
}

/* Returns the number of contexts over all k. */
static uint32_t check_ego(const Graph *graph, Vertex v, Model model)
{
    Job job;
    job_init(&job, 1);
    Ego ego;
    EgoLayout layout;
    EgoLayout again;
    assert_done(&job, ego_analyse(&graph->adjacency, v, &ego, &job));
    assert_each_context_is_one_cluster(&ego, model, &job);
    assert_done(&job, ego_lay_out(&ego, model, &layout, &job));
    assert_done(&job, ego_lay_out(&ego, model, &again, &job));
    assert_memory_equal(layout.at, again.at, ego.size * sizeof *layout.at);
    assert_members_apart(&layout, ego.size);
    uint32_t total = 0;
    for (uint32_t k = model_least_k(model), count = 1; count; k++, total += count)
        count = check_level(&ego, &layout, model, k, &job);
    ego_layout_free(&layout);
    ego_layout_free(&again);
    ego_free(&ego);
    return total;
}

static void contexts_stand_apart_at_every_k(void **)
{
    uint32_t contexts = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Graph graph = random_graph(seed, seed % 5 == 4 ? 200 : 45);
        for (Vertex v = 0; v < graph.adjacency.vertex_count; v++)
            if (v % 9 == 0 || (seed % 5 == 4 && degree_of(&graph.adjacency, v) > 30))
                contexts += check_ego(&graph, v, MODEL_TRUSS) + check_ego(&graph, v, MODEL_CORE);
        graph_free(&graph);
    }
    assert_true(contexts > 1000);
}

/* More triangles and more leaves than are packed one by one, and neighbours without ties. */
static void a_crowd_stands_apart_too(void **)
{
    enum { TRIANGLES = 340, LEAVES = 400, LONE = 100 };
    Job job;
    job_init(&job, 1);
    Buffer pairs = {};
    for (int i = 0; i < TRIANGLES; i++)
        for (int corner = 0; corner < 3; corner++)
            assert_true(buffer_printf(&pairs, &job, "ego t%d.%d t%d.%d t%d.%d ", i, corner, i,
                                      corner, i, (corner + 1) % 3));
    for (int i = 0; i < LEAVES + LONE; i++)
        assert_true(
            buffer_printf(&pairs, &job, "ego n%d n%d %s ", i, i, i < LEAVES ? "t0.0" : "ego"));
    Graph graph = graph_from_pairs(buffer_string(&pairs));
    assert_int_equal(check_ego(&graph, graph_find_id(&graph, "ego"), MODEL_TRUSS), 2 * TRIANGLES);
    graph_free(&graph);
    buffer_free(&pairs);
}

static void labels_take_free_cells_until_none_are_left(void **)
{
    uint8_t costs[3][11] = {};
    LabelGrid grid = {11, 3, &costs[0][0]};
    LabelWish wish = {.marker = {5, 1, 1, 1}, .width = 5, .height = 1, .outwards = {-1, 0}};
    grid_mark(&grid, wish.marker, CELL_TAKEN);
    Cells place;
    assert_true(grid_find_place(&grid, &wish, &place) < INFINITY);
    assert_true(place.x == 0 && place.y == 1);
    int placed = 0;
    for (; !isinf(grid_find_place(&grid, &wish, &place)); placed++) {
        assert_true(grid_cost(&grid, place) == 0);
        grid_mark(&grid, place, CELL_TAKEN);
    }
    assert_int_equal(placed, 4);
}

static void names_are_shortened_to_the_family_name(void **)
{
    static const char *const NAMES[][2] = {
        {"Dmitri Kim", "Kim"},
        {"Kim, Dmitri", "Kim"},
        {"van der Berg, Jan P.", "van der Berg"},
        {"Kim D.", "Kim"},
        {"Kim D.-H.", "Kim"},
        {"Kim DH", "Kim"},
        {"D. H. Kim", "Kim"},
        {"Wei Wang 0001", "Wang 0001"},
        {"Ada King Jr.", "King Jr."},
        {"Ada King, Jr.", "King, Jr."},
        {"King, Ada, Jr.", "King"},
        {"Ada Kim (Seoul office)", "Kim (Seoul office)"},
        {"Friends of NASA", "NASA"},
        {"12", "12"},
        {"", ""},
    };
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Text family = short_name(NAMES[i][0]);
        assert_int_equal(family.length, strlen(NAMES[i][1]));
        assert_memory_equal(family.bytes, NAMES[i][1], family.length);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contexts_stand_apart_at_every_k),
        cmocka_unit_test(a_crowd_stands_apart_too),
        cmocka_unit_test(labels_take_free_cells_until_none_are_left),
        cmocka_unit_test(names_are_shortened_to_the_family_name),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
