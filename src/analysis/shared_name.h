/* Whether one name may stand for several people. docs/meaning.md has the rule and its errors. */
#ifndef EGOSCOPE_ANALYSIS_SHARED_NAME_H
#define EGOSCOPE_ANALYSIS_SHARED_NAME_H

#include "source/sieve.h"

/* Strands are chains of a vertex's group records, linked where they share another person. */
typedef struct {
    uint32_t records; /* that hold someone else; 0 for pair records */
    uint32_t count;
    uint32_t largest; /* in records */
} Strands;

bool find_strands(const Sieve *sieve, Vertex v, Strands *strands, Job *job);

/* The share of the records in the largest strand; NAN without any. */
static inline double continuity_of(Strands strands)
{
    return strands.records ? (double)strands.largest / strands.records : (double)NAN;
}

/* How common a name is in its source. */
typedef struct {
    Text given, family; /* the first given name and the family name; both empty if it lacks one */
    uint32_t names;     /* distinct ones among the source's people */
    uint32_t same_given, same_family; /* the others that have each */
} Namesakes;

/* The first call on a source counts all of its names. Spellings that were merged away are no names
 * of their own. */
bool count_namesakes(const Sieve *sieve, Vertex v, Namesakes *namesakes, Job *job);

/* By an id, or by a number such as dblp's "Wei Liu 0001". */
bool name_is_told_apart(const Graph *graph, Vertex v);

typedef struct {
    bool is_shared;
    Namesakes namesakes; /* counted only if all else speaks for it */
} NameVerdict;

/* A name is shared if its continuity is below a half, it is common, and nothing tells it apart. */
bool judge_name(const Sieve *sieve, Vertex v, Strands strands, NameVerdict *verdict, Job *job);

#endif
