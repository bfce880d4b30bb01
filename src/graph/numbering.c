#include "graph/numbering.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

#include <string.h>

enum { HANDLES_PER_TURN = 1 << 16, IDS_PER_TURN = 1 << 13 }; /* a good 50 microseconds of work */

typedef struct {
    const Handle *handles;
    const Numbering *numbering;
    _Atomic uint32_t limit;
} Survey;

static void raise_limit(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    Survey *survey = context;
    uint32_t limit = 0, known = survey->limit;
    for (const Handle *handle = survey->handles + begin; handle < survey->handles + end; handle++) {
        uint32_t own = *handle < DIRECT_HANDLES ? *handle + 1 : 0;
        limit = MAX(limit, own);
    }
    while (known < limit && !atomic_compare_exchange_weak(&survey->limit, &known, limit))
        continue;
}

uint32_t direct_limit(const Handle *handles, size_t count, Job *job)
{
    Survey survey = {.handles = handles};
    parallel_for(job, count, HANDLES_PER_TURN, raise_limit, &survey);
    return survey.limit;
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

static void mark_used(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Survey *survey = context;
    const Handle *handles = survey->handles;
    const Numbering numbering = *survey->numbering;
    for (size_t i = begin; i < end; i++) {
        uint32_t slot = numbering_slot(&numbering, handles[i]), bit = 1U << slot % 32;
        uint32_t *used = &numbering.blocks[slot / 32].used;
        if (!(__atomic_load_n(used, __ATOMIC_RELAXED) & bit)) /* most are marked already */
            __atomic_fetch_or(used, bit, __ATOMIC_RELAXED);
    }
}

bool numbering_use(const Numbering *numbering, const Handle *handles, size_t count, Job *job)
{
    return parallel_for(job, count, HANDLES_PER_TURN, mark_used,
                        &(Survey){.handles = handles, .numbering = numbering});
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

/* Sorts the ids that share a key, and notes each id's size where its end will go. */
static void settle_piece(void *context, int worker, size_t piece, size_t next_piece)
{
    (void)worker;
    const Sorting *sorting = context;
    const uint32_t *first = sorting->graph->ids.first;
    uint32_t last = sorting->cuts[next_piece];
    Keyed *order = sorting->order;
    for (uint32_t begin = sorting->cuts[piece], end = begin; begin < last; begin = end) {
        while (end < last && order[end].key == order[begin].key)
            end++;
        if (end - begin > 1)
            sort_with_context(order + begin, end - begin, sizeof *order, compare_places,
                              sorting->graph);
    }
    for (Vertex v = sorting->cuts[piece]; v < last; v++) {
        sorting->sorted.first[v + 1] = first[order[v].number + 1] - first[order[v].number];
        sorting->vertex_at[order[v].number] = v;
    }
}

static void copy_ids(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Sorting *sorting = context;
    const uint32_t *first = sorting->sorted.first;
    for (size_t v = begin; v < end; v++)
        memcpy(sorting->sorted.text + first[v],
               graph_id(sorting->graph, (Vertex)sorting->order[v].number), first[v + 1] - first[v]);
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
    return parallel_for(job, count, IDS_PER_TURN, copy_ids, sorting);
}

static bool sort_ids(Numbering *numbering, Graph *graph, Job *job)
{
    uint32_t count = graph->adjacency.vertex_count;
    numbering->vertex_at = allocate(job, count, sizeof *numbering->vertex_at);
    Sorting sorting = {
        graph,
        allocate(job, count, sizeof *sorting.order),
        allocate(job, count / IDS_PER_TURN + 2, sizeof *sorting.cuts),
        {allocate(job, count + 1UL, sizeof(uint32_t)), allocate(job, graph->ids.first[count], 1)},
        numbering->vertex_at};
    bool ok = !job_stopped(job) && order_ids(&sorting, job);
    free(sorting.order);
    free(sorting.cuts);
    names_free(&graph->ids);
    graph->ids = sorting.sorted;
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
           parallel_for(job, count, HANDLES_PER_TURN, renumber, &(Renumbering){numbering, handles});
}

void numbering_free(Numbering *numbering)
{
    free(numbering->blocks);
    free(numbering->vertex_at);
    *numbering = (Numbering){0};
}
