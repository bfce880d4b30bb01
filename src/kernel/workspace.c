#include "kernel/workspace.h"

#include <string.h>

enum { VECTOR_ALIGNMENT = 64 };

/* Everything that is sized by members lives in one block, which begins with `levels`. */
static bool grow_member_arrays(Workspace *space, size_t capacity)
{
    size_t plain_arrays = 2 + COUNT_OF(space->by_vertex);
    free(space->levels);
    space->levels = allocate(space->job, capacity,
                             sizeof(Level) + sizeof(Edge) + plain_arrays * sizeof(uint32_t));
    space->member_capacity = space->levels ? capacity : 0;
    if (!space->levels)
        return false;
    space->links = (Edge *)(space->levels + capacity);
    space->member_of = (uint32_t *)(space->links + capacity);
    space->vertex_level = space->member_of + capacity;
    for (size_t i = 0; i < COUNT_OF(space->by_vertex); i++)
        space->by_vertex[i] = space->vertex_level + (i + 1) * capacity;
    return true;
}

bool workspace_start(Workspace *space, uint32_t member_count)
{
    space->member_count = member_count;
    space->vertex_count = space->edge_count = space->level_count = 0;
    size_t needed = (size_t)member_count + 2;
    return needed <= space->member_capacity ||
           grow_member_arrays(space, MAX(needed, 2 * space->member_capacity));
}

void workspace_drop_untied(Workspace *space)
{
    uint32_t *vertex_of = space->by_vertex[0];
    uint32_t *member_of = space->member_of;
    uint32_t member_count = space->member_count;
    Edge *end = space->edges + space->edge_count;
    memset(vertex_of, 0, member_count * sizeof *vertex_of);
    for (Edge *edge = space->edges; edge < end; edge++)
        vertex_of[edge->u] = vertex_of[edge->w] = 1;
    uint32_t count = 0;
    for (uint32_t member = 0; member < member_count; member++) {
        uint32_t is_tied = vertex_of[member];
        vertex_of[member] = count;
        member_of[count] = member;
        count += is_tied;
    }
    space->vertex_count = count;
    if (count < member_count)
        for (Edge *edge = space->edges; edge < end; edge++)
            *edge = (Edge){vertex_of[edge->u], vertex_of[edge->w]};
}

bool workspace_load(Workspace *space, const Adjacency *network)
{
    free(space->edges);
    space->edges = adjacency_edges(network, space->job);
    space->edge_capacity = space->edges ? network->edge_count : 0;
    if (!space->edges || !workspace_start(space, network->vertex_count))
        return false;
    space->edge_count = network->edge_count;
    workspace_drop_untied(space);
    return true;
}

uint32_t *workspace_edge_values(const Workspace *space, const Adjacency *network,
                                const uint32_t *edge_numbers)
{
    uint32_t *values = allocate(space->job, space->edge_count, sizeof *values);
    for (uint32_t level = 0, i = 0; values && level < space->level_count; level++)
        for (; i < space->levels[level].end; i++) {
            uint32_t u = space->member_of[space->edges[i].u];
            uint32_t w = space->member_of[space->edges[i].w];
            values[edge_numbers[network->first[u] + neighbour_position(network, u, w)]] =
                space->levels[level].value;
        }
    return values;
}

void *workspace_scratch(Workspace *space, size_t size)
{
    size += VECTOR_ALIGNMENT;
    if (size > space->scratch_capacity) {
        size = MAX(size, space->scratch_capacity * 2);
        free(space->scratch);
        space->scratch = allocate(space->job, size, 1);
        space->scratch_capacity = space->scratch ? size : 0;
    }
    return space->scratch ? (char *)space->scratch + -(uintptr_t)space->scratch % VECTOR_ALIGNMENT
                          : NULL;
}

bool workspace_level_clique(Workspace *space, uint32_t value)
{
    uint64_t count = space->vertex_count;
    if (count * (count - 1) / 2 != space->edge_count)
        return false;
    space->levels[0] = (Level){.value = value, .end = space->edge_count};
    space->level_count = space->edge_count > 0;
    return true;
}

void workspace_free(Workspace *space)
{
    free(space->levels);
    free(space->edges);
    free(space->scratch);
    *space = (Workspace){0};
}
