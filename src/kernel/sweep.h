/* Visits every ego-network of a graph, in parallel.
 *
 * Each edge is listed once, under its end of lower degree. An ego-network is extracted by marking
 * its members and scanning their short lists, so a triangle is met three times in all, as in the
 * paper's Algorithm 7, while only one ego-network per thread is in memory. */
#ifndef EGOSCOPE_KERNEL_SWEEP_H
#define EGOSCOPE_KERNEL_SWEEP_H

#include "kernel/workspace.h"

/* `space` holds the ego-network of `center`. A visitor that fails records why in the job. */
typedef void EgoVisitor(void *context, int worker, Vertex center, Workspace *space);

/* Runs as one phase of the job. Vertices without neighbours are visited too. */
bool sweep_egos(const Adjacency *graph, const char *phase, EgoVisitor *visit, void *context,
                Job *job);

#endif
