/* Sets rigid pieces side by side, so that the ties between them are short and their convex hulls
 * stay apart. A piece is one member, or a context that is already laid out. */
#ifndef EGOSCOPE_LAYOUT_PACK_H
#define EGOSCOPE_LAYOUT_PACK_H

#include "graph/adjacency.h"
#include "layout/plane.h"

typedef struct {
    const uint32_t *members;
    uint32_t size;
} Piece;

typedef struct Packer Packer;

/* Packing moves the members' positions in `at`. Release with packer_free. */
Packer *packer_new(const Adjacency *network, Point *at, Job *job);
void packer_free(Packer *packer);

/* Pieces come largest first. The result tends to be `aspect` times as wide as it is high. */
bool pack_pieces(Packer *packer, const Piece *pieces, uint32_t count, double aspect, Job *job);

/* Turns a piece so that it fills as much as it can of a frame of that aspect. */
void turn_to_fit(Packer *packer, Piece piece, double aspect);

#endif
