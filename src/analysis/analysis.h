/* One ego at one query: what the explorer, `show` and every exporter present. */
#ifndef EGOSCOPE_ANALYSIS_ANALYSIS_H
#define EGOSCOPE_ANALYSIS_ANALYSIS_H

#include "analysis/evidence.h"
#include "analysis/shared_name.h"
#include "snapshot/snapshot.h"

/* An ego's contexts at one k and model, with all that is known about each. */
typedef struct {
    Groups groups;
    uint32_t *ties;      /* by context: the ties that are part of it */
    uint32_t *best_tied; /* like groups.members, but those with most ties in their context first */
    Evidence *evidence;  /* by context; null if the records say no more than the graph */
    Buffer descriptions; /* see context_description */
    uint32_t *description_at;
    uint32_t *hues;          /* see context_hue; null for the usual ones */
    bool are_described;      /* by more than their members' names */
    uint32_t single_records; /* the contexts that one group record, such as a paper, makes */
} Contexts;

typedef struct {
    const Snapshot *snapshot; /* Null until the ego is there */
    Ego ego;
    NumberList records; /* the ego's own, under the lens */
    Strands strands;
    NameVerdict name;
    Query query;
    Contexts contexts;
} Analysis;

/* Start from a zeroed Analysis, and keep to one vertex and one graph: the ego is worked out once,
 * and the contexts whenever the query is new. After a failure it may be tried again. The snapshot
 * may be a draft. */
bool analyse(Analysis *analysis, const Snapshot *snapshot, Vertex v, Query query, Job *job);
void analysis_free(Analysis *analysis);

/* The same ego's contexts at any query. On failure they are left zeroed. */
bool find_contexts(const Analysis *analysis, Query query, Contexts *contexts, Job *job);
void contexts_free(Contexts *contexts);

/* One line, as description.h lays it out. The subject is the leading value of the attribute, and
 * then the topic, or else the best-tied members. It holds users' text. */
static inline const char *context_description(const Contexts *contexts, uint32_t context)
{
    return contexts->descriptions.bytes + contexts->description_at[context];
}

/* For an ego's heading, after the number of its contexts: "3 are single papers". Empty for none. */
Short single_records_text(const Analysis *analysis);

/* The number to take a context's colour from. It is the context's own, unless the context is being
 * followed through time. NO_GROUP stays as it is. */
static inline uint32_t context_hue(const Contexts *contexts, uint32_t context)
{
    return contexts->hues && context != NO_GROUP ? contexts->hues[context] : context;
}

static inline const uint32_t *best_tied_members(const Contexts *contexts, uint32_t context)
{
    return contexts->best_tied + contexts->groups.first[context];
}

static inline const char *member_label(const Analysis *analysis, uint32_t member)
{
    return graph_label(&analysis->snapshot->graph, analysis->ego.vertices[member]);
}

enum { MAP_CAPTION_LINES = 12 };

/* What a context's disc on a map says under its letter: a word of its topic a line, or else its
 * best-tied members. Null after the last line. */
const char *map_caption(const Analysis *analysis, const Contexts *contexts, uint32_t context,
                        uint32_t line);

/* Some members counted by their values of an attribute, as shares_of gives them. Those without a
 * value are left out. */
Share *composition_of(const Analysis *analysis, uint32_t attribute, const uint32_t *members,
                      uint32_t *count, Job *job);

/* If the name may stand for several people, appends a sentence on why. */
bool describe_doubt(const Analysis *analysis, Buffer *text, Job *job);

#endif
