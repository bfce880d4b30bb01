/* How to read a table with a row for each vertex. The graph's own ids show which column holds them,
 * and whether the first row is a header. */
#ifndef EGOSCOPE_READ_VERTEX_PLAN_H
#define EGOSCOPE_READ_VERTEX_PLAN_H

#include "read/table/profile.h"

typedef enum { LABELS_NONE, LABELS_IF_NAMED, LABELS_NEEDED } LabelRule;

/* The column that holds the vertices' ids, or their labels. */
typedef struct {
    size_t column;
    bool by_label;
} VertexKey;

typedef struct {
    bool is_name_list; /* it has no ids, and each line is a label */
    TableFrame frame;
    Profile profile;
    VertexKey key;
    bool is_key_named;
    size_t label;          /* NO_COLUMN if labels are not wanted */
    bool label_takes_rest; /* of a row split at blanks, as in "7 Old Mill" */

    /* The rest is private. */
    Reader *reader;
    const Graph *graph;
    IdTable keys; /* the vertices' own, then whatever else was looked up */
    Vertex *vertex_of_key;
    uint32_t key_count;
    Buffer scratch;
} VertexPlan;

/* `known_key` is what an earlier reading found, or null. Free the plan even if this fails. */
bool plan_vertex_table(VertexPlan *plan, Reader *reader, const Preview *preview, const Graph *graph,
                       LabelRule labels, const VertexKey *known_key);
void vertex_plan_free(VertexPlan *plan);

/* The vertex that a cell of the key's column names. NO_VERTEX if there is none, and on failure. */
Vertex find_keyed_vertex(VertexPlan *plan, Text key);

#endif
