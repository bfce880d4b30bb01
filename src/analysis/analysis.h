/* One ego at one query: what the explorer, `show` and every exporter present. */
#ifndef EGOSCOPE_ANALYSIS_ANALYSIS_H
#define EGOSCOPE_ANALYSIS_ANALYSIS_H

#include "ego/ego.h"
#include "ego/model.h"
#include "snapshot/snapshot.h"

typedef struct {
    const Snapshot *snapshot; /* NULL until the ego is there */
    Ego ego;
    Query query;
    Groups contexts;
    uint32_t *context_ties; /* by context: the ties that are part of it */
} Analysis;

/* Start from a zeroed Analysis, and keep to one vertex and snapshot: the ego is worked out once,
 * and the contexts whenever k or the model is new. After a failure it may be tried again. */
bool analyse(Analysis *analysis, const Snapshot *snapshot, Vertex v, Query query, Job *job);
void analysis_free(Analysis *analysis);

static inline const char *member_label(const Analysis *analysis, uint32_t member)
{
    return graph_label(&analysis->snapshot->graph, analysis->ego.vertices[member]);
}

#endif
