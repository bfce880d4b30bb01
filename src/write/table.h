/* Rows of cells, written as an aligned table, Markdown, LaTeX, TSV, CSV or a JSON array of objects.
 */
#ifndef EGOSCOPE_WRITE_TABLE_H
#define EGOSCOPE_WRITE_TABLE_H

#include "base/buffer.h"
#include "write/format.h"
#include "write/json_stream.h"

typedef enum { COLUMN_TEXT, COLUMN_NUMBER } ColumnKind;

/* A list of columns ends with {0}. */
typedef struct {
    const char *name;    /* for TSV, CSV and JSON; NULL for a column only people see */
    const char *heading; /* for the aligned table; NULL for a column only programs see */
    ColumnKind kind;
} Column;

/* Start as (Table){.columns = ..., .job = job}. A failure to add shows when the table is written.
 */
typedef struct {
    const Column *columns;
    Job *job;
    const char *caption; /* optional; Markdown and LaTeX show it */
    Buffer cells;        /* each ends in a NUL */
    size_t cell_count;
} Table;

/* Cells go in row by row. An empty number is null in JSON. */
void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2, 3);

bool table_write(const Table *table, Format format, FILE *stream);
void table_free(Table *table);

/* These write the table and free it: on its own, or as a list inside a document. */
bool table_finish(Table *table, Format format, FILE *stream);
void table_put_json(Table *table, JsonStream *json, const char *key);

#endif
