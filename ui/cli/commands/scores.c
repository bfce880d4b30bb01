/* egoscope scores. Millions of rows are usual here, so TSV, CSV and JSON do not go through a Table:
 * all threads format them, a batch of vertices each. */
#include "base/memory.h"
#include "base/parallel.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "write/escapes.h"
#include "write/table.h"

#include <string.h>

enum { VERTICES_PER_BATCH = 512, BATCHES_PER_ROUND = 16 };

static const Flag FLAGS[] = {
    {.name = "k",
     .value = "K",
     .help = "only the scores at this k (default: every k)",
     .is_common = true},
    MODEL_FLAG,
    {},
};

typedef struct {
    alignas(CACHE_LINE) Buffer rows;
    Buffer row_start; /* all that comes before k */
    Buffer row_end;   /* and after the score */
} Batch;

typedef struct {
    const Snapshot *snapshot;
    Model model;
    uint32_t first_k, last_k;
    Format format;
    bool with_labels;
    const TableColumn *columns;
    Job *job;
    size_t first_batch;
    Batch batches[BATCHES_PER_ROUND];
} ScoreListing;

static bool start_rows(const ScoreListing *listing, Vertex v, Buffer *start)
{
    const char *id = graph_id(&listing->snapshot->graph, v);
    Job *job = listing->job;
    start->length = 0;
    if (listing->format == FORMAT_JSON)
        return buffer_printf(start, job, ",\n{\"id\":") && append_json_text(start, id, job) &&
               buffer_printf(start, job, ",\"k\":");
    if (listing->format == FORMAT_CSV)
        return append_csv_cell(start, id, job) && buffer_append(start, ",", 1, job);
    return append_tsv_cell(start, id, job) && buffer_append(start, "\t", 1, job);
}

static bool end_rows(const ScoreListing *listing, Vertex v, Buffer *end)
{
    const char *label = listing->with_labels ? graph_label(&listing->snapshot->graph, v) : nullptr;
    Job *job = listing->job;
    end->length = 0;
    if (listing->format == FORMAT_JSON)
        return (!label ||
                (buffer_printf(end, job, ",\"label\":") && append_json_text(end, label, job))) &&
               buffer_append(end, "}", 1, job);
    bool is_csv = listing->format == FORMAT_CSV;
    return (!label || (buffer_append(end, is_csv ? "," : "\t", 1, job) &&
                       (is_csv ? append_csv_cell : append_tsv_cell)(end, label, job))) &&
           buffer_append(end, "\n", 1, job);
}

static bool append_row(const ScoreListing *listing, Batch *batch, uint32_t k, uint32_t score)
{
    enum { MOST_AFTER_START = 40 };
    Buffer *rows = &batch->rows;
    if (!RESERVE(listing->job, rows->bytes, rows->capacity,
                 rows->length + batch->row_start.length + batch->row_end.length + MOST_AFTER_START))
        return false;
    char *to = memcpy(rows->bytes + rows->length, batch->row_start.bytes, batch->row_start.length);
    to = write_decimal(to + batch->row_start.length, k);
    if (listing->format == FORMAT_JSON)
        to = stpcpy(to, ",\"score\":");
    else
        *to++ = listing->format == FORMAT_CSV ? ',' : '\t';
    to = write_decimal(to, score);
    for (size_t i = 0; i < batch->row_end.length; i++)
        *to++ = batch->row_end.bytes[i];
    rows->length = (size_t)(to - rows->bytes);
    return true;
}

static void format_batch(void *context, [[maybe_unused]] int worker, size_t number,
                         [[maybe_unused]] size_t end)
{
    ScoreListing *listing = context;
    uint32_t count = listing->snapshot->graph.adjacency.vertex_count;
    Batch *batch = &listing->batches[number];
    batch->rows.length = 0;
    Vertex first = (Vertex)(listing->first_batch + number) * VERTICES_PER_BATCH;
    ScoreScan scan = index_scan(&listing->snapshot->index, listing->model, first);
    for (Vertex v = first; v < MIN(first + VERTICES_PER_BATCH, count); v++) {
        ScoreRuns reader = scan_next(&scan);
        for (uint32_t k = listing->first_k; k <= listing->last_k && runs_score_at(&reader, k); k++)
            if ((k == listing->first_k && !(start_rows(listing, v, &batch->row_start) &&
                                            end_rows(listing, v, &batch->row_end))) ||
                !append_row(listing, batch, k, reader.score))
                return;
    }
}

static bool stream_rows(ScoreListing *listing, FILE *stream)
{
    bool is_json = listing->format == FORMAT_JSON;
    if (is_json)
        fputc('[', stream);
    else if (!table_finish(&(Table){.columns = listing->columns, .job = listing->job},
                           listing->format, stream))
        return false;
    size_t skipped = is_json; /* the first row's comma */
    size_t total = listing->snapshot->graph.adjacency.vertex_count / VERTICES_PER_BATCH + 1;
    job_phase(listing->job, "Writing", total);
    while (listing->first_batch < total && !ferror(stream)) {
        size_t count = MIN(total - listing->first_batch, BATCHES_PER_ROUND);
        if (!parallel_for(listing->job, count, 1, format_batch, listing))
            break;
        for (const Batch *batch = listing->batches; batch < listing->batches + count; batch++)
            if (batch->rows.length) {
                fwrite(batch->rows.bytes + skipped, 1, batch->rows.length - skipped, stream);
                skipped = 0;
            }
        listing->first_batch += count;
        job_advance(listing->job, count);
    }
    for (size_t i = 0; i < BATCHES_PER_ROUND; i++) {
        buffer_free(&listing->batches[i].rows);
        buffer_free(&listing->batches[i].row_start);
        buffer_free(&listing->batches[i].row_end);
    }
    fputs(is_json ? "\n]\n" : "", stream);
    return !job_stopped(listing->job);
}

static bool align_rows(ScoreListing *listing, FILE *stream)
{
    uint32_t count = listing->snapshot->graph.adjacency.vertex_count;
    Table table = {.columns = listing->columns, .job = listing->job};
    for (Vertex v = 0; v < count && !job_stopped(listing->job); v++) {
        ScoreRuns reader = index_runs(&listing->snapshot->index, listing->model, v);
        for (uint32_t k = listing->first_k; k <= listing->last_k && runs_score_at(&reader, k);
             k++) {
            table_add(&table, graph_id(&listing->snapshot->graph, v), in_digits(k).text,
                      in_digits(reader.score).text);
            if (listing->with_labels)
                table_add(&table, graph_label(&listing->snapshot->graph, v));
        }
    }
    return table_finish(&table, FORMAT_TABLE, stream);
}

static bool run_scores(Invocation *call)
{
    if (!query_and_format_from_flags(call, FORMAT_TSV) ||
        !open_input(call, DETAIL_GRAPH, INDEX_SCORES(call->query.model)) || !open_output(call))
        return false;
    Query query = call->query;
    bool has_k = flag_given(call->arguments, "k"),
         with_labels = flag_given(call->arguments, "labels");
    TableColumn columns[5] = {
        {"id", "Id", COLUMN_TEXT}, {"k", "k", COLUMN_NUMBER}, {"score", "Score", COLUMN_NUMBER}};
    if (with_labels)
        columns[3] = (TableColumn){"label", "Label", COLUMN_TEXT};
    ScoreListing listing = {.snapshot = &call->snapshot,
                            .model = query.model,
                            .first_k = has_k ? query.k : model_least_k(query.model),
                            .last_k = has_k ? query.k : call->snapshot.graph.adjacency.vertex_count,
                            .format = call->format,
                            .with_labels = with_labels,
                            .columns = columns,
                            .job = call->job};
    return (call->format == FORMAT_TABLE ? align_rows : stream_rows)(&listing, call->output.stream);
}

const Subcommand SCORES = {
    .name = "scores",
    .operands = "FILE",
    .summary = "Print every score above 0, as id, k and score.",
    .examples = "egoscope scores samples/karate.txt\n"
                "egoscope scores samples/karate.txt --model core -k 2 -o scores.csv",
    .flags = {FLAGS, OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_scores,
};
