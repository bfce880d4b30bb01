#include "tui/state/cells.h"

bool go_to_cell(Explorer *explorer, Cell cell, Job *job)
{
    Lens lens = landscape_lens(&explorer->scout.landscape, cell.rung);
    Query query = explorer->query;
    query.k = cell.k;
    return explorer_set_query(explorer, query, job) &&
           explorer_set_lens(explorer, &lens, true, job);
}

bool go_to_broker(Explorer *explorer, Job *job)
{
    if (!explorer_catch_up(explorer, job))
        return false;
    const TopList *top = &explorer->ranking.top;
    for (uint32_t row = 0; row < top->count; row++)
        if (top->rows[row].score > 1)
            return explorer_go_to_row(explorer, row, job);
    return explorer_go_to_top(explorer, job);
}

bool avoid_flat_ranking(Explorer *explorer, Job *job)
{
    const Snapshot *snapshot = &explorer->snapshot;
    if (!explorer->source || explorer->opening.refusal.kind || explorer->is_headless ||
        explorer->scripts.depth || explorer->k_is_chosen ||
        lens_has(&snapshot->lens, LENS_MIN_WEIGHT) ||
        explorer->opened.options.lens[LENS_MIN_WEIGHT] ||
        !ranking_may_be_flat(snapshot, explorer->query))
        return true;
    const Landscape *landscape = explorer_landscape(explorer, job);
    Cell cell;
    if (!landscape || !ranking_is_flat(landscape, snapshot, explorer->query) ||
        !landscape_suggest(landscape, &cell))
        return landscape;
    if (!go_to_cell(explorer, cell, job) || !explorer_catch_up(explorer, job) ||
        (explorer->sort == BY_SCORE && !explorer_rank_by(explorer, BY_BREADTH, job)) ||
        !go_to_broker(explorer, job))
        return false;
    explorer->k_is_chosen = false;
    explorer->moves = MOVES_NONE;
    explorer_warn(explorer, "Nobody stood out, so this is %s%s. ~ goes back.",
                  cell_in_words(&landscape->rungs, cell).text,
                  explorer->rank_by == BY_BREADTH ? ", by breadth" : "");
    explorer->message.keeps_hints = true;
    return true;
}
