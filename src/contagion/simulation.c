#include "contagion/simulation.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "contagion/cascade.h"

/* Each run has a random stream of its own, so threads cannot change it. IMM uses the lower ones. */
static const uint64_t FIRST_STREAM = 1ULL << 32;

enum { RUNS_PER_TURN = 4 }; /* few, because one run can cover the graph */

typedef struct {
    alignas(CACHE_LINE) Cascade cascade;
    CohortCounts counts;
} Worker;

typedef struct {
    const Simulation *simulation;
    const CohortBits *cohorts; /* for counting by cohort; null to count by vertex */
    uint32_t *hits;            /* for counting by vertex */
    Worker *workers;
    Job *job;
} Runs;

static void count_by_vertex(Cascade *cascade, uint32_t *hits)
{
    while (cascade_round(cascade))
        continue;
    for (uint32_t i = 0; i < cascade->active_count; i++)
        __atomic_fetch_add(&hits[cascade->active[i]], 1, __ATOMIC_RELAXED);
}

static void add_sample(Moments *by_cohort, const uint32_t *active)
{
    for (int cohort = 0; cohort < MAX_COHORTS; cohort++)
        if (active[cohort])
            moments_add(&by_cohort[cohort], active[cohort]);
}

static void count_by_cohort(Cascade *cascade, const CohortBits *cohorts, CohortCounts *counts)
{
    uint32_t active[MAX_COHORTS] = {};
    uint32_t round = 0;
    for (uint32_t counted = cascade->active_count; cascade_round(cascade); round++) {
        for (; counted < cascade->active_count; counted++)
            for (CohortBits bits = cohorts[cascade->active[counted]]; bits; bits &= bits - 1)
                active[__builtin_ctzll(bits)]++;
        if (round < MAX_ROUNDS)
            add_sample(counts->after_round[round], active);
    }
    counts->rounds = MAX(counts->rounds, MIN(round, MAX_ROUNDS));
    for (; round < MAX_ROUNDS; round++)
        add_sample(counts->after_round[round], active);
    add_sample(counts->in_the_end, active);
}

static void run_range(void *context, int worker, size_t begin, size_t end)
{
    const Runs *runs = context;
    const Simulation *simulation = runs->simulation;
    Cascade *cascade = &runs->workers[worker].cascade;
    for (size_t run = begin; run < end && job_advance(runs->job, 1); run++) {
        cascade_start(cascade, random_stream(simulation->random_seed, FIRST_STREAM + run));
        for (uint32_t i = 0; i < simulation->seed_count; i++)
            cascade_activate(cascade, simulation->seeds[i]);
        if (runs->cohorts)
            count_by_cohort(cascade, runs->cohorts, &runs->workers[worker].counts);
        else
            count_by_vertex(cascade, runs->hits);
    }
}

static void merge_counts(CohortCounts *total, const CohortCounts *part)
{
    for (int cohort = 0; cohort < MAX_COHORTS; cohort++) {
        for (int round = 0; round < MAX_ROUNDS; round++)
            moments_merge(&total->after_round[round][cohort], &part->after_round[round][cohort]);
        moments_merge(&total->in_the_end[cohort], &part->in_the_end[cohort]);
    }
    total->rounds = MAX(total->rounds, part->rounds);
}

/* `total` may be null. */
static bool run_all(Runs runs, CohortCounts *total)
{
    const Simulation *simulation = runs.simulation;
    Job *job = runs.job;
    runs.workers = allocate_per_thread(job, sizeof *runs.workers);
    if (!runs.workers)
        return false;
    for (int i = 0; i < job->threads; i++)
        cascade_init(&runs.workers[i].cascade, simulation->graph, simulation->probability, job);
    job_phase(job, "Running cascades", simulation->runs);
    bool ok = parallel_for(job, simulation->runs, RUNS_PER_TURN, run_range, &runs);
    for (int i = 0; i < job->threads; i++) {
        if (total)
            merge_counts(total, &runs.workers[i].counts);
        cascade_free(&runs.workers[i].cascade);
    }
    free(runs.workers);
    return ok;
}

CohortCounts *simulate_cohorts(const Simulation *simulation, const CohortBits *cohorts, Job *job)
{
    CohortCounts *total = allocate_zeroed(job, 1, sizeof *total);
    if (total && run_all((Runs){.simulation = simulation, .cohorts = cohorts, .job = job}, total))
        return total;
    free(total);
    return nullptr;
}

uint32_t *simulate_vertices(const Simulation *simulation, Job *job)
{
    uint32_t *hits = allocate_zeroed(job, simulation->graph->vertex_count, sizeof *hits);
    if (hits && run_all((Runs){.simulation = simulation, .hits = hits, .job = job}, nullptr))
        return hits;
    free(hits);
    return nullptr;
}
