/* Seeded graphs with many twins. */
#ifndef EGOSCOPE_SUPPORT_TEAMS_H
#define EGOSCOPE_SUPPORT_TEAMS_H

#include "graph/adjacency.h"

/* A random graph of a few vertices, each blown up into a team of at most `largest` twins, numbered
 * at random. Some members then get an outsider of their own, and some seeds lose a few edges, so
 * that twins in one ego-network need not be twins in the graph. */
Adjacency random_teams(uint64_t seed, uint32_t largest);

#endif
