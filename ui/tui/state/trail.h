/* The egos that the user has drilled through, each with what its views have worked out. */
#ifndef EGOSCOPE_TUI_STATE_TRAIL_H
#define EGOSCOPE_TUI_STATE_TRAIL_H

#include "timeline/lanes.h"
#include "tui/state/registry.h"

enum { MAX_TRAIL = 32 };

/* One view's state. */
typedef struct {
    void *state;
    uint64_t revision; /* the explorer's, when it was last prepared; 0 for never */
    Vertex vertex;     /* that was then on show */
    uint64_t fitting;  /* the explorer's, when it was last fitted */
} Slot;

typedef struct {
    Vertex vertex;
    Analysis analysis;
    Tracker tracker;      /* keeps the contexts' colours while the lens moves */
    Slot slots[MAX_TABS]; /* in the order of TABS */
} Visit;

/* The first visit is the ranking's cursor, and the last is on show. */
typedef struct {
    Visit *visits[MAX_TRAIL];
    size_t length;
} Trail;

static inline bool trail_starts_at(const Trail *trail, Vertex v)
{
    return trail->length && trail->visits[0]->vertex == v;
}

static inline void trail_swap(Trail *a, Trail *b)
{
    Trail kept = *a;
    *a = *b;
    *b = kept;
}

/* A full trail forgets its second visit. */
bool trail_push(Trail *trail, Vertex v, Job *job);

/* Leaves one visit, to v. */
bool trail_restart(Trail *trail, Vertex v, Job *job);

/* For a new lens or an edit: keeps the vertex, and forgets what was worked out about it. It does so
 * even if the job fails, which only loses its colours. */
void visit_forget(Visit *visit, Job *job);

/* Gives a fresh analysis the colours that its contexts had before visit_forget. */
bool visit_inherit_hues(Visit *visit, Job *job);

void trail_shorten(Trail *trail, size_t length);

void slot_free(Slot *slot, const View *view);

#endif
