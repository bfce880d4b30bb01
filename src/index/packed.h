/* A numbered list of byte strings, the same in memory and in a saved index. Each is its length as
 * a varint and then its bytes; the position of every PACKED_PER_BLOCK-th is kept. */
#ifndef EGOSCOPE_INDEX_PACKED_H
#define EGOSCOPE_INDEX_PACKED_H

#include "base/bits.h"
#include "base/buffer.h"
#include "index/varint.h"

#include <stddef.h>

enum { PACKED_PER_BLOCK = 16 };

/* An entry that has been replaced since the list was built. */
typedef struct {
    uint32_t number;
    uint32_t size;
    size_t position; /* in patch_bytes */
    Bytes original;
} Patch;

typedef struct {
    uint32_t count;
    uint64_t *block_first; /* Null if the list has not been built */
    uint8_t *bytes;
    uint64_t size;
    bool is_borrowed; /* the bytes above belong to a saved index */

    Patch *patches; /* by rising number */
    size_t patch_count, patch_capacity;
    Buffer patch_bytes;
} PackedList;

static inline Bytes patched_entry(const PackedList *list, const Patch *patch)
{
    const uint8_t *start = (const uint8_t *)list->patch_bytes.bytes + patch->position;
    return (Bytes){start, start + patch->size};
}

static inline size_t packed_block_count(uint32_t count)
{
    return ((size_t)count + PACKED_PER_BLOCK - 1) / PACKED_PER_BLOCK;
}

/* Takes one entry from the front of `rest`. */
static inline Bytes packed_take(Bytes *rest)
{
    size_t length = varint_take(rest);
    Bytes entry = {rest->at, length < bytes_left(*rest) ? rest->at + length : rest->end};
    rest->at = entry.end;
    return entry;
}

/* Takes the empty entries from the front of `rest`, and returns how many they were. Each is a zero
 * byte, so eight can be looked at together. */
static inline uint32_t packed_skip_empty(Bytes *rest)
{
    const uint8_t *start = rest->at;
    for (uint64_t word = 0; !word && bytes_left(*rest) >= sizeof word;) {
#pragma GCC unroll 8
        for (size_t i = 0; i < sizeof word; i++)
            word |= (uint64_t)rest->at[i] << 8 * i;
        rest->at += word ? lowest_bit(word) / 8 : sizeof word;
    }
    while (rest->at < rest->end && !*rest->at)
        rest->at++;
    return (uint32_t)(rest->at - start);
}

/* The entries from `number` on, for packed_take. Past the end they are empty. Patches do not show
 * here. */
Bytes packed_from(const PackedList *list, uint32_t number);
Bytes packed_get(const PackedList *list, uint32_t number);

/* The first patch whose number is `number` or more. */
size_t packed_patch_from(const PackedList *list, uint32_t number);

/* Replaces the entries with the rising `numbers` by those of `entries`. Once there is room for
 * them, that cannot fail. */
bool packed_make_room(PackedList *list, const PackedList *entries, Job *job);
void packed_patch(PackedList *list, const uint32_t *numbers, const PackedList *entries);

void packed_free(PackedList *list);

/* Takes entries from any thread in any order; the list comes out the same. An entry that is
 * never written is empty, and costs next to nothing. */
typedef struct {
    Job *job;
    uint32_t count;
    _Atomic uint64_t *latest; /* by block: a link to the entry that was written last, or 0 */
    struct PackedPile *piles;
} PackedWriter;

bool packed_writer_start(PackedWriter *writer, uint32_t count, Job *job);

/* Room for an entry of up to `most` bytes, or null. */
uint8_t *packed_begin(PackedWriter *writer, int worker, size_t most);
void packed_end(PackedWriter *writer, int worker, uint32_t number, const uint8_t *end);

bool packed_writer_finish(const PackedWriter *writer, PackedList *list);
void packed_writer_free(PackedWriter *writer);

#endif
