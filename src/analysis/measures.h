/* Other measures of an ego, which show how much of a score is only degree. */
#ifndef EGOSCOPE_ANALYSIS_MEASURES_H
#define EGOSCOPE_ANALYSIS_MEASURES_H

#include "snapshot/snapshot.h"

/* Burt's measures, unweighted, from the ego's network. Both are NAN without neighbours. */

/* The neighbours, less the mean number of ties that each has to the others. */
double effective_size(const Adjacency *network);

/* How much of the ego's attention comes back to each neighbour, directly or through a third,
 * squared and summed. It needs the neighbours' degrees in the whole graph. */
double constraint_of(const Adjacency *graph, Vertex center, const Adjacency *network);

/* How many different values of an attribute lead the ego's contexts. A context is led by the value
 * that most of its members have; among equals, by the first in the order of text. `attribute` is as
 * in a Query. NAN without one, and on failure. */
double reach_of(const Attributes *attributes, uint32_t attribute, const Ego *ego,
                const Groups *contexts, Job *job);

/* Scores summed by degree. Zeroed, it is empty. */
typedef struct {
    struct {
        uint64_t vertices, scores;
    } *below; /* for each degree up to the largest plus one: the sums over all lower degrees */
    uint32_t largest;
    uint32_t least; /* it answers for this degree and above */
} TypicalScores;

/* The index must have the model's scores. It costs a pass over the degrees, and more the lower
 * `least` is. */
bool typical_scores_build(TypicalScores *typical, const Snapshot *snapshot, Query query,
                          uint32_t least, Job *job);

/* The mean score of all vertices whose degree is from 0.8 to 1.25 times this one. */
double typical_score(const TypicalScores *typical, uint32_t degree);
void typical_scores_free(TypicalScores *typical);

#endif
