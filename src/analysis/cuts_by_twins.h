/* The score after each single cut, in an ego-network with many twins. Only cuts.c needs this. */
#ifndef EGOSCOPE_ANALYSIS_CUTS_BY_TWINS_H
#define EGOSCOPE_ANALYSIS_CUTS_BY_TWINS_H

#include "ego/ego.h"

typedef struct {
    uint32_t *by_member; /* once its tie to the ego is cut */
    uint32_t *by_tie;
} ScoresAfter;

/* Leaves both null if twins would not make it quicker. Free them even if this fails. */
bool cut_by_twins(const Ego *ego, const Groups *contexts, Query query, ScoresAfter *after,
                  Job *job);

#endif
