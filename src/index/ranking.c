/* Queries on the stored rankings. */
#include "index/encoding.h"

#include "base/memory.h"
#include "index/index.h"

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

uint32_t index_max_k(const Index *index, Model model)
{
    uint32_t count = index->rankings[model].count;
    return count ? model_least_k(model) + count - 1 : 0;
}

uint32_t index_count_above(const Index *index, Model model, uint32_t k, uint32_t score)
{
    ScoreReader reader = open_scores(index, model, k);
    uint32_t count = 0;
    for (ScoreCount entry; next_score(&reader, &entry) && entry.score > score;)
        count += entry.vertices;
    return count;
}

uint32_t index_rank(const Index *index, Model model, Vertex v, uint32_t k)
{
    uint32_t score = index_score(index, model, v, k);
    return score ? index_count_above(index, model, k, score) + 1 : 0;
}

ScoreCount *index_score_counts(const Index *index, Model model, uint32_t k, uint32_t *count,
                               Job *job)
{
    ScoreReader reader = open_scores(index, model, k);
    ScoreCount *entries = allocate(job, reader.scores_left, sizeof *entries);
    for (*count = 0; entries && next_score(&reader, &entries[*count]);)
        ++*count;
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

bool index_top(const Index *index, Model model, uint32_t k, uint32_t r, TopList *top, Job *job)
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
            *top = (TopList){0};
            return job_fail(job, ERROR_INPUT,
                            "the saved index is damaged: a ranking lists an unknown vertex");
        }
    }
    return top->rows;
}
