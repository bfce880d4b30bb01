#include "read/table/frame.h"

#include "read/text/dates.h"

/* "node1" is a vertex and no heading if node2, or node37, is among the cells below it. */
static bool is_like_cells_below(const Preview *preview, size_t at, size_t column)
{
    Text name = cell_at(&preview->rows[at], column), stem = {name.bytes, name.length - 1};
    for (size_t i = at + 1; i < preview->row_count; i++) {
        Text cell = cell_at(&preview->rows[i], column);
        if (cell.length > stem.length && memcmp(cell.bytes, stem.bytes, stem.length) == 0 &&
            (cell.length == name.length || is_count(text_after(cell, stem.length))) &&
            !text_equals(cell, name))
            return true;
    }
    return false;
}

const Row *find_people_header(const Preview *preview)
{
    for (size_t i = 0; i < MIN(preview->row_count, MAX_TITLE_ROWS + 1); i++) {
        const Row *row = &preview->rows[i];
        if (row->count >= preview->width - (preview->width > 0) && names_people(row) &&
            (preview->separator != BLANKS || row->count <= preview->width)) {
            Series series = find_series(row);
            bool is_edge = series.count == 2 && is_like_cells_below(preview, i, series.first);
            return is_edge ? nullptr : row;
        }
        if (row->filled >= MAX(preview->width, 2))
            break;
    }
    return nullptr;
}

const Row *find_named_header(const Preview *preview, EndColumns *ends)
{
    size_t full_rows_above = 0;
    for (size_t i = 0; i < MIN(preview->row_count, MAX_TITLE_ROWS + 1) && full_rows_above < 2;
         i++) {
        const Row *row = &preview->rows[i];
        const Row *below = &preview->rows[MIN(i + 1, preview->row_count - 1)];
        bool names_ends =
            find_worded_ends(row, ends) || (!full_rows_above && find_end_columns(row, ends) &&
                                            !is_like_cells_below(preview, i, ends->from) &&
                                            !is_like_cells_below(preview, i, ends->to));
        if (names_ends && MAX(ends->from, ends->to) < MAX(preview->width, below->count))
            return row;
        full_rows_above += row->filled == preview->width;
    }
    return nullptr;
}

static bool appears_below(const Preview *preview, size_t at, Text name)
{
    for (size_t i = at + 1; i < preview->row_count; i++)
        for (size_t j = 0; j < preview->rows[i].count; j++)
            if (text_equals(cell_at(&preview->rows[i], j), name))
                return true;
    return false;
}

bool is_text_above_numbers(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    size_t names = 0;
    bool heads_numbers = false;
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS); i++) {
        Text cell = cell_at(row, i);
        if (is_missing(cell))
            continue;
        if (is_real(cell) || (names++ < 2 && appears_below(preview, at, cell)))
            return false;
        ColumnProfile below = preview_column(preview, at + 1, i);
        heads_numbers |= below.is_numeric || (below.kind == CELLS_DATES &&
                                              is_letter(cell.bytes[0]) && isnan(year_in(cell)));
    }
    return names >= 2 && heads_numbers;
}

size_t count_title_rows(const Preview *preview)
{
    size_t count = 0;
    for (; count < MAX_TITLE_ROWS && count + 1 < preview->row_count; count++) {
        const Row *row = &preview->rows[count];
        bool is_prose_above_numbers =
            row->filled != preview->width && row->filled + 1 != preview->width &&
            row->count != row[1].count && !is_real(cell_at(row, 0)) &&
            !is_missing(cell_at(row, 0)) &&
            preview_column(preview, MIN(count + 2, preview->row_count - 1), 0).is_numeric;
        if (row->filled > 1 && !is_prose_above_numbers)
            break;
    }
    return count;
}

/* The row with the first column that a flag calls by name, or null if none does. */
static const Row *find_flagged_header(const Preview *preview, size_t top)
{
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        for (Text rest = text_of(preview->options->roles[role]); rest.length;) {
            Text name = take_until(&rest, ",");
            if (is_count(name) || text_is(name, "none"))
                continue;
            for (size_t i = top; i < MIN(preview->row_count, MAX_TITLE_ROWS + 1); i++)
                if (find_column(&preview->rows[i], name) != NO_COLUMN)
                    return &preview->rows[i];
            /* Failing all else the top row, so that the error lists its names. */
            return find_column(&preview->comment, name) != NO_COLUMN ? &preview->comment
                                                                     : &preview->rows[top];
        }
    return nullptr;
}

/* pandas heads its index with nothing, and columns without names with 0, 1, ... */
static bool is_pandas_header(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    ColumnProfile first = preview_column(preview, at + 1, 0);
    size_t index = count_index_columns(row) > 0;
    Text a = cell_at(row, index), b = cell_at(row, index + 1);
    bool is_numbered = text_is(a, "0") && text_is(b, "1");
    if (index)
        return first.is_numeric && first.is_distinct &&
               (is_numbered || !(is_real(a) || is_real(b)));
    for (size_t i = 0; i < first.length; i++)
        is_numbered &= !is_real(cell_at(&first.rows[i], 0)) && !is_real(cell_at(&first.rows[i], 1));
    return is_numbered && first.length > 1;
}

/* "# source target weight". Prose such as "# edges from to" has its known words elsewhere. */
static bool comment_is_header(const Preview *preview)
{
    const Row *comment = &preview->comment;
    EndColumns ends;
    return comment->filled == preview->width && find_end_columns(comment, &ends) &&
           MIN(ends.from, ends.to) ==
               count_index_columns(comment) + is_named(cell_at(comment, 0), TIME_NAMES);
}

/* Two words that name columns far more often than people, and do not come again. One must stand
 * where an end would. */
static bool has_plain_headings(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    size_t count = 0;
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS) && count < 2 && (count || i < 2);
         i++)
        count +=
            is_named(cell_at(row, i), "id *name label date year weight role email " EVENT_NAMES) &&
            !appears_below(preview, at, cell_at(row, i));
    return count == 2 && preview->separator != BLANKS;
}

static const Row *find_header(const Preview *preview, size_t top, bool *is_inferred)
{
    const Row *header = find_flagged_header(preview, top);
    header = header ? header : find_named_header(preview, &(EndColumns){});
    header = header ? header : find_people_header(preview);
    if (header || preview->options->header == HEADER_PRESENT)
        return header ? header : &preview->rows[top];
    if (has_plain_headings(preview, top))
        return &preview->rows[top];
    *is_inferred = is_text_above_numbers(preview, top) || is_pandas_header(preview, top);
    return *is_inferred                 ? &preview->rows[top]
           : comment_is_header(preview) ? &preview->comment
                                        : nullptr;
}

/* A rule of dashes, or the columns' types. The two ends have one type, whereas "int,float" may be
 * an edge. */
static bool is_rule_or_types(const Row *row)
{
    bool is_rule = true, are_types = true, has_twice = false;
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS); i++) {
        Text cell = cell_at(row, i);
        for (size_t at = 0; at < cell.length; at++)
            is_rule &= text_opens_with(text_after(cell, at), "-=:+");
        are_types &= !cell.length || is_named(cell, TYPE_NAMES);
        has_twice |= cell.length && text_equals(cell, cell_at(row, i + 1));
    }
    return is_rule || (are_types && has_twice);
}

/* Qualtrics has two: the questions, and then their ids. */
static size_t count_subheadings(const Preview *preview, size_t at)
{
    const Row *rows = preview->rows + at;
    if (at + 1 < preview->row_count && text_opens_with(cell_at(&rows[1], 0), "{") &&
        text_holds(cell_at(&rows[1], 0), "ImportId"))
        return 2;
    return at < preview->row_count && is_rule_or_types(rows);
}

TableFrame find_frame(const Preview *preview)
{
    const ReadOptions *options = preview->options;
    if (options->header == HEADER_ABSENT || !preview->row_count)
        return (TableFrame){};
    if (flags_list_all(options) && find_column(preview->rows, text_of("all")) == NO_COLUMN)
        return options->header == HEADER_PRESENT ? (TableFrame){preview->rows, .body = 1}
                                                 : (TableFrame){};
    TableFrame frame = {.titles = preview->width < 2 ? 0 : count_title_rows(preview)};
    frame.header = find_header(preview, frame.titles, &frame.is_inferred);
    bool is_row = frame.header && frame.header != &preview->comment;
    frame.titles = is_row ? (size_t)(frame.header - preview->rows) : frame.titles;
    frame.subheadings = is_row ? count_subheadings(preview, frame.titles + 1) : 0;
    frame.body = frame.titles + is_row + frame.subheadings;

    /* R's write.table gives the row names no heading. They rise, unless the table was sorted; but
     * then they are still distinct numbers in quotes. */
    ColumnProfile first = preview_column(preview, frame.body, 0);
    frame.has_row_names = frame.header && frame.header->count + 1 == preview->width &&
                          !text_opens_with(text_of(options->roles[ROLE_END]), "0123456789") &&
                          (first.is_index || (first.is_numeric && first.is_distinct &&
                                              first.rows->cells[0].is_quoted));
    return frame;
}

static bool heads_vertices(const Preview *preview, const Row *header, size_t body)
{
    size_t id = find_first_of(header, VERTEX_ID_NAMES);
    if (id == NO_COLUMN || header->filled < 2 || header->filled < preview->width - 1)
        return false;
    bool is_plain_id = text_is(cell_at(header, id), "id"),
         differ = preview_column(preview, body, id).is_distinct;
    if (find_label_column(header) != NO_COLUMN)
        return is_plain_id || differ;
    return is_plain_id && differ && !preview_column(preview, body, id ? 0 : 1).is_numeric;
}

/* As edges, rising numbers beside different names would never meet. */
static bool numbers_names(const Preview *preview, size_t top)
{
    for (size_t i = top; i < preview->row_count; i++)
        if (is_real(cell_at(&preview->rows[i], 1)))
            return false;
    return preview->row_count >= top + FEW_ROWS && preview_column(preview, top + 1, 0).is_index &&
           preview_column(preview, top, 1).is_distinct &&
           !count_index_columns(&preview->rows[top]) && preview->rows[top].count >= preview->width;
}

bool is_vertex_table(const Preview *preview)
{
    const ReadOptions *options = preview->options;
    if (!preview->row_count || flags_name_ties(options) || options->header == HEADER_ABSENT ||
        find_named_header(preview, &(EndColumns){}) || find_people_header(preview))
        return false;
    size_t top = count_title_rows(preview);
    const Row *comment = &preview->comment;
    return heads_vertices(preview, &preview->rows[top], top + 1) || numbers_names(preview, top) ||
           (preview->separator != BLANKS && heads_vertices(preview, comment, top));
}
