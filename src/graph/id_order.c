/* A radix sort orders the ids by their first eight bytes. Each run of equals is then fetched once,
 * sorted by the next eight, and copied while it is in the cache. */
#include "graph/id_order.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"
#include "base/text.h"

#include <string.h>

enum { IDS_PER_TURN = 1 << 13, KEY_BYTES = 8 };

typedef struct {
    Graph *graph;   /* with its ids by place */
    Keyed *order;   /* each number holds an id's size above its place */
    uint32_t *cuts; /* pieces of `order` that part no equal keys */
    Names sorted;
    Vertex *vertex_at;
    Job *job;
} Sorting;

static inline uint32_t place_of(Keyed id)
{
    return (uint32_t)id.number;
}

static inline uint32_t size_of(Keyed id)
{
    return (uint32_t)(id.number >> 32);
}

/* A key never contradicts the order of ids, though different ids may share one. */
static uint64_t key_of_integer(const char *id)
{
    uint64_t key = 0;
    return *id == '-' ? 0 : parse_unsigned(id + (*id == '+'), &key) ? key : UINT64_MAX;
}

static inline uint64_t key_of_bytes(const char *bytes)
{
    uint64_t key = 0;
    for (size_t i = 0; i < KEY_BYTES; i++) {
        key = key << 8 | (unsigned char)*bytes;
        bytes += *bytes != '\0';
    }
    return key;
}

static void make_keys(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Sorting *sorting = context;
    const Graph *graph = sorting->graph;
    for (uint32_t place = (uint32_t)begin; place < end; place++) {
        const char *id = graph_id(graph, place);
        sorting->order[place] =
            (Keyed){graph->ids_are_integers ? key_of_integer(id) : key_of_bytes(id),
                    {(uint64_t)(strlen(id) + 1) << 32 | place}};
    }
}

static inline bool comes_before(const Graph *graph, Keyed a, Keyed b)
{
    if (a.key != b.key)
        return a.key < b.key;
    const char *a_id = graph_id(graph, place_of(a)), *b_id = graph_id(graph, place_of(b));
    return (graph->ids_are_integers ? compare_integer_ids(a_id, b_id) : strcmp(a_id, b_id)) < 0;
}

/* Merges ever longer stretches between the two arrays, and returns the one that ends up sorted.
 * With qsort, the calls to compare take three times as long. */
static const Keyed *merge_sort(const Graph *graph, Keyed *from, Keyed *to, size_t count)
{
    for (size_t width = 1; width < count; width *= 2) {
        for (size_t at = 0; at < count;) {
            size_t left = at, middle = MIN(at + width, count);
            size_t right = middle, end = MIN(middle + width, count);
            while (left < middle && right < end) {
                bool takes_right = comes_before(graph, from[right], from[left]);
                to[at++] = from[takes_right ? right : left];
                right += takes_right;
                left += !takes_right;
            }
            for (size_t rest = left < middle ? left : right; at < end;)
                to[at++] = from[rest++];
        }
        Keyed *merged = to;
        to = from;
        from = merged;
    }
    return from;
}

/* Gives second keys to the ids that share the first one at `begin`, and returns where they end. */
static uint32_t fetch_run(const Sorting *sorting, uint32_t begin, uint32_t last)
{
    enum { AHEAD = 12 }; /* the ids lie all over the memory, and each takes two steps to reach */
    const Graph *graph = sorting->graph;
    Keyed *order = sorting->order;
    uint32_t end = begin;
    for (uint64_t key = order[begin].key; end < last && order[end].key == key; end++) {
        Keyed next = order[MIN(end + AHEAD, last - 1)];
        __builtin_prefetch(graph->ids.first + place_of(order[MIN(end + 2 * AHEAD, last - 1)]));
        __builtin_prefetch(graph_id(graph, place_of(next)));
        __builtin_prefetch(graph_id(graph, place_of(next)) + size_of(next) - 1);
        if (!graph->ids_are_integers && size_of(order[end]) > KEY_BYTES)
            order[end].key = key_of_bytes(graph_id(graph, place_of(order[end])) + KEY_BYTES);
        else
            order[end].key = 0;
    }
    return end;
}

static void settle_piece(void *context, [[maybe_unused]] int worker, size_t piece,
                         size_t next_piece)
{
    const Sorting *sorting = context;
    const Graph *graph = sorting->graph;
    const Names sorted = sorting->sorted;
    Vertex v = sorting->cuts[piece], last = sorting->cuts[next_piece];
    Keyed *spare = allocate(sorting->job, last - v, sizeof *spare);
    for (uint32_t position = sorted.first[v]; spare && v < last;) {
        Vertex end = fetch_run(sorting, v, last);
        for (const Keyed *id = merge_sort(graph, sorting->order + v, spare, end - v); v < end;
             id++, v++) {
            memcpy(sorted.text + position, graph_id(graph, place_of(*id)), size_of(*id));
            sorted.first[v] = position;
            position += size_of(*id);
            sorting->vertex_at[place_of(*id)] = v;
        }
    }
    free(spare);
}

/* Also notes where the text of each piece begins, and where the last one's ends. */
static uint32_t cut_pieces(const Sorting *sorting, uint32_t count)
{
    const Keyed *order = sorting->order;
    uint32_t pieces = 0, position = 0;
    for (Vertex v = 0;; pieces++) {
        sorting->cuts[pieces] = v;
        sorting->sorted.first[v] = position;
        if (v == count)
            return pieces;
        for (Vertex least = MIN(v + IDS_PER_TURN, count);
             v < least || (v < count && order[v].key == order[v - 1].key); v++)
            position += size_of(order[v]);
    }
}

bool order_ids(Graph *graph, Vertex *vertex_at, Job *job)
{
    uint32_t count = graph->adjacency.vertex_count;
    graph->ids_are_integers = true;
    for (uint32_t place = 0; place < count && graph->ids_are_integers; place++)
        graph->ids_are_integers = id_is_integer(graph_id(graph, place));
    Sorting sorting = {.graph = graph,
                       .order = allocate(job, count, sizeof *sorting.order),
                       .cuts = allocate(job, count / IDS_PER_TURN + 2, sizeof *sorting.cuts),
                       .sorted.first = allocate(job, count + 1UL, sizeof(uint32_t)),
                       .job = job};
    sorting.vertex_at = vertex_at;
    bool ok = sorting.order && sorting.cuts && sorting.sorted.first &&
              parallel_for(job, count, IDS_PER_TURN, make_keys, &sorting) &&
              sort_keyed(sorting.order, count, job);
    if (ok) {
        uint32_t pieces = cut_pieces(&sorting, count);
        sorting.sorted.text = allocate(job, sorting.sorted.first[count], 1);
        ok = sorting.sorted.text && parallel_for(job, pieces, 1, settle_piece, &sorting);
    }
    free(sorting.order);
    free(sorting.cuts);
    names_free(&graph->ids);
    graph->ids = sorting.sorted;
    return ok;
}
