/* Finds room for labels on a grid of cells: characters of a screen, or small squares of a page. */
#ifndef EGOSCOPE_LAYOUT_LABELS_H
#define EGOSCOPE_LAYOUT_LABELS_H

#include "layout/plane.h"

enum { CELL_TAKEN = UINT8_MAX };

typedef struct {
    int x, y;
    int width, height;
} Cells;

typedef struct {
    int width, height;
    uint8_t *costs; /* row by row: the harm of covering each cell, or CELL_TAKEN */
} LabelGrid;

/* Raises the cost of those of the cells that are on the grid. */
void grid_mark(LabelGrid *grid, Cells cells, uint8_t cost);

/* The sum of their costs; INFINITY if one is taken or off the grid. */
double grid_cost(const LabelGrid *grid, Cells cells);

typedef struct {
    Cells marker; /* what the label names */
    int width, height;
    Point outwards;   /* the side that it would like; of any length */
    double most_cost; /* for each cell, on average */
} LabelWish;

/* Finds the best free place that touches the marker, and returns how bad it is: less is better,
 * and INFINITY means that there is none. Mark the place to take it. */
double grid_find_place(const LabelGrid *grid, const LabelWish *wish, Cells *place);

#endif
