/* A layout seen from afar: each group as the hull of its members. */
#ifndef EGOSCOPE_LAYOUT_BUBBLES_H
#define EGOSCOPE_LAYOUT_BUBBLES_H

#include "layout/layout.h"

typedef struct {
    Point middle;
    const Point *corners; /* by rising angle */
    uint32_t corner_count;
} Bubble;

typedef struct {
    Bubble *bubbles; /* by group */
    Point *corners;  /* private */
} Bubbles;

/* On failure they are left zeroed. */
bool bubbles_around(const EgoLayout *layout, const Groups *groups, Bubbles *bubbles, Job *job);
void bubbles_free(Bubbles *bubbles);

enum { CONTOURS = 3 };

/* Contours show how tightly a large context is knit: they are the contexts at a few higher k, in
 * even steps up to the highest. Components get those of the truss model. */
bool contour_contexts(const Ego *ego, Model model, uint32_t k, uint32_t contour, Groups *contexts,
                      uint32_t *contour_k, Job *job);

#endif
