/* Reverse-reachable sets (Borgs, Brautbar, Chayes and Lucier): the vertices that would have
 * activated a random root. Seeds meet such a set with a chance of their spread over n. Edges work
 * alike in both directions here, so a set is simply a cascade from its root. */
#ifndef EGOSCOPE_CONTAGION_REACH_H
#define EGOSCOPE_CONTAGION_REACH_H

#include "graph/adjacency.h"

typedef struct ReachSets ReachSets;

ReachSets *reach_new(const Adjacency *graph, double probability, uint64_t random_seed, Job *job);
void reach_free(ReachSets *sets);

/* Draws until there are `count`, in a phase of that name. */
bool reach_draw(ReachSets *sets, uint32_t count, const char *phase, Job *job);

/* Greedy maximum coverage: picks `seed_count` vertices, each meeting the most sets not yet met,
 * and gives the share of the sets that they meet. */
bool reach_cover(ReachSets *sets, uint32_t seed_count, Vertex *seeds, double *share, Job *job);

#endif
