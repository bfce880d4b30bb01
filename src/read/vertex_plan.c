#include "read/vertex_plan.h"

#include "read/text/names.h"

static bool list_keys(VertexPlan *plan, bool by_label)
{
    const Graph *graph = plan->graph;
    uint32_t count = graph->adjacency.vertex_count;
    id_table_free(&plan->keys);
    for (Vertex first = 0; first < count; first += ID_BATCH) {
        Text keys[ID_BATCH];
        uint32_t numbers[ID_BATCH], size = MIN(count - first, ID_BATCH);
        for (uint32_t i = 0; i < size; i++)
            keys[i] =
                text_of(by_label ? graph_label(graph, first + i) : graph_id(graph, first + i));
        if (!id_table_number(&plan->keys, keys, size, numbers, plan->reader->job))
            return false;
        for (uint32_t i = 0; i < size; i++)
            plan->vertex_of_key[numbers[i]] = first + i;
    }
    plan->key_count = plan->keys.count;
    return true;
}

Vertex find_keyed_vertex(VertexPlan *plan, Text key)
{
    uint32_t number = 0;
    buffer_clear(&plan->scratch);
    bool ok = reader_append_name(plan->reader, &plan->scratch, trim_name(key)) &&
              id_table_number(&plan->keys, (Text[]){text_in(&plan->scratch)}, 1, &number,
                              plan->reader->job);
    return ok && number < plan->key_count ? plan->vertex_of_key[number] : NO_VERTEX;
}

static size_t label_column_in(const Row *header, const char *chosen)
{
    return chosen && !is_count(text_of(chosen)) ? find_column(header, text_of(chosen))
                                                : find_label_column(header);
}

/* Among names, a header is a first row that is about no vertex, above one that is. */
static bool is_about_nobody(VertexPlan *plan, const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS); i++) {
        ColumnProfile below = preview_column(preview, at + 1, i);
        if (is_real(cell_at(row, i)) || find_keyed_vertex(plan, cell_at(row, i)) != NO_VERTEX ||
            count_being(&below, cell_at(row, i)))
            return false;
    }
    return at + 1 < preview->row_count;
}

static TableFrame find_vertex_frame(VertexPlan *plan, const Preview *preview)
{
    const char *chosen = preview->options->label_column;
    size_t top = count_title_rows(preview);
    TableFrame frame = {.body = top};
    for (size_t i = top; i < MIN(preview->row_count, top + 2) && !frame.header; i++) {
        const Row *row = &preview->rows[i];
        bool has_label = label_column_in(row, chosen) != NO_COLUMN && !is_real(cell_at(row, 0));
        bool has_id = find_first_of(row, VERTEX_ID_NAMES) != NO_COLUMN;
        if (i == top ? has_label || has_id || is_text_above_numbers(preview, i) ||
                           is_about_nobody(plan, preview, i)
                     : has_label && has_id)
            frame = (TableFrame){row, .body = i + 1};
    }
    const Row *comment = &preview->comment;
    if (!frame.header && comment->filled == preview->width &&
        (label_column_in(comment, chosen) != NO_COLUMN ||
         find_first_of(comment, VERTEX_ID_NAMES) == 0))
        frame.header = comment;
    frame.has_row_names =
        frame.header && preview->separator != BLANKS && frame.header->count + 1 == preview->width;
    return frame;
}

static size_t count_vertices(VertexPlan *plan, const ColumnProfile *column)
{
    size_t count = 0;
    for (size_t i = 0; i < column->length; i++)
        count += find_keyed_vertex(plan, column_cell(column, i)) != NO_VERTEX;
    return count;
}

/* The key is the column named so, else the first, unless another names many more vertices. Sets
 * *most to how many it names. */
static bool find_key(VertexPlan *plan, const Preview *preview, bool by_label, size_t *most)
{
    Profile *profile = &plan->profile;
    if (!list_keys(plan, by_label))
        return false;
    plan->frame = find_vertex_frame(plan, preview);
    profile_free(profile);
    if (!profile_start(profile, preview, plan->frame, plan->reader->job))
        return false;
    size_t named = find_first_of(&profile->header, VERTEX_ID_NAMES);
    size_t past_index = count_index_columns(&profile->header);
    plan->is_key_named = named != NO_COLUMN;
    plan->key = (VertexKey){plan->is_key_named ? named : 0, by_label};
    *most = count_vertices(plan, column_of(profile, plan->key.column));
    for (size_t i = 0; i < profile->column_count && !(plan->is_key_named && *most); i++) {
        const ColumnProfile *column = column_of(profile, i);
        size_t count = is_most(column->distinct, column->length) ? count_vertices(plan, column) : 0;
        if (count > 2 * *most || (count && count >= *most && i == past_index)) {
            *most = count;
            plan->key.column = i;
        }
    }
    return true;
}

static bool fail_for_column(VertexPlan *plan, const char *chosen)
{
    Buffer names = {};
    Scanner *scanner = &plan->reader->scanner;
    list_headings(&plan->profile.header, &names, plan->reader->job);
    if (chosen)
        scanner_set_error(
            scanner,
            "no column '%s'; --label-column takes a name from the header, or a number "
            "from 1 to %zu%s",
            chosen, table_width(&plan->profile),
            plan->frame.header ? buffer_string(&names) : "; it has no header");
    else
        scanner_set_error(scanner,
                          "which column holds the labels? Give --label-column its name or number%s",
                          buffer_string(&names));
    buffer_free(&names);
    return false;
}

static bool find_labels(VertexPlan *plan, const Preview *preview, LabelRule labels)
{
    const char *chosen = preview->options->label_column;
    size_t named = label_column_in(&plan->profile.header, chosen), *key = &plan->key.column;
    bool has_two_columns = !plan->frame.header || plan->frame.header->filled == 2;
    if (labels == LABELS_NONE ||
        (labels == LABELS_IF_NAMED && (named == NO_COLUMN || named == *key)))
        return true;
    plan->label = named;
    if (chosen && (is_count(text_of(chosen)) || named == NO_COLUMN))
        plan->label = column_numbered(text_of(chosen));
    else if (named == NO_COLUMN && has_two_columns)
        plan->label = *key ? 0 : 1;
    if (plan->label == *key && !plan->is_key_named)
        *key = plan->label ? 0 : 1;
    plan->label_takes_rest = preview->separator == BLANKS && plan->label == 1 && has_two_columns;
    return plan->label < table_width(&plan->profile) || fail_for_column(plan, chosen);
}

bool plan_vertex_table(VertexPlan *plan, Reader *reader, const Preview *preview, const Graph *graph,
                       LabelRule labels, const VertexKey *known_key)
{
    *plan = (VertexPlan){.label = NO_COLUMN, .reader = reader, .graph = graph};
    plan->vertex_of_key = allocate(reader->job, graph->adjacency.vertex_count, sizeof(Vertex));
    bool needs_labels = labels == LABELS_NEEDED;
    size_t named = 0;
    if (!plan->vertex_of_key || !find_key(plan, preview, known_key && known_key->by_label, &named))
        return false;
    bool is_keyless = !known_key && !named;
    plan->is_name_list =
        is_keyless && needs_labels && graph->ids_are_integers && !preview->options->label_column &&
        (preview->width < 2 || text_starts(preview->name, "ent.") ||
         (preview->separator == BLANKS && !column_of(&plan->profile, 0)->is_numeric));
    if (plan->is_name_list) {
        plan->label = 0;
        return true;
    }
    if (preview->width < 2)
        return reader_fail(reader, "--%s needs a table with a column of ids and one of %s",
                           needs_labels ? "labels" : "attributes",
                           needs_labels ? "labels" : "values");
    /* It may call the vertices by their labels. */
    if (is_keyless && !needs_labels && graph->labels.text &&
        !(find_key(plan, preview, true, &named) &&
          (named || find_key(plan, preview, false, &named))))
        return false;
    plan->key = known_key ? *known_key : plan->key;
    return find_labels(plan, preview, labels);
}

void vertex_plan_free(VertexPlan *plan)
{
    id_table_free(&plan->keys);
    free(plan->vertex_of_key);
    buffer_free(&plan->scratch);
    profile_free(&plan->profile);
}
