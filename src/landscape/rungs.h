/* The axes of a landscape. Rungs are minimum weights: the first is the lightest tie's, and each
 * next is the smallest weight of a tie that keeps at most two thirds of the ties of the one before.
 * So all rungs together hold at most three times the ties of the first. */
#ifndef EGOSCOPE_LANDSCAPE_RUNGS_H
#define EGOSCOPE_LANDSCAPE_RUNGS_H

#include "kernel/workspace.h"
#include "source/sieve.h"

constexpr int LANDSCAPE_LEAST_K = 2;
constexpr int LANDSCAPE_MOST_K = 9;
constexpr int LANDSCAPE_KS = LANDSCAPE_MOST_K - LANDSCAPE_LEAST_K + 1;
constexpr int MOST_RUNGS = 56; /* more than MAX_EDGES can have */

typedef struct {
    double weight;
    Short text;      /* the same, as --min-weight takes it */
    uint32_t ties;   /* that it keeps */
    double lightest; /* see lightest_passing */
} Rung;

typedef struct {
    Rung items[MOST_RUNGS]; /* by rising weight */
    uint32_t count;
    bool are_weighed; /* false if the source has only ties */
} Rungs;

/* A place in a landscape. */
typedef struct {
    uint32_t rung;
    uint32_t k;
} Cell;

/* Where a vertex scores most; then the higher k, then the lower weight. */
typedef struct {
    uint32_t score; /* 0 if it scores nowhere */
    uint8_t rung, k;
} Peak;

static inline Cell peak_cell(Peak peak)
{
    return (Cell){peak.rung, peak.k};
}

/* `lens`, with the rung's minimum weight. The first rung keeps every tie, and so lifts it. */
Lens rung_lens(const Rungs *rungs, uint32_t rung, const Source *source, const Lens *lens);

/* The heaviest rung that is no heavier than the lens's minimum weight; else the first. */
uint32_t rung_under(const Rungs *rungs, const Lens *lens);

/* "weight 20+ and k = 3", or "k = 3" for ties without weights. */
LensText cell_in_words(const Rungs *rungs, Cell cell);

/* The rest is for this folder. */

/* A landscape is the same at any minimum weight, so it starts from all ties. */
static inline Sieve at_any_weight(Sieve sieve)
{
    sieve.least_weight = -HUGE_VAL;
    return sieve;
}

/* Finds the rungs without looking for triangles, so the last few may have none. The
 * ties are reordered so that each rung's come first. */
bool rungs_choose(const Source *source, WeightedTies *ties, Rungs *rungs, Job *job);

/* From a workspace that a model has scored, by k from LANDSCAPE_LEAST_K. */
void scores_by_k(const Workspace *space, uint32_t scores[LANDSCAPE_KS]);

/* Adds one rung's scores to a vertex's breadth and peak. Rungs must come in order. */
void climb_rung(uint32_t rung, const uint32_t scores[LANDSCAPE_KS], uint32_t *breadth, Peak *peak);

#endif
