/* The small sections of a saved index, which say how large the others are. */
#ifndef EGOSCOPE_SAVED_SECTIONS_H
#define EGOSCOPE_SAVED_SECTIONS_H

#include "saved/container.h"
#include "source/source.h"

/* "counts", as in format version 1. */
typedef struct {
    uint32_t vertex_count;
    uint32_t edge_count;
    uint32_t ids_are_integers;
    uint32_t entry_counts[INDEX_PART_COUNT];
} Counts;

static_assert(sizeof(Counts) == 40, "a new model needs a section of its own for its counts");

/* "facts", since version 2. */
typedef struct {
    Lens lens;
    uint32_t predates_records;
    uint32_t record_count, timed_count, record_kind, time_scale, venue_count;
    uint32_t sampled_titles;
    uint32_t attribute_count, attribute_text_count;
} Facts;

static_assert(sizeof(Facts) == 164 && sizeof(Edit) == 12 && sizeof(Spelling) == 16,
              "the layout is fixed");

/* By bit of IndexParts. These names and their order are part of the format. */
extern const char *const PART_NAMES[INDEX_PART_COUNT];

static inline Section section(const char *name, const char *ending, const void *bytes,
                              uint64_t size)
{
    Section made = {.bytes = bytes, .size = size};
    snprintf(made.name, sizeof made.name, "%s%s", name, ending);
    return made;
}

static inline uint64_t positions_size(uint32_t count)
{
    return (count + 1ULL) * sizeof(uint32_t);
}

#endif
