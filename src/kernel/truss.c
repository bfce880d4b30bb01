/* Truss decomposition of an ego-network, on an adjacency bitmap: the paper's Algorithm 7, lines 7
 * to 14. Most ego-networks are small and dense, which suits bitmaps. Their memory is quadratic in
 * the vertices, so a large, sparse one goes to truss_lists.c.
 *
 * Method: an edge's support is the number of its triangles, which is the bits that its ends' rows
 * share. For each level from 0 up, the edges of that support are queued and removed. That lowers
 * the supports of their triangles' other edges, and those that fall to the level join the queue.
 * An edge removed at level s has trussness s + 2.
 *
 * Supports lie side by side, by edge, so a level's first edges are found by a scan in vectors,
 * which costs less than keeping buckets up to date. Removing an edge costs its row width and its
 * triangles; when much is removed at once, counting the rest afresh is cheaper. */
#include "kernel/stages.h"

#include "kernel/bitmap_kernel.h"
#include "kernel/fold.h"

#include <string.h>

enum {
    BATCH_TRIANGLES = 1024,      /* so that a batch's lists take half of a 32 kB first cache */
    MAX_BITMAP_VERTICES = 16384, /* supports fit 15 bits, and places in `numbers` 32 */
    POLL_EDGES = 1 << 16, /* a smaller ego is done within a frame, and need not look at the clock */
};

typedef struct {
    Bitmap bitmap;
    const BitmapKernel *kernel;
    /* In the end it holds all the edges, by rising trussness. It overlays the first half of the
     * workspace's edges, which are therefore read from the front and written back from the end. */
    uint32_t *queue;
    uint32_t removed, queued;
} Peel;

static size_t round_up(size_t number, size_t step)
{
    return (number + step - 1) / step * step;
}

/* Shares out one block of scratch. The arrays that vectors read come first, and so are aligned. */
static bool lay_out(Peel *peel, Workspace *space)
{
    size_t count = space->vertex_count;
    size_t words = (count + 63) / 64;
    if (words > NARROW_WORDS)
        words = round_up(words, peel->kernel->vector_words);
    size_t edges = round_up(space->edge_count, SELECT_BLOCK);
    size_t triangles = BATCH_TRIANGLES + count + VECTOR_SLACK;
    bool is_wide = space->edge_count > UINT16_MAX;
    int16_t *support = workspace_scratch(
        space, edges * (sizeof(int16_t) + sizeof(Ends)) +
                   (count * words + 2 * triangles) * sizeof(uint64_t) +
                   count * count * (is_wide ? sizeof(uint32_t) : sizeof(uint16_t)));
    if (!support || !RESERVE(space->job, space->edges, space->edge_capacity, VECTOR_SLACK))
        return false;
    peel->queue = (uint32_t *)space->edges;
    Bitmap *bitmap = &peel->bitmap;
    bitmap->vertex_count = space->vertex_count;
    bitmap->edge_count = space->edge_count;
    bitmap->words = words;
    bitmap->has_wide_numbers = is_wide;
    bitmap->support = support;
    bitmap->rows = memset(support + edges, 0, count * words * sizeof(uint64_t));
    bitmap->commons = bitmap->rows + count * words;
    bitmap->tags = bitmap->commons + triangles;
    bitmap->ends = (Ends *)(bitmap->tags + triangles);
    bitmap->numbers = bitmap->ends + edges;
    for (size_t i = 0; i < SELECT_BLOCK; i++)
        support[edges - SELECT_BLOCK + i] = NO_SUPPORT;
    return true;
}

static void add_edges(Peel *peel, const Edge *edges)
{
    const Bitmap bitmap = peel->bitmap;
    uint32_t *all = peel->queue, *wide = bitmap.numbers;
    uint16_t *narrow = bitmap.numbers;
    size_t count = bitmap.vertex_count;
    for (uint32_t i = 0; i < bitmap.edge_count; i++) {
        size_t u = edges[i].u, w = edges[i].w;
        bitmap.ends[i] = (Ends){(uint16_t)u, (uint16_t)w};
        if (bitmap.has_wide_numbers)
            wide[u * count + w] = wide[w * count + u] = i;
        else
            narrow[u * count + w] = narrow[w * count + u] = (uint16_t)i;
        all[i] = i;
    }
    for (uint32_t i = 0; i < bitmap.edge_count; i++)
        flip_edge(&bitmap, bitmap.words, bitmap.ends[i]);
    peel->kernel->count_supports(&peel->bitmap, all, bitmap.edge_count);
}

static uint32_t unqueued(const Peel *peel)
{
    return peel->bitmap.edge_count - peel->queued;
}

/* No edge is queued twice: once queued, its support stays below any range that is asked for. */
static void queue_by_support(Peel *peel, uint32_t least, uint32_t most)
{
    uint32_t *end = peel->kernel->select_edges(&peel->bitmap, (int16_t)least, (int16_t)most,
                                               peel->queue + peel->queued);
    peel->queued = (uint32_t)(end - peel->queue);
}

/* Finds the next level that has any edges. Removed edges must not count, so supports are shifted
 * until theirs wrap round to the top. That leaves a plain minimum, which becomes vector code. */
static uint32_t least_support_above(const Bitmap *bitmap, uint32_t level)
{
    uint16_t shift = (uint16_t)(INT16_MAX - level);
    int16_t least = INT16_MAX;
    const int16_t *end = bitmap->support + bitmap->edge_count;
    for (const int16_t *block = bitmap->support; block < end; block += SELECT_BLOCK)
        for (size_t i = 0; i < SELECT_BLOCK; i++) {
            int16_t shifted = (int16_t)(block[i] + shift);
            least = (int16_t)MIN(shifted, least);
        }
    return (uint16_t)(least - shift);
}

static void remove_and_decrement(Peel *peel, uint32_t level)
{
    /* A queued edge has at most `level` triangles left. */
    uint32_t count = peel->queued - peel->removed;
    if ((uint64_t)count * level > BATCH_TRIANGLES)
        count = BATCH_TRIANGLES / level + 1;
    uint32_t *end = peel->kernel->remove_edges(&peel->bitmap, peel->queue + peel->removed, count,
                                               (int16_t)level, peel->queue + peel->queued);
    peel->removed += count;
    peel->queued = (uint32_t)(end - peel->queue);
}

static void remove_and_recount(Peel *peel, uint32_t level)
{
    const Bitmap bitmap = peel->bitmap;
    uint32_t *queue = peel->queue, queued = peel->queued;
    for (uint32_t i = peel->removed; i < queued; i++)
        flip_edge(&bitmap, bitmap.words, bitmap.ends[queue[i]]);
    peel->removed = queued;
    queue_by_support(peel, level + 1, NO_SUPPORT - 1);
    peel->kernel->count_supports(&peel->bitmap, queue + queued, bitmap.edge_count - queued);
    for (uint32_t i = queued; i < bitmap.edge_count; i++) {
        uint32_t edge = queue[queued] = queue[i];
        queued += bitmap.support[edge] <= (int16_t)level;
    }
    peel->queued = queued;
}

/* There are two ways to go on after removing the queued edges: lower the supports along their
 * triangles, or count the supports of all other edges afresh. The costs are measured, in the time
 * that counting one word of a row takes. They are the same for all kernels, because the choice
 * changes the order of the edges, and so the bytes of a saved index. */
static bool recount_is_cheaper(const Peel *peel, uint32_t level)
{
    enum { TRIANGLE_COST = 10, EDGE_COST = 16 /* beyond its row */, EDGES_SCANNED_AT_ONCE = 2 };
    uint64_t triangles = (uint64_t)(peel->queued - peel->removed) * level;
    uint64_t words = (peel->bitmap.vertex_count + 63) / 64;
    return TRIANGLE_COST * triangles >
           unqueued(peel) * (words + EDGE_COST) + peel->bitmap.edge_count / EDGES_SCANNED_AT_ONCE;
}

/* The smallest truss above this level is a clique of level + 3 vertices. */
static bool rest_must_fall(const Peel *peel, uint32_t level)
{
    return unqueued(peel) < (level + 3) * (level + 2) / 2;
}

static bool peel_level(Peel *peel, uint32_t level, Job *job)
{
    if (level == 0) /* an edge in no triangle never shows among common neighbours */
        peel->removed = peel->queued;
    while (!rest_must_fall(peel, level)) {
        if (peel->removed == peel->queued)
            return true;
        if (recount_is_cheaper(peel, level))
            remove_and_recount(peel, level);
        else
            remove_and_decrement(peel, level);
        if (peel->bitmap.edge_count >= POLL_EDGES && !job_advance(job, 0))
            return false;
    }
    if (unqueued(peel))
        queue_by_support(peel, level + 1, NO_SUPPORT - 1);
    return true;
}

bool truss_by_bitmaps(Workspace *space)
{
    Peel peel; /* not zeroed, which would show in the smallest egos */
    peel.kernel = bitmap_kernel(space->job->cpu);
    peel.removed = peel.queued = 0;
    if (!lay_out(&peel, space))
        return false;
    add_edges(&peel, space->edges);
    space->level_count = 0;
    for (uint32_t level = 0; unqueued(&peel);) {
        queue_by_support(&peel, level, level);
        if (peel.queued == peel.removed) {
            level = least_support_above(&peel.bitmap, level);
            continue;
        }
        if (!peel_level(&peel, level, space->job))
            return false;
        space->levels[space->level_count++] = (Level){.value = level + 2, .end = peel.queued};
        level++;
    }
    Edge *edges = space->edges;
    for (uint32_t i = space->edge_count; i-- > 0;) {
        Ends ends = peel.bitmap.ends[peel.queue[i]];
        edges[i] = (Edge){ends.u, ends.w};
    }
    return true;
}

static bool peel_by_lists(Workspace *space)
{
    Adjacency graph;
    if (!adjacency_from_edges(&graph, space->vertex_count, space->edges, space->edge_count,
                              space->job))
        return false;
    uint32_t *trussness = truss_by_lists(&graph, space->job);
    free(space->edges);
    space->edges = trussness ? adjacency_edges(&graph, space->job) : nullptr;
    space->edge_capacity = space->edges ? graph.edge_count : 0;
    adjacency_free(&graph);
    bool ok = space->edges && workspace_sort_levels(space, trussness);
    free(trussness);
    return ok;
}

/* A bitmap is the faster way, but its memory grows with the pairs of vertices and not the edges. */
static bool suits_bitmaps(uint64_t vertex_count, uint64_t edge_count)
{
    enum {
        SMALL = 2048,             /* vertices, which take about 8 MB however few edges they have */
        MOST_PAIRS_PER_EDGE = 128 /* so that a larger one's memory stays in step with its edges */
    };
    return vertex_count <= SMALL ||
           (vertex_count <= MAX_BITMAP_VERTICES &&
            vertex_count * vertex_count <= MOST_PAIRS_PER_EDGE * edge_count);
}

static bool peel_edges(Workspace *space)
{
    return suits_bitmaps(space->vertex_count, space->edge_count) ? truss_by_bitmaps(space)
                                                                 : peel_by_lists(space);
}

/* A step of peeling bundles compares two classes, where a bitmap's step compares 64 members and
 * more. So folding pays only if it saves well over that factor in steps. */
static bool peel_folded(Workspace *space)
{
    constexpr int BUNDLE_STEP_COST = 128;
    Twins twins;
    TriangleWork work;
    bool ok = workspace_twins(space, &twins) && twins_estimate(&twins, &work, space->job) &&
              (BUNDLE_STEP_COST * work.quotient <= work.graph
                   ? workspace_level_bundles(space, &twins, bundle_trussness(&twins, space->job))
                   : workspace_unfold(space) && peel_edges(space));
    twins_free(&twins);
    return ok;
}

bool truss_peel(Workspace *space)
{
    if (workspace_level_clique(space, space->vertex_count))
        return true;
    if (workspace_may_fold(space) && !workspace_fold(space))
        return false;
    return space->is_folded ? peel_folded(space) : peel_edges(space);
}
