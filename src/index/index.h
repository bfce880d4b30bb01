/* Every vertex's score at every k, the rankings by k, and the GCT. No query scans the graph. */
#ifndef EGOSCOPE_INDEX_INDEX_H
#define EGOSCOPE_INDEX_INDEX_H

#include "ego/model.h"
#include "graph/adjacency.h"
#include "index/packed.h"
#include "kernel/forest.h"

/* Start from a zeroed Index, and add parts as they are needed. */
typedef struct {
    PackedList forests;               /* by vertex */
    PackedList profiles[MODEL_COUNT]; /* by vertex: its score at each k */
    PackedList rankings[MODEL_COUNT]; /* by k */
} Index;

/* Bits to combine. A model's rankings bring its scores with them. */
typedef unsigned IndexParts;
#define INDEX_FORESTS 1U
#define INDEX_SCORES(model) (2U << (model))
#define INDEX_RANKINGS(model) (2U << MODEL_COUNT << (model))
#define INDEX_PART_COUNT (1U + 2 * MODEL_COUNT)
#define INDEX_EVERYTHING ((1U << INDEX_PART_COUNT) - 1)

/* The list behind bit `part` of IndexParts. */
PackedList *index_part(Index *index, unsigned part);

/* Builds those of `parts` that are missing, in one pass over the egos. If it fails or is
 * cancelled, the index keeps what it had. */
bool index_build(Index *index, const Adjacency *graph, IndexParts parts, Job *job);
/* Brings every part that is there up to date with an edited graph, in which only the egos of the
 * rising `vertices` have changed. On failure the index stays as it was. */
bool index_update(Index *index, const Adjacency *graph, const Vertex *vertices, uint32_t count,
                  Job *job);

bool index_has(const Index *index, IndexParts parts);
uint64_t index_size(const Index *index, IndexParts parts);
void index_free(Index *index);

/* With INDEX_SCORES. */

/* One vertex's scores from the least k up, as runs of values of k that share a score. */
typedef struct {
    Bytes rest;
    uint32_t last_k; /* of the current run */
    uint32_t score;
} ScoreRuns;

static inline ScoreRuns runs_open(Bytes entry, Model model)
{
    return (ScoreRuns){entry, model_least_k(model) - 1, 0};
}

/* Moves to the next run, if there is one. */
static inline bool runs_next(ScoreRuns *runs)
{
    runs->last_k += varint_take(&runs->rest);
    runs->score = varint_take(&runs->rest);
    return runs->score;
}

/* The score at k, which must not fall from call to call. */
static inline uint32_t runs_score_at(ScoreRuns *runs, uint32_t k)
{
    while (runs->last_k < k && runs_next(runs))
        continue;
    return runs->score;
}

static inline ScoreRuns index_runs(const Index *index, Model model, Vertex v)
{
    return runs_open(packed_get(&index->profiles[model], v), model);
}

/* For going through many vertices: each call of scan_next gives the next one's runs. */
typedef struct {
    const PackedList *profiles;
    Model model;
    Bytes rest;
    Vertex next;
    size_t patch;
} ScoreScan;

static inline ScoreScan index_scan(const Index *index, Model model, Vertex first)
{
    const PackedList *profiles = &index->profiles[model];
    return (ScoreScan){profiles, model, packed_from(profiles, first), first,
                       packed_patch_from(profiles, first)};
}

static inline ScoreRuns scan_next(ScoreScan *scan)
{
    const PackedList *profiles = scan->profiles;
    Bytes entry = packed_take(&scan->rest);
    if (scan->patch < profiles->patch_count && profiles->patches[scan->patch].number == scan->next)
        entry = patched_entry(profiles, &profiles->patches[scan->patch++]);
    scan->next++;
    return runs_open(entry, scan->model);
}

uint32_t index_score(const Index *index, Model model, Vertex v, uint32_t k);

/* Fills scores[i] with the score at model_least_k + i, for i below `count`, and returns the
 * largest k at which v scores, or 0. */
uint32_t index_profile(const Index *index, Model model, Vertex v, uint32_t *scores, uint32_t count);

/* With INDEX_RANKINGS. */

typedef struct {
    Vertex vertex;
    uint32_t score;
    uint32_t rank; /* from 1; equal scores share one */
} Ranked;

typedef struct {
    Ranked *rows;       /* by falling score, then by vertex; release with free() */
    uint32_t count;     /* at most r */
    uint32_t more_tied; /* vertices left out that score as much as the last row */
} TopList;

/* The largest k at which some vertex scores, or 0. */
uint32_t index_max_k(const Index *index, Model model);

/* Costs the rows that it returns. */
bool index_top(const Index *index, Model model, uint32_t k, uint32_t r, TopList *top, Job *job);

/* How many vertices score more than `score`; with 0, the length of the whole ranking. */
uint32_t index_count_above(const Index *index, Model model, uint32_t k, uint32_t score);

/* 0 for a vertex that scores 0. */
uint32_t index_rank(const Index *index, Model model, Vertex v, uint32_t k);

typedef struct {
    uint32_t score;
    uint32_t vertices;
} ScoreCount;

/* The distribution of scores above 0, highest first. Release with free(). */
ScoreCount *index_score_counts(const Index *index, Model model, uint32_t k, uint32_t *count,
                               Job *job);

/* With INDEX_FORESTS. */

/* It has the supernodes of ego_analyse; among superedges of equal weight it may keep others. */
bool index_forest(const Index *index, const Adjacency *graph, Vertex v, Forest *forest, Job *job);

#endif
