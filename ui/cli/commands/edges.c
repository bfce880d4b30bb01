/* egoscope edges: each edge's trussness and support in the whole graph. */
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/subcommands.h"
#include "kernel/stages.h"
#include "write/table.h"

enum { EDGES_PER_TURN = 1024 };

static const Column COLUMNS[] = {{"source", "Source", COLUMN_TEXT},
                                 {"target", "Target", COLUMN_TEXT},
                                 {"trussness", "Trussness", COLUMN_NUMBER},
                                 {"support", "Support", COLUMN_NUMBER},
                                 {0}};

/* Each array is by edge number. */
typedef struct {
    const Graph *graph;
    Edge *edges;
    uint32_t *trussness, *support;
    Job *job;
} EdgeTable;

static bool measure_edges(EdgeTable *all)
{
    const Adjacency *graph = &all->graph->adjacency;
    TriangleCounts counts = {.keeps_supports = true};
    job_phase(all->job, "Decomposing the graph", graph->edge_count);
    all->trussness = truss_and_triangles(graph, &counts, all->job);
    all->support = counts.supports;
    all->edges = all->trussness ? adjacency_edges(graph, all->job) : NULL;
    return all->edges;
}

static bool write_edges(const EdgeTable *all, Format format, FILE *stream)
{
    Table table = {.columns = COLUMNS, .job = all->job};
    for (uint32_t edge = 0; edge < all->graph->adjacency.edge_count &&
                            (edge % EDGES_PER_TURN || job_advance(all->job, 0));
         edge++) {
        table_add(&table, "%s", graph_id(all->graph, all->edges[edge].u));
        table_add(&table, "%s", graph_id(all->graph, all->edges[edge].w));
        table_add(&table, "%u", all->trussness[edge]);
        table_add(&table, "%u", all->support[edge]);
    }
    return table_finish(&table, format, stream);
}

static bool run_edges(const Arguments *arguments, Job *job)
{
    Format format;
    Input input;
    if (!format_from_flags(arguments, FORMAT_TSV, &format, job) ||
        !open_input(arguments, DETAIL_GRAPH, 0, &input, job))
        return false;
    EdgeTable all = {.graph = &input.snapshot.graph, .job = job};
    Output output;
    bool ok = measure_edges(&all) && open_output(arguments, &output, job) &&
              output_close(&output, write_edges(&all, format, output.stream), job);
    free(all.edges);
    free(all.trussness);
    free(all.support);
    close_input(&input);
    return ok;
}

const Subcommand EDGES = {
    .name = "edges",
    .operands = "FILE",
    .summary = "Print each edge's trussness and support in the whole graph.",
    .examples = "egoscope edges samples/karate.txt -o edges.csv",
    .flags = {PAPER_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_edges,
};
