/* One ego-network, fully analysed, for views and exports. It needs no index. */
#ifndef EGOSCOPE_EGO_EGO_H
#define EGOSCOPE_EGO_EGO_H

#include "ego/model.h"
#include "graph/adjacency.h"
#include "kernel/forest.h"

/* Members are numbered from 0 in the order of the centre's neighbour list; a tie is an edge
 * between two of them. */
struct Ego {
    Vertex center;
    uint32_t size;
    Vertex *vertices;  /* member -> vertex of the graph */
    Adjacency network; /* over members; edge_count is the number of ties */
    Edge *ties;        /* u < w, sorted */
    uint32_t *tie_of;  /* the tie for each entry of network.neighbours */
    uint32_t *tie_trussness;
    uint32_t *trussness; /* by member: that of its strongest tie, or 0 without one */
    uint32_t *coreness;  /* by member */
    uint32_t max_trussness;
    Forest forest;
};

/* On failure the ego is left zeroed. Freeing a zeroed Ego, Groups or Forest is safe. */
bool ego_analyse(const Adjacency *graph, Vertex center, Ego *ego, Job *job);
void ego_free(Ego *ego);

/* The same, for an ego whose centre, size, vertices and network are filled in already. If the job
 * failed while they were, it only frees them. */
bool ego_complete(Ego *ego, Job *job);

/* The member that v is, or NO_VERTEX. */
static inline uint32_t ego_member(const Ego *ego, Vertex v)
{
    return place_in_list(ego->vertices, ego->size, v);
}

bool ego_contexts(const Ego *ego, Model model, uint32_t k, Groups *contexts, Job *job);

typedef enum {
    TIE_INSIDE, /* part of a context */
    TIE_WEAK,   /* within one context, but of trussness below k; only in the truss model */
    TIE_BRIDGE, /* between two contexts */
    TIE_LOOSE,  /* an end is in no context */
} TieRole;

TieRole ego_tie_role(const Ego *ego, const Groups *contexts, Model model, uint32_t k, uint32_t tie);

/* By context, how many ties are TIE_INSIDE it. Release with free(). */
uint32_t *ego_context_ties(const Ego *ego, const Groups *contexts, Model model, uint32_t k,
                           Job *job);

/* The share of pairs that are tied, from 0 to 1. */
static inline double pair_density(uint32_t members, uint32_t ties)
{
    return members > 1 ? 2.0 * ties / ((double)members * (members - 1)) : 0;
}

/* One ego-network on its own, with no preparation of the graph. For all of them, see sweep.h.
 * The subgraph that the neighbours induce, numbered in the order of the centre's list. */
bool ego_extract(const Adjacency *graph, Vertex center, Adjacency *network, Job *job);

#endif
