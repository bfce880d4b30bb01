/* --labels and --attributes: a row for each vertex. It is read once the graph is finished, whose
 * ids show which column holds them and whether the first row is a header. */
#include "read/load.h"

#include "base/memory.h"
#include "read/table/headers.h"
#include "read/text/names.h"

typedef struct {
    Source *source;
    bool has_labels, keeps_attributes;
    Reader *reader;
    Job *job;

    IdTable keys; /* the vertices' ids, or their labels; then whatever else was looked up */
    Vertex *vertex_of_key;
    uint32_t key_count;
    Buffer scratch;

    const Row *header; /* or NULL */
    size_t body, shift, id, label;
    bool label_takes_rest; /* of a row split at blanks, as in "7 Old Mill" */
    IdTable names;         /* of the columns */
    NumberList name_of_column;

    AttributeList attributes;
    Buffer label_text;
    uint32_t *label_after; /* by vertex: its position in label_text plus 1, or 0 */
    uint64_t used, unused;
} VertexTable;

static bool list_keys(VertexTable *table, bool by_label)
{
    const Graph *graph = &table->source->graph;
    uint32_t count = graph->adjacency.vertex_count;
    id_table_free(&table->keys);
    for (Vertex first = 0; first < count; first += ID_BATCH) {
        Text keys[ID_BATCH];
        uint32_t numbers[ID_BATCH], size = MIN(count - first, ID_BATCH);
        for (uint32_t i = 0; i < size; i++)
            keys[i] =
                text_of(by_label ? graph_label(graph, first + i) : graph_id(graph, first + i));
        if (!id_table_number(&table->keys, keys, size, numbers, table->job))
            return false;
        for (uint32_t i = 0; i < size; i++)
            table->vertex_of_key[numbers[i]] = first + i;
    }
    table->key_count = table->keys.count;
    return true;
}

static bool clean(VertexTable *table, Text *text)
{
    buffer_clear(&table->scratch);
    bool ok = reader_append_name(table->reader, &table->scratch, trim_name(*text));
    *text = text_in(&table->scratch);
    return ok;
}

/* NO_VERTEX if there is none, and on failure. */
static Vertex find_vertex(VertexTable *table, Text key)
{
    uint32_t number = 0;
    bool ok = clean(table, &key) && id_table_number(&table->keys, &key, 1, &number, table->job);
    return ok && number < table->key_count ? table->vertex_of_key[number] : NO_VERTEX;
}

static size_t count_vertices(VertexTable *table, Column column)
{
    size_t count = 0;
    for (size_t i = 0; i < column_length(column); i++)
        count += find_vertex(table, column_cell(column, i)) != NO_VERTEX;
    return count;
}

static size_t label_column_in(const Row *header, const char *chosen)
{
    return chosen && !is_count(text_of(chosen)) ? find_column(header, text_of(chosen))
                                                : find_label_column(header);
}

/* Among names, a header is a first row that is about no vertex, above one that is. */
static bool is_about_nobody(VertexTable *table, const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    for (size_t i = 0; i < row->filled; i++)
        if (is_real(cell_at(row, i)) || find_vertex(table, cell_at(row, i)) != NO_VERTEX ||
            column_has((Column){preview, at + 1, i}, cell_at(row, i)))
            return false;
    return at + 1 < preview->row_count;
}

static void find_header(VertexTable *table, const Preview *preview)
{
    const char *chosen = preview->options->label_column;
    size_t top = table->body = count_title_rows(preview);
    for (size_t i = top; i < MIN(preview->row_count, top + 2) && !table->header; i++) {
        const Row *row = &preview->rows[i];
        bool has_label = label_column_in(row, chosen) != NO_COLUMN && !is_real(cell_at(row, 0));
        bool has_id = find_id_column(row) != NO_COLUMN;
        if (i == top ? has_label || has_id || is_text_above_numbers(preview, i) ||
                           is_about_nobody(table, preview, i)
                     : has_label && has_id) {
            table->header = row;
            table->body = i + 1;
        }
    }
    const Row *comment = &preview->comment;
    if (!table->header && comment->filled == preview->width &&
        (label_column_in(comment, chosen) != NO_COLUMN || find_id_column(comment) == 0))
        table->header = comment;
    /* R's row names have no heading. */
    table->shift =
        table->header && preview->separator != BLANKS && table->header->count + 1 == preview->width;
}

/* The column named so, else the first, unless another names many more vertices. */
static size_t find_ids(VertexTable *table, const Preview *preview)
{
    enum { FARTHEST = 50 };
    size_t named = table->header ? find_id_column(table->header) : NO_COLUMN;
    size_t skipped = table->header ? count_index_columns(table->header) + table->shift : 0;
    table->id = named != NO_COLUMN ? named + table->shift : 0;
    size_t most = count_vertices(table, (Column){preview, table->body, table->id});
    for (size_t i = 0; i < MIN(preview->width, FARTHEST); i++) {
        Column column = {preview, table->body, i};
        size_t count = i == table->id || (named != NO_COLUMN && most) ||
                               2 * count_distinct(column) <= column_length(column)
                           ? 0
                           : count_vertices(table, column);
        if (count > 2 * most || (count && count >= most && table->id < skipped && i == skipped)) {
            most = count;
            table->id = i;
        }
    }
    return most;
}

static bool fail_for_column(VertexTable *table, size_t width)
{
    Buffer names = {0};
    const char *chosen = table->reader->options->label_column;
    Window *window = &table->reader->window;
    list_headings(table->header, &names, table->job);
    if (chosen)
        window_set_error(window,
                         "no column '%s'; --label-column takes a name from the header, or a number "
                         "from 1 to %zu%s",
                         chosen, width,
                         table->header ? buffer_string(&names) : "; it has no header");
    else
        window_set_error(window,
                         "which column holds the labels? Give --label-column its name or number%s",
                         buffer_string(&names));
    buffer_free(&names);
    return false;
}

static bool find_labels(VertexTable *table, const Preview *preview)
{
    const char *chosen = preview->options->label_column;
    const Row *header = table->header;
    size_t named = header ? label_column_in(header, chosen) : NO_COLUMN;
    table->label = named != NO_COLUMN ? named + table->shift : NO_COLUMN;
    if (chosen && (is_count(text_of(chosen)) || named == NO_COLUMN))
        table->label = column_numbered(text_of(chosen));
    else if (named == NO_COLUMN && (!header || header->filled == 2))
        table->label = table->id ? 0 : 1;
    if (table->label == table->id && !(header && find_id_column(header) != NO_COLUMN))
        table->id = table->label ? 0 : 1;
    table->label_takes_rest =
        preview->separator == BLANKS && table->label == 1 && (!header || header->filled == 2);
    size_t width = MAX(preview->width, header ? header->count : 0);
    return table->label < width || fail_for_column(table, width);
}

/* Numbers the columns' names. A column without one is "column 2", and a repeated one "sex 2". */
static bool name_columns(VertexTable *table, size_t width)
{
    size_t index = table->header ? count_index_columns(table->header) + table->shift : 0;
    for (size_t i = 0; i < width; i++) {
        Text name = table->header && i >= table->shift ? cell_at(table->header, i - table->shift)
                                                       : text_of(NULL);
        bool is_only_label =
            i == table->label &&
            (!table->header || find_label_column(table->header) + table->shift == i);
        uint32_t number = NO_ATTRIBUTE, known = table->names.count;
        if (i != table->id && i >= index && !is_only_label &&
            !(table->label_takes_rest && !table->header)) {
            if (!clean(table, &name) ||
                !id_table_number(&table->names, &name, 1, &number, table->job))
                return false;
            if (!name.length || number < known) {
                if (!buffer_printf(&table->scratch, table->job, "%s %zu",
                                   name.length ? "" : "column", i + 1))
                    return false;
                name = text_in(&table->scratch);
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
    if (!clean(table, &label))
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

static bool read_row(VertexTable *table, const Row *row)
{
    Vertex v = find_vertex(table, cell_at(row, table->id));
    *(v == NO_VERTEX ? &table->unused : &table->used) += 1;
    if (v == NO_VERTEX)
        return !job_stopped(table->job);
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
    return !table->has_labels ||
           (table->label_takes_rest ? keep_rest_as_label(table, v, row)
                                    : keep_label(table, v, cell_at(row, table->label)));
}

/* As in KONECT's ent.* files, line 1 names vertex 1; or vertex 0, if there is one. */
static bool read_name_list(VertexTable *table)
{
    uint64_t first = find_vertex(table, text_of("0")) == NO_VERTEX, number = first;
    for (Text line; window_next_line(&table->reader->window, &line);) {
        Short id;
        if (mark_of(line) == MARK_COMMENT)
            continue;
        Vertex v = find_vertex(
            table, (Text){id.text, (size_t)(write_decimal(id.text, number++) - id.text)});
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
    const Row *header = table->header;
    size_t width = MAX(header ? header->count + table->shift : 0, preview->width);
    if ((table->body && !(header && find_id_column(header) != NO_COLUMN) && table->has_labels &&
         !reader_caution(reader, preview->rows[table->body - 1].line,
                         "taken as a heading, not as a label")) ||
        !name_columns(table, table->keeps_attributes ? width : 0))
        return false;
    RowStream rows = {.reader = reader,
                      .dialect = preview_dialect(preview, table->body, table->id)};
    Tally without_id = {0}, too_wide = {0};
    for (bool ok = true; ok && rows_next(&rows);) {
        if (rows.row.filled > width && !table->label_takes_rest)
            reader_count(reader, &too_wide);
        if (trim_name(cell_at(&rows.row, table->id)).length)
            ok = read_row(table, &rows.row);
        else
            reader_count(reader, &without_id);
    }
    return rows_finish(&rows) &&
           reader_report(reader, without_id,
                         table->has_labels ? "skipped a label without an id"
                                           : "skipped a row without an id") &&
           reader_report(reader, too_wide, "ragged row; quote labels that hold the separator");
}

static bool read_table(Load *load, const Preview *preview)
{
    VertexTable *table = load->context;
    const Graph *graph = &table->source->graph;
    table->reader = &load->reader;
    table->label = NO_COLUMN;
    if (!list_keys(table, false))
        return false;
    find_header(table, preview);
    size_t found = find_ids(table, preview);
    bool has_no_ids = preview->width < 2 ? !found
                                         : !found && preview->separator == BLANKS &&
                                               !column_is_numeric(preview, table->body, 0);
    if (table->has_labels && graph->ids_are_integers && !preview->options->label_column &&
        (has_no_ids || (text_starts(preview->name, "ent.") && !found)))
        return read_name_list(table) && reader_finish(table->reader);
    if (preview->width < 2)
        return reader_fail(table->reader, "--%s needs a table with a column of ids and one of %s",
                           table->has_labels ? "labels" : "attributes",
                           table->has_labels ? "labels" : "values");
    if (!found && !table->has_labels && graph->labels.text) {
        table->header = NULL;
        if (!list_keys(table, true))
            return false;
        find_header(table, preview);
        if (!find_ids(table, preview) && !list_keys(table, false))
            return false;
    }
    return (!table->has_labels || find_labels(table, preview)) && read_rows(table, preview) &&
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
    reader->window.line = 0;
    if (!table->used)
        return reader_fail(reader, "none of its ids is a vertex of the graph, such as '%s'",
                           excerpt(text_of(count ? graph_id(&source->graph, 0) : "")).text);
    attributes_free(&source->attributes);
    return attribute_list_finish(&table->attributes, count, &source->attributes, table->job) &&
           (!table->has_labels || replace_labels(table)) &&
           reader_caution(reader, 0,
                          "%s %s for the %s vertices, and %s for ids that are not in the graph",
                          grouped(table->used).text,
                          table->has_labels ? plural(table->used, "label", "labels")
                                            : plural(table->used, "row", "rows"),
                          grouped(count).text, grouped(table->unused).text) &&
           source_add_notes(source, text_in(&reader->cautions), table->job);
}

bool attach_vertex_table(Source *source, const ReadInput *input, const ReadOptions *options,
                         bool has_labels, Job *job)
{
    uint32_t count = source->graph.adjacency.vertex_count;
    ReadOptions own = {.encoding = options->encoding,
                       .label_column = has_labels ? options->label_column : NULL};
    VertexTable table = {source,
                         has_labels,
                         .job = job,
                         .keeps_attributes = options->detail != DETAIL_GRAPH,
                         .vertex_of_key = allocate(job, count + 1UL, sizeof(Vertex)),
                         .label_after = allocate_zeroed(job, count + 1UL, sizeof(uint32_t))};
    Load load = {has_labels ? "table of labels" : "table of vertices",
                 "save it as a file of its own", suitability_as_labels, read_table,
                 .context = &table};
    bool ok = table.vertex_of_key && table.label_after && list_old_attributes(&table) &&
              load_source(&load, input, &own, job) && finish_table(&table);
    load_free(&load);
    id_table_free(&table.keys);
    id_table_free(&table.names);
    free(table.vertex_of_key);
    free(table.name_of_column.items);
    free(table.label_after);
    buffer_free(&table.scratch);
    buffer_free(&table.label_text);
    attribute_list_free(&table.attributes);
    return ok;
}
