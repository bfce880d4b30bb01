#include "read/load.h"

#include "base/memory.h"
#include "read/table/headers.h"
#include "read/text/names.h"

typedef struct {
    const Row *header; /* or NULL */
    size_t body;
    size_t id, label;
} LabelColumns;

static size_t label_column_in(const Row *header, const char *chosen)
{
    return chosen && !is_count(text_of(chosen)) ? find_column(header, text_of(chosen))
                                                : find_label_column(header);
}

static void find_header(const Preview *preview, LabelColumns *columns)
{
    const char *chosen = preview->options->label_column;
    size_t top = columns->body = count_title_rows(preview);
    for (size_t i = top; i < MIN(preview->row_count, top + 2) && !columns->header; i++) {
        const Row *row = &preview->rows[i];
        bool has_label = label_column_in(row, chosen) != NO_COLUMN && !is_real(cell_at(row, 0));
        bool has_id = find_id_column(row) != NO_COLUMN;
        if (i == top ? has_label || has_id || is_text_above_numbers(preview, i)
                     : has_label && has_id) {
            columns->header = row;
            columns->body = i + 1;
        }
    }
    const Row *comment = &preview->comment;
    if (!columns->header && comment->filled == preview->width &&
        label_column_in(comment, chosen) != NO_COLUMN)
        columns->header = comment;
}

static bool fail_for_column(Reader *reader, const LabelColumns *columns)
{
    enum { MOST_LISTED = 12 };
    Buffer names = {0};
    for (size_t i = 0; columns->header && i < MIN(columns->header->filled, MOST_LISTED); i++)
        buffer_printf(&names, reader->job, "%s%s",
                      i ? ", " : ", or one of: ", excerpt(cell_at(columns->header, i)).text);
    const char *chosen = reader->options->label_column;
    if (chosen)
        window_set_error(&reader->window, "no column '%s'; --label-column takes a number%s", chosen,
                         buffer_string(&names));
    else
        window_set_error(&reader->window,
                         "which column holds the labels? Give --label-column its number%s",
                         buffer_string(&names));
    buffer_free(&names);
    return false;
}

static bool find_columns(Reader *reader, const Preview *preview, LabelColumns *columns)
{
    const char *chosen = reader->options->label_column;
    find_header(preview, columns);
    const Row *header = columns->header;
    /* R's row names have no heading. */
    size_t shift = header && preview->separator != BLANKS && header->count + 1 == preview->width;
    size_t named_id = header ? find_id_column(header) : NO_COLUMN;
    size_t named_label = header ? label_column_in(header, chosen) : NO_COLUMN;
    columns->id = named_id != NO_COLUMN ? named_id + shift : 0;
    columns->label = named_label != NO_COLUMN ? named_label + shift : NO_COLUMN;
    if (chosen && (is_count(text_of(chosen)) || named_label == NO_COLUMN))
        columns->label = column_numbered(text_of(chosen));
    else if (named_label == NO_COLUMN && (!header || header->filled == 2))
        columns->label = columns->id ? 0 : 1;
    if (columns->body && named_id == NO_COLUMN &&
        !reader_caution(reader, preview->rows[columns->body - 1].line,
                        "taken as a heading, not as a label"))
        return false;
    if (columns->label == columns->id && named_id == NO_COLUMN)
        columns->id = columns->label ? 0 : 1;
    return columns->label < MAX(preview->width, header ? header->count : 0) ||
           fail_for_column(reader, columns);
}

/* In "7 Old Mill", blanks separate the id from a label that has blanks of its own. */
static bool label_with_rest(Reader *reader, Handle vertex, const Row *row)
{
    Buffer label = {0};
    bool ok = true;
    for (size_t i = 1; ok && i < row->filled; i++)
        ok = buffer_append(&label, " ", 1, reader->job) &&
             buffer_append(&label, cell_at(row, i).bytes, cell_at(row, i).length, reader->job);
    ok = ok && reader_label(reader, vertex, text_in(&label));
    buffer_free(&label);
    return ok;
}

bool read_labels(Reader *reader, const Preview *preview)
{
    LabelColumns columns = {0};
    if (preview->width < 2)
        return reader_fail(reader, "--labels needs a table with a column of ids and one of labels");
    if (!find_columns(reader, preview, &columns))
        return false;
    bool takes_rest = preview->separator == BLANKS && columns.label == 1 &&
                      (!columns.header || columns.header->filled == 2);
    RowStream rows = {.reader = reader,
                      .dialect = preview_dialect(preview, columns.body, columns.id)};
    size_t width = MAX(columns.header ? columns.header->count : 0, preview->width);
    Tally without_id = {0}, too_wide = {0};
    for (bool ok = true; ok && rows_next(&rows);) {
        Handle vertex = 0;
        Text id = trim_name(cell_at(&rows.row, columns.id));
        if (rows.row.filled > width && !takes_rest)
            reader_count(reader, &too_wide);
        if (id.length)
            ok = reader_handle(reader, id, &vertex) &&
                 (takes_rest ? label_with_rest(reader, vertex, &rows.row)
                             : reader_label(reader, vertex, cell_at(&rows.row, columns.label)));
        else
            reader_count(reader, &without_id);
    }
    return rows_finish(&rows) &&
           reader_report(reader, without_id, "skipped a label without an id") &&
           reader_report(reader, too_wide, "ragged row; quote labels that hold the separator");
}
