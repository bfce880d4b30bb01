/* A scrolling table of vertices with their ranks, scores and other measures. It serves the ranking
 * and the matches of a search, whose states begin with one. */
#ifndef EGOSCOPE_TUI_WIDGETS_SCORE_TABLE_H
#define EGOSCOPE_TUI_WIDGETS_SCORE_TABLE_H

#include "tui/state/explorer.h"

typedef struct {
    Ranked ranked;
    double values[MEASURE_COUNT]; /* of the columns that show, and whether the name is shared */
} ScoreRow;

/* A column without room has the width 0. */
typedef struct {
    int rank, name, attribute, sparkline, move;
    int figures[MEASURE_COUNT]; /* the score, the degree and the chosen measures */
    uint32_t first_k;           /* of the sparklines */
} ScoreColumns;

typedef struct {
    /* The view sets these before it is fitted. */
    Rect area;      /* of the rows; the heading stands above it */
    uint32_t count; /* of all rows, in sight or not */
    uint32_t cursor;
    Vertex aside; /* gets a row after those in sight, for the view to place; or NO_VERTEX */

    uint32_t top;
    ScoreRow *rows; /* from `top` on */
    size_t row_count, capacity;
    ScoreColumns columns;
} ScoreTable;

/* Scrolls to the cursor, and places the columns to suit the rows in sight. */
bool score_table_fit(Pane *pane, Ranked (*row_at)(const Explorer *explorer, uint32_t row),
                     Job *job);

void score_table_draw(const Pane *pane);
void score_table_draw_aside(const Pane *pane, Pen pen);

/* The row at a line of the pane, or NO_ROW. */
uint32_t score_table_row_at(const Pane *pane, int line);

/* The order that a click on the heading asks for. */
Measure score_table_column_at(const Pane *pane, int column);

void score_table_release(void *state);

/* For a vertex that need not be listed. */
Ranked ranked_vertex(const Explorer *explorer, Vertex v);

#endif
