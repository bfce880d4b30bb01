/* Questions to a landscape that has been built. */
#include "landscape/landscape.h"

enum { USUAL_K = 3, FEWEST_EXTRA = 3 };

void landscape_free(Landscape *landscape)
{
    for (uint32_t i = 0; landscape->cells && i < landscape->rungs.count * LANDSCAPE_KS; i++)
        free(landscape->cells[i].scores);
    free(landscape->cells);
    free(landscape->edits.items);
    free(landscape->breadth);
    free(landscape->peaks);
    free(landscape->broadest);
    *landscape = (Landscape){};
}

bool landscape_fits(const Landscape *landscape, const Snapshot *snapshot, Model model)
{
    Lens lens = rung_lens(&landscape->rungs, 0, snapshot->source, &snapshot->lens);
    return landscape->source == snapshot->source && landscape->model == model &&
           lens_equal(&landscape->lens, &lens) && edits_equal(&landscape->edits, &snapshot->edits);
}

static bool find_richest(const Landscape *landscape, uint32_t least_k, Cell *richest)
{
    uint64_t most = 0;
    for (Cell cell = {0, 0}; cell.rung < landscape->rungs.count; cell.rung++)
        for (cell.k = least_k; cell.k <= LANDSCAPE_MOST_K; cell.k++)
            if (landscape_cell(landscape, cell)->extra > most) {
                most = landscape_cell(landscape, cell)->extra;
                *richest = cell;
            }
    return most;
}

bool landscape_suggest(const Landscape *landscape, Cell *cell)
{
    return find_richest(landscape, USUAL_K, cell) ||
           find_richest(landscape, LANDSCAPE_LEAST_K, cell);
}

/* The extra contexts in the present cell, but no more than FEWEST_EXTRA for any one vertex. */
static uint64_t few_extra_contexts(const Snapshot *snapshot, Query query)
{
    uint64_t extra = 0;
    for (uint32_t score = 1; score <= FEWEST_EXTRA; score++)
        extra += index_count_above(&snapshot->index, query.model, query.k, score);
    return extra;
}

bool ranking_lacks_diversity(const Snapshot *snapshot, Query query)
{
    return few_extra_contexts(snapshot, query) < FEWEST_EXTRA;
}

bool ranking_may_be_flat(const Snapshot *snapshot, Query query)
{
    return snapshot->source->records.count && ranking_lacks_diversity(snapshot, query);
}

bool ranking_is_flat(const Landscape *landscape, const Snapshot *snapshot, Query query)
{
    Cell cell;
    return landscape->rungs.count > 1 && ranking_lacks_diversity(snapshot, query) &&
           landscape_suggest(landscape, &cell) &&
           landscape_cell(landscape, cell)->extra > few_extra_contexts(snapshot, query);
}

uint32_t breadth_rank(const Landscape *landscape, Vertex v)
{
    uint32_t low = 0, high = landscape->broad_count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (landscape->breadth[landscape->broadest[middle]] > landscape->breadth[v])
            low = middle + 1;
        else
            high = middle;
    }
    return landscape->breadth[v] ? low + 1 : 0;
}

const char *landscape_shortfall(const Rungs *rungs, const Source *source)
{
    if (!rungs->count)
        return "There is no triangle at any weight, so no one has a group.";
    if (rungs->count > 1)
        return nullptr;
    if (source->predates_records)
        return "This index was saved by an earlier release, which kept no weights; index its file "
               "again to see others.";
    return source->records.count ? "There is one rung: no heavier minimum weight that leaves out a "
                                   "third of the ties keeps a triangle."
                                 : "There is one rung, as the ties have no weights.";
}
