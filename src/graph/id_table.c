#include "graph/id_table.h"

#include "base/eight_bytes.h"
#include "base/memory.h"
#include "base/words.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

static bool make_room(IdTable *table, size_t extra, Job *job)
{
    if ((table->count + extra) * 2 <= table->slot_count)
        return true;
    size_t slot_count = MAX(table->slot_count * 2, (size_t)4 * ID_BATCH);
    IdSlot *slots = allocate_zeroed(job, slot_count, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; i < table->slot_count; i++) {
        if (!table->slots[i].position)
            continue;
        size_t at = table->slots[i].hash & (slot_count - 1);
        while (slots[at].position)
            at = (at + 1) & (slot_count - 1);
        slots[at] = table->slots[i];
    }
    free(table->slots);
    table->slots = slots;
    table->slot_count = slot_count;
    return true;
}

static bool insert(IdTable *table, IdSlot *slot, Text id, uint32_t hash, Job *job)
{
    size_t position = table->entries.length + sizeof table->count;
    if (table->count == MAX_VERTICES)
        return job_fail(job, ERROR_INPUT, "the graph has more than %u vertices", MAX_VERTICES);
    if (position + id.length >= MAX_NAME_BYTES_IN_ALL)
        return job_fail(job, ERROR_INPUT, "the ids take more than 4 GB");
    if (!RESERVE(job, table->positions, table->position_capacity, table->count + 1) ||
        !buffer_append(&table->entries, &table->count, sizeof table->count, job) ||
        !buffer_add_ended(&table->entries, id, job))
        return false;
    *slot = (IdSlot){hash, (uint32_t)position};
    table->positions[table->count++] = slot->position;
    return true;
}

static bool holds(const IdTable *table, IdSlot slot, Text id, uint32_t hash)
{
    const char *text = table->entries.bytes + slot.position;
    return slot.hash == hash && slot.position + id.length < table->entries.length &&
           are_same_bytes(text, id.bytes, id.length) && !text[id.length];
}

bool id_table_number(IdTable *table, const Text *ids, size_t count, uint32_t *numbers, Job *job)
{
    if (!make_room(table, count, job))
        return false;
    size_t mask = table->slot_count - 1;
    uint32_t hashes[ID_BATCH];
    for (size_t i = 0; i < count; i++) {
        hashes[i] = (uint32_t)XXH3_64bits(ids[i].bytes, ids[i].length);
        __builtin_prefetch(&table->slots[hashes[i] & mask]);
    }
    for (size_t i = 0; table->count && i < count; i++) {
        size_t at = hashes[i] & mask;
        while (table->slots[at].position && table->slots[at].hash != hashes[i])
            at = (at + 1) & mask;
        uint32_t position = table->slots[at].position;
        if (position) { /* an entry may lie across two cache lines */
            __builtin_prefetch(table->entries.bytes + position - sizeof *numbers);
            __builtin_prefetch(table->entries.bytes +
                               MIN(position + ids[i].length, table->entries.length));
        }
    }
    for (size_t i = 0; i < count; i++) {
        size_t at = hashes[i] & mask;
        while (table->slots[at].position && !holds(table, table->slots[at], ids[i], hashes[i]))
            at = (at + 1) & mask;
        if (!table->slots[at].position && !insert(table, &table->slots[at], ids[i], hashes[i], job))
            return false;
        memcpy(&numbers[i], table->entries.bytes + table->slots[at].position - sizeof *numbers,
               sizeof *numbers);
    }
    return true;
}

bool id_table_number_value(IdTable *table, Text value, uint32_t *number, Job *job)
{
    *number = 0;
    return !value.length ||
           ((table->count || id_table_number(table, &(Text){"", 0}, 1, number, job)) &&
            id_table_number(table, &value, 1, number, job));
}

bool id_table_names(const IdTable *table, Names *names, Job *job)
{
    const char **strings = allocate(job, table->count, sizeof *strings);
    for (uint32_t i = 0; strings && i < table->count; i++)
        strings[i] = id_table_text(table, i);
    bool ok = strings && names_from(strings, table->count, names, job);
    free(strings);
    return ok;
}

void id_table_free(IdTable *table)
{
    free(table->slots);
    free(table->positions);
    buffer_free(&table->entries);
    *table = (IdTable){};
}
