/* Sentences about an ego's members, by their names. */
#ifndef EGOSCOPE_EXPLAIN_STEPS_PROSE_H
#define EGOSCOPE_EXPLAIN_STEPS_PROSE_H

#include "base/buffer.h"
#include "ego/ego.h"
#include "graph/graph.h"

enum { MAX_NAMES_SAID = 3 };

typedef struct {
    const Graph *graph;
    const Ego *ego;
    Buffer *text;
    Job *job;
} Prose;

static inline const char *prose_name(const Prose *prose, uint32_t member)
{
    return graph_label(prose->graph, prose->ego->vertices[member]);
}

#define say(prose, ...) buffer_printf((prose)->text, (prose)->job, __VA_ARGS__)

/* "a", "a and b", "a, b and c" or "a, b and 7 more". It reads MAX_NAMES_SAID members at most. */
bool say_names(const Prose *prose, const uint32_t *members, uint32_t count);

/* "no triangle", "1 triangle (with a)", "2 triangles (with a and b)". */
bool say_triangles(const Prose *prose, const uint32_t *corners, uint32_t count);

#endif
