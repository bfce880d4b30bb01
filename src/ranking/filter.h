/* Which vertices a ranking lists. A rule is a column or an attribute, then what it must be:
 *
 *     degree 5         degree <= 100       continuity 0.3..0.8       name wang
 *     department HR    age > 30            not name wang             not department HR
 *
 * A column's number alone is its least value. Only SHARED_NAME_RULE needs none. */
#ifndef EGOSCOPE_RANKING_FILTER_H
#define EGOSCOPE_RANKING_FILTER_H

#include "graph/lookup.h"
#include "ranking/columns.h"

/* Leaves out just the names that are marked as shared. */
#define SHARED_NAME_RULE "not shared-name"

enum { MAX_RULES = 12, MAX_RULE_TEXT = 128 };

typedef struct {
    uint32_t attribute; /* counted from 1; 0 for a rule on `measure` */
    Measure measure;
    bool excludes;
    double least, most;               /* infinite where open; unused with a text */
    bool without_least, without_most; /* the bound itself is outside */
    char text[MAX_RULE_TEXT];         /* part of a name, or a whole value */
} Rule;

/* Zeroed, it passes everything. A vertex must pass every rule. */
typedef struct {
    Rule rules[MAX_RULES];
    uint32_t count;
} Filter;

/* A rule takes the place of one on the same thing, but keeps the bound that it does not name.
 * Exclusions add up. A subject alone lifts its rules, and "off" lifts all. */
bool filter_add(Filter *filter, const Source *source, const char *typed, Job *job);

bool filter_uses(const Filter *filter, Measure measure);

/* Appends the rules as they would be typed, with `joint` between them. */
bool filter_describe(const Filter *filter, const Source *source, const char *joint, Buffer *text,
                     Job *job);

/* What a filter has found out about the names of a source. Zeroed, it is empty. */
typedef struct {
    char texts[MAX_RULES][MAX_RULE_TEXT];
    Matches matches[MAX_RULES];
} NameMatches;

bool filter_prepare(const Filter *filter, const Graph *graph, NameMatches *named, Job *job);
void name_matches_free(NameMatches *named);

/* Also false on failure. */
bool filter_passes(const Filter *filter, const NameMatches *named, Standings *standings, Ranked row,
                   Job *job);

/* No vertex with a lower score passes. */
uint32_t filter_least_score(const Filter *filter);

#endif
