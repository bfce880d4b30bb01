/* The short way to the graph under a lens that only narrows the source's own: it tests the edges
 * that the source already has. */
#ifndef EGOSCOPE_SOURCE_THINNING_H
#define EGOSCOPE_SOURCE_THINNING_H

#include "source/sieve.h"

/* Whether every edge under the sieve is one of the source's, and those are so few that it pays to
 * test them. */
bool only_thins_out(const Sieve *sieve, Job *job);

/* The source's edges that still have `fewest_records` under the sieve. */
bool thin_out(const Sieve *sieve, uint32_t fewest_records, Adjacency *thinned, Job *job);

#endif
