/* Signs that a bibliography is only part of what its ties should come from. */
#ifndef EGOSCOPE_READ_READER_COVERAGE_H
#define EGOSCOPE_READ_READER_COVERAGE_H

#include "graph/id_table.h"
#include "read/text/words.h"

typedef struct {
    uint32_t papers; /* from the first on, without a gap */
    Excerpt name;    /* the longest spelling on those */
} Streak;

/* Of all files of a source. Zeroed, it has seen nothing. */
typedef struct {
    uint64_t found, downloaded; /* the results that an API counts, and those on its pages here */

    /* Who has been on every paper so far. Once nobody has, papers cost nothing. */
    uint32_t papers;
    IdTable authors;
    Streak *streaks; /* by author */
    size_t streak_capacity;
    bool has_constant_author, is_settled;
    uint32_t constant_author;
    Buffer key, parts;
} Coverage;

/* An author of the paper in hand. Without an id, "Lee, A." and "Ana Lee" count as the same. */
bool coverage_add_author(Coverage *coverage, Text id, Text name, Job *job);

/* After its authors, if it has any. */
void coverage_end_paper(Coverage *coverage);

/* Appends a line for each sign. */
bool coverage_report(const Coverage *coverage, const char *source, Buffer *cautions, Job *job);
void coverage_free(Coverage *coverage);

#endif
