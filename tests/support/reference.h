/* The definitions, spelled out on an adjacency matrix. Slow, and shares no algorithm with src. */
#ifndef EGOSCOPE_SUPPORT_REFERENCE_H
#define EGOSCOPE_SUPPORT_REFERENCE_H

#include "ego/model.h"
#include "graph/adjacency.h"
#include "kernel/groups.h"

/* A vertex_count x vertex_count matrix of edge trussness, 0 where there is no edge. */
uint32_t *reference_trussness(const Adjacency *graph);

/* Returns the score. If `first_member` is not null it gets, for each neighbour of v in order, the
 * smallest member of its context, or NO_GROUP. */
uint32_t reference_contexts(const Adjacency *graph, Vertex v, Model model, uint32_t k,
                            uint32_t *first_member);

/* Fails the test unless these are v's contexts, in the right order. */
void assert_contexts(const Adjacency *graph, Vertex v, Model model, uint32_t k,
                     const Groups *contexts);

#endif
