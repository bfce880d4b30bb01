#include "export/landscape.h"

#include "export/documents.h"

static const TableColumn CELL_COLUMNS[] = {{"min_weight", nullptr, COLUMN_NUMBER},
                                           {"k", nullptr, COLUMN_NUMBER},
                                           {"edges", nullptr, COLUMN_NUMBER},
                                           {"best", nullptr, COLUMN_NUMBER},
                                           {"diverse", nullptr, COLUMN_NUMBER},
                                           {"extra", nullptr, COLUMN_NUMBER},
                                           {"leader_id", nullptr, COLUMN_TEXT},
                                           {"leader", nullptr, COLUMN_TEXT},
                                           {}};

static const TableColumn SCORE_COLUMNS[] = {{"min_weight", nullptr, COLUMN_NUMBER},
                                            {"k", nullptr, COLUMN_NUMBER},
                                            {"score", nullptr, COLUMN_NUMBER},
                                            {}};

/* A landscape tries every minimum weight, so captions and documents leave the lens's own out. */
static Snapshot without_weight(const Snapshot *snapshot)
{
    Snapshot lifted = *snapshot;
    lifted.graph.adjacency.first = nullptr; /* a draft, as no one graph goes with a landscape */
    lifted.lens = rung_lens(nullptr, 0, snapshot->source, &snapshot->lens);
    return lifted;
}

static const Rungs *rungs_of(const LandscapeExport *export)
{
    return export->grid ? &export->grid->rungs : &export->landscape->rungs;
}

static void find_in_landscape(Heatmap *heatmap, const Landscape *landscape, Job *job)
{
    heatmap->has_mark = landscape_suggest(landscape, &heatmap->mark);
    if (!heatmap->has_mark) {
        buffer_printf(&heatmap->finding, job, "No one scores above 1 at any of them.");
        return;
    }
    const CellFacts *cell = landscape_cell(landscape, heatmap->mark);
    buffer_printf(&heatmap->finding, job,
                  "The suggested cell is %s, where %s above 1, and %s leads with %s.",
                  cell_in_words(heatmap->rungs, heatmap->mark).text,
                  counted(cell->diverse, "vertex scores", "vertices score").text,
                  graph_label(&landscape->source->graph, cell->leader), grouped(cell->best).text);
}

static void find_in_grid(Heatmap *heatmap, const EgoGrid *grid, Job *job)
{
    heatmap->has_mark = grid->peak.score;
    heatmap->mark = peak_cell(grid->peak);
    if (heatmap->has_mark && !grid->has_own_rungs)
        buffer_printf(&heatmap->finding, job, "The breadth is %s. ", grouped(grid->breadth).text);
    if (heatmap->has_mark)
        buffer_printf(&heatmap->finding, job, "The peak is a score of %s at %s.",
                      grouped(grid->peak.score).text,
                      cell_in_words(heatmap->rungs, heatmap->mark).text);
    else
        ego_grid_describe(grid, LANDSCAPE_LEAST_K, &heatmap->finding, job);
}

/* Free its two buffers even if this fails. */
static bool heatmap_fill(Heatmap *heatmap, const LandscapeExport *export, Job *job)
{
    const Source *source = export->snapshot->source;
    const char *file = buffer_string(&source->name), *model = MODEL_NAMES[export->query.model];
    const EgoGrid *grid = export->grid;
    *heatmap = (Heatmap){.rungs = rungs_of(export),
                         .name = grid ? graph_label(&source->graph, grid->vertex) : file};
    for (Cell cell = {0, 0}; cell.rung < heatmap->rungs->count; cell.rung++)
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++) {
            uint64_t value =
                grid ? ego_grid_score(grid, cell) : landscape_cell(export->landscape, cell)->extra;
            heatmap->values[cell.rung][cell.k - LANDSCAPE_LEAST_K] = value;
            heatmap->largest = MAX(heatmap->largest, value);
        }
    if (grid)
        buffer_printf(&heatmap->caption, job, "The %s contexts of %s", model, heatmap->name);
    else
        buffer_printf(&heatmap->caption, job, "Extra %s contexts (all but each vertex's first)",
                      model);
    Snapshot lifted = without_weight(export->snapshot);
    LensText lens = snapshot_in_words(&lifted);
    buffer_printf(&heatmap->caption, job, " at each minimum weight and k in %s%s%s%s", file,
                  *lens.text ? " (" : "", lens.text, *lens.text ? ")" : "");
    if (grid && (heatmap->rungs->count || grid->has_own_rungs))
        find_in_grid(heatmap, grid, job);
    else if (heatmap->rungs->count)
        find_in_landscape(heatmap, export->landscape, job);
    const char *shortfall =
        grid && grid->has_own_rungs ? nullptr : landscape_shortfall(heatmap->rungs, source);
    if (shortfall)
        buffer_printf(&heatmap->finding, job, "%s%s", heatmap->finding.length ? " " : "",
                      shortfall);
    return !job_stopped(job);
}

/* For people: a row for each rung, and a column for each k. */
static bool write_grid(const Heatmap *heatmap, Format format, FILE *stream, Job *job)
{
    Short headings[LANDSCAPE_KS];
    TableColumn columns[LANDSCAPE_KS + 3] = {{nullptr, "Min. weight", COLUMN_NUMBER},
                                             {nullptr, "Edges", COLUMN_NUMBER}};
    for (uint32_t i = 0; i < LANDSCAPE_KS; i++) {
        headings[i] = short_printf("k=%u", LANDSCAPE_LEAST_K + i);
        columns[2 + i] = (TableColumn){nullptr, headings[i].text, COLUMN_NUMBER};
    }
    Table table = {.columns = columns, .job = job, .caption = heatmap->caption.bytes};
    for (uint32_t rung = 0; rung < heatmap->rungs->count; rung++) {
        table_add(&table, heatmap->rungs->items[rung].text.text,
                  in_digits(heatmap->rungs->items[rung].ties).text);
        for (uint32_t i = 0; i < LANDSCAPE_KS; i++)
            table_add(&table, in_digits(heatmap->values[rung][i]).text);
    }
    if (format != FORMAT_TABLE)
        return table_finish(&table, format, stream);
    if (heatmap->rungs->count) {
        text_write_printable(stream, heatmap->caption.bytes);
        fputs(":\n\n", stream);
        if (!table_finish(&table, format, stream))
            return false;
        fputc('\n', stream);
    }
    text_write_printable(stream, heatmap->finding.bytes);
    fputc('\n', stream);
    return true;
}

static void add_facts(Table *table, const Landscape *landscape, Cell cell)
{
    const Graph *graph = &landscape->source->graph;
    const CellFacts *facts = landscape_cell(landscape, cell);
    table_add(table, in_digits(landscape->rungs.items[cell.rung].ties).text,
              in_digits(facts->best).text, in_digits(facts->diverse).text,
              in_digits(facts->extra).text);
    table_add(table, facts->best ? graph_id(graph, facts->leader) : "",
              facts->best ? graph_label(graph, facts->leader) : "");
}

/* For programs: a row for each cell. */
static Table list_cells(const LandscapeExport *export, Job *job)
{
    const Rungs *rungs = rungs_of(export);
    Table table = {.columns = export->grid ? SCORE_COLUMNS : CELL_COLUMNS, .job = job};
    for (Cell cell = {0, 0}; cell.rung < rungs->count; cell.rung++)
        for (cell.k = LANDSCAPE_LEAST_K; cell.k <= LANDSCAPE_MOST_K; cell.k++) {
            table_add(&table, rungs->items[cell.rung].text.text, in_digits(cell.k).text);
            if (export->grid)
                table_add(&table, in_digits(ego_grid_score(export->grid, cell)).text);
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
        json_raw(json, key, "null");
        return;
    }
    json_open(json, key, '{');
    json_number(json, "min_weight", rungs->items[cell->rung].weight);
    json_number(json, "k", cell->k);
    if (score)
        json_number(json, "score", score);
    json_close(json, '}');
}

void json_put_breadth(JsonStream *json, const Rungs *rungs, uint32_t breadth, Peak peak)
{
    Cell cell = peak_cell(peak);
    json_number(json, "breadth", breadth);
    put_cell(json, "peak", rungs, peak.score ? &cell : nullptr, peak.score);
}

static bool write_document(const LandscapeExport *export, const Heatmap *heatmap, FILE *stream,
                           Job *job)
{
    const EgoGrid *grid = export->grid;
    Snapshot lifted = without_weight(export->snapshot);
    JsonStream json = {.stream = stream, .job = job};
    json_begin_document(&json, "egoscope-landscape", &lifted, export->query);
    json_break(&json);
    if (grid) {
        json_text(&json, "id", graph_id(&lifted.source->graph, grid->vertex));
        json_text(&json, "label", heatmap->name);
        json_put_breadth(&json, heatmap->rungs, grid->breadth, grid->peak);
    } else {
        put_cell(&json, "suggested", heatmap->rungs, heatmap->has_mark ? &heatmap->mark : nullptr,
                 0);
    }
    Table table = list_cells(export, job);
    table_put_json(&table, &json, "cells");
    json_close(&json, '}');
    return json_finish(&json);
}

static bool write_in_format(const LandscapeExport *export, const Heatmap *heatmap, PageSetup setup,
                            Format format, FILE *stream, Job *job)
{
    if (format_is_figure(format) || format == FORMAT_HTML)
        return export_heatmap(heatmap, setup, format, stream, job);
    if (format_is_for_people(format))
        return write_grid(heatmap, format, stream, job);
    if (format == FORMAT_JSON)
        return write_document(export, heatmap, stream, job);
    Table table = list_cells(export, job);
    return table_finish(&table, format, stream);
}

bool export_landscape(const LandscapeExport *export, PageSetup setup, Format format, FILE *stream,
                      Job *job)
{
    Heatmap heatmap;
    bool ok = heatmap_fill(&heatmap, export, job) &&
              write_in_format(export, &heatmap, setup, format, stream, job);
    buffer_free(&heatmap.caption);
    buffer_free(&heatmap.finding);
    return ok;
}
