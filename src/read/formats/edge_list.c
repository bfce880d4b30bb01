/* Edge lists, CSV and TSV: a row for each edge. */
#include "read/formats/format.h"

#include "base/memory.h"
#include "read/reader/records.h"
#include "read/table/rows.h"
#include "read/text/names.h"

typedef struct {
    Reader *reader;
    const EdgeLayout *layout;
    uint64_t row_count;
    uint64_t first_row_count; /* the second cell of the first row, in case that is a size line */
    Tally ragged_rows, repeated_headers, names_among_numbers;
} EdgeList;

/* The cell itself, or the weight in NetworkX's {'weight': 2, ...}. */
static Text weight_in(Text cell)
{
    static const char key[] = "'weight':";
    if (!text_opens_with(cell, "{"))
        return cell;
    Text value = text_after(cell, MIN(text_find(cell, key) + strlen(key), cell.length));
    value.length = MIN(text_find(value, ","), text_find(value, "}"));
    if (text_holds(value, "(")) /* np.float64(2.0) */
        value = text_after(value, text_find(value, "(") + 1);
    value.length = text_find(value, ")");
    return value;
}

static bool is_ragged(const EdgeLayout *layout, const Row *row)
{
    size_t width = layout->dialect.width;
    return row->filled > width || (!layout->has_header && row->count < width && row->filled > 1);
}

static bool repeats_header(const EdgeLayout *layout, Text from, Text to)
{
    return layout->end_names[1].text[0] && text_equals(to, text_of(layout->end_names[1].text)) &&
           text_equals(trim_name(from), text_of(layout->end_names[0].text));
}

static bool remember_first_row(EdgeList *list, Text from, Text to)
{
    Reader *reader = list->reader;
    reader->first_row.line = reader->window.line;
    if (!is_count(from) || !parse_count(to, &list->first_row_count))
        list->first_row_count = 0;
    return append_composed(&reader->first_row.ends[0], trim_name(from), reader->job) &&
           append_composed(&reader->first_row.ends[1], trim_name(to), reader->job);
}

static bool read_row(EdgeList *list, const Row *row)
{
    Reader *reader = list->reader;
    const EdgeLayout *layout = list->layout;
    Text from = cell_at(row, layout->ends.from), to = cell_at(row, layout->ends.to);
    if (repeats_header(layout, from, to)) {
        reader_count(reader, &list->repeated_headers);
        return true;
    }
    if (is_ragged(layout, row))
        reader_count(reader, &list->ragged_rows);
    if (layout->has_numeric_ids && (is_missing(from) || is_missing(to)))
        from.length = 0;
    else if (layout->has_numeric_ids && !(is_real(from) && is_real(to)))
        reader_count(reader, &list->names_among_numbers);
    double weight = 1;
    return (layout->weight == NO_COLUMN || !builder_wants_weights(reader->builder) ||
            reader_weight(reader, weight_in(cell_at(row, layout->weight)), &weight)) &&
           reader_tie(reader, from, to, weight, NO_MOMENT) &&
           (list->row_count++ || !layout->may_start_with_header ||
            remember_first_row(list, from, to));
}

bool check_promised_rows(Reader *reader, uint64_t rows, uint64_t promised)
{
    return rows >= promised ||
           reader_caution(reader, 0,
                          "a comment promises %s edges, but there are %s rows; it may be truncated",
                          grouped(promised).text, grouped(rows).text);
}

static bool report(EdgeList *list)
{
    enum { FEWEST_TO_SUSPECT = 5 };
    Reader *reader = list->reader;
    bool may_be_size_line =
        list->first_row_count >= FEWEST_TO_SUSPECT && list->first_row_count + 1 == list->row_count;
    return reader_report(reader, list->repeated_headers, "skipped a repeat of the header") &&
           reader_report(reader, list->names_among_numbers,
                         "read an edge with a name, where the other ids are numbers") &&
           reader_report(reader, list->ragged_rows,
                         "ragged row, of which only two ends were read; quote names that hold the "
                         "separator, or use --input-format adjlist for an adjacency list") &&
           (!may_be_size_line ||
            reader_caution(
                reader, reader->first_row.line,
                "read as an edge, though it also counts the rows below it; --header skips it"));
}

bool read_edge_rows(Reader *reader, const EdgeLayout *layout, uint64_t promised)
{
    EdgeList list = {.reader = reader, .layout = layout};
    RowStream rows = {.reader = reader, .dialect = layout->dialect};
    bool may_be_plain =
        layout->ends.from == 0 && layout->ends.to == 1 && layout->dialect.width >= 2 &&
        (layout->weight >= layout->dialect.width || !builder_wants_weights(reader->builder));
    bool ok = true;
    while (ok && rows_next(&rows))
        ok = read_row(&list, &rows.row) &&
             (!may_be_plain || !list.row_count ||
              read_number_pairs(reader, layout->dialect, &list.row_count));
    return rows_finish(&rows) && report(&list) &&
           check_promised_rows(reader, list.row_count, promised);
}

/* SNAP's "# Nodes: 7115 Edges: 103689". */
static uint64_t edges_in_comment(Text text)
{
    uint64_t count = 0;
    Text rest = text_after(text, text_find(text, "# Nodes:")), line = take_line(&rest);
    line = text_after(line, text_find(line, "Edges:"));
    take_word(&line);
    return parse_count(take_word(&line), &count) ? count : 0;
}

static bool read_papers(Reader *reader, const Preview *preview, size_t people)
{
    const Row *header = &preview->rows[0];
    size_t year = find_column(header, text_of("year")),
           title = find_column(header, text_of("title")),
           venue = find_column(header, text_of("venue"));
    RowStream rows = {.reader = reader, .dialect = preview_dialect(preview, 1, people)};
    rows.dialect.free_text_width = header->count;
    reader->has_weights = true;
    builder_set_kind(reader->builder, RECORD_PAPER);
    for (bool ok = true; ok && rows_next(&rows);) {
        RecordFacts facts = {
            .weight = 1, .title = cell_at(&rows.row, title), .venue = cell_at(&rows.row, venue)};
        for (Text rest = cell_at(&rows.row, people); ok && rest.length;)
            ok = record_add_person(reader, text_of(NULL), take_until(&rest, ";"));
        ok = ok && reader_year(reader, cell_at(&rows.row, year), &facts.time) &&
             record_end_group(reader, &facts);
    }
    return rows_finish(&rows);
}

static bool read_edge_list(Reader *reader, const Preview *preview)
{
    size_t people = find_column(&preview->rows[0], text_of("authors"));
    if (preview->row_count && people != NO_COLUMN)
        return read_papers(reader, preview, people);
    if (preview->row_count && preview->width < 2) {
        reader->window.line = preview->rows[0].line;
        return reader_fail(
            reader, "'%s' is not two names; if they are joined in some other way, use --separator",
            excerpt(cell_at(&preview->rows[0], 0)).text);
    }
    EdgeLayout layout;
    reader->variety = separator_description(preview->separator);
    return find_edge_layout(reader, preview, &layout) &&
           read_edge_rows(reader, &layout, edges_in_comment(preview->text));
}

const InputFormat EDGE_LIST_FORMAT = {"edgelist", "edge list", true, NULL, read_edge_list};
