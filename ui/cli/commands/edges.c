/* egoscope edges: each edge's trussness and support in the whole graph. */
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/subcommands.h"
#include "kernel/stages.h"
#include "write/table.h"

enum { EDGES_PER_TURN = 1024 };

static const TableColumn COLUMNS[] = {{"source", "Source", COLUMN_TEXT},
                                      {"target", "Target", COLUMN_TEXT},
                                      {"trussness", "Trussness", COLUMN_NUMBER},
                                      {"support", "Support", COLUMN_NUMBER},
                                      {}};

/* Each array is by edge number. */
static bool write_edges(Invocation *call, const Edge *edges, const uint32_t *trussness,
                        const uint32_t *support)
{
    const Graph *graph = &call->snapshot.graph;
    Table table = {.columns = COLUMNS, .job = call->job};
    for (uint32_t edge = 0; edge < graph->adjacency.edge_count; edge++) {
        if (edge % EDGES_PER_TURN == 0 &&
            !(job_advance(call->job, 0) && table_spill(&table, call->format, call->output.stream)))
            break;
        table_add(&table, graph_id(graph, edges[edge].u), graph_id(graph, edges[edge].w),
                  in_digits(trussness[edge]).text, in_digits(support[edge]).text);
    }
    return table_finish(&table, call->format, call->output.stream);
}

static bool run_edges(Invocation *call)
{
    if (!format_from_flags(call, FORMAT_TSV) || !open_input(call, DETAIL_GRAPH, 0))
        return false;
    const Adjacency *graph = &call->snapshot.graph.adjacency;
    TriangleCounts counts = {.keeps_supports = true};
    job_phase(call->job, "Decomposing the graph", graph->edge_count);
    uint32_t *trussness = truss_and_triangles(graph, &counts, call->job);
    Edge *edges = trussness ? adjacency_edges(graph, call->job) : nullptr;
    bool ok = edges && open_output(call) && write_edges(call, edges, trussness, counts.supports);
    free(edges);
    free(trussness);
    free(counts.supports);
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
