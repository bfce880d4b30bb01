/* Truss decomposition on sorted neighbour lists, in memory linear in the edges.
 *
 * Method: Wang and Cheng's peeling (the paper's Algorithm 1), a level at a time. An edge's support
 * is the number of its triangles. Removing an edge takes one from the support of the other two
 * edges of each triangle, and those that fall to the level are removed in their turn.
 *
 * Nearly all the time goes into finding the triangles of removed edges, so:
 * - All threads find them, for a batch of edges. One thread then lowers the supports, in the order
 *   of the batch, so any number of threads do the same. No other thread even reads a support:
 *   passing those cache lines between cores cost more than a second thread gained.
 * - The neighbours of one end are marked, and the other end's list is scanned for marks. Marks
 *   stay for the next edge, which often shares that end.
 * - Once half of the edges are gone, the rest are copied into a smaller graph.
 *
 * An edge costs the smaller degree of its ends, times a logarithm at worst. */
#include "kernel/stages.h"

#include "base/memory.h"
#include "base/parallel.h"

enum {
    VERTICES_PER_TURN = 256, /* few enough that hubs with neighbouring numbers are shared out */
    SLICES = 32,             /* of a batch: enough for threads to even out their work */
    MOST_SLICE_EDGES = 128,  /* enough to hide the cost of a turn */
    SLICE_TRIANGLES = 1024,  /* so that a batch's triangles stay in the second cache */
    LOOK_AHEAD = 4,          /* edges whose lists are on their way from memory */
    /* Marking a neighbour costs about this many times less than a binary search for one. */
    MARKS_PER_SEARCH = 64,

    /* Work is counted in triangles, and fetching an edge's lists costs about 16. Less than 0.2 ms
     * of it stays on one thread, since on a busy machine waking the others can take as long. */
    EDGE_WORK = 16,
    SHARED_WORK = 1 << 14,
};

/* Once an edge is removed, its support gives way to this flag and its trussness. */
constexpr uint32_t REMOVED = 0x80000000U;

/* A triangle of a removed edge, as its two other edges. */
typedef struct {
    uint32_t a, b;
} Triangle;

/* One thread's turn: some edges of the queue, and the triangles found on each. */
typedef struct {
    alignas(CACHE_LINE) uint32_t size;
    uint32_t edges[MOST_SLICE_EDGES];
    uint32_t counts[MOST_SLICE_EDGES];
    Triangle *triangles;
    size_t capacity;
} BatchSlice;

typedef struct {
    Adjacency graph;
    uint32_t *numbers; /* the edge for each entry of graph.neighbours */
    uint32_t *support; /* by edge */
    Job *job;
    bool is_whole_graph;

    void *marks; /* a row of vertex_count for each thread */
    Edge *ends;  /* by edge */
    uint32_t level;
    uint32_t *queue; /* the edges of this level */
    uint32_t queued;
    BatchSlice *slices;
} Peel;

/* A whole graph gets all threads. An ego-network gets one: the others have egos of their own. */
static bool share_out(Peel *peel, size_t count, size_t grain, ParallelBody *body)
{
    if (peel->is_whole_graph)
        return parallel_for(peel->job, count, grain, body, peel);
    for (size_t begin = 0; begin < count && job_advance(peel->job, 0); begin += grain)
        body(peel, 0, begin, MIN(begin + grain, count));
    return !job_stopped(peel->job);
}

static void *allocate_marks(const Peel *peel, size_t size)
{
    size_t rows = peel->is_whole_graph ? (size_t)peel->job->threads : 1;
    return allocate_zeroed(peel->job, rows * peel->graph.vertex_count, size);
}

/* Counting supports. Each edge is counted whole, from its end of higher degree. That meets a
 * triangle three times, but no two threads write to one edge. */

static uint32_t count_marked(const uint8_t *marks, const Vertex *list, const Vertex *end)
{
    uint32_t count = 0;
    for (; end - list >= 4; list += 4)
        count += (uint32_t)(marks[list[0]] + marks[list[1]] + marks[list[2]] + marks[list[3]]);
    for (; list < end; list++)
        count += marks[*list];
    return count;
}

static void count_around(void *context, int worker, size_t begin, size_t end)
{
    /* A neighbour's list is fetched in two steps: first its place, and then itself. */
    enum { PLACE_AHEAD = 16, LIST_AHEAD = 8 };
    const Peel *peel = context;
    const uint32_t *first = peel->graph.first;
    const Vertex *neighbours = peel->graph.neighbours;
    uint32_t last = first[peel->graph.vertex_count];
    uint8_t *marks = (uint8_t *)peel->marks + (size_t)worker * peel->graph.vertex_count;
    for (Vertex w = (Vertex)begin; w < end; w++) {
        uint32_t from = first[w], to = first[w + 1];
        for (uint32_t i = from; i < to; i++)
            marks[neighbours[i]] = 1;
        for (uint32_t i = from; i < to; i++) {
            if (last - i > PLACE_AHEAD) {
                __builtin_prefetch(first + neighbours[i + PLACE_AHEAD]);
                __builtin_prefetch(neighbours + first[neighbours[i + LIST_AHEAD]]);
            }
            Vertex u = neighbours[i];
            if (first[u + 1] - first[u] < to - from + (u < w))
                peel->support[peel->numbers[i]] =
                    count_marked(marks, neighbours + first[u], neighbours + first[u + 1]);
        }
        for (uint32_t i = from; i < to; i++)
            marks[neighbours[i]] = 0;
    }
}

static bool count_supports(Peel *peel)
{
    peel->marks = allocate_marks(peel, sizeof(uint8_t));
    bool ok =
        peel->marks && share_out(peel, peel->graph.vertex_count, VERTICES_PER_TURN, count_around);
    free(peel->marks);
    return ok;
}

/* Finding triangles. A common neighbour is first noted as its places in graph.neighbours: `a` in
 * the list that was scanned, and `b` in the other. No loop branches on what it finds. */

/* The entries of graph.neighbours that make one vertex's list. */
typedef struct {
    uint32_t first, length;
} Entries;

static Entries list_of(const Peel *peel, Vertex v)
{
    return (Entries){peel->graph.first[v], peel->graph.first[v + 1] - peel->graph.first[v]};
}

/* A mark is the neighbour's place, plus one. Old marks point outside the list, so they can stay. */
static void mark_list(const Vertex *neighbours, Entries list, uint32_t *marks)
{
#pragma GCC unroll 4
    for (size_t i = list.first; i < list.first + list.length; i++)
        marks[neighbours[i]] = (uint32_t)i + 1;
}

static size_t meet_by_marks(const Vertex *neighbours, Entries scanned, Entries marked,
                            const uint32_t *marks, Triangle *found)
{
    size_t count = 0;
    for (uint32_t i = scanned.first; i < scanned.first + scanned.length; i++) {
        uint32_t place = marks[neighbours[i]] - 1;
        found[count].a = i;
        found[count].b = place;
        count += place - marked.first < marked.length;
    }
    return count;
}

/* The binary searches run side by side, so that none waits for its own loads. */
static size_t meet_by_searching(const Vertex *neighbours, Entries few, Entries many,
                                Triangle *found)
{
    for (uint32_t i = 0; i < few.length; i++)
        found[i] = (Triangle){few.first + i, many.first};
    for (uint32_t span = many.length; span > 1; span -= span / 2)
        for (Triangle *at = found; at < found + few.length; at++)
            at->b += span / 2 & -(uint32_t)(neighbours[at->b + span / 2] <= neighbours[at->a]);
    size_t count = 0;
    for (uint32_t i = 0; i < few.length; i++) {
        Triangle at = found[count] = found[i];
        count += neighbours[at.a] == neighbours[at.b];
    }
    return count;
}

static void places_to_edges(const uint32_t *numbers, Triangle *found, size_t count)
{
    for (size_t i = 0; i < count; i++)
        found[i] = (Triangle){numbers[found[i].a], numbers[found[i].b]};
}

typedef struct {
    Entries few, many;
} BothEnds;

static BothEnds lists_of(const Peel *peel, uint32_t edge)
{
    Entries u = list_of(peel, peel->ends[edge].u), w = list_of(peel, peel->ends[edge].w);
    return u.length <= w.length ? (BothEnds){u, w} : (BothEnds){w, u};
}

static void search_slice(const Peel *peel, int worker, BatchSlice *slice)
{
    const Vertex *neighbours = peel->graph.neighbours;
    uint32_t *marks = (uint32_t *)peel->marks + (size_t)worker * peel->graph.vertex_count;
    uint32_t size = slice->size;
    BothEnds lists[MOST_SLICE_EDGES]; /* fetched together, so that their cache misses overlap */
    for (uint32_t i = 0; i < size; i++)
        lists[i] = lists_of(peel, slice->edges[i]);
    Entries marked = {UINT32_MAX, 0};
    for (size_t i = 0, total = 0; i < size; total += slice->counts[i++]) {
        const BothEnds *soon = &lists[MIN(i + LOOK_AHEAD, size - 1)];
        __builtin_prefetch(neighbours + soon->few.first);
        __builtin_prefetch(neighbours + soon->many.first);
        __builtin_prefetch(peel->numbers + soon->few.first);
        __builtin_prefetch(peel->numbers + soon->many.first);
        Entries few = lists[i].few, many = lists[i].many;
        if (few.first == marked.first && many.length < 2 * few.length) {
            few = many; /* a slightly longer scan costs less than marking anew */
            many = marked;
        }
        if (!RESERVE(peel->job, slice->triangles, slice->capacity, total + few.length))
            return;
        if (many.first != marked.first && many.length / MARKS_PER_SEARCH < few.length)
            mark_list(neighbours, marked = many, marks);
        Triangle *found = slice->triangles + total;
        size_t count = many.first == marked.first
                           ? meet_by_marks(neighbours, few, many, marks, found)
                           : meet_by_searching(neighbours, few, many, found);
        places_to_edges(peel->numbers, found, count);
        slice->counts[i] = (uint32_t)count;
    }
}

static void search_slices(void *context, int worker, size_t begin, size_t end)
{
    const Peel *peel = context;
    for (size_t i = begin; i < end; i++)
        search_slice(peel, worker, &peel->slices[i]);
}

/* Peeling. */

/* The lists still hold removed edges, so only the triangles that are whole count. */
static void remove_slice(Peel *peel, const BatchSlice *slice)
{
    uint32_t *support = peel->support, *queue = peel->queue;
    uint32_t level = peel->level;
    size_t queued = peel->queued;
    const Triangle *next = slice->triangles;
    for (uint32_t i = 0; i < slice->size; i++) {
        support[slice->edges[i]] = REMOVED | (level + 2);
        for (const Triangle *end = next + slice->counts[i]; next < end; next++) {
            Triangle other = *next;
            uint32_t a = support[other.a], b = support[other.b];
            uint32_t is_whole = !((a | b) & REMOVED);
            support[other.a] = a - is_whole;
            support[other.b] = b - is_whole;
            queue[queued] = other.a;
            queued += is_whole & (a == level + 1);
            queue[queued] = other.b;
            queued += is_whole & (b == level + 1);
        }
    }
    peel->queued = (uint32_t)queued;
}

/* Takes up to `most` edges from the queue. Those without a triangle left are removed at once. */
static void fill_slice(const Peel *peel, BatchSlice *slice, uint32_t most, uint32_t *done)
{
    uint32_t size = 0, next = *done;
    for (; size < most && next < peel->queued; next++) {
        uint32_t edge = slice->edges[size] = peel->queue[next];
        uint32_t support = peel->support[edge];
        peel->support[edge] = support ? support : REMOVED | (peel->level + 2);
        size += support > 0;
    }
    slice->size = size;
    *done = next;
}

/* Removes some edges of the queue, starting at `*done`, and moves that on. */
static bool remove_batch(Peel *peel, uint32_t *done)
{
    /* A queued edge has about `level` triangles. */
    uint32_t size = MIN(SLICE_TRIANGLES / peel->level + 1, MOST_SLICE_EDGES);
    uint64_t work = (uint64_t)(peel->queued - *done) * (peel->level + EDGE_WORK);
    size_t count = 0;
    while (count < SLICES && *done < peel->queued)
        fill_slice(peel, &peel->slices[count++], size, done);
    if (!share_out(peel, count, work < SHARED_WORK ? count : 1, search_slices))
        return false;
    for (size_t i = 0; i < count; i++)
        remove_slice(peel, &peel->slices[i]);
    return true;
}

/* Queues the edges whose support is the level, and returns the least support of all. */
static uint32_t start_level(Peel *peel)
{
    const uint32_t *support = peel->support;
    uint32_t *queue = peel->queue;
    uint32_t level = peel->level, least = REMOVED;
    size_t queued = 0;
    for (uint32_t edge = 0, count = peel->graph.edge_count; edge < count; edge++) {
        uint32_t own = support[edge];
        queue[queued] = edge;
        queued += own == level;
        least = MIN(least, own);
    }
    peel->queued = (uint32_t)queued;
    return least;
}

/* Triangles matter only while some of the `left` edges are outside the queue, to lose them. */
static bool peel_level(Peel *peel, uint32_t left)
{
    uint32_t done = 0;
    while (peel->level > 0 && done < peel->queued && peel->queued < left)
        if (!remove_batch(peel, &done))
            return false;
    for (; done < peel->queued; done++)
        peel->support[peel->queue[done]] = REMOVED | (peel->level + 2);
    return job_advance(peel->job, peel->is_whole_graph ? peel->queued : 0);
}

/* Peels whole levels until at most half of the edges are `*left`. */
static bool peel_half(Peel *peel, uint32_t *left)
{
    BatchSlice slices[SLICES] = {};
    peel->slices = slices;
    peel->marks = allocate_marks(peel, sizeof(uint32_t));
    peel->ends = adjacency_edges(&peel->graph, peel->job);
    peel->queue = allocate(peel->job, peel->graph.edge_count + 1UL, sizeof *peel->queue);
    bool ok = peel->marks && peel->ends && peel->queue;
    for (*left = peel->graph.edge_count; ok && *left > peel->graph.edge_count / 2;) {
        uint32_t least = start_level(peel);
        ok = peel_level(peel, *left);
        *left -= peel->queued;
        peel->level = MAX(peel->level + 1, least);
    }
    free(peel->marks);
    free(peel->ends);
    free(peel->queue);
    for (size_t i = 0; i < SLICES; i++)
        free(slices[i].triangles);
    peel->slices = nullptr;
    return ok;
}

/* The `left` edges that have not been removed, and their ends, all in the order that they had. */
static bool copy_rest(const Peel *peel, uint32_t left, Peel *rest)
{
    const Adjacency graph = peel->graph;
    Job *job = peel->job;
    uint32_t *first = allocate(job, MIN(graph.vertex_count, 2UL * left) + 1, sizeof *first);
    Vertex *neighbours = allocate(job, 2UL * left + 1, sizeof *neighbours);
    uint32_t *support = allocate(job, left + 1UL, sizeof *support);
    *rest = (Peel){.graph = {.edge_count = left, .first = first, .neighbours = neighbours},
                   .support = support,
                   .job = job,
                   .is_whole_graph = peel->is_whole_graph,
                   .level = peel->level};
    Vertex *renamed = allocate(job, graph.vertex_count, sizeof *renamed);
    bool ok = first && neighbours && support && renamed;
    if (ok) {
        uint32_t count = 0, kept = first[0] = 0;
        for (Vertex v = 0; v < graph.vertex_count && kept < 2 * left; v++) {
            for (uint32_t i = graph.first[v], end = graph.first[v + 1]; i < end; i++) {
                neighbours[kept] = graph.neighbours[i];
                kept += !(peel->support[peel->numbers[i]] & REMOVED);
            }
            renamed[v] = count;
            first[count + 1] = kept;
            count += kept > first[count];
        }
        rest->graph.vertex_count = count;
        for (uint32_t i = 0; i < kept; i++)
            neighbours[i] = renamed[neighbours[i]];
        for (uint32_t edge = 0; edge < graph.edge_count; edge++) {
            *support = peel->support[edge];
            support += !(peel->support[edge] & REMOVED);
        }
    }
    free(renamed);
    return ok;
}

/* Turns every support into a trussness, and frees `numbers`. */
static bool peel_all(Peel *peel)
{
    uint32_t left = 0;
    Peel rest = {};
    bool ok = peel_half(peel, &left) && copy_rest(peel, left, &rest);
    free(peel->numbers);
    if (ok && left) {
        rest.numbers = adjacency_edge_numbers(&rest.graph, peel->job);
        ok = rest.numbers && peel_all(&rest);
    }
    if (ok) {
        rest.support[left] = 0;
        const uint32_t *next = rest.support;
        for (uint32_t edge = 0; edge < peel->graph.edge_count; edge++) {
            uint32_t own = peel->support[edge], later = *next;
            peel->support[edge] = own & REMOVED ? own & ~REMOVED : later;
            next += !(own & REMOVED);
        }
    }
    adjacency_free(&rest.graph);
    free(rest.support);
    return ok;
}

static uint32_t *decompose(const Adjacency *graph, bool is_whole_graph, TriangleCounts *counts,
                           Job *job)
{
    Peel peel = {.graph = *graph,
                 .numbers = adjacency_edge_numbers(graph, job),
                 .support = allocate(job, graph->edge_count, sizeof(uint32_t)),
                 .job = job,
                 .is_whole_graph = is_whole_graph};
    if (peel.numbers && peel.support && count_supports(&peel) &&
        note_supports(counts, peel.support, graph->edge_count, job)) {
        if (peel_all(&peel))
            return peel.support;
    } else {
        free(peel.numbers);
    }
    free(peel.support);
    return nullptr;
}

uint32_t *truss_by_lists(const Adjacency *network, Job *job)
{
    return decompose(network, false, &(TriangleCounts){}, job);
}

uint32_t *truss_by_lists_in_parallel(const Adjacency *graph, TriangleCounts *counts, Job *job)
{
    return decompose(graph, true, counts, job);
}
