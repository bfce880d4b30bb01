/* A ranking as a table, for `top` and for the explorer's :table. */
#include "export/documents.h"

#include <string.h>

enum { MOST_COLUMNS = MEASURE_COUNT + 10, SIZES_FOR_PEOPLE = 8, ROWS_PER_POLL = 64 };

typedef struct {
    const RankingExport *export;
    const Snapshot *snapshot;
    Measures measures, last_measures; /* after the name, and at the very end */
    bool is_for_people, states_lens, has_peaks;
    Column columns[MOST_COLUMNS + 1];
    Table table;
} Sheet;

static void add_sizes(Sheet *sheet, uint32_t row)
{
    const RankingExport *export = sheet->export;
    Query query = export->listing->query;
    Job *job = sheet->table.job;
    Ego ego = {0};
    Groups found = {0};
    if (!export->contexts && (sheet->is_for_people || export->is_whole) &&
        snapshot_ego(sheet->snapshot, export->ranking->top.rows[row].vertex, &ego, job))
        ego_contexts(&ego, query.model, query.k, &found, job);
    const Groups *contexts = export->contexts ? &export->contexts[row] : &found;
    uint32_t most = sheet->is_for_people ? SIZES_FOR_PEOPLE : UINT32_MAX;
    Buffer sizes = {0};
    for (uint32_t i = 0; i < MIN(contexts->count, most); i++)
        buffer_printf(&sizes, job, "%s%u", i ? " " : "", group_size(contexts, i));
    table_add(&sheet->table, "%s%s", buffer_string(&sizes), contexts->count > most ? " ..." : "");
    buffer_free(&sizes);
    groups_free(&found);
    ego_free(&ego);
}

static void add_peak(Sheet *sheet, Vertex v)
{
    const Landscape *landscape = sheet->export->listing->landscape;
    Peak peak = landscape->peaks[v];
    Table *table = &sheet->table;
    if (peak.score)
        table_add(table, "%u at %s", peak.score,
                  cell_in_words(&landscape->rungs, peak_cell(peak)).text);
    else
        table_add(table, "%s", "");
    table_add(table, "%s", peak.score ? landscape->rungs.items[peak.rung].text.text : "");
    table_add(table, "%.0u", peak.k);
    table_add(table, "%u", peak.score);
}

static Column *add_measure_columns(Column *next, Measures measures)
{
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (measures & MEASURE_BIT(measure))
            *next++ = (Column){RANKING_COLUMNS[measure].field, RANKING_COLUMNS[measure].heading,
                               COLUMN_NUMBER};
    return next;
}

static void add_measures(Sheet *sheet, Measures measures, Ranked row)
{
    Standings *standings = &sheet->export->ranking->standings;
    Table *table = &sheet->table;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!(measures & MEASURE_BIT(measure)))
            continue;
        double value = measure_value(standings, measure, row, table->job);
        if (measure == BY_SHARED_NAME && !sheet->is_for_people)
            table_add(table, "%d", value > 0);
        else
            table_add(table, "%s", measure_text(measure, value).text);
    }
}

/* Whether an attribute of this name would clash with another column. */
static bool is_taken(const Sheet *sheet, const char *name)
{
    static const char *const OTHER_FIELDS[] = {"rank", "id", "context_sizes", "lens", NULL};
    Measure measure = measure_named(name);
    return measure < (Measure)FIRST_YIELDING ||
           (sheet->measures | sheet->last_measures) & MEASURE_BIT(measure) ||
           find_word(OTHER_FIELDS, name) >= 0;
}

static bool marks_any_name(Ranking *ranking, Job *job)
{
    for (uint32_t i = 0; i < ranking->top.count && (i % ROWS_PER_POLL || job_advance(job, 0)); i++)
        if (measure_value(&ranking->standings, BY_SHARED_NAME, ranking->top.rows[i], job) > 0)
            return true;
    return false;
}

/* People are spared a column without a mark. Programs have always had the continuity, and may count
 * columns, so newer ones that show unasked go last. */
static void place_newer_measures(Sheet *sheet, Job *job)
{
    Measures mark = MEASURE_BIT(BY_SHARED_NAME);
    if (sheet->is_for_people) {
        if (sheet->measures & mark && !marks_any_name(sheet->export->ranking, job))
            sheet->measures &= ~mark;
        return;
    }
    if (sheet->snapshot->source->records.first)
        sheet->measures |= MEASURE_BIT(BY_CONTINUITY);
    sheet->last_measures = sheet->measures & (mark | MEASURE_BIT(BY_REACH));
    sheet->measures &= ~sheet->last_measures;
}

static void choose_columns(Sheet *sheet)
{
    uint32_t attribute = sheet->export->listing->query.attribute;
    Column *next = sheet->columns;
    *next++ = (Column){"rank", "Rank", COLUMN_NUMBER};
    *next++ = (Column){"id", NULL, COLUMN_TEXT};
    *next++ = (Column){"label", "Vertex", COLUMN_TEXT};
    next = add_measure_columns(next, sheet->measures);
    if (sheet->has_peaks) {
        *next++ = (Column){NULL, "Peak", COLUMN_TEXT};
        *next++ = (Column){"peak_min_weight", NULL, COLUMN_NUMBER};
        *next++ = (Column){"peak_k", NULL, COLUMN_NUMBER};
        *next++ = (Column){"peak_score", NULL, COLUMN_NUMBER};
    }
    if (attribute) {
        const char *name = name_at(&sheet->snapshot->source->attributes.names, attribute - 1);
        *next++ = (Column){is_taken(sheet, name) ? "attribute" : name, name, COLUMN_TEXT};
    }
    *next++ =
        (Column){sheet->export->is_whole ? "context_sizes" : NULL, "Context sizes", COLUMN_TEXT};
    if (sheet->states_lens)
        *next++ = (Column){"lens", NULL, COLUMN_TEXT};
    add_measure_columns(next, sheet->last_measures);
}

static void add_row(Sheet *sheet, uint32_t number)
{
    const Source *source = sheet->snapshot->source;
    uint32_t attribute = sheet->export->listing->query.attribute;
    Table *table = &sheet->table;
    Ranked row = sheet->export->ranking->top.rows[number];
    table_add(table, "%u", row.rank);
    table_add(table, "%s", graph_id(&source->graph, row.vertex));
    table_add(table, "%s", graph_label(&source->graph, row.vertex));
    add_measures(sheet, sheet->measures, row);
    if (sheet->has_peaks)
        add_peak(sheet, row.vertex);
    if (attribute)
        table_add(table, "%s", attribute_text(&source->attributes, attribute - 1, row.vertex));
    add_sizes(sheet, number);
    if (sheet->states_lens)
        table_add(table, "%s", snapshot_as_typed(sheet->snapshot).text);
    add_measures(sheet, sheet->last_measures, row);
}

static bool write_document(Sheet *sheet, FILE *stream)
{
    const Listing *listing = sheet->export->listing;
    JsonStream json = {.stream = stream, .job = sheet->table.job};
    Buffer filter = {0};
    filter_describe(&listing->filter, sheet->snapshot->source, "; ", &filter, json.job);
    json_begin_document(&json, "egoscope-ranking", sheet->snapshot, listing->query);
    json_put(&json, json_text("filter", buffer_string(&filter)));
    json_put(&json, json_text("rank_by", MEASURE_NAMES[listing->rank_by]));
    json_put(&json, json_text("sort", MEASURE_NAMES[listing->sort]));
    json_put(&json, json_number("more_tied", sheet->export->ranking->top.more_tied));
    table_put_json(&sheet->table, &json, "rows");
    json_close(&json, '}');
    buffer_free(&filter);
    return json_finish(&json);
}

bool export_ranking(const RankingExport *export, Format format, FILE *stream, Job *job)
{
    const Listing *listing = export->listing;
    const TopList *top = &export->ranking->top;
    const Snapshot *snapshot = export->ranking->standings.snapshot;
    bool has_moves = (export->is_whole || listing->sort == BY_MOVE) && listing->previous_k &&
                     listing->rank_by == BY_SCORE;
    Sheet sheet = {export,
                   snapshot,
                   MEASURE_BIT(BY_SCORE) | MEASURE_BIT(BY_DEGREE) |
                       (has_moves ? MEASURE_BIT(BY_MOVE) : 0) | listing_measures(listing),
                   .is_for_people = format_is_for_people(format),
                   .has_peaks = listing->landscape && listing_needs_landscape(listing),
                   .states_lens = export->is_whole && format != FORMAT_JSON &&
                                  *snapshot_in_words(snapshot).text};
    place_newer_measures(&sheet, job);
    choose_columns(&sheet);
    Buffer caption = {0};
    listing_describe(listing, snapshot, &caption, job);
    if (top->more_tied)
        buffer_printf(&caption, job, "; %s more %s at %s", grouped(top->more_tied).text,
                      plural(top->more_tied, "ties", "tie"),
                      ranking_cut_off_text(export->ranking).text);
    if (has_moves && listing->previous)
        buffer_printf(&caption, job, "; moves are since the previous lens");
    else if (has_moves)
        buffer_printf(&caption, job, "; moves are since k = %u", listing->previous_k);
    sheet.table = (Table){.columns = sheet.columns, .job = job, .caption = caption.bytes};
    for (uint32_t i = 0; i < top->count && (i % ROWS_PER_POLL || job_advance(job, 0)); i++)
        add_row(&sheet, i);
    bool ok = format == FORMAT_JSON ? write_document(&sheet, stream)
                                    : table_finish(&sheet.table, format, stream);
    buffer_free(&caption);
    return ok;
}
