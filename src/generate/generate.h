/* Seeded synthetic graphs. Edges are handed over as they are made and never kept. */
#ifndef EGOSCOPE_GENERATE_GENERATE_H
#define EGOSCOPE_GENERATE_GENERATE_H

#include "graph/adjacency.h"

typedef enum {
    GENERATOR_POWER_LAW,     /* heavy-tailed degrees and few triangles, as in the paper's Exp-6 */
    GENERATOR_COLLABORATION, /* overlapping teams, rich in triangles */
} Generator;

/* By Generator; ends with null. */
extern const char *const GENERATOR_NAMES[];

enum { SMALLEST_TEAM = 3 };

/* Multiplying vertices and edges by one factor keeps the local shape. */
typedef struct {
    Generator generator;
    uint32_t vertices; /* numbered from 0; one that gets no edge never appears */
    uint32_t edges;    /* exactly so many, without repeats or loops */
    uint64_t random_seed;
    double exponent;       /* of the degree distribution; above 2 */
    uint32_t largest_team; /* collaboration: larger teams give more triangles for each edge */
} Recipe;

static inline uint64_t pairs_among(uint32_t count)
{
    return (uint64_t)count * (count - 1) / 2;
}

/* Fails with ERROR_USAGE if the edges cannot fit. */
bool recipe_check(const Recipe *recipe, Job *job);

/* Takes the next few thousand edges, each with u < w, and returns whether it wants more. */
typedef bool EdgeSink(void *context, const Edge *edges, size_t count);

/* Uses one thread. A sink that declines more ends it early, which is no failure by itself. */
bool generate_graph(const Recipe *recipe, EdgeSink *sink, void *context, Job *job);

#endif
