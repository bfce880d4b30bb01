#include "graph/numbering.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

#include <string.h>

bool numbering_start(Numbering *numbering, uint32_t direct_limit, const IdTable *table, Job *job)
{
    size_t block_count = ((size_t)direct_limit + table->count) / 32 + 1;
    *numbering = (Numbering){.blocks = allocate_zeroed(job, block_count, sizeof(HandleBlock)),
                             .block_count = block_count,
                             .direct_limit = direct_limit};
    return numbering->blocks;
}

/* The ids in use, in the order of their handles. */
static bool list_ids(const Numbering *numbering, const IdTable *table, uint32_t count, Names *ids,
                     Job *job)
{
    enum { DIRECT_ID_SIZE = sizeof "67108863" };
    size_t size =
        table->entries.length + (size_t)MIN(count, numbering->direct_limit) * DIRECT_ID_SIZE;
    if (size > UINT32_MAX)
        return job_fail(job, ERROR_INPUT, "the ids take more than 4 GB");
    ids->first = allocate(job, (size_t)count + 1, sizeof *ids->first);
    char *end = ids->text = allocate(job, size, 1);
    if (!ids->first || !ids->text)
        return false;
    uint32_t place = 0;
    for (uint32_t block = 0; block < numbering->block_count; block++)
        for (uint32_t bits = numbering->blocks[block].used; bits; bits &= bits - 1) {
            uint32_t slot = block * 32 + lowest_bit(bits);
            ids->first[place++] = (uint32_t)(end - ids->text);
            end = slot < numbering->direct_limit
                      ? write_decimal(end, slot)
                      : stpcpy(end, id_table_text(table, slot - numbering->direct_limit));
            *end++ = '\0';
        }
    ids->first[place] = (uint32_t)(end - ids->text);
    return true;
}

/* A key never contradicts the order of ids, though different ids may share one. */
static uint64_t sort_key(const char *id, bool as_integer)
{
    uint64_t key = 0;
    if (as_integer)
        return *id == '-' ? 0 : parse_unsigned(id + (*id == '+'), &key) ? key : UINT64_MAX;
    for (int shift = 56; shift >= 0 && *id; shift -= 8)
        key |= (uint64_t)(unsigned char)*id++ << shift;
    return key;
}

static int compare_places(const void *a, const void *b, void *context)
{
    const Graph *graph = context;
    const char *a_id = graph_id(graph, (Vertex)((const Keyed *)a)->number);
    const char *b_id = graph_id(graph, (Vertex)((const Keyed *)b)->number);
    return graph->ids_are_integers ? compare_integer_ids(a_id, b_id) : strcmp(a_id, b_id);
}

static bool order_places(Graph *graph, Keyed *order, Job *job)
{
    uint32_t count = graph->adjacency.vertex_count;
    for (uint32_t place = 0; place < count && graph->ids_are_integers; place++)
        graph->ids_are_integers = id_is_integer(graph_id(graph, place));
    for (uint32_t place = 0; place < count; place++)
        order[place] = (Keyed){sort_key(graph_id(graph, place), graph->ids_are_integers), {place}};
    if (!sort_keyed(order, count, job))
        return false;
    for (uint32_t begin = 0, end = 0; begin < count; begin = end) {
        while (end < count && order[end].key == order[begin].key)
            end++;
        if (end - begin > 1)
            sort_with_context(order + begin, end - begin, sizeof *order, compare_places, graph);
    }
    return true;
}

static bool sort_ids(Numbering *numbering, Graph *graph, Job *job)
{
    uint32_t count = graph->adjacency.vertex_count;
    Keyed *order = allocate(job, count, sizeof *order);
    numbering->vertex_at = allocate(job, count, sizeof *numbering->vertex_at);
    Names sorted = {allocate(job, (size_t)count + 1, sizeof *sorted.first),
                    allocate(job, graph->ids.first[count], 1)};
    bool ok = order && numbering->vertex_at && sorted.first && sorted.text &&
              order_places(graph, order, job);
    if (ok) {
        sorted.first[0] = 0;
        for (Vertex v = 0; v < count; v++) {
            uint32_t place = (uint32_t)order[v].number;
            uint32_t size = graph->ids.first[place + 1] - graph->ids.first[place];
            memcpy(sorted.text + sorted.first[v], graph_id(graph, place), size);
            sorted.first[v + 1] = sorted.first[v] + size;
            numbering->vertex_at[place] = v;
        }
    }
    free(order);
    free(graph->ids.first);
    free(graph->ids.text);
    graph->ids = sorted;
    return ok;
}

bool numbering_finish(Numbering *numbering, const IdTable *table, Graph *graph, Job *job)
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
    numbering->is_identity = table->count == 0 && count == numbering->direct_limit;
    return list_ids(numbering, table, count, &graph->ids, job) &&
           (table->count == 0 || sort_ids(numbering, graph, job));
}

static inline Vertex vertex_in_slot(const Numbering *numbering, uint32_t slot)
{
    HandleBlock block = numbering->blocks[slot / 32];
    uint32_t place = block.used_before + count_bits(block.used & ((1U << slot % 32) - 1));
    return numbering->vertex_at ? numbering->vertex_at[place] : place;
}

Vertex numbering_vertex(const Numbering *numbering, Handle handle)
{
    uint32_t slot = numbering_slot(numbering, handle);
    bool is_used = (handle < numbering->direct_limit || handle >= DIRECT_HANDLES) &&
                   numbering->blocks[slot / 32].used >> slot % 32 & 1;
    return is_used ? vertex_in_slot(numbering, slot) : NO_VERTEX;
}

typedef struct {
    const Numbering *numbering;
    Handle *handles;
} Renumbering;

static void renumber(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Renumbering *work = context;
    const Numbering numbering = *work->numbering;
    for (Handle *handle = work->handles + begin; handle < work->handles + end; handle++)
        *handle = vertex_in_slot(&numbering, numbering_slot(&numbering, *handle));
}

bool numbering_apply(const Numbering *numbering, Handle *handles, size_t count, Job *job)
{
    return numbering->is_identity ||
           parallel_for(job, count, 1 << 16, renumber, &(Renumbering){numbering, handles});
}

void numbering_free(Numbering *numbering)
{
    free(numbering->blocks);
    free(numbering->vertex_at);
    *numbering = (Numbering){0};
}
