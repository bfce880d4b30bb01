/* The paper's Exp-7, Exp-8 and Exp-9, all from one set of cascades, with degree as a control.
 * Seeds are left out of every group, ranking and count. */
#ifndef EGOSCOPE_CONTAGION_EXPERIMENTS_H
#define EGOSCOPE_CONTAGION_EXPERIMENTS_H

#include "contagion/simulation.h"
#include "index/index.h"

/* Ways to pick r vertices. The first three are the models. */
typedef enum {
    PICK_TRUSS = MODEL_TRUSS,
    PICK_CORE = MODEL_CORE,
    PICK_COMPONENT = MODEL_COMPONENT,
    PICK_DEGREE,
    PICK_RANDOM, /* not one draw, but the mean over all possible draws */
    PICKER_COUNT
} Picker;

/* By Picker. */
extern const char *const PICKER_NAMES[PICKER_COUNT];

constexpr int MAX_SCORE_GROUPS = 5;
constexpr int MAX_R_VALUES = 12;

#define EXPERIMENT_INDEX_PARTS                                                                     \
    (INDEX_SCORES(MODEL_TRUSS) | INDEX_SCORES(MODEL_CORE) | INDEX_SCORES(MODEL_COMPONENT))

typedef struct {
    uint32_t k;
    Model model;                     /* whose scores form the groups of Exp-7 */
    uint32_t r_values[MAX_R_VALUES]; /* Exp-8 */
    uint32_t r_count;
    uint32_t r; /* Exp-9 */
} Design;

typedef struct {
    uint32_t vertices; /* fewer than r if too few score */
    double mean_degree;
    Estimate activated; /* how many of them, in one run */
    uint32_t more_tied; /* for a top r: vertices that only their id left out */
} Finding;

/* Score 0, then up to four intervals that grow geometrically; empty ones are left out. */
typedef struct {
    uint32_t least_score, most_score;
    Finding by_score;
    Finding by_degree; /* as many vertices, from the same places in the ranking by degree */
} ScoreGroup;

typedef struct {
    Finding everyone;
    ScoreGroup groups[MAX_SCORE_GROUPS];
    uint32_t group_count;
    Finding top[MAX_R_VALUES][PICKER_COUNT];
    Finding by_round[MAX_ROUNDS][PICKER_COUNT]; /* active after round 1, 2, ... */
    uint32_t round_count;
} Findings;

/* The index needs EXPERIMENT_INDEX_PARTS. */
bool run_experiments(const Simulation *simulation, const Index *index, const Design *design,
                     Findings *findings, Job *job);

#endif
