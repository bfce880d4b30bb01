/* All the ties of a bundle (see kernel/twins.h) do the same when cut, so one of each is tried, and
 * one member of each class. Its ends leave their classes, and the ego is scored afresh, folded.
 *
 * Most bundles need no trial. A cut lowers any trussness or coreness by at most one, so a tie that
 * is well above k changes nothing, unless it holds up one that is just at k. */
#include "analysis/cuts_by_twins.h"

#include "kernel/fold.h"

/* Cutting tie by tie goes over every triangle about this many times. */
constexpr int PLAIN_PASSES = 8;

typedef struct {
    const Ego *ego;
    const Groups *contexts;
    Query query;
    Twins twins;
    bool *is_frail; /* by class: it has a tie whose trussness is just k */
    Edge *samples;  /* by bundle: a tie to try, or u == w if it needs no trial */
    Workspace space;
} Trials;

static uint32_t last_member(const Twins *twins, uint32_t number, uint32_t back)
{
    return group_members(&twins->classes, number)[group_size(&twins->classes, number) - 1 - back];
}

static uint32_t tie_between(const Ego *ego, Edge ends)
{
    return ego
        ->tie_of[ego->network.first[ends.u] + neighbour_position(&ego->network, ends.u, ends.w)];
}

static bool needs_trial(const Trials *trials, Edge ends)
{
    Query query = trials->query;
    const uint32_t *class_of = trials->twins.classes.group_of;
    uint32_t tie = tie_between(trials->ego, ends);
    return ego_tie_role(trials->ego, trials->contexts, query.model, query.k, tie) == TIE_INSIDE &&
           (trials->ego->tie_trussness[tie] < query.k + 2ULL ||
            (query.model == MODEL_TRUSS &&
             (trials->is_frail[class_of[ends.u]] || trials->is_frail[class_of[ends.w]])));
}

/* Returns how many bundles need a trial. */
static size_t choose_samples(Trials *trials, const Edge *pairs)
{
    const Twins *twins = &trials->twins;
    Edge *samples = trials->samples;
    for (uint32_t i = 0; i < twins->quotient.edge_count; i++)
        samples[i] = (Edge){last_member(twins, pairs[i].u, 0), last_member(twins, pairs[i].w, 0)};
    for (uint32_t i = 0; i < twins->classes.count; i++)
        samples[bundle_within(twins, i)] = (Edge){
            last_member(twins, i, group_size(&twins->classes, i) > 1), last_member(twins, i, 0)};
    for (const Edge *ends = samples; ends < samples + bundle_count(twins); ends++)
        if (ends->u != ends->w &&
            trials->ego->tie_trussness[tie_between(trials->ego, *ends)] == trials->query.k)
            trials->is_frail[twins->classes.group_of[ends->u]] =
                trials->is_frail[twins->classes.group_of[ends->w]] = true;
    size_t count = 0;
    for (Edge *ends = samples; ends < samples + bundle_count(twins); ends++)
        if (ends->u != ends->w && needs_trial(trials, *ends))
            count++;
        else
            ends->w = ends->u;
    return count;
}

/* Adds the ties from `member` to the leaders of its own class and of those that it is tied to,
 * except to `but`. A tie between two leaders is added from the smaller. */
static void tie_to_leaders(Trials *trials, uint32_t member, uint32_t but)
{
    const Twins *twins = &trials->twins;
    Workspace *space = &trials->space;
    uint32_t own = twins->classes.group_of[member], degree = degree_of(&twins->quotient, own);
    bool leads = class_leader(twins, own) == member;
    for (uint32_t i = 0; i <= degree; i++) {
        Vertex leader =
            class_leader(twins, i < degree ? neighbours_of(&twins->quotient, own)[i] : own);
        if (leader != but && (!leads || leader > member))
            space->edges[space->edge_count++] = (Edge){member, leader};
    }
}

/* Without the tie between two members, or with u == w without that member. Each must be among the
 * last of its class, so that no leader leaves followers behind. */
static uint32_t score_without(Trials *trials, Edge cut)
{
    const Twins *twins = &trials->twins;
    Workspace *space = &trials->space;
    if (!workspace_start_folded(space, trials->ego->size) ||
        !RESERVE(space->job, space->edges, space->edge_capacity,
                 bundle_count(twins) + twins->classes.count))
        return 0;
    for (uint32_t member = 0; member < trials->ego->size; member++) {
        uint32_t leader = class_leader(twins, twins->classes.group_of[member]);
        uint32_t other = member == cut.u ? cut.w : member == cut.w ? cut.u : NO_VERTEX;
        space->leaders[member] = other == NO_VERTEX ? leader : member;
        if (space->leaders[member] == member && other != member)
            tie_to_leaders(trials, member, cut.u == cut.w ? cut.u : other);
    }
    if (!workspace_attach_twins(space) || !MODELS[trials->query.model].score(space))
        return 0;
    bool counts_the_gone =
        cut.u == cut.w && trials->query.model == MODEL_COMPONENT && trials->query.k == 1;
    return workspace_score(space, trials->query.k) - counts_the_gone;
}

static bool try_samples(Trials *trials, size_t count, ScoresAfter *after, Job *job)
{
    const Twins *twins = &trials->twins;
    uint32_t *by_bundle = allocate(job, bundle_count(twins), sizeof *by_bundle);
    after->by_member = allocate(job, trials->ego->size, sizeof *after->by_member);
    bool ok = by_bundle && after->by_member;
    job_phase(job, "Trying each kind of cut", count + twins->classes.count);
    for (size_t i = 0; ok && i < bundle_count(twins); i++) {
        bool is_tried = trials->samples[i].u != trials->samples[i].w;
        by_bundle[i] =
            is_tried ? score_without(trials, trials->samples[i]) : trials->contexts->count;
        ok = !is_tried || job_advance(job, 1);
    }
    for (uint32_t i = 0; ok && i < twins->classes.count; i++) {
        uint32_t last = last_member(twins, i, 0), score = trials->contexts->count;
        if (trials->contexts->group_of[last] != NO_GROUP)
            score = score_without(trials, (Edge){last, last});
        for (uint32_t j = 0; j < group_size(&twins->classes, i); j++)
            after->by_member[group_members(&twins->classes, i)[j]] = score;
        ok = job_advance(job, 1);
    }
    if (ok)
        after->by_tie = bundles_spread(twins, by_bundle, &trials->ego->network, job);
    free(by_bundle);
    return after->by_tie;
}

static bool try_if_quicker(Trials *trials, ScoresAfter *after, Job *job)
{
    const Twins *twins = &trials->twins;
    Edge *pairs = adjacency_edges(&twins->quotient, job);
    trials->is_frail = allocate_zeroed(job, twins->classes.count, sizeof *trials->is_frail);
    trials->samples = allocate(job, bundle_count(twins), sizeof *trials->samples);
    TriangleWork work;
    bool ok = pairs && trials->is_frail && trials->samples && twins_estimate(twins, &work, job);
    if (ok) {
        size_t count = choose_samples(trials, pairs);
        double cost = (double)(count + twins->classes.count) * (trials->ego->size + work.quotient);
        ok = cost > PLAIN_PASSES * work.graph || try_samples(trials, count, after, job);
    }
    free(pairs);
    free(trials->is_frail);
    free(trials->samples);
    return ok;
}

bool cut_by_twins(const Ego *ego, const Groups *contexts, Query query, ScoresAfter *after, Job *job)
{
    Trials trials = {.ego = ego, .contexts = contexts, .query = query, .space.job = job};
    *after = (ScoresAfter){};
    bool ok = twins_find(&ego->network, &trials.twins, job) &&
              (!trials.twins.classes.count || try_if_quicker(&trials, after, job));
    twins_free(&trials.twins);
    workspace_free(&trials.space);
    return ok;
}
