#include "analysis/analysis.h"

bool analyse(Analysis *analysis, const Snapshot *snapshot, Vertex v, Query query, Job *job)
{
    Ego *ego = &analysis->ego;
    if (!analysis->snapshot && !ego_analyse(&snapshot->graph.adjacency, v, ego, job))
        return false;
    analysis->snapshot = snapshot;
    if (analysis->context_ties && analysis->query.model == query.model &&
        analysis->query.k == query.k)
        return true;
    groups_free(&analysis->contexts);
    free(analysis->context_ties);
    analysis->query = query;
    analysis->context_ties =
        ego_contexts(ego, query.model, query.k, &analysis->contexts, job)
            ? ego_context_ties(ego, &analysis->contexts, query.model, query.k, job)
            : NULL;
    return analysis->context_ties;
}

void analysis_free(Analysis *analysis)
{
    ego_free(&analysis->ego);
    groups_free(&analysis->contexts);
    free(analysis->context_ties);
    *analysis = (Analysis){0};
}
