/* Tables whose rows name several people: papers, messages, nominations and memberships. */
#include "read/table/row_readers.h"

#include "read/reader/records.h"
#include "read/text/names.h"

typedef struct {
    Reader *reader;
    const Plan *plan;
    Tally uneven_lists, wide_rows, short_rows, names_among_numbers;
    Buffer plain_names;
} ListTable;

/* pandas writes 7 as 7.0 in a column that has empty cells. */
static Text as_whole(Text id)
{
    id.length -= text_ends(id, ".0") && is_real(id) ? strlen(".0") : 0;
    return id;
}

static bool add_listed(ListTable *table, Text id, Text name)
{
    const Plan *plan = table->plan;
    double code = 0;
    if (plan->style == LIST_ADDRESSES)
        id = split_address(name, &name);
    if (plan->names_hold_ids) {
        Text own_id = take_bracketed_id(&name);
        id = id.length ? id : own_id;
    }
    if (plan->kind == TABLE_OF_NOMINATIONS) {
        bool is_number = parse_real(name, &code);
        if (is_number && (code < 0 || (code == 0 && plan->zero_is_nobody)))
            return true;
        if (plan->has_numeric_ids && !is_number && !is_missing(name))
            reader_count(table->reader, &table->names_among_numbers);
        name = as_whole(name);
    }
    return (!id.length && is_missing(name)) || record_add_person(table->reader, id, name);
}

/* Names label the ids only if the two lists are in step. */
static bool add_with_ids(ListTable *table, Text ids, Text names)
{
    ListStyle style = list_style_in(names, table->plan->style), id_style = list_style_of(ids);
    if (id_style == LIST_OF_ONE)
        id_style = table->plan->kind == TABLE_OF_GROUPS ? LIST_COMMAS : LIST_OF_ONE;
    size_t count = count_listed(ids, id_style), named = count_listed(names, style);
    bool ok = true, ends_unknown = text_ends(ids, "|") && named == count + 1;
    if (count == 1 && style == LIST_COMMAS) {
        style = LIST_OF_ONE;
    } else if (named != count && !ends_unknown) {
        if (names.length)
            reader_count(table->reader, &table->uneven_lists);
        names.length = 0;
    }
    while (ok && (ids.length || names.length)) {
        Text id = take_listed(&ids, id_style);
        ok = add_listed(table, id, take_listed(&names, style));
    }
    return ok;
}

/* No-break spaces may hide an "and" between names. Else they stay as written, for tidying to join.
 */
static bool uncover_marks(ListTable *table, Text *names)
{
    Text plain = *names;
    ListStyle style = table->plan->style;
    if (!make_blanks_plain(&plain, &table->plain_names, table->reader->job))
        return false;
    if (plain.length < names->length && count_listed(plain, style) > count_listed(*names, style))
        *names = plain;
    return true;
}

static bool add_list(ListTable *table, const Row *row, size_t column)
{
    const Plan *plan = table->plan;
    Text names = cell_at(row, column), ids = cell_at(row, plan->columns[ROLE_IDS]);
    if (is_missing(names))
        names = cell_at(row, plan->short_names);
    if (plan->record_kind == RECORD_PAPER && !uncover_marks(table, &names))
        return false;
    names.length -= plan->lists_end_in_stop && text_ends(names, ".") && !text_ends(names, "..");
    if (!is_missing(ids))
        return add_with_ids(table, ids, names);
    bool ok = true;
    for (ListStyle style = list_style_in(names, plan->style); ok && names.length;)
        ok = add_listed(table, text_of(nullptr), take_listed(&names, style));
    return ok;
}

/* Someone who names nobody still took part in the survey. */
static bool end_message(ListTable *table, Text sender, const RecordFacts *facts)
{
    Reader *reader = table->reader;
    Handle vertex = 0;
    if (table->plan->kind != TABLE_OF_NOMINATIONS || record_headcount(reader) != 1)
        return record_end_message(reader, facts);
    record_abandon(reader);
    return reader_handle(reader, as_whole(sender), &vertex) &&
           builder_declare(reader->builder, vertex);
}

static bool read_message(ListTable *table, const Row *row, const RecordFacts *facts)
{
    const Plan *plan = table->plan;
    bool is_pair = plan->kind == TABLE_OF_PAIRS;
    Text sender = cell_at(row, is_pair ? plan->ends.from : plan->columns[ROLE_SENDER]);
    if (!add_listed(table, text_of(nullptr), sender))
        return false;
    if (!record_headcount(table->reader))
        return end_message(table, sender, facts);
    bool ok = !is_pair || add_listed(table, text_of(nullptr), cell_at(row, plan->ends.to));
    for (size_t i = 0; ok && i < plan->list_count; i++)
        ok = add_list(table, row, plan->lists[i]);
    return ok && end_message(table, sender, facts);
}

static bool read_row(ListTable *table, const Row *row)
{
    Reader *reader = table->reader;
    const Plan *plan = table->plan;
    const size_t *columns = plan->columns;
    RecordFacts facts = {NO_MOMENT, 1, cell_at(row, columns[ROLE_TITLE]),
                         cell_at(row, columns[ROLE_VENUE])};
    bool ok = true;
    size_t first_list = MIN(MIN(plan->lists[0], plan->short_names), columns[ROLE_IDS]);
    if (row->count <= first_list && plan->kind == TABLE_OF_GROUPS) {
        reader_count(reader, &table->short_rows); /* a footer, say, whose words are no time */
        return true;
    }
    if (row->filled > plan->dialect.free_text_width && plan->list_count)
        reader_count(reader, &table->wide_rows);
    for (size_t i = 0; ok && i < plan->key_count; i++)
        ok = (is_count(cell_at(row, plan->keys[i])) && plan->keys[i] != plan->pmids) ||
             record_add_key(reader, cell_at(row, plan->keys[i]));
    if (!ok || !read_time_cell(reader, plan, row, &facts.time) ||
        (columns[ROLE_WEIGHT] != NO_COLUMN &&
         !reader_weight(reader, cell_at(row, columns[ROLE_WEIGHT]), &facts.weight)))
        return false;
    if (plan->kind <= TABLE_OF_NOMINATIONS)
        return read_message(table, row, &facts);
    for (size_t i = 0; ok && i < plan->list_count; i++)
        ok = add_list(table, row, plan->lists[i]);
    for (size_t i = 0; ok && plan->kind == TABLE_OF_SETS && i < row->filled; i++)
        ok = role_of_column(plan, i) != ROLE_PEOPLE ||
             add_listed(table, text_of(nullptr), cell_at(row, i));
    return ok && (plan->kind == TABLE_OF_MEMBERSHIPS
                      ? record_end_membership(reader, cell_at(row, columns[ROLE_EVENT]), &facts)
                      : record_end_group(reader, &facts));
}

bool read_list_rows(CheckedRows *rows)
{
    Reader *reader = rows->stream.reader;
    ListTable table = {reader, .plan = rows->plan};
    reader->has_weights |= rows->plan->kind != TABLE_OF_PAIRS;
    reader->guard.sees_cells = rows->plan->kind == TABLE_OF_GROUPS;
    while (checked_rows_next(rows) && read_row(&table, &rows->stream.row))
        continue;
    buffer_free(&table.plain_names);
    return checked_rows_finish(rows) &&
           reader_report(reader, table.names_among_numbers,
                         "read a name, where the other ids are numbers") &&
           reader_report(reader, table.wide_rows,
                         "a row has more cells than the header, so its people may be misread; "
                         "quote cells that hold the separator") &&
           reader_report(reader, table.short_rows, "skipped a row that ends before its people") &&
           reader_report(reader, table.uneven_lists,
                         "a row's names and ids differ in number, so only its ids were read");
}
