/* Turns a builder's handles into vertices, numbered in the order of their ids. */
#ifndef EGOSCOPE_GRAPH_NUMBERING_H
#define EGOSCOPE_GRAPH_NUMBERING_H

#include "graph/id_table.h"

/* Stands for an id until the graph is finished. A number below DIRECT_HANDLES is its own handle,
 * so the id "42" is the handle 42 and a reader of numbers needs no lookup. */
typedef uint32_t Handle;
constexpr uint32_t DIRECT_HANDLES = 1U << 26;

/* 32 consecutive handles. A handle's place among those in use comes from counting bits, so sparse
 * numbers need no table of their own size. */
typedef struct {
    uint32_t used;
    uint32_t used_before;
} HandleBlock;

typedef struct {
    HandleBlock *blocks; /* the direct handles below direct_limit, then the table's */
    size_t block_count;
    uint32_t direct_limit;
    bool has_gaps;     /* some handles are not in use */
    Vertex *vertex_at; /* by place; null if places are already in order */
} Numbering;

/* One more than the largest direct handle among these; 0 if there is none. */
uint32_t direct_limit(const Handle *handles, size_t count);

/* Every direct handle to come is below `limit`. */
bool numbering_start(Numbering *numbering, uint32_t limit, const IdTable *table, Job *job);

/* Marks handles as in use. */
bool numbering_use(const Numbering *numbering, const Handle *handles, size_t count, Job *job);

/* Orders the handles in use, and fills in the graph's ids and vertex count. Empties the table. */
bool numbering_finish(Numbering *numbering, IdTable *table, Graph *graph, Job *job);

/* NO_VERTEX for a handle that is not in use. */
Vertex numbering_vertex(const Numbering *numbering, Handle handle);

/* Replaces handles in use by vertices. */
bool numbering_apply(const Numbering *numbering, Handle *handles, size_t count, Job *job);

void numbering_free(Numbering *numbering);

#endif
