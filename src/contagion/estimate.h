/* Monte Carlo results with their 95% confidence intervals. */
#ifndef EGOSCOPE_CONTAGION_ESTIMATE_H
#define EGOSCOPE_CONTAGION_ESTIMATE_H

#include <stdint.h>

typedef struct {
    double mean;
    double low, high;
} Estimate;

/* Sums of one count over many runs. Being integers, they are the same in any order of adding. */
typedef struct {
    uint64_t sum;
    uint64_t squares, square_carries; /* the low and high halves of one sum */
} Moments;

void moments_add(Moments *moments, uint32_t count);
void moments_merge(Moments *moments, const Moments *other);

/* The mean of a count from 0 to `most`, by the normal approximation. One run says nothing of the
 * spread, so its interval is the whole range. */
Estimate estimate_mean(const Moments *moments, uint32_t runs, uint32_t most);

/* A chance, with Wilson's score interval, which also holds near 0 and 1. */
Estimate estimate_chance(uint32_t hits, uint32_t runs);

/* offset + factor * estimate, for a factor of 0 or more. */
static inline Estimate estimate_scaled(Estimate estimate, double factor, double offset)
{
    return (Estimate){offset + factor * estimate.mean, offset + factor * estimate.low,
                      offset + factor * estimate.high};
}

#endif
