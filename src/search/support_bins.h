/* Edges in the order of their supports, kept so while supports fall, as Wang and Cheng's peeling
 * needs. The plain Algorithm 1 and the steps that show it both use them. */
#ifndef EGOSCOPE_SEARCH_SUPPORT_BINS_H
#define EGOSCOPE_SEARCH_SUPPORT_BINS_H

#include "base/memory.h"
#include "graph/adjacency.h"

typedef struct {
    uint32_t *support; /* by edge; borrowed */
    uint32_t *sorted;  /* edges by rising support */
    uint32_t *place;   /* by edge: where it stands in `sorted` */
    uint32_t *start;   /* by support: where its edges begin in `sorted` */
} SupportBins;

/* A bin sort. Free the bins even if it fails. */
static inline bool bins_fill(SupportBins *bins, const Adjacency *graph, uint32_t *support, Job *job)
{
    *bins = (SupportBins){support, allocate(job, graph->edge_count, sizeof *bins->sorted),
                          allocate(job, graph->edge_count, sizeof *bins->place),
                          allocate_zeroed(job, graph->vertex_count, sizeof *bins->start)};
    if (!bins->sorted || !bins->place || !bins->start)
        return false;
    for (uint32_t edge = 0; edge < graph->edge_count; edge++)
        bins->start[support[edge]]++;
    for (uint32_t value = 1; value < graph->vertex_count; value++)
        bins->start[value] += bins->start[value - 1];
    for (uint32_t edge = graph->edge_count; edge-- > 0;) {
        bins->place[edge] = --bins->start[support[edge]];
        bins->sorted[bins->place[edge]] = edge;
    }
    return true;
}

/* Takes one from an edge's support, unless that is down to `least`. The edge trades places with the
 * first of its bin, and the bin's start moves past it. */
static inline void bins_lower(const SupportBins *bins, uint32_t edge, uint32_t least)
{
    if (bins->support[edge] <= least)
        return;
    uint32_t start = bins->start[bins->support[edge]--]++;
    uint32_t other = bins->sorted[start];
    bins->place[other] = bins->place[edge];
    bins->sorted[bins->place[other]] = other;
    bins->place[edge] = start;
    bins->sorted[start] = edge;
}

static inline void bins_free(SupportBins *bins)
{
    free(bins->sorted);
    free(bins->place);
    free(bins->start);
}

#endif
