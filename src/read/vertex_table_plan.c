#include "read/vertex_table_plan.h"

#include "read/text/names.h"

bool finder_list_keys(VertexFinder *finder, bool by_label)
{
    const Graph *graph = finder->graph;
    Job *job = finder->reader->job;
    uint32_t count = graph->adjacency.vertex_count;
    finder_forget_keys(finder);
    finder->vertex_of_key = allocate(job, count + 1UL, sizeof(Vertex));
    if (!finder->vertex_of_key)
        return false;
    for (Vertex first = 0; first < count; first += ID_BATCH) {
        Text keys[ID_BATCH];
        uint32_t numbers[ID_BATCH], size = MIN(count - first, ID_BATCH);
        for (uint32_t i = 0; i < size; i++)
            keys[i] =
                text_of(by_label ? graph_label(graph, first + i) : graph_id(graph, first + i));
        if (!id_table_number(&finder->keys, keys, size, numbers, job))
            return false;
        for (uint32_t i = 0; i < size; i++)
            finder->vertex_of_key[numbers[i]] = first + i;
    }
    finder->key_count = finder->keys.count;
    return true;
}

void finder_forget_keys(VertexFinder *finder)
{
    id_table_free(&finder->keys);
    free(finder->vertex_of_key);
    buffer_free(&finder->scratch);
    *finder = (VertexFinder){finder->graph, .reader = finder->reader};
}

bool finder_clean(VertexFinder *finder, Text *text)
{
    buffer_clear(&finder->scratch);
    bool ok = reader_append_name(finder->reader, &finder->scratch, trim_name(*text));
    *text = text_in(&finder->scratch);
    return ok;
}

Vertex find_vertex(VertexFinder *finder, Text key)
{
    uint32_t number = 0;
    bool ok = finder_clean(finder, &key) &&
              id_table_number(&finder->keys, &key, 1, &number, finder->reader->job);
    return ok && number < finder->key_count ? finder->vertex_of_key[number] : NO_VERTEX;
}

static size_t label_column_in(const Row *header, const char *chosen)
{
    return chosen && !is_count(text_of(chosen)) ? find_column(header, text_of(chosen))
                                                : find_label_column(header);
}

/* Among names, a header is a first row that is about no vertex, above one that is. */
static bool is_about_nobody(VertexFinder *finder, const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS); i++) {
        ColumnProfile below = preview_column(preview, at + 1, i);
        if (is_real(cell_at(row, i)) || find_vertex(finder, cell_at(row, i)) != NO_VERTEX ||
            count_being(&below, cell_at(row, i)))
            return false;
    }
    return at + 1 < preview->row_count;
}

static void find_header(VertexFinder *finder, const Preview *preview, VertexPlan *plan)
{
    const char *chosen = preview->options->label_column;
    size_t top = plan->body = count_title_rows(preview);
    for (size_t i = top; i < MIN(preview->row_count, top + 2) && !plan->header; i++) {
        const Row *row = &preview->rows[i];
        bool has_label = label_column_in(row, chosen) != NO_COLUMN && !is_real(cell_at(row, 0));
        bool has_id = find_first_of(row, VERTEX_ID_NAMES) != NO_COLUMN;
        if (i == top ? has_label || has_id || is_text_above_numbers(preview, i) ||
                           is_about_nobody(finder, preview, i)
                     : has_label && has_id) {
            plan->header = row;
            plan->body = i + 1;
        }
    }
    const Row *comment = &preview->comment;
    if (!plan->header && comment->filled == preview->width &&
        (label_column_in(comment, chosen) != NO_COLUMN ||
         find_first_of(comment, VERTEX_ID_NAMES) == 0))
        plan->header = comment;
    /* R's row names have no heading. */
    plan->shift =
        plan->header && preview->separator != BLANKS && plan->header->count + 1 == preview->width;
}

static size_t count_vertices(VertexFinder *finder, const ColumnProfile *column)
{
    size_t count = 0;
    for (size_t i = 0; i < column->length; i++)
        count += find_vertex(finder, column_cell(column, i)) != NO_VERTEX;
    return count;
}

/* The column named so, else the first, unless another names many more vertices. Its score is how
 * many it names. */
static size_t find_key(VertexFinder *finder, const Preview *preview, VertexPlan *plan)
{
    size_t named = plan->header ? find_first_of(plan->header, VERTEX_ID_NAMES) : NO_COLUMN;
    size_t skipped = plan->header ? count_index_columns(plan->header) + plan->shift : 0;
    size_t *key = &plan->key.column;
    plan->is_key_named = named != NO_COLUMN;
    *key = plan->is_key_named ? named + plan->shift : 0;
    ColumnProfile column = preview_column(preview, plan->body, *key);
    size_t most = count_vertices(finder, &column);
    for (size_t i = 0; i < MIN(preview->width, MAX_NAMED_COLUMNS) && !(plan->is_key_named && most);
         i++) {
        column = preview_column(preview, plan->body, i);
        size_t count =
            is_most(column.distinct, column.length) ? count_vertices(finder, &column) : 0;
        if (count > 2 * most || (count && count >= most && *key < skipped && i == skipped)) {
            most = count;
            *key = i;
        }
    }
    return most;
}

static bool try_keys(VertexFinder *finder, const Preview *preview, bool by_label, VertexPlan *plan,
                     size_t *score)
{
    *plan = (VertexPlan){.key.by_label = by_label, .label = NO_COLUMN};
    if (!finder_list_keys(finder, by_label))
        return false;
    find_header(finder, preview, plan);
    *score = find_key(finder, preview, plan);
    return true;
}

static bool fail_for_column(Reader *reader, const Row *header, size_t width)
{
    Buffer names = {0};
    const char *chosen = reader->options->label_column;
    Window *window = &reader->window;
    if (header)
        list_headings(header, &names, reader->job);
    if (chosen)
        window_set_error(window,
                         "no column '%s'; --label-column takes a name from the header, or a number "
                         "from 1 to %zu%s",
                         chosen, width, header ? buffer_string(&names) : "; it has no header");
    else
        window_set_error(window,
                         "which column holds the labels? Give --label-column its name or number%s",
                         buffer_string(&names));
    buffer_free(&names);
    return false;
}

static bool find_labels(Reader *reader, const Preview *preview, VertexPlan *plan)
{
    const char *chosen = preview->options->label_column;
    const Row *header = plan->header;
    size_t named = header ? label_column_in(header, chosen) : NO_COLUMN, *key = &plan->key.column;
    plan->label = named != NO_COLUMN ? named + plan->shift : NO_COLUMN;
    if (chosen && (is_count(text_of(chosen)) || named == NO_COLUMN))
        plan->label = column_numbered(text_of(chosen));
    else if (named == NO_COLUMN && (!header || header->filled == 2))
        plan->label = *key ? 0 : 1;
    if (plan->label == *key && !plan->is_key_named)
        *key = plan->label ? 0 : 1;
    plan->label_takes_rest =
        preview->separator == BLANKS && plan->label == 1 && (!header || header->filled == 2);
    size_t width = MAX(preview->width, header ? header->count : 0);
    return plan->label < width || fail_for_column(reader, header, width);
}

static bool is_name_list(const Graph *graph, const Preview *preview, size_t body)
{
    return graph->ids_are_integers && !preview->options->label_column &&
           (preview->width < 2 || text_starts(preview->name, "ent.") ||
            (preview->separator == BLANKS && !preview_column(preview, body, 0).is_numeric));
}

bool choose_vertex_plan(VertexFinder *finder, const Preview *preview, LabelRule labels,
                        const VertexKey *key, VertexPlan *plan)
{
    size_t score = 0;
    if (!try_keys(finder, preview, key && key->by_label, plan, &score))
        return false;
    plan->is_name_list = !key && !score && labels == LABELS_NEEDED &&
                         is_name_list(finder->graph, preview, plan->body);
    if (plan->is_name_list)
        return true;
    if (preview->width < 2)
        return reader_fail(finder->reader, "--%s needs a table with a column of ids and one of %s",
                           labels == LABELS_NEEDED ? "labels" : "attributes",
                           labels == LABELS_NEEDED ? "labels" : "values");
    bool may_be_labels = !key && !score && labels != LABELS_NEEDED && finder->graph->labels.text;
    if (may_be_labels && !(try_keys(finder, preview, true, plan, &score) &&
                           (score || try_keys(finder, preview, false, plan, &score))))
        return false;
    if (key)
        plan->key = *key;
    size_t named = plan->header ? find_label_column(plan->header) : NO_COLUMN;
    bool is_named = named != NO_COLUMN && named + plan->shift != plan->key.column;
    return labels == LABELS_NONE || (labels == LABELS_IF_NAMED && !is_named) ||
           find_labels(finder->reader, preview, plan);
}
