/* Queries on the stored rankings. After edits, those still hold the old scores, and each query
 * corrects its answer by the few profiles that have been patched. */
#include "index/encoding.h"

#include "base/memory.h"
#include "base/sort.h"
#include "index/index.h"

#include <string.h>

typedef struct {
    Bytes rest;
    uint32_t scores_left;
    uint32_t vertices_left; /* caps the counts, whatever a saved index claims */
} ScoreReader;

static ScoreReader open_scores(const Index *index, Model model, uint32_t k)
{
    ScoreReader reader = {.rest = packed_get(&index->rankings[model], k - model_least_k(model)),
                          .vertices_left = index->profiles[model].count};
    uint32_t claimed = varint_take(&reader.rest);
    reader.scores_left = MIN(claimed, reader.vertices_left);
    return reader;
}

static bool next_score(ScoreReader *reader, ScoreCount *entry)
{
    if (!reader->scores_left)
        return false;
    reader->scores_left--;
    uint32_t score = varint_take(&reader->rest);
    uint32_t vertices = varint_take(&reader->rest);
    *entry = (ScoreCount){score, MIN(vertices, reader->vertices_left)};
    reader->vertices_left -= entry->vertices;
    return true;
}

typedef struct {
    Vertex vertex;
    uint32_t before, after;
} Correction;

/* Steps through the vertices whose score at k is no longer the stored one. `at` starts at 0. */
static bool next_correction(const Index *index, Model model, uint32_t k, size_t *at,
                            Correction *correction)
{
    const PackedList *profiles = &index->profiles[model];
    while (*at < profiles->patch_count) {
        const Patch *patch = &profiles->patches[(*at)++];
        ScoreRuns before = runs_open(patch->original, model),
                  after = runs_open(patched_entry(profiles, patch), model);
        *correction =
            (Correction){patch->number, runs_score_at(&before, k), runs_score_at(&after, k)};
        if (correction->before != correction->after)
            return true;
    }
    return false;
}

uint32_t index_max_k(const Index *index, Model model)
{
    const PackedList *profiles = &index->profiles[model];
    uint32_t least = model_least_k(model), k = least + index->rankings[model].count - 1;
    for (size_t i = 0; i < profiles->patch_count; i++) {
        uint32_t last_k = index_profile(index, model, profiles->patches[i].number, nullptr, 0);
        k = MAX(k, last_k);
    }
    while (profiles->patch_count && k >= least && !index_count_above(index, model, k, 0))
        k--;
    return k >= least ? k : 0;
}

uint32_t index_count_above(const Index *index, Model model, uint32_t k, uint32_t score)
{
    ScoreReader reader = open_scores(index, model, k);
    uint32_t count = 0;
    for (ScoreCount entry; next_score(&reader, &entry) && entry.score > score;)
        count += entry.vertices;
    Correction fix;
    for (size_t at = 0; next_correction(index, model, k, &at, &fix);)
        count += (uint32_t)(fix.after > score) - (fix.before > score);
    return MIN(count, index->profiles[model].count);
}

uint32_t index_rank(const Index *index, Model model, Vertex v, uint32_t k)
{
    uint32_t score = index_score(index, model, v, k);
    return score ? index_count_above(index, model, k, score) + 1 : 0;
}

static void add_vertices(ScoreCount *entries, uint32_t *count, uint32_t score, uint32_t vertices)
{
    uint32_t at = 0;
    while (at < *count && entries[at].score > score)
        at++;
    if (at == *count || entries[at].score != score) {
        memmove(entries + at + 1, entries + at, ((*count)++ - at) * sizeof *entries);
        entries[at] = (ScoreCount){score, 0};
    }
    entries[at].vertices += vertices;
    if (!entries[at].vertices || !score)
        memmove(entries + at, entries + at + 1, (--*count - at) * sizeof *entries);
}

ScoreCount *index_score_counts(const Index *index, Model model, uint32_t k, uint32_t *count,
                               Job *job)
{
    ScoreReader reader = open_scores(index, model, k);
    ScoreCount *entries =
        allocate(job, reader.scores_left + 2 * index->profiles[model].patch_count, sizeof *entries);
    for (*count = 0; entries && next_score(&reader, &entries[*count]);)
        ++*count;
    Correction fix;
    for (size_t at = 0; entries && next_correction(index, model, k, &at, &fix);) {
        add_vertices(entries, count, fix.before, UINT32_MAX); /* one fewer */
        add_vertices(entries, count, fix.after, 1);
    }
    return entries;
}

/* Appends the first `wanted` vertices of one score. */
static bool take_vertices(Bytes *rest, uint32_t wanted, uint32_t score, uint32_t vertex_count,
                          TopList *top)
{
    uint32_t rank = top->count + 1;
    for (uint64_t v = 0; wanted;) {
        uint32_t code = varint_take(rest);
        uint64_t length = code % 2 ? varint_take(rest) + 1ULL : 1;
        v += code / 2;
        if (v + length > vertex_count)
            return false;
        for (; length && wanted; length--, wanted--)
            top->rows[top->count++] = (Ranked){(Vertex)v++, score, rank};
    }
    return true;
}

static bool stored_top(const Index *index, Model model, uint32_t k, uint32_t r, TopList *top,
                       Job *job)
{
    ScoreReader scores = open_scores(index, model, k);
    ScoreReader vertices = scores;
    ScoreCount entry;
    uint32_t total = 0;
    while (next_score(&vertices, &entry))
        total += entry.vertices;
    *top = (TopList){.rows = allocate(job, MIN(r, total), sizeof *top->rows)};
    while (top->rows && top->count < r && next_score(&scores, &entry)) {
        uint32_t wanted = MIN(entry.vertices, r - top->count);
        top->more_tied = entry.vertices - wanted;
        if (!take_vertices(&vertices.rest, wanted, entry.score, index->profiles[model].count,
                           top)) {
            free(top->rows);
            *top = (TopList){};
            return job_fail(job, ERROR_INPUT,
                            "the saved index is damaged: a ranking lists an unknown vertex");
        }
    }
    return top->rows;
}

static int compare_rows(const void *first, const void *second)
{
    const Ranked *a = first, *b = second;
    return a->score != b->score ? ORDER_OF(b->score, a->score) : ORDER_OF(a->vertex, b->vertex);
}

/* After edits, each patched vertex may spoil one stored row. So that many more are taken, the
 * spoilt ones are left out, and the patched vertices are sorted in with their new scores. */
bool index_top(const Index *index, Model model, uint32_t k, uint32_t r, TopList *top, Job *job)
{
    uint32_t patches = (uint32_t)index->profiles[model].patch_count;
    if (!patches)
        return stored_top(index, model, k, r, top, job);
    TopList stored;
    *top = (TopList){};
    if (stored_top(index, model, k, MIN(r, MAX_VERTICES) + patches, &stored, job))
        top->rows = allocate(job, (size_t)stored.count + patches, sizeof *top->rows);
    for (uint32_t i = 0; top->rows && i < stored.count; i++)
        if (index_score(index, model, stored.rows[i].vertex, k) == stored.rows[i].score)
            top->rows[top->count++] = stored.rows[i];
    free(stored.rows);
    if (!top->rows)
        return false;
    Correction fix;
    for (size_t at = 0; next_correction(index, model, k, &at, &fix);)
        if (fix.after)
            top->rows[top->count++] = (Ranked){fix.vertex, fix.after, 0};
    qsort(top->rows, top->count, sizeof *top->rows, compare_rows);
    top->count = MIN(top->count, r);
    for (uint32_t i = 0; i < top->count; i++)
        top->rows[i].rank =
            i && top->rows[i].score == top->rows[i - 1].score ? top->rows[i - 1].rank : i + 1;
    if (top->count)
        top->more_tied =
            index_count_above(index, model, k, top->rows[top->count - 1].score - 1) - top->count;
    return true;
}
