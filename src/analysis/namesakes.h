/* How common a name is in its source. */
#ifndef EGOSCOPE_ANALYSIS_NAMESAKES_H
#define EGOSCOPE_ANALYSIS_NAMESAKES_H

#include "source/sieve.h"

typedef struct {
    Text given,
        family;     /* the first given name and the family name; both empty if it has not both */
    uint32_t names; /* distinct ones among the source's people */
    uint32_t same_given, same_family; /* the others that have each */
} Namesakes;

/* The first call on a source counts all of its names. Spellings that were merged away are no names
 * of their own. */
bool count_namesakes(const Sieve *sieve, Vertex v, Namesakes *namesakes, Job *job);

/* If given and family names met at random, at least a tenth of another person would have this one.
 */
static inline bool name_is_common(const Namesakes *namesakes)
{
    uint64_t pairings = (uint64_t)namesakes->same_given * namesakes->same_family;
    return pairings && 10 * pairings >= namesakes->names;
}

/* By an id, or by a number such as dblp's "Wei Liu 0001". */
bool name_is_told_apart(const Graph *graph, Vertex v);

#endif
