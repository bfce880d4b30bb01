/* egoscope contagion: do diverse vertices catch more cascades? The paper's Exp-7 to Exp-9. */
#include "base/memory.h"
#include "cli/commands/contagion_report.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"

#include <string.h>

enum { DEFAULT_K = 4, DEFAULT_SEED_COUNT = 50, DEFAULT_RUNS = 10000, DEFAULT_R_STEPS = 6 };
static const double DEFAULT_PROBABILITY = 0.01;
static const double DEFAULT_EPSILON = 0.2;

static const char *given_seeds_flag(const Arguments *arguments)
{
    if (flag_given(arguments, "seeds"))
        return "seeds";
    return flag_given(arguments, "seeds-file") ? "seeds-file" : nullptr;
}

static bool check_one_source_of_seeds(const Arguments *arguments, Job *job)
{
    static const char *const rivals[] = {"seeds-file", "seed-count", "epsilon", "ell"};
    const char *given = given_seeds_flag(arguments);
    for (size_t i = 0; given && i < COUNT_OF(rivals); i++)
        if (flag_given(arguments, rivals[i]) && strcmp(given, rivals[i]) != 0)
            return job_fail(job, ERROR_USAGE, "--%s gives the seeds, so --%s cannot go with it",
                            given, rivals[i]);
    return true;
}

static bool simulation_from_flags(const Arguments *arguments, Simulation *simulation, Job *job)
{
    *simulation =
        (Simulation){.probability = DEFAULT_PROBABILITY, .runs = DEFAULT_RUNS, .random_seed = 1};
    return flag_real(arguments, "probability", 0, 1, &simulation->probability, job) &&
           flag_u32(arguments, "runs", 1, 1000000000, &simulation->runs, job) &&
           flag_u64(arguments, "random-seed", 0, UINT64_MAX, &simulation->random_seed, job);
}

static bool imm_from_flags(const Arguments *arguments, const Simulation *simulation,
                           ImmOptions *imm, Job *job)
{
    *imm = (ImmOptions){.seed_count = DEFAULT_SEED_COUNT,
                        .probability = simulation->probability,
                        .epsilon = DEFAULT_EPSILON,
                        .ell = 1,
                        .random_seed = simulation->random_seed};
    return check_one_source_of_seeds(arguments, job) &&
           flag_u32(arguments, "seed-count", 1, MAX_VERTICES, &imm->seed_count, job) &&
           flag_real(arguments, "epsilon", 0.001, 0.6, &imm->epsilon, job) &&
           flag_real(arguments, "ell", 0.1, 100, &imm->ell, job);
}

/* With r = 100, the steps of r / 2 are the paper's 50 to 300. */
static bool design_from_flags(const Arguments *arguments, Design *design, Job *job)
{
    *design = (Design){.k = DEFAULT_K,
                       .model = (Model)flag_choice(arguments, "model", MODEL_TRUSS),
                       .r = DEFAULT_QUERY.r};
    if (!flag_u32(arguments, "k", model_least_k(MODEL_TRUSS), MAX_VERTICES, &design->k, job) ||
        !flag_u32(arguments, "r", 1, MAX_VERTICES, &design->r, job))
        return false;
    for (uint32_t step = 1; step <= DEFAULT_R_STEPS; step++)
        design->r_values[design->r_count++] = MAX((uint32_t)(step * (uint64_t)design->r / 2), step);
    return flag_numbers(arguments, "r-values", 1, design->r_values, MAX_R_VALUES, &design->r_count,
                        job);
}

static bool find_seeds(const Arguments *arguments, ContagionReport *report)
{
    const Adjacency *graph = &report->graph->adjacency;
    if (given_seeds_flag(arguments))
        return seeds_from_flags(arguments, report->graph, &report->seeds, report->job);
    if (report->imm.seed_count > graph->vertex_count)
        return job_fail(report->job, ERROR_USAGE,
                        "%s seeds are more than the graph's %s vertices; lower --seed-count or "
                        "give --seeds",
                        grouped(report->imm.seed_count).text, grouped(graph->vertex_count).text);
    return imm_choose_seeds(graph, &report->imm, &report->seeds, report->job);
}

static bool report_vertices(Invocation *call, const ContagionReport *report)
{
    uint32_t *hits = simulate_vertices(&report->simulation, call->job);
    bool ok = hits && open_output(call) &&
              write_per_vertex(report, hits, call->format, call->output.stream);
    free(hits);
    return ok;
}

static bool report_experiments(Invocation *call, ContagionReport *report)
{
    return snapshot_index(&call->snapshot, EXPERIMENT_INDEX_PARTS, call->job) &&
           run_experiments(&report->simulation, &call->snapshot.index, &report->design,
                           &report->findings, call->job) &&
           open_output(call) &&
           (call->format == FORMAT_TABLE
                ? write_contagion_charts(report, call->output.stream)
                : write_contagion_data(report, call->format, call->output.stream));
}

static bool run_contagion(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    ContagionReport report = {.graph = &call->snapshot.graph, .job = call->job};
    bool ok = simulation_from_flags(arguments, &report.simulation, call->job) &&
              imm_from_flags(arguments, &report.simulation, &report.imm, call->job) &&
              design_from_flags(arguments, &report.design, call->job) &&
              format_from_flags(call, FORMAT_TABLE) && open_input(call, DETAIL_GRAPH, 0) &&
              compact_input(call) && find_seeds(arguments, &report);
    report.simulation.graph = &report.graph->adjacency;
    report.simulation.seeds = report.seeds.vertices;
    report.simulation.seed_count = report.seeds.count;
    ok = ok && (flag_given(arguments, "per-vertex") ? report_vertices(call, &report)
                                                    : report_experiments(call, &report));
    free(report.seeds.vertices);
    return ok;
}

static const Flag FLAGS[] = {
    {.name = "probability",
     .letter = 'p',
     .value = "P",
     .help = "the chance that one try succeeds (default: 0.01)",
     .is_common = true},
    {.name = "runs", .value = "N", .help = "cascades to average over (default: 10000)"},
    {.name = "random-seed", .value = "S", .help = "the same seed, the same output (default: 1)"},
    {.name = "seed-count",
     .value = "N",
     .help = "how many seeds IMM chooses (default: 50)",
     .is_common = true},
    {.name = "epsilon",
     .value = "E",
     .help = "IMM's slack; twice as much is four times as fast (default: 0.2)"},
    {.name = "ell", .value = "L", .help = "IMM may fail with chance 1 / vertices^L (default: 1)"},
    {.name = "seeds",
     .value = "A,B",
     .help = "start from these vertices instead, by id or label",
     .is_common = true},
    {.name = "seeds-file", .value = "FILE", .help = "the same, one vertex a line"},
    {.name = "k", .value = "K", .help = "how tight a context must be (default: 4)"},
    {.name = "r", .value = "R", .help = "how many top vertices Exp-9 follows (default: 100)"},
    {.name = "r-values", .value = "A,B", .help = "the values of r in Exp-8 (default: R/2 to 3R)"},
    {.name = "model",
     .value = "M",
     .help = "whose scores Exp-7 groups by (default: truss)",
     .choices = MODEL_NAMES},
    {.name = "per-vertex", .help = "print each vertex's activation probability instead"},
    {},
};

const Subcommand CONTAGION = {
    .name = "contagion",
    .operands = "FILE",
    .summary = "Test whether diversity predicts who an independent cascade reaches.",
    .examples = "egoscope contagion samples/les-miserables.tsv --seed-count 3 -p 0.1 -r 4\n"
                "egoscope contagion samples/running-example.txt --seeds x1,r1 --per-vertex",
    .flags = {FLAGS, OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_contagion,
};
