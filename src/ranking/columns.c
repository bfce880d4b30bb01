#include "ranking/columns.h"

#include <math.h>

static double score_of(const Standings *standings, Ranked row)
{
    (void)standings;
    return row.score;
}

static double neighbour_count(const Standings *standings, Ranked row)
{
    return degree_of(&standings->snapshot->graph.adjacency, row.vertex);
}

static double place_by_id(const Standings *standings, Ranked row)
{
    (void)standings;
    return -(double)row.vertex;
}

static double places_risen(const Standings *standings, Ranked row)
{
    if (!standings->previous_k)
        return 0;
    uint32_t before = index_rank(&standings->snapshot->index, standings->query.model, row.vertex,
                                 standings->previous_k);
    return before ? (double)before - row.rank : HUGE_VAL;
}

const char *const MEASURE_NAMES[] = {"score", "degree", "name", "move", NULL};

const RankingColumn RANKING_COLUMNS[MEASURE_COUNT] = {
    [BY_SCORE] = {score_of},
    [BY_DEGREE] = {neighbour_count},
    [BY_NAME] = {place_by_id},
    [BY_MOVE] = {places_risen},
};
