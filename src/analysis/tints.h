/* How pictures show an attribute: as a colour for each member, or beside its name. */
#ifndef EGOSCOPE_ANALYSIS_TINTS_H
#define EGOSCOPE_ANALYSIS_TINTS_H

#include "analysis/analysis.h"

/* A tint is one of the contexts' hues. NO_TINT is for a rare value, or none. */
enum { TINTS = 8, NO_TINT = TINTS };

typedef struct {
    const char *text; /* the user's */
    uint32_t count;   /* of the members that have it */
    uint8_t tint;
} TintedValue;

typedef struct {
    uint8_t *of; /* by member; null unless the query colours by an attribute */
    const char *attribute;
    TintedValue values[TINTS + 1]; /* the commonest first; last "other", if any has NO_TINT */
    uint32_t value_count;
} Tints;

/* As far as there are tints enough, a value has the same one in every ego. Release `of` with
 * free(), even after a failure. */
bool tints_choose(const Analysis *analysis, Tints *tints, Job *job);

/* The value to write beside a member's name. Empty if it has none, or if its colour says it. */
const char *value_beside_name(const Analysis *analysis, uint32_t member);

/* How many of some members have each tint. */
typedef struct {
    uint32_t counts[TINTS + 1];
} Blend;

Blend blend_of(const Tints *tints, const uint32_t *members, uint32_t count);

#endif
