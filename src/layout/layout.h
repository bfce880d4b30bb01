/* Where to draw each member of an ego-network. The positions are the same on every run and do not
 * depend on k. At every k, each context's convex hull keeps its distance from all other members. */
#ifndef EGOSCOPE_LAYOUT_LAYOUT_H
#define EGOSCOPE_LAYOUT_LAYOUT_H

#include "ego/ego.h"
#include "layout/plane.h"

/* The least distances: between members that have ties, or from one to a context that it is not in;
 * and between two contexts. */
constexpr double LAYOUT_MEMBER_GAP = 0.8;
constexpr double LAYOUT_CONTEXT_GAP = 1.2;

typedef struct {
    Point *at;           /* by member */
    uint32_t *order;     /* members, so that every context of every k is one run */
    uint32_t *position;  /* by member: its place in `order` */
    uint32_t count;      /* of the members in `order` */
    uint32_t skipped;    /* in a part of a layout: the positions before its own */
    uint32_t tied_count; /* those without a tie follow in `order`, and stand in a block aside */
    double lone_gap;     /* between those, which may be less than LAYOUT_MEMBER_GAP */
    Box box;             /* around all members */
} EgoLayout;

/* The truss and component models share one layout. On failure it is left zeroed. */
bool ego_lay_out(const Ego *ego, Model model, EgoLayout *layout, Job *job);
void ego_layout_free(EgoLayout *layout);

/* One context alone. It borrows from the whole layout. */
EgoLayout layout_part(const EgoLayout *whole, const uint32_t *members, uint32_t size);

/* The member's place in the order of a layout or a part; `count` or more if it is not there. */
static inline uint32_t layout_place(const EgoLayout *layout, uint32_t member)
{
    return layout->position[member] - layout->skipped;
}

static inline bool layout_holds(const EgoLayout *layout, uint32_t member)
{
    return layout_place(layout, member) < layout->count;
}

#endif
