/* Finding vertices by what people type. */
#ifndef EGOSCOPE_GRAPH_LOOKUP_H
#define EGOSCOPE_GRAPH_LOOKUP_H

#include "base/buffer.h"
#include "base/sort.h"
#include "graph/graph.h"

/* Takes an exact id, else a label that one vertex has, else the one id or label that is the same
 * but for case and accents. The error suggests near matches, or lists the ids sharing a label.
 * Here and below, a name that was merged away finds the vertex that took its place. */
bool graph_resolve(const Graph *graph, const char *name, Vertex *vertex, Job *job);

typedef enum {
    MATCH_WHOLE,
    MATCH_PREFIX,
    MATCH_ANYWHERE, /* the name holds each word of the query, in any order */
} MatchKind;

typedef struct {
    Vertex *vertices; /* rising; release with free() */
    uint32_t count;
} Matches;

/* Every vertex whose label or id matches, ignoring case and accents. One parallel scan. */
bool graph_search(const Graph *graph, const char *query, MatchKind kind, Matches *matches,
                  Job *job);

/* graph_resolve scans all names for each one that it looks up. This hashes them once, and so suits
 * a long list of names. Start it zeroed but for `graph`. */
typedef struct {
    const Graph *graph;
    KeyedList hashes; /* of the folded names, each with twice its vertex, plus one for a label */
    Buffer query, name;
} NameFinder;

/* The vertices whose label or id is the same but for case and accents. Free them even if this
 * fails. */
bool finder_find(NameFinder *finder, const char *name, Matches *matches, Job *job);
void finder_free(NameFinder *finder);

/* The one of those that is meant, or the error of graph_resolve. */
bool choose_match(const Graph *graph, const char *name, Matches *matches, Vertex *vertex, Job *job);

/* Text without case and accents, for matching what people type.
 * Replaces the contents of `folded`. Bytes that are not UTF-8 stay as they are. */
bool fold_text(const char *text, Buffer *folded, Job *job);

#endif
