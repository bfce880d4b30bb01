/* All that a FILE argument holds. It never changes once it is open; a Snapshot looks at it. */
#ifndef EGOSCOPE_SOURCE_SOURCE_H
#define EGOSCOPE_SOURCE_SOURCE_H

#include "base/buffer.h"
#include "graph/graph.h"
#include "index/index.h"

typedef struct {
    Graph graph;
    Buffer name;    /* the source file, without its folder */
    Buffer options; /* the options that it was read with, as flags */
    Buffer notes;   /* lines: what was read and dropped, then anything to beware of */

    /* For a saved index: the index, and the bytes that it and the graph point into. */
    Index index;
    void *image;
    size_t image_size;
    bool image_is_mapped;
} Source;

/* Leaves it zeroed. */
void source_free(Source *source);

#endif
