/* egoscope stats: the paper's Table 1, and how trussness and scores are distributed. */
#include "base/memory.h"
#include "base/text.h"
#include "cli/chart.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/documents.h"
#include "statistics/histogram.h"
#include "statistics/statistics.h"
#include "write/table.h"

#include <math.h>

typedef struct {
    const char *name; /* for programs */
    const char *heading;
    uint64_t value;
} Total;

typedef struct {
    const char *name;
    TableColumn columns[4]; /* the value, how often it occurs, and a bar */
    const uint32_t *counts;
    uint32_t largest;
} Distribution;

enum { TOTAL_COUNT = 6 };
enum { TRUSSNESS_COUNTS, SCORE_COUNTS, DEGREE_COUNTS, DISTRIBUTION_COUNT };

typedef struct {
    const Snapshot *snapshot;
    Query query;
    Total totals[TOTAL_COUNT];
    Distribution distributions[DISTRIBUTION_COUNT];
    Sparsification removed;
    Job *job;
} Summary;

static bool write_chart(const Distribution *distribution, FILE *stream, Job *job)
{
    enum { LONGEST_UNBINNED = 36 };
    Histogram chart =
        histogram_of(distribution->counts, 0, distribution->largest,
                     distribution->largest <= LONGEST_UNBINNED ? LONGEST_UNBINNED : BY_QUARTERS);
    Table table = {.columns = distribution->columns, .job = job};
    for (const Bin *bin = chart.bins; bin < chart.bins + chart.count; bin++) {
        if (bin->count == 0)
            continue;
        if (bin->high > bin->low)
            table_printf(&table, "%u-%u", bin->low, bin->high);
        else
            table_add(&table, in_digits(bin->low).text);
        table_add(&table, grouped(bin->count).text,
                  chart_bar(log1p((double)bin->count), log1p((double)chart.tallest)).text);
    }
    return table_finish(&table, FORMAT_TABLE, stream);
}

static bool write_for_people(const Summary *summary, FILE *stream)
{
    for (const Total *total = summary->totals; total < summary->totals + TOTAL_COUNT; total++)
        fprintf(stream, "%-22s %13s\n", total->heading, grouped(total->value).text);

    fputs("\nEdges by trussness\n", stream);
    if (!write_chart(&summary->distributions[TRUSSNESS_COUNTS], stream, summary->job))
        return false;
    const Sparsification *removed = &summary->removed;
    fprintf(stream, "\nAt k = %u, sparsification removes %s (%.1f%%) and %s (%.1f%%).\n",
            summary->query.k, counted(removed->edges, "edge", "edges").text,
            100 * removed->edge_share, counted(removed->vertices, "vertex", "vertices").text,
            100 * removed->vertex_share);
    fprintf(stream, "\nVertices by %s score at k = %u\n", MODEL_NAMES[summary->query.model],
            summary->query.k);
    return write_chart(&summary->distributions[SCORE_COUNTS], stream, summary->job);
}

static void add_row(Table *table, const char *name, const char *at, double value)
{
    table_add(table, name, at, short_printf("%.15g", value).text);
}

static bool write_rows(const Summary *summary, Format format, FILE *stream)
{
    static const TableColumn columns[] = {{"statistic", nullptr, COLUMN_TEXT},
                                          {"at", nullptr, COLUMN_NUMBER},
                                          {"value", nullptr, COLUMN_NUMBER},
                                          {}};
    Table table = {.columns = columns, .job = summary->job};
    for (size_t i = 0; i < TOTAL_COUNT; i++)
        add_row(&table, summary->totals[i].name, "", (double)summary->totals[i].value);
    Short k = in_digits(summary->query.k);
    add_row(&table, "removed_edges", k.text, summary->removed.edges);
    add_row(&table, "removed_edge_share", k.text, summary->removed.edge_share);
    add_row(&table, "removed_vertices", k.text, summary->removed.vertices);
    add_row(&table, "removed_vertex_share", k.text, summary->removed.vertex_share);
    for (size_t i = 0; i < DISTRIBUTION_COUNT; i++) {
        const Distribution *distribution = &summary->distributions[i];
        for (uint32_t value = 0; value <= distribution->largest; value++)
            if (distribution->counts[value])
                add_row(&table, distribution->name, in_digits(value).text,
                        distribution->counts[value]);
    }
    return table_finish(&table, format, stream);
}

static void put_distribution(JsonStream *json, const Distribution *distribution)
{
    Table table = {.columns = distribution->columns, .job = json->job};
    for (uint32_t value = 0; value <= distribution->largest; value++)
        if (distribution->counts[value])
            table_add(&table, in_digits(value).text, in_digits(distribution->counts[value]).text,
                      "");
    table_put_json(&table, json, distribution->name);
}

static bool write_as_json(const Summary *summary, FILE *stream)
{
    JsonStream json = {.stream = stream, .job = summary->job};
    json_open(&json, nullptr, '{');
    for (const Total *total = summary->totals; total < summary->totals + TOTAL_COUNT; total++)
        json_number(&json, total->name, (double)total->value);
    json_text(&json, "model", MODEL_NAMES[summary->query.model]);
    json_number(&json, "k", summary->query.k);
    json_put_lens(&json, summary->snapshot);
    json_number(&json, "removed_edges", summary->removed.edges);
    json_number(&json, "removed_edge_share", summary->removed.edge_share);
    json_number(&json, "removed_vertices", summary->removed.vertices);
    json_number(&json, "removed_vertex_share", summary->removed.vertex_share);
    for (size_t i = 0; i < DISTRIBUTION_COUNT; i++)
        put_distribution(&json, &summary->distributions[i]);
    json_close(&json, '}');
    return json_finish(&json);
}

static bool write_statistics(const Summary *summary, Format format, FILE *stream)
{
    if (format == FORMAT_TABLE)
        return write_for_people(summary, stream);
    return format == FORMAT_JSON ? write_as_json(summary, stream)
                                 : write_rows(summary, format, stream);
}

static Distribution distribution_of(const char *name, TableColumn value, TableColumn count,
                                    const uint32_t *counts, uint32_t largest)
{
    return (Distribution){
        name, {value, count, {nullptr, "Log scale", COLUMN_TEXT}}, counts, largest};
}

static Summary summarise(const Statistics *statistics, const Snapshot *snapshot, Query query,
                         const uint32_t *by_score, uint32_t best_score, Job *job)
{
    const TableColumn trussness = {"trussness", "Trussness", COLUMN_NUMBER};
    const TableColumn score = {"score", "Score", COLUMN_NUMBER};
    const TableColumn degree = {"degree", "Degree", COLUMN_NUMBER};
    const TableColumn edges = {"edges", "Edges", COLUMN_NUMBER};
    const TableColumn vertices = {"vertices", "Vertices", COLUMN_NUMBER};
    return (Summary){
        snapshot,
        query,
        {{"vertices", "Vertices", statistics->vertices},
         {"edges", "Edges", statistics->edges},
         {"max_degree", "Largest degree", statistics->max_degree},
         {"triangles", "Triangles", statistics->triangles},
         {"max_trussness", "Largest trussness", statistics->max_trussness},
         {"max_ego_trussness", "  in an ego-network", index_max_k(&snapshot->index, MODEL_TRUSS)}},
        {distribution_of("edges_by_trussness", trussness, edges, statistics->edges_by_trussness,
                         statistics->max_trussness),
         distribution_of("vertices_by_score", score, vertices, by_score, best_score),
         distribution_of("vertices_by_degree", degree, vertices, statistics->vertices_by_degree,
                         statistics->max_degree)},
        statistics_sparsification(statistics, query.k),
        job};
}

static bool run_stats(Invocation *call)
{
    if (!query_and_format_from_flags(call, FORMAT_TABLE) ||
        !open_input(call, DETAIL_GRAPH,
                    INDEX_RANKINGS(MODEL_TRUSS) | INDEX_RANKINGS(call->query.model)))
        return false;
    const Snapshot *snapshot = &call->snapshot;
    Statistics statistics = {};
    uint32_t best_score = 0;
    uint32_t *by_score = count_by_score(&snapshot->index, call->query.model, call->query.k,
                                        graph_size(&snapshot->graph), &best_score, call->job);
    bool ok = by_score && statistics_compute(&snapshot->graph.adjacency, &statistics, call->job) &&
              open_output(call);
    if (ok) {
        statistics_leave_out(&statistics, snapshot->graph.absent_count);
        Summary summary =
            summarise(&statistics, snapshot, call->query, by_score, best_score, call->job);
        ok = write_statistics(&summary, call->format, call->output.stream);
    }
    free(by_score);
    statistics_free(&statistics);
    return ok;
}

static const Flag FLAGS[] = {K_FLAG, MODEL_FLAG, {}};

const Subcommand STATS = {
    .name = "stats",
    .operands = "FILE",
    .summary = "Count edges and triangles, and chart trussness and scores.",
    .examples = "egoscope stats samples/les-miserables.tsv -k 4\n"
                "egoscope stats samples/karate.txt --format json",
    .flags = {FLAGS, OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_stats,
};
