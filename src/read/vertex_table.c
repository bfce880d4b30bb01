#include "read/vertex_table.h"

#include "read/load.h"
#include "read/text/names.h"

enum { WATCHED_COLUMNS = 50 };

typedef struct {
    Source *source;
    LabelRule labels;
    bool keeps_attributes;
    const VertexKey *key; /* optional: what an earlier reading found */
    Job *job;
    Reader *reader;
    VertexFinder finder;
    VertexPlan plan;

    IdTable names; /* of the columns */
    NumberList name_of_column;
    AttributeList attributes;
    Buffer label_text;
    uint32_t *label_after; /* by vertex: its position in label_text plus 1, or 0 */
    uint64_t used, unused;

    /* What contradicts the plan: in the unused rows, the vertices that each other column names. */
    uint64_t named[WATCHED_COLUMNS], named_rows[WATCHED_COLUMNS];
    uint64_t *named_in; /* by vertex: a bit for each column that has named it */
} VertexTable;

static bool has_labels(const VertexTable *table)
{
    return table->plan.label != NO_COLUMN || table->plan.is_name_list;
}

/* Numbers the columns' names. A column without one is "column 2", and a repeated one "sex 2". */
static bool name_columns(VertexTable *table, size_t width)
{
    size_t index =
        table->plan.header ? count_index_columns(table->plan.header) + table->plan.shift : 0;
    for (size_t i = 0; i < width; i++) {
        Text name = table->plan.header && i >= table->plan.shift
                        ? cell_at(table->plan.header, i - table->plan.shift)
                        : text_of(NULL);
        bool is_only_label =
            i == table->plan.label &&
            (!table->plan.header || find_label_column(table->plan.header) + table->plan.shift == i);
        uint32_t number = NO_ATTRIBUTE, known = table->names.count;
        if (i != table->plan.key.column && i >= index && !is_only_label &&
            !(table->plan.label_takes_rest && !table->plan.header)) {
            if (!finder_clean(&table->finder, &name) ||
                !id_table_number(&table->names, &name, 1, &number, table->job))
                return false;
            if (!name.length || number < known) {
                if (!buffer_printf(&table->finder.scratch, table->job, "%s %zu",
                                   name.length ? "" : "column", i + 1))
                    return false;
                name = text_in(&table->finder.scratch);
                if (!id_table_number(&table->names, &name, 1, &number, table->job))
                    return false;
            }
        }
        if (!number_list_add(&table->name_of_column, number, table->job))
            return false;
    }
    return true;
}

static bool keep_label(VertexTable *table, Vertex v, Text label)
{
    Buffer *text = &table->label_text;
    if (!finder_clean(&table->finder, &label))
        return false;
    if (!label.length)
        return true;
    if (text->length + label.length >= MAX_NAME_BYTES_IN_ALL)
        return reader_fail(table->reader, "the labels take more than 4 GB");
    table->label_after[v] = (uint32_t)text->length + 1;
    return buffer_append(text, label.bytes, label.length + 1, table->job);
}

static bool keep_rest_as_label(VertexTable *table, Vertex v, const Row *row)
{
    Buffer label = {0};
    bool ok = true;
    for (size_t i = 1; ok && i < row->filled; i++)
        ok = buffer_append(&label, " ", 1, table->job) &&
             buffer_append(&label, cell_at(row, i).bytes, cell_at(row, i).length, table->job);
    ok = ok && keep_label(table, v, text_in(&label));
    buffer_free(&label);
    return ok;
}

/* A key that the header names is in doubt only for as long as it has named no vertex. */
static bool watch_other_columns(VertexTable *table, const Row *row)
{
    if (table->key || (table->used && table->plan.is_key_named))
        return !job_stopped(table->job);
    for (size_t i = 0; i < MIN(row->filled, WATCHED_COLUMNS); i++) {
        Vertex v = find_vertex(&table->finder, cell_at(row, i));
        if (v == NO_VERTEX)
            continue;
        table->named_rows[i]++;
        table->named[i] += !(table->named_in[v] >> i & 1);
        table->named_in[v] |= (uint64_t)1 << i;
    }
    return !job_stopped(table->job);
}

static bool read_row(VertexTable *table, const Row *row)
{
    Vertex v = find_vertex(&table->finder, cell_at(row, table->plan.key.column));
    *(v == NO_VERTEX ? &table->unused : &table->used) += 1;
    if (v == NO_VERTEX)
        return watch_other_columns(table, row);
    for (size_t i = 0; i < MIN(row->filled, table->name_of_column.count); i++) {
        uint32_t name = table->name_of_column.items[i];
        Text value = trim_name(cell_at(row, i));
        buffer_clear(&table->finder.scratch);
        if (name != NO_ATTRIBUTE && !is_missing(value) &&
            !(append_composed(&table->finder.scratch, value, table->job) &&
              attribute_list_add(&table->attributes, v, text_of(id_table_text(&table->names, name)),
                                 text_in(&table->finder.scratch), table->job)))
            return false;
    }
    return !has_labels(table) ||
           (table->plan.label_takes_rest ? keep_rest_as_label(table, v, row)
                                         : keep_label(table, v, cell_at(row, table->plan.label)));
}

/* As in KONECT's ent.* files, line 1 names vertex 1; or vertex 0, if there is one. */
static bool read_name_list(VertexTable *table)
{
    uint64_t first = find_vertex(&table->finder, text_of("0")) == NO_VERTEX, number = first;
    for (Text line; window_next_line(&table->reader->window, &line);) {
        Short id;
        if (mark_of(line) == MARK_COMMENT)
            continue;
        Vertex v = find_vertex(
            &table->finder, (Text){id.text, (size_t)(write_decimal(id.text, number++) - id.text)});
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

static bool read_rows(VertexTable *table, const Preview *preview)
{
    Reader *reader = table->reader;
    const Row *header = table->plan.header;
    size_t width = MAX(header ? header->count + table->plan.shift : 0, preview->width);
    if ((table->plan.body && !table->plan.is_key_named && has_labels(table) &&
         !reader_caution(reader, preview->rows[table->plan.body - 1].line,
                         "taken as a heading, not as a label")) ||
        !name_columns(table, table->keeps_attributes ? width : 0))
        return false;
    RowStream rows = {.reader = reader,
                      .dialect =
                          preview_dialect(preview, table->plan.body, table->plan.key.column)};
    Tally without_id = {0}, too_wide = {0};
    for (bool ok = true; ok && rows_next(&rows);) {
        if (rows.row.filled > width && !table->plan.label_takes_rest)
            reader_count(reader, &too_wide);
        if (trim_name(cell_at(&rows.row, table->plan.key.column)).length)
            ok = read_row(table, &rows.row);
        else
            reader_count(reader, &without_id);
    }
    return rows_finish(&rows) &&
           reader_report(reader, without_id,
                         has_labels(table) ? "skipped a label without an id"
                                           : "skipped a row without an id") &&
           reader_report(reader, too_wide, "ragged row; quote labels that hold the separator");
}

static bool read_vertices(Load *load, const Preview *preview)
{
    VertexTable *table = load->context;
    table->reader = table->finder.reader = &load->reader;
    return choose_vertex_plan(&table->finder, preview, table->labels, table->key, &table->plan) &&
           (table->plan.is_name_list ? read_name_list(table) : read_rows(table, preview)) &&
           reader_finish(table->reader);
}

static bool replace_labels(VertexTable *table)
{
    Graph *graph = &table->source->graph;
    uint32_t count = graph->adjacency.vertex_count;
    const char **chosen = allocate_zeroed(table->job, count, sizeof *chosen);
    bool differ = false;
    for (Vertex v = 0; chosen && v < count; v++) {
        uint32_t after = table->label_after[v];
        const char *label = after ? table->label_text.bytes + after - 1 : graph_label(graph, v);
        chosen[v] = strcmp(label, graph_id(graph, v)) != 0 ? label : NULL;
        differ |= chosen[v] != NULL;
    }
    Names labels = {0};
    bool ok = chosen && (!differ || names_from(chosen, count, &labels, table->job));
    free(chosen);
    names_free(&graph->labels);
    graph->labels = labels;
    return ok;
}

/* They go into the list first, so that the table's values win. */
static bool list_old_attributes(VertexTable *table)
{
    const Attributes *old = &table->source->attributes;
    for (uint32_t attribute = 0; attribute < old->count; attribute++)
        for (Vertex v = 0; v < old->vertex_count; v++)
            if (!attribute_list_add(&table->attributes, v, text_of(name_at(&old->names, attribute)),
                                    text_of(attribute_text(old, attribute, v)), table->job))
                return false;
    return true;
}

static bool finish_table(VertexTable *table)
{
    Source *source = table->source;
    Reader *reader = table->reader;
    uint32_t count = source->graph.adjacency.vertex_count;
    uint32_t people = 0;
    for (Vertex v = 0; v < count; v++)
        people += person_of(&source->tidying.persons, v) == v;
    reader->window.line = 0;
    if (!table->used)
        return reader_fail(reader, "none of its ids is a vertex of the graph, such as '%s'",
                           excerpt(text_of(count ? graph_id(&source->graph, 0) : "")).text);
    attributes_free(&source->attributes);
    return attribute_list_finish(&table->attributes, count, &source->attributes, table->job) &&
           (!has_labels(table) || replace_labels(table)) &&
           reader_caution(reader, 0,
                          "%s %s for the %s vertices, and %s for ids that are not in the graph",
                          grouped(table->used).text,
                          has_labels(table) ? plural(table->used, "label", "labels")
                                            : plural(table->used, "row", "rows"),
                          grouped(people).text, grouped(table->unused).text) &&
           source_add_notes(source, text_in(&reader->cautions), table->job);
}

/* Whether the whole table shows that the vertices are named otherwise than its first rows did. */
static bool find_better_key(const VertexTable *table, VertexKey *key)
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

static void free_table(VertexTable *table)
{
    finder_forget_keys(&table->finder);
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
                       .label_column = labels == LABELS_NEEDED ? options->label_column : NULL};
    off_t start = input_position(input);
    VertexKey key;
    bool ok = true;
    for (bool is_first = true, is_done = false; ok && !is_done; is_first = false) {
        VertexTable table = {source,
                             labels,
                             options->detail != DETAIL_GRAPH,
                             is_first ? NULL : &key,
                             job,
                             .finder.graph = &source->graph,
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
