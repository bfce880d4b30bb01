#include "export/landscape.h"

#include "export/documents.h"

#include <inttypes.h>

static const Column CELL_COLUMNS[] = {{"min_weight", NULL, COLUMN_NUMBER},
                                      {"k", NULL, COLUMN_NUMBER},
                                      {"edges", NULL, COLUMN_NUMBER},
                                      {"best", NULL, COLUMN_NUMBER},
                                      {"diverse", NULL, COLUMN_NUMBER},
                                      {"extra", NULL, COLUMN_NUMBER},
                                      {"leader_id", NULL, COLUMN_TEXT},
                                      {"leader", NULL, COLUMN_TEXT},
                                      {0}};

static const Column SCORE_COLUMNS[] = {{"min_weight", NULL, COLUMN_NUMBER},
                                       {"k", NULL, COLUMN_NUMBER},
                                       {"score", NULL, COLUMN_NUMBER},
                                       {0}};

/* The rungs take the place of the lens's own minimum weight. */
static Snapshot without_weight(const Snapshot *snapshot)
{
    Snapshot lifted = *snapshot;
    lifted.graph.adjacency.first = NULL; /* a draft, as no one graph goes with a landscape */
    lifted.lens = rung_lens(NULL, 0, snapshot->source, &snapshot->lens);
    return lifted;
}

static const Rungs *rungs_of(const LandscapeExport *export)
{
    return export->grid ? &export->grid->rungs : &export->landscape->rungs;
}

static void find_in_landscape(Heatmap *map, const Landscape *landscape, Job *job)
{
    map->has_mark = landscape_suggest(landscape, &map->mark);
    if (!map->has_mark) {
        buffer_printf(&map->finding, job, "No one scores above 1 at any of them.");
        return;
    }
    const CellFacts *cell = landscape_cell(landscape, map->mark);
    buffer_printf(&map->finding, job,
                  "The suggested cell is %s, where %s %s above 1, and %s leads with %s.",
                  cell_in_words(map->rungs, map->mark).text, grouped(cell->diverse).text,
                  plural(cell->diverse, "vertex scores", "vertices score"),
                  graph_label(&landscape->source->graph, cell->leader), grouped(cell->best).text);
}

static void find_in_grid(Heatmap *map, const EgoGrid *grid, Job *job)
{
    map->has_mark = grid->peak.score;
    map->mark = peak_cell(grid->peak);
    if (map->has_mark && !grid->has_own_rungs)
        buffer_printf(&map->finding, job, "The breadth is %s. ", grouped(grid->breadth).text);
    if (map->has_mark)
        buffer_printf(&map->finding, job, "The peak is a score of %s at %s.",
                      grouped(grid->peak.score).text, cell_in_words(map->rungs, map->mark).text);
    else
        ego_grid_describe(grid, LANDSCAPE_LEAST_K, &map->finding, job);
}

/* Free its two buffers even if this fails. */
static bool heatmap_fill(Heatmap *map, const LandscapeExport *export, Job *job)
{
    const Source *source = export->snapshot->source;
    const char *file = buffer_string(&source->name), *model = MODEL_NAMES[export->query.model];
    const EgoGrid *grid = export->grid;
    *map = (Heatmap){.rungs = rungs_of(export),
                     .name = grid ? graph_label(&source->graph, grid->vertex) : file};
    for (Cell cell = {0, 0}; cell.rung < map->rungs->count; cell.rung++)
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++) {
            uint64_t value =
                grid ? ego_grid_score(grid, cell) : landscape_cell(export->landscape, cell)->extra;
            map->values[cell.rung][cell.k - LANDSCAPE_LEAST_K] = value;
            map->largest = MAX(map->largest, value);
        }
    if (grid)
        buffer_printf(&map->caption, job, "The %s contexts of %s", model, map->name);
    else
        buffer_printf(&map->caption, job, "Extra %s contexts (all but each vertex's first)", model);
    Snapshot lifted = without_weight(export->snapshot);
    LensText lens = snapshot_in_words(&lifted);
    buffer_printf(&map->caption, job, " at each minimum weight and k in %s%s%s%s", file,
                  *lens.text ? " (" : "", lens.text, *lens.text ? ")" : "");
    if (grid && (map->rungs->count || grid->has_own_rungs))
        find_in_grid(map, grid, job);
    else if (map->rungs->count)
        find_in_landscape(map, export->landscape, job);
    const char *shortfall =
        grid && grid->has_own_rungs ? NULL : landscape_shortfall(map->rungs, source);
    if (shortfall)
        buffer_printf(&map->finding, job, "%s%s", map->finding.length ? " " : "", shortfall);
    return !job_stopped(job);
}

/* For people: a row for each rung, and a column for each k. */
static bool write_grid(const Heatmap *map, Format format, FILE *stream, Job *job)
{
    Short headings[LANDSCAPE_KS];
    Column columns[LANDSCAPE_KS + 3] = {{NULL, "Min. weight", COLUMN_NUMBER},
                                        {NULL, "Edges", COLUMN_NUMBER}};
    for (uint32_t i = 0; i < LANDSCAPE_KS; i++) {
        snprintf(headings[i].text, sizeof headings[i].text, "k=%u", LANDSCAPE_LEAST_K + i);
        columns[2 + i] = (Column){NULL, headings[i].text, COLUMN_NUMBER};
    }
    Table table = {.columns = columns, .job = job, .caption = map->caption.bytes};
    for (uint32_t rung = 0; rung < map->rungs->count; rung++) {
        table_add(&table, "%s", map->rungs->items[rung].text.text);
        table_add(&table, "%u", map->rungs->items[rung].ties);
        for (uint32_t i = 0; i < LANDSCAPE_KS; i++)
            table_add(&table, "%" PRIu64, map->values[rung][i]);
    }
    if (format != FORMAT_TABLE)
        return table_finish(&table, format, stream);
    if (map->rungs->count) {
        text_write_printable(stream, map->caption.bytes);
        fputs(":\n\n", stream);
        if (!table_finish(&table, format, stream))
            return false;
        fputc('\n', stream);
    }
    text_write_printable(stream, map->finding.bytes);
    fputc('\n', stream);
    return true;
}

static void add_facts(Table *table, const Landscape *landscape, Cell cell)
{
    const Graph *graph = &landscape->source->graph;
    const CellFacts *facts = landscape_cell(landscape, cell);
    table_add(table, "%u", landscape->rungs.items[cell.rung].ties);
    table_add(table, "%u", facts->best);
    table_add(table, "%u", facts->diverse);
    table_add(table, "%" PRIu64, facts->extra);
    table_add(table, "%s", facts->best ? graph_id(graph, facts->leader) : "");
    table_add(table, "%s", facts->best ? graph_label(graph, facts->leader) : "");
}

/* For programs: a row for each cell. */
static Table list_cells(const LandscapeExport *export, Job *job)
{
    const Rungs *rungs = rungs_of(export);
    Table table = {.columns = export->grid ? SCORE_COLUMNS : CELL_COLUMNS, .job = job};
    for (Cell cell = {0, 0}; cell.rung < rungs->count; cell.rung++)
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++) {
            table_add(&table, "%s", rungs->items[cell.rung].text.text);
            table_add(&table, "%u", cell.k);
            if (export->grid)
                table_add(&table, "%u", ego_grid_score(export->grid, cell));
            else
                add_facts(&table, export->landscape, cell);
        }
    return table;
}

/* Null without a `cell`; a `score` of 0 is left out. */
static void put_cell(JsonStream *json, const char *key, const Rungs *rungs, const Cell *cell,
                     uint32_t score)
{
    if (!cell) {
        json_put(json, json_raw(key, "null"));
        return;
    }
    cJSON fields[] = {json_number("min_weight", rungs->items[cell->rung].weight),
                      json_number("k", cell->k), json_number("score", score)};
    json_put_record(json, key, fields, COUNT_OF(fields) - !score);
}

void json_put_breadth(JsonStream *json, const Rungs *rungs, uint32_t breadth, Peak peak)
{
    Cell cell = peak_cell(peak);
    json_put(json, json_number("breadth", breadth));
    put_cell(json, "peak", rungs, peak.score ? &cell : NULL, peak.score);
}

static bool write_document(const LandscapeExport *export, const Heatmap *map, FILE *stream,
                           Job *job)
{
    const EgoGrid *grid = export->grid;
    Snapshot lifted = without_weight(export->snapshot);
    JsonStream json = {.stream = stream, .job = job};
    json_begin_document(&json, "egoscope-landscape", &lifted, export->query);
    json_break(&json);
    if (grid) {
        json_put(&json, json_text("id", graph_id(&lifted.source->graph, grid->vertex)));
        json_put(&json, json_text("label", map->name));
        json_put_breadth(&json, map->rungs, grid->breadth, grid->peak);
    } else {
        put_cell(&json, "suggested", map->rungs, map->has_mark ? &map->mark : NULL, 0);
    }
    Table table = list_cells(export, job);
    table_put_json(&table, &json, "cells");
    json_close(&json, '}');
    return json_finish(&json);
}

static bool write_in_format(const LandscapeExport *export, const Heatmap *map, PageSetup setup,
                            Format format, FILE *stream, Job *job)
{
    if (format_is_figure(format) || format == FORMAT_HTML)
        return export_heatmap(map, setup, format, stream, job);
    if (format_is_for_people(format))
        return write_grid(map, format, stream, job);
    if (format == FORMAT_JSON)
        return write_document(export, map, stream, job);
    Table table = list_cells(export, job);
    return table_finish(&table, format, stream);
}

bool export_landscape(const LandscapeExport *export, PageSetup setup, Format format, FILE *stream,
                      Job *job)
{
    Heatmap map;
    bool ok = heatmap_fill(&map, export, job) &&
              write_in_format(export, &map, setup, format, stream, job);
    buffer_free(&map.caption);
    buffer_free(&map.finding);
    return ok;
}
