/* How each part of the index is written as entries of a packed list. */
#ifndef EGOSCOPE_INDEX_ENCODING_H
#define EGOSCOPE_INDEX_ENCODING_H

#include "ego/model.h"
#include "index/packed.h"
#include "kernel/sweep.h"

/* A vertex's score at every k, as runs: from the model's least k upwards, pairs of varints say how
 * many values of k share a score, and that score. Past the last run the score is 0.
 * The scores come from the workspace's levels: a level's holds for every k from just above the
 * level before up to its own value. */
void profile_write(PackedWriter *writer, int worker, Vertex v, Model model, const Workspace *space);

/* The ranking at one k as an entry, in varints: the number of distinct scores; each score, from
 * the highest, with how many vertices have it; then the vertices of each score, rising, as runs of
 * consecutive numbers. A run is twice the gap before it, plus one if its length less one follows.
 * Makes an entry for each k from the model's least to the last at which a vertex scores. */
bool rankings_build(const PackedList *profiles, Model model, PackedList *rankings, Job *job);

/* One ego-network's supernode forest as an entry. In varints: the number of supernodes; each one's
 * trussness; the number of superedges; each one's source, target and weight. Then every member's
 * supernode plus one (0 for none), packed lowest bit first in as few bits as the count needs.
 * Writes one for each of the centres. Follows truss_peel and span_levels. */
void gct_write(PackedWriter *writer, int worker, const Adjacency *graph, Centers centers,
               Workspace *space);

#endif
