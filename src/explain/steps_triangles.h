/* Walks the triangles that one tie of an ego-network lies in. */
#ifndef EGOSCOPE_EXPLAIN_STEPS_TRIANGLES_H
#define EGOSCOPE_EXPLAIN_STEPS_TRIANGLES_H

#include "ego/ego.h"

typedef struct {
    uint32_t corner;   /* the third member */
    uint32_t sides[2]; /* the other two ties */

    /* The rest is private. */
    const Ego *ego;
    uint32_t near, near_end; /* entries of the shorter neighbour list */
    uint32_t far, far_end;
    bool leaps; /* through the longer list, which is much longer */
} Triangles;

/* for (Triangles t = triangles_of(ego, tie); triangles_next(&t);) */
static inline Triangles triangles_of(const Ego *ego, uint32_t tie)
{
    enum { LEAPING_RATIO = 8 };
    const Adjacency *network = &ego->network;
    Edge ends = ego->ties[tie];
    if (degree_of(network, ends.u) > degree_of(network, ends.w))
        ends = (Edge){ends.w, ends.u};
    return (Triangles){.ego = ego,
                       .near = network->first[ends.u],
                       .near_end = network->first[ends.u + 1],
                       .far = network->first[ends.w],
                       .far_end = network->first[ends.w + 1],
                       .leaps =
                           degree_of(network, ends.w) / LEAPING_RATIO > degree_of(network, ends.u)};
}

static inline bool triangles_next(Triangles *walk)
{
    const Vertex *entries = walk->ego->network.neighbours;
    while (walk->near < walk->near_end && walk->far < walk->far_end) {
        Vertex a = entries[walk->near];
        Vertex b = entries[walk->far];
        if (a == b) {
            walk->corner = a;
            walk->sides[0] = walk->ego->tie_of[walk->near++];
            walk->sides[1] = walk->ego->tie_of[walk->far++];
            return true;
        }
        walk->near += a < b;
        walk->far +=
            walk->leaps ? lower_bound(entries + walk->far, walk->far_end - walk->far, a) : b < a;
    }
    return false;
}

#endif
