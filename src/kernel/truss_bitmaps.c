/* Peels a level at a time. The edges whose support has fallen to the level wait in one flat queue,
 * which ends as the list of all edges by rising trussness. Removing an edge costs its row width
 * and its triangles; when much is removed at once, counting the rest afresh is cheaper. */
#include "kernel/stages.h"

#include "kernel/bitmap_kernel.h"

#include <string.h>

enum {
    BATCH_TRIANGLES = 1024, /* so that a batch's lists stay in the first cache */
    POLL_EDGES = 1 << 16,
};

typedef struct {
    Bitmap bitmap;
    const BitmapKernel *kernel;
    uint32_t edge_count;
    Cell *live; /* every edge not yet queued, and some that are */
    uint32_t live_count;
    Cell *queue;
    uint32_t removed, queued;
} Peel;

static bool lay_out(Peel *peel, Workspace *space)
{
    size_t count = space->vertex_count;
    size_t words = (count + 63) / 64;
    if (words > NARROW_WORDS)
        words = (words + VECTOR_WORDS - 1) / VECTOR_WORDS * VECTOR_WORDS;
    size_t triangles = BATCH_TRIANGLES + count + VECTOR_SLACK;
    size_t cells = (size_t)space->edge_count + VECTOR_SLACK;
    uint64_t *rows = workspace_scratch(space, (count * words + 2 * triangles) * sizeof(uint64_t) +
                                                  (4 * triangles + 2 * cells) * sizeof(Cell) +
                                                  (count * count + 1) * sizeof(uint16_t));
    if (!rows)
        return false;
    Bitmap *bitmap = &peel->bitmap;
    *bitmap = (Bitmap){.vertex_count = space->vertex_count,
                       .reciprocal = (1ULL << RECIPROCAL_SHIFT) / count + 1,
                       .words = words,
                       .rows = memset(rows, 0, count * words * sizeof *rows),
                       .commons = rows + count * words,
                       .tags = rows + count * words + triangles};
    bitmap->losers = (Cell *)(bitmap->tags + triangles);
    bitmap->left = bitmap->losers + 2 * triangles;
    peel->live = bitmap->left + 2 * triangles;
    peel->queue = peel->live + cells;
    bitmap->support = (uint16_t *)(peel->queue + cells);
    return true;
}

static void add_edges(Peel *peel, const Edge *edges)
{
    const Bitmap bitmap = peel->bitmap;
    Cell *live = peel->live;
    uint32_t count = peel->live_count = peel->edge_count;
    for (uint32_t i = 0; i < count; i++) {
        Edge edge = edges[i];
        flip_edge(&bitmap, bitmap.words, edge);
        live[i] = cell_of(&bitmap, edge.u, edge.w);
    }
}

/* Queues the live edges whose support lies from `least` to `level`, keeps those above, and returns
 * the least support that it kept. */
static uint32_t sift(Peel *peel, uint32_t least, uint32_t level)
{
    Sifted sifted = peel->kernel->sift(&peel->bitmap, peel->live, peel->live_count, least, level,
                                       peel->queue + peel->queued);
    peel->live_count = sifted.kept;
    peel->queued += sifted.fallen;
    return sifted.least_kept;
}

static void remove_and_decrement(Peel *peel, uint32_t level)
{
    /* A queued edge has at most `level` triangles left. */
    uint32_t count = MIN(peel->queued - peel->removed, BATCH_TRIANGLES / level + 1);
    uint32_t commons =
        peel->kernel->remove_edges(&peel->bitmap, peel->queue + peel->removed, count);
    Cell *end =
        peel->kernel->lower_supports(&peel->bitmap, commons, level, peel->queue + peel->queued);
    peel->removed += count;
    peel->queued = (uint32_t)(end - peel->queue);
}

static void remove_and_recount(Peel *peel, uint32_t level)
{
    const Bitmap bitmap = peel->bitmap;
    for (; peel->removed < peel->queued; peel->removed++)
        flip_edge(&bitmap, bitmap.words, edge_in(&bitmap, peel->queue[peel->removed]));
    if (peel->live_count > peel->edge_count - peel->queued)
        sift(peel, level + 1, level); /* only drops those that are queued */
    peel->kernel->count_supports(&bitmap, peel->live, peel->live_count);
    sift(peel, 0, level);
}

static bool recount_is_cheaper(const Peel *peel, uint32_t level)
{
    uint64_t waiting = peel->queued - peel->removed;
    uint64_t unqueued = peel->edge_count - peel->queued;
    return waiting * level * 16 > unqueued * (peel->bitmap.words + 16);
}

/* The smallest truss above this level is a clique of level + 3 vertices. */
static bool rest_must_fall(const Peel *peel, uint32_t level)
{
    return peel->edge_count - peel->queued < (level + 3) * (level + 2) / 2;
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
        if (peel->edge_count >= POLL_EDGES && !job_advance(job, 0))
            return false;
    }
    if (peel->queued < peel->edge_count)
        sift(peel, level + 1, UINT16_MAX);
    return true;
}

bool truss_by_bitmaps(Workspace *space)
{
    Peel peel = {.kernel = bitmap_kernel(space->job->cpu), .edge_count = space->edge_count};
    if (!lay_out(&peel, space))
        return false;
    add_edges(&peel, space->edges);
    peel.kernel->count_supports(&peel.bitmap, peel.live, peel.live_count);
    space->level_count = 0;
    for (uint32_t level = 0; peel.queued < peel.edge_count;) {
        uint32_t next_support = sift(&peel, level, level);
        if (peel.queued == peel.removed) {
            level = next_support;
            continue;
        }
        if (!peel_level(&peel, level, space->job))
            return false;
        space->levels[space->level_count++] = (Level){.value = level + 2, .end = peel.queued};
        level++;
    }
    for (uint32_t i = 0; i < peel.edge_count; i++)
        space->edges[i] = edge_in(&peel.bitmap, peel.queue[i]);
    return true;
}
