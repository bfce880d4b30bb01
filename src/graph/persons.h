/* Which vertices stand for one person. Tidying joins spellings of a name, and edits merge or part
 * them. One of a person's vertices names the person, and has all the ties. */
#ifndef EGOSCOPE_GRAPH_PERSONS_H
#define EGOSCOPE_GRAPH_PERSONS_H

#include "graph/adjacency.h"

/* Zeroed, each vertex is a person of its own. Both arrays go by vertex, and hold a vertex plus one,
 * or 0 for none. */
typedef struct {
    Vertex *merged_into;
    Vertex *next_spelling; /* a chain that begins at the vertex that names the person */
} Persons;

static inline Vertex person_of(const Persons *persons, Vertex v)
{
    return persons->merged_into && persons->merged_into[v] ? persons->merged_into[v] - 1 : v;
}

/* NO_VERTEX after the last. */
static inline Vertex spelling_after(const Persons *persons, Vertex v)
{
    return persons->next_spelling ? persons->next_spelling[v] - 1 : NO_VERTEX;
}

void persons_free(Persons *persons);

/* Persons in the making. Start it zeroed but for `vertex_count`. */
typedef struct {
    uint32_t vertex_count;

    /* The rest is private. */
    uint32_t *node_of; /* by vertex: its node plus one, or 0 */
    struct MergerNode *nodes;
    size_t node_count, node_capacity;
} Merger;

/* The vertex that names v's person so far. */
Vertex merger_person(Merger *merger, Vertex v);

/* Makes one person of those of a and b, and lets a name it. */
bool merger_merge(Merger *merger, Vertex a, Vertex b, Job *job);

/* If a and b are one person, b leaves it; or a does, if b names it. */
void merger_part(Merger *merger, Vertex a, Vertex b);

/* Free the persons even if this fails. */
bool merger_finish(Merger *merger, Persons *persons, Job *job);
void merger_free(Merger *merger);

#endif
