/* What-if changes to a graph. Merges and partings act on the records, before weights add up. The
 * others then act on the graph, in order. */
#ifndef EGOSCOPE_SOURCE_EDITS_H
#define EGOSCOPE_SOURCE_EDITS_H

#include "base/buffer.h"
#include "base/input.h"
#include "graph/graph.h"

#include <stdio.h>

/* These values are stored in saved indexes. */
typedef enum { EDIT_TIE, EDIT_CUT, EDIT_DROP, EDIT_MERGE, EDIT_PART, EDIT_VERB_COUNT } EditVerb;

/* By EditVerb; ends with null. */
extern const char *const EDIT_VERBS[];

typedef struct {
    uint32_t verb; /* an EditVerb */
    Vertex a, b;   /* a merge gives b's records to a; a drop has the same vertex twice */
} Edit;

/* Zeroed, it is empty. Release the items with free(). */
typedef struct {
    Edit *items;
    size_t count, capacity;
} Edits;

bool edits_copy(Edits *copy, const Edits *edits, Job *job);

/* How many edits, from the first on, the two lists share. */
size_t edits_in_common(const Edits *a, const Edits *b);

static inline bool edits_equal(const Edits *a, const Edits *b)
{
    return a->count == b->count && edits_in_common(a, b) == a->count;
}

/* Does what an edit says about persons, if anything. */
bool merger_apply(Merger *merger, Edit edit, Job *job);

/* A name that was merged away stands for the one that took its place. Refuses an edit that names
 * one vertex twice. */
bool edits_add(Edits *edits, const Graph *graph, Edit edit, Job *job);

/* For adding many: edits_add goes through the whole list each time, and this does so once. */
typedef struct {
    Edits *edits;
    const Graph *graph;
    Merger merger; /* of the edits so far; release with merger_free, even after a failure */
} EditAppender;

bool appender_start(EditAppender *appender, Edits *edits, const Graph *graph, Job *job);
bool appender_add(EditAppender *appender, Edit edit, Job *job);

/* One a line, with tabs between the verb and the ids. Write errors stay in the stream. */
bool edits_write(const Edits *edits, const Graph *graph, FILE *stream, Job *job);

/* Appends "cut Ana and Ben". */
bool edit_describe(Edit edit, const Graph *graph, Buffer *text, Job *job);

#endif
