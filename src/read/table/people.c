/* Finding the columns that list people, and how their lists are written. */
#include "read/table/layout.h"

#include "base/memory.h"
#include "read/table/known_names.h"

static size_t named_column(const Layout *layout, const char *const *names)
{
    size_t column = under_heading(layout, find_first_of(layout->header, names));
    return column != NO_COLUMN && role_of_column(layout, column) == ROLE_NONE ? column : NO_COLUMN;
}

/* A few cells with semicolons or the like settle it, unless far more are lists of another kind. */
static ListStyle style_of_column(Column column)
{
    enum { FAR_MORE = 4 };
    static const ListStyle marked[] = {LIST_QUOTED, LIST_ADDRESSES, LIST_SEMICOLONS, LIST_BARS,
                                       LIST_LINES};
    size_t counts[LIST_STYLE_COUNT] = {0}, rows = column_length(column);
    for (size_t i = 0; i < rows; i++)
        counts[list_style_of(column_cell(column, i))]++;
    for (size_t i = 0; i < COUNT_OF(marked); i++)
        if (counts[marked[i]] && FAR_MORE * counts[marked[i]] >= rows - counts[LIST_OF_ONE])
            return marked[i];
    ListStyle style = counts[LIST_ANDS] > counts[LIST_COMMAS] &&
                              (!counts[LIST_COMMAS] || 2 * count_holding(column, ",") > rows)
                          ? LIST_ANDS
                          : LIST_COMMAS;
    return 10 * (counts[LIST_ANDS] + counts[LIST_COMMAS]) > rows ? style : LIST_OF_ONE;
}

static bool lists_end_in_stop(Column column, ListStyle style)
{
    size_t stopped = 0, lists = 0;
    for (size_t i = 0; i < column_length(column); i++) {
        Text rest = column_cell(column, i), first = take_listed(&rest, style);
        lists += rest.length > 0;
        stopped += text_ends(rest, ".") && !text_ends(first, ".");
    }
    return 5 * stopped > 4 * lists;
}

static void find_style(Layout *layout)
{
    layout->style = LIST_OF_ONE;
    for (size_t i = 0; i < layout->list_count && layout->style == LIST_OF_ONE; i++)
        layout->style = style_of_column(column_of(layout, layout->lists[i]));
}

static void set_lists(Layout *layout, TableKind kind, size_t first, size_t count)
{
    layout->kind = kind;
    layout->ends = (EndColumns){NO_COLUMN, NO_COLUMN};
    layout->list_count = MIN(count, MAX_LIST_COLUMNS);
    for (size_t i = 0; i < layout->list_count; i++)
        layout->lists[i] = first + i;
}

/* Whether the columns friend1, friend2, ... hold whom the first column's person names. */
static bool are_nominations(const Layout *layout, Series series, size_t sender)
{
    Column senders = column_of(layout, sender);
    size_t distinct = count_distinct(senders), first = series.first + layout->shift;
    if ((sender >= first && sender < first + series.count) ||
        (series.count == 2 && distinct < column_length(senders)))
        return false;
    return is_named(text_of(series.stem.text), NOMINEE_NAMES) ||
           (series.count > 2 && distinct == column_length(senders) &&
            3 * count_shared(senders, column_of(layout, first)) > distinct &&
            kind_of_cells(senders) == CELLS_NAMES);
}

static bool find_numbered_columns(Reader *reader, Layout *layout)
{
    Series series = find_series(layout->header);
    size_t id = layout->header ? under_heading(layout, find_id_column(layout->header)) : NO_COLUMN;
    size_t sender = id != NO_COLUMN ? id : first_data_column(layout);
    if (!series.count || (layout->has_named_ends &&
                          layout->ends.from - layout->shift - series.first >= series.count))
        return true;
    if (are_nominations(layout, series, sender)) {
        set_lists(layout, TABLE_OF_MESSAGES, series.first + layout->shift, series.count);
        layout->columns[ROLE_SENDER] = sender;
    } else if (series.count > 2 && is_named(text_of(series.stem.text), PERSON_NAMES)) {
        set_lists(layout, TABLE_OF_GROUPS, series.first + layout->shift, series.count);
    }
    return layout->kind == TABLE_OF_PAIRS || series.count <= MAX_LIST_COLUMNS ||
           reader_fail(reader, "more columns of people than the limit of %d", MAX_LIST_COLUMNS);
}

/* "author, coauthor, title" has a person and a paper in each row, and yet is an edge list. */
static bool has_counterpart(const Layout *layout, Column people)
{
    enum { FARTHEST = 30 };
    Excerpt heading = excerpt(heading_of(layout, people.at));
    for (size_t i = 0; i < MIN(table_width(layout), FARTHEST); i++) {
        Column other = column_of(layout, i);
        if (i != people.at && !have_equal_row(people, other) &&
            (text_ends(heading_of(layout, i), heading.text) ||
             (kind_of_cells(other) == CELLS_NAMES && count_shared(people, other))))
            return true;
    }
    return false;
}

static void find_named_people(Layout *layout)
{
    const Row *header = layout->header;
    size_t column = under_heading(layout, find_list_column(header));
    if (column == NO_COLUMN && find_people_header(layout->preview) == header)
        column = under_heading(layout, find_person_column(header));
    if (column == NO_COLUMN || role_of_column(layout, column) != ROLE_NONE)
        return;
    Column people = column_of(layout, column);
    if (find_list_column(header) == NO_COLUMN && style_of_column(people) == LIST_OF_ONE &&
        (find_event_column(header) == NO_COLUMN || has_counterpart(layout, people)))
        return;
    CellKind kind = kind_of_cells(people);
    bool is_headcount = kind == CELLS_WHOLE && find_list_column(header) != NO_COLUMN &&
                        find_event_column(header) == NO_COLUMN;
    if (!is_headcount)
        set_lists(layout, TABLE_OF_GROUPS, column, 1);
}

static bool check_names_are_parted(Reader *reader, const Layout *layout)
{
    Column column = column_of(layout, layout->lists[0]);
    size_t joined = 0, first = 0;
    for (size_t i = 0; i < column_length(column); i++)
        if (names_run_together(column_cell(column, i)) && !joined++)
            first = i;
    if (4 * joined <= column_length(column))
        return true;
    reader->window.line = layout->preview->rows[layout->body + first].line;
    return reader_fail(reader,
                       "the names in '%s' run together, as in Springer's CSV, and cannot be told "
                       "apart; export RIS or BibTeX instead",
                       excerpt(column_cell(column, first)).text);
}

/* One person a row: then the rows of one event make a group. */
static void find_event(Layout *layout)
{
    size_t event = named_column(layout, PAPER_NAMES);
    if (event == NO_COLUMN)
        event = named_column(layout, EVENT_NAMES);
    if (event == NO_COLUMN || is_flagged(layout, ROLE_EVENT) || layout->list_count > 1)
        return;
    Column events = column_of(layout, event);
    bool is_singular = find_list_column(layout->header) == NO_COLUMN;
    bool repeats = 5 * count_distinct(events) <= 4 * column_length(events) &&
                   kind_of_cells(events) != CELLS_EMPTY;
    Column people = column_of(layout, layout->lists[0]);
    size_t lists = 0;
    for (size_t i = 0; i < column_length(people); i++)
        lists += count_listed(column_cell(people, i), layout->style) > 1;
    bool may_be_one = !lists || (repeats && (10 * lists < column_length(people) ||
                                             (layout->style == LIST_COMMAS && is_singular)));
    if (may_be_one && (is_singular || repeats)) {
        layout->columns[ROLE_EVENT] = event;
        layout->style = LIST_OF_ONE;
    }
}

static void find_keys(Layout *layout)
{
    for (size_t i = 0; i < table_width(layout) && layout->key_count < MAX_KEY_COLUMNS; i++)
        if (is_named(heading_of(layout, i), KEY_NAMES) ||
            text_starts(column_cell(column_of(layout, i), 0), "https://openalex.org/W"))
            layout->keys[layout->key_count++] = i;
}

static bool describe_groups(Reader *reader, Layout *layout)
{
    static const char *const full_names[] = {"authorfullnames", NULL};
    static const char *const short_names[] = {"authors", "au", NULL};
    Column people = column_of(layout, layout->lists[0]);
    Text heading = heading_of(layout, people.at);
    bool are_authors = text_starts(heading, "author") || is_named(heading, AUTHOR_LIST_NAMES);
    find_style(layout);
    find_event(layout);
    if (!is_flagged(layout, ROLE_IDS) && layout->list_count == 1 &&
        (are_authors || is_named(heading, PERSON_NAMES)))
        layout->columns[ROLE_IDS] = named_column(layout, PERSON_ID_NAMES);
    layout->record_kind = are_authors ? RECORD_PAPER : RECORD_EVENT;
    if (layout->columns[ROLE_EVENT] != NO_COLUMN) {
        layout->kind = TABLE_OF_MEMBERSHIPS;
        if (is_named(heading_of(layout, layout->columns[ROLE_EVENT]), TITLE_NAMES) &&
            !is_flagged(layout, ROLE_TITLE))
            layout->columns[ROLE_TITLE] = layout->columns[ROLE_EVENT];
        return true;
    }
    layout->names_hold_ids = is_named(heading, full_names);
    layout->lists_end_in_stop =
        layout->style == LIST_COMMAS && lists_end_in_stop(people, LIST_COMMAS);
    if (are_authors && layout->list_count == 1)
        layout->short_names = named_column(layout, short_names);
    if (column_length(people))
        find_keys(layout);
    if (layout->style != LIST_OF_ONE || layout->list_count > 1)
        return true;
    layout->style = LIST_SEMICOLONS;
    return check_names_are_parted(reader, layout);
}

static void describe_messages(Layout *layout)
{
    Column senders = column_of(layout, layout->columns[ROLE_SENDER]);
    bool has_addresses = 2 * count_holding(senders, "@") > column_length(senders);
    layout->is_nominations = layout->list_count > 1 && layout->style == LIST_OF_ONE &&
                             !has_addresses &&
                             !is_named(heading_of(layout, layout->lists[0]), RECIPIENT_NAMES);
    layout->zero_is_nobody = !column_has(senders, text_of("0"));
    layout->record_kind = layout->is_nominations ? RECORD_ROW : RECORD_MESSAGE;
    if (has_addresses)
        layout->style = LIST_ADDRESSES;
    else if (layout->style == LIST_OF_ONE && !layout->is_nominations)
        layout->style = LIST_SEMICOLONS;
}

/* --project: the two columns that would be the ends are a person and an event. */
static bool project(Reader *reader, Layout *layout)
{
    if (!layout->has_named_ends) {
        layout->ends.from = next_free_column(layout, first_data_column(layout));
        layout->ends.to = next_free_column(layout, layout->ends.from + 1);
    }
    EndColumns ends = layout->ends;
    bool is_right = flags_project_right(reader->options);
    if (ends.to >= table_width(layout))
        return reader_fail(reader, "--project needs two columns, of people and of their events");
    set_lists(layout, TABLE_OF_MEMBERSHIPS, is_right ? ends.to : ends.from, 1);
    layout->columns[ROLE_EVENT] = is_right ? ends.from : ends.to;
    layout->record_kind = RECORD_EVENT;
    return true;
}

bool find_people(Reader *reader, Layout *layout)
{
    const ReadOptions *options = reader->options;
    if (flags_project(options))
        return project(reader, layout);
    if (!flags_name_ties(options) && layout->header) {
        if (!find_numbered_columns(reader, layout))
            return false;
        if (layout->kind == TABLE_OF_PAIRS && !layout->has_named_ends)
            find_named_people(layout);
    }
    if (layout->kind == TABLE_OF_MESSAGES) {
        find_style(layout);
        describe_messages(layout);
    }
    if (layout->kind == TABLE_OF_GROUPS)
        return describe_groups(reader, layout);
    Role stray = layout->columns[ROLE_EVENT] != NO_COLUMN ? ROLE_EVENT : ROLE_IDS;
    return layout->columns[stray] == NO_COLUMN ||
           job_fail(reader->job, ERROR_USAGE, "--%s needs --people", ROLE_FLAGS[stray]);
}

/* "Clarana, José" is one name. A mark parts names only if no sender has it, and some piece is a
 * sender too or the heading is a plural. */
static bool lists_recipients(Column from, Column to, const char *mark, bool is_expected)
{
    for (size_t i = 0; i < column_length(to) && !count_holding(from, mark); i++) {
        Text rest = column_cell(to, i);
        for (bool is_list = text_holds(rest, mark); is_list && rest.length;)
            if (column_has(from, take_until(&rest, mark)) || is_expected)
                return true;
    }
    return false;
}

void find_recipients(Layout *layout)
{
    static const char *const plurals[] = {"recipients", "receivers", NULL};
    Column from = column_of(layout, layout->ends.from), to = column_of(layout, layout->ends.to);
    Text heading = heading_of(layout, to.at);
    bool is_mail = is_named(heading, RECIPIENT_NAMES), is_plural = is_named(heading, plurals);
    ListStyle style = LIST_OF_ONE;
    if (is_flagged(layout, ROLE_END) || is_flagged(layout, ROLE_EGO))
        return;
    if (2 * count_holding(from, "@") > column_length(from) &&
        (is_mail || style_of_column(to) == LIST_ADDRESSES))
        style = LIST_ADDRESSES;
    else if (is_mail && style_of_column(to) == LIST_QUOTED)
        style = LIST_QUOTED;
    else if (layout->header && lists_recipients(from, to, ";", is_plural))
        style = LIST_SEMICOLONS;
    else if (is_mail && lists_recipients(from, to, "|", is_plural))
        style = LIST_BARS;
    else if (is_mail && lists_recipients(from, to, ",", is_plural))
        style = LIST_COMMAS;
    if (style == LIST_OF_ONE && !is_plural)
        return;
    set_lists(layout, TABLE_OF_MESSAGES, to.at, 1);
    layout->columns[ROLE_SENDER] = from.at;
    for (size_t i = 0; i < table_width(layout) && layout->list_count < MAX_LIST_COLUMNS; i++)
        if (is_named(heading_of(layout, i), COPY_NAMES) && role_of_column(layout, i) == ROLE_NONE)
            layout->lists[layout->list_count++] = i;
    layout->style = style;
    describe_messages(layout);
}
