/* The explorer's ranking under every filter and order, against scoring each vertex in turn. */
#include "support/unit.h"

#include "base/random.h"
#include "ranking/ranking.h"

#include <string.h>

enum { MAX_SIZE = 120 };

/* A filter in plain terms; each part is also typed as a rule. */
typedef struct {
    uint32_t least_score, least_degree, degree_below;
    char name[2], unwanted_name[2];
} Wish;

static bool is_wanted(const Snapshot *snapshot, const Listing *listing, const Wish *wish, Vertex v,
                      uint32_t score)
{
    uint32_t degree = degree_of(&snapshot->graph.adjacency, v);
    const char *id = graph_id(&snapshot->graph, v);
    return index_score(&snapshot->index, listing->query.model, v, listing->query.k) == score &&
           degree >= wish->least_degree && degree < wish->degree_below && strstr(id, wish->name) &&
           !(*wish->unwanted_name && strstr(id, wish->unwanted_name));
}

static int64_t key_of(const Snapshot *snapshot, const Listing *listing, Vertex v)
{
    Query query = listing->query;
    int64_t before = index_rank(&snapshot->index, query.model, v, listing->previous_k);
    const int64_t keys[MEASURE_COUNT] = {
        [BY_DEGREE] = degree_of(&snapshot->graph.adjacency, v),
        [BY_NAME] = -(int64_t)v,
        [BY_MOVE] =
            before ? before - index_rank(&snapshot->index, query.model, v, query.k) : INT64_MAX};
    return keys[listing->sort];
}

static uint32_t plain_listing(const Snapshot *snapshot, const Listing *listing, const Wish *wish,
                              Vertex *rows, uint32_t *more_tied)
{
    uint32_t count = 0;
    *more_tied = 0;
    for (uint32_t score = MAX_SIZE; score >= MAX(wish->least_score, 1) && count < listing->query.r;
         score--)
        for (Vertex v = 0; v < snapshot->graph.adjacency.vertex_count; v++) {
            if (!is_wanted(snapshot, listing, wish, v, score))
                continue;
            if (count == listing->query.r) {
                ++*more_tied;
                continue;
            }
            uint32_t place = count++;
            for (;
                 place && key_of(snapshot, listing, rows[place - 1]) < key_of(snapshot, listing, v);
                 place--)
                rows[place] = rows[place - 1];
            rows[place] = v;
        }
    return count;
}

static void add_rule(Listing *listing, const Source *source, const char *start, uint32_t number)
{
    Job job;
    job_init(&job, 1);
    char rule[64];
    snprintf(rule, sizeof rule, "%s %u", start, number);
    assert_done(&job, filter_add(&listing->filter, source, rule, &job));
}

static Listing random_listing(Random *random, const Source *source, Wish *wish)
{
    Listing listing = {{.model = random_below(random, MODEL_COUNT),
                        .k = 2 + random_below(random, 3),
                        .r = 1 + random_below(random, 40)},
                       .previous_k = 2 + random_below(random, 4),
                       .sort = random_below(random, FIRST_OPTIONAL)};
    if (random_below(random, 3) == 0)
        add_rule(&listing, source, "degree", wish->least_degree = random_below(random, 14));
    if (random_below(random, 3) == 0)
        add_rule(&listing, source, "degree <", wish->degree_below = 14 + random_below(random, 30));
    if (random_below(random, 3) == 0)
        add_rule(&listing, source, "score", wish->least_score = random_below(random, 4));
    if (random_below(random, 3) == 0) {
        wish->name[0] = (char)('1' + random_below(random, 3));
        add_rule(&listing, source, "name", (uint32_t)(wish->name[0] - '0'));
    }
    if (random_below(random, 3) == 0) {
        wish->unwanted_name[0] = '4';
        add_rule(&listing, source, "not name", 4);
    }
    return listing;
}

static void filters_and_orders_match_a_plain_scan(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 20; seed++) {
        Source source = {.graph = random_graph(seed, MAX_SIZE)};
        Snapshot snapshot = snapshot_of(&source);
        assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job));
        Random random = random_stream(seed, 1);
        Ranking ranking = {};
        for (int round = 0; round < 20; round++) {
            Wish wish = {.degree_below = UINT32_MAX};
            Listing listing = random_listing(&random, &source, &wish);
            Vertex wanted[MAX_SIZE] = {};
            uint32_t more_tied;
            assert_done(&job, ranking_update(&ranking, &snapshot, &listing, &job));
            assert_int_equal(ranking.top.count,
                             plain_listing(&snapshot, &listing, &wish, wanted, &more_tied));
            assert_int_equal(ranking.top.more_tied, more_tied);
            for (uint32_t row = 0; row < ranking.top.count; row++)
                assert_int_equal(ranking.top.rows[row].vertex, wanted[row]);
        }
        ranking_free(&ranking);
        snapshot_free(&snapshot);
        source_free(&source);
    }
}

static void a_failed_update_leaves_the_rows(void **)
{
    Job job;
    job_init(&job, 1);
    Source source = {.graph = running_example()};
    Snapshot snapshot = snapshot_of(&source);
    Ranking ranking = {};
    Listing listing = {.query = {.model = MODEL_TRUSS, .k = 4, .r = 1}};
    assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job) &&
                          ranking_update(&ranking, &snapshot, &listing, &job));
    listing.rank_by = BY_BREADTH; /* which fails without a landscape */
    assert_false(ranking_update(&ranking, &snapshot, &listing, &job));
    assert_int_equal(ranking.top.count, 1);
    assert_string_equal(ranking_cut_off_text(&ranking).text, "score 3");
    ranking_free(&ranking);
    snapshot_free(&snapshot);
    source_free(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(filters_and_orders_match_a_plain_scan),
                                       cmocka_unit_test(a_failed_update_leaves_the_rows)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
