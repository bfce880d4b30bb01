/* A matrix as a table. Labels head its columns and rows, or the columns alone, or neither; then
 * the vertices are numbered from 1. Zeros and empty cells are not edges. Under --project it is
 * an incidence matrix, of people and what they took part in. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/reader/records.h"
#include "read/table/frame.h"
#include "read/table/separator.h"

/* A table of numbers up to this wide is more likely an edge list. */
enum { WIDEST_EDGE_LIST = 5 };

typedef struct {
    size_t top; /* the first row below any title */
    bool has_header;
    bool has_row_labels;
    size_t corner;    /* 1 if the header has a cell above the row labels */
    size_t size;      /* columns of entries */
    bool is_numbered; /* the columns are headed V1, V2, ... */
} Shape;

typedef struct {
    Reader *reader;
    Shape shape;
    Handle *columns;
    uint64_t row_count;
    bool columns_are_rows; /* whatever their headings */
} Matrix;

static bool parse_entry(Text cell, double *value)
{
    return parse_real(cell, value) || parse_truth(cell, value) || is_missing(cell) ||
           text_is(cell, "-");
}

/* People tick the cells of a membership sheet. */
static bool parse_membership(Text cell, double *value)
{
    static const char *const ticks[] = {"x", "y", "✓", "✔", nullptr};
    *value = text_is_one_of(cell, ticks);
    return *value != 0 || text_is(cell, "n") || parse_entry(cell, value);
}

/* R spells the column "Jon Snow" as Jon.Snow, and "1" as X1. */
static bool is_respelled(Text heading, Text label)
{
    if (heading.length == label.length + 1 && heading.bytes[0] == 'X')
        heading = text_after(heading, 1);
    for (size_t i = 0; i < MIN(heading.length, label.length); i++)
        if (heading.bytes[i] != label.bytes[i] && heading.bytes[i] != '.')
            return false;
    return heading.length == label.length;
}

/* The rows whose label heads the column of the same position. */
static size_t count_matching_labels(const Preview *preview, Shape shape, bool (*match)(Text, Text))
{
    size_t count = 0;
    for (size_t i = shape.top + 1; i < preview->row_count; i++)
        count += match(cell_at(&preview->rows[shape.top], shape.corner + i - shape.top - 1),
                       cell_at(&preview->rows[i], 0));
    return count;
}

static bool are_entries(const Row *row, size_t first)
{
    double value = 0;
    for (size_t i = first; i < row->filled; i++)
        if (!parse_entry(cell_at(row, i), &value))
            return false;
    return true;
}

/* pandas and NumPy users head the columns 0, 1, 2, ... */
static bool counts_up(const Row *row)
{
    uint64_t number = 0;
    for (size_t i = 0; i < row->filled; i++)
        if (!parse_count(cell_at(row, i), &number) || number != i)
            return false;
    return true;
}

static Shape find_shape(const Preview *preview)
{
    Shape shape = {.top = count_title_rows(preview)};
    if (shape.top + 1 >= preview->row_count)
        return (Shape){.size = preview->row_count ? preview->rows[0].filled : 0};
    const Row *header = &preview->rows[shape.top], *second = header + 1;
    bool has_empty_corner = !cell_at(header, 0).length;
    bool is_header_short = header->filled + 1 == second->filled && !has_empty_corner;
    bool may_have_corner =
        !is_real(cell_at(header, 0)) || (counts_up(header) && header->filled > WIDEST_EDGE_LIST);
    bool is_counting_header =
        counts_up(header) &&
        (!preview->has_every_row || preview->row_count - shape.top > header->filled);
    Series series = find_series(header);
    shape.is_numbered =
        series.count && series.first <= 1 && series.first + series.count == header->filled;
    shape.has_row_labels =
        (shape.is_numbered && series.first) || has_empty_corner || is_header_short ||
        !are_entries(second, 0) ||
        (may_have_corner && is_respelled(cell_at(header, 1), cell_at(second, 0)));
    shape.has_header = shape.has_row_labels || is_counting_header || !are_entries(header, 0);
    shape.corner = shape.has_row_labels && !is_header_short;
    shape.size = header->filled - shape.corner;
    return shape;
}

static bool has_zero_diagonal(const Preview *preview, size_t body, size_t first)
{
    for (size_t i = body; i < preview->row_count; i++) {
        double value = 0;
        if (!parse_real(cell_at(&preview->rows[i], first + i - body), &value) || value != 0)
            return false;
    }
    return true;
}

static bool holds_only_entries(const Preview *preview, Shape shape)
{
    for (size_t i = shape.top + shape.has_header; i < preview->row_count; i++)
        if (!are_entries(&preview->rows[i], shape.has_row_labels) ||
            (!shape.has_row_labels && preview->rows[i].filled != shape.size))
            return false;
    return true;
}

/* Each of three or more columns after the first holds only marks, and the header is words. */
static bool holds_memberships(const Preview *preview, size_t top, size_t fewest_columns)
{
    bool has_marks = false;
    for (size_t i = top + 1; i < preview->row_count; i++)
        for (size_t j = 1; j < preview->rows[i].filled; j++) {
            double value = 0;
            if (!parse_membership(cell_at(&preview->rows[i], j), &value) ||
                value * (value - 1) != 0)
                return false;
            has_marks |= value == 1;
        }
    EndColumns ends;
    return has_marks && preview->rows[top + 1].count > fewest_columns &&
           !find_named_header(preview, &ends);
}

/* Under --project, or if it can be nothing else, numbers may label the rows. */
static Shape find_any_shape(const Preview *preview)
{
    Shape shape = find_shape(preview);
    const Row *header = &preview->rows[shape.top];
    if (shape.has_header && !shape.has_row_labels && !shape.is_numbered &&
        preview->row_count > shape.top + 3 &&
        preview_column(preview, shape.top + 1, 0).is_distinct &&
        holds_memberships(preview, shape.top, 2))
        return (Shape){shape.top, true, true, 1, header->filled - 1, false};
    return shape;
}

static bool is_incidence(const Preview *preview, Shape shape)
{
    bool is_asked = flags_project(preview->options);
    size_t body = shape.top + shape.has_header;
    return (shape.has_row_labels ? preview_column(preview, body, 0).is_distinct
                                 : is_asked && are_entries(&preview->rows[body], 0) &&
                                       preview_column(preview, body, 0).distinct <= 2) &&
           (shape.has_header || is_asked) &&
           holds_memberships(preview, shape.top, is_asked ? 2 : 3);
}

/* V1, V2 and V3 may as well head an edge list with weights, but that is not square. */
static bool is_numbered_square(const Preview *preview, Shape shape)
{
    size_t rows = preview->row_count - shape.top - 1;
    return shape.is_numbered &&
           (preview->has_every_row ? rows == shape.size : rows <= shape.size) &&
           holds_only_entries(preview, shape) &&
           (shape.size > WIDEST_EDGE_LIST ||
            has_zero_diagonal(preview, shape.top + 1, shape.has_row_labels)) &&
           !find_people_header(preview);
}

static bool recognise_matrix(const Preview *preview)
{
    EndColumns ends;
    Shape shape = find_any_shape(preview);
    size_t body = shape.top + shape.has_header, rows = preview->row_count - body;
    if (flags_describe_edge_list(preview->options) || shape.size < 2 ||
        preview->row_count < body + 2)
        return false;
    if (is_numbered_square(preview, shape) || is_incidence(preview, shape))
        return true;
    bool has_empty_corner = !cell_at(&preview->rows[shape.top], 0).length;
    bool is_wide = shape.size > WIDEST_EDGE_LIST;
    size_t matches = shape.has_row_labels ? count_matching_labels(preview, shape, is_respelled) : 0;
    if (matches == rows || (is_wide && 2 * matches > rows)) {
        bool is_evident =
            is_wide || (has_empty_corner && !preview_column(preview, body, 0).is_numeric);
        return is_evident || (rows == shape.size && holds_only_entries(preview, shape));
    }
    if (!holds_only_entries(preview, shape) || find_named_header(preview, &ends) ||
        find_people_header(preview))
        return false;
    if (shape.has_row_labels)
        return (has_empty_corner || is_wide) && !preview_column(preview, body, 0).is_numeric &&
               preview_column(preview, body, 0).is_distinct;
    bool is_square = preview->has_every_row ? rows == shape.size : rows <= shape.size;
    return is_square && shape.size > 2 && (is_wide || has_zero_diagonal(preview, body, 0));
}

static bool read_columns(Matrix *matrix, RowStream *rows)
{
    Reader *reader = matrix->reader;
    Shape shape = matrix->shape;
    if (shape.has_header && !rows_next(rows))
        return false;
    for (size_t i = 0; i < shape.size; i++) {
        Handle *column = &matrix->columns[i];
        if (!(matrix->columns_are_rows ? reader_numbered(reader, "\tcolumn ", i, column)
              : shape.has_header
                  ? reader_handle(reader, cell_at(&rows->row, shape.corner + i), column)
                  : reader_numbered(reader, "", i + 1, column)) ||
            !builder_declare(reader->builder, *column))
            return false;
    }
    return true;
}

static bool read_row(Matrix *matrix, const Row *row, bool *follows_columns)
{
    Reader *reader = matrix->reader;
    size_t size = matrix->shape.size, first = matrix->shape.has_row_labels;
    uint64_t position = matrix->row_count++;
    Handle vertex = position < size ? matrix->columns[position] : 0;
    if (row->filled > first + size || (!first && position >= size))
        return reader_fail(reader,
                           "this row does not fit a matrix of %s columns; for an edge list, use "
                           "--input-format edgelist",
                           grouped(size).text);
    if (first && !(reader_handle(reader, cell_at(row, 0), &vertex) &&
                   builder_declare(reader->builder, vertex)))
        return false;
    if (matrix->columns_are_rows && position < size) {
        if (!builder_alias(reader->builder, vertex, matrix->columns[position]))
            return false;
        vertex = matrix->columns[position];
    }
    *follows_columns &= position < size && vertex == matrix->columns[position];
    /* A triangle's rows end at the diagonal. */
    if (row->count < first + size && row->count != first + position &&
        row->count != first + position + 1)
        return reader_fail(reader, "this row has %s of the matrix's %s entries",
                           grouped(row->count - first).text, grouped(size).text);
    for (size_t i = first; i < row->filled; i++) {
        double value = 0;
        if (!parse_entry(cell_at(row, i), &value))
            return reader_fail(reader, "the matrix entry '%s' is not a number%s",
                               excerpt(cell_at(row, i)).text,
                               parse_membership(cell_at(row, i), &value)
                                   ? "; for a membership sheet, use --project left or right"
                                   : "");
        if (value != 0 && !reader_arc(reader, vertex, matrix->columns[i - first], value))
            return false;
    }
    return true;
}

static bool check_rows(const Matrix *matrix, bool follows_columns)
{
    Reader *reader = matrix->reader;
    Shape shape = matrix->shape;
    bool may_be_edges =
        !shape.has_row_labels && shape.size <= WIDEST_EDGE_LIST && !reader->options->format;
    if (may_be_edges &&
        !reader_caution(reader, 0,
                        "taken as a matrix; if its rows are edges, use --input-format edgelist"))
        return false;
    reader->is_two_mode = !follows_columns;
    if (!follows_columns && matrix->columns_are_rows)
        return reader_fail(reader, "the matrix has more rows than columns; if it lists people and "
                                   "their events, use --project left or right");
    if (!follows_columns)
        return reader_caution(reader, 0,
                              "the matrix's rows and columns differ in their labels or order; each "
                              "entry ties its row's label to its column's. If they are people and "
                              "events, use --project left or right");
    return matrix->row_count == shape.size ||
           reader_fail(reader,
                       "the matrix has %s columns but ends after %s rows; it may be truncated",
                       grouped(shape.size).text, grouped(matrix->row_count).text);
}

static Text label_of(Text written, size_t position, Short *number)
{
    return written.length
               ? written
               : (Text){number->text,
                        (size_t)(write_decimal(number->text, position + 1) - number->text)};
}

/* `headings` has each column's label, and a NUL after it. */
static bool read_memberships(Reader *reader, Shape shape, const Row *row, uint64_t position,
                             const char *headings)
{
    Short numbers[2];
    size_t first = shape.has_row_labels, people = flags_project_right(reader->options);
    Text sides[2] = {label_of(first ? cell_at(row, 0) : text_of(nullptr), position, &numbers[0])};
    if (row->filled > first + shape.size)
        return reader_fail(reader, "this row does not fit a matrix of %s columns",
                           grouped(shape.size).text);
    for (size_t i = first; i < row->filled; i++, headings += strlen(headings) + 1) {
        double value = 0;
        sides[1] = label_of(text_of(headings), i - first, &numbers[1]);
        RecordFacts facts = {NO_MOMENT, 1, .title = sides[!people]};
        if (!parse_membership(cell_at(row, i), &value))
            return reader_fail(reader, "the matrix entry '%s' is not a number",
                               excerpt(cell_at(row, i)).text);
        if (value != 0 && !(record_add_person(reader, text_of(nullptr), sides[people]) &&
                            record_end_membership(reader, sides[!people], &facts)))
            return false;
    }
    return true;
}

static bool read_incidence(Reader *reader, Shape shape, RowStream *rows)
{
    Buffer headings = {};
    bool ok = !shape.has_header || rows_next(rows);
    for (size_t i = 0; ok && i < shape.size; i++) {
        Text heading = shape.has_header ? cell_at(&rows->row, shape.corner + i) : text_of(nullptr);
        ok = buffer_append(&headings, heading.bytes, heading.length, reader->job) &&
             buffer_append(&headings, "", 1, reader->job);
    }
    reader->title = "incidence matrix";
    reader->kind = RECORD_EVENT;
    for (uint64_t position = 0; ok && rows_next(rows); position++)
        ok = read_memberships(reader, shape, &rows->row, position, buffer_string(&headings));
    buffer_free(&headings);
    return rows_finish(rows);
}

/* R heads the columns V1, V2, ..., or with the rows' labels respelled. */
static bool are_columns_rows(const Preview *preview, Shape shape)
{
    size_t rows = shape.has_row_labels ? preview->row_count - shape.top - 1 : 0;
    return rows && count_matching_labels(preview, shape, text_equals) < rows &&
           (count_matching_labels(preview, shape, is_respelled) == rows ||
            is_numbered_square(preview, shape));
}

static bool read_matrix(Reader *reader, const Preview *preview)
{
    Shape shape = find_any_shape(preview);
    RowStream rows = {.reader = reader, .dialect = preview_dialect(preview, shape.top)};
    rows.dialect.width = shape.size + shape.has_row_labels;
    rows.dialect.marks_open_names &= shape.has_row_labels;
    reader->variety = separator_description(preview->separator);
    reader->has_weights = true;
    if (flags_project(reader->options))
        return read_incidence(reader, shape, &rows);
    Matrix matrix = {reader, shape, allocate(reader->job, shape.size, sizeof(Handle)), 0,
                     are_columns_rows(preview, shape)};
    bool follows_columns = true;
    bool ok = matrix.columns &&
              reader_report(reader, (Tally){shape.top, preview->rows[0].line},
                            "skipped a title above the table") &&
              read_columns(&matrix, &rows);
    while (ok && rows_next(&rows))
        ok = read_row(&matrix, &rows.row, &follows_columns);
    free(matrix.columns);
    return rows_finish(&rows) && check_rows(&matrix, follows_columns);
}

const InputFormat ADJACENCY_MATRIX_FORMAT = {
    "matrix", "adjacency matrix", true, recognise_matrix, .read = read_matrix, .can_project = true};
