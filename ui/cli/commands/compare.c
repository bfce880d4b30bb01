/* egoscope compare: the search methods side by side, as in the paper's Tables 2 and 3. */
#include "base/memory.h"
#include "base/text.h"
#include "cli/arguments.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "search/search.h"
#include "write/table.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_K_VALUES = 100 };

typedef struct {
    bool is_chosen[METHOD_COUNT];
    uint32_t k_values[MAX_K_VALUES];
    uint32_t k_count;
    uint32_t r;
} Plan;

static const Column COLUMNS[] = {
    {"k", "k", COLUMN_NUMBER},
    {"r", NULL, COLUMN_NUMBER},
    {"method", "Method", COLUMN_TEXT},
    {"build_seconds", NULL, COLUMN_NUMBER},
    {"index_bytes", NULL, COLUMN_NUMBER},
    {"query_seconds", NULL, COLUMN_NUMBER},
    {"search_space", NULL, COLUMN_NUMBER},
    {"tie_work", NULL, COLUMN_NUMBER},
    {NULL, "Build", COLUMN_NUMBER},
    {NULL, "Index", COLUMN_NUMBER},
    {NULL, "Query", COLUMN_NUMBER},
    {NULL, "Speed-up", COLUMN_NUMBER},
    {NULL, "Search space", COLUMN_NUMBER},
    {NULL, "Pruning", COLUMN_NUMBER},
    {NULL, "For ties", COLUMN_NUMBER},
    {0},
};

static bool methods_from_flags(const Arguments *arguments, bool *is_chosen, Job *job)
{
    const char *list = flag_text(arguments, "methods");
    for (int method = 0; method < METHOD_COUNT; method++)
        is_chosen[method] = !list;
    for (const char *next = list; next; next = *next ? next + 1 : NULL) {
        char name[16];
        int length = (int)strcspn(next, ",");
        snprintf(name, sizeof name, "%.*s", length, next);
        int method = find_word(METHOD_NAMES, name);
        if (method < 0)
            return job_fail(job, ERROR_USAGE,
                            "--methods takes baseline, bound, tsd, hybrid and gct, not '%.*s'",
                            length, next);
        is_chosen[method] = true;
        next += length;
    }
    return true;
}

static void add_ratio(Table *table, double reference, double value)
{
    if (value <= 0)
        table_add(table, "-");
    else if (reference < 100 * value)
        table_add(table, "%.1fx", reference / value);
    else
        table_add(table, "%sx", grouped((uint64_t)(reference / value)).text);
}

static void add_row(Table *table, const Searcher *searcher, uint32_t k, uint32_t r,
                    const Answer *answer, const Answer *first)
{
    bool has_index = method_has_index(searcher->method);
    table_add(table, "%u", k);
    table_add(table, "%u", r);
    table_add(table, "%s", METHOD_NAMES[searcher->method]);
    table_add(table, "%.6f", searcher->build_seconds);
    table_add(table, "%" PRIu64, searcher->index_bytes);
    table_add(table, "%.6f", answer->seconds);
    table_add(table, "%u", answer->search_space);
    table_add(table, "%u", answer->tie_work);
    table_add(table, "%s", has_index ? in_seconds(searcher->build_seconds).text : "-");
    table_add(table, "%s", has_index ? in_bytes(searcher->index_bytes).text : "-");
    table_add(table, "%s", in_seconds(answer->seconds).text);
    add_ratio(table, first->seconds, answer->seconds);
    table_add(table, "%s", grouped(answer->search_space).text);
    add_ratio(table, searcher->graph->vertex_count, answer->search_space);
    table_add(table, "%s", grouped(answer->tie_work).text);
}

/* Every answer is held against the first. */
static bool compare_at(const Searcher *searchers, size_t count, uint32_t k, uint32_t r,
                       Table *table)
{
    Answer answers[METHOD_COUNT] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = search_top(&searchers[i], k, r, true, &answers[i], table->job) &&
             (answers_agree(&answers[0], &answers[i]) ||
              job_fail(table->job, ERROR_SYSTEM, "%s and %s disagree at k = %u, which is a bug",
                       METHOD_NAMES[searchers[0].method], METHOD_NAMES[searchers[i].method], k));
        add_row(table, &searchers[i], k, r, &answers[i], &answers[0]);
    }
    for (size_t i = 0; i < count; i++)
        answer_free(&answers[i]);
    return ok;
}

/* Each method builds an index of its own, even from a saved one, so that the time is its own. */
static bool compare_methods(const Adjacency *graph, const Plan *plan, Table *table)
{
    Searcher searchers[METHOD_COUNT] = {0};
    Index indexes[METHOD_COUNT] = {0};
    size_t count = 0;
    bool ok = true;
    for (Method method = METHOD_BASELINE; ok && method < METHOD_COUNT; method++)
        if (plan->is_chosen[method])
            ok = searcher_init(&searchers[count++], method, MODEL_TRUSS, graph, &indexes[method],
                               table->job);
    for (uint32_t i = 0; ok && i < plan->k_count; i++)
        ok = compare_at(searchers, count, plan->k_values[i], plan->r, table);
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        searcher_free(&searchers[i]);
        index_free(&indexes[i]);
    }
    return ok;
}

static bool write_comparison(const Table *table, const Plan *plan, Format format, FILE *stream)
{
    if (!table_write(table, format, stream))
        return false;
    if (format == FORMAT_TABLE)
        fprintf(stream,
                "\nAll give the same top %s and the same contexts. Times are on %d %s.\n"
                "Search space: vertices scored before the paper's algorithm stops.\n"
                "For ties: vertices scored after that, to settle and count the ties.\n"
                "Speed-up is against the first method, pruning against scoring every vertex.\n",
                grouped(plan->r).text, table->job->threads,
                plural((uint64_t)table->job->threads, "thread", "threads"));
    return true;
}

static bool run_compare(const Arguments *arguments, Job *job)
{
    Plan plan = {.k_values = {DEFAULT_QUERY.k}, .k_count = 1, .r = DEFAULT_QUERY.r};
    Format format = FORMAT_TABLE;
    Input input;
    if (!flag_numbers(arguments, "k", model_least_k(MODEL_TRUSS), plan.k_values, MAX_K_VALUES,
                      &plan.k_count, job) ||
        !flag_u32(arguments, "r", 1, MAX_VERTICES, &plan.r, job) ||
        !methods_from_flags(arguments, plan.is_chosen, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_input(arguments, DETAIL_GRAPH, 0, &input, job))
        return false;
    Table table = {.columns = COLUMNS, .job = job};
    Output output;
    bool ok = compact_input(&input, job) &&
              compare_methods(&input.snapshot.graph.adjacency, &plan, &table) &&
              open_output(arguments, &output, job) &&
              output_close(&output, write_comparison(&table, &plan, format, output.stream), job);
    table_free(&table);
    close_input(&input);
    return ok;
}

static const Flag FLAGS[] = {
    {.name = "k", .value = "K", .help = "one k, or several, as in 2-6 or 3,5 (default: 3)"},
    R_FLAG,
    {.name = "methods",
     .value = "A,B",
     .help = "some of baseline, bound, tsd, hybrid and gct (default: all)"},
    {0},
};

const Subcommand COMPARE = {
    .name = "compare",
    .operands = "FILE",
    .summary = "Run the five search methods, and set their costs side by side.",
    .examples = "egoscope compare samples/running-example.txt -k 4 -r 1\n"
                "egoscope compare samples/les-miserables.tsv -k 2-6 --methods bound,gct",
    .flags = {FLAGS, OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_compare,
};
