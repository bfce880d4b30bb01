/* egoscope leaders: the head of the ranking at every k. */
#include "ranking/leaders.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "write/table.h"

static const Flag FLAGS[] = {R_FLAG, MODEL_FLAG, {}};

static const TableColumn COLUMNS[] = {{"k", "k", COLUMN_NUMBER},
                                      {"id", nullptr, COLUMN_TEXT},
                                      {"label", "Leader", COLUMN_TEXT},
                                      {"leaders", "Leaders", COLUMN_NUMBER},
                                      {"best_score", "Best score", COLUMN_NUMBER},
                                      {"scoring", "Scoring", COLUMN_NUMBER},
                                      {"cut_off", "Cut-off", COLUMN_NUMBER},
                                      {"tied", "Tied there", COLUMN_NUMBER},
                                      {"more_tied", "Left out", COLUMN_NUMBER},
                                      {"lens", nullptr, COLUMN_TEXT},
                                      {}};

static bool run_leaders(Invocation *call)
{
    if (!query_and_format_from_flags(call, FORMAT_TABLE) ||
        !open_input(call, DETAIL_GRAPH, INDEX_RANKINGS(call->query.model)) || !open_output(call))
        return false;
    const Snapshot *snapshot = &call->snapshot;
    Query query = call->query;
    Job *job = call->job;
    LensText lens = snapshot_in_words(snapshot);
    Buffer caption = {};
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
        table_add(&table, in_digits(query.k).text, graph_id(&snapshot->graph, found.leader),
                  graph_label(&snapshot->graph, found.leader));
        for (size_t i = 0; i < COUNT_OF(numbers); i++)
            table_add(&table, in_digits(numbers[i]).text);
        table_add(&table, snapshot_as_typed(snapshot).text);
    }
    bool ok = table_finish(&table, call->format, call->output.stream);
    buffer_free(&caption);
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
