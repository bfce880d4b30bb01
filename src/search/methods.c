#include "search/methods.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

bool rank_scores(const uint32_t *scores, uint32_t vertex_count, uint32_t r, TopList *top, Job *job)
{
    uint32_t *order = order_by_falling(scores, vertex_count, job);
    *top = (TopList){.rows = allocate(job, MIN(r, vertex_count), sizeof *top->rows)};
    bool ok = order && top->rows;
    for (uint32_t i = 0; ok && i < vertex_count && scores[order[i]]; i++) {
        const Ranked *last = top->count ? &top->rows[top->count - 1] : nullptr;
        bool is_tied = last && last->score == scores[order[i]];
        if (i < r)
            top->rows[top->count++] =
                (Ranked){order[i], scores[order[i]], is_tied ? last->rank : i + 1};
        else if (is_tied)
            top->more_tied++;
        else
            break;
    }
    free(order);
    return ok;
}

typedef struct {
    ItemWork *work;
    void *context;
    Job *job;
} Items;

static void work_on_items(void *context, int worker, size_t begin, size_t end)
{
    const Items *items = context;
    for (size_t item = begin; item < end; item++)
        if (!items->work(items->context, worker, (uint32_t)item, items->job))
            return;
    job_advance(items->job, end - begin);
}

bool each_in_parallel(uint32_t count, ItemWork *work, void *context, Job *job)
{
    /* Items differ greatly in cost, so each thread takes many short runs of them. */
    enum { PIECES_PER_THREAD = 64, LARGEST_GRAIN = 16 };
    size_t grain = MIN(count / (uint32_t)job->threads / PIECES_PER_THREAD, LARGEST_GRAIN);
    return parallel_for(job, count, grain, work_on_items, &(Items){work, context, job});
}
