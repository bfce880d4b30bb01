/* What the pair records collected so far show about the table that they came from. */
#include "source/building.h"

#include "base/bits.h"
#include "base/memory.h"

uint32_t builder_record_count(Builder *builder)
{
    builder_wait(builder);
    return builder->records.count;
}

/* A bit for each handle. Pages that no handle touches cost nothing. */
static uint64_t *new_handle_set(const Builder *builder)
{
    uint64_t *set = calloc(bitmap_words(DIRECT_HANDLES + builder->table.count), sizeof *set);
    if (!set)
        out_of_memory(builder->job);
    return set;
}

static bool add_new(uint64_t *set, Handle handle)
{
    bool is_new = !bitmap_has(set, handle);
    bitmap_put(set, handle, true);
    return is_new;
}

bool builder_sides(Builder *builder, uint32_t first, Sides *sides)
{
    builder_wait(builder);
    uint64_t *lefts = new_handle_set(builder), *rights = new_handle_set(builder);
    bool ok = lefts && rights;
    *sides = (Sides){0};
    for (uint32_t i = first; ok && !sides->meet && i < builder->records.count; i++) {
        const Handle *ends = record_people(&builder->records, i);
        sides->lefts += add_new(lefts, ends[0]);
        sides->rights += add_new(rights, ends[1]);
        sides->meet = bitmap_has(rights, ends[0]) || bitmap_has(lefts, ends[1]);
    }
    free(lefts);
    free(rights);
    return ok;
}

static Edge pair_at(const Builder *builder, uint32_t first, const Edge *more, size_t at)
{
    size_t given = builder->records.count - first;
    if (at >= given)
        return more[at - given];
    const Handle *ends = record_people(&builder->records, first + (uint32_t)at);
    return (Edge){ends[0], ends[1]};
}

static int compare_keys(const void *a, const void *b)
{
    uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

bool builder_is_dense(Builder *builder, uint32_t first, const Edge *more, size_t count,
                      double share, bool *is_dense)
{
    builder_wait(builder);
    size_t rows = builder->records.count - first + count, pairs = 0, kept = 0;
    uint64_t *seen = new_handle_set(builder);
    if (!seen)
        return false;
    double vertices = 0;
    for (size_t i = 0; i < rows; i++) {
        Edge ends = pair_at(builder, first, more, i);
        vertices += add_new(seen, ends.u);
        vertices += add_new(seen, ends.w);
    }
    free(seen);
    double needed = share * vertices * (vertices - 1) / 2;
    *is_dense = false;
    if ((double)rows < needed)
        return true;
    uint64_t *keys = allocate(builder->job, rows, sizeof *keys);
    if (!keys)
        return false;
    for (size_t i = 0; i < rows; i++) {
        Edge ends = pair_at(builder, first, more, i);
        if (ends.u != ends.w)
            keys[kept++] = (uint64_t)MIN(ends.u, ends.w) << 32 | MAX(ends.u, ends.w);
    }
    qsort(keys, kept, sizeof *keys, compare_keys);
    for (size_t i = 0; i < kept; i++)
        pairs += !i || keys[i] != keys[i - 1];
    free(keys);
    *is_dense = (double)pairs >= needed;
    return true;
}
