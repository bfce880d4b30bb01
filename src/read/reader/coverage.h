/* Signs that a bibliography is only part of what its ties should come from. */
#ifndef EGOSCOPE_READ_READER_COVERAGE_H
#define EGOSCOPE_READ_READER_COVERAGE_H

#include "base/words.h"
#include "graph/id_table.h"

typedef struct {
    uint32_t papers, last_paper;
    Excerpt name; /* the longest spelling */
} AuthorCount;

/* Of all files of a source. Zeroed, it has seen nothing. */
typedef struct {
    uint64_t found, downloaded; /* the results that an API counts, and those on its pages here */

    /* Who is on most papers. Once it is clear that nobody is on nearly all, papers cost nothing. */
    uint32_t papers, leader;
    IdTable authors;
    AuthorCount *counts; /* by author */
    size_t count_capacity;
    bool is_settled;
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
