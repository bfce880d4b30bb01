/* One column of some rows, and its profile: what kind of thing it holds, and how varied that is. */
#ifndef EGOSCOPE_READ_TABLE_COLUMN_H
#define EGOSCOPE_READ_TABLE_COLUMN_H

#include "read/table/rows.h"

typedef struct {
    const Row *rows;
    size_t length, at;
} Column;

static inline Text column_cell(Column column, size_t row)
{
    return cell_at(&column.rows[row], column.at);
}

enum { FEW_ROWS = 5 }; /* in fewer, any pattern may be chance */

/* What a few slips of the keyboard may amount to. */
static inline bool is_rare(size_t part, size_t whole)
{
    return 10 * part <= whole;
}

static inline bool is_most(size_t part, size_t whole)
{
    return 2 * part > whole;
}

/* A few cells may be missing or mistyped. */
bool is_numeric(Column column);

/* Whole numbers that rise, as an index does. */
bool column_rises(Column column);

/* Whether no two of its cells are the same. */
bool is_distinct(Column column);

/* How many cells are this text, hold it, and equal the other column's in the same row. */
size_t count_being(Column column, Text cell);
size_t count_holding(Column column, const char *part);
size_t count_equal(Column a, Column b);

typedef enum {
    CELLS_EMPTY,
    CELLS_WHOLE,
    CELLS_FRACTIONS,
    CELLS_DATES,
    CELLS_NAMES,
    CELLS_SENTENCES,
} CellKind;

/* The commonest. */
CellKind kind_of_cells(Column column);

typedef enum { TIME_AS_WRITTEN, TIME_IN_YEARS, TIME_IN_MILLISECONDS, TIME_AS_DIGITS } TimeUnit;

typedef struct {
    CellKind kind;
    size_t distinct;  /* missing values do not count */
    uint32_t *values; /* their hashes, in order */

    /* Of its numbers. */
    double least, most;
    bool never_falls;
    uint64_t step; /* the greatest that divides all differences; 0 if there are none */

    bool holds_times; /* it can hardly hold anything else: dates, or Unix time of our own age */
    TimeUnit unit;    /* if it does hold times */
} ColumnProfile;

/* `values` needs room for the column's length. */
ColumnProfile profile_column(Column column, uint32_t *values);

static inline bool holds_years(const ColumnProfile *cells)
{
    return cells->kind == CELLS_WHOLE && cells->least >= 1800 && cells->most <= 2100;
}

/* Whether its numbers differ as the ticks of a coarse clock do. */
static inline bool is_on_grid(const ColumnProfile *cells)
{
    enum { SHORTEST_TICK = 5 };
    return cells->step >= SHORTEST_TICK;
}

/* The values that are in both. */
size_t count_shared(const ColumnProfile *a, const ColumnProfile *b);

/* Changes a plain number into what it stands for. */
Moment in_time_unit(Moment time, TimeUnit unit);

#endif
