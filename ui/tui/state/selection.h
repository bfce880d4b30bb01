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

/* A pick that follows its people through lenses and edits. One that is gone may come back. */
typedef struct {
    Pick pick;       /* as it stands in the present snapshot */
    Vertex chosen;   /* the ego, before any later merge */
    Vertex *members; /* of the context, as it was chosen */
    uint32_t member_count;
    bool is_gone;
} Selected;

typedef struct {
    Selected *items;
    size_t count;
    size_t gone; /* of them */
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

/* How many vertices are selected whole. */
size_t selection_whole_count(const Selection *selection);

/* Adding what is there, or removing what is not, changes nothing. */
bool selection_add_vertex(Selection *selection, const Graph *graph, Vertex v, Job *job);
bool selection_add_context(Selection *selection, const Graph *graph, const Analysis *analysis,
                           uint32_t context, Job *job);
/* Adds the context that these people are in now, or else one that is gone. It takes over the
 * members, even if it fails. */
bool selection_add_people(Selection *selection, const Snapshot *snapshot, Selected item, Job *job);

void selection_remove(Selection *selection, Pick pick);
void selection_remove_at(Selection *selection, size_t position);

/* Finds each pick again in a new snapshot. A context goes on in the one that has most of its
 * members, if they are at least half of the smaller of the two; else it is gone. */
bool selection_follow(Selection *selection, const Snapshot *snapshot, Job *job);

/* Writes those that are not gone, as `export` says but for its egos. */
bool picks_export(const Selected *items, size_t count, Export export, Format format, FILE *stream,
                  Job *job);

void selection_free(Selection *selection);

#endif
