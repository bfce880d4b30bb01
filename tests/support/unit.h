/* What every unit test includes: cmocka, and ways to make graphs. */
#ifndef EGOSCOPE_SUPPORT_UNIT_H
#define EGOSCOPE_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/memory.h"
#include "snapshot/snapshot.h"
#include "source/builder.h"

/* Fails the test with the job's message. */
#define assert_done(job, call)                                                                     \
    do {                                                                                           \
        if (!(call)) {                                                                             \
            fail_msg("%s: %s", #call, (job)->error.message);                                       \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

/* Each fails the test if it cannot. */
FILE *open_file(const char *path, const char *mode);
FILE *create_scratch_file(char *pattern); /* as for mkstemp */
void write_scratch_file(char *pattern, const char *text);
Buffer contents_of(const char *path);

/* A path in the source tree, valid until the next call. */
const char *source_path(const char *relative);

/* Frees the builder. */
Graph graph_from_builder(Builder *builder, Job *job);

/* Under the source's own lens. */
Snapshot snapshot_of(const Source *source);

/* From blank-separated pairs of ids: "a b  b c". */
Graph graph_from_pairs(const char *pairs);

/* samples/running-example.txt */
Graph running_example(void);

/* A seeded graph with ids 0, 1, ... and at most `max_vertices` of them. The seed also picks the
 * shape: sparse, dense, overlapping cliques, nearly complete or with hubs. */
Graph random_graph(uint64_t seed, uint32_t max_vertices);

#endif
