/* egoscope landscape: the diversity at each minimum weight and k, in the graph or of one vertex. */
#include "export/landscape.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/mapping.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "graph/lookup.h"

static const Flag FLAGS[] = {MODEL_FLAG, {0}};

static bool map_vertex(const Snapshot *snapshot, Model model, const char *name, EgoGrid *grid,
                       Job *job)
{
    Vertex v = NO_VERTEX;
    Rungs rungs;
    return graph_resolve(&snapshot->graph, name, &v, job) &&
           landscape_rungs(snapshot, &rungs, job) &&
           ego_grid_build(grid, snapshot, &rungs, model, v, job);
}

static bool run_landscape(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_at_any_weight(arguments, &input, job))
        return false;
    const char *name = arguments->operands[1];
    Landscape landscape = {0};
    EgoGrid grid;
    LandscapeExport export = {&input.snapshot, query, &landscape, name ? &grid : NULL};
    bool ok = name ? map_vertex(&input.snapshot, query.model, name, &grid, job)
                   : landscape_build(&landscape, &input.snapshot, query.model, job);
    /* A table for people and a figure say it themselves. */
    const char *shortfall =
        ok && format != FORMAT_TABLE && !format_is_figure(format)
            ? landscape_shortfall(name ? &grid.rungs : &landscape.rungs, &input.source)
            : NULL;
    if (shortfall)
        console_note("%s", shortfall);
    Output output;
    ok = ok && open_output(arguments, &output, job) &&
         output_close(
             &output,
             export_landscape(&export, page_from_flags(arguments, job), format, output.stream, job),
             job);
    landscape_free(&landscape);
    close_input(&input);
    return ok;
}

const Subcommand LANDSCAPE = {
    .name = "landscape",
    .operands = "FILE [VERTEX]",
    .summary = "Show at which minimum weight and k the graph, or one vertex, has groups.",
    .examples = "egoscope landscape samples/synthetic-contacts.tsv\n"
                "egoscope landscape samples/les-miserables.tsv Valjean -o valjean.svg",
    .flags = {FLAGS, TIMELINE_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_landscape,
};
