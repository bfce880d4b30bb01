/* egoscope landscape: the diversity at each minimum weight and k, in the graph or of one vertex. */
#include "export/landscape.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "graph/lookup.h"

static const Flag FLAGS[] = {MODEL_FLAG, {}};

static bool build_grid(const Snapshot *snapshot, Model model, const char *name, EgoGrid *grid,
                       Job *job)
{
    Vertex v = NO_VERTEX;
    Rungs rungs;
    return graph_resolve(&snapshot->graph, name, &v, job) &&
           landscape_rungs(snapshot, &rungs, job) &&
           ego_grid_build(grid, snapshot, &rungs, model, v, job);
}

static bool run_landscape(Invocation *call)
{
    if (!query_and_format_from_flags(call, FORMAT_TABLE) || !open_at_any_weight(call))
        return false;
    const char *name = call->arguments->operands[1];
    Landscape landscape = {};
    EgoGrid grid;
    LandscapeExport export = {&call->snapshot, call->query, &landscape, name ? &grid : nullptr};
    bool ok = name ? build_grid(&call->snapshot, call->query.model, name, &grid, call->job)
                   : landscape_build(&landscape, &call->snapshot, call->query.model, call->job);
    /* A table for people and a figure say themselves why there are so few rungs. */
    if (ok && call->format != FORMAT_TABLE && !format_is_figure(call->format)) {
        const char *shortfall =
            landscape_shortfall(name ? &grid.rungs : &landscape.rungs, &call->source);
        console_note("%s", shortfall ? shortfall : "");
    }
    ok = ok && open_output(call) &&
         export_landscape(&export, call->page, call->format, call->output.stream, call->job);
    landscape_free(&landscape);
    return ok;
}

const Subcommand LANDSCAPE = {
    .name = "landscape",
    .operands = "FILE [VERTEX]",
    .summary = "Show at which minimum weight and k the graph, or one vertex, has groups.",
    .examples = "egoscope landscape samples/synthetic-contacts.tsv\n"
                "egoscope landscape samples/les-miserables.tsv Valjean -o valjean.svg",
    .flags = {FLAGS, TIMELINE_OUTPUT_FLAGS, FIGURE_FLAGS, INPUT_FLAGS},
    .run = run_landscape,
};
