#include "graph/numbering.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

#include <string.h>

enum { HANDLES_PER_TURN = 1 << 16, IDS_PER_TURN = 1 << 13 }; /* a good 50 microseconds of work */

/* Only direct handles count, but a test for that would keep the loop from being vector code. Taking
 * away DIRECT_HANDLES wraps them round to the top, above all others, so a plain maximum will do. */
uint32_t direct_limit(const Handle *handles, size_t count)
{
    enum { LANES = 8 }; /* so that the compiler makes vector code of it */
    uint32_t highest[LANES] = {0};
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

typedef struct {
    const Handle *handles;
    const Numbering *numbering;
} Marking;

static void mark_used(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Marking *marking = context;
    const Handle *handles = marking->handles;
    const Numbering numbering = *marking->numbering;
    for (size_t i = begin; i < end; i++) {
        uint32_t slot = numbering_slot(&numbering, handles[i]), bit = 1U << slot % 32;
        uint32_t *used = &numbering.blocks[slot / 32].used;
        if (!(__atomic_load_n(used, __ATOMIC_RELAXED) & bit)) /* most are marked already */
            __atomic_fetch_or(used, bit, __ATOMIC_RELAXED);
    }
}

bool numbering_use(const Numbering *numbering, const Handle *handles, size_t count, Job *job)
{
    enum { PER_TURN = 1 << 20 }; /* with fewer, threads mostly contend for the same words */
    return parallel_for(job, count, PER_TURN, mark_used,
                        &(Marking){.handles = handles, .numbering = numbering});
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
        return NULL;
    }
    uint32_t *first =
        buffer_reserve(text, room, job) ? allocate(job, count + 1UL, sizeof *first) : NULL;
    if (!first)
        return NULL;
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

typedef struct {
    Graph *graph;   /* with its ids by place */
    Keyed *order;   /* of places */
    uint32_t *cuts; /* pieces of `order` that part no equal keys */
    Names sorted;
    Vertex *vertex_at;
} Sorting;

static void make_keys(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Sorting *sorting = context;
    const Graph *graph = sorting->graph;
    for (uint32_t place = (uint32_t)begin; place < end; place++)
        sorting->order[place] =
            (Keyed){sort_key(graph_id(graph, place), graph->ids_are_integers), {place}};
}

/* In this order the ids lie all over the memory, and each takes two steps to reach. */
static inline void fetch_early(const Graph *graph, const Keyed *order, size_t at, size_t end)
{
    enum { AHEAD = 12 };
    __builtin_prefetch(graph->ids.first + order[MIN(at + AHEAD + AHEAD, end - 1)].number);
    __builtin_prefetch(graph_id(graph, (Vertex)order[MIN(at + AHEAD, end - 1)].number));
}

/* Sorts the ids that share a key, and notes each id's size where its end will go. */
static void settle_piece(void *context, int worker, size_t piece, size_t next_piece)
{
    (void)worker;
    const Sorting *sorting = context;
    const Graph *graph = sorting->graph;
    uint32_t last = sorting->cuts[next_piece];
    Keyed *order = sorting->order;
    for (uint32_t begin = sorting->cuts[piece], end = begin; begin < last; begin = end) {
        for (; end < last && order[end].key == order[begin].key; end++)
            fetch_early(graph, order, end, last);
        if (end - begin > 1)
            sort_with_context(order + begin, end - begin, sizeof *order, compare_places,
                              sorting->graph);
        for (Vertex v = begin; v < end; v++) {
            Vertex place = (Vertex)order[v].number;
            sorting->sorted.first[v + 1] = (uint32_t)strlen(graph_id(graph, place)) + 1;
            sorting->vertex_at[place] = v;
        }
    }
}

static void copy_ids(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Sorting *sorting = context;
    const uint32_t *first = sorting->sorted.first;
    for (size_t v = begin; v < end; v++) {
        fetch_early(sorting->graph, sorting->order, v, end);
        memcpy(sorting->sorted.text + first[v],
               graph_id(sorting->graph, (Vertex)sorting->order[v].number), first[v + 1] - first[v]);
    }
}

static bool order_ids(Sorting *sorting, Job *job)
{
    Graph *graph = sorting->graph;
    uint32_t count = graph->adjacency.vertex_count, pieces = 0;
    for (uint32_t place = 0; place < count && graph->ids_are_integers; place++)
        graph->ids_are_integers = id_is_integer(graph_id(graph, place));
    if (!parallel_for(job, count, IDS_PER_TURN, make_keys, sorting) ||
        !sort_keyed(sorting->order, count, job))
        return false;
    for (uint32_t cut = sorting->cuts[0] = 0; cut < count; sorting->cuts[++pieces] = cut)
        for (cut = MIN(cut + IDS_PER_TURN, count);
             cut < count && sorting->order[cut].key == sorting->order[cut - 1].key;)
            cut++;
    if (!parallel_for(job, pieces, 1, settle_piece, sorting))
        return false;
    sorting->sorted.first[0] = 0;
    for (Vertex v = 0; v < count; v++)
        sorting->sorted.first[v + 1] += sorting->sorted.first[v];
    sorting->sorted.text = allocate(job, sorting->sorted.first[count], 1);
    return parallel_for(job, count, IDS_PER_TURN, copy_ids, sorting);
}

static bool sort_ids(Numbering *numbering, Graph *graph, Job *job)
{
    uint32_t count = graph->adjacency.vertex_count;
    numbering->vertex_at = allocate(job, count, sizeof *numbering->vertex_at);
    Sorting sorting = {graph,
                       allocate(job, count, sizeof *sorting.order),
                       allocate(job, count / IDS_PER_TURN + 2, sizeof *sorting.cuts),
                       {allocate(job, count + 1UL, sizeof(uint32_t)), NULL},
                       numbering->vertex_at};
    bool ok = !job_stopped(job) && order_ids(&sorting, job);
    free(sorting.order);
    free(sorting.cuts);
    names_free(&graph->ids);
    graph->ids = sorting.sorted;
    return ok;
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
    numbering->is_identity = table->count == 0 && count == numbering->direct_limit;
    bool has_names = table->count > 0;
    graph->ids.first = list_ids(numbering, table->positions, count, &table->entries, job);
    graph->ids.text = table->entries.bytes;
    table->entries = (Buffer){0};
    id_table_free(table);
    return graph->ids.first && (!has_names || sort_ids(numbering, graph, job));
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
           parallel_for(job, count, HANDLES_PER_TURN, renumber, &(Renumbering){numbering, handles});
}

void numbering_free(Numbering *numbering)
{
    free(numbering->blocks);
    free(numbering->vertex_at);
    *numbering = (Numbering){0};
}
