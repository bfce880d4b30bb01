/* Visits every ego-network of a graph, in parallel. */
#ifndef EGOSCOPE_KERNEL_SWEEP_H
#define EGOSCOPE_KERNEL_SWEEP_H

#include "kernel/workspace.h"

/* Twins, rising, or else one vertex. Their ego-networks differ only in which of them is missing. */
typedef struct {
    const Vertex *vertices;
    uint32_t count;
} Centers;

/* `space` holds the ego-network of the first. A visitor that fails records why in the job. */
typedef void ClassVisitor(void *context, int worker, Centers centers, Workspace *space);

/* Runs as one phase of the job. Vertices without neighbours are left out. */
bool sweep_classes(const Adjacency *graph, const char *phase, ClassVisitor *visit, void *context,
                   Job *job);

#endif
