/* Which colour each member of an ego gets when pictures are coloured by an attribute. */
#ifndef EGOSCOPE_LAYOUT_TINTS_H
#define EGOSCOPE_LAYOUT_TINTS_H

#include "analysis/analysis.h"

/* A tint is one of the contexts' hues. NO_TINT is for a rare value, or none. */
enum { TINTS = 8, NO_TINT = TINTS };

typedef struct {
    const char *text; /* the user's */
    uint32_t count;   /* of the members that have it */
    uint8_t tint;
} TintedValue;

typedef struct {
    uint8_t *of; /* by member; NULL unless the query colours by an attribute */
    const char *attribute;
    TintedValue values[TINTS + 1]; /* the commonest first; last "other", if any has NO_TINT */
    uint32_t value_count;
} Tints;

/* As far as there are tints enough, a value has the same one in every ego. Release `of` with
 * free(), even after a failure. */
bool tints_choose(const Analysis *analysis, Tints *tints, Job *job);

/* How many of some members have each tint. */
typedef struct {
    uint32_t counts[TINTS + 1];
} Blend;

Blend blend_of(const Tints *tints, const uint32_t *members, uint32_t count);

#endif
