/* egoscope generate: a synthetic graph as an edge list. */
#include "generate/generate.h"
#include "base/memory.h"
#include "base/text.h"
#include "cli/destination.h"
#include "cli/subcommands.h"

#include <inttypes.h>

enum { DEFAULT_VERTICES = 10000, EDGES_PER_VERTEX = 5, DEFAULT_LARGEST_TEAM = 30 };
static const double DEFAULT_EXPONENT = 2.5;

static bool generator_from_flags(const Arguments *arguments, Generator *generator, Job *job)
{
    int chosen = find_word(GENERATOR_NAMES, arguments->operands[0]);
    if (chosen < 0)
        return job_fail(job, ERROR_USAGE, "generate makes power-law or collaboration, not '%s'",
                        arguments->operands[0]);
    if (chosen != GENERATOR_COLLABORATION && flag_given(arguments, "largest-team"))
        return job_fail(job, ERROR_USAGE, "--largest-team is only for collaboration graphs");
    *generator = (Generator)chosen;
    return true;
}

/* Either of --vertices and --edges sets the other. */
static bool size_from_flags(const Arguments *arguments, Recipe *recipe, Job *job)
{
    if (!flag_u32(arguments, "vertices", 2, MAX_VERTICES / 2, &recipe->vertices, job) ||
        !flag_u32(arguments, "edges", 1, MAX_EDGES, &recipe->edges, job))
        return false;
    if (!recipe->vertices)
        recipe->vertices = recipe->edges
                               ? MAX(recipe->edges / EDGES_PER_VERTEX, 2 * EDGES_PER_VERTEX + 2)
                               : DEFAULT_VERTICES;
    if (!recipe->edges)
        recipe->edges = (uint32_t)MIN(
            MIN((uint64_t)recipe->vertices * EDGES_PER_VERTEX, pairs_among(recipe->vertices)),
            MAX_EDGES);
    return true;
}

static bool recipe_from_flags(const Arguments *arguments, Recipe *recipe, Job *job)
{
    *recipe = (Recipe){
        .random_seed = 1, .exponent = DEFAULT_EXPONENT, .largest_team = DEFAULT_LARGEST_TEAM};
    return generator_from_flags(arguments, &recipe->generator, job) &&
           size_from_flags(arguments, recipe, job) &&
           flag_u64(arguments, "random-seed", 0, UINT64_MAX, &recipe->random_seed, job) &&
           flag_real(arguments, "exponent", 2.1, 10, &recipe->exponent, job) &&
           flag_u32(arguments, "largest-team", SMALLEST_TEAM, 10000, &recipe->largest_team, job) &&
           recipe_check(recipe, job);
}

static void write_header(const Recipe *recipe, FILE *stream)
{
    fprintf(stream, "# Synthetic: egoscope generate %s --vertices %u --edges %u --exponent %.15g",
            GENERATOR_NAMES[recipe->generator], recipe->vertices, recipe->edges, recipe->exponent);
    if (recipe->generator == GENERATOR_COLLABORATION)
        fprintf(stream, " --largest-team %u", recipe->largest_team);
    fprintf(stream, " --random-seed %" PRIu64 "\n", recipe->random_seed);
}

static bool write_edges(void *context, const Edge *edges, size_t count)
{
    enum { LONGEST_LINE = 22 };
    FILE *stream = context;
    char text[1 << 16];
    for (size_t i = 0; i < count;) {
        char *end = text;
        for (; i < count && end + LONGEST_LINE <= text + sizeof text; i++) {
            end = write_decimal(end, edges[i].u);
            *end++ = '\t';
            end = write_decimal(end, edges[i].w);
            *end++ = '\n';
        }
        fwrite(text, 1, (size_t)(end - text), stream);
    }
    return !ferror(stream);
}

static bool run_generate(Invocation *call)
{
    static const char *const FORMATS[] = {"table", "tsv", nullptr};
    Recipe recipe;
    if (!recipe_from_flags(call->arguments, &recipe, call->job) ||
        !check_output(call->arguments, FORMATS, call->job) || !open_output(call))
        return false;
    write_header(&recipe, call->output.stream);
    return generate_graph(&recipe, write_edges, call->output.stream, call->job);
}

static const Flag FLAGS[] = {
    {.name = "vertices",
     .value = "N",
     .help = "vertices (default: a fifth of M, else 10000)",
     .is_common = true},
    {.name = "edges",
     .value = "M",
     .help = "distinct edges (default: five times N)",
     .is_common = true},
    {.name = "exponent",
     .value = "X",
     .help = "of the degrees; lower gives larger hubs (default: 2.5)"},
    {.name = "largest-team",
     .value = "T",
     .help = "collaboration: larger gives more triangles (default: 30)"},
    {.name = "random-seed", .value = "S", .help = "the same seed, the same graph (default: 1)"},
    FILE_FLAG,
    {},
};

const Subcommand GENERATE = {
    .name = "generate",
    .operands = "power-law|collaboration",
    .summary = "Write a seeded synthetic graph as an edge list.",
    .examples = "egoscope generate power-law --vertices 1000000 -o exp6.txt\n"
                "egoscope generate collaboration --vertices 50000 | egoscope top - -k 4",
    .flags = {FLAGS},
    .run = run_generate,
};
