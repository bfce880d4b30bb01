#include "index/encoding.h"

#include "index/index.h"

void profile_write(PackedWriter *writer, int worker, Vertex v, Model model, const Workspace *space)
{
    if (!space->level_count)
        return;
    uint8_t *to = packed_begin(writer, worker, 2 * VARINT_MOST * space->level_count);
    if (!to)
        return;
    uint32_t written_to = model_least_k(model) - 1;
    const Level *last = space->levels + space->level_count - 1;
    for (const Level *level = space->levels; level <= last; level++)
        if (level == last || level->score != level[1].score) {
            to = varint_put(varint_put(to, level->value - written_to), level->score);
            written_to = level->value;
        }
    packed_end(writer, worker, v, to);
}

uint32_t index_score(const Index *index, Model model, Vertex v, uint32_t k)
{
    ScoreRuns reader = index_runs(index, model, v);
    return runs_score_at(&reader, k);
}

uint32_t index_profile(const Index *index, Model model, Vertex v, uint32_t *scores, uint32_t count)
{
    ScoreRuns reader = index_runs(index, model, v);
    uint32_t filled = 0;
    uint32_t last_k = 0;
    while (runs_next(&reader)) {
        last_k = reader.last_k;
        for (; filled < count && filled + model_least_k(model) <= last_k; filled++)
            scores[filled] = reader.score;
    }
    for (; filled < count; filled++)
        scores[filled] = 0;
    return MIN(last_k, index->profiles[model].count);
}
