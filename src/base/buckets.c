#include "base/buckets.h"

#include "base/memory.h"

bool buckets_start(Buckets *buckets, uint32_t bucket_count, size_t item_count, Job *job)
{
    enum { SMALLEST_PART = 1 << 14 }; /* about as much work as it is to wake a thread */
    size_t most = (size_t)MIN(job->threads, MOST_PARTS);
    size_t parts = MIN(most, item_count / SMALLEST_PART + 1);
    *buckets = (Buckets){bucket_count, parts,
                         allocate_zeroed(job, parts * bucket_count, sizeof *buckets->rows)};
    return buckets->rows;
}

void buckets_place(const Buckets *buckets, const uint32_t *spare, uint32_t *first)
{
    const Buckets all = *buckets;
    uint32_t position = 0;
    for (uint32_t bucket = 0; bucket < all.count; bucket++) {
        first[bucket] = position;
        for (size_t part = 0; part < all.part_count; part++) {
            uint32_t count = buckets_row(&all, part)[bucket];
            buckets_row(&all, part)[bucket] = position;
            position += count;
        }
        position += spare ? spare[bucket] : 0;
    }
    first[all.count] = position;
}
