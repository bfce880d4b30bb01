#include "graph/numbering.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "graph/id_order.h"

enum { HANDLES_PER_TURN = 1 << 16 }; /* a good 50 microseconds of work */

/* Only direct handles count, but a test for that would keep the loop from being vector code. Taking
 * away DIRECT_HANDLES wraps them round to the top, above all others, so a plain maximum will do. */
uint32_t direct_limit(const Handle *handles, size_t count)
{
    enum { LANES = 8 }; /* so that the compiler makes vector code of it */
    uint32_t highest[LANES] = {};
    size_t i = 0;
    for (; i + LANES <= count; i += LANES)
        for (size_t lane = 0; lane < LANES; lane++)
            highest[lane] = MAX(highest[lane], handles[i + lane] - DIRECT_HANDLES);
    for (; i < count; i++)
        highest[0] = MAX(highest[0], handles[i] - DIRECT_HANDLES);
    for (size_t lane = 1; count >= LANES && lane < LANES; lane++)
        highest[0] = MAX(highest[0], highest[lane]);
    Handle largest = highest[0] + DIRECT_HANDLES;
    return largest < DIRECT_HANDLES ? largest + 1 : 0;
}

bool numbering_start(Numbering *numbering, uint32_t limit, const IdTable *table, Job *job)
{
    size_t block_count = ((size_t)limit + table->count) / 32 + 1;
    *numbering = (Numbering){.blocks = allocate_zeroed(job, block_count, sizeof(HandleBlock)),
                             .block_count = block_count,
                             .direct_limit = limit};
    return numbering->blocks;
}

static inline uint32_t numbering_slot(const Numbering *numbering, Handle handle)
{
    return handle < DIRECT_HANDLES ? handle : handle - DIRECT_HANDLES + numbering->direct_limit;
}

/* On one thread, as several would mostly contend for the same words. */
bool numbering_use(const Numbering *numbering, const Handle *handles, size_t count, Job *job)
{
    const Numbering copy = *numbering;
    for (size_t begin = 0; begin < count && job_advance(job, 0); begin += HANDLES_PER_TURN)
        for (size_t i = begin, end = MIN(begin + HANDLES_PER_TURN, count); i < end; i++) {
            uint32_t slot = numbering_slot(&copy, handles[i]);
            copy.blocks[slot / 32].used |= 1U << slot % 32;
        }
    return !job_stopped(job);
}

/* The ids in use, in the order of their handles, as positions in `text`. That holds the table's
 * entries, if there are any, and the direct ids are written after them. */
static uint32_t *list_ids(const Numbering *numbering, const uint32_t *positions, uint32_t count,
                          Buffer *text, Job *job)
{
    enum { DIRECT_ID_SIZE = sizeof "67108863" };
    size_t room = (size_t)MIN(count, numbering->direct_limit) * DIRECT_ID_SIZE;
    if (text->length + room > UINT32_MAX) {
        job_set_error(job, ERROR_INPUT, "the ids take more than 4 GB");
        return nullptr;
    }
    uint32_t *first =
        buffer_reserve(text, room, job) ? allocate(job, count + 1UL, sizeof *first) : nullptr;
    if (!first)
        return nullptr;
    uint32_t place = 0, end = (uint32_t)text->length;
    for (uint32_t block = 0; block < numbering->block_count; block++)
        for (uint32_t bits = numbering->blocks[block].used; bits; bits &= bits - 1) {
            uint32_t slot = block * 32 + lowest_bit(bits);
            if (slot >= numbering->direct_limit) {
                first[place++] = positions[slot - numbering->direct_limit];
                continue;
            }
            first[place++] = end;
            end = (uint32_t)(write_decimal(text->bytes + end, slot) - text->bytes);
            text->bytes[end++] = '\0';
        }
    text->length = first[place] = end;
    return first;
}

bool numbering_finish(Numbering *numbering, IdTable *table, Graph *graph, Job *job)
{
    uint32_t count = 0;
    for (size_t block = 0; block < numbering->block_count; block++) {
        numbering->blocks[block].used_before = count;
        count += count_bits(numbering->blocks[block].used);
    }
    if (count > MAX_VERTICES)
        return job_fail(job, ERROR_INPUT, "the graph has more than %u vertices", MAX_VERTICES);
    graph->adjacency.vertex_count = count;
    graph->ids_are_integers = true;
    numbering->has_gaps = count < (uint64_t)numbering->direct_limit + table->count;
    bool has_names = table->count > 0;
    graph->ids.first = list_ids(numbering, table->positions, count, &table->entries, job);
    graph->ids.text = table->entries.bytes;
    table->entries = (Buffer){};
    id_table_free(table);
    if (!graph->ids.first || !has_names)
        return graph->ids.first;
    numbering->vertex_at = allocate(job, count, sizeof *numbering->vertex_at);
    return numbering->vertex_at && order_ids(graph, numbering->vertex_at, job);
}

static inline uint32_t place_of_slot(const Numbering *numbering, uint32_t slot)
{
    HandleBlock block = numbering->blocks[slot / 32];
    return block.used_before + count_bits(block.used & ((1U << slot % 32) - 1));
}

Vertex numbering_vertex(const Numbering *numbering, Handle handle)
{
    uint32_t slot = numbering_slot(numbering, handle);
    if ((handle >= numbering->direct_limit && handle < DIRECT_HANDLES) ||
        !(numbering->blocks[slot / 32].used >> slot % 32 & 1))
        return NO_VERTEX;
    uint32_t place = place_of_slot(numbering, slot);
    return numbering->vertex_at ? numbering->vertex_at[place] : place;
}

typedef struct {
    const Numbering *numbering;
    Handle *handles;
} Renumbering;

/* In two short loops, so that many of the second one's cache misses overlap. */
static void renumber(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Renumbering *work = context;
    const Numbering numbering = *work->numbering;
    Handle *handles = work->handles;
    for (size_t i = begin; i < end; i++) {
        uint32_t slot = numbering_slot(&numbering, handles[i]);
        handles[i] = numbering.has_gaps ? place_of_slot(&numbering, slot) : slot;
    }
    for (size_t i = begin; numbering.vertex_at && i < end; i++)
        handles[i] = numbering.vertex_at[handles[i]];
}

bool numbering_apply(const Numbering *numbering, Handle *handles, size_t count, Job *job)
{
    return !(numbering->has_gaps || numbering->vertex_at) ||
           parallel_for(job, count, HANDLES_PER_TURN, renumber, &(Renumbering){numbering, handles});
}

void numbering_free(Numbering *numbering)
{
    free(numbering->blocks);
    free(numbering->vertex_at);
    *numbering = (Numbering){};
}
