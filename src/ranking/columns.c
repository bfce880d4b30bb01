#include "ranking/columns.h"

#include "analysis/evidence.h"

#include <string.h>

static double score_of(Standings *standings, Ranked row, Job *job)
{
    (void)standings;
    (void)job;
    return row.score;
}

static double neighbour_count(Standings *standings, Ranked row, Job *job)
{
    (void)job;
    return degree_of(&standings->snapshot->graph.adjacency, row.vertex);
}

/* Higher values are sorted first. */
static double place_by_id(Standings *standings, Ranked row, Job *job)
{
    (void)standings;
    (void)job;
    return -(double)row.vertex;
}

/* Infinite for a vertex that did not score before, or no longer does. */
static double places_risen(Standings *standings, Ranked row, Job *job)
{
    (void)job;
    if (!standings->previous_k)
        return (double)NAN;
    uint32_t before =
        index_rank(standings->previous, standings->query.model, row.vertex, standings->previous_k);
    return !before == !row.rank ? (double)before - row.rank : before ? -HUGE_VAL : HUGE_VAL;
}

static double continuity(Standings *standings, Ranked row, Job *job)
{
    Strands strands;
    find_strands(&standings->snapshot->sieve, row.vertex, &strands, job);
    return continuity_of(strands);
}

static double score_of_peers(Standings *standings, Ranked row, Job *job)
{
    uint32_t degree = degree_of(&standings->snapshot->graph.adjacency, row.vertex);
    /* Leaders have high degrees, and the many vertices far below them need not be looked at. */
    if ((!standings->typical.below || degree < standings->typical.least) &&
        !typical_scores_build(&standings->typical, standings->snapshot, standings->query,
                              degree / 2, job))
        return (double)NAN;
    return typical_score(&standings->typical, degree);
}

static double burt(const Standings *standings, Vertex v, Measure measure, Job *job)
{
    const Adjacency *graph = &standings->snapshot->graph.adjacency;
    Adjacency network;
    if (!ego_extract(graph, v, &network, job))
        return (double)NAN;
    double value =
        measure == BY_CONSTRAINT ? constraint_of(graph, v, &network) : effective_size(&network);
    adjacency_free(&network);
    return value;
}

static double burt_size(Standings *standings, Ranked row, Job *job)
{
    return burt(standings, row.vertex, BY_EFFECTIVE_SIZE, job);
}

static double burt_constraint(Standings *standings, Ranked row, Job *job)
{
    return burt(standings, row.vertex, BY_CONSTRAINT, job);
}

const char *const MEASURE_NAMES[] = {"score",          "degree",     "name",
                                     "move",           "continuity", "typical",
                                     "effective-size", "constraint", NULL};

const RankingColumn RANKING_COLUMNS[MEASURE_COUNT] = {
    [BY_SCORE] = {"score", "Score", "Score", 0, false, score_of},
    [BY_DEGREE] = {"degree", "Degree", "Deg", 0, false, neighbour_count},
    [BY_NAME] = {"label", "Vertex", "Vertex", 0, false, place_by_id},
    [BY_MOVE] = {"move", "Move", "Move", 0, false, places_risen},
    [BY_CONTINUITY] = {"continuity", "Continuity", "Cont", 2, true, continuity},
    [BY_TYPICAL_SCORE] = {"typical_score", "Typical", "Typ", 2, false, score_of_peers},
    [BY_EFFECTIVE_SIZE] = {"effective_size", "Eff. size", "Eff", 1, true, burt_size},
    [BY_CONSTRAINT] = {"constraint", "Constraint", "Cstr", 4, true, burt_constraint},
};

double measure_value(Standings *standings, Measure measure, Ranked row, Job *job)
{
    const RankingColumn *column = &RANKING_COLUMNS[measure];
    if (!column->is_costly)
        return column->value(standings, row, job);
    Vertex *known = &standings->memo->vertices[measure][row.vertex % MEMO_SIZE];
    double *value = &standings->memo->values[measure][row.vertex % MEMO_SIZE];
    if (*known != row.vertex + 1) {
        *value = column->value(standings, row, job);
        *known = job_stopped(job) ? 0 : row.vertex + 1;
    }
    return *value;
}

void standings_free(Standings *standings)
{
    typical_scores_free(&standings->typical);
}

Measure measure_named(const char *name)
{
    Measure measure = 0;
    while (measure < MEASURE_COUNT && strcmp(name, MEASURE_NAMES[measure]) != 0 &&
           strcmp(name, RANKING_COLUMNS[measure].field) != 0)
        measure++;
    return measure;
}

bool measure_check(const Source *source, Measure measure, Job *job)
{
    const char *name = buffer_string(&source->name);
    if (measure != BY_CONTINUITY || source->records.first)
        return true;
    if (source->predates_records)
        return job_fail(job, ERROR_INPUT,
                        "%s: this index was saved by an earlier release, which kept no records for "
                        "continuity; index %s again",
                        name, name);
    return job_fail(job, ERROR_INPUT,
                    "%s has only pairs; continuity needs records of groups, such as papers", name);
}

Measures usual_measures(const Source *source)
{
    return source->records.first ? MEASURE_BIT(BY_CONTINUITY) : 0;
}

Short measure_text(Measure measure, double value)
{
    Short text = {{0}};
    if (isfinite(value))
        snprintf(text.text, sizeof text.text, "%.*f", RANKING_COLUMNS[measure].decimals, value);
    return text;
}
