#include "index/packed.h"

#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>

Bytes packed_from(const PackedList *list, uint32_t number)
{
    static const uint8_t nothing;
    if (number >= list->count)
        return (Bytes){&nothing, &nothing};
    uint64_t first = MIN(list->block_first[number / PACKED_PER_BLOCK], list->size);
    Bytes rest = {list->bytes + first, list->bytes + list->size};
    for (uint32_t skip = number % PACKED_PER_BLOCK; skip; skip--)
        packed_take(&rest);
    return rest;
}

size_t packed_patch_from(const PackedList *list, uint32_t number)
{
    size_t low = 0;
    for (size_t high = list->patch_count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (list->patches[middle].number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Bytes packed_get(const PackedList *list, uint32_t number)
{
    size_t patch = packed_patch_from(list, number);
    if (patch < list->patch_count && list->patches[patch].number == number)
        return patched_entry(list, &list->patches[patch]);
    Bytes rest = packed_from(list, number);
    return packed_take(&rest);
}

bool packed_make_room(PackedList *list, const PackedList *entries, Job *job)
{
    return RESERVE(job, list->patches, list->patch_capacity, list->patch_count + entries->count) &&
           buffer_reserve(&list->patch_bytes, entries->size, job);
}

void packed_patch(PackedList *list, const uint32_t *numbers, const PackedList *entries)
{
    Bytes rest = packed_from(entries, 0);
    for (uint32_t i = 0; i < entries->count; i++) {
        Bytes entry = packed_take(&rest), old = packed_get(list, numbers[i]);
        size_t size = bytes_left(entry), at = packed_patch_from(list, numbers[i]);
        if (size == bytes_left(old) && memcmp(entry.at, old.at, size) == 0)
            continue;
        Patch *patch = &list->patches[at];
        if (at == list->patch_count || patch->number != numbers[i]) {
            memmove(patch + 1, patch, (list->patch_count++ - at) * sizeof *patch);
            *patch = (Patch){.number = numbers[i], .original = old};
        }
        patch->size = (uint32_t)size;
        patch->position = list->patch_bytes.length;
        memcpy(list->patch_bytes.bytes + patch->position, entry.at, size);
        list->patch_bytes.length += size;
    }
}

void packed_free(PackedList *list)
{
    if (!list->is_borrowed) {
        free(list->block_first);
        free(list->bytes);
    }
    free(list->patches);
    buffer_free(&list->patch_bytes);
    *list = (PackedList){0};
}

/* One thread's entries, each after its length as a plain uint32_t. */
struct PackedPile {
    _Alignas(CACHE_LINE) uint8_t *bytes;
    size_t size;
    size_t capacity;
};

enum { LENGTH_SIZE = sizeof(uint32_t), BLOCKS_PER_TURN = 256 };

bool packed_writer_start(PackedWriter *writer, uint32_t count, Job *job)
{
    *writer = (PackedWriter){job, count, allocate_zeroed(job, count, sizeof *writer->places),
                             allocate_per_thread(job, sizeof *writer->piles)};
    return writer->places && writer->piles;
}

uint8_t *packed_begin(PackedWriter *writer, int worker, size_t most)
{
    struct PackedPile *pile = &writer->piles[worker];
    if (!RESERVE(writer->job, pile->bytes, pile->capacity, pile->size + LENGTH_SIZE + most))
        return NULL;
    return pile->bytes + pile->size + LENGTH_SIZE;
}

void packed_end(PackedWriter *writer, int worker, uint32_t number, const uint8_t *end)
{
    struct PackedPile *pile = &writer->piles[worker];
    size_t position = pile->size + LENGTH_SIZE;
    size_t length = (size_t)(end - pile->bytes) - position;
    if (length > UINT32_MAX)
        job_set_error(writer->job, ERROR_INPUT, "one entry of the index would exceed 4 GB");
    memcpy(pile->bytes + pile->size, &(uint32_t){(uint32_t)length}, LENGTH_SIZE);
    pile->size = position + length;
    writer->places[number] = position * MAX_THREADS + (size_t)worker;
}

typedef struct {
    const PackedWriter *writer;
    PackedList *list;
} Gathering;

/* Returns the block's size, and copies it unless `to` is NULL. */
static uint64_t gather_block(const PackedWriter *writer, size_t block, uint8_t *to)
{
    uint64_t size = 0;
    size_t end = MIN((block + 1) * PACKED_PER_BLOCK, writer->count);
    for (size_t number = block * PACKED_PER_BLOCK; number < end; number++) {
        uint64_t place = writer->places[number];
        const uint8_t *from = NULL;
        uint32_t length = 0;
        if (place) {
            from = writer->piles[place % MAX_THREADS].bytes + place / MAX_THREADS;
            memcpy(&length, from - LENGTH_SIZE, LENGTH_SIZE);
        }
        uint8_t unused[VARINT_MOST];
        uint8_t *prefix = to ? to + size : unused;
        size += (size_t)(varint_put(prefix, length) - prefix);
        if (to && from)
            memcpy(to + size, from, length);
        size += length;
    }
    return size;
}

static void measure_blocks(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Gathering *work = context;
    for (size_t block = begin; block < end; block++)
        work->list->block_first[block] = gather_block(work->writer, block, NULL);
}

static void copy_blocks(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Gathering *work = context;
    for (size_t block = begin; block < end; block++)
        gather_block(work->writer, block, work->list->bytes + work->list->block_first[block]);
}

bool packed_writer_finish(const PackedWriter *writer, PackedList *list)
{
    Job *job = writer->job;
    size_t blocks = packed_block_count(writer->count);
    *list = (PackedList){.count = writer->count,
                         .block_first = allocate(job, blocks, sizeof(uint64_t))};
    Gathering work = {writer, list};
    if (list->block_first && parallel_for(job, blocks, BLOCKS_PER_TURN, measure_blocks, &work)) {
        for (size_t block = 0; block < blocks; block++) {
            uint64_t size = list->block_first[block];
            list->block_first[block] = list->size;
            list->size += size;
        }
        list->bytes = allocate(job, list->size, 1);
    }
    if (list->bytes && parallel_for(job, blocks, BLOCKS_PER_TURN, copy_blocks, &work))
        return true;
    packed_free(list);
    return false;
}

void packed_writer_free(PackedWriter *writer)
{
    for (int i = 0; writer->piles && i < writer->job->threads; i++)
        free(writer->piles[i].bytes);
    free(writer->piles);
    free(writer->places);
    *writer = (PackedWriter){0};
}
