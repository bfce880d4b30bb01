/* A plan is chosen from the first rows, so the others must bear it out. As they are read, those
 * that contradict it join the profile, with others from all over the file; then the choice is made
 * again. */
#ifndef EGOSCOPE_READ_TABLE_VERIFY_H
#define EGOSCOPE_READ_TABLE_VERIFY_H

#include "read/table/plan.h"

typedef struct {
    RowStream rows;
    const Plan *plan;
    Profile *profile; /* NULL if more rows could change nothing */
    Tally contradictions;
    char marks[4]; /* those of the plan's list_marks that no sender has */
} CheckedRows;

CheckedRows checked_rows(Reader *reader, const Plan *plan, Profile *profile);

/* As rows_next. */
bool checked_rows_next(CheckedRows *checked);

/* A fast path may take this many lines from here on unchecked, if they have none of `marks`. */
uint64_t unchecked_lines(const CheckedRows *checked);

#endif
