/* What will be exported: whole vertices and single contexts, in the order of choosing. */
#ifndef EGOSCOPE_TUI_STATE_SELECTION_H
#define EGOSCOPE_TUI_STATE_SELECTION_H

#include "ego/model.h"
#include "export/export.h"
#include "snapshot/snapshot.h"

typedef struct {
    Vertex vertex;
    uint32_t size;       /* of the context; 0 for the whole vertex */
    ContextPick context; /* zeroed for the whole vertex */
} Pick;

typedef struct {
    Pick *picks;
    size_t count;
    size_t capacity;
    uint8_t *marks; /* by vertex: whether it is picked whole, and whether in part */
    bool unexported;
} Selection;

static inline Pick context_pick(const Ego *ego, const Groups *contexts, Query query,
                                uint32_t context)
{
    return (Pick){ego->center,
                  group_size(contexts, context),
                  {query.model, query.k, ego->vertices[group_members(contexts, context)[0]]}};
}

bool selection_has(const Selection *selection, Pick pick);
bool selection_has_context_of(const Selection *selection, Vertex v);

/* Adding what is there, or removing what is not, changes nothing. */
bool selection_add(Selection *selection, const Graph *graph, Pick pick, Job *job);
void selection_remove(Selection *selection, Pick pick);

/* Writes the picks, whole or not at all. */
bool picks_export(const Pick *picks, size_t count, const Snapshot *snapshot, Query query,
                  Format format, const char *path, Job *job);

void selection_free(Selection *selection);

#endif
