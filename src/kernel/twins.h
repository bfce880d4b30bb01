/* Twins are vertices that are tied to each other and to all the same others, as most authors of a
 * large collaboration are. Swapping two of them changes nothing, so they have the same scores, and
 * all the edges between two classes of twins have the same support, trussness and coreness. Work on
 * a graph with many twins can thus be done on its quotient, which has one vertex for each class. */
#ifndef EGOSCOPE_KERNEL_TWINS_H
#define EGOSCOPE_KERNEL_TWINS_H

#include "graph/adjacency.h"
#include "kernel/groups.h"

/* Twins of lower degree save less than it costs to find them. */
enum { LEAST_TWIN_DEGREE = 64 };

/* Zeroed, it has no classes. */
typedef struct {
    Groups classes; /* of all vertices, in the order of their leaders: their smallest members */
    Adjacency quotient;
} Twins;

static inline Vertex class_leader(const Twins *twins, uint32_t number)
{
    return group_members(&twins->classes, number)[0];
}

/* A vertex's share in the hash of a set of vertices, which is the sum of the shares. */
static inline uint64_t vertex_hash(Vertex v)
{
    uint64_t bits = (v + 1ULL) * 0x9e3779b97f4a7c15U;
    return (bits ^ bits >> 32) * 0xbf58476d1ce4e5b9U;
}

/* Finds no classes unless the graph has so many twins that a quotient pays. Free the twins even if
 * this fails. */
bool twins_find(const Adjacency *graph, Twins *twins, Job *job);

/* From each vertex's leader, and edges that include all those among leaders. Free them likewise. */
bool twins_from_leaders(Twins *twins, const Vertex *leaders, uint32_t vertex_count,
                        const Edge *edges, size_t edge_count, Job *job);
void twins_free(Twins *twins);

/* The steps that it takes to list all triangles by comparing the lists of each edge's ends. */
typedef struct {
    double graph, quotient;
} TriangleWork;
bool twins_estimate(const Twins *twins, TriangleWork *work, Job *job);

/* A *bundle* is all the edges between two classes, or within one. Those between classes are
 * numbered as the quotient's edges are, and the one within each class follows.
 * Release each array below with free(). */
static inline size_t bundle_count(const Twins *twins)
{
    return (size_t)twins->quotient.edge_count + twins->classes.count;
}

static inline size_t bundle_within(const Twins *twins, uint32_t number)
{
    return (size_t)twins->quotient.edge_count + number;
}

/* By bundle, the value that each of its edges has in the whole graph. */
uint32_t *bundle_supports(const Twins *twins, Job *job);
uint32_t *bundle_trussness(const Twins *twins, Job *job);
uint32_t *bundle_coreness(const Twins *twins, Job *job);

/* The same values by edge number. */
uint32_t *bundles_spread(const Twins *twins, const uint32_t *by_bundle, const Adjacency *graph,
                         Job *job);

#endif
