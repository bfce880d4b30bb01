#include "landscape/ego_grid.h"

/* A member whose tie to the ego is too light stays, but without ties. That could matter only at
 * k = 1, which is in no landscape. */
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
    WeightedTies ties = {};
    Workspace space = {.job = job};
    NumberList members = {};
    Sieve sieve = at_any_weight(snapshot->sieve);
    *grid = (EgoGrid){.vertex = v, .has_own_rungs = !rungs};
    if (rungs)
        grid->rungs = *rungs;
    bool ok = sieve_ego(&sieve, v, &members, &ties, job) &&
              (rungs || rungs_choose(snapshot->source, &ties, &grid->rungs, job));
    for (uint32_t rung = 0; ok && rung < grid->rungs.count; rung++) {
        ok = score_rung(&ties, members.count, grid->rungs.items[rung].lightest, model, &space) &&
             job_advance(job, 0);
        if (ok) {
            scores_by_k(&space, grid->scores[rung]);
            climb_rung(rung, grid->scores[rung], &grid->breadth, &grid->peak);
        }
    }
    workspace_free(&space);
    free(members.items);
    free(ties.items);
    return ok;
}

/* The cell with groups that takes least change: the same k at the heaviest weight that will do, or
 * else the highest k. False if there is none. */
static bool find_nearest_cell(const EgoGrid *grid, uint32_t k, Cell *cell)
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
    if (!find_nearest_cell(grid, k, &cell))
        return buffer_printf(text, job, "Has no group at any weight or k.");
    uint32_t score = ego_grid_score(grid, cell);
    return buffer_printf(text, job, "Has %s at %s", counted(score, "group", "groups").text,
                         cell_in_words(&grid->rungs, cell).text) &&
           (grid->peak.score == score ||
            buffer_printf(text, job, ", and %s at %s", grouped(grid->peak.score).text,
                          cell_in_words(&grid->rungs, peak_cell(grid->peak)).text)) &&
           buffer_printf(text, job, ".");
}

bool describe_elsewhere(const Snapshot *snapshot, Query query, Vertex v, Buffer *text, Job *job)
{
    EgoGrid grid;
    return ego_grid_build(&grid, snapshot, nullptr, query.model, v, job) &&
           ego_grid_describe(&grid, query.k, text, job);
}
