/* What the pair records collected so far show about the table that they came from. */
#include "source/building.h"

#include "base/memory.h"

#include <string.h>

uint32_t builder_record_count(Builder *builder)
{
    builder_wait(builder);
    return builder->records.count;
}

/* A bit for each handle, as far as they have come. Direct handles and the table's take turns. */
typedef struct {
    uint64_t *bits;
    size_t words;
} HandleSet;

static size_t bit_of(Handle handle)
{
    return handle < DIRECT_HANDLES ? 2 * (size_t)handle : 2 * (size_t)(handle - DIRECT_HANDLES) + 1;
}

static bool set_has(const HandleSet *set, Handle handle)
{
    return bit_of(handle) / 64 < set->words && bitmap_has(set->bits, bit_of(handle));
}

/* False if it was there already, or if the job fails. */
static bool add_new(HandleSet *set, Handle handle, Job *job)
{
    size_t bit = bit_of(handle), words = set->words;
    if (set_has(set, handle) || !RESERVE(job, set->bits, set->words, bit / 64 + 1))
        return false;
    memset(set->bits + words, 0, (set->words - words) * sizeof *set->bits);
    bitmap_put(set->bits, bit, true);
    return true;
}

bool builder_sides(Builder *builder, uint32_t first, Sides *sides)
{
    builder_wait(builder);
    HandleSet lefts = {}, rights = {};
    *sides = (Sides){.pairs = builder->records.count - first};
    for (uint32_t i = first; !sides->meet && i < builder->records.count; i++) {
        const Handle *ends = record_people(&builder->records, i);
        sides->lefts += add_new(&lefts, ends[0], builder->job);
        sides->rights += add_new(&rights, ends[1], builder->job);
        sides->meet = set_has(&rights, ends[0]) || set_has(&lefts, ends[1]);
    }
    free(lefts.bits);
    free(rights.bits);
    return !job_stopped(builder->job);
}

static Edge pair_at(const Builder *builder, uint32_t first, const Edge *more, size_t at)
{
    size_t given = builder->records.count - first;
    if (at >= given)
        return more[at - given];
    const Handle *ends = record_people(&builder->records, first + (uint32_t)at);
    return (Edge){ends[0], ends[1]};
}

bool builder_is_dense(Builder *builder, uint32_t first, const Edge *more, size_t count,
                      double share, bool *is_dense)
{
    builder_wait(builder);
    size_t rows = builder->records.count - first + count;
    HandleSet seen = {};
    double vertices = 0;
    for (size_t i = 0; i < rows; i++) {
        Edge ends = pair_at(builder, first, more, i);
        vertices += add_new(&seen, ends.u, builder->job);
        vertices += add_new(&seen, ends.w, builder->job);
    }
    free(seen.bits);
    double needed = share * vertices * (vertices - 1) / 2;
    KeyedList pairs = {};
    bool ok = !job_stopped(builder->job);
    for (size_t i = 0; ok && (double)rows >= needed && i < rows; i++) {
        Edge ends = pair_at(builder, first, more, i);
        uint64_t key = pair_key(MIN(ends.u, ends.w), MAX(ends.u, ends.w));
        ok = ends.u == ends.w || keyed_list_add(&pairs, key, 0, builder->job);
    }
    ok = ok && keyed_list_settle(&pairs, builder->job);
    *is_dense = (double)pairs.count >= needed;
    free(pairs.items);
    return ok;
}
