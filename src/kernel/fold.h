/* An ego-network with many twins is *folded*: of each class only the leader keeps its ties to other
 * classes, and the other members keep one tie, to their leader. At every level that leaves the same
 * components and the same strongest tie for each member, so only peeling needs to know of it. */
#ifndef EGOSCOPE_KERNEL_FOLD_H
#define EGOSCOPE_KERNEL_FOLD_H

#include "kernel/twins.h"
#include "kernel/workspace.h"

/* Begins a folded ego-network, like workspace_start. Then fill in `leaders` by member, put the ties
 * among leaders into `edges`, and call workspace_attach_twins in place of workspace_drop_untied. */
bool workspace_start_folded(Workspace *space, uint32_t member_count);
bool workspace_attach_twins(Workspace *space);

/* Whether it is worth looking for twins: the mean degree must reach LEAST_TWIN_DEGREE, which few
 * ordinary ego-networks do. */
static inline bool workspace_may_fold(const Workspace *space)
{
    return space->is_folded || space->edge_count / (LEAST_TWIN_DEGREE / 2) >= space->vertex_count;
}

/* Folds an ego-network, or a folded one further, if that at least halves its leaders. */
bool workspace_fold(Workspace *space);
bool workspace_unfold(Workspace *space);

/* The classes of a folded ego-network's vertices. Free them even if this fails. */
bool workspace_twins(const Workspace *space, Twins *twins);

/* Sorts a folded ego-network's edges into levels by their bundles' values, which it frees. They
 * are null after a failure. */
bool workspace_level_bundles(Workspace *space, const Twins *twins, uint32_t *by_bundle);

#endif
