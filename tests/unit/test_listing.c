/* The explorer's ranking under every filter and order, against scoring each vertex in turn. */
#include "support/unit.h"

#include "base/random.h"
#include "ranking/ranking.h"

#include <string.h>

enum { MAX_SIZE = 120 };

static bool is_wanted(const Snapshot *snapshot, const Listing *listing, Vertex v, uint32_t score)
{
    const Filter *filter = &listing->filter;
    return index_score(&snapshot->index, listing->query.model, v, listing->query.k) == score &&
           degree_of(&snapshot->graph.adjacency, v) >= filter->least_degree &&
           strstr(graph_id(&snapshot->graph, v), filter->name);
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

static uint32_t plain_listing(const Snapshot *snapshot, const Listing *listing, Vertex *rows,
                              uint32_t *more_tied)
{
    uint32_t count = 0;
    *more_tied = 0;
    for (uint32_t score = MAX_SIZE;
         score >= MAX(listing->filter.least_score, 1) && count < listing->query.r; score--)
        for (Vertex v = 0; v < snapshot->graph.adjacency.vertex_count; v++) {
            if (!is_wanted(snapshot, listing, v, score))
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

static Listing random_listing(Random *random)
{
    Listing listing = {{.model = random_below(random, MODEL_COUNT),
                        .k = 2 + random_below(random, 3),
                        .r = 1 + random_below(random, 40)},
                       .previous_k = 2 + random_below(random, 4),
                       .sort = random_below(random, MEASURE_COUNT)};
    if (random_below(random, 3) == 0)
        listing.filter.least_degree = random_below(random, 14);
    if (random_below(random, 3) == 0)
        listing.filter.least_score = random_below(random, 4);
    if (random_below(random, 3) == 0)
        listing.filter.name[0] = (char)('1' + random_below(random, 3));
    return listing;
}

static void filters_and_orders_match_a_plain_scan(void **unused)
{
    (void)unused;
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 20; seed++) {
        Source source = {.graph = random_graph(seed, MAX_SIZE)};
        Snapshot snapshot = snapshot_of(&source);
        assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job));
        Random random = random_stream(seed, 1);
        Ranking ranking = {0};
        for (int round = 0; round < 20; round++) {
            Listing listing = random_listing(&random);
            Vertex wanted[MAX_SIZE] = {0};
            uint32_t more_tied;
            assert_done(&job, ranking_update(&ranking, &snapshot, &listing, &job));
            assert_int_equal(ranking.top.count,
                             plain_listing(&snapshot, &listing, wanted, &more_tied));
            assert_int_equal(ranking.top.more_tied, more_tied);
            for (uint32_t row = 0; row < ranking.top.count; row++)
                assert_int_equal(ranking.top.rows[row].vertex, wanted[row]);
        }
        ranking_free(&ranking);
        snapshot_free(&snapshot);
        source_free(&source);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(filters_and_orders_match_a_plain_scan)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
