/* As with other tables, the first rows give a plan, and the rest must bear it out. */
#include "read/vertex_table.h"

#include "read/load.h"
#include "read/text/names.h"

enum { WATCHED_COLUMNS = 50 };

typedef struct {
    Source *source;
    LabelRule labels;
    bool keeps_attributes;
    const VertexKey *known_key; /* optional: what an earlier reading found */
    Job *job;
    Reader *reader;

    VertexPlan plan;
    Buffer scratch;

    IdTable names; /* of the columns */
    NumberList name_of_column;
    AttributeList attributes;
    Buffer label_text;
    uint32_t *label_after; /* by vertex: its position in label_text plus 1, or 0 */
    uint64_t used, unused;

    /* What contradicts the plan: in the unused rows, the vertices that each other column names. */
    uint64_t named[WATCHED_COLUMNS], named_rows[WATCHED_COLUMNS];
    uint64_t *named_in; /* by vertex: a bit for each column that has named it */
} VertexRows;

/* Trims and composes the text, which then lasts until the next call. */
static bool clean(VertexRows *table, Text *text)
{
    buffer_clear(&table->scratch);
    bool ok = reader_append_name(table->reader, &table->scratch, trim_name(*text));
    *text = text_in(&table->scratch);
    return ok;
}

/* Numbers the names of the columns that become attributes. A column without one is "column 2", and
 * a repeated one "sex 2". */
static bool name_columns(VertexRows *table)
{
    const Row *header = &table->plan.profile.header;
    size_t index = MAX(count_index_columns(header), table->plan.frame.has_row_names);
    for (size_t i = 0; table->keeps_attributes && i < table_width(&table->plan.profile); i++) {
        Text name = cell_at(header, i);
        bool is_only_label =
            table->plan.label_takes_rest ||
            (i == table->plan.label && (!header->count || i == find_label_column(header)));
        uint32_t number = NO_ATTRIBUTE, known = table->names.count;
        if (i != table->plan.key.column && i >= index && !is_only_label) {
            if (!clean(table, &name) ||
                !id_table_number(&table->names, &name, 1, &number, table->job))
                return false;
            if ((!name.length || number < known) &&
                !(buffer_printf(&table->scratch, table->job, "%s %zu", name.length ? "" : "column",
                                i + 1) &&
                  id_table_number(&table->names, (Text[]){text_in(&table->scratch)}, 1, &number,
                                  table->job)))
                return false;
        }
        if (!number_list_add(&table->name_of_column, number, table->job))
            return false;
    }
    return true;
}

static bool keep_label(VertexRows *table, Vertex v, Text label)
{
    Buffer *text = &table->label_text;
    if (!clean(table, &label))
        return false;
    if (!label.length)
        return true;
    if (text->length + label.length >= MAX_NAME_BYTES_IN_ALL)
        return reader_fail(table->reader, "the labels take more than 4 GB");
    table->label_after[v] = (uint32_t)text->length + 1;
    return buffer_add_ended(text, label, table->job);
}

static bool keep_rest_as_label(VertexRows *table, Vertex v, const Row *row)
{
    Buffer label = {};
    bool ok = true;
    for (size_t i = 1; ok && i < row->filled; i++)
        ok = buffer_append(&label, " ", 1, table->job) &&
             buffer_add(&label, cell_at(row, i), table->job);
    ok = ok && keep_label(table, v, text_in(&label));
    buffer_free(&label);
    return ok;
}

/* A key that the header names is in doubt only for as long as it has named no vertex. */
static bool watch_other_columns(VertexRows *table, const Row *row)
{
    bool is_in_doubt = !table->known_key && !(table->used && table->plan.is_key_named);
    for (size_t i = 0; is_in_doubt && i < MIN(row->filled, WATCHED_COLUMNS); i++) {
        Vertex v = find_keyed_vertex(&table->plan, cell_at(row, i));
        if (v == NO_VERTEX)
            continue;
        table->named_rows[i]++;
        table->named[i] += !(table->named_in[v] >> i & 1);
        table->named_in[v] |= (uint64_t)1 << i;
    }
    return !job_stopped(table->job);
}

static bool read_row(VertexRows *table, const Row *row)
{
    Vertex v = find_keyed_vertex(&table->plan, cell_at(row, table->plan.key.column));
    *(v == NO_VERTEX ? &table->unused : &table->used) += 1;
    if (v == NO_VERTEX)
        return watch_other_columns(table, row);
    for (size_t i = 0; i < MIN(row->filled, table->name_of_column.count); i++) {
        uint32_t name = table->name_of_column.items[i];
        Text value = trim_name(cell_at(row, i));
        buffer_clear(&table->scratch);
        if (name != NO_ATTRIBUTE && !is_missing(value) &&
            !(append_composed(&table->scratch, value, table->job) &&
              attribute_list_add(&table->attributes, v, text_of(id_table_text(&table->names, name)),
                                 text_in(&table->scratch), table->job)))
            return false;
    }
    return table->plan.label_takes_rest ? keep_rest_as_label(table, v, row)
                                        : keep_label(table, v, cell_at(row, table->plan.label));
}

/* As in KONECT's ent.* files, line 1 names vertex 1; or vertex 0, if there is one. */
static bool read_name_list(VertexRows *table)
{
    uint64_t first = find_keyed_vertex(&table->plan, text_of("0")) == NO_VERTEX, number = first;
    for (Text line; scanner_next_line(&table->reader->scanner, &line);) {
        Short id;
        if (mark_of(line) == MARK_COMMENT)
            continue;
        Vertex v = find_keyed_vertex(
            &table->plan, (Text){id.text, (size_t)(write_decimal(id.text, number++) - id.text)});
        line = text_trim(line);
        if (line.length > 1 && text_starts(line, "\"") && text_ends(line, "\""))
            line = (Text){line.bytes + 1, line.length - 2};
        *(v == NO_VERTEX ? &table->unused : &table->used) += line.length > 0;
        if (v != NO_VERTEX && !keep_label(table, v, line))
            return false;
    }
    return !job_stopped(table->job) &&
           reader_caution(table->reader, 0,
                          "has no ids, so its first line names vertex %d, and so on", (int)first);
}

static bool read_rows(VertexRows *table, const Preview *preview)
{
    Reader *reader = table->reader;
    size_t body = table->plan.frame.body;
    if (body && !table->plan.is_key_named && table->plan.label != NO_COLUMN &&
        !reader_caution(reader, preview->rows[body - 1].line, "taken as a heading, not as a label"))
        return false;
    RowStream rows = {.reader = reader, .dialect = table->plan.profile.dialect};
    Tally without_id = {}, too_wide = {};
    for (bool ok = name_columns(table); ok && rows_next(&rows);) {
        if (rows.row.filled > table_width(&table->plan.profile) && !table->plan.label_takes_rest)
            reader_count(reader, &too_wide);
        if (trim_name(cell_at(&rows.row, table->plan.key.column)).length)
            ok = read_row(table, &rows.row);
        else
            reader_count(reader, &without_id);
    }
    return rows_finish(&rows) && reader_report(reader, without_id, "skipped a row without an id") &&
           reader_report(reader, too_wide, "ragged row; quote labels that hold the separator");
}

static bool read_vertices(Load *load, const Preview *preview)
{
    VertexRows *table = load->context;
    table->reader = &load->reader;
    return plan_vertex_table(&table->plan, table->reader, preview, &table->source->graph,
                             table->labels, table->known_key) &&
           (table->plan.is_name_list ? read_name_list(table) : read_rows(table, preview)) &&
           reader_finish(table->reader);
}

static bool replace_labels(VertexRows *table)
{
    Graph *graph = &table->source->graph;
    uint32_t count = graph->adjacency.vertex_count;
    const char **chosen = allocate_zeroed(table->job, count, sizeof *chosen);
    bool differ = false;
    for (Vertex v = 0; chosen && v < count; v++) {
        uint32_t after = table->label_after[v];
        const char *label = after ? table->label_text.bytes + after - 1 : graph_label(graph, v);
        chosen[v] = strcmp(label, graph_id(graph, v)) != 0 ? label : nullptr;
        differ |= chosen[v] != nullptr;
    }
    Names labels = {};
    bool ok = chosen && (!differ || names_from(chosen, count, &labels, table->job));
    free(chosen);
    names_free(&graph->labels);
    graph->labels = labels;
    return ok;
}

/* They go into the list first, so that the table's values win. */
static bool list_old_attributes(VertexRows *table)
{
    const Attributes *old = &table->source->attributes;
    for (uint32_t attribute = 0; attribute < old->count; attribute++)
        for (Vertex v = 0; v < old->vertex_count; v++)
            if (!attribute_list_add(&table->attributes, v, text_of(name_at(&old->names, attribute)),
                                    text_of(attribute_text(old, attribute, v)), table->job))
                return false;
    return true;
}

static bool finish_table(VertexRows *table)
{
    Source *source = table->source;
    Reader *reader = table->reader;
    uint32_t count = source->graph.adjacency.vertex_count;
    uint32_t people = 0;
    for (Vertex v = 0; v < count; v++)
        people += person_of(&source->tidying.persons, v) == v;
    bool has_labels = table->plan.label != NO_COLUMN;
    reader->scanner.line = 0;
    if (!table->used)
        return reader_fail(reader, "none of its ids is a vertex of the graph, such as '%s'",
                           excerpt(text_of(count ? graph_id(&source->graph, 0) : "")).text);
    attributes_free(&source->attributes);
    return attribute_list_finish(&table->attributes, count, &source->attributes, table->job) &&
           (!has_labels || replace_labels(table)) &&
           reader_caution(reader, 0,
                          "%s %s for the %s vertices, and %s for ids that are not in the graph",
                          grouped(table->used).text,
                          has_labels ? plural(table->used, "label", "labels")
                                     : plural(table->used, "row", "rows"),
                          grouped(people).text, grouped(table->unused).text) &&
           source_add_notes(source, text_in(&reader->cautions), table->job);
}

/* Whether the whole table shows that the vertices are named otherwise than its first rows did. */
static bool find_better_key(const VertexRows *table, VertexKey *key)
{
    uint64_t most = 2 * table->used;
    *key = table->plan.key;
    for (size_t i = 0; i < WATCHED_COLUMNS; i++)
        if (table->named[i] > most && is_most(table->named[i], table->named_rows[i])) {
            most = table->named[i];
            key->column = i;
        }
    key->by_label |= !most && table->labels != LABELS_NEEDED && table->source->graph.labels.text;
    return key->column != table->plan.key.column || key->by_label != table->plan.key.by_label;
}

static void free_table(VertexRows *table)
{
    vertex_plan_free(&table->plan);
    buffer_free(&table->scratch);
    id_table_free(&table->names);
    free(table->name_of_column.items);
    free(table->label_after);
    free(table->named_in);
    buffer_free(&table->label_text);
    attribute_list_free(&table->attributes);
}

bool read_vertex_table(Source *source, const ReadInput *input, const ReadOptions *options,
                       LabelRule labels, Job *job)
{
    size_t count = source->graph.adjacency.vertex_count + 1UL;
    ReadOptions own = {.encoding = options->encoding,
                       .label_column = labels == LABELS_NEEDED ? options->label_column : nullptr};
    off_t start = input_position(input);
    VertexKey key;
    bool ok = true;
    for (bool is_first = true, is_done = false; ok && !is_done; is_first = false) {
        VertexRows table = {source,
                            labels,
                            options->detail != DETAIL_GRAPH,
                            is_first ? nullptr : &key,
                            job,
                            .label_after = allocate_zeroed(job, count, sizeof(uint32_t)),
                            .named_in = allocate_zeroed(job, count, sizeof(uint64_t))};
        Load load = {labels == LABELS_NEEDED ? "table of labels" : "table of vertices",
                     "save it as a file of its own", suitability_as_labels, read_vertices,
                     .context = &table};
        ok = table.label_after && table.named_in && list_old_attributes(&table) &&
             load_source(&load, input, &own, job);
        is_done = !ok || !is_first || !find_better_key(&table, &key);
        if (ok && !is_done && start < 0 && table.used)
            ok = job_fail(job, ERROR_INPUT,
                          "%s: column %zu names more vertices than its first rows showed, and a "
                          "pipe cannot be read again; save it as a file",
                          input->path, key.column + 1);
        is_done |= start < 0;
        ok = ok && (is_done ? finish_table(&table) : input_rewind(input, start, job));
        load_free(&load);
        free_table(&table);
    }
    return ok;
}
