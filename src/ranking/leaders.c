#include "ranking/leaders.h"

static Leaders leaders_of(Vertex leader, const ScoreCount *scores, uint32_t count, uint32_t r)
{
    if (!count)
        return (Leaders){};
    Leaders leaders = {
        .leader = leader, .best_score = scores[0].score, .leaders = scores[0].vertices};
    for (uint32_t i = 0; i < count; i++) {
        bool is_listed = leaders.scoring < r;
        leaders.scoring += scores[i].vertices;
        if (is_listed) {
            leaders.cut_off = scores[i].score;
            leaders.tied = scores[i].vertices;
            leaders.left_out = leaders.scoring - MIN(leaders.scoring, r);
        }
    }
    return leaders;
}

bool find_leaders(const Index *index, Query query, Leaders *leaders, Job *job)
{
    *leaders = (Leaders){};
    TopList first = {};
    uint32_t count = 0;
    ScoreCount *scores = index_score_counts(index, query.model, query.k, &count, job);
    if (scores && count && index_top(index, query.model, query.k, 1, &first, job) && first.count)
        *leaders = leaders_of(first.rows[0].vertex, scores, count, query.r);
    free(scores);
    free(first.rows);
    return !job_stopped(job);
}

Leaders cell_leaders(const CellFacts *cell, uint32_t r)
{
    return leaders_of(cell->leader, cell->scores, cell->score_count, r);
}
