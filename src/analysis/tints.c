#include "analysis/tints.h"

#include "base/memory.h"

enum { SAMPLED = 1024 };

/* The source's commonest values, by the tint that each is entitled to; 0 where there is none. */
static bool find_owners(const Attributes *attributes, uint32_t attribute, uint32_t *owners,
                        Job *job)
{
    uint32_t values[SAMPLED];
    uint32_t count = 0;
    for (Vertex v = 0; v < attributes->vertex_count; v += 1 + attributes->vertex_count / SAMPLED)
        count += (values[count] = attribute_value(attributes, attribute, v)) != 0;
    Share *shares = shares_of(&attributes->texts, values, &count, job);
    for (uint32_t i = 0; shares && i < MIN(count, TINTS); i++)
        owners[i] = shares[i].number;
    free(shares);
    return !job_stopped(job);
}

/* The place of a value among TINTS of them, or NO_TINT. */
static uint8_t place_of(const uint32_t *values, uint32_t value)
{
    uint8_t tint = 0;
    while (tint < TINTS && values[tint] != value)
        tint++;
    return tint;
}

/* Values that are entitled to a tint take it, and the others take what is left. */
static void hand_out(const Share *shares, uint32_t count, const uint32_t *owners, uint32_t *holders)
{
    for (uint32_t i = 0; i < count; i++)
        if (place_of(owners, shares[i].number) != NO_TINT)
            holders[place_of(owners, shares[i].number)] = shares[i].number;
    for (uint32_t i = 0; i < count; i++)
        if (place_of(holders, shares[i].number) == NO_TINT)
            holders[place_of(holders, 0)] = shares[i].number;
}

static void tint_members(const Analysis *analysis, const Share *shares, uint32_t count,
                         const uint32_t *owners, Tints *tints)
{
    const Attributes *attributes = &analysis->snapshot->source->attributes;
    uint32_t holders[TINTS] = {};
    hand_out(shares, count, owners, holders);
    for (uint32_t i = 0; i < count; i++)
        tints->values[tints->value_count++] =
            (TintedValue){shares[i].text, shares[i].count, place_of(holders, shares[i].number)};
    uint32_t others = 0;
    for (uint32_t member = 0; member < analysis->ego.size; member++) {
        uint32_t value = attribute_value(attributes, analysis->query.attribute - 1,
                                         analysis->ego.vertices[member]);
        tints->of[member] = value ? place_of(holders, value) : NO_TINT;
        others += tints->of[member] == NO_TINT;
    }
    if (others)
        tints->values[tints->value_count++] = (TintedValue){"other or none", others, NO_TINT};
}

bool tints_choose(const Analysis *analysis, Tints *tints, Job *job)
{
    *tints = (Tints){};
    if (!analysis->query.colours_by_attribute || !analysis->query.attribute)
        return true;
    const Attributes *attributes = &analysis->snapshot->source->attributes;
    uint32_t attribute = analysis->query.attribute - 1;
    uint32_t count = analysis->ego.size;
    uint32_t owners[TINTS] = {};
    tints->attribute = name_at(&attributes->names, attribute);
    tints->of = allocate(job, count, sizeof *tints->of);
    Share *shares = attribute_shares(attributes, attribute, analysis->ego.vertices, &count, job);
    bool ok = tints->of && shares && find_owners(attributes, attribute, owners, job);
    if (ok)
        tint_members(analysis, shares, MIN(count, TINTS), owners, tints);
    free(shares);
    return ok;
}

const char *value_beside_name(const Analysis *analysis, uint32_t member)
{
    if (!analysis->query.attribute || analysis->query.colours_by_attribute)
        return "";
    return attribute_text(&analysis->snapshot->source->attributes, analysis->query.attribute - 1,
                          analysis->ego.vertices[member]);
}

Blend blend_of(const Tints *tints, const uint32_t *members, uint32_t count)
{
    Blend blend = {};
    for (uint32_t i = 0; i < count; i++)
        blend.counts[tints->of[members[i]]]++;
    return blend;
}
