/* Many cascades from the same seeds, in parallel. The thread count does not change the result. */
#ifndef EGOSCOPE_CONTAGION_SIMULATION_H
#define EGOSCOPE_CONTAGION_SIMULATION_H

#include "contagion/estimate.h"
#include "graph/adjacency.h"

constexpr int MAX_COHORTS = 64;
constexpr int MAX_ROUNDS = 63;

/* A cohort is a set of vertices whose activations are counted together; this has a bit for each. */
typedef uint64_t CohortBits;

typedef struct {
    const Adjacency *graph;
    const Vertex *seeds;
    uint32_t seed_count;
    double probability;
    uint32_t runs;
    uint64_t random_seed;
} Simulation;

/* How many of each cohort are active. Seeds never count. */
typedef struct {
    Moments after_round[MAX_ROUNDS][MAX_COHORTS]; /* the first round is at 0 */
    Moments in_the_end[MAX_COHORTS];
    uint32_t rounds; /* the most that activated anyone in one run, up to MAX_ROUNDS */
} CohortCounts;

/* `cohorts` is by vertex. Release the result with free(). */
CohortCounts *simulate_cohorts(const Simulation *simulation, const CohortBits *cohorts, Job *job);

/* By vertex, the runs in which it was active; a seed is in all. Release with free(). */
uint32_t *simulate_vertices(const Simulation *simulation, Job *job);

#endif
