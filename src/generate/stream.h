/* What the generators share. Each takes one vertex at a time and chooses its partners. */
#ifndef EGOSCOPE_GENERATE_STREAM_H
#define EGOSCOPE_GENERATE_STREAM_H

#include "base/memory.h"
#include "base/random.h"
#include "generate/generate.h"

enum { STREAM_BATCH = 4096 };

typedef struct {
    const Recipe *recipe;
    Random random;
    Job *job;
    uint32_t edges_left;
    Vertex *partner_of; /* by vertex: the last one to choose it, or NO_VERTEX */
    EdgeSink *sink;
    void *context;
    size_t batch_size;
    Edge batch[STREAM_BATCH];
} EdgeStream;

/* False if v, the current vertex, has chosen `partner` before. */
static inline bool stream_choose(EdgeStream *stream, Vertex v, Vertex partner)
{
    bool is_new = stream->partner_of[partner] != v;
    stream->partner_of[partner] = v;
    return is_new;
}

/* For going through the vertices again. */
void stream_forget_choices(EdgeStream *stream);

/* Does nothing once no edges are left, which is also how a failure ends the stream. */
void stream_edge(EdgeStream *stream, Vertex u, Vertex w);

void generate_power_law(EdgeStream *stream);
void generate_collaboration(EdgeStream *stream);

#endif
