/* The independent cascade (Kempe, Kleinberg and Tardos): a vertex that has just become active
 * gets one try at each neighbour, and every try succeeds with the same probability. */
#ifndef EGOSCOPE_CONTAGION_CASCADE_H
#define EGOSCOPE_CONTAGION_CASCADE_H

#include "base/random.h"
#include "graph/adjacency.h"

/* One thread's workspace, reused from run to run. A run costs its active vertices and successful
 * tries, whatever the size of the graph. */
typedef struct {
    const Adjacency *graph;
    Vertex *active; /* in the order of activation */
    uint32_t active_count;
    bool *is_active;
    uint32_t limit; /* a run ends once this many are active; lower it after cascade_start */
    Random random;

    /* The rest is private. */
    uint32_t tried_count; /* the first so many active vertices have had their tries */
    double gap_scale;     /* 1 / log(1 - probability) */
} Cascade;

/* Free the cascade even if this fails. */
bool cascade_init(Cascade *cascade, const Adjacency *graph, double probability, Job *job);
void cascade_free(Cascade *cascade);

/* Begins a run, with nothing active. */
void cascade_start(Cascade *cascade, Random random);

static inline void cascade_activate(Cascade *cascade, Vertex v)
{
    if (!cascade->is_active[v]) {
        cascade->is_active[v] = true;
        cascade->active[cascade->active_count++] = v;
    }
}

/* Gives the newly active vertices their tries. False if that activated no one. */
bool cascade_round(Cascade *cascade);

/* How many tries fail before one succeeds. */
uint64_t cascade_failures(Cascade *cascade);

#endif
