/* The paper's algorithms on one ego-network, as a list of steps to show one at a time: Algorithm 1
 * (supports, peeling), 5 (the TSD forest), 8 (supernodes) and the count of Lemma 3. They work
 * everything out afresh from the ties, and arrive at what ego_analyse finds. */
#ifndef EGOSCOPE_EXPLAIN_STEPS_H
#define EGOSCOPE_EXPLAIN_STEPS_H

#include "base/buffer.h"
#include "ego/ego.h"
#include "graph/graph.h"

typedef enum {
    PHASE_SUPPORTS,
    PHASE_PEELING,
    PHASE_FOREST,
    PHASE_SUPERNODES,
    PHASE_COUNTING,
    PHASE_COUNT
} Phase;

typedef enum {
    STEP_BEGIN,           /* the first of each phase */
    STEP_SUPPORT,         /* a tie lies in `value` triangles */
    STEP_RAISE,           /* peeling moves on to level `value` */
    STEP_PEEL,            /* a tie goes, with `value` triangles left */
    STEP_GROW,            /* a tie enters the TSD forest */
    STEP_SKIP,            /* a tie would close a cycle in it */
    STEP_MERGE,           /* a tie makes a supernode of `value` members */
    STEP_LINK,            /* a tie becomes a superedge */
    STEP_COUNT_SUPERNODE, /* the count rises to `value` */
    STEP_COUNT_SUPEREDGE, /* a tie, as a superedge, lowers it to `value` */
    STEP_SCORE,           /* it ends at `value` */
} StepKind;

typedef struct {
    StepKind kind;
    uint32_t subject; /* a tie; for STEP_COUNT_SUPERNODE its smallest member; else unused */
    uint32_t value;
} Step;

#define NEVER UINT32_MAX

/* What the steps find out about a tie, and the numbers of the steps that act on it, or NEVER. */
typedef struct {
    uint32_t support, trussness;
    uint32_t counted, peeled, weighed, merged, linked;
    bool is_in_forest;
} TieHistory;

typedef struct {
    const Ego *ego;
    Step *list;
    uint32_t count;
    uint32_t phase_start[PHASE_COUNT];
    TieHistory *ties;
    uint32_t *trussness; /* by member */
    uint32_t *supernode; /* by member: the smallest member of its finished supernode */
    uint32_t k;          /* of the counting phase */
} Steps;

/* Costs about as much as listing the triangles twice. On failure the steps are left zeroed. */
bool steps_record(const Ego *ego, uint32_t k, Steps *steps, Job *job);

/* Replaces the counting phase, the only one that depends on k. It cannot fail. */
void steps_recount(Steps *steps, uint32_t k);

void steps_free(Steps *steps);

Phase steps_phase(const Steps *steps, uint32_t number);

static inline bool step_is_about_a_tie(Step step)
{
    return step.kind != STEP_BEGIN && step.kind != STEP_RAISE &&
           step.kind != STEP_COUNT_SUPERNODE && step.kind != STEP_SCORE;
}

/* For a step that counts or peels a tie: the third corners of the triangles that it still has.
 * Writes at most `room` members, and returns how many there are. */
uint32_t steps_triangles(const Steps *steps, uint32_t number, uint32_t *corners, uint32_t room);

/* The triangles that any tie still has as that step begins. */
uint32_t steps_support(const Steps *steps, uint32_t number, uint32_t tie);

/* Appends one sentence. */
bool steps_explain(const Steps *steps, const Graph *graph, uint32_t number, Buffer *text, Job *job);

/* Why a neighbour is in a context, or is not.
 * Appends a sentence or two. `contexts` are the ego's at this model and k. */
bool explain_membership(const Graph *graph, const Ego *ego, const Groups *contexts, Model model,
                        uint32_t k, uint32_t member, Buffer *text, Job *job);

#endif
