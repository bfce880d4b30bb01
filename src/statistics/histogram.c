#include "statistics/histogram.h"

Histogram histogram_of(const uint32_t *counts, uint32_t least, uint32_t most, uint32_t singles)
{
    Histogram histogram = {};
    for (uint32_t low = least; low <= most; low = histogram.bins[histogram.count++].high + 1) {
        uint32_t width = singles == BY_QUARTERS ? MAX(low / 4, 1) : low <= singles ? 1 : low - 1;
        Bin *bin = &histogram.bins[histogram.count];
        *bin = (Bin){low, MIN(low + width - 1, most), 0};
        for (uint32_t value = low; counts && value <= bin->high; value++)
            bin->count += counts[value];
        histogram.tallest = MAX(histogram.tallest, bin->count);
    }
    return histogram;
}

uint32_t *count_by_score(const Index *index, Model model, uint32_t k, uint32_t vertices,
                         uint32_t *best, Job *job)
{
    uint32_t count = 0;
    ScoreCount *scores = index_score_counts(index, model, k, &count, job);
    *best = scores && count ? scores[0].score : 0;
    uint32_t *counts = scores ? allocate_zeroed(job, *best + 1UL, sizeof *counts) : nullptr;
    if (counts) {
        counts[0] = vertices;
        for (uint32_t i = 0; i < count; i++) {
            counts[scores[i].score] = scores[i].vertices;
            counts[0] -= scores[i].vertices;
        }
    }
    free(scores);
    return counts;
}
