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
    *list = (PackedList){};
}

/* Each thread piles up its entries as they come, and the entries of a block are chained together.
 * So nothing is spent on those that stay empty, which under a lens are most.
 *
 * An entry's bytes are followed by a link to the one written before it in its block, and then by
 * its length, as a varint. */
struct PackedPile {
    alignas(CACHE_LINE) uint8_t *bytes;
    size_t size;
    size_t capacity;

    /* The latest entries, if they are of one block and not yet in its chain. */
    uint32_t block;
    uint64_t newest;    /* a link, or 0 if there are none */
    size_t oldest_link; /* where the oldest one's link goes in `bytes` */
};

enum { BLOCKS_PER_TURN = 256 }; /* some ten microseconds, which hides the cost of a turn */

/* Never 0. `end` is where the entry's bytes end in the worker's pile. */
static uint64_t link_to(size_t end, int worker, uint32_t number)
{
    return ((uint64_t)(end + 1) * MAX_THREADS + (uint64_t)worker) * PACKED_PER_BLOCK +
           number % PACKED_PER_BLOCK;
}

/* Returns the entry that `*link` leads to, and moves on to the next link. */
static Bytes follow(const PackedWriter *writer, uint64_t *link)
{
    uint64_t place = *link / PACKED_PER_BLOCK;
    const uint8_t *end = writer->piles[place % MAX_THREADS].bytes + (place / MAX_THREADS - 1);
    memcpy(link, end, sizeof *link);
    Bytes length = {end + sizeof *link, end + sizeof *link + VARINT_MOST};
    return (Bytes){end - varint_take(&length), end};
}

bool packed_writer_start(PackedWriter *writer, uint32_t count, Job *job)
{
    *writer = (PackedWriter){
        job, count, allocate_zeroed(job, packed_block_count(count), sizeof *writer->latest),
        allocate_per_thread(job, sizeof *writer->piles)};
    return writer->latest && writer->piles;
}

uint8_t *packed_begin(PackedWriter *writer, int worker, size_t most)
{
    struct PackedPile *pile = &writer->piles[worker];
    size_t needed = pile->size + most + sizeof(uint64_t) + VARINT_MOST;
    return RESERVE(writer->job, pile->bytes, pile->capacity, needed) ? pile->bytes + pile->size
                                                                     : nullptr;
}

/* Threads may share a block, so this step is atomic. That is slow, hence done once for a run. */
static void join_chain(const PackedWriter *writer, struct PackedPile *pile)
{
    if (!pile->newest)
        return;
    uint64_t before = atomic_exchange(&writer->latest[pile->block], pile->newest);
    memcpy(pile->bytes + pile->oldest_link, &before, sizeof before);
    pile->newest = 0;
}

void packed_end(PackedWriter *writer, int worker, uint32_t number, const uint8_t *end)
{
    struct PackedPile *pile = &writer->piles[worker];
    size_t position = (size_t)(end - pile->bytes), length = position - pile->size;
    if (length > UINT32_MAX)
        job_set_error(writer->job, ERROR_INPUT, "one entry of the index would exceed 4 GB");
    if (!pile->newest || pile->block != number / PACKED_PER_BLOCK) {
        join_chain(writer, pile);
        pile->block = number / PACKED_PER_BLOCK;
        pile->oldest_link = position;
    }
    memcpy(pile->bytes + position, &pile->newest, sizeof pile->newest);
    pile->newest = link_to(position, worker, number);
    uint8_t *after = varint_put(pile->bytes + position + sizeof pile->newest, (uint32_t)length);
    pile->size = (size_t)(after - pile->bytes);
}

typedef struct {
    const PackedWriter *writer;
    PackedList *list;
} Gathering;

static size_t entries_in(const PackedWriter *writer, size_t block)
{
    return MIN(writer->count - block * PACKED_PER_BLOCK, PACKED_PER_BLOCK);
}

/* Every entry takes a byte for its length, and some that were written take more. */
static void measure_blocks(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Gathering *work = context;
    for (size_t block = begin; block < end; block++) {
        uint64_t size = entries_in(work->writer, block);
        for (uint64_t link = work->writer->latest[block]; link;) {
            size_t length = bytes_left(follow(work->writer, &link));
            uint8_t prefix[VARINT_MOST];
            size += length + (size_t)(varint_put(prefix, (uint32_t)length) - prefix) - 1;
        }
        work->list->block_first[block] = size;
    }
}

/* The bytes at `to` are zero, which is what empty entries need. */
static void copy_block(const PackedWriter *writer, size_t block, uint8_t *to)
{
    Bytes entries[PACKED_PER_BLOCK];
    uint64_t written = 0; /* a bit for each entry */
    for (uint64_t link = writer->latest[block]; link;) {
        size_t slot = link % PACKED_PER_BLOCK;
        entries[slot] = follow(writer, &link);
        written |= 1ULL << slot;
    }
    for (size_t next = 0; written; written &= written - 1) {
        size_t slot = lowest_bit(written), length = bytes_left(entries[slot]);
        to = varint_put(to + (slot - next), (uint32_t)length);
        to = (uint8_t *)memcpy(to, entries[slot].at, length) + length;
        next = slot + 1;
    }
}

static void copy_blocks(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Gathering *work = context;
    const PackedList *list = work->list;
    uint64_t stop = end < packed_block_count(list->count) ? list->block_first[end] : list->size;
    memset(list->bytes + list->block_first[begin], 0, stop - list->block_first[begin]);
    for (size_t block = begin; block < end; block++)
        copy_block(work->writer, block, list->bytes + list->block_first[block]);
}

bool packed_writer_finish(const PackedWriter *writer, PackedList *list)
{
    Job *job = writer->job;
    for (int i = 0; i < job->threads; i++)
        join_chain(writer, &writer->piles[i]);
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
    free(writer->latest);
    *writer = (PackedWriter){};
}
