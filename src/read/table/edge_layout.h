/* Where an edge list keeps what: its header, the two ends and the weight. */
#ifndef EGOSCOPE_READ_TABLE_EDGE_LAYOUT_H
#define EGOSCOPE_READ_TABLE_EDGE_LAYOUT_H

#include "read/table/headers.h"

typedef struct {
    Dialect dialect;
    EndColumns ends;
    size_t weight; /* or NO_COLUMN */
    bool has_header;
    bool has_numeric_ids;
    bool may_start_with_header; /* nothing showed that the first row is an edge */
    Excerpt end_names[2];       /* empty unless a row like this can only be the header again */
} EdgeLayout;

/* Follows the flags, else the preview, and cautions about every guess. */
bool find_edge_layout(Reader *reader, const Preview *preview, EdgeLayout *layout);

/* Whether each row describes one vertex, as in the table that --labels takes. */
bool is_vertex_table(const Preview *preview);

#endif
