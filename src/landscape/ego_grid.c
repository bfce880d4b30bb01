#include "landscape/ego_grid.h"

/* Members without ties count only at k = 1, so it does not matter that lighter ones stay. */
static bool score_rung(const WeightedTies *ties, uint32_t member_count, double lightest,
                       Model model, Workspace *space)
{
    if (!workspace_start(space, member_count) ||
        !RESERVE(space->job, space->edges, space->edge_capacity, ties->count))
        return false;
    for (size_t i = 0; i < ties->count; i++)
        if (ties->items[i].weight >= lightest)
            space->edges[space->edge_count++] = ties->items[i].ends;
    workspace_drop_untied(space);
    return !space->edge_count || MODELS[model].score(space);
}

bool ego_grid_build(EgoGrid *grid, const Snapshot *snapshot, const Rungs *rungs, Model model,
                    Vertex v, Job *job)
{
    WeightedTies ties = {0};
    Workspace space = {.job = job};
    uint32_t member_count = 0;
    *grid = (EgoGrid){.vertex = v, .has_own_rungs = !rungs};
    if (rungs)
        grid->rungs = *rungs;
    bool ok = weigh_ego(&snapshot->sieve, v, &ties, &member_count, job) &&
              (rungs || rungs_choose(snapshot->source, &ties, &grid->rungs, job));
    for (uint32_t rung = 0; ok && rung < grid->rungs.count; rung++) {
        ok = score_rung(&ties, member_count, grid->rungs.items[rung].lightest, model, &space) &&
             job_advance(job, 0);
        if (ok) {
            scores_by_k(&space, grid->scores[rung]);
            climb_rung(rung, grid->scores[rung], &grid->breadth, &grid->peak);
        }
    }
    workspace_free(&space);
    free(ties.items);
    return ok;
}

bool ego_grid_nearest(const EgoGrid *grid, uint32_t k, Cell *cell)
{
    for (cell->k = MAX(MIN(k, LANDSCAPE_MOST_K), LANDSCAPE_LEAST_K); cell->k >= LANDSCAPE_LEAST_K;
         cell->k--)
        for (cell->rung = grid->rungs.count; cell->rung--;)
            if (ego_grid_score(grid, *cell))
                return true;
    return false;
}

bool ego_grid_describe(const EgoGrid *grid, uint32_t k, Buffer *text, Job *job)
{
    Cell cell;
    if (!ego_grid_nearest(grid, k, &cell))
        return buffer_printf(text, job, "Has no group at any weight or k.");
    uint32_t score = ego_grid_score(grid, cell);
    return buffer_printf(text, job, "Has %s %s at %s", grouped(score).text,
                         plural(score, "group", "groups"),
                         cell_in_words(&grid->rungs, cell).text) &&
           (grid->peak.score == score ||
            buffer_printf(text, job, ", and %s at %s", grouped(grid->peak.score).text,
                          cell_in_words(&grid->rungs, peak_cell(grid->peak)).text)) &&
           buffer_printf(text, job, ".");
}

bool describe_elsewhere(const Snapshot *snapshot, Query query, Vertex v, Buffer *text, Job *job)
{
    EgoGrid grid;
    return ego_grid_build(&grid, snapshot, NULL, query.model, v, job) &&
           ego_grid_describe(&grid, query.k, text, job);
}
