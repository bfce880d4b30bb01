#include "read/table/verify.h"

#include "read/text/names.h"

enum {
    MOST_CONTRADICTIONS = 8,
    /* The file's length is not known, so the gaps between rows that join the profile grow. Each is
     * this fraction of the lines so far, and 400 rows reach line 10^9. */
    SPREAD = 24,
};

CheckedRows checked_rows(Reader *reader, const Plan *plan, Profile *profile)
{
    uint64_t last = profile->row_count ? profile->rows[profile->row_count - 1].line : 0;
    CheckedRows checked = {
        {.reader = reader, .dialect = plan->dialect}, plan, profile, last, .next_line = last + 1};
    /* What would make lists of recipients, or show another separator, unless names hold it. */
    const char *marks = is_named(heading_of(profile, plan->ends.to), RECIPIENT_NAMES) ? ";|,"
                        : plan->dialect.separator == BLANKS                           ? ","
                        : plan->has_header                                            ? ";"
                                                                                      : "";
    for (char *to = checked.marks; plan->kind == TABLE_OF_PAIRS && *marks; marks++)
        if (*marks != plan->dialect.separator &&
            !count_holding(column_of(profile, plan->ends.from), (char[]){*marks, '\0'}))
            *to++ = *marks;
    return checked;
}

/* Whether either end holds one of the marks. Within quotes, that counts only if `even_quoted`. */
static bool ends_hold(const Plan *plan, const Row *row, const char *marks, bool even_quoted)
{
    for (size_t side = 0; side < 2; side++) {
        size_t end = side ? plan->ends.to : plan->ends.from;
        for (const char *mark = marks; *mark && end < row->count; mark++)
            if ((even_quoted || !row->cells[end].is_quoted) &&
                memchr(row->cells[end].text.bytes, *mark, row->cells[end].text.length))
                return true;
    }
    return false;
}

static bool contradicts(const CheckedRows *checked, const Row *row)
{
    const Plan *plan = checked->plan;
    for (size_t i = 0; i < plan->list_count; i++) {
        Text cell = cell_at(row, plan->lists[i]);
        bool is_plain = plan->style == LIST_SEMICOLONS && memchr(cell.bytes, ';', cell.length);
        ListStyle own = is_plain ? plan->style : list_style_of(cell);
        if (own != LIST_OF_ONE && own != plan->style)
            return true;
    }
    return ends_hold(plan, row, checked->marks, true) ||
           (plan->zero_is_nobody && text_is(cell_at(row, plan->columns[ROLE_SENDER]), "0"));
}

/* A row that the separator does not split, or one with a separator that is rarer in names. */
static bool is_split_otherwise(const CheckedRows *checked, const Row *row)
{
    const Plan *plan = checked->plan;
    if (row->count == 1 && !row->cells->is_quoted)
        return text_holds(row->cells->text, "\t") || ends_hold(plan, row, ";|,", false);
    return ends_hold(plan, row, plan->dialect.separator == BLANKS ? checked->marks : "\t", false);
}

static bool is_header_again(const CheckedRows *checked, const Row *row)
{
    EndColumns ends = people_columns(checked->plan);
    return checked->plan->header_may_recur &&
           text_equals(trim_name(cell_at(row, ends.from)),
                       heading_of(checked->profile, ends.from)) &&
           text_equals(trim_name(cell_at(row, ends.to)), heading_of(checked->profile, ends.to));
}

bool checked_rows_next(CheckedRows *checked)
{
    Reader *reader = checked->stream.reader;
    const Row *row = &checked->stream.row;
    bool has_row = rows_next(&checked->stream);
    for (; has_row && is_header_again(checked, row); has_row = rows_next(&checked->stream))
        reader_count(reader, &checked->repeated_headers);
    if (!has_row)
        return false;
    checked->profile->rows_read++;
    if (row->line <= checked->last_line)
        return true;
    if (!checked->other_separator_line && is_split_otherwise(checked, row))
        checked->other_separator_line = row->line;
    if (checked->contradictions.count < MOST_CONTRADICTIONS && contradicts(checked, row)) {
        reader_count(reader, &checked->contradictions);
        if (checked->contradictions.count == MOST_CONTRADICTIONS)
            checked->marks[0] = '\0'; /* the fast paths need stop at them no more */
    } else if (row->line < checked->next_line) {
        return true;
    }
    checked->next_line = row->line + row->line / SPREAD + 1;
    return profile_add_row(checked->profile, row, reader->job);
}

bool checked_rows_finish(CheckedRows *checked)
{
    Reader *reader = checked->stream.reader;
    return rows_finish(&checked->stream) && profile_finish(checked->profile, reader->job) &&
           reader_report(reader, checked->repeated_headers, "skipped a repeat of the header") &&
           (!checked->other_separator_line || checked->profile->options->separator ||
            reader_caution(reader, checked->other_separator_line,
                           "the separator seems to change here, but all rows were split like the "
                           "first ones; give each part as a file of its own"));
}
