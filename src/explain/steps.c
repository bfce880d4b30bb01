#include "explain/steps.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"
#include "base/sort.h"
#include "explain/steps_triangles.h"
#include "search/support_bins.h"

enum { TIES_PER_POLL = 64 };

typedef struct {
    Steps *steps;
    uint32_t tie_count;
    uint32_t *values; /* by tie: supports as they fall, which end as trussnesses */
    uint32_t *sets;   /* by member */
    uint32_t *sizes;  /* by supernode */
    Job *job;
} Recorder;

/* The list has room for every step from the start. */
static uint32_t add_step(Steps *steps, StepKind kind, uint32_t subject, uint32_t value)
{
    steps->list[steps->count] = (Step){kind, subject, value};
    return steps->count++;
}

static void begin_phase(Steps *steps, Phase phase)
{
    steps->phase_start[phase] = add_step(steps, STEP_BEGIN, 0, 0);
}

static bool keep_going(const Recorder *recorder, uint32_t ties_done)
{
    return (ties_done + 1) % TIES_PER_POLL || job_advance(recorder->job, TIES_PER_POLL);
}

static bool count_supports(Recorder *recorder)
{
    Steps *steps = recorder->steps;
    begin_phase(steps, PHASE_SUPPORTS);
    for (uint32_t tie = 0; tie < recorder->tie_count; tie++) {
        uint32_t support = 0;
        for (Triangles walk = triangles_of(steps->ego, tie); triangles_next(&walk);)
            support++;
        recorder->values[tie] = support;
        uint32_t now = add_step(steps, STEP_SUPPORT, tie, support);
        steps->ties[tie] = (TieHistory){support, 0, now, NEVER, NEVER, NEVER, NEVER, false};
        if (!keep_going(recorder, tie))
            return false;
    }
    return true;
}

static void peel_tie(Recorder *recorder, const SupportBins *bins, uint32_t tie)
{
    Steps *steps = recorder->steps;
    uint32_t left = 0;
    for (Triangles walk = triangles_of(steps->ego, tie); triangles_next(&walk);) {
        if (steps->ties[walk.sides[0]].peeled != NEVER ||
            steps->ties[walk.sides[1]].peeled != NEVER)
            continue;
        left++;
        for (size_t i = 0; i < COUNT_OF(walk.sides); i++)
            bins_lower(bins, walk.sides[i], recorder->values[tie]);
    }
    recorder->values[tie] += 2;
    steps->ties[tie].trussness = recorder->values[tie];
    steps->ties[tie].peeled = add_step(steps, STEP_PEEL, tie, left);
    steps->trussness[steps->ego->ties[tie].u] = recorder->values[tie];
    steps->trussness[steps->ego->ties[tie].w] = recorder->values[tie];
}

static bool peel(Recorder *recorder)
{
    SupportBins bins;
    bool ok = bins_fill(&bins, &recorder->steps->ego->network, recorder->values, recorder->job);
    begin_phase(recorder->steps, PHASE_PEELING);
    for (uint32_t i = 0, level = 2; ok && i < recorder->tie_count; i++) {
        uint32_t tie = bins.sorted[i];
        if (recorder->values[tie] + 2 > level) {
            level = recorder->values[tie] + 2;
            add_step(recorder->steps, STEP_RAISE, 0, level);
        }
        peel_tie(recorder, &bins, tie);
        ok = keep_going(recorder, i);
    }
    bins_free(&bins);
    return ok;
}

static void grow_forest(Recorder *recorder, const uint32_t *strongest_first)
{
    Steps *steps = recorder->steps;
    begin_phase(steps, PHASE_FOREST);
    sets_reset(recorder->sets, steps->ego->size);
    for (uint32_t i = 0; i < recorder->tie_count; i++) {
        uint32_t tie = strongest_first[i];
        TieHistory *history = &steps->ties[tie];
        history->is_in_forest =
            sets_join(recorder->sets, steps->ego->ties[tie].u, steps->ego->ties[tie].w);
        history->weighed = add_step(steps, history->is_in_forest ? STEP_GROW : STEP_SKIP, tie, 0);
    }
}

static void try_merge(Recorder *recorder, uint32_t tie)
{
    Steps *steps = recorder->steps;
    Edge ends = steps->ego->ties[tie];
    uint32_t level = steps->ties[tie].trussness;
    if (steps->trussness[ends.u] != level || steps->trussness[ends.w] != level)
        return;
    uint32_t a = sets_root(steps->supernode, ends.u);
    uint32_t b = sets_root(steps->supernode, ends.w);
    if (!sets_join(steps->supernode, a, b))
        return;
    sets_join(recorder->sets, a, b);
    recorder->sizes[MIN(a, b)] += recorder->sizes[MAX(a, b)];
    steps->ties[tie].merged = add_step(steps, STEP_MERGE, tie, recorder->sizes[MIN(a, b)]);
}

/* A level's merges come before its superedges, or the supernodes would depend on the order. */
static void merge_supernodes(Recorder *recorder, const uint32_t *strongest_first)
{
    Steps *steps = recorder->steps;
    const Ego *ego = steps->ego;
    begin_phase(steps, PHASE_SUPERNODES);
    sets_reset(recorder->sets, ego->size);
    sets_reset(steps->supernode, ego->size);
    for (uint32_t member = 0; member < ego->size; member++)
        recorder->sizes[member] = 1;
    for (uint32_t begin = 0, end = 0; begin < recorder->tie_count; begin = end) {
        uint32_t level = recorder->values[strongest_first[begin]];
        for (; end < recorder->tie_count && recorder->values[strongest_first[end]] == level; end++)
            try_merge(recorder, strongest_first[end]);
        for (uint32_t i = begin; i < end; i++) {
            uint32_t tie = strongest_first[i];
            if (sets_join(recorder->sets, ego->ties[tie].u, ego->ties[tie].w))
                steps->ties[tie].linked = add_step(steps, STEP_LINK, tie, 0);
        }
    }
    for (uint32_t member = 0; member < ego->size; member++)
        steps->supernode[member] = sets_root(steps->supernode, member);
    begin_phase(steps, PHASE_COUNTING);
}

void steps_recount(Steps *steps, uint32_t k)
{
    steps->k = k;
    steps->count = steps->phase_start[PHASE_COUNTING] + 1;
    uint32_t tally = 0;
    for (uint32_t member = 0; member < steps->ego->size; member++)
        if (steps->supernode[member] == member && steps->trussness[member] >= MAX(k, 2))
            add_step(steps, STEP_COUNT_SUPERNODE, member, ++tally);
    for (uint32_t i = steps->phase_start[PHASE_SUPERNODES]; i < steps->phase_start[PHASE_COUNTING];
         i++) {
        Step link = steps->list[i];
        if (link.kind == STEP_LINK && steps->ties[link.subject].trussness >= k)
            add_step(steps, STEP_COUNT_SUPEREDGE, link.subject, --tally);
    }
    add_step(steps, STEP_SCORE, 0, tally);
}

static bool record(Recorder *recorder)
{
    job_phase(recorder->job, "Recording the steps", 2 * (uint64_t)recorder->tie_count);
    if (!count_supports(recorder) || !peel(recorder))
        return false;
    uint32_t *strongest_first =
        order_by_falling(recorder->values, recorder->tie_count, recorder->job);
    if (!strongest_first)
        return false;
    grow_forest(recorder, strongest_first);
    merge_supernodes(recorder, strongest_first);
    free(strongest_first);
    return true;
}

bool steps_record(const Ego *ego, uint32_t k, Steps *steps, Job *job)
{
    uint32_t ties = ego->network.edge_count;
    /* The most steps there can be: three for each tie, and for each member one new level, one merge
     * or link, and two in the final count. */
    size_t most = 3 * (size_t)ties + 4 * (size_t)ego->size + PHASE_COUNT + 1;
    *steps = (Steps){.ego = ego,
                     .list = allocate(job, most < NEVER ? most : SIZE_MAX, sizeof *steps->list),
                     .ties = allocate_zeroed(job, ties, sizeof *steps->ties),
                     .trussness = allocate_zeroed(job, ego->size, sizeof *steps->trussness),
                     .supernode = allocate(job, ego->size, sizeof *steps->supernode)};
    Recorder recorder = {steps,
                         ties,
                         allocate_zeroed(job, ties, sizeof *recorder.values),
                         allocate(job, ego->size, sizeof *recorder.sets),
                         allocate(job, ego->size, sizeof *recorder.sizes),
                         job};
    bool ok = steps->list && steps->ties && steps->trussness && steps->supernode &&
              recorder.values && recorder.sets && recorder.sizes && record(&recorder);
    if (ok)
        steps_recount(steps, k);
    else
        steps_free(steps);
    free(recorder.values);
    free(recorder.sets);
    free(recorder.sizes);
    return ok;
}

void steps_free(Steps *steps)
{
    free(steps->list);
    free(steps->ties);
    free(steps->trussness);
    free(steps->supernode);
    *steps = (Steps){};
}

Phase steps_phase(const Steps *steps, uint32_t number)
{
    Phase phase = PHASE_COUNTING;
    while (number < steps->phase_start[phase])
        phase--;
    return phase;
}

static uint32_t triangles_left(const Steps *steps, uint32_t number, uint32_t tie, uint32_t *corners,
                               uint32_t room)
{
    uint32_t count = 0;
    for (Triangles walk = triangles_of(steps->ego, tie); triangles_next(&walk);) {
        if (steps->ties[walk.sides[0]].peeled < number ||
            steps->ties[walk.sides[1]].peeled < number)
            continue;
        if (count < room)
            corners[count] = walk.corner;
        count++;
    }
    return count;
}

uint32_t steps_triangles(const Steps *steps, uint32_t number, uint32_t *corners, uint32_t room)
{
    Step step = steps->list[number];
    bool has_any = step.kind == STEP_SUPPORT || step.kind == STEP_PEEL;
    return has_any ? triangles_left(steps, number, step.subject, corners, room) : 0;
}

uint32_t steps_support(const Steps *steps, uint32_t number, uint32_t tie)
{
    return triangles_left(steps, number, tie, nullptr, 0);
}
