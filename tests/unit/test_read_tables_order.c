/* Long tables, whose first rows may mislead. All names are made up. */
#include "support/reading.h"
#include "support/unit.h"

#include "base/random.h"

#include <string.h>

enum { MOST_ROWS = 1500 };

/* Writes row `at` of `count`. The rows come in their most misleading order. */
typedef void RowMaker(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job);

static uint32_t someone(Random *random)
{
    return 1 + random_below(random, 40);
}

static void late_recipients(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    uint32_t from = someone(random);
    buffer_printf(row, job, "u%u,u%u", from, someone(random));
    if (at + 2 >= count)
        buffer_printf(row, job, ";u%u;u%u", someone(random), from % 40 + 1);
}

static void late_authors(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    buffer_printf(row, job, "T%u,\"Ann Lee%u", at, someone(random));
    for (uint32_t i = 0; 2 * at > count && i < 2; i++)
        buffer_printf(row, job, ", Bo Wu%u", someone(random));
    buffer_printf(row, job, "\"");
}

static void scattered_members(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    buffer_printf(row, job, "10.1/%u,Ann Lee%u", at % (count / 2), someone(random));
}

static void late_zero(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    buffer_printf(row, job, "%u,%u,%u", count - 1 - at, someone(random),
                  at % 7 ? someone(random) : 0);
}

static void log_of_contacts(uint32_t at, [[maybe_unused]] uint32_t count, Random *random,
                            Buffer *row, Job *job)
{
    uint32_t first = 1100 + someone(random);
    buffer_printf(row, job, "%u %u %u", 20 * (at / 3), first, first + 1 + random_below(random, 9));
}

/* The clock is set anew on a later day, so that only the first rows lie on a grid. */
static void log_of_two_days(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    uint32_t first = 1100 + someone(random);
    buffer_printf(row, job, "%u %u %u", 20 * at + (2 * at > count), first,
                  1100 + (first + random_below(random, 30)) % 40);
}

static void log_without_ticks(uint32_t at, [[maybe_unused]] uint32_t count, Random *random,
                              Buffer *row, Job *job)
{
    uint32_t first = someone(random);
    buffer_printf(row, job, "%u %u %u", 100 + at / 8, first, first + 1 + random_below(random, 9));
}

/* The first few ids lie on a grid, as a clock's ticks do, and the weights are like the ids. */
static void sorted_weights(uint32_t at, [[maybe_unused]] uint32_t count, Random *random,
                           Buffer *row, Job *job)
{
    uint32_t u = at / 25, v = at % 25 + u + 1;
    buffer_printf(row, job, "%u %u %u", u < 5 ? 10 * u : 10 * u + u % 7,
                  v < 5 ? 10 * v : 10 * v + v % 7,
                  10 * (v + 1) + (v + 1) % 7 + (at < 100 ? 0 : random_below(random, 900)));
}

static void weights_like_years(uint32_t at, uint32_t count, Random *random, Buffer *row, Job *job)
{
    uint32_t from = someone(random);
    buffer_printf(row, job, "u%u u%u %u", from, someone(random),
                  2 * at < count ? 1900 + at % 100 : 1 + at % 3);
}

static const struct {
    const char *header;
    RowMaker *make_row;
    ReadOptions truth; /* flags that leave nothing to guess */
    bool may_caution;
} TABLES[] = {
    {"from,to\n", late_recipients,
     .truth = {.roles = {[ROLE_SENDER] = "1", [ROLE_RECIPIENTS] = "2"}}},
    {"title,authors\n", late_authors,
     .truth = {.roles[ROLE_PEOPLE] = "2", .roles[ROLE_EVENT] = "none", .list_separator = "comma"}},
    {"doi,author names\n", scattered_members,
     .truth.roles = {[ROLE_PEOPLE] = "2", [ROLE_EVENT] = "1"}},
    {"id,friend1,friend2\n", late_zero,
     .truth.roles = {[ROLE_SENDER] = "1", [ROLE_RECIPIENTS] = "2,3"}},
    {"", log_of_contacts, .truth.roles[ROLE_TIME] = "1"},
    {"", log_without_ticks, .truth.roles[ROLE_TIME] = "1", .may_caution = true},
    {"", log_of_two_days, .truth.roles[ROLE_TIME] = "1", .may_caution = true},
    {"", sorted_weights, .truth.roles[ROLE_END] = "1,2,3"},
    {"", weights_like_years, .truth = {.roles[ROLE_END] = "1,2,3", .lens[LENS_MIN_WEIGHT] = "3"}},
};

typedef enum { AS_MADE, REVERSED, SHUFFLED, ORDER_COUNT } Order;

static Outcome read_in_order(const char *header, const Buffer *rows, uint32_t count, Order order,
                             Random *random, ReadOptions options)
{
    Job job;
    job_init(&job, 1);
    uint32_t places[MOST_ROWS] = {};
    for (uint32_t i = 0; i < count; i++) {
        uint32_t other = order == SHUFFLED ? random_below(random, i + 1) : i;
        places[i] = places[other];
        places[other] = order == REVERSED ? count - 1 - i : i;
    }
    Buffer file = {};
    buffer_printf(&file, &job, "%s", header);
    for (uint32_t i = 0; i < count; i++)
        buffer_printf(&file, &job, "%s\n", rows[places[i]].bytes);
    Outcome outcome = read_bytes("file", (Text){file.bytes, file.length}, options);
    buffer_free(&file);
    return outcome;
}

static void rows_in_any_order_give_one_graph_or_a_caution(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 12 * COUNT_OF(TABLES); seed++) {
        Random random = random_stream(seed, 0);
        size_t kind = seed % COUNT_OF(TABLES);
        uint32_t count = 300 + random_below(&random, MOST_ROWS - 300);
        Buffer rows[MOST_ROWS] = {};
        for (uint32_t i = 0; i < count; i++)
            TABLES[kind].make_row(i, count, &random, &rows[i], &job);
        const char *header = TABLES[kind].header;
        Outcome truth = read_in_order(header, rows, count, REVERSED, &random, TABLES[kind].truth);
        ReadOptions bare = {.lens[LENS_MIN_WEIGHT] = TABLES[kind].truth.lens[LENS_MIN_WEIGHT]};
        assert_true(truth.ok);
        for (Order order = 0; order < ORDER_COUNT; order++) {
            Outcome got = read_in_order(header, rows, count, order, &random, bare);
            bool is_same = strcmp(buffer_string(&got.graph), truth.graph.bytes) == 0;
            bool is_cautioned = strstr(got.notes.bytes, "it may rather be") != nullptr;
            /* What the first rows showed surely must not give way to mere doubt. */
            bool may_differ = TABLES[kind].make_row != log_of_two_days || order != AS_MADE;
            if (!got.ok || (is_cautioned && !TABLES[kind].may_caution) ||
                !(is_same || (may_differ && is_cautioned)))
                fail_msg("table %zu, seed %d, order %d: %s", kind, (int)seed, order,
                         got.notes.bytes);
            outcome_free(&got);
        }
        outcome_free(&truth);
        for (uint32_t i = 0; i < count; i++)
            buffer_free(&rows[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_in_any_order_give_one_graph_or_a_caution),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
