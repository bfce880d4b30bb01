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

/* Greedy maximum coverage, which reaches 1 - 1/e of the best. */
typedef struct {
    uint32_t vertex_count;
    uint32_t *items; /* each set as its size and then its vertices */
    size_t item_count;
    uint32_t *alone; /* by vertex: further sets that hold nothing else */
} SetFamily;

/* Adds one to counts[v] for every set among `items` that holds v. */
void count_in_sets(const uint32_t *items, size_t item_count, uint32_t *counts);

/* The first of equals. */
uint32_t position_of_largest(const uint32_t *counts, uint32_t size);

/* Given picks[0], fills in the others: each meets the most sets not yet met, and ties go to the
 * lower vertex. `met` counts the sets that they add. It uses up the family's contents, and takes
 * O(item_count + pick_count * vertex_count) time. */
bool cover_greedily(const SetFamily *family, Vertex *picks, uint32_t pick_count, uint32_t *met,
                    Job *job);

#endif
