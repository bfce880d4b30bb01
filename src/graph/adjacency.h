/* A simple undirected graph without names, as sorted neighbour lists. */
#ifndef EGOSCOPE_GRAPH_ADJACENCY_H
#define EGOSCOPE_GRAPH_ADJACENCY_H

#include "base/job.h"

#include <stddef.h>

typedef uint32_t Vertex;

#define NO_VERTEX UINT32_MAX
constexpr uint32_t MAX_VERTICES = 1'000'000'000;
constexpr uint32_t MAX_EDGES = 2'000'000'000;

typedef struct {
    Vertex u, w;
} Edge;

typedef struct {
    uint32_t vertex_count;
    uint32_t edge_count;
    uint32_t *first;    /* vertex_count + 1 positions in `neighbours` */
    Vertex *neighbours; /* 2 * edge_count; each list rises */
    /* Null unless lists have been edited. They then lie anywhere in `neighbours`, and this has the
     * end of each. Work on the whole graph needs adjacency_flatten first. */
    uint32_t *end;
} Adjacency;

static inline uint32_t degree_of(const Adjacency *adjacency, Vertex v)
{
    return (adjacency->end ? adjacency->end : adjacency->first + 1)[v] - adjacency->first[v];
}

static inline const Vertex *neighbours_of(const Adjacency *adjacency, Vertex v)
{
    return adjacency->neighbours + adjacency->first[v];
}

/* The first position in a rising list that holds `v` or more. */
static inline uint32_t lower_bound(const Vertex *list, uint32_t count, Vertex v)
{
    uint32_t low = 0;
    for (; count > 1; count -= count / 2)
        low += list[low + count / 2 - 1] < v ? count / 2 : 0;
    return low + (count && list[low] < v);
}

/* The same, in time logarithmic in the answer: for stepping through a longer list. */
static inline uint32_t gallop(const Vertex *list, uint32_t count, Vertex v)
{
    uint32_t low = 0;
    uint32_t step = 1;
    for (; step <= count - low && list[low + step - 1] < v; step *= 2)
        low += step;
    return low + lower_bound(list + low, step <= count - low ? step - 1 : count - low, v);
}

/* Where v stands in a rising list, or NO_VERTEX. */
static inline uint32_t place_in_list(const Vertex *list, uint32_t count, Vertex v)
{
    uint32_t place = lower_bound(list, count, v);
    return place < count && list[place] == v ? place : NO_VERTEX;
}

/* A strict order of all vertices: by degree, then by number. */
static inline bool has_lower_degree(const Adjacency *adjacency, Vertex u, Vertex w)
{
    return ((uint64_t)degree_of(adjacency, u) << 32 | u) <
           ((uint64_t)degree_of(adjacency, w) << 32 | w);
}

/* Where w stands among v's neighbours, or NO_VERTEX. */
static inline uint32_t neighbour_position(const Adjacency *adjacency, Vertex v, Vertex w)
{
    return place_in_list(neighbours_of(adjacency, v), degree_of(adjacency, v), w);
}

/* Edges may come in any order and direction; repeats merge and loops drop. Linear time. */
bool adjacency_from_edges(Adjacency *adjacency, uint32_t vertex_count, const Edge *edges,
                          size_t edge_count, Job *job);

/* Every edge once, with u < w, sorted. An edge's position in this list is its number. */
Edge *adjacency_edges(const Adjacency *adjacency, Job *job);

/* The edge number for each entry of `neighbours`. */
uint32_t *adjacency_edge_numbers(const Adjacency *adjacency, Job *job);

/* A copy whose lists lie end to end. */
bool adjacency_flatten(const Adjacency *adjacency, Adjacency *flat, Job *job);

void adjacency_free(Adjacency *adjacency);

/* Each edge once, under its end of lower degree. Every list is then short, even a hub's, so
 * triangles are cheap to find (Chiba and Nishizeki).
 * Release with adjacency_free, even after a failure. */
bool point_upward(const Adjacency *graph, Adjacency *upward, Job *job);

#endif
