/* Puts a graph's ids in order: as numbers if all are integers, and else byte by byte. */
#ifndef EGOSCOPE_GRAPH_ID_ORDER_H
#define EGOSCOPE_GRAPH_ID_ORDER_H

#include "graph/graph.h"

/* The ids are distinct, and may lie anywhere in their text. Replaces them by a sorted copy, sets
 * ids_are_integers, and notes in `vertex_at` where each one went. */
bool order_ids(Graph *graph, Vertex *vertex_at, Job *job);

#endif
