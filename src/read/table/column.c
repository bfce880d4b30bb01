#include "read/table/column.h"

#include "base/sort.h"
#include "read/text/dates.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

static CellKind kind_of_cell(Text cell)
{
    enum { MOST_WORDS_IN_NAME = 7 };
    Moment moment;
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
static void profile_numbers(ColumnProfile *column)
{
    double number = 0, previous = 0;
    size_t count = 0, known = 0, seconds = 0, milliseconds = 0, dates = 0;
    for (size_t i = 0; i < column->length; i++) {
        if (!parse_real(column_cell(column, i), &number))
            continue;
        if (!count++)
            column->least = column->most = previous = number;
        double gap = fabs(number - previous);
        column->step =
            common_divisor(gap < 0x1p53 && gap == floor(gap) ? (uint64_t)gap : 1, column->step);
        column->never_falls &= number >= previous;
        column->least = fmin(column->least, number);
        column->most = fmax(column->most, number);
        known += number != 0;
        seconds += is_unix_time(number);
        milliseconds += is_unix_time(number / 1000);
        dates += parse_compact_date(number, &(Moment){});
        previous = number;
    }
    bool is_whole = column->kind == CELLS_WHOLE;
    column->is_index =
        is_whole && count == column->length && column->never_falls && column->is_distinct;
    column->holds_years = is_whole && column->least >= 1800 && column->most <= 2100;
    if (!is_most(known, count))
        return;
    column->unit = dates == known          ? TIME_AS_DIGITS
                   : milliseconds == known ? TIME_IN_MILLISECONDS
                                           : TIME_AS_WRITTEN;
    column->holds_times |= seconds == known || column->unit != TIME_AS_WRITTEN;
}

ColumnProfile profile_column(const Row *rows, size_t length, size_t at)
{
    ColumnProfile column = {rows, length, at, .never_falls = true};
    size_t filled = 0, kinds[CELLS_SENTENCES + 1] = {};
    for (size_t i = 0; i < length; i++) {
        Text cell = column_cell(&column, i);
        if (is_missing(cell))
            continue;
        column.values[filled++] = (uint32_t)XXH3_64bits(cell.bytes, cell.length);
        kinds[kind_of_cell(cell)]++;
    }
    column.distinct = sort_distinct(column.values, (uint32_t)filled);
    column.is_distinct = column.distinct + (filled < length) == length;

    for (CellKind kind = CELLS_WHOLE; kind <= CELLS_SENTENCES; kind++)
        if (filled && kinds[kind] >= kinds[column.kind])
            column.kind = kind;
    if (column.kind == CELLS_WHOLE && !is_rare(kinds[CELLS_FRACTIONS], kinds[CELLS_WHOLE]))
        column.kind = CELLS_FRACTIONS;
    size_t numbers = kinds[CELLS_WHOLE] + kinds[CELLS_FRACTIONS];
    column.is_numeric = numbers && is_rare(filled - numbers, filled);
    column.holds_times = column.kind == CELLS_DATES;
    if (column.kind <= CELLS_DATES)
        profile_numbers(&column);
    return column;
}

size_t count_being(const ColumnProfile *column, Text cell)
{
    size_t count = 0;
    for (size_t i = 0; i < column->length; i++)
        count += text_equals(column_cell(column, i), cell);
    return count;
}

size_t count_holding(const ColumnProfile *column, const char *part)
{
    size_t count = 0;
    for (size_t i = 0; i < column->length; i++)
        count += text_holds(column_cell(column, i), part);
    return count;
}

size_t count_equal(const ColumnProfile *a, const ColumnProfile *b)
{
    size_t count = 0;
    for (size_t i = 0; i < a->length; i++)
        count += text_equals(column_cell(a, i), column_cell(b, i));
    return count;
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
