/* From a table's rows to records. */
#ifndef EGOSCOPE_READ_TABLE_ROW_READERS_H
#define EGOSCOPE_READ_TABLE_ROW_READERS_H

#include "read/table/survey.h"
#include "read/table/verify.h"

/* Each reads the window to its end. */
bool read_pair_rows(CheckedRows *rows, Alters *alters);
bool read_list_rows(CheckedRows *rows);

/* What the column of weights has held so far, to tell whether its zeros mean "no tie". */
typedef struct {
    bool has_ones, has_others;
} WeightsSeen;

/* Returns whether the cell is a zero. */
bool watch_weight(WeightsSeen *seen, Text cell);

/* The fast paths for edge lists. Each reads rows from the window for as long as they are plain: all
 * bare numbers, with ends that are their own handles; or names without quotes, padding or anything
 * that NFC might change. They leave to the general reader any other row, one of weight 0, and one
 * that is to be checked. */
bool read_number_pairs(CheckedRows *rows, WeightsSeen *seen);
bool read_name_pairs(CheckedRows *rows, WeightsSeen *seen);

#endif
