/* Reading a table in four steps: profile its columns, choose a reading, read the rows by its plan,
 * and verify that they bear it out. */
#ifndef EGOSCOPE_READ_TABLE_TABLE_H
#define EGOSCOPE_READ_TABLE_TABLE_H

#include "read/table/choose.h"
#include "read/table/row_readers.h"

/* A table whose rows did not bear its plan out, and how to read it the next time. */
typedef struct {
    size_t table; /* by number, from 1 */
    Choice choice;
} Revision;

/* What the tables of one source share. Zeroed, it has seen none. */
typedef struct {
    bool can_read_again;  /* no input is a pipe */
    bool must_read_again; /* then all that was read so far is void */
    bool met_vertices;    /* the last table may be one of vertices */
    size_t keyed_count;   /* of the tables whose choice is keyed */
    Alters alters;

    size_t count;
    Revision *revisions;
    size_t revision_count, revision_capacity;
} Tables;

/* Reads the file to its end. `promised` is the number of rows that a comment gave, or 0. */
bool read_table(Reader *reader, const Preview *preview, uint64_t promised, Tables *tables);

/* Cautions if there were fewer rows than that. */
bool check_promised_rows(Reader *reader, uint64_t rows, uint64_t promised);

/* Before the source is read again. */
void tables_rewind(Tables *tables);
void tables_free(Tables *tables);

#endif
