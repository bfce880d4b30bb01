/* The profile of one column in some rows: what kind of thing it holds, and how varied that is. */
#ifndef EGOSCOPE_READ_TABLE_COLUMN_H
#define EGOSCOPE_READ_TABLE_COLUMN_H

#include "read/table/rows.h"

enum {
    FEW_ROWS = 5,      /* in fewer, any pattern may be chance */
    SHORTEST_TICK = 5, /* numbers with a smaller step are not taken for a coarse clock's */
    MAX_PROFILED_ROWS = 512,
};

/* What a few slips of the keyboard may amount to. */
static inline bool is_rare(size_t part, size_t whole)
{
    return 10 * part <= whole;
}

static inline bool is_most(size_t part, size_t whole)
{
    return 2 * part > whole;
}

typedef enum {
    CELLS_EMPTY,
    CELLS_WHOLE,
    CELLS_FRACTIONS,
    CELLS_DATES,
    CELLS_NAMES,
    CELLS_SENTENCES,
} CellKind;

typedef enum { TIME_AS_WRITTEN, TIME_IN_YEARS, TIME_IN_MILLISECONDS, TIME_AS_DIGITS } TimeUnit;

typedef struct {
    const Row *rows;
    size_t length, at;

    CellKind kind;                      /* the commonest */
    bool is_numeric;                    /* but for a few cells that are missing or mistyped */
    bool is_distinct;                   /* no two cells are the same */
    size_t distinct;                    /* values, of which a missing one is none */
    uint32_t values[MAX_PROFILED_ROWS]; /* their hashes, sorted */

    /* Of its numbers. */
    double least, most;
    uint64_t step; /* the greatest that divides all differences; 0 if there are none */
    bool never_falls;
    bool is_index;    /* all are whole numbers, and each is greater than the last */
    bool holds_years; /* or other numbers of that size */
    bool holds_times; /* it can hardly hold anything else: dates, or Unix time of our own age */
    TimeUnit unit;    /* if it does hold times */
} ColumnProfile;

ColumnProfile profile_column(const Row *rows, size_t length, size_t at);

static inline Text column_cell(const ColumnProfile *column, size_t row)
{
    return cell_at(&column->rows[row], column->at);
}

/* How many cells are this text, hold it, and equal the other column's in the same row. */
size_t count_being(const ColumnProfile *column, Text cell);
size_t count_holding(const ColumnProfile *column, const char *part);
size_t count_equal(const ColumnProfile *a, const ColumnProfile *b);

/* The values that are in both. */
size_t count_shared(const ColumnProfile *a, const ColumnProfile *b);

/* Changes a plain number into what it stands for. */
Moment in_time_unit(Moment time, TimeUnit unit);

#endif
