/* egoscope leaders: the head of the ranking at every k. */
#include "ranking/leaders.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "write/table.h"

static const Flag FLAGS[] = {R_FLAG, MODEL_FLAG, {0}};

static const Column COLUMNS[] = {{"k", "k", COLUMN_NUMBER},
                                 {"id", NULL, COLUMN_TEXT},
                                 {"label", "Leader", COLUMN_TEXT},
                                 {"leaders", "Leaders", COLUMN_NUMBER},
                                 {"best_score", "Best score", COLUMN_NUMBER},
                                 {"scoring", "Scoring", COLUMN_NUMBER},
                                 {"cut_off", "Cut-off", COLUMN_NUMBER},
                                 {"tied", "Tied there", COLUMN_NUMBER},
                                 {"more_tied", "Left out", COLUMN_NUMBER},
                                 {"lens", NULL, COLUMN_TEXT},
                                 {0}};

static bool write_leaders(const Snapshot *snapshot, Query query, Format format, FILE *stream,
                          Job *job)
{
    LensText lens = snapshot_in_words(snapshot);
    Buffer caption = {0};
    buffer_printf(&caption, job, "The top %s by %s contexts at each k in %s%s%s",
                  grouped(query.r).text, MODEL_NAMES[query.model],
                  buffer_string(&snapshot->source->name), *lens.text ? ", " : "", lens.text);
    Table table = {.columns = COLUMNS, .job = job, .caption = caption.bytes};
    uint32_t max_k = index_max_k(&snapshot->index, query.model);
    Leaders found;
    for (query.k = model_least_k(query.model);
         query.k <= max_k && find_leaders(&snapshot->index, query, &found, job); query.k++) {
        const uint32_t numbers[] = {found.leaders, found.best_score, found.scoring,
                                    found.cut_off, found.tied,       found.left_out};
        table_add(&table, "%u", query.k);
        table_add(&table, "%s", graph_id(&snapshot->graph, found.leader));
        table_add(&table, "%s", graph_label(&snapshot->graph, found.leader));
        for (size_t i = 0; i < COUNT_OF(numbers); i++)
            table_add(&table, "%u", numbers[i]);
        table_add(&table, "%s", snapshot_as_typed(snapshot).text);
    }
    bool ok = table_finish(&table, format, stream);
    buffer_free(&caption);
    return ok;
}

static bool run_leaders(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_input(arguments, DETAIL_GRAPH, INDEX_RANKINGS(query.model), &input, job))
        return false;
    Output output;
    bool ok = open_output(arguments, &output, job) &&
              output_close(&output,
                           write_leaders(&input.snapshot, query, format, output.stream, job), job);
    close_input(&input);
    return ok;
}

const Subcommand LEADERS = {
    .name = "leaders",
    .operands = "FILE",
    .summary = "Show for each k who leads, how many score, and how many tie at the cut-off.",
    .examples = "egoscope leaders samples/les-miserables.tsv -r 10",
    .flags = {FLAGS, PAPER_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_leaders,
};
