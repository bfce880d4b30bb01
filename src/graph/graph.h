/* The immutable graph. Vertices are numbered in the order of their ids (numerically if every id
 * is an integer, else by bytes), so comparing numbers settles ties in a ranking. */
#ifndef EGOSCOPE_GRAPH_GRAPH_H
#define EGOSCOPE_GRAPH_GRAPH_H

#include "graph/adjacency.h"

/* One NUL-terminated UTF-8 string per vertex, end to end. */
typedef struct {
    uint32_t *first; /* vertex_count + 1 positions in `text` */
    char *text;
} Names;

typedef struct {
    Adjacency adjacency;
    Names ids;
    Names labels; /* zeroed if the graph has none; an empty label stands for the id */
    bool ids_are_integers;
} Graph;

static inline const char *graph_id(const Graph *graph, Vertex v)
{
    return graph->ids.text + graph->ids.first[v];
}

/* What people see: the label, else the id. */
static inline const char *graph_label(const Graph *graph, Vertex v)
{
    const char *label = graph->labels.text ? graph->labels.text + graph->labels.first[v] : "";
    return *label ? label : graph_id(graph, v);
}

/* The vertex with exactly this id, or NO_VERTEX. */
Vertex graph_find_id(const Graph *graph, const char *id);

/* Digits, with or without a sign, of any length. */
bool id_is_integer(const char *id);

/* Orders integer ids by value, and equal values such as 7 and 007 by bytes. */
int compare_integer_ids(const char *a, const char *b);

void graph_free(Graph *graph);

/* Checks arrays that come from a file against what the rest of the code relies on.
 * Lists rise, stay in range, hold no loop, and name every edge from both ends. Also false if the
 * job is cancelled. */
bool adjacency_is_sound(const Adjacency *adjacency, Job *job);

/* Every name starts and ends within the text, whose size is first[vertex_count]. */
bool names_are_sound(const Names *names, uint32_t vertex_count);

#endif
