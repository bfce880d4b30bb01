/* Millions of rows are usual here, so all threads format them and nothing is kept in a Table. */
#include "base/memory.h"
#include "base/parallel.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "write/escapes.h"
#include "write/table.h"

#include <string.h>

enum { VERTICES_PER_PIECE = 512, PIECES_PER_ROUND = 16 };

static const Flag FLAGS[] = {
    {.name = "k", .value = "K", .help = "only the scores at this k (default: every k)"},
    MODEL_FLAG,
    {0},
};

static const Column COLUMNS[] = {
    {"id", "Id", COLUMN_TEXT}, {"k", "k", COLUMN_NUMBER}, {"score", "Score", COLUMN_NUMBER}, {0}};

static const Column LABELLED_COLUMNS[] = {{"id", "Id", COLUMN_TEXT},
                                          {"k", "k", COLUMN_NUMBER},
                                          {"score", "Score", COLUMN_NUMBER},
                                          {"label", "Label", COLUMN_TEXT},
                                          {0}};

typedef struct {
    _Alignas(CACHE_LINE) Buffer rows;
    Buffer row_start; /* all that comes before k */
    Buffer row_end;   /* and after the score */
} Piece;

typedef struct {
    const Snapshot *snapshot;
    Model model;
    uint32_t first_k, last_k;
    Format format;
    bool with_labels;
    Job *job;
    size_t first_piece;
    Piece pieces[PIECES_PER_ROUND];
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
    const char *label = listing->with_labels ? graph_label(&listing->snapshot->graph, v) : NULL;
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

static bool append_row(const ScoreListing *listing, Piece *piece, uint32_t k, uint32_t score)
{
    enum { MOST_AFTER_START = 40 };
    Buffer *rows = &piece->rows;
    if (!RESERVE(listing->job, rows->bytes, rows->capacity,
                 rows->length + piece->row_start.length + piece->row_end.length + MOST_AFTER_START))
        return false;
    char *to = memcpy(rows->bytes + rows->length, piece->row_start.bytes, piece->row_start.length);
    to = write_decimal(to + piece->row_start.length, k);
    if (listing->format == FORMAT_JSON)
        to = stpcpy(to, ",\"score\":");
    else
        *to++ = listing->format == FORMAT_CSV ? ',' : '\t';
    to = write_decimal(to, score);
    for (size_t i = 0; i < piece->row_end.length; i++)
        *to++ = piece->row_end.bytes[i];
    rows->length = (size_t)(to - rows->bytes);
    return true;
}

static void format_piece(void *context, int worker, size_t number, size_t end)
{
    (void)worker;
    (void)end;
    ScoreListing *listing = context;
    uint32_t count = listing->snapshot->graph.adjacency.vertex_count;
    Piece *piece = &listing->pieces[number];
    piece->rows.length = 0;
    Vertex first = (Vertex)(listing->first_piece + number) * VERTICES_PER_PIECE;
    ScoreScan scan = index_scan(&listing->snapshot->index, listing->model, first);
    for (Vertex v = first; v < MIN(first + VERTICES_PER_PIECE, count); v++) {
        ScoreRuns reader = scan_next(&scan);
        for (uint32_t k = listing->first_k; k <= listing->last_k && runs_score_at(&reader, k); k++)
            if ((k == listing->first_k && !(start_rows(listing, v, &piece->row_start) &&
                                            end_rows(listing, v, &piece->row_end))) ||
                !append_row(listing, piece, k, reader.score))
                return;
    }
}

static bool stream_rows(ScoreListing *listing, FILE *stream)
{
    bool is_json = listing->format == FORMAT_JSON;
    if (is_json)
        fputc('[', stream);
    else if (!table_write(&(Table){.columns = listing->with_labels ? LABELLED_COLUMNS : COLUMNS,
                                   .job = listing->job},
                          listing->format, stream))
        return false;
    size_t skipped = is_json; /* the first row's comma */
    size_t total = listing->snapshot->graph.adjacency.vertex_count / VERTICES_PER_PIECE + 1;
    job_phase(listing->job, "Writing", total);
    while (listing->first_piece < total && !ferror(stream)) {
        size_t count = MIN(total - listing->first_piece, PIECES_PER_ROUND);
        if (!parallel_for(listing->job, count, 1, format_piece, listing))
            break;
        for (const Piece *piece = listing->pieces; piece < listing->pieces + count; piece++)
            if (piece->rows.length) {
                fwrite(piece->rows.bytes + skipped, 1, piece->rows.length - skipped, stream);
                skipped = 0;
            }
        listing->first_piece += count;
        job_advance(listing->job, count);
    }
    for (size_t i = 0; i < PIECES_PER_ROUND; i++) {
        buffer_free(&listing->pieces[i].rows);
        buffer_free(&listing->pieces[i].row_start);
        buffer_free(&listing->pieces[i].row_end);
    }
    fputs(is_json ? "\n]\n" : "", stream);
    return !job_stopped(listing->job);
}

static bool align_rows(ScoreListing *listing, FILE *stream)
{
    uint32_t count = listing->snapshot->graph.adjacency.vertex_count;
    Table table = {.columns = listing->with_labels ? LABELLED_COLUMNS : COLUMNS,
                   .job = listing->job};
    for (Vertex v = 0; v < count && !job_stopped(listing->job); v++) {
        ScoreRuns reader = index_runs(&listing->snapshot->index, listing->model, v);
        for (uint32_t k = listing->first_k; k <= listing->last_k && runs_score_at(&reader, k);
             k++) {
            table_add(&table, "%s", graph_id(&listing->snapshot->graph, v));
            table_add(&table, "%u", k);
            table_add(&table, "%u", reader.score);
            if (listing->with_labels)
                table_add(&table, "%s", graph_label(&listing->snapshot->graph, v));
        }
    }
    bool ok = table_write(&table, FORMAT_TABLE, stream);
    table_free(&table);
    return ok;
}

static bool run_scores(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TSV, &format, job) ||
        !open_input(arguments, DETAIL_GRAPH, INDEX_SCORES(query.model), &input, job))
        return false;
    bool has_k = flag_given(arguments, "k");
    ScoreListing listing = {.snapshot = &input.snapshot,
                            .model = query.model,
                            .first_k = has_k ? query.k : model_least_k(query.model),
                            .last_k = has_k ? query.k : input.snapshot.graph.adjacency.vertex_count,
                            .format = format,
                            .with_labels = flag_given(arguments, "labels"),
                            .job = job};
    bool (*write_rows)(ScoreListing *, FILE *) = format == FORMAT_TABLE ? align_rows : stream_rows;
    Output output;
    bool ok = open_output(arguments, &output, job) &&
              output_close(&output, write_rows(&listing, output.stream), job);
    close_input(&input);
    return ok;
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
