/* What the search methods share. A method fills in an Answer; search_top adds contexts and time. */
#ifndef EGOSCOPE_SEARCH_METHODS_H
#define EGOSCOPE_SEARCH_METHODS_H

#include "graph/adjacency.h"
#include "search/search.h"

bool search_baseline(const Adjacency *graph, uint32_t k, uint32_t r, Answer *answer, Job *job);
bool search_bound(const Adjacency *graph, uint32_t k, uint32_t r, Answer *answer, Job *job);

/* The r best of the scores above 0, by bin sort. */
bool rank_scores(const uint32_t *scores, uint32_t vertex_count, uint32_t r, TopList *top, Job *job);

/* Called on many threads at once; see ParallelBody for `worker`. */
typedef bool ScoreFunction(const void *source, int worker, Vertex v, uint32_t k, uint32_t *score,
                           Job *job);

/* Vertices whose scores are costly, and whose upper bounds are known. */
typedef struct {
    uint32_t vertex_count;
    const uint32_t *bounds; /* by vertex: no less than its score */
    ScoreFunction *score;
    const void *source;
} BoundedScores;

/* Algorithm 4 from line 4 on, which the TSD search shares. */
bool search_with_early_stop(const BoundedScores *vertices, uint32_t k, uint32_t r, Answer *answer,
                            Job *job);

/* Runs `work` on items 0 to count - 1 until one fails, and advances the job by one for each. */
typedef bool ItemWork(void *context, int worker, uint32_t item, Job *job);
bool each_in_parallel(uint32_t count, ItemWork *work, void *context, Job *job);

/* A truss decomposition that stops at one k, for searches that ask about no other.
 * Keeps only those of the `count` distinct edges that have trussness k or more, in no fixed order
 * or direction. It polls the job and starts no phase. */
bool keep_k_truss(uint32_t vertex_count, Edge *edges, uint32_t *count, uint32_t k, Job *job);

#endif
