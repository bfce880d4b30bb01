/* How firm a score is: the single cuts that would change it. */
#ifndef EGOSCOPE_ANALYSIS_CUTS_H
#define EGOSCOPE_ANALYSIS_CUTS_H

#include "ego/ego.h"

typedef struct {
    Edge ends;        /* vertices of the graph. For a tie of the ego's own, `u` is the ego */
    uint32_t context; /* that it acts on */
    uint32_t score;   /* afterwards */
} Cut;

typedef struct {
    Cut *items; /* the largest changes first; release with free() */
    size_t count, capacity;
    uint32_t tried; /* ties within contexts, and from the ego to their members */
} Cuts;

/* Runs as one phase of the job. Free the items even if this fails. */
bool find_cuts(const Ego *ego, const Groups *contexts, Query query, Cuts *cuts, Job *job);

#endif
