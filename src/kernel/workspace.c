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
    space->is_folded = false;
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

/* Gives every tie the value of the one between its ends' leaders; or within a class, that of a tie
 * to its leader. */
static bool copy_to_twins(const Workspace *space, const Adjacency *network,
                          const uint32_t *edge_numbers, uint32_t *values)
{
    uint32_t *leader_of = allocate(space->job, 2 * (size_t)space->member_count, sizeof *leader_of);
    if (!leader_of)
        return false;
    uint32_t *toward = leader_of + space->member_count;
    for (Vertex v = 0; v < space->vertex_count; v++)
        leader_of[space->member_of[v]] = space->member_of[space->leaders[v]];
    for (Vertex v = 0; v < space->vertex_count; v++) {
        uint32_t u = space->member_of[v], leader = leader_of[u];
        for (uint32_t entry = network->first[leader]; entry < network->first[leader + 1]; entry++) {
            uint32_t w = network->neighbours[entry];
            if (leader_of[w] == w || leader_of[w] == leader)
                toward[leader_of[w]] = values[edge_numbers[entry]];
        }
        for (uint32_t entry = network->first[u]; entry < network->first[u + 1]; entry++)
            if (network->neighbours[entry] > u)
                values[edge_numbers[entry]] = toward[leader_of[network->neighbours[entry]]];
    }
    free(leader_of);
    return true;
}

uint32_t *workspace_edge_values(const Workspace *space, const Adjacency *network,
                                const uint32_t *edge_numbers)
{
    uint32_t *values = allocate(space->job, network->edge_count, sizeof *values);
    for (uint32_t level = 0, i = 0; values && level < space->level_count; level++)
        for (; i < space->levels[level].end; i++) {
            uint32_t u = space->member_of[space->edges[i].u];
            uint32_t w = space->member_of[space->edges[i].w];
            values[edge_numbers[network->first[u] + neighbour_position(network, u, w)]] =
                space->levels[level].value;
        }
    if (!values || !space->is_folded || copy_to_twins(space, network, edge_numbers, values))
        return values;
    free(values);
    return nullptr;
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
                          : nullptr;
}

bool workspace_level_clique(Workspace *space, uint32_t value)
{
    uint64_t count = space->vertex_count;
    if (count * (count - 1) / 2 != space->edge_count || space->is_folded)
        return false;
    space->levels[0] = (Level){.value = value, .end = space->edge_count};
    space->level_count = space->edge_count > 0;
    return true;
}

bool workspace_sort_levels(Workspace *space, const uint32_t *values)
{
    uint32_t edge_count = space->edge_count;
    Edge *unsorted = workspace_scratch(space, edge_count * sizeof *unsorted);
    if (!unsorted)
        return false;
    memcpy(unsorted, space->edges, edge_count * sizeof *unsorted);
    uint32_t *next = space->by_vertex[0];
    memset(next, 0, ((size_t)space->vertex_count + 1) * sizeof *next);
    for (uint32_t i = 0; i < edge_count; i++)
        next[values[i]]++;
    space->level_count = 0;
    for (uint32_t value = 0, placed = 0; placed < edge_count; value++) {
        uint32_t size = next[value];
        next[value] = placed;
        placed += size;
        if (size)
            space->levels[space->level_count++] = (Level){.value = value, .end = placed};
    }
    for (uint32_t i = 0; i < edge_count; i++)
        space->edges[next[values[i]]++] = unsorted[i];
    return true;
}

uint32_t workspace_score(const Workspace *space, uint32_t k)
{
    for (uint32_t level = 0; level < space->level_count; level++)
        if (space->levels[level].value >= k)
            return space->levels[level].score;
    return 0;
}

void workspace_free(Workspace *space)
{
    free(space->levels);
    free(space->edges);
    free(space->leaders);
    free(space->scratch);
    *space = (Workspace){};
}
