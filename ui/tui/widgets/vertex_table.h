/* Rows of vertices with rank, name, score, degree, score over k and move, fitted to a width. */
#ifndef EGOSCOPE_TUI_WIDGETS_VERTEX_TABLE_H
#define EGOSCOPE_TUI_WIDGETS_VERTEX_TABLE_H

#include "tui/state/explorer.h"

/* The widths of the columns; 0 for one without room. */
typedef struct {
    int rank, name, attribute, score, degree, sparkline, move;
    int extras[MEASURE_COUNT]; /* the optional measures */
    uint32_t first_k;          /* of the sparklines */
    bool shows_ids;            /* labels may repeat */
} VertexTable;

/* Wide enough for any vertex that ranks no lower than `last_rank`. */
VertexTable vertex_table_fit(const Explorer *explorer, int width, uint32_t last_rank,
                             uint32_t max_degree);

void vertex_table_heading(const VertexTable *table, const Explorer *explorer, Pen pen);

typedef enum { ROW_PLAIN, ROW_CURRENT, ROW_FOCUSED } RowEmphasis;

void vertex_table_row(const VertexTable *table, Explorer *explorer, Ranked row,
                      RowEmphasis emphasis, Pen pen);

/* The order that a click on the heading asks for. */
Measure vertex_table_column_at(const VertexTable *table, int column);

/* For a vertex that need not be listed. */
Ranked ranked_vertex(const Explorer *explorer, Vertex v);

#endif
