/* Until the centre is active it passes nothing on, so the cascade can run on the ego-network
 * alone, and each member that it reaches then has one try at the centre. The seeds' own tries
 * need no simulation. For the others, a run first draws how many tries it would take, and stops
 * as soon as that many members are active. */
#include "contagion/ego_activation.h"

#include "base/memory.h"
#include "contagion/cascade.h"

#include <math.h>

enum { RUNS_PER_POLL = 256 };

static bool reaches_center_indirectly(Cascade *cascade, uint32_t seed_count)
{
    uint32_t size = cascade->graph->vertex_count;
    uint64_t needed = seed_count + cascade_failures(cascade) + 1;
    if (needed > size)
        return false;
    cascade->limit = (uint32_t)needed;
    while (cascade->active_count < seed_count)
        cascade_activate(cascade, random_below(&cascade->random, size));
    while (cascade_round(cascade))
        continue;
    return cascade->active_count == needed;
}

bool ego_activation(const Ego *ego, EgoTrial trial, Estimate *chance, Job *job)
{
    uint32_t seed_count = MIN(trial.seed_count, ego->size);
    double seeds_fail = pow(1 - trial.probability, seed_count);
    *chance = (Estimate){1 - seeds_fail, 1 - seeds_fail, 1 - seeds_fail};
    if (seed_count == ego->size || ego->network.edge_count == 0)
        return true;

    Cascade cascade;
    bool ok = cascade_init(&cascade, &ego->network, trial.probability, job);
    uint32_t hits = 0;
    for (uint32_t run = 0; ok && run < trial.runs; run++) {
        cascade_start(&cascade, random_stream(trial.random_seed, run));
        hits += reaches_center_indirectly(&cascade, seed_count);
        ok = job_poll(job, run, RUNS_PER_POLL);
    }
    cascade_free(&cascade);
    *chance = estimate_scaled(estimate_chance(hits, trial.runs), seeds_fail, 1 - seeds_fail);
    return ok;
}
