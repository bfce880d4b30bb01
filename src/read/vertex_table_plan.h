/* How to read a table of vertices. The graph's own ids show which column holds them, and whether
 * the first row is a header. */
#ifndef EGOSCOPE_READ_VERTEX_TABLE_PLAN_H
#define EGOSCOPE_READ_VERTEX_TABLE_PLAN_H

#include "read/table/frame.h"

/* Finds vertices by their ids, or by their labels. */
typedef struct {
    const Graph *graph;
    Reader *reader;
    IdTable keys; /* the vertices' own, then whatever else was looked up */
    Vertex *vertex_of_key;
    uint32_t key_count;
    Buffer scratch;
} VertexFinder;

bool finder_list_keys(VertexFinder *finder, bool by_label);
void finder_forget_keys(VertexFinder *finder);

/* Trims and composes the text, which then lasts until the next call. */
bool finder_clean(VertexFinder *finder, Text *text);

/* NO_VERTEX if there is none, and on failure. */
Vertex find_vertex(VertexFinder *finder, Text key);

typedef enum { LABELS_NONE, LABELS_IF_NAMED, LABELS_NEEDED } LabelRule;

/* A column that holds the vertices' ids, or their labels. */
typedef struct {
    size_t column;
    bool by_label;
} VertexKey;

typedef struct {
    const Row *header;  /* or NULL; it points into the preview */
    size_t body, shift; /* the shift is 1 if rows begin with a name that has no heading */
    VertexKey key;
    bool is_key_named;
    size_t label;          /* NO_COLUMN if labels are not wanted */
    bool label_takes_rest; /* of a row split at blanks, as in "7 Old Mill" */
    bool is_name_list;     /* it has no ids, and a line for each vertex in turn */
} VertexPlan;

/* `key` may fix that beforehand. Leaves the finder with the plan's keys. */
bool choose_vertex_plan(VertexFinder *finder, const Preview *preview, LabelRule labels,
                        const VertexKey *key, VertexPlan *plan);

#endif
