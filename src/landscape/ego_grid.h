/* One vertex's scores all over a landscape, from its own records and those of its neighbours. */
#ifndef EGOSCOPE_LANDSCAPE_EGO_GRID_H
#define EGOSCOPE_LANDSCAPE_EGO_GRID_H

#include "landscape/rungs.h"
#include "snapshot/snapshot.h"

/* It holds nothing to free. */
typedef struct {
    Vertex vertex;
    Rungs rungs;
    bool has_own_rungs;
    uint32_t scores[MOST_RUNGS][LANDSCAPE_KS]; /* see ego_grid_score */
    uint32_t breadth;
    Peak peak;
} EgoGrid;

/* The snapshot may be a draft. Without a landscape's `rungs` (null), it makes its own from the ties
 * of this ego-network; its breadth and peak are then not the landscape's. */
bool ego_grid_build(EgoGrid *grid, const Snapshot *snapshot, const Rungs *rungs, Model model,
                    Vertex v, Job *job);

static inline uint32_t ego_grid_score(const EgoGrid *grid, Cell cell)
{
    return grid->scores[cell.rung][cell.k - LANDSCAPE_LEAST_K];
}

/* For someone who scores 0 under this lens and k. Appends "Has 1 group at weight 2+ and k = 3, and
 * 4 at weight 1+ and k = 2.": the nearest cell with groups, and the peak if it has more. */
bool ego_grid_describe(const EgoGrid *grid, uint32_t k, Buffer *text, Job *job);

/* The same from the ego's own rungs, for someone who scores 0 at the query. */
bool describe_elsewhere(const Snapshot *snapshot, Query query, Vertex v, Buffer *text, Job *job);

#endif
