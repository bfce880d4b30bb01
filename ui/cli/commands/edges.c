/* egoscope edges: each edge's trussness and support in the whole graph. */
#include "base/parallel.h"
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

static void count_supports(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const EdgeTable *all = context;
    const Adjacency *graph = &all->graph->adjacency;
    for (size_t edge = begin; edge < end; edge++) {
        Edge ends = all->edges[edge];
        if (has_lower_degree(graph, ends.w, ends.u))
            ends = (Edge){ends.w, ends.u};
        const Vertex *few = neighbours_of(graph, ends.u), *many = neighbours_of(graph, ends.w);
        uint32_t count = degree_of(graph, ends.w), common = 0;
        for (uint32_t i = 0, at = 0; i < degree_of(graph, ends.u) && at < count; i++) {
            at += gallop(many + at, count - at, few[i]);
            common += at < count && many[at] == few[i];
        }
        all->support[edge] = common;
    }
    job_advance(all->job, end - begin);
}

static bool measure_edges(EdgeTable *all)
{
    const Adjacency *graph = &all->graph->adjacency;
    job_phase(all->job, "Decomposing the graph", 2ULL * graph->edge_count);
    all->trussness = truss_decompose(graph, all->job);
    all->edges = adjacency_edges(graph, all->job);
    all->support = allocate(all->job, graph->edge_count, sizeof *all->support);
    return all->trussness && all->edges && all->support &&
           parallel_for(all->job, graph->edge_count, EDGES_PER_TURN, count_supports, all);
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
