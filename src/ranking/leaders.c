#include "ranking/leaders.h"

bool find_leaders(const Index *index, Query query, Leaders *leaders, Job *job)
{
    *leaders = (Leaders){0};
    TopList first = {0};
    uint32_t count = 0;
    ScoreCount *scores = index_score_counts(index, query.model, query.k, &count, job);
    if (scores && count && index_top(index, query.model, query.k, 1, &first, job) && first.count) {
        *leaders = (Leaders){.leader = first.rows[0].vertex,
                             .best_score = scores[0].score,
                             .leaders = scores[0].vertices};
        for (uint32_t i = 0; i < count; i++) {
            bool is_listed = leaders->scoring < query.r;
            leaders->scoring += scores[i].vertices;
            if (is_listed) {
                leaders->cut_off = scores[i].score;
                leaders->tied = scores[i].vertices;
                leaders->left_out = leaders->scoring - MIN(leaders->scoring, query.r);
            }
        }
    }
    free(scores);
    free(first.rows);
    return !job_stopped(job);
}
