/* Numbers distinct strings in the order they first appear. A zeroed table is empty. */
#ifndef EGOSCOPE_GRAPH_ID_TABLE_H
#define EGOSCOPE_GRAPH_ID_TABLE_H

#include "base/buffer.h"
#include "base/text.h"
#include "graph/graph.h"

/* Positions in Names are 32 bits wide. */
constexpr uint32_t MAX_NAME_BYTES_IN_ALL = 4'000'000'000;

typedef struct {
    uint32_t hash;
    uint32_t position; /* of the text in `entries`; 0 for a free slot */
} IdSlot;

typedef struct {
    IdSlot *slots;
    size_t slot_count; /* a power of two */
    Buffer entries;    /* for each: its number, its text and a NUL, so a lookup reads one place */
    uint32_t *positions;
    size_t position_capacity;
    uint32_t count;
} IdTable;

enum { ID_BATCH = 256 };

/* Takes up to ID_BATCH at once, so that their cache misses overlap. */
bool id_table_number(IdTable *table, const Text *ids, size_t count, uint32_t *numbers, Job *job);

/* For a table of values that may be missing: the empty text gets the number 0. */
bool id_table_number_value(IdTable *table, Text value, uint32_t *number, Job *job);

static inline const char *id_table_text(const IdTable *table, uint32_t number)
{
    return table->entries.bytes + table->positions[number];
}

/* The strings by number. */
bool id_table_names(const IdTable *table, Names *names, Job *job);

void id_table_free(IdTable *table);

#endif
