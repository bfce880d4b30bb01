/* A plan is chosen from the first rows, so the others must bear it out. As they are read, the first
 * few that contradict it join the profile, with others from all over the file; then the choice is
 * made again. */
#ifndef EGOSCOPE_READ_TABLE_VERIFY_H
#define EGOSCOPE_READ_TABLE_VERIFY_H

#include "read/table/plan.h"

typedef struct {
    RowStream stream;
    const Plan *plan;
    Profile *profile;
    uint64_t last_line, next_line; /* of the profile's first rows, and of the next to join them */
    char marks[4];                 /* in a pair's ends, one of these contradicts the plan */
    Tally contradictions, repeated_headers;
    uint64_t other_separator_line; /* the first that seems to have one, or 0 */
} CheckedRows;

CheckedRows checked_rows(Reader *reader, const Plan *plan, Profile *profile);

/* As rows_next and rows_finish. They count the profile's rows_read, and bring it up to date. */
bool checked_rows_next(CheckedRows *checked);
bool checked_rows_finish(CheckedRows *checked);

/* A fast path may take this many lines from here on unchecked, if they have none of `marks`. */
static inline uint64_t unchecked_lines(const CheckedRows *checked)
{
    uint64_t next = checked->stream.reader->scanner.lines_passed + 1;
    return checked->next_line - MIN(next, checked->next_line);
}

#endif
