#include "graph/adjacency.h"

#include "base/memory.h"

#include <string.h>

enum { POLL_EVERY = 1 << 16 };

/* Each edge once, listed under its smaller end. */
typedef struct {
    size_t *first;
    Vertex *larger;
} HalfLists;

static bool keep_going(size_t step, Job *job)
{
    return step % POLL_EVERY != POLL_EVERY - 1 || job_advance(job, 0);
}

static bool group_by_smaller_end(HalfLists *half, uint32_t vertex_count, const Edge *edges,
                                 size_t edge_count, Job *job)
{
    half->first = allocate_zeroed(job, (size_t)vertex_count + 2, sizeof *half->first);
    half->larger = allocate(job, edge_count, sizeof *half->larger);
    if (!half->first || !half->larger)
        return false;
    /* Counted two places on and filled one place on, the positions end up in their own. */
    size_t *next = half->first + 1;
    for (size_t i = 0; i < edge_count; i++)
        next[MIN(edges[i].u, edges[i].w) + 1]++;
    for (Vertex v = 0; v < vertex_count; v++)
        next[v + 1] += next[v];
    for (size_t i = 0; i < edge_count && keep_going(i, job); i++)
        half->larger[next[MIN(edges[i].u, edges[i].w)]++] = MAX(edges[i].u, edges[i].w);
    return !job_stopped(job);
}

/* Drops repeats and loops, and counts each vertex's smaller neighbours into `below`. */
static bool simplify(HalfLists *half, uint32_t vertex_count, uint32_t *below, Job *job)
{
    Vertex *seen_by = allocate(job, vertex_count, sizeof *seen_by);
    if (!seen_by)
        return false;
    memset(seen_by, 0xff, vertex_count * sizeof *seen_by);
    size_t kept = 0;
    for (Vertex v = 0; v < vertex_count && keep_going(v, job); v++) {
        size_t begin = half->first[v];
        half->first[v] = kept;
        seen_by[v] = v;
        for (size_t i = begin; i < half->first[v + 1]; i++) {
            Vertex w = half->larger[i];
            bool is_new = seen_by[w] != v;
            seen_by[w] = v;
            half->larger[kept] = w;
            kept += is_new;
            below[w] += is_new;
        }
    }
    half->first[vertex_count] = kept;
    free(seen_by);
    if (kept > MAX_EDGES)
        return job_fail(job, ERROR_INPUT, "the graph has more than %u edges", MAX_EDGES);
    return !job_stopped(job);
}

/* Handing out vertices in rising order sorts every list: first the smaller neighbours from the
 * half lists, then the larger ones from those. */
static bool fill_sorted(Adjacency *adjacency, const HalfLists *half, uint32_t *next, Job *job)
{
    uint32_t count = adjacency->vertex_count;
    adjacency->edge_count = (uint32_t)half->first[count];
    uint32_t *first = adjacency->first = allocate(job, (size_t)count + 1, sizeof *first);
    Vertex *neighbours = adjacency->neighbours =
        allocate(job, 2 * half->first[count], sizeof *neighbours);
    if (!first || !neighbours)
        return false;
    first[0] = 0;
    for (Vertex v = 0; v < count; v++) {
        first[v + 1] = first[v] + next[v] + (uint32_t)(half->first[v + 1] - half->first[v]);
        next[v] = first[v];
    }
    for (Vertex v = 0; v < count && keep_going(v, job); v++)
        for (size_t i = half->first[v]; i < half->first[v + 1]; i++)
            neighbours[next[half->larger[i]]++] = v;
    if (job_stopped(job))
        return false;
    for (Vertex v = 0; v < count && keep_going(v, job); v++)
        for (uint32_t i = first[v], end = next[v]; i < end; i++)
            neighbours[next[neighbours[i]]++] = v;
    return !job_stopped(job);
}

bool adjacency_from_edges(Adjacency *adjacency, uint32_t vertex_count, const Edge *edges,
                          size_t edge_count, Job *job)
{
    *adjacency = (Adjacency){.vertex_count = vertex_count};
    HalfLists half = {0};
    uint32_t *below = allocate_zeroed(job, vertex_count, sizeof *below);
    bool ok = below && group_by_smaller_end(&half, vertex_count, edges, edge_count, job) &&
              simplify(&half, vertex_count, below, job) &&
              fill_sorted(adjacency, &half, below, job);
    free(below);
    free(half.first);
    free(half.larger);
    if (!ok)
        adjacency_free(adjacency);
    return ok;
}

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
        next ? allocate(job, 2 * (size_t)adjacency->edge_count, sizeof *numbers) : NULL;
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
    *adjacency = (Adjacency){0};
}
