/* The immutable graph. Vertices are numbered in the order of their ids (numerically if every id
 * is an integer, else by bytes), so comparing numbers settles ties in a ranking. */
#ifndef EGOSCOPE_GRAPH_GRAPH_H
#define EGOSCOPE_GRAPH_GRAPH_H

#include "base/bits.h"
#include "graph/persons.h"

/* NUL-terminated UTF-8 strings, end to end. */
typedef struct {
    uint32_t *first; /* positions in `text`: one for each string, and the end */
    char *text;
} Names;

typedef struct {
    Adjacency adjacency;
    Names ids;
    Names labels; /* zeroed if the graph has none; an empty label stands for the id */
    bool ids_are_integers;
    /* Vertices keep their numbers under every lens, so those that one leaves out are marked. */
    uint64_t *absent; /* a bit for each; null if there are none */
    uint32_t absent_count;
    Persons persons; /* borrowed, so that a name that was merged away finds its person */
} Graph;

static inline bool graph_has(const Graph *graph, Vertex v)
{
    return !graph->absent || !bitmap_has(graph->absent, v);
}

/* The vertices that are not absent. */
static inline uint32_t graph_size(const Graph *graph)
{
    return graph->adjacency.vertex_count - graph->absent_count;
}

static inline const char *name_at(const Names *names, uint32_t number)
{
    return names->text + names->first[number];
}

/* Lays `count` strings end to end. Null stands for the empty string. */
bool names_from(const char *const *strings, uint32_t count, Names *names, Job *job);
void names_free(Names *names);

/* A copy without the absent vertices, numbered anew. Free it even if this fails. */
bool graph_compact(const Graph *graph, Graph *compact, Job *job);

static inline const char *graph_id(const Graph *graph, Vertex v)
{
    return name_at(&graph->ids, v);
}

/* What people see: the label, else the id. */
static inline const char *graph_label(const Graph *graph, Vertex v)
{
    const char *label = graph->labels.text ? name_at(&graph->labels, v) : "";
    return *label ? label : graph_id(graph, v);
}

/* The vertex with exactly this id, or NO_VERTEX. */
Vertex graph_find_id(const Graph *graph, const char *id);

/* Digits, with or without a sign, of any length. */
bool id_is_integer(const char *id);

/* Orders integer ids by value, and equal values such as 7 and 007 by bytes. */
int compare_integer_ids(const char *a, const char *b);

void graph_free(Graph *graph);

/* The rest checks arrays that come from a file against what all other code relies on. */

/* The count + 1 positions begin at 0 and rise by at least `least_step`. Gives the largest step. */
bool positions_are_sound(const uint32_t *positions, uint32_t count, uint32_t least_step,
                         uint32_t *largest_step);

/* Lists rise, stay in range, hold no loop, and name every edge from both ends. Also false if the
 * job is cancelled. */
bool adjacency_is_sound(const Adjacency *adjacency, Job *job);

/* Every name starts and ends within the text, whose size is first[vertex_count]. */
bool names_are_sound(const Names *names, uint32_t vertex_count);

#endif
