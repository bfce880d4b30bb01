#include "kernel/stages.h"

#include "base/disjoint_sets.h"

#include <string.h>

void components_by_size(Workspace *space)
{
    uint32_t count = space->vertex_count;
    uint32_t *parent = space->by_vertex[0];
    uint32_t *size_of = space->by_vertex[1];
    uint32_t *of_size = space->by_vertex[2];
    sets_reset(parent, count);
    uint32_t left = space->member_count;
    for (const Edge *edge = space->edges; edge < space->edges + space->edge_count; edge++)
        left -= sets_join(parent, edge->u, edge->w);

    memset(size_of, 0, count * sizeof *size_of);
    memset(of_size, 0, ((size_t)count + 2) * sizeof *of_size);
    for (Vertex v = 0; v < count; v++) /* parents come first, and already point at their roots */
        size_of[parent[v] = parent[parent[v]]]++;
    for (Vertex v = 0; v < count; v++)
        of_size[size_of[v]]++;
    of_size[1] = space->member_count - count;

    space->level_count = 0;
    for (uint32_t size = 1; left; left -= of_size[size++])
        if (of_size[size])
            space->levels[space->level_count++] = (Level){.value = size, .score = left};
}
