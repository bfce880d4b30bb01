#include "read/table/verify.h"

CheckedRows checked_rows(Reader *reader, const Plan *plan, Profile *profile)
{
    CheckedRows checked = {{.reader = reader, .dialect = plan->dialect}, plan, .profile = NULL};
    if (!profile || profile->spans_file)
        return checked;
    size_t count = 0;
    for (const char *mark = plan->has_numeric_ids ? "" : plan->list_marks; *mark; mark++)
        if (!count_holding(column_of(profile, plan->ends.from), (char[]){*mark, '\0'}))
            checked.marks[count++] = *mark;
    bool is_plain =
        plan->kind == TABLE_OF_PAIRS && !count &&
        (profile->width == 2 || (plan->basis == FOUND_BY_NAME && !plan->time_is_guessed));
    checked.profile = is_plain ? NULL : profile;
    return checked;
}

static bool is_listed_otherwise(Text cell, ListStyle style)
{
    if (style == LIST_SEMICOLONS && memchr(cell.bytes, ';', cell.length))
        return false;
    ListStyle own = list_style_of(cell);
    return own != LIST_OF_ONE && own != style;
}

static bool contradicts(const CheckedRows *checked, const Row *row)
{
    const Plan *plan = checked->plan;
    Text to = cell_at(row, plan->ends.to);
    for (const char *mark = checked->marks; *mark; mark++)
        if (memchr(to.bytes, *mark, to.length))
            return true;
    for (size_t i = 0; i < plan->list_count; i++)
        if (is_listed_otherwise(cell_at(row, plan->lists[i]), plan->style))
            return true;
    return plan->zero_is_nobody && text_is(cell_at(row, plan->columns[ROLE_SENDER]), "0");
}

bool checked_rows_next(CheckedRows *checked)
{
    Reader *reader = checked->rows.reader;
    Profile *profile = checked->profile;
    if (!rows_next(&checked->rows))
        return false;
    if (!profile)
        return true;
    bool is_witness =
        profile->witness_count < MAX_WITNESSES && contradicts(checked, &checked->rows.row);
    if (is_witness)
        reader_count(reader, &checked->contradictions);
    if (profile->witness_count == MAX_WITNESSES)
        checked->marks[0] = '\0';
    return profile_offer(profile, &checked->rows.row, reader->window.line, is_witness, reader->job);
}

uint64_t unchecked_lines(const CheckedRows *checked)
{
    uint64_t next = checked->rows.reader->window.lines_passed + 1;
    return checked->profile ? checked->profile->next_line - MIN(next, checked->profile->next_line)
                            : UINT64_MAX;
}
