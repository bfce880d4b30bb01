#include "read/table/layout.h"

#include "base/memory.h"
#include "read/table/known_names.h"

static void take_header(Layout *layout, const Row *header, HeaderSource source)
{
    layout->header = header;
    layout->header_source = source;
    if (header != &layout->preview->comment) {
        layout->titles = (size_t)(header - layout->preview->rows);
        layout->body = layout->titles + 1;
    }
}

/* A column that a flag calls by name, or nothing. */
static Text first_flagged_name(const ReadOptions *options)
{
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        for (Text rest = text_of(options->roles[role]); rest.length;) {
            Text name = take_until(&rest, ",");
            if (!is_count(name) && !text_is(name, "none"))
                return name;
        }
    return text_of(NULL);
}

static const Row *find_flagged_header(const Preview *preview)
{
    Text name = first_flagged_name(preview->options);
    if (!name.length)
        return NULL;
    size_t count = MIN(preview->row_count, MAX_TITLE_ROWS + 1), top = count_title_rows(preview);
    for (size_t i = top; i <= count; i++) {
        const Row *row = i < count ? &preview->rows[i] : &preview->comment;
        if (find_column(row, name) != NO_COLUMN)
            return row;
    }
    return &preview->rows[preview->width < 2 ? 0 : top]; /* so that the error lists its names */
}

/* In the first two columns, from row `first` on. */
static bool holds_only_names(const Preview *preview, size_t first)
{
    for (size_t i = first; i < preview->row_count; i++)
        if (is_real(cell_at(&preview->rows[i], 0)) || is_real(cell_at(&preview->rows[i], 1)))
            return false;
    return first + 1 < preview->row_count;
}

/* pandas heads its index with nothing, and columns without names with 0, 1, ... */
static bool is_pandas_header(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    if (text_is(cell_at(row, 0), "0") && text_is(cell_at(row, 1), "1"))
        return holds_only_names(preview, at + 1);
    return count_index_columns(row) && column_is_numeric(preview, at + 1, 0) &&
           column_is_distinct(preview, at + 1, 0) &&
           ((text_is(cell_at(row, 1), "0") && text_is(cell_at(row, 2), "1")) ||
            (!is_real(cell_at(row, 1)) && !is_real(cell_at(row, 2))));
}

/* "# source target weight". Prose such as "# edges from to" has its known words elsewhere. */
static bool comment_is_header(const Preview *preview, EndColumns *ends)
{
    const Row *comment = &preview->comment;
    return comment->count && comment->filled == preview->width && find_end_columns(comment, ends) &&
           MIN(ends->from, ends->to) ==
               count_index_columns(comment) + is_named(cell_at(comment, 0), TIME_NAMES);
}

/* "start" and "end" are more likely times, if there is a column of people too. */
static const Row *find_known_header(Layout *layout)
{
    const Row *of_ends = find_named_header(layout->preview, &layout->ends);
    const Row *of_people = find_people_header(layout->preview);
    layout->has_named_ends =
        of_ends && !(of_people && text_starts(cell_at(of_ends, layout->ends.from), "start"));
    return layout->has_named_ends ? of_ends : of_people;
}

static void find_header(Layout *layout)
{
    const Preview *preview = layout->preview;
    HeaderRule rule = preview->options->header;
    if (rule == HEADER_ABSENT || !preview->row_count)
        return;
    const Row *flagged = find_flagged_header(preview), *known = find_known_header(layout);
    size_t top = layout->titles = layout->body = preview->width < 2 ? 0 : count_title_rows(preview);
    if (flagged && flagged != known) {
        take_header(layout, flagged, HEADER_KNOWN);
        layout->has_named_ends = find_end_columns(flagged, &layout->ends);
    } else if (known) {
        take_header(layout, known, HEADER_KNOWN);
    } else if (rule == HEADER_PRESENT) {
        take_header(layout, &preview->rows[top], HEADER_FLAGGED);
    } else if (is_text_above_numbers(preview, top) || is_pandas_header(preview, top)) {
        take_header(layout, &preview->rows[top], HEADER_INFERRED);
    } else if (comment_is_header(preview, &layout->ends)) {
        take_header(layout, &preview->comment, HEADER_KNOWN);
        layout->has_named_ends = true;
    }
}

/* R's write.table gives the row names no heading. They rise, unless the table was sorted; but
 * then they are still distinct numbers in quotes. */
static bool has_row_names(const Layout *layout)
{
    const Preview *preview = layout->preview;
    return layout->header && layout->header->count + 1 == preview->width &&
           (column_rises(preview, layout->body, 0) ||
            (column_is_numeric(preview, layout->body, 0) &&
             column_is_distinct(preview, layout->body, 0) &&
             preview->rows[layout->body].cells[0].is_quoted));
}

static bool heads_vertices(const Preview *preview, const Row *header, size_t body)
{
    size_t id = find_id_column(header);
    if (id == NO_COLUMN || header->filled < 2 || header->filled < preview->width - 1)
        return false;
    bool is_plain_id = text_is(cell_at(header, id), "id"),
         is_distinct = column_is_distinct(preview, body, id);
    if (find_label_column(header) != NO_COLUMN)
        return is_plain_id || is_distinct;
    return is_plain_id && is_distinct && !column_is_numeric(preview, body, id ? 0 : 1);
}

/* As edges, rising numbers beside different names would never meet. */
static bool numbers_names(const Preview *preview, size_t top)
{
    enum { ENOUGH_ROWS = 5 };
    for (size_t i = top; i < preview->row_count; i++)
        if (is_real(cell_at(&preview->rows[i], 1)) || preview->rows[i].filled < 2)
            return false;
    return preview->row_count >= top + ENOUGH_ROWS && column_rises(preview, top + 1, 0) &&
           column_is_distinct(preview, top, 1) && !count_index_columns(&preview->rows[top]) &&
           preview->rows[top].count >= preview->width;
}

bool is_vertex_table(const Preview *preview)
{
    const ReadOptions *options = preview->options;
    EndColumns ends;
    if (!preview->row_count || flags_name_ties(options) || options->header == HEADER_ABSENT ||
        find_named_header(preview, &ends) || find_people_header(preview))
        return false;
    size_t top = count_title_rows(preview);
    const Row *comment = &preview->comment;
    return heads_vertices(preview, &preview->rows[top], top + 1) || numbers_names(preview, top) ||
           (preview->separator != BLANKS && heads_vertices(preview, comment, top));
}

Role role_of_column(const Layout *layout, size_t column)
{
    if (column == NO_COLUMN)
        return ROLE_NONE;
    if (column == layout->ends.from || column == layout->ends.to)
        return ROLE_END;
    for (size_t i = 0; i < layout->list_count; i++)
        if (layout->lists[i] == column)
            return layout->kind == TABLE_OF_MESSAGES ? ROLE_RECIPIENTS : ROLE_PEOPLE;
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        if (layout->columns[role] == column)
            return role;
    return ROLE_NONE;
}

size_t next_free_column(const Layout *layout, size_t column)
{
    const Preview *preview = layout->preview;
    while (role_of_column(layout, column) != ROLE_NONE)
        column++;
    for (size_t candidate = column; candidate < preview->width; candidate++)
        for (size_t i = layout->titles; i < preview->row_count; i++)
            if (cell_at(&preview->rows[i], candidate).length &&
                role_of_column(layout, candidate) == ROLE_NONE)
                return candidate;
    return column;
}

size_t first_data_column(const Layout *layout)
{
    size_t column = layout->shift + (layout->header ? count_index_columns(layout->header) : 0);
    while (column + 1 < layout->preview->width && !heading_of(layout, column).length &&
           kind_of_cells(column_of(layout, column)) == CELLS_EMPTY)
        column++;
    return column;
}

static bool is_open(const Layout *layout, Role role)
{
    return !is_flagged(layout, role) && layout->columns[role] == NO_COLUMN;
}

static bool give_role(Layout *layout, Role role, size_t column)
{
    bool is_free = column != NO_COLUMN && role_of_column(layout, column) == ROLE_NONE;
    if (!is_open(layout, role) || !is_free)
        return false;
    layout->columns[role] = column;
    return true;
}

static bool give_by_name(Layout *layout, Role role, const char *const *names)
{
    return give_role(layout, role, under_heading(layout, find_first_of(layout->header, names)));
}

/* 0 for a heading that does not speak of time. A column that can be read goes before a better
 * name, as a log may have the date in one column and the hour in another. */
static size_t rank_as_time(const Layout *layout, size_t column)
{
    enum { BY_ENDING = 1, BY_YEAR, BY_NAME, BY_YEAR_OF_PAPER, READABLE = 8, CERTAIN = 16 };
    Text heading = heading_of(layout, column);
    size_t rank = is_named(heading, YEAR_NAMES)
                      ? (layout->record_kind == RECORD_PAPER ? CERTAIN + BY_YEAR_OF_PAPER : BY_YEAR)
                  : is_named(heading, TIME_NAMES)
                      ? BY_NAME
                      : text_ends(heading, "time") || text_ends(heading, "date") ||
                            text_ends(heading, "timestamp") || text_starts(heading, "time_");
    if (!rank || role_of_column(layout, column) != ROLE_NONE)
        return 0;
    CellKind kind = kind_of_cells(column_of(layout, column));
    if (kind == CELLS_NAMES && rank == BY_ENDING)
        return 0;
    return rank + (holds_times(column_of(layout, column))           ? CERTAIN
                   : kind == CELLS_WHOLE || kind == CELLS_FRACTIONS ? READABLE
                                                                    : 0);
}

/* Years, or the ticks of a clock, where a weight would stand. */
static bool may_be_times(Column column)
{
    enum { FEWEST_TICKS = 5, SHORTEST_TICK = 10, FIRST_YEAR = 1800, LAST_YEAR = 2100 };
    Spread spread = spread_of(column);
    return kind_of_cells(column) == CELLS_WHOLE &&
           ((spread.least >= FIRST_YEAR && spread.most <= LAST_YEAR && column_length(column) > 2) ||
            (spread.never_falls && spread.step >= SHORTEST_TICK &&
             count_distinct(column) >= FEWEST_TICKS && column_length(column) == PREVIEW_ROWS));
}

static void find_time(Layout *layout, bool is_announced)
{
    enum { FARTHEST = 200, KONECT_TIME = 3 };
    size_t width = MIN(table_width(layout), FARTHEST), best = NO_COLUMN, best_rank = 0;
    for (size_t i = 0; layout->header && i < width; i++) {
        size_t rank = rank_as_time(layout, i);
        best = rank > best_rank ? i : best;
        best_rank = MAX(rank, best_rank);
    }
    give_role(layout, ROLE_TIME, is_announced && width > KONECT_TIME ? KONECT_TIME : best);
    for (size_t i = 0; i < width && !is_announced && is_open(layout, ROLE_TIME); i++) {
        Column column = column_of(layout, i);
        bool is_time = layout->header ? kind_of_cells(column) == CELLS_DATES
                                      : holds_times(column) || may_be_times(column);
        layout->is_guess |= is_time && give_role(layout, ROLE_TIME, i);
    }
    size_t time = layout->columns[ROLE_TIME];
    if (time != NO_COLUMN)
        layout->time_unit =
            layout->record_kind == RECORD_PAPER && is_named(heading_of(layout, time), YEAR_NAMES)
                ? TIME_IN_YEARS
                : time_unit_of(column_of(layout, time));
}

static bool holds_weights(Column column)
{
    size_t numbers = 0, others = 0;
    for (size_t i = 0; i < column_length(column); i++) {
        Text cell = column_cell(column, i);
        double mark = 0;
        if (is_real(cell) || parse_truth(cell, &mark) || text_starts(cell, "{'"))
            numbers++;
        else
            others += !is_missing(cell) && !text_is(cell, "{}");
    }
    return numbers >= others;
}

/* After the time, which is never a weight. Unix time under an unknown heading is a time too. */
static void find_unnamed_weight(Layout *layout)
{
    size_t third = first_data_column(layout) + 2;
    Column column = column_of(layout, third);
    size_t counted = under_heading(layout, find_first_of(layout->header, COUNT_NAMES));
    for (size_t i = 0; counted == NO_COLUMN && layout->header && i < table_width(layout); i++)
        if (text_ends(heading_of(layout, i), "_tie"))
            counted = i;
    bool is_third_free = role_of_column(layout, third) == ROLE_NONE;
    if (is_third_free && layout->header && third != counted && holds_times(column) &&
        give_role(layout, ROLE_TIME, third)) {
        layout->time_unit = time_unit_of(column);
        layout->is_guess = true;
    } else if (is_third_free && holds_weights(column)) {
        give_role(layout, ROLE_WEIGHT, third);
    }
    if (counted != NO_COLUMN && column_is_numeric(layout->preview, layout->body, counted))
        give_role(layout, ROLE_WEIGHT, counted);
    layout->weight_is_named |= counted != NO_COLUMN && layout->columns[ROLE_WEIGHT] == counted;
}

static void find_other_roles(Layout *layout, bool is_announced)
{
    bool is_pairs = layout->kind == TABLE_OF_PAIRS;
    if (layout->header)
        give_role(layout, ROLE_WEIGHT, under_heading(layout, find_weight_column(layout->header)));
    layout->weight_is_named = layout->columns[ROLE_WEIGHT] != NO_COLUMN;
    if (is_pairs)
        give_by_name(layout, ROLE_EGO, EGO_NAMES);
    find_time(layout, is_announced);
    if (is_pairs || layout->record_kind == RECORD_MESSAGE)
        find_unnamed_weight(layout);
    if (!is_pairs)
        give_by_name(layout, ROLE_TITLE, TITLE_NAMES);
    if (layout->record_kind == RECORD_PAPER)
        give_by_name(layout, ROLE_VENUE, VENUE_NAMES);
}

static void name_table(Layout *layout)
{
    static const char *const titles[] = {"edge list", "messages", "groups", "two-mode list"};
    bool is_bibliography = layout->kind == TABLE_OF_GROUPS && layout->record_kind == RECORD_PAPER;
    layout->title = is_bibliography                         ? "bibliography"
                    : layout->is_nominations                ? "nominations"
                    : layout->record_kind == RECORD_CONTACT ? "contact list"
                                                            : titles[layout->kind];
    for (const Vendor *vendor = VENDORS; is_bibliography && layout->header && vendor->heading;
         vendor++)
        if (find_column(layout->header, text_of(vendor->heading)) != NO_COLUMN)
            layout->title = vendor->title;
}

static void find_dialect(Layout *layout)
{
    const Preview *preview = layout->preview;
    const Row *header = layout->header;
    bool is_pairs = layout->kind == TABLE_OF_PAIRS;
    size_t from = is_pairs ? layout->ends.from : layout->lists[0];
    size_t to = is_pairs ? layout->ends.to : from;
    layout->dialect = preview_dialect(preview, layout->body, from);
    layout->has_numeric_ids = column_is_numeric(preview, layout->body, from) &&
                              column_is_numeric(preview, layout->body, to);
    layout->may_start_with_header = !header && preview->options->header == HEADER_DETECT;
    if (!is_pairs)
        layout->dialect.free_text_width = table_width(layout);
    if (!header)
        return;
    size_t weight = layout->columns[ROLE_WEIGHT];
    bool has_unnamed_weight = weight == header->count && preview->width == weight + 1;
    layout->dialect.first_line = MAX(layout->dialect.first_line, header->line + 1);
    layout->dialect.width = header->filled + layout->shift + has_unnamed_weight;
    if (layout->header_source == HEADER_FLAGGED || is_count(heading_of(layout, from)))
        return;
    for (size_t i = 0; i < 2; i++) {
        layout->echo_columns[i] = i ? to : from;
        layout->echoes[i] = excerpt(heading_of(layout, i ? to : from));
    }
}

static bool find_roles(Reader *reader, Layout *layout, bool is_announced)
{
    const char *ends = reader->options->roles[ROLE_END];
    find_header(layout);
    layout->shift = has_row_names(layout) && !(ends && is_digit(*ends));
    layout->ends = layout->has_named_ends ? (EndColumns){layout->ends.from + layout->shift,
                                                         layout->ends.to + layout->shift}
                                          : (EndColumns){NO_COLUMN, NO_COLUMN};
    if (is_announced && !layout->has_named_ends) {
        layout->ends = (EndColumns){0, 1};
        layout->has_named_ends = true;
    }
    if (!take_flagged_roles(reader, layout) || !find_people(reader, layout) ||
        (layout->kind == TABLE_OF_PAIRS && !guess_ends(reader, layout)))
        return false;
    if (layout->kind == TABLE_OF_PAIRS)
        find_recipients(layout);
    find_other_roles(layout, is_announced);
    return layout->kind != TABLE_OF_PAIRS || check_ends(reader, layout);
}

bool find_layout(Reader *reader, const Preview *preview, bool is_announced, Layout *layout)
{
    *layout = (Layout){.preview = preview, .short_names = NO_COLUMN};
    for (Role role = 0; role < ROLE_COUNT; role++)
        layout->columns[role] = NO_COLUMN;
    if (!find_roles(reader, layout, is_announced))
        return false;
    name_table(layout);
    find_dialect(layout);
    reader->is_doubtful = layout->is_doubtful;
    return note_layout(reader, layout);
}
