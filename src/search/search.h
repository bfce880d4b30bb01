/* The paper's five ways to find the top r. All give the same answer, at different costs. */
#ifndef EGOSCOPE_SEARCH_SEARCH_H
#define EGOSCOPE_SEARCH_SEARCH_H

#include "index/index.h"
#include "search/tsd.h"

/* In the paper's order, each meant to improve on the one before. */
typedef enum {
    METHOD_BASELINE, /* scores every vertex */
    METHOD_BOUND,    /* sparsifies, and stops once no bound beats the answer */
    METHOD_TSD,      /* the same stop, with scores and bounds from spanning forests */
    METHOD_HYBRID,   /* stored rankings, contexts computed online */
    METHOD_GCT,      /* stored rankings, contexts from the supernodes */
    METHOD_COUNT
} Method;

/* By Method; ends with null. */
extern const char *const METHOD_NAMES[];

static inline bool method_has_index(Method method)
{
    return method >= METHOD_TSD;
}

/* Fails with ERROR_USAGE unless the method serves the model. Only stored rankings serve all. */
bool method_check(Method method, Model model, Job *job);

/* A method made ready for any number of queries. */
typedef struct {
    Method method;
    Model model;
    const Adjacency *graph;
    const Index *index;
    Tsd tsd;
    uint64_t index_bytes; /* 0 for a method without an index */
    double build_seconds;
} Searcher;

/* Adds to `index` whichever parts the method needs; it and the graph must outlive the searcher.
 * Free the searcher even if this fails. */
bool searcher_init(Searcher *searcher, Method method, Model model, const Adjacency *graph,
                   Index *index, Job *job);
void searcher_free(Searcher *searcher);

typedef struct {
    TopList top;
    Groups *contexts;      /* by row; null unless asked for */
    uint32_t max_k;        /* only if there are no rows: the largest k that has some, or 0 */
    uint32_t search_space; /* vertices scored before the paper's algorithm stops */
    uint32_t tie_work;     /* vertices scored after that, to settle and count the ties */
    double seconds;
} Answer;

/* On failure the answer is left zeroed. */
bool search_top(const Searcher *searcher, uint32_t k, uint32_t r, bool with_contexts,
                Answer *answer, Job *job);

/* Adds the contexts of rows that were chosen in some other way. */
bool search_contexts(const Searcher *searcher, uint32_t k, Answer *answer, Job *job);

/* The same rows, ties and contexts, whatever they cost. */
bool answers_agree(const Answer *a, const Answer *b);
void answer_free(Answer *answer);

#endif
