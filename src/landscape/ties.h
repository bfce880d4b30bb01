/* Ties with their weights, under a sieve's window, largest group and edits, however light. */
#ifndef EGOSCOPE_LANDSCAPE_TIES_H
#define EGOSCOPE_LANDSCAPE_TIES_H

#include "source/sieve.h"

typedef struct {
    Edge ends;
    double weight; /* infinite for a tie that an edit added, so that it is in every rung */
} WeightedTie;

/* In no fixed order. Zeroed, it is empty; release the items with free(), even after a failure. */
typedef struct {
    WeightedTie *items;
    size_t count, capacity;
} WeightedTies;

/* Every tie once. It advances the job by one for each vertex. */
bool weigh_graph(const Sieve *sieve, WeightedTies *ties, Job *job);

/* The ties of v's ego-network, between members numbered from 0. Each weighs as much as the lightest
 * side of its triangle with v, as that is the minimum weight up to which it is there. */
bool weigh_ego(const Sieve *sieve, Vertex v, WeightedTies *ties, uint32_t *member_count, Job *job);

#endif
