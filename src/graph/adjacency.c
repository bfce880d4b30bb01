#include "graph/adjacency.h"

#include "base/memory.h"

#include <string.h>

Edge *adjacency_edges(const Adjacency *adjacency, Job *job)
{
    Edge *edges = allocate(job, adjacency->edge_count, sizeof *edges);
    Edge *next = edges;
    for (Vertex u = 0; edges && u < adjacency->vertex_count; u++)
        for (uint32_t i = adjacency->first[u]; i < adjacency->first[u + 1]; i++)
            if (u < adjacency->neighbours[i])
                *next++ = (Edge){u, adjacency->neighbours[i]};
    return edges;
}

uint32_t *adjacency_edge_numbers(const Adjacency *adjacency, Job *job)
{
    uint32_t *next = allocate(job, adjacency->vertex_count, sizeof *next);
    uint32_t *numbers =
        next ? allocate(job, 2 * (size_t)adjacency->edge_count, sizeof *numbers) : nullptr;
    if (numbers) {
        memcpy(next, adjacency->first, adjacency->vertex_count * sizeof *next);
        uint32_t number = 0;
        for (Vertex u = 0; u < adjacency->vertex_count; u++)
            for (uint32_t i = next[u]; i < adjacency->first[u + 1]; i++)
                numbers[i] = numbers[next[adjacency->neighbours[i]]++] = number++;
    }
    free(next);
    return numbers;
}

bool adjacency_flatten(const Adjacency *adjacency, Adjacency *flat, Job *job)
{
    *flat = (Adjacency){.vertex_count = adjacency->vertex_count,
                        .edge_count = adjacency->edge_count,
                        .first = allocate(job, adjacency->vertex_count + 1UL, sizeof(uint32_t)),
                        .neighbours = allocate(job, adjacency->edge_count, sizeof(Edge))};
    if (!flat->first || !flat->neighbours) {
        adjacency_free(flat);
        return false;
    }
    flat->first[0] = 0;
    for (Vertex v = 0; v < flat->vertex_count; v++) {
        uint32_t degree = degree_of(adjacency, v);
        memcpy(flat->neighbours + flat->first[v], neighbours_of(adjacency, v), degree * sizeof v);
        flat->first[v + 1] = flat->first[v] + degree;
    }
    return true;
}

void adjacency_free(Adjacency *adjacency)
{
    free(adjacency->end);
    free(adjacency->first);
    free(adjacency->neighbours);
    *adjacency = (Adjacency){};
}
