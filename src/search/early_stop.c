/* Algorithm 4, lines 4 to 15: score vertices by falling bound until none can enter the answer.
 * The paper stops at a bound equal to the r-th score, and so keeps whichever ties it met first.
 * Going on until the bound is below that score finds them all. */
#include "base/memory.h"
#include "base/sort.h"
#include "search/methods.h"

/* The answer set S, of which the stop rule needs only the least score. */
typedef struct {
    uint32_t *by_score; /* how many vertices have each */
    uint32_t least;     /* the r-th best score so far, or 0 */
    uint32_t above_least;
} AnswerSet;

static void answer_set_add(AnswerSet *set, uint32_t score, uint32_t r)
{
    set->by_score[score]++;
    set->above_least += score > set->least;
    while (set->above_least >= r)
        set->above_least -= set->by_score[++set->least];
}

typedef struct {
    const BoundedScores *vertices;
    uint32_t k;
    Vertex *list; /* by falling bound: the paper's L */
    uint32_t scored_count;
    uint32_t *scores; /* by vertex; 0 if not scored */
} Queue;

static bool may_rank(const Queue *queue, uint32_t position, const AnswerSet *set)
{
    return position < queue->vertices->vertex_count &&
           queue->vertices->bounds[queue->list[position]] >= MAX(set->least, 1);
}

static bool score_one(void *context, int worker, uint32_t item, Job *job)
{
    const Queue *queue = context;
    const BoundedScores *vertices = queue->vertices;
    Vertex v = queue->list[queue->scored_count + item];
    return vertices->score(vertices->source, worker, v, queue->k, &queue->scores[v], job);
}

/* To keep the threads busy, scores are computed in batches ahead of the loop that counts them.
 * Any that it never reaches are below the r-th, so they cannot change the answer. */
static bool score_ahead(Queue *queue, const AnswerSet *set, Job *job)
{
    uint32_t most = job->threads == 1 ? 1 : (uint32_t)job->threads + queue->scored_count;
    uint32_t count = 1;
    while (count < most && may_rank(queue, queue->scored_count + count, set))
        count++;
    bool ok = each_in_parallel(count, score_one, queue, job);
    queue->scored_count += count;
    return ok;
}

static bool score_until_stop(Queue *queue, AnswerSet *set, uint32_t r, Answer *answer, Job *job)
{
    for (uint32_t position = 0; may_rank(queue, position, set); position++) {
        Vertex v = queue->list[position];
        bool paper_has_stopped = queue->vertices->bounds[v] <= set->least; /* line 8 */
        if (paper_has_stopped)
            answer->tie_work++;
        else
            answer->search_space++;
        if (position == queue->scored_count && !score_ahead(queue, set, job))
            return false;
        answer_set_add(set, queue->scores[v], r);
    }
    return true;
}

bool search_with_early_stop(const BoundedScores *vertices, uint32_t k, uint32_t r, Answer *answer,
                            Job *job)
{
    uint32_t size = vertices->vertex_count;
    size_t score_range = largest_of(vertices->bounds, size) + 1UL;
    Queue queue = {.vertices = vertices,
                   .k = k,
                   .list = order_by_falling(vertices->bounds, size, job),
                   .scores = allocate_zeroed(job, size, sizeof *queue.scores)};
    AnswerSet set = {.by_score = allocate_zeroed(job, score_range, sizeof *set.by_score)};
    job_phase(job, "Scoring by falling bound", 0);
    bool ok = queue.list && queue.scores && set.by_score &&
              score_until_stop(&queue, &set, r, answer, job) &&
              rank_scores(queue.scores, size, r, &answer->top, job);
    free(set.by_score);
    free(queue.scores);
    free(queue.list);
    return ok;
}
