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
    const char *name;    /* for TSV, CSV and JSON; null for a column only people see */
    const char *heading; /* for the aligned table; null for a column only programs see */
    ColumnKind kind;
} TableColumn;

/* Start as (Table){.columns = ..., .job = job}. A failure to add shows when the table is written.
 */
typedef struct {
    const TableColumn *columns;
    Job *job;
    const char *caption; /* optional; Markdown and LaTeX show it */
    Buffer cells;        /* each ends in a NUL */
    bool has_spilled;
} Table;

/* table_add(table, "one cell", "the next", ...). Cells go in row by row, and a row may take several
 * calls. An empty number is null in JSON. */
#define table_add(table, ...) table_add_cells(table, (const char *const[]){__VA_ARGS__, nullptr})
void table_add_cells(Table *table, const char *const *cells);

/* Adds one cell. */
void table_printf(Table *table, const char *format, ...) PRINTF_LIKE(2, 3);

/* TSV and CSV need not wait for their last row. For them, this writes the rows so far and forgets
 * them, so that a long table takes no memory. Call it between rows. */
bool table_spill(Table *table, Format format, FILE *stream);

/* These write the table and free it: on its own, or as a list inside a document. */
bool table_finish(Table *table, Format format, FILE *stream);
void table_put_json(Table *table, JsonStream *json, const char *key);

#endif
