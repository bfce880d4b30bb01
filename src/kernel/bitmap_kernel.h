/* The inner loops of truss.c, in one version for each CPU level. Every version gives the same
 * results in the same order, so a saved index has the same bytes on any machine. */
#ifndef EGOSCOPE_KERNEL_BITMAP_KERNEL_H
#define EGOSCOPE_KERNEL_BITMAP_KERNEL_H

#include "graph/adjacency.h"

enum {
    NARROW_WORDS = 4,  /* rows up to this width have loops of their own */
    SELECT_BLOCK = 64, /* supports are scanned in whole blocks, padded with NO_SUPPORT */
    NO_SUPPORT = INT16_MAX,
    VECTOR_SLACK = 16, /* places that a kernel may write past the end of a list */
};

typedef struct {
    uint16_t u, w;
} Ends;

typedef struct {
    uint32_t vertex_count;
    uint32_t edge_count;
    size_t words;   /* in a row */
    uint64_t *rows; /* by vertex, a bit for each edge not yet removed */

    /* The edge from u to w, at u * vertex_count + w; other places are never touched. Numbers take
     * 16 bits where they fit, which keeps twice as many in the cache. */
    void *numbers;
    bool has_wide_numbers;

    Ends *ends;       /* by edge */
    int16_t *support; /* by edge: the triangles that it has left */

    /* For remove_edges, with a place for each triangle of the edges that it is given. */
    uint64_t *commons, *tags;
} Bitmap;

static inline void flip_edge(const Bitmap *bitmap, size_t words, Ends ends)
{
    bitmap->rows[ends.u * words + ends.w / 64] ^= 1ULL << ends.w % 64;
    bitmap->rows[ends.w * words + ends.u / 64] ^= 1ULL << ends.u % 64;
}

typedef struct {
    /* Rows of more than NARROW_WORDS are padded to a multiple of this. */
    size_t vector_words;

    /* Sets the support of each of `edges` to the common neighbours of its ends. */
    void (*count_supports)(const Bitmap *bitmap, const uint32_t *edges, size_t count);

    /* Lists the edges whose support is from `least` to `most`, and returns the list's end. */
    uint32_t *(*select_edges)(const Bitmap *bitmap, int16_t least, int16_t most, uint32_t *list);

    /* Removes the edges one by one. The two other edges of each triangle lose one from their
     * support. Appends those that fall to `level` to `fallen`, and returns its new end. */
    uint32_t *(*remove_edges)(const Bitmap *bitmap, const uint32_t *edges, size_t count,
                              int16_t level, uint32_t *fallen);
} BitmapKernel;

const BitmapKernel *bitmap_kernel(CpuLevel cpu);

#endif
