/* A ranking as a table, for `top` and for the explorer's :table. */
#include "export/documents.h"

enum { MOST_COLUMNS = MEASURE_COUNT + 10, SIZES_FOR_PEOPLE = 8, ROWS_PER_POLL = 64 };

typedef struct {
    const RankingExport *export;
    const Snapshot *snapshot;
    Measures measures, last_measures; /* after the name, and at the very end */
    bool is_for_people, states_lens, has_peaks;
    TableColumn columns[MOST_COLUMNS + 1];
    Table table;
} RankingTable;

static void add_sizes(RankingTable *rows, uint32_t row)
{
    const RankingExport *export = rows->export;
    Query query = export->listing->query;
    Job *job = rows->table.job;
    Ego ego = {};
    Groups found = {};
    if (!export->contexts && (rows->is_for_people || export->is_whole) &&
        snapshot_ego(rows->snapshot, export->ranking->top.rows[row].vertex, &ego, job))
        ego_contexts(&ego, query.model, query.k, &found, job);
    const Groups *contexts = export->contexts ? &export->contexts[row] : &found;
    uint32_t most = rows->is_for_people ? SIZES_FOR_PEOPLE : UINT32_MAX;
    Buffer sizes = {};
    for (uint32_t i = 0; i < MIN(contexts->count, most); i++)
        buffer_printf(&sizes, job, "%s%u", i ? " " : "", group_size(contexts, i));
    table_printf(&rows->table, "%s%s", buffer_string(&sizes), contexts->count > most ? " ..." : "");
    buffer_free(&sizes);
    groups_free(&found);
    ego_free(&ego);
}

static void add_peak(RankingTable *rows, Vertex v)
{
    const Landscape *landscape = rows->export->listing->landscape;
    Peak peak = landscape->peaks[v];
    Table *table = &rows->table;
    if (peak.score)
        table_printf(table, "%u at %s", peak.score,
                     cell_in_words(&landscape->rungs, peak_cell(peak)).text);
    else
        table_add(table, "");
    table_add(table, peak.score ? landscape->rungs.items[peak.rung].text.text : "");
    table_printf(table, "%.0u", peak.k);
    table_add(table, in_digits(peak.score).text);
}

static TableColumn *add_measure_columns(TableColumn *next, Measures measures)
{
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (measures & MEASURE_BIT(measure))
            *next++ = (TableColumn){RANKING_COLUMNS[measure].field,
                                    RANKING_COLUMNS[measure].heading, COLUMN_NUMBER};
    return next;
}

static void add_measures(RankingTable *rows, Measures measures, Ranked row)
{
    Standings *standings = &rows->export->ranking->standings;
    Table *table = &rows->table;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!(measures & MEASURE_BIT(measure)))
            continue;
        double value = measure_value(standings, measure, row, table->job);
        if (measure == BY_SHARED_NAME && !rows->is_for_people)
            table_add(table, value > 0 ? "1" : "0");
        else
            table_add(table, measure_text(measure, value).text);
    }
}

/* Whether an attribute of this name would clash with another column. */
static bool is_taken(const RankingTable *rows, const char *name)
{
    static const char *const OTHER_FIELDS[] = {"rank", "id", "context_sizes", "lens", nullptr};
    Measure measure = measure_named(name);
    return measure < (Measure)FIRST_YIELDING ||
           (rows->measures | rows->last_measures) & MEASURE_BIT(measure) ||
           find_word(OTHER_FIELDS, name) >= 0;
}

static bool marks_any_name(Ranking *ranking, Job *job)
{
    for (uint32_t i = 0; i < ranking->top.count && job_poll(job, i, ROWS_PER_POLL); i++)
        if (measure_value(&ranking->standings, BY_SHARED_NAME, ranking->top.rows[i], job) > 0)
            return true;
    return false;
}

/* People get the column of shared names only if it marks one. Scripts may count columns, and have
 * always been given the continuity unasked. So that stays, and newer columns go at the very end. */
static void place_newer_measures(RankingTable *rows, Job *job)
{
    Measures mark = MEASURE_BIT(BY_SHARED_NAME);
    if (rows->is_for_people) {
        if (rows->measures & mark && !marks_any_name(rows->export->ranking, job))
            rows->measures &= ~mark;
        return;
    }
    if (rows->snapshot->source->records.first)
        rows->measures |= MEASURE_BIT(BY_CONTINUITY);
    rows->last_measures = rows->measures & (mark | MEASURE_BIT(BY_REACH));
    rows->measures &= ~rows->last_measures;
}

static void choose_columns(RankingTable *rows)
{
    uint32_t attribute = rows->export->listing->query.attribute;
    TableColumn *next = rows->columns;
    *next++ = (TableColumn){"rank", "Rank", COLUMN_NUMBER};
    *next++ = (TableColumn){"id", nullptr, COLUMN_TEXT};
    *next++ = (TableColumn){"label", "Vertex", COLUMN_TEXT};
    next = add_measure_columns(next, rows->measures);
    if (rows->has_peaks) {
        *next++ = (TableColumn){nullptr, "Peak", COLUMN_TEXT};
        *next++ = (TableColumn){"peak_min_weight", nullptr, COLUMN_NUMBER};
        *next++ = (TableColumn){"peak_k", nullptr, COLUMN_NUMBER};
        *next++ = (TableColumn){"peak_score", nullptr, COLUMN_NUMBER};
    }
    if (attribute) {
        const char *name = name_at(&rows->snapshot->source->attributes.names, attribute - 1);
        *next++ = (TableColumn){is_taken(rows, name) ? "attribute" : name, name, COLUMN_TEXT};
    }
    *next++ = (TableColumn){rows->export->is_whole ? "context_sizes" : nullptr, "Context sizes",
                            COLUMN_TEXT};
    if (rows->states_lens)
        *next++ = (TableColumn){"lens", nullptr, COLUMN_TEXT};
    add_measure_columns(next, rows->last_measures);
}

static void add_row(RankingTable *rows, uint32_t number)
{
    const Source *source = rows->snapshot->source;
    uint32_t attribute = rows->export->listing->query.attribute;
    Table *table = &rows->table;
    Ranked row = rows->export->ranking->top.rows[number];
    table_add(table, in_digits(row.rank).text, graph_id(&source->graph, row.vertex),
              graph_label(&source->graph, row.vertex));
    add_measures(rows, rows->measures, row);
    if (rows->has_peaks)
        add_peak(rows, row.vertex);
    if (attribute)
        table_add(table, attribute_text(&source->attributes, attribute - 1, row.vertex));
    add_sizes(rows, number);
    if (rows->states_lens)
        table_add(table, snapshot_as_typed(rows->snapshot).text);
    add_measures(rows, rows->last_measures, row);
}

static bool write_document(RankingTable *rows, FILE *stream)
{
    const Listing *listing = rows->export->listing;
    JsonStream json = {.stream = stream, .job = rows->table.job};
    Buffer filter = {};
    filter_describe(&listing->filter, rows->snapshot->source, "; ", &filter, json.job);
    json_begin_document(&json, "egoscope-ranking", rows->snapshot, listing->query);
    json_text(&json, "filter", buffer_string(&filter));
    json_text(&json, "rank_by", MEASURE_NAMES[listing->rank_by]);
    json_text(&json, "sort", MEASURE_NAMES[listing->sort]);
    json_number(&json, "more_tied", rows->export->ranking->top.more_tied);
    table_put_json(&rows->table, &json, "rows");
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
    RankingTable rows = {export,
                         snapshot,
                         MEASURE_BIT(BY_SCORE) | MEASURE_BIT(BY_DEGREE) |
                             (has_moves ? MEASURE_BIT(BY_MOVE) : 0) | listing_measures(listing),
                         .is_for_people = format_is_for_people(format),
                         .has_peaks = listing->landscape && listing_needs_landscape(listing),
                         .states_lens = export->is_whole && format != FORMAT_JSON &&
                                        *snapshot_in_words(snapshot).text};
    place_newer_measures(&rows, job);
    choose_columns(&rows);
    Buffer caption = {};
    listing_describe(listing, snapshot, &caption, job);
    if (top->more_tied)
        buffer_printf(&caption, job, "; %s at %s",
                      counted(top->more_tied, "more ties", "more tie").text,
                      ranking_cut_off_text(export->ranking).text);
    if (has_moves && listing->previous)
        buffer_printf(&caption, job, "; moves are since the previous lens");
    else if (has_moves)
        buffer_printf(&caption, job, "; moves are since k = %u", listing->previous_k);
    rows.table = (Table){.columns = rows.columns, .job = job, .caption = caption.bytes};
    for (uint32_t i = 0; i < top->count && job_poll(job, i, ROWS_PER_POLL); i++)
        add_row(&rows, i);
    bool ok = format == FORMAT_JSON ? write_document(&rows, stream)
                                    : table_finish(&rows.table, format, stream);
    buffer_free(&caption);
    return ok;
}
