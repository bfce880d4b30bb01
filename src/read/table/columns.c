#include "read/table/columns.h"

#include "base/memory.h"
#include "read/text/dates.h"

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
    for (size_t i = 0; i < column_length(column); i++)
        counts[kind_of_cell(column_cell(column, i))]++;
    counts[CELLS_EMPTY] = 0;
    CellKind commonest = CELLS_EMPTY;
    for (CellKind kind = CELLS_WHOLE; kind <= CELLS_SENTENCES; kind++)
        if (counts[kind] && counts[kind] >= counts[commonest])
            commonest = kind;
    return commonest == CELLS_WHOLE && 4 * counts[CELLS_FRACTIONS] > counts[CELLS_WHOLE]
               ? CELLS_FRACTIONS
               : commonest;
}

static bool is_among_first(Column column, size_t rows, Text cell)
{
    for (size_t i = 0; i < rows; i++)
        if (text_equals(column_cell(column, i), cell))
            return true;
    return false;
}

bool column_has(Column column, Text cell)
{
    return is_among_first(column, column_length(column), cell);
}

size_t count_shared(Column a, Column b)
{
    size_t count = 0;
    for (size_t i = 0; i < column_length(a); i++) {
        Text cell = column_cell(a, i);
        count += !is_missing(cell) && !is_among_first(a, i, cell) && column_has(b, cell);
    }
    return count;
}

size_t count_distinct(Column column)
{
    return count_shared(column, column);
}

bool have_equal_row(Column a, Column b)
{
    for (size_t i = 0; i < column_length(a); i++)
        if (text_equals(column_cell(a, i), column_cell(b, i)))
            return true;
    return false;
}

size_t count_holding(Column column, const char *part)
{
    size_t count = 0;
    for (size_t i = 0; i < column_length(column); i++)
        count += text_holds(column_cell(column, i), part);
    return count;
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    while (b) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

Spread spread_of(Column column)
{
    const double largest_whole = 1e15;
    double number = 0, previous = 0;
    size_t count = 0;
    Spread spread = {.never_falls = true};
    for (size_t i = 0; i < column_length(column); i++) {
        if (!parse_real(column_cell(column, i), &number))
            continue;
        double gap = count ? fabs(number - previous) : 0;
        spread.never_falls &= !count || number >= previous;
        spread.step = common_divisor(spread.step,
                                     gap < largest_whole && gap == floor(gap) ? (uint64_t)gap : 1);
        spread.least = count ? fmin(spread.least, number) : number;
        spread.most = count++ ? fmax(spread.most, number) : number;
        previous = number;
    }
    return spread;
}

/* From 1980 to 2040, in parts of a second. */
static bool is_unix_time(Spread spread, double per_second)
{
    return spread.least >= 3.1e8 * per_second && spread.most <= 2.2e9 * per_second;
}

TimeUnit time_unit_of(Column column)
{
    Moment date;
    double number = 0;
    size_t dates = 0, numbers = 0;
    for (size_t i = 0; i < column_length(column); i++)
        if (parse_real(column_cell(column, i), &number)) {
            numbers++;
            dates += parse_compact_date(number, &date);
        }
    if (numbers && dates == numbers)
        return TIME_AS_DIGITS;
    return is_unix_time(spread_of(column), 1000) ? TIME_IN_MILLISECONDS : TIME_AS_WRITTEN;
}

bool holds_times(Column column)
{
    CellKind kind = kind_of_cells(column);
    if (kind != CELLS_WHOLE && kind != CELLS_FRACTIONS)
        return kind == CELLS_DATES;
    return is_unix_time(spread_of(column), 1) || time_unit_of(column) != TIME_AS_WRITTEN;
}

Moment in_time_unit(Moment time, TimeUnit unit)
{
    if (!time.is_date && unit == TIME_IN_MILLISECONDS)
        time.value /= 1000;
    else if (!time.is_date && unit == TIME_AS_DIGITS)
        parse_compact_date(time.value, &time);
    return time;
}
