/* Walks up through k with the vertices that still score, and counting-sorts them at each step.
 * Time is linear in the rows; memory, besides the result, in the vertices. */
#include "index/encoding.h"

#include "base/parallel.h"
#include "index/index.h"

#include <string.h>

/* Threads share the work as walkers, each taking every n-th k. A walker needs memory for all the
 * vertices that score, so there are few. */
enum { MOST_WALKERS = 2 };

typedef struct {
    const PackedList *profiles;
    Model model;
    uint32_t walkers;
    uint32_t scorer_count;
    uint32_t top_score;
    PackedWriter writer;
} Ranker;

typedef struct {
    Vertex *vertices; /* those that still score, rising */
    ScoreRuns *readers;
    uint32_t count;
    uint32_t *next_of_score;
    Vertex *sorted;
} Walker;

static uint8_t *put_vertices(uint8_t *to, const Vertex *vertex, const Vertex *end)
{
    for (Vertex expected = 0; vertex < end;) {
        uint32_t length = 1;
        while (vertex + length < end && vertex[length] == *vertex + length)
            length++;
        to = varint_put(to, (*vertex - expected) * 2 + (length > 1));
        if (length > 1)
            to = varint_put(to, length - 1);
        expected = *vertex + length;
        vertex += length;
    }
    return to;
}

/* Drops the vertices that stop short of k, counts the others by score, and returns the highest. */
static uint32_t advance_to(Walker *walker, uint32_t k)
{
    uint32_t kept = 0;
    uint32_t top = 0;
    for (uint32_t i = 0; i < walker->count; i++) {
        ScoreRuns reader = walker->readers[i];
        uint32_t score = runs_score_at(&reader, k);
        walker->readers[kept] = reader;
        walker->vertices[kept] = walker->vertices[i];
        walker->next_of_score[score]++;
        kept += score > 0;
        top = MAX(top, score);
    }
    walker->count = kept;
    return top;
}

static uint8_t *put_ranking(uint8_t *to, const Walker *walker, uint32_t top)
{
    uint32_t *next = walker->next_of_score;
    uint32_t distinct = 0;
    for (uint32_t score = top; score > 0; score--)
        distinct += next[score] > 0;
    to = varint_put(to, distinct);
    for (uint32_t score = top, placed = 0; score > 0; score--) {
        uint32_t size = next[score];
        if (size)
            to = varint_put(varint_put(to, score), size);
        next[score] = placed;
        placed += size;
    }
    for (uint32_t i = 0; i < walker->count; i++)
        walker->sorted[next[walker->readers[i].score]++] = walker->vertices[i];
    for (uint32_t score = top, begin = 0; score > 0; begin = next[score--])
        to = put_vertices(to, walker->sorted + begin, walker->sorted + next[score]);
    memset(next, 0, ((size_t)top + 1) * sizeof *next);
    return to;
}

/* `rest` begins with the entry of `*v`. Moves on to the first vertex that has scores, if any. */
static bool next_scorer(const Ranker *ranker, Bytes *rest, Vertex *v, ScoreRuns *reader)
{
    *v += packed_skip_empty(rest);
    *reader = runs_open(packed_take(rest), ranker->model);
    return *v < ranker->profiles->count;
}

static void walk(Ranker *ranker, Walker *walker, int worker, uint32_t first)
{
    Bytes rest = packed_from(ranker->profiles, 0);
    ScoreRuns reader;
    for (Vertex v = 0; next_scorer(ranker, &rest, &v, &reader); v++) {
        walker->vertices[walker->count] = v;
        walker->readers[walker->count++] = reader;
    }
    for (uint32_t step = first; step < ranker->writer.count; step += ranker->walkers) {
        uint32_t top = advance_to(walker, model_least_k(ranker->model) + step);
        size_t numbers = 1 + 2 * (size_t)top + walker->count;
        uint8_t *to = packed_begin(&ranker->writer, worker, numbers * VARINT_MOST);
        if (!to || !job_advance(ranker->writer.job, walker->count))
            return;
        packed_end(&ranker->writer, worker, step, put_ranking(to, walker, top));
    }
}

static void run_walker(void *context, int worker, size_t number, [[maybe_unused]] size_t end)
{
    Ranker *ranker = context;
    Job *job = ranker->writer.job;
    Walker walker = {
        .vertices = allocate(job, ranker->scorer_count, sizeof(Vertex)),
        .readers = allocate(job, ranker->scorer_count, sizeof(ScoreRuns)),
        .next_of_score = allocate_zeroed(job, (size_t)ranker->top_score + 1, sizeof(uint32_t)),
        .sorted = allocate(job, ranker->scorer_count, sizeof(Vertex)),
    };
    if (walker.vertices && walker.readers && walker.next_of_score && walker.sorted)
        walk(ranker, &walker, worker, (uint32_t)number);
    free(walker.vertices);
    free(walker.readers);
    free(walker.next_of_score);
    free(walker.sorted);
}

bool rankings_build(const PackedList *profiles, Model model, PackedList *rankings, Job *job)
{
    Ranker ranker = {profiles, model, (uint32_t)MIN(job->threads, MOST_WALKERS), 0, 0, {}};
    uint32_t most_steps = 0;
    uint64_t rows = 0;
    Bytes rest = packed_from(profiles, 0);
    ScoreRuns reader;
    for (Vertex v = 0; next_scorer(&ranker, &rest, &v, &reader); v++) {
        while (runs_next(&reader))
            ranker.top_score = MAX(ranker.top_score, reader.score);
        uint32_t steps = reader.last_k + 1 - model_least_k(model);
        ranker.scorer_count++;
        most_steps = MAX(most_steps, steps);
        rows += steps;
    }
    job_phase(job, "Ranking", rows);
    bool ok = packed_writer_start(&ranker.writer, most_steps, job) &&
              parallel_for(job, ranker.walkers, 1, run_walker, &ranker) &&
              packed_writer_finish(&ranker.writer, rankings);
    packed_writer_free(&ranker.writer);
    return ok;
}
