/* egoscope compare: the search methods side by side, as in the paper's Tables 2 and 3. */
#include "base/memory.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "search/search.h"
#include "write/table.h"

enum { MAX_K_VALUES = 100 };

typedef struct {
    bool is_chosen[METHOD_COUNT];
    uint32_t k_values[MAX_K_VALUES];
    uint32_t k_count;
    uint32_t r;
} Contest;

static const TableColumn COLUMNS[] = {
    {"k", "k", COLUMN_NUMBER},
    {"r", nullptr, COLUMN_NUMBER},
    {"method", "Method", COLUMN_TEXT},
    {"build_seconds", nullptr, COLUMN_NUMBER},
    {"index_bytes", nullptr, COLUMN_NUMBER},
    {"query_seconds", nullptr, COLUMN_NUMBER},
    {"search_space", nullptr, COLUMN_NUMBER},
    {"tie_work", nullptr, COLUMN_NUMBER},
    {nullptr, "Build", COLUMN_NUMBER},
    {nullptr, "Index", COLUMN_NUMBER},
    {nullptr, "Query", COLUMN_NUMBER},
    {nullptr, "Speed-up", COLUMN_NUMBER},
    {nullptr, "Search space", COLUMN_NUMBER},
    {nullptr, "Pruning", COLUMN_NUMBER},
    {nullptr, "For ties", COLUMN_NUMBER},
    {},
};

static bool methods_from_flags(const Arguments *arguments, bool *is_chosen, Job *job)
{
    const char *list = flag_text(arguments, "methods");
    for (int method = 0; method < METHOD_COUNT; method++)
        is_chosen[method] = !list;
    Text rest = text_of(list);
    for (size_t left = list ? count_marks(rest, ',') + 1 : 0; left; left--) {
        Excerpt name = excerpt(take_until(&rest, ","));
        int method = find_word(METHOD_NAMES, name.text);
        if (method < 0)
            return job_fail(job, ERROR_USAGE,
                            "--methods takes baseline, bound, tsd, hybrid and gct, not '%s'",
                            name.text);
        is_chosen[method] = true;
    }
    return true;
}

static void add_ratio(Table *table, double reference, double value)
{
    if (value <= 0)
        table_add(table, "-");
    else if (reference < 100 * value)
        table_printf(table, "%.1fx", reference / value);
    else
        table_printf(table, "%sx", grouped((uint64_t)(reference / value)).text);
}

static void add_row(Table *table, const Searcher *searcher, uint32_t k, uint32_t r,
                    const Answer *answer, const Answer *first)
{
    bool has_index = method_has_index(searcher->method);
    table_add(table, in_digits(k).text, in_digits(r).text, METHOD_NAMES[searcher->method]);
    table_printf(table, "%.6f", searcher->build_seconds);
    table_add(table, in_digits(searcher->index_bytes).text);
    table_printf(table, "%.6f", answer->seconds);
    table_add(table, in_digits(answer->search_space).text, in_digits(answer->tie_work).text);
    table_add(table, has_index ? in_seconds(searcher->build_seconds).text : "-");
    table_add(table, has_index ? in_bytes(searcher->index_bytes).text : "-");
    table_add(table, in_seconds(answer->seconds).text);
    add_ratio(table, first->seconds, answer->seconds);
    table_add(table, grouped(answer->search_space).text);
    add_ratio(table, searcher->graph->vertex_count, answer->search_space);
    table_add(table, grouped(answer->tie_work).text);
}

/* Every answer is held against the first. */
static bool compare_at(const Searcher *searchers, size_t count, uint32_t k, uint32_t r,
                       Table *table)
{
    Answer answers[METHOD_COUNT] = {};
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
static bool compare_methods(const Adjacency *graph, const Contest *contest, Table *table)
{
    Searcher searchers[METHOD_COUNT] = {};
    Index indexes[METHOD_COUNT] = {};
    size_t count = 0;
    bool ok = true;
    for (Method method = METHOD_BASELINE; ok && method < METHOD_COUNT; method++)
        if (contest->is_chosen[method])
            ok = searcher_init(&searchers[count++], method, MODEL_TRUSS, graph, &indexes[method],
                               table->job);
    for (uint32_t i = 0; ok && i < contest->k_count; i++)
        ok = compare_at(searchers, count, contest->k_values[i], contest->r, table);
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        searcher_free(&searchers[i]);
        index_free(&indexes[i]);
    }
    return ok;
}

static bool run_compare(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    Job *job = call->job;
    Contest contest = {.k_values = {DEFAULT_QUERY.k}, .k_count = 1, .r = DEFAULT_QUERY.r};
    Table table = {.columns = COLUMNS, .job = job};
    bool ok = flag_numbers(arguments, "k", model_least_k(MODEL_TRUSS), contest.k_values,
                           MAX_K_VALUES, &contest.k_count, job) &&
              flag_u32(arguments, "r", 1, MAX_VERTICES, &contest.r, job) &&
              methods_from_flags(arguments, contest.is_chosen, job) &&
              format_from_flags(call, FORMAT_TABLE) && open_input(call, DETAIL_GRAPH, 0) &&
              compact_input(call) &&
              compare_methods(&call->snapshot.graph.adjacency, &contest, &table) &&
              open_output(call) && table_finish(&table, call->format, call->output.stream);
    buffer_free(&table.cells);
    if (ok && call->format == FORMAT_TABLE)
        fprintf(call->output.stream,
                "\nAll give the same top %s and the same contexts. Times are on %s.\n"
                "Search space: vertices scored before the paper's algorithm stops.\n"
                "For ties: vertices scored after that, to settle and count the ties.\n"
                "Speed-up is against the first method, pruning against scoring every vertex.\n",
                grouped(contest.r).text, counted((uint64_t)job->threads, "thread", "threads").text);
    return ok;
}

static const Flag FLAGS[] = {
    {.name = "k",
     .value = "K",
     .help = "one k, or several, as in 2-6 or 3,5 (default: 3)",
     .is_common = true},
    R_FLAG,
    {.name = "methods",
     .value = "A,B",
     .help = "some of baseline, bound, tsd, hybrid and gct (default: all)"},
    {},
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
