/* From a table's rows to records. Each reads the window to its end, and counts the rows. */
#ifndef EGOSCOPE_READ_TABLE_ROW_READERS_H
#define EGOSCOPE_READ_TABLE_ROW_READERS_H

#include "read/table/survey.h"
#include "read/table/verify.h"

bool read_pair_rows(CheckedRows *rows, Alters *alters, uint64_t *count);
bool read_list_rows(CheckedRows *rows, uint64_t *count);

#endif
