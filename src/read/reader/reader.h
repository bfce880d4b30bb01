/* What a format's reader works with: text to read, and ways to hand over what it finds there and
 * to say what it passed over. Names are cleaned and limits checked here, once for all formats. */
#ifndef EGOSCOPE_READ_READER_READER_H
#define EGOSCOPE_READ_READER_READER_H

#include "read/text/window.h"

/* Rows of one troublesome kind. */
typedef struct {
    uint64_t count;
    uint64_t first_line;
} Tally;

enum { BATCH_EDGES = 256 };

/* Edges whose ends wait to be looked up together. */
typedef struct {
    Buffer names;
    size_t name_ends[2 * BATCH_EDGES];
    double weights[BATCH_EDGES];
    size_t count;
} NamedBatch;

/* Entries of a matrix or of neighbour lists. If each has its mirror image, the two are one edge
 * and their weights must not add up, so with a weight filter they wait until that is known. */
typedef struct {
    uint64_t count; /* off the diagonal */
    uint64_t asymmetry;
    Edge *edges;
    double *weights;
    size_t held, edge_capacity, weight_capacity;
} Arcs;

/* The first row of an edge list, if nothing showed whether it is a header. */
typedef struct {
    uint64_t line;
    Buffer ends[2];
} FirstRow;

typedef struct {
    Job *job;
    const ReadOptions *options;
    const char *name; /* for notes, which are saved and so must not tell the folder */
    Window window;
    Builder *builder;

    /* For the notes. */
    Buffer cautions;
    const char *variety; /* of the format, such as "tab-separated" */
    uint64_t mirrored;   /* records that only gave an edge from its other end */
    uint64_t listed;     /* vertices that the file lists one by one */
    uint64_t labels;     /* given so far */
    bool has_weights;
    FirstRow first_row;
    Tally missing_ends, missing_weights, doubtful_weights;

    /* The rest is private. */
    Buffer scratch;
    NamedBatch batch;
    Arcs arcs;
} Reader;

/* Releases everything but the builder. */
void reader_free(Reader *reader);

/* Hands over what is still waiting, and adds the cautions that all formats share. */
bool reader_finish(Reader *reader);

#define reader_fail(reader, ...) window_fail(&(reader)->window, __VA_ARGS__)

/* Adds a line to the cautions. `line` may be 0. */
bool reader_caution(Reader *reader, uint64_t line, const char *format, ...) PRINTF_LIKE(3, 4);

static inline void reader_count(const Reader *reader, Tally *tally)
{
    if (!tally->count++)
        tally->first_line = reader->window.line;
}

/* If there are any: "Line 7 and 2 more: WHAT". */
bool reader_report(Reader *reader, Tally tally, const char *what);

/* An empty name is an error. */
bool reader_handle(Reader *reader, Text name, Handle *handle);

/* The handle of a number after a prefix, which keeps the two sides of a two-mode network apart. */
bool reader_numbered(Reader *reader, const char *prefix, uint64_t number, Handle *handle);

/* Declares a vertex that the file lists. */
bool reader_list_vertex(Reader *reader, Text name, Handle *handle);

/* Refuses nesting that is past the limit. */
bool reader_check_depth(Reader *reader, size_t depth);

/* Refuses a header's count of vertices that is past the limit. */
bool reader_check_count(Reader *reader, uint64_t count);

/* Declares the vertices 1 to `count`, once `records` of the file have been seen to back it. */
bool reader_declare_range(Reader *reader, const char *prefix, uint64_t count, uint64_t records);

/* An empty label is none. */
bool reader_label(Reader *reader, Handle vertex, Text label);

/* Without a weight filter nothing is parsed, and a missing weight is 1. */
bool reader_weight(Reader *reader, Text text, double *weight);

/* An edge by the names of its ends. One that lacks an end is counted instead. */
bool reader_tie(Reader *reader, Text u, Text w, double weight);

/* An entry of a matrix or neighbour list. reader_end_arcs tells whether all were mirrored. */
bool reader_arc(Reader *reader, Handle from, Handle to, double weight);
bool reader_end_arcs(Reader *reader, bool *is_symmetric);

/* Sums to 0 over entries that mirror each other, and otherwise only by a chance of 2^-64. */
uint64_t arc_asymmetry(uint32_t from, uint32_t to, double weight);

#endif
