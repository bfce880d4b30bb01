/* A forest of supernodes as rows, in two forms: as it is, and as the contexts that it stands for
 * splitting while k rises. */
#ifndef EGOSCOPE_TUI_WIDGETS_TREES_H
#define EGOSCOPE_TUI_WIDGETS_TREES_H

#include "kernel/forest.h"

/* Rows are in depth-first order. Between a row and its parent, no row has a lower level. */
typedef struct {
    uint32_t supernode;
    uint32_t level;      /* 0 for a root */
    uint32_t weight;     /* of the superedge to its parent; 0 for a root */
    uint32_t next_lower; /* the next row of a lower level, or the number of rows */
} TreeRow;

typedef struct {
    TreeRow *rows;
    uint32_t count;
    uint32_t max_level;
} Tree;

/* A row for each supernode, with its depth as its level. A tree's strongest supernode is its root.
 */
bool tree_of_supernodes(const Forest *forest, Tree *tree, Job *job);

/* Whether a line at that level, which is above 0, runs on down from the row. */
bool tree_line_continues(const Tree *tree, uint32_t row, uint32_t level);

void tree_free(Tree *tree);

/* A row follows one context from the k at which it splits off to the last k at which it exists;
 * where a context splits, its longest-lived part keeps the row. The row's supernode is what is left
 * at the end, and its level is its first k less 2. */
typedef struct {
    Tree tree;
    uint32_t *sizes;     /* members, for each row at each of its k */
    uint32_t *last_size; /* by supernode: the position in `sizes` for its last k */
    uint32_t largest;
} Nesting;

/* Costs the sum of the supernodes' trussness. */
bool nesting_of_contexts(const Forest *forest, Nesting *nesting, Job *job);

/* The members of the row's context at k, or 0 if it has none then. */
uint32_t nesting_size(const Nesting *nesting, const Forest *forest, uint32_t row, uint32_t k);

void nesting_free(Nesting *nesting);

#endif
