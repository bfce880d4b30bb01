/* The landscape: how much diversity there is at each minimum weight and each k, and from that each
 * vertex's breadth. It follows the model, window, largest group and edits, but not the minimum
 * weight, so it stands still while the user moves about in it. docs/meaning.md defines it. */
#ifndef EGOSCOPE_LANDSCAPE_LANDSCAPE_H
#define EGOSCOPE_LANDSCAPE_LANDSCAPE_H

#include "landscape/rungs.h"
#include "snapshot/snapshot.h"

typedef struct {
    uint32_t best;      /* score */
    Vertex leader;      /* the first who has it; only if it is above 0 */
    uint32_t diverse;   /* vertices that score above 1 */
    uint64_t extra;     /* contexts: the sum of score - 1 over the vertices that score */
    ScoreCount *scores; /* as index_score_counts gives them */
    uint32_t score_count;
} CellFacts;

/* Zeroed, it fits nothing. Without a triangle it has no rungs. */
typedef struct Landscape {
    const Source *source;
    Lens lens; /* the first rung's */
    Edits edits;
    Model model;

    Rungs rungs;
    CellFacts *cells;  /* see landscape_cell */
    uint32_t *breadth; /* by vertex: its extra contexts, summed over all cells */
    Peak *peaks;       /* by vertex */
    Vertex *broadest;  /* all whose breadth is above 0, by falling breadth and then by vertex */
    uint32_t broad_count;
} Landscape;

/* It reads only the snapshot's source, lens, edits and sieve. So a draft will do, and another
 * thread should be given a draft of its own. The source must have been opened with
 * DETAIL_EVERYTHING. On failure the landscape is left zeroed. */
bool landscape_build(Landscape *landscape, const Snapshot *snapshot, Model model, Job *job);
void landscape_free(Landscape *landscape);

/* Whether building it for these would give the same. */
bool landscape_fits(const Landscape *landscape, const Snapshot *snapshot, Model model);

/* Only the rungs, for less. */
bool landscape_rungs(const Snapshot *snapshot, Rungs *rungs, Job *job);

static inline const CellFacts *landscape_cell(const Landscape *landscape, Cell cell)
{
    return &landscape->cells[cell.rung * LANDSCAPE_KS + cell.k - LANDSCAPE_LEAST_K];
}

static inline Lens landscape_lens(const Landscape *landscape, uint32_t rung)
{
    return rung_lens(&landscape->rungs, rung, landscape->source, &landscape->lens);
}

/* The cell with the most extra contexts, with k of 3 or more if any such has some; then the lower
 * weight, then the lower k. False if no cell has any. */
bool landscape_suggest(const Landscape *landscape, Cell *cell);

/* A ranking is flat if the source has several rungs, the present cell has fewer than three extra
 * contexts, and the suggested cell has more. These need the model's rankings in the index. The
 * first two cost nothing: they test the present cell, and then also whether weights can differ. */
bool ranking_lacks_diversity(const Snapshot *snapshot, Query query);
bool ranking_may_be_flat(const Snapshot *snapshot, Query query);
bool ranking_is_flat(const Landscape *landscape, const Snapshot *snapshot, Query query);

/* By breadth, from 1; equals share one. 0 for a breadth of 0. */
uint32_t breadth_rank(const Landscape *landscape, Vertex v);

/* One line on why there are fewer than two rungs; null if there are more. */
const char *landscape_shortfall(const Rungs *rungs, const Source *source);

#endif
