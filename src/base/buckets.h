/* A counting sort that several threads share. The items are cut into parts. Each part counts its
 * items by bucket in a row of its own; buckets_place turns the counts into positions; and each part
 * then puts its items there. A bucket keeps the order of the items, however many parts there are.
 */
#ifndef EGOSCOPE_BASE_BUCKETS_H
#define EGOSCOPE_BASE_BUCKETS_H

#include "base/job.h"

#include <stddef.h>

/* Each part costs a row, and beyond four the memory's bandwidth sets the pace. */
enum { MOST_PARTS = 4 };

typedef struct {
    uint32_t count;
    size_t part_count;
    uint32_t *rows; /* release with free() */
} Buckets;

/* All counts start at 0. The buckets may hold 2^32 - 1 items in all. */
bool buckets_start(Buckets *buckets, uint32_t bucket_count, size_t item_count, Job *job);

static inline uint32_t *buckets_row(const Buckets *buckets, size_t part)
{
    return buckets->rows + part * buckets->count;
}

/* Where a part begins if the items are shared evenly, and where the one before it ends. */
static inline size_t part_start(const Buckets *buckets, size_t part, size_t item_count)
{
    return item_count * part / buckets->part_count;
}

/* Fills in where each bucket begins, and after those where the last one ends. Unless `spare` is
 * null, it gives the room to leave at the end of each. */
void buckets_place(const Buckets *buckets, const uint32_t *spare, uint32_t *first);

#endif
