/* Counts by value, gathered into bins that widen as the values grow. */
#ifndef EGOSCOPE_STATISTICS_HISTOGRAM_H
#define EGOSCOPE_STATISTICS_HISTOGRAM_H

#include "index/index.h"

enum { MAX_BINS = 128 };

typedef struct {
    uint32_t low, high;
    uint64_t count;
} Bin;

typedef struct {
    Bin bins[MAX_BINS];
    uint32_t count;
    uint64_t tallest;
} Histogram;

/* Values up to `singles` (at most 48) get a bin each, and the bins after that double in width. With
 * BY_QUARTERS, each is a quarter of its lowest value wide. `counts` is by value, or null. */
enum { BY_QUARTERS = 0 };
Histogram histogram_of(const uint32_t *counts, uint32_t least, uint32_t most, uint32_t singles);

/* How many of `vertices` have each score from 0 to *best. Release with free(). */
uint32_t *count_by_score(const Index *index, Model model, uint32_t k, uint32_t vertices,
                         uint32_t *best, Job *job);

#endif
