/* egoscope names: the spellings that tidying joined, and those that it only proposes to join. */
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "tidy/review.h"
#include "write/table.h"

static const Flag FLAGS[] = {K_FLAG, R_FLAG, MODEL_FLAG, {}};

static const TableColumn COLUMNS[] = {
    {"spelling", "Spelling", COLUMN_TEXT}, {"person", "Person", COLUMN_TEXT},
    {"status", "Status", COLUMN_TEXT},     {"records", "Records", COLUMN_NUMBER},
    {"why", "Why", COLUMN_TEXT},           {"rank", "Rank", COLUMN_NUMBER},
    {"person_id", nullptr, COLUMN_TEXT},   {}};

static bool write_names(const NameReview *review, const Snapshot *snapshot, Format format,
                        FILE *stream, Job *job)
{
    const Graph *graph = &snapshot->graph;
    Table table = {.columns = COLUMNS, .job = job};
    Buffer why = {};
    for (uint32_t i = 0; i < review->count; i++) {
        const NameRow *row = &review->rows[i];
        buffer_clear(&why);
        if (!name_row_explain(row, snapshot, &why, job))
            break;
        table_add(&table, graph_label(graph, row->found.spelling), graph_label(graph, row->person),
                  row->is_joined ? "joined" : "proposed", in_digits(row->records).text, why.bytes);
        table_printf(&table, "%.0u", row->rank);
        table_add(&table, graph_id(graph, row->person));
    }
    buffer_free(&why);
    return table_finish(&table, format, stream);
}

static bool run_names(Invocation *call)
{
    if (!query_and_format_from_flags(call, FORMAT_TABLE) ||
        !open_input(call, DETAIL_PEOPLE, INDEX_RANKINGS(call->query.model)))
        return false;
    if (!call->source.tidying.is_done)
        console_note("%s was not tidied; --tidy on that file looks for spellings of one name",
                     buffer_string(&call->source.name));
    NameReview review;
    bool ok = review_names(&review, &call->snapshot, call->query, call->job) && open_output(call) &&
              write_names(&review, &call->snapshot, call->format, call->output.stream, call->job);
    free(review.rows);
    return ok;
}

const Subcommand NAMES = {
    .name = "names",
    .operands = "FILE",
    .summary = "List the spellings that were joined into one person, and those only proposed.",
    .examples = "egoscope names savedrecs.txt\n"
                "egoscope names scopus.ris --and pubmed.ris --format tsv",
    .flags = {FLAGS, PAPER_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_names,
};
