/* The head of the ranking at one k, for choosing k. */
#ifndef EGOSCOPE_RANKING_LEADERS_H
#define EGOSCOPE_RANKING_LEADERS_H

#include "landscape/landscape.h"

typedef struct {
    Vertex leader; /* the first of them */
    uint32_t best_score;
    uint32_t leaders;  /* who have it */
    uint32_t scoring;  /* vertices */
    uint32_t cut_off;  /* the score of the last of the top r */
    uint32_t tied;     /* vertices with that score, listed or not */
    uint32_t left_out; /* those of them that the top r has no room for */
} Leaders;

/* With the model's rankings. All is 0 if no vertex scores. */
bool find_leaders(const Index *index, Query query, Leaders *leaders, Job *job);

/* The same for a cell of a landscape, and a top `r`. */
Leaders cell_leaders(const CellFacts *cell, uint32_t r);

#endif
