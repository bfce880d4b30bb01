/* What the first rows show of a column: the kind of thing in it, and its likeness to another. */
#ifndef EGOSCOPE_READ_TABLE_COLUMNS_H
#define EGOSCOPE_READ_TABLE_COLUMNS_H

#include "read/table/preview.h"

typedef struct {
    const Preview *preview;
    size_t first; /* row */
    size_t at;
} Column;

static inline size_t column_length(Column column)
{
    return column.preview->row_count > column.first ? column.preview->row_count - column.first : 0;
}

static inline Text column_cell(Column column, size_t row)
{
    return cell_at(&column.preview->rows[column.first + row], column.at);
}

typedef enum {
    CELLS_EMPTY,
    CELLS_WHOLE,
    CELLS_FRACTIONS,
    CELLS_DATES,
    CELLS_NAMES,
    CELLS_SENTENCES,
} CellKind;

CellKind kind_of_cells(Column column);

/* Missing values count in neither. */
size_t count_distinct(Column column);
size_t count_shared(Column a, Column b);

bool column_has(Column column, Text cell);
bool have_equal_row(Column a, Column b);

/* How many cells hold this text. */
size_t count_holding(Column column, const char *part);

/* Of a column of numbers. */
typedef struct {
    double least, most;
    bool never_falls;
    uint64_t step; /* the greatest that divides all differences; 0 if there are none */
} Spread;

Spread spread_of(Column column);

typedef enum { TIME_AS_WRITTEN, TIME_IN_YEARS, TIME_IN_MILLISECONDS, TIME_AS_DIGITS } TimeUnit;

/* Whether it can hardly hold anything but times: dates, or Unix time of our own age. */
bool holds_times(Column column);

/* Of a column that is known to hold times. */
TimeUnit time_unit_of(Column column);

/* Changes a plain number into what it stands for. */
Moment in_time_unit(Moment time, TimeUnit unit);

#endif
