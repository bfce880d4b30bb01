/* A large ego as a map: a disc for each context, with its area by the context's size, near those
 * that it has most bridges to. Neighbours in no context take no room. */
#ifndef EGOSCOPE_LAYOUT_MAP_H
#define EGOSCOPE_LAYOUT_MAP_H

#include "layout/bundles.h"

typedef struct {
    Point at;
    double radius;
} Disc;

typedef struct {
    Disc *discs; /* by context; no two touch */
    uint32_t count;
    Bundle *links; /* those of most bridges first */
    uint32_t link_count;
    Box box; /* around all discs */
} ContextMap;

/* Gives the map `count` discs. Set the size of each, and then arrange them. Free the map even after
 * a failure. */
bool map_begin(ContextMap *map, uint32_t count, Job *job);
void map_free(ContextMap *map);

static inline void map_set_size(ContextMap *map, uint32_t context, uint32_t members)
{
    map->discs[context].radius = sqrt(members);
}

/* The same on every run. It packs best if the largest come first. */
bool map_arrange(ContextMap *map, const Bundles *bundles, Job *job);

/* Makes a wide map tall, and a tall one wide. */
void map_swap_axes(ContextMap *map);

/* A context's disc when the map is as large as fits in `frame`, and in the middle of it. */
Disc map_disc_in(const ContextMap *map, uint32_t context, Box frame);

/* The width of a disc, `offset` above or below its middle. */
static inline double disc_chord(Disc disc, double offset)
{
    return 2 * sqrt(fmax(disc.radius * disc.radius - offset * offset, 0));
}

#endif
