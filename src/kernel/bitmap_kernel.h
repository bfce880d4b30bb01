/* The inner loops of truss_bitmaps.c, in one version for each CPU level. Every version gives the
 * same results in the same order, so a saved index has the same bytes on any machine. */
#ifndef EGOSCOPE_KERNEL_BITMAP_KERNEL_H
#define EGOSCOPE_KERNEL_BITMAP_KERNEL_H

#include "graph/adjacency.h"

/* An edge as its place in the support matrix: u * vertex_count + w, with u < w. */
typedef uint32_t Cell;

enum {
    VECTOR_WORDS = 8,
    NARROW_WORDS = 4,  /* longer rows are padded to whole vectors */
    VECTOR_SLACK = 16, /* places that a kernel may write past the end of a list */
    RECIPROCAL_SHIFT = 42,
};

typedef struct {
    uint32_t vertex_count;
    uint64_t reciprocal; /* of vertex_count, exact for every cell of up to 2^14 vertices */
    size_t words;        /* in a row */
    uint64_t *rows;      /* the edges not yet removed */
    uint16_t *support;   /* by cell; only the cells of edges are ever touched */

    /* A queue of words of common neighbours, each with a tag that says whose they are. */
    uint64_t *commons;
    uint64_t *tags;

    /* Two places for each in the queue: an edge that loses a triangle, and the support it has left.
     */
    Cell *losers;
    uint32_t *left;
} Bitmap;

static inline Cell cell_of(const Bitmap *bitmap, Vertex a, Vertex b)
{
    return (a < b ? a : b) * bitmap->vertex_count + (a < b ? b : a);
}

static inline Edge edge_in(const Bitmap *bitmap, Cell cell)
{
    Vertex u = (Vertex)(cell * bitmap->reciprocal >> RECIPROCAL_SHIFT);
    return (Edge){u, cell - u * bitmap->vertex_count};
}

static inline void flip_edge(const Bitmap *bitmap, size_t words, Edge edge)
{
    bitmap->rows[edge.u * words + edge.w / 64] ^= 1ULL << edge.w % 64;
    bitmap->rows[edge.w * words + edge.u / 64] ^= 1ULL << edge.u % 64;
}

typedef struct {
    uint32_t kept, fallen;
    uint32_t least_kept; /* support */
} Sifted;

typedef struct {
    /* Sets each edge's support to the common neighbours of its ends. */
    void (*count_supports)(const Bitmap *bitmap, const Cell *edges, uint32_t count);

    /* Removes the edges one by one, queues the common neighbours of each, and returns the length
     * of that queue. */
    uint32_t (*remove_edges)(const Bitmap *bitmap, const Cell *edges, uint32_t count);

    /* Empties the queue. Each neighbour in it closed a triangle, whose two other edges lose one
     * from their support. Appends to `fallen` those that reach `level`, and returns its new end. */
    Cell *(*lower_supports)(const Bitmap *bitmap, uint32_t queued, uint32_t level, Cell *fallen);

    /* Keeps the edges of support above `level`, moves those from `least` to `level` to `fallen`,
     * and drops the rest. */
    Sifted (*sift)(const Bitmap *bitmap, Cell *edges, uint32_t count, uint32_t least,
                   uint32_t level, Cell *fallen);
} BitmapKernel;

const BitmapKernel *bitmap_kernel(CpuLevel cpu);

#endif
