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
} Figure;

typedef struct {
    const char *name;
    Column columns[4]; /* the value, how often it occurs, and a bar */
    const uint32_t *counts;
    uint32_t largest;
} Distribution;

enum { FIGURE_COUNT = 6 };
enum { TRUSSNESS_COUNTS, SCORE_COUNTS, DEGREE_COUNTS, DISTRIBUTION_COUNT };

typedef struct {
    const Snapshot *snapshot;
    Query query;
    Figure figures[FIGURE_COUNT];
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
            table_add(&table, "%u-%u", bin->low, bin->high);
        else
            table_add(&table, "%u", bin->low);
        table_add(&table, "%s", grouped(bin->count).text);
        table_add(&table, "%s",
                  chart_bar(log1p((double)bin->count), log1p((double)chart.tallest)).text);
    }
    return table_finish(&table, FORMAT_TABLE, stream);
}

static bool write_for_people(const Summary *summary, FILE *stream)
{
    for (const Figure *figure = summary->figures; figure < summary->figures + FIGURE_COUNT;
         figure++)
        fprintf(stream, "%-22s %13s\n", figure->heading, grouped(figure->value).text);

    fputs("\nEdges by trussness\n", stream);
    if (!write_chart(&summary->distributions[TRUSSNESS_COUNTS], stream, summary->job))
        return false;
    const Sparsification *removed = &summary->removed;
    fprintf(stream, "\nAt k = %u, sparsification removes %s %s (%.1f%%) and %s %s (%.1f%%).\n",
            summary->query.k, grouped(removed->edges).text, plural(removed->edges, "edge", "edges"),
            100 * removed->edge_share, grouped(removed->vertices).text,
            plural(removed->vertices, "vertex", "vertices"), 100 * removed->vertex_share);
    fprintf(stream, "\nVertices by %s score at k = %u\n", MODEL_NAMES[summary->query.model],
            summary->query.k);
    return write_chart(&summary->distributions[SCORE_COUNTS], stream, summary->job);
}

static void add_row(Table *table, const char *name, const char *at, double value)
{
    table_add(table, "%s", name);
    table_add(table, "%s", at);
    table_add(table, "%.15g", value);
}

static bool write_rows(const Summary *summary, Format format, FILE *stream)
{
    static const Column columns[] = {{"statistic", NULL, COLUMN_TEXT},
                                     {"at", NULL, COLUMN_NUMBER},
                                     {"value", NULL, COLUMN_NUMBER},
                                     {0}};
    Table table = {.columns = columns, .job = summary->job};
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        add_row(&table, summary->figures[i].name, "", (double)summary->figures[i].value);
    Short at = {{0}};
    write_decimal(at.text, summary->query.k);
    add_row(&table, "removed_edges", at.text, summary->removed.edges);
    add_row(&table, "removed_edge_share", at.text, summary->removed.edge_share);
    add_row(&table, "removed_vertices", at.text, summary->removed.vertices);
    add_row(&table, "removed_vertex_share", at.text, summary->removed.vertex_share);
    for (size_t i = 0; i < DISTRIBUTION_COUNT; i++) {
        const Distribution *distribution = &summary->distributions[i];
        for (uint32_t value = 0; value <= distribution->largest; value++) {
            *write_decimal(at.text, value) = '\0';
            if (distribution->counts[value])
                add_row(&table, distribution->name, at.text, distribution->counts[value]);
        }
    }
    return table_finish(&table, format, stream);
}

static void put_distribution(JsonStream *json, const Distribution *distribution)
{
    Table table = {.columns = distribution->columns, .job = json->job};
    for (uint32_t value = 0; value <= distribution->largest; value++)
        if (distribution->counts[value]) {
            table_add(&table, "%u", value);
            table_add(&table, "%u", distribution->counts[value]);
            table_add(&table, "%s", "");
        }
    table_put_json(&table, json, distribution->name);
}

static bool write_as_json(const Summary *summary, FILE *stream)
{
    JsonStream json = {.stream = stream, .job = summary->job};
    json_open(&json, NULL, '{');
    for (const Figure *figure = summary->figures; figure < summary->figures + FIGURE_COUNT;
         figure++)
        json_put(&json, json_number(figure->name, (double)figure->value));
    json_put(&json, json_text("model", MODEL_NAMES[summary->query.model]));
    json_put(&json, json_number("k", summary->query.k));
    json_put_lens(&json, summary->snapshot);
    json_put(&json, json_number("removed_edges", summary->removed.edges));
    json_put(&json, json_number("removed_edge_share", summary->removed.edge_share));
    json_put(&json, json_number("removed_vertices", summary->removed.vertices));
    json_put(&json, json_number("removed_vertex_share", summary->removed.vertex_share));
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

static Distribution distribution_of(const char *name, Column value, Column count,
                                    const uint32_t *counts, uint32_t largest)
{
    return (Distribution){name, {value, count, {NULL, "Log scale", COLUMN_TEXT}}, counts, largest};
}

static Summary summarise(const Statistics *statistics, const Snapshot *snapshot, Query query,
                         const uint32_t *by_score, uint32_t best_score, Job *job)
{
    const Column trussness = {"trussness", "Trussness", COLUMN_NUMBER};
    const Column score = {"score", "Score", COLUMN_NUMBER};
    const Column degree = {"degree", "Degree", COLUMN_NUMBER};
    const Column edges = {"edges", "Edges", COLUMN_NUMBER};
    const Column vertices = {"vertices", "Vertices", COLUMN_NUMBER};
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

static bool run_stats(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format = FORMAT_TABLE;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_input(arguments, DETAIL_GRAPH,
                    INDEX_RANKINGS(MODEL_TRUSS) | INDEX_RANKINGS(query.model), &input, job))
        return false;
    Statistics statistics = {0};
    uint32_t best_score = 0;
    uint32_t *by_score = count_by_score(&input.snapshot.index, query.model, query.k,
                                        graph_size(&input.snapshot.graph), &best_score, job);
    Output output;
    bool ok = by_score && statistics_compute(&input.snapshot.graph.adjacency, &statistics, job) &&
              open_output(arguments, &output, job);
    if (ok) {
        statistics_leave_out(&statistics, input.snapshot.graph.absent_count);
        Summary summary = summarise(&statistics, &input.snapshot, query, by_score, best_score, job);
        ok = output_close(&output, write_statistics(&summary, format, output.stream), job);
    }
    free(by_score);
    statistics_free(&statistics);
    close_input(&input);
    return ok;
}

static const Flag FLAGS[] = {K_FLAG, MODEL_FLAG, {0}};

const Subcommand STATS = {
    .name = "stats",
    .operands = "FILE",
    .summary = "Count edges and triangles, and chart trussness and scores.",
    .examples = "egoscope stats samples/les-miserables.tsv -k 4\n"
                "egoscope stats samples/karate.txt --format json",
    .flags = {FLAGS, OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_stats,
};
