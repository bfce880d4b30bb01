/* The fast paths for edge lists, which take the rows that need no thought. */
#ifndef EGOSCOPE_READ_TABLE_PLAIN_ROWS_H
#define EGOSCOPE_READ_TABLE_PLAIN_ROWS_H

#include "read/table/verify.h"

/* What the column of weights has held so far, to tell whether its zeros mean "no tie". */
typedef struct {
    bool are_watched;
    bool has_ones, has_others;
} Marks;

/* Returns whether the cell is a zero. */
bool watch_mark(Marks *marks, Text cell);

/* Reads rows from the window for as long as each is plain: all bare numbers, with ends that are
 * their own handles, and a weight that is not 0. It stops before any other row, and before one that
 * is to be checked; those are the general reader's. Adds the rows to `count`. */
bool read_number_pairs(CheckedRows *rows, Marks *marks, uint64_t *count);

/* The same for rows of names: without quotes, padding, or anything that NFC might change. */
bool read_name_pairs(CheckedRows *rows, Marks *marks, uint64_t *count);

#endif
