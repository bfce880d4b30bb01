/* Whether one name may stand for several people. docs/meaning.md has the rule and its error rates.
 */
#ifndef EGOSCOPE_ANALYSIS_SHARED_NAME_H
#define EGOSCOPE_ANALYSIS_SHARED_NAME_H

#include "analysis/namesakes.h"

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

typedef struct {
    bool is_shared;
    Namesakes namesakes; /* counted only if all else speaks for it */
} NameVerdict;

/* A name is shared if its continuity is below a half, it is common, and nothing tells it apart. */
bool judge_name(const Sieve *sieve, Vertex v, Strands strands, NameVerdict *verdict, Job *job);

/* Appends the evidence, as a sentence. It holds users' text. */
bool describe_shared_name(const Records *records, Strands strands, const Namesakes *namesakes,
                          Buffer *text, Job *job);

#endif
