#include "read/table/column.h"

#include "base/sort.h"
#include "read/text/dates.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

bool is_numeric(Column column)
{
    size_t numbers = 0, filled = 0;
    for (size_t i = 0; i < column.length; i++) {
        numbers += is_real(column_cell(column, i));
        filled += !is_missing(column_cell(column, i));
    }
    return numbers && is_rare(filled - numbers, filled);
}

bool column_rises(Column column)
{
    uint64_t previous = 0, number = 0;
    for (size_t i = 0; i < column.length; i++, previous = number)
        if (!parse_count(column_cell(column, i), &number) || (i && number <= previous))
            return false;
    return column.length > 0;
}

bool is_distinct(Column column)
{
    for (size_t i = 1; i < column.length; i++)
        if (count_being((Column){column.rows, i, column.at}, column_cell(column, i)))
            return false;
    return true;
}

size_t count_being(Column column, Text cell)
{
    size_t count = 0;
    for (size_t i = 0; i < column.length; i++)
        count += text_equals(column_cell(column, i), cell);
    return count;
}

size_t count_holding(Column column, const char *part)
{
    size_t count = 0;
    for (size_t i = 0; i < column.length; i++)
        count += text_holds(column_cell(column, i), part);
    return count;
}

size_t count_equal(Column a, Column b)
{
    size_t count = 0;
    for (size_t i = 0; i < a.length; i++)
        count += text_equals(column_cell(a, i), column_cell(b, i));
    return count;
}

static CellKind kind_of_cell(Text cell)
{
    enum { MOST_WORDS_IN_NAME = 7 };
    Moment moment;
    if (is_missing(cell))
        return CELLS_EMPTY;
    if (parse_moment(cell, &moment) != DATE_UNREADABLE) {
        if (!moment.is_date)
            return moment.value == floor(moment.value) ? CELLS_WHOLE : CELLS_FRACTIONS;
        if (cell.length >= strlen("3/4/2014") || text_holds(cell, "/"))
            return CELLS_DATES;
    }
    size_t words = 0;
    while (words <= MOST_WORDS_IN_NAME && take_word(&cell).length)
        words++;
    return words > MOST_WORDS_IN_NAME ? CELLS_SENTENCES : CELLS_NAMES;
}

CellKind kind_of_cells(Column column)
{
    size_t counts[CELLS_SENTENCES + 1] = {0};
    for (size_t i = 0; i < column.length; i++)
        counts[kind_of_cell(column_cell(column, i))]++;
    counts[CELLS_EMPTY] = 0;
    CellKind commonest = CELLS_EMPTY;
    for (CellKind kind = CELLS_WHOLE; kind <= CELLS_SENTENCES; kind++)
        if (counts[kind] && counts[kind] >= counts[commonest])
            commonest = kind;
    return commonest == CELLS_WHOLE && !is_rare(counts[CELLS_FRACTIONS], counts[CELLS_WHOLE])
               ? CELLS_FRACTIONS
               : commonest;
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    return b ? common_divisor(b, a % b) : a;
}

/* From 1980 to 2040. */
static bool is_unix_time(double seconds)
{
    return seconds >= 3.1e8 && seconds <= 2.2e9;
}

/* A 0 among times is a time that was not known, and so tells nothing of their unit. */
static void profile_numbers(Column column, ColumnProfile *profile)
{
    double number = 0, previous = 0;
    size_t count = 0, known = 0, seconds = 0, milliseconds = 0, dates = 0;
    for (size_t i = 0; i < column.length; i++, previous = number) {
        if (!parse_real(column_cell(column, i), &number)) {
            number = previous;
            continue;
        }
        double gap = count ? fabs(number - previous) : 0;
        profile->never_falls &= !count || number >= previous;
        profile->step =
            common_divisor(gap < 0x1p53 && gap == floor(gap) ? (uint64_t)gap : 1, profile->step);
        profile->least = count ? fmin(profile->least, number) : number;
        profile->most = count++ ? fmax(profile->most, number) : number;
        known += number != 0;
        seconds += is_unix_time(number);
        milliseconds += is_unix_time(number / 1000);
        dates += parse_compact_date(number, &(Moment){0});
    }
    if (!is_most(known, count))
        return;
    profile->unit = dates == known          ? TIME_AS_DIGITS
                    : milliseconds == known ? TIME_IN_MILLISECONDS
                                            : TIME_AS_WRITTEN;
    profile->holds_times |= seconds == known || profile->unit != TIME_AS_WRITTEN;
}

ColumnProfile profile_column(Column column, uint32_t *values)
{
    ColumnProfile profile = {kind_of_cells(column), .values = values, .never_falls = true};
    size_t count = 0;
    for (size_t i = 0; i < column.length; i++) {
        Text cell = column_cell(column, i);
        if (!is_missing(cell))
            values[count++] = (uint32_t)XXH3_64bits(cell.bytes, cell.length);
    }
    sort_numbers(values, count);
    for (size_t i = 0; i < count; i++)
        if (!i || values[i] != values[i - 1])
            values[profile.distinct++] = values[i];
    profile.holds_times = profile.kind == CELLS_DATES;
    if (profile.kind <= CELLS_DATES)
        profile_numbers(column, &profile);
    return profile;
}

size_t count_shared(const ColumnProfile *a, const ColumnProfile *b)
{
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a->distinct && j < b->distinct;) {
        uint32_t left = a->values[i], right = b->values[j];
        count += left == right;
        i += left <= right;
        j += right <= left;
    }
    return count;
}

Moment in_time_unit(Moment time, TimeUnit unit)
{
    if (!time.is_date && unit == TIME_IN_MILLISECONDS)
        time.value /= 1000;
    else if (!time.is_date && unit == TIME_AS_DIGITS)
        parse_compact_date(time.value, &time);
    return time;
}
