/* Rows of vertices with rank, name, score, degree, score over k and move, fitted to a width. */
#ifndef EGOSCOPE_TUI_WIDGETS_VERTEX_TABLE_H
#define EGOSCOPE_TUI_WIDGETS_VERTEX_TABLE_H

#include "tui/state/explorer.h"

typedef struct {
    Ranked ranked;
    bool has_shared_name;
    double extras[MEASURE_COUNT]; /* of those that have a column */
} TableRow;

/* Zeroed, it is empty. Release the rows with free(). */
typedef struct {
    TableRow *rows; /* those in sight */
    size_t count, capacity;
    /* The widths of the columns; 0 for one without room. */
    int rank, name, attribute, score, degree, sparkline, move;
    int extras[MEASURE_COUNT]; /* the optional measures */
    uint32_t first_k;          /* of the sparklines */
    bool shows_ids;            /* labels may repeat */
} VertexTable;

bool vertex_table_add(VertexTable *table, Ranked row, Job *job);

/* Places the columns to suit the rows that were added, and works out their values. */
bool vertex_table_fit(VertexTable *table, Explorer *explorer, int width, Job *job);

void vertex_table_heading(const VertexTable *table, const Explorer *explorer, Pen pen);

typedef enum { ROW_PLAIN, ROW_CURRENT, ROW_FOCUSED } RowEmphasis;

void vertex_table_row(const VertexTable *table, const Explorer *explorer, size_t number,
                      RowEmphasis emphasis, Pen pen);

/* The order that a click on the heading asks for. */
Measure vertex_table_column_at(const VertexTable *table, int column);

/* For a vertex that need not be listed. */
Ranked ranked_vertex(const Explorer *explorer, Vertex v);

#endif
