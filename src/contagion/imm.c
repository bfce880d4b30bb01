/* IMM first finds a lower bound on the best spread, which fixes how many sets it needs. The
 * published version then reuses the sets drawn so far, which its proof does not allow (Chen,
 * arXiv 1808.09363), so the final sets here are fresh. */
#include "contagion/imm.h"

#include "base/memory.h"
#include "contagion/reach.h"

#include <math.h>

static double log_choose(uint32_t n, uint32_t k)
{
    double sum = 0;
    for (uint32_t i = 0; i < MIN(k, n - k); i++)
        sum += log((double)(n - i) / (i + 1));
    return sum;
}

/* Each of the two phases may fail with half of the chance 1 / n^ell. */
static double log_confidence(uint32_t n, const ImmOptions *options)
{
    return options->ell * log(n) + M_LN2;
}

static bool draw_until(ReachSets *sets, double wanted, const char *phase, Job *job)
{
    if (wanted > UINT32_MAX - 1)
        return job_fail(job, ERROR_USAGE,
                        "IMM would need %.2g samples here; raise epsilon or give the seeds",
                        wanted);
    return reach_draw(sets, (uint32_t)ceil(wanted), phase, job);
}

/* A lower bound on the best spread. It guesses n / 2, n / 4, ... until greedy seeds are seen to
 * beat the guess. Failing that it is the number of seeds, which reach at least themselves. */
static bool bound_best_spread(const Adjacency *graph, const ImmOptions *options, Vertex *scratch,
                              double *bound, Job *job)
{
    uint32_t n = graph->vertex_count;
    double epsilon = M_SQRT2 * options->epsilon;
    double logs = log_choose(n, options->seed_count) + log_confidence(n, options) + log(log2(n));
    double lambda = (2 + 2 * epsilon / 3) * logs * n / (epsilon * epsilon);
    *bound = options->seed_count;

    ReachSets *sets = reach_new(graph, options->probability, options->random_seed, job);
    bool ok = sets;
    for (int halvings = 1; ok && ldexp(n, -halvings) > *bound; halvings++) {
        double guess = ldexp(n, -halvings);
        double share = 0;
        ok = draw_until(sets, lambda / guess, "IMM: sizing the sample", job) &&
             reach_cover(sets, options->seed_count, scratch, &share, job);
        if (n * share >= (1 + epsilon) * guess)
            *bound = n * share / (1 + epsilon);
    }
    reach_free(sets);
    return ok;
}

static double sets_needed(uint32_t n, const ImmOptions *options, double least_spread)
{
    double greedy_ratio = 1 - 1 / M_E;
    double alpha = sqrt(log_confidence(n, options) + M_LN2);
    double beta = sqrt(greedy_ratio * (log_choose(n, options->seed_count) + alpha * alpha));
    return 2 * pow((greedy_ratio * alpha + beta) / options->epsilon, 2) * n / least_spread;
}

bool imm_choose_seeds(const Adjacency *graph, const ImmOptions *options, Seeds *seeds, Job *job)
{
    *seeds = (Seeds){};
    Vertex *chosen = allocate(job, options->seed_count, sizeof *chosen);
    double least_spread = 1;
    bool ok = chosen && bound_best_spread(graph, options, chosen, &least_spread, job);

    double needed = sets_needed(graph->vertex_count, options, least_spread);
    uint64_t fresh_seed = ~options->random_seed;
    ReachSets *sets = ok ? reach_new(graph, options->probability, fresh_seed, job) : nullptr;
    double share = 0;
    ok = sets && draw_until(sets, needed, "IMM: sampling", job) &&
         reach_cover(sets, options->seed_count, chosen, &share, job);
    reach_free(sets);
    if (ok)
        *seeds = (Seeds){chosen, options->seed_count, (uint32_t)ceil(needed)};
    else
        free(chosen);
    return ok;
}
