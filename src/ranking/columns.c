#include "ranking/columns.h"

#include <string.h>

static double score_of(Standings *, Ranked row, Job *)
{
    return row.score;
}

static double neighbour_count(Standings *standings, Ranked row, Job *)
{
    return degree_of(&standings->snapshot->graph.adjacency, row.vertex);
}

/* Higher values are sorted first. */
static double place_by_id(Standings *, Ranked row, Job *)
{
    return -(double)row.vertex;
}

/* Infinite for a vertex that did not score before, or no longer does. */
static double places_risen(Standings *standings, Ranked row, Job *)
{
    if (!standings->previous_k || standings->rank_by != BY_SCORE)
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

static double shared_name(Standings *standings, Ranked row, Job *job)
{
    const Sieve *sieve = &standings->snapshot->sieve;
    Strands strands;
    NameVerdict verdict;
    return find_strands(sieve, row.vertex, &strands, job) &&
                   judge_name(sieve, row.vertex, strands, &verdict, job)
               ? verdict.is_shared
               : (double)NAN;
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

static double breadth(Standings *standings, Ranked row, Job *)
{
    return standings->landscape ? standings->landscape->breadth[row.vertex] : (double)NAN;
}

static double reach(Standings *standings, Ranked row, Job *job)
{
    Query query = standings->query;
    Ego ego = {};
    Groups contexts = {};
    double value = (double)NAN;
    if (query.attribute && snapshot_ego(standings->snapshot, row.vertex, &ego, job) &&
        ego_contexts(&ego, query.model, query.k, &contexts, job))
        value = reach_of(&standings->snapshot->source->attributes, query.attribute, &ego, &contexts,
                         job);
    groups_free(&contexts);
    ego_free(&ego);
    return value;
}

const char *const MEASURE_NAMES[] = {"score",      "degree",  "name",           "move",
                                     "continuity", "typical", "effective-size", "constraint",
                                     "breadth",    "reach",   "shared-name",    nullptr};

const RankingColumn RANKING_COLUMNS[MEASURE_COUNT] = {
    [BY_SCORE] = {"score", "Score", "Score", 0, CHEAP, score_of},
    [BY_DEGREE] = {"degree", "Degree", "Deg", 0, CHEAP, neighbour_count},
    [BY_NAME] = {"label", "Vertex", "Vertex", 0, CHEAP, place_by_id},
    [BY_MOVE] = {"move", "Move", "Move", 0, CHEAP, places_risen},
    [BY_CONTINUITY] = {"continuity", "Continuity", "Cont", 2, COSTLY_ONCE, continuity},
    [BY_TYPICAL_SCORE] = {"typical_score", "Typical", "Typ", 2, CHEAP, score_of_peers},
    [BY_EFFECTIVE_SIZE] = {"effective_size", "Eff. size", "Eff", 1, COSTLY_ONCE, burt_size},
    [BY_CONSTRAINT] = {"constraint", "Constraint", "Cstr", 4, COSTLY_ONCE, burt_constraint},
    [BY_BREADTH] = {"breadth", "Breadth", "Breadth", 0, CHEAP, breadth},
    [BY_REACH] = {"reach", "Reach", "Reach", 0, COSTLY_BY_QUERY, reach},
    [BY_SHARED_NAME] = {"shared_name", "Shared name", "?", 0, COSTLY_ONCE, shared_name},
};

static void forget_other_queries(Memo *memo, Measure measure, Query query)
{
    Query *old = &memo->queries[measure];
    if (old->model != query.model || old->k != query.k || old->attribute != query.attribute)
        memset(memo->vertices[measure], 0, sizeof memo->vertices[measure]);
    *old = query;
}

double measure_value(Standings *standings, Measure measure, Ranked row, Job *job)
{
    const RankingColumn *column = &RANKING_COLUMNS[measure];
    if (column->cost == CHEAP)
        return column->value(standings, row, job);
    if (column->cost == COSTLY_BY_QUERY)
        forget_other_queries(standings->memo, measure, standings->query);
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
    if (measure == BY_REACH && !source->attributes.count)
        return job_fail(job, ERROR_INPUT,
                        "%s has no attributes; reach needs one, such as a department, from "
                        "--attributes",
                        name);
    if ((measure != BY_CONTINUITY && measure != BY_SHARED_NAME) || source->records.first)
        return true;
    if (source->predates_records)
        return job_fail(job, ERROR_INPUT,
                        "%s: this index was saved by an earlier release, which kept no records for "
                        "%s; index %s again",
                        name, MEASURE_NAMES[measure], name);
    return job_fail(job, ERROR_INPUT,
                    "%s has only pairs; %s needs records of groups, such as papers", name,
                    MEASURE_NAMES[measure]);
}

Measures usual_measures(const Source *source)
{
    return source->records.first ? MEASURE_BIT(BY_SHARED_NAME) : 0;
}

Short measure_text(Measure measure, double value)
{
    if (measure == BY_SHARED_NAME)
        return value > 0 ? (Short){"?"} : (Short){""};
    return isfinite(value) ? short_printf("%.*f", RANKING_COLUMNS[measure].decimals, value)
                           : (Short){""};
}
