/* Tables with a row for each tie: edge lists, contacts, lists of all pairs, and ego surveys. */
#include "read/table/layout.h"

#include "base/memory.h"
#include "read/reader/records.h"
#include "read/table/plain_rows.h"
#include "read/table/survey.h"

/* Rows of weight 0. Only the whole column shows whether they are ties, so they wait. */
typedef struct {
    Tally tally;
    Edge *edges;
    Moment *times;
    size_t count, edge_capacity, time_capacity;
} Zeros;

typedef struct {
    Reader *reader;
    const Layout *layout;
    uint32_t first_record;
    uint64_t row_count;
    uint64_t first_row_count; /* the second cell of the first row, in case that is a size line */
    Marks marks;
    Zeros zeros;
    Survey survey;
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

static bool is_ragged(const Layout *layout, const Row *row)
{
    size_t width = layout->dialect.width;
    return row->filled > width || (!layout->header_source && row->count < width && row->filled > 1);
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

static bool add_tie(void *context, Text from, Text to, double weight, Moment time)
{
    EdgeList *list = context;
    Reader *reader = list->reader;
    Zeros *zeros = &list->zeros;
    if (weight != 0 || !list->marks.are_watched || !trim_name(from).length || !trim_name(to).length)
        return reader_tie(reader, from, to, weight, time);
    if (!RESERVE(reader->job, zeros->edges, zeros->edge_capacity, zeros->count + 1) ||
        !RESERVE(reader->job, zeros->times, zeros->time_capacity, zeros->count + 1))
        return false;
    Edge *edge = &zeros->edges[zeros->count];
    zeros->times[zeros->count++] = time;
    return reader_handle(reader, from, &edge->u) && reader_handle(reader, to, &edge->w);
}

static bool read_weight(EdgeList *list, const Row *row, double *weight)
{
    size_t column = list->layout->columns[ROLE_WEIGHT];
    *weight = 1;
    if (column == NO_COLUMN)
        return true;
    Text cell = weight_in(cell_at(row, column));
    if (!reader_weight(list->reader, cell, weight))
        return false;
    if (watch_mark(&list->marks, cell)) {
        *weight = 0;
        reader_count(list->reader, &list->zeros.tally);
    }
    return true;
}

bool read_time_cell(Reader *reader, const Layout *layout, const Row *row, Moment *time)
{
    size_t column = layout->columns[ROLE_TIME];
    *time = NO_MOMENT;
    if (column == NO_COLUMN)
        return true;
    if (layout->time_unit == TIME_IN_YEARS)
        return reader_year(reader, cell_at(row, column), time);
    bool ok = reader_time(reader, cell_at(row, column), time);
    *time = in_time_unit(*time, layout->time_unit);
    return ok;
}

static bool read_row(EdgeList *list, const Row *row)
{
    Reader *reader = list->reader;
    const Layout *layout = list->layout;
    Text from = cell_at(row, layout->ends.from), to = cell_at(row, layout->ends.to);
    if (is_header_again(layout, row)) {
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
    Moment time;
    size_t ego = layout->columns[ROLE_EGO];
    return read_weight(list, row, &weight) && read_time_cell(reader, layout, row, &time) &&
           (ego == NO_COLUMN ? add_tie(list, from, to, weight, time)
                             : survey_add(&list->survey, reader,
                                          (Text[]){cell_at(row, ego), from, to}, weight, time)) &&
           (list->row_count++ || !layout->may_start_with_header ||
            remember_first_row(list, from, to));
}

static bool settle_zeros(EdgeList *list)
{
    const double nearly_all = 0.9;
    Reader *reader = list->reader;
    const Zeros *zeros = &list->zeros;
    bool are_marks = list->marks.has_ones && !list->marks.has_others;
    bool are_no_ties = list->layout->weight_is_named || are_marks;
    if (!zeros->count)
        return true;
    if (!are_no_ties && (list->marks.has_ones || list->marks.has_others) &&
        !builder_is_dense(reader->builder, list->first_record, zeros->edges, zeros->count,
                          nearly_all, &are_no_ties))
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < zeros->count; i++)
        ok = are_no_ties ? builder_declare(reader->builder, zeros->edges[i].u) &&
                               builder_declare(reader->builder, zeros->edges[i].w)
                         : builder_edges(reader->builder, &zeros->edges[i], &(double){0},
                                         &zeros->times[i], 1);
    return ok &&
           reader_report(reader, zeros->tally,
                         are_no_ties ? "took a row marked 0 as no tie; --keep-zeros makes it one"
                                     : "took a row of weight 0 as a tie; if it is none, name "
                                       "the column with --weight");
}

/* Two columns that never share a name are two kinds of thing. A few rows may miss each other by
 * chance, but not if one column is words and the other numbers. */
static bool check_sides_meet(EdgeList *list)
{
    enum { ENOUGH_ROWS = 5 };
    Reader *reader = list->reader;
    const Layout *layout = list->layout;
    uint64_t rows = list->row_count;
    Sides sides;
    if (!layout->needs_meeting || rows < (layout->has_unlike_ends ? 2 : ENOUGH_ROWS))
        return true;
    if (!builder_sides(reader->builder, list->first_record, &sides))
        return false;
    if (sides.meet || !sides.lefts)
        return true;
    reader->is_two_mode = true;
    reader->is_doubtful |= layout->has_unlike_ends || layout->look ||
                           (!layout->has_named_ends && MIN(sides.lefts, sides.rights) > 1 &&
                            MAX(sides.lefts, sides.rights) < rows);
    bool is_row_for_each = sides.lefts == rows &&
                           (layout->has_unlike_ends ? rows >= ENOUGH_ROWS || layout->header_source
                                                    : sides.rights < rows);
    return !layout->look || (layout->look == LOOK_OF_VERTICES && !is_row_for_each) ||
           refuse_table(reader, layout->look);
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

static bool finish_rows(EdgeList *list, uint64_t promised)
{
    Reader *reader = list->reader;
    return survey_finish(&list->survey, reader, add_tie, list) && reader_flush(reader) &&
           check_sides_meet(list) && settle_zeros(list) && report(list) &&
           check_promised_rows(reader, list->row_count, promised);
}

static bool read_pair_rows(Reader *reader, const Layout *layout, uint64_t promised)
{
    EdgeList list = {
        .reader = reader,
        .layout = layout,
        .first_record = builder_record_count(reader->builder),
        .marks.are_watched = !layout->keeps_zeros && !reader->options->keeps_zeros,
    };
    RowStream rows = {.reader = reader, .dialect = layout->dialect};
    EndColumns ends = layout->ends;
    bool may_be_plain = layout->columns[ROLE_EGO] == NO_COLUMN &&
                        MAX(ends.from, ends.to) < layout->dialect.width &&
                        (layout->has_numeric_ids || (ends.from == 0 && ends.to == 1));
    bool ok = true;
    while (ok && rows_next(&rows))
        ok = read_row(&list, &rows.row) &&
             (!may_be_plain || !list.row_count ||
              (layout->has_numeric_ids ? read_number_pairs : read_name_pairs)(
                  reader, layout, &list.marks, &list.row_count));
    ok = rows_finish(&rows) && finish_rows(&list, promised);
    survey_free(&list.survey);
    free(list.zeros.edges);
    free(list.zeros.times);
    return ok;
}

bool read_table_rows(Reader *reader, const Layout *layout, uint64_t promised)
{
    reader->kind = layout->record_kind;
    bool has_prose =
        layout->columns[ROLE_TITLE] != NO_COLUMN || layout->columns[ROLE_VENUE] != NO_COLUMN;
    return layout->kind == TABLE_OF_PAIRS && !has_prose ? read_pair_rows(reader, layout, promised)
                                                        : read_list_rows(reader, layout);
}
