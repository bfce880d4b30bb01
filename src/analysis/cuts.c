/* A cut can only affect its own context. Each is tried in place: the ties that it pulls down are
 * marked, the rest is counted, and the marks are taken back. Most cuts leave a spanning tree of the
 * context standing, and then there is nothing to count. */
#include "analysis/cuts.h"

#include "analysis/cuts_by_twins.h"
#include "base/disjoint_sets.h"
#include "base/sort.h"
#include "explain/steps_triangles.h"

typedef enum { FALLEN, STANDING, DOOMED } TieState;

typedef struct {
    const Ego *ego;
    const Groups *contexts;
    Query query;
    uint8_t *states;   /* by tie */
    bool *spans;       /* by tie: whether it is in the spanning tree */
    uint32_t *support; /* what holds things up: triangles by tie, or for cores ties by member */
    uint32_t *doomed;  /* the ties of this trial, in the order of their fall */
    uint32_t doomed_count;
    uint32_t *parents, *sizes; /* by member */
} Trial;

static void doom(Trial *trial, uint32_t tie)
{
    if (trial->states[tie] == STANDING) {
        trial->states[tie] = DOOMED;
        trial->doomed[trial->doomed_count++] = tie;
    }
}

static void doom_ties_of(Trial *trial, uint32_t member)
{
    const Adjacency *network = &trial->ego->network;
    for (uint32_t entry = network->first[member]; entry < network->first[member + 1]; entry++)
        doom(trial, trial->ego->tie_of[entry]);
}

/* Takes away (-1) or gives (1) the support that a tie lends to others. */
static void shift_support(Trial *trial, uint32_t tie, int change)
{
    const Ego *ego = trial->ego;
    uint32_t k = trial->query.k;
    if (trial->query.model == MODEL_CORE) {
        const uint32_t ends[] = {ego->ties[tie].u, ego->ties[tie].w};
        for (size_t i = 0; i < COUNT_OF(ends); i++)
            if ((trial->support[ends[i]] += (uint32_t)change) + 1 == k && change < 0)
                doom_ties_of(trial, ends[i]);
    } else if (trial->query.model == MODEL_TRUSS && k > 2) {
        for (Triangles walk = triangles_of(ego, tie); triangles_next(&walk);) {
            if (trial->states[walk.sides[0]] == FALLEN || trial->states[walk.sides[1]] == FALLEN)
                continue;
            trial->support[tie] += (uint32_t)change;
            for (size_t i = 0; i < COUNT_OF(walk.sides); i++)
                if ((trial->support[walk.sides[i]] += (uint32_t)change) + 2 < k && change < 0)
                    doom(trial, walk.sides[i]);
        }
    }
}

static void raise_tie(Trial *trial, uint32_t tie)
{
    shift_support(trial, tie, 1);
    trial->states[tie] = STANDING;
}

/* The contexts that are left of one, without the member `gone`. */
static uint32_t count_pieces(Trial *trial, uint32_t context, uint32_t gone, bool marks_tree)
{
    const Ego *ego = trial->ego;
    const uint32_t *members = group_members(trial->contexts, context);
    uint32_t size = group_size(trial->contexts, context), pieces = 0;
    uint32_t least = trial->query.model == MODEL_COMPONENT ? trial->query.k : 2;
    for (uint32_t i = 0; i < size; i++) {
        trial->parents[members[i]] = members[i];
        trial->sizes[members[i]] = 0;
    }
    for (uint32_t i = 0; i < size; i++)
        for (uint32_t entry = ego->network.first[members[i]];
             entry < ego->network.first[members[i] + 1]; entry++) {
            uint32_t tie = ego->tie_of[entry];
            if (trial->states[tie] == STANDING &&
                sets_join(trial->parents, ego->ties[tie].u, ego->ties[tie].w) && marks_tree)
                trial->spans[tie] = true;
        }
    for (uint32_t i = 0; i < size; i++)
        pieces +=
            members[i] != gone && ++trial->sizes[sets_root(trial->parents, members[i])] == least;
    return pieces;
}

/* Follows the fall of the doomed ties, and returns the score after it. */
static uint32_t score_after_fall(Trial *trial, uint32_t context, uint32_t gone)
{
    bool may_differ = gone != NO_VERTEX;
    for (uint32_t i = 0; i < trial->doomed_count; i++) {
        trial->states[trial->doomed[i]] = FALLEN;
        shift_support(trial, trial->doomed[i], -1);
        may_differ |= trial->spans[trial->doomed[i]];
    }
    uint32_t pieces = may_differ ? count_pieces(trial, context, gone, false) : 1;
    while (trial->doomed_count)
        raise_tie(trial, trial->doomed[--trial->doomed_count]);
    return trial->contexts->count - 1 + pieces;
}

static bool try_all(Trial *trial, ScoresAfter *after, Job *job)
{
    const Ego *ego = trial->ego;
    const Groups *contexts = trial->contexts;
    uint32_t standing = 0;
    job_phase(job, "Counting supports", ego->network.edge_count);
    for (uint32_t tie = 0; tie < ego->network.edge_count && job_advance(job, 1); tie++)
        if (ego_tie_role(ego, contexts, trial->query.model, trial->query.k, tie) == TIE_INSIDE) {
            raise_tie(trial, tie);
            standing++;
        }
    for (uint32_t context = 0; context < contexts->count; context++)
        count_pieces(trial, context, NO_VERTEX, true);
    job_phase(job, "Trying each cut", standing + contexts->first[contexts->count]);
    for (uint32_t member = 0; member < ego->size && !job_stopped(job); member++) {
        uint32_t context = contexts->group_of[member];
        if (context == NO_GROUP)
            continue;
        doom_ties_of(trial, member);
        after->by_member[member] = score_after_fall(trial, context, member);
        job_advance(job, 1);
    }
    for (uint32_t tie = 0; tie < ego->network.edge_count && !job_stopped(job); tie++) {
        if (trial->states[tie] != STANDING)
            continue;
        doom(trial, tie);
        after->by_tie[tie] =
            score_after_fall(trial, contexts->group_of[ego->ties[tie].u], NO_VERTEX);
        job_advance(job, 1);
    }
    return !job_stopped(job);
}

static bool cut_one_by_one(const Ego *ego, const Groups *contexts, Query query, ScoresAfter *after,
                           Job *job)
{
    uint32_t ties = ego->network.edge_count;
    *after = (ScoresAfter){allocate(job, ego->size, sizeof(uint32_t)),
                           allocate(job, ties, sizeof(uint32_t))};
    Trial trial = {.ego = ego,
                   .contexts = contexts,
                   .query = query,
                   .states = allocate_zeroed(job, ties, sizeof(uint8_t)),
                   .spans = allocate_zeroed(job, ties, sizeof(bool)),
                   .support = allocate_zeroed(job, MAX(ties, ego->size), sizeof(uint32_t)),
                   .doomed = allocate(job, ties, sizeof(uint32_t)),
                   .parents = allocate(job, ego->size, sizeof(uint32_t)),
                   .sizes = allocate(job, ego->size, sizeof(uint32_t))};
    bool ok = after->by_member && after->by_tie && trial.states && trial.spans && trial.support &&
              trial.doomed && trial.parents && trial.sizes && try_all(&trial, after, job);
    free(trial.states);
    free(trial.spans);
    free(trial.support);
    free(trial.doomed);
    free(trial.parents);
    free(trial.sizes);
    return ok;
}

static bool keep_if_changed(Cuts *cuts, Cut cut, uint32_t score, Job *job)
{
    cuts->tried++;
    if (cut.score == score)
        return true;
    if (!RESERVE(job, cuts->items, cuts->capacity, cuts->count + 1))
        return false;
    cuts->items[cuts->count++] = cut;
    return true;
}

static bool list_changes(const Ego *ego, const Groups *contexts, Query query, ScoresAfter after,
                         Cuts *cuts, Job *job)
{
    bool ok = true;
    for (uint32_t member = 0; ok && member < ego->size; member++) {
        uint32_t context = contexts->group_of[member];
        ok =
            context == NO_GROUP ||
            keep_if_changed(
                cuts, (Cut){{ego->center, ego->vertices[member]}, context, after.by_member[member]},
                contexts->count, job);
    }
    for (uint32_t tie = 0; ok && tie < ego->network.edge_count; tie++) {
        Edge ends = {ego->vertices[ego->ties[tie].u], ego->vertices[ego->ties[tie].w]};
        ok = ego_tie_role(ego, contexts, query.model, query.k, tie) != TIE_INSIDE ||
             keep_if_changed(cuts,
                             (Cut){ends, contexts->group_of[ego->ties[tie].u], after.by_tie[tie]},
                             contexts->count, job);
    }
    return ok;
}

static bool order_by_change(Cuts *cuts, uint32_t score, Job *job)
{
    Keyed *order = allocate(job, cuts->count, sizeof *order);
    Cut *found = copy_array(job, cuts->items, cuts->count, sizeof *found);
    for (size_t i = 0; order && found && i < cuts->count; i++) {
        uint32_t change = MAX(found[i].score, score) - MIN(found[i].score, score);
        order[i] = (Keyed){(uint64_t)(UINT32_MAX - change) << 32 | found[i].context, {i}};
    }
    bool ok = order && found && sort_keyed(order, cuts->count, job);
    for (size_t i = 0; ok && i < cuts->count; i++)
        cuts->items[i] = found[order[i].number];
    free(order);
    free(found);
    return ok;
}

bool find_cuts(const Ego *ego, const Groups *contexts, Query query, Cuts *cuts, Job *job)
{
    ScoresAfter after;
    *cuts = (Cuts){};
    bool ok = cut_by_twins(ego, contexts, query, &after, job) &&
              (after.by_tie || cut_one_by_one(ego, contexts, query, &after, job)) &&
              list_changes(ego, contexts, query, after, cuts, job) &&
              order_by_change(cuts, contexts->count, job);
    free(after.by_member);
    free(after.by_tie);
    return ok;
}
