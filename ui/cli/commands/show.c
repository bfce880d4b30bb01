/* egoscope show: one ego-network, in words or as an export. */
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "contagion/ego_activation.h"
#include "export/export.h"
#include "graph/lookup.h"
#include "write/table.h"

enum { LINE_WIDTH = 79, INDENT = 4 };

/* Adds a name to an indented list, which starts with a `column` of 0. Semicolons divide it,
 * because names hold commas. */
static void list_member(const Analysis *analysis, uint32_t member, size_t *column, FILE *stream)
{
    const char *name = member_label(analysis, member);
    size_t width = text_width(name);
    if (*column && *column + width + 3 <= LINE_WIDTH) {
        *column += (size_t)fprintf(stream, "; ");
    } else {
        fprintf(stream, "%s%*s", *column ? ";\n" : "", INDENT, "");
        *column = INDENT;
    }
    text_write_printable(stream, name);
    *column += width;
}

static void list_group(const Analysis *analysis, const Groups *groups, uint32_t group, FILE *stream)
{
    size_t column = 0;
    for (uint32_t i = 0; i < group_size(groups, group); i++)
        list_member(analysis, group_members(groups, group)[i], &column, stream);
    fputc('\n', stream);
}

static void write_profile(const Analysis *analysis, FILE *stream)
{
    Model model = analysis->query.model;
    fputs("Score by k: ", stream);
    uint32_t from = model_least_k(model);
    for (ScoreRuns runs = index_runs(&analysis->snapshot->index, model, analysis->ego.center);
         runs_next(&runs); from = runs.last_k + 1)
        if (from == runs.last_k)
            fprintf(stream, "%u at %u, ", runs.score, from);
        else
            fprintf(stream, "%u at %u-%u, ", runs.score, from, runs.last_k);
    fprintf(stream, "0 from %u on\n", from);
}

static void write_summary(const Analysis *analysis, Estimate activation, FILE *stream)
{
    const Graph *graph = &analysis->snapshot->graph;
    const Ego *ego = &analysis->ego;
    Query query = analysis->query;
    text_write_printable(stream, graph_label(graph, ego->center));
    if (graph_label(graph, ego->center) != graph_id(graph, ego->center)) {
        fputs(" (id ", stream);
        text_write_printable(stream, graph_id(graph, ego->center));
        fputc(')', stream);
    }
    fprintf(stream, ": %s %s, %s %s\n", grouped(ego->size).text,
            plural(ego->size, "neighbour", "neighbours"), grouped(ego->network.edge_count).text,
            plural(ego->network.edge_count, "tie", "ties"));
    fprintf(stream, "Score %s at k = %u in the %s model",
            grouped(analysis->contexts.groups.count).text, query.k, MODEL_NAMES[query.model]);
    uint32_t rank = index_rank(&analysis->snapshot->index, query.model, ego->center, query.k);
    if (rank)
        fprintf(stream, ", rank %s", grouped(rank).text);
    fputc('\n', stream);
    write_profile(analysis, stream);
    EgoTrial trial = PAPER_EGO_TRIAL;
    uint32_t seeds = MIN(trial.seed_count, ego->size);
    fprintf(stream, "Activation by %u random %s at p = %g: %.3f (95%% interval %.3f-%.3f)\n", seeds,
            plural(seeds, "neighbour", "neighbours"), trial.probability, activation.mean,
            activation.low, activation.high);
}

static void write_contexts(const Analysis *analysis, FILE *stream)
{
    for (uint32_t context = 0; context < analysis->contexts.groups.count; context++) {
        uint32_t size = group_size(&analysis->contexts.groups, context);
        uint32_t ties = analysis->contexts.ties[context];
        fprintf(stream, "\nContext %s: %s %s, %s %s, density %.2f\n", in_letters(context).text,
                grouped(size).text, plural(size, "member", "members"), grouped(ties).text,
                plural(ties, "tie", "ties"), pair_density(size, ties));
        list_group(analysis, &analysis->contexts.groups, context, stream);
    }
}

static void write_bridge_end(const Analysis *analysis, const char *lead, uint32_t member,
                             FILE *stream)
{
    fputs(lead, stream);
    text_write_printable(stream, member_label(analysis, member));
    fprintf(stream, " (%s)", in_letters(analysis->contexts.groups.group_of[member]).text);
}

static void write_bridges(const Analysis *analysis, FILE *stream)
{
    const Ego *ego = &analysis->ego;
    const char *heading = "\nBridges\n";
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        if (ego_tie_role(ego, &analysis->contexts.groups, analysis->query.model, analysis->query.k,
                         tie) != TIE_BRIDGE)
            continue;
        fputs(heading, stream);
        heading = "";
        write_bridge_end(analysis, "    ", ego->ties[tie].u, stream);
        write_bridge_end(analysis, " - ", ego->ties[tie].w, stream);
        fprintf(stream, ", trussness %u\n", ego->tie_trussness[tie]);
    }
}

static void write_outsiders(const Analysis *analysis, FILE *stream)
{
    uint32_t count =
        analysis->ego.size - analysis->contexts.groups.first[analysis->contexts.groups.count];
    if (!count)
        return;
    fprintf(stream, "\nIn no context: %s\n", grouped(count).text);
    size_t column = 0;
    for (uint32_t member = 0; member < analysis->ego.size; member++)
        if (analysis->contexts.groups.group_of[member] == NO_GROUP)
            list_member(analysis, member, &column, stream);
    fputc('\n', stream);
}

/* Only what counts at k; the JSON has the whole forest. */
static void write_forest(const Analysis *analysis, FILE *stream)
{
    const Forest *forest = &analysis->ego.forest;
    uint32_t supernodes = forest_supernodes_at(forest, analysis->query.k);
    uint32_t superedges = forest_superedges_at(forest, analysis->query.k);
    fprintf(stream, "\nAt k = %u: %s %s - %s %s = score %s\n", analysis->query.k,
            grouped(supernodes).text, plural(supernodes, "supernode", "supernodes"),
            grouped(superedges).text, plural(superedges, "superedge", "superedges"),
            grouped(supernodes - superedges).text);
    for (uint32_t i = 0; i < supernodes; i++) {
        fprintf(stream, "  Supernode %u, trussness %u\n", i, forest->trussness[i]);
        list_group(analysis, &forest->supernodes, i, stream);
    }
    for (const Superedge *edge = forest->superedges; edge < forest->superedges + superedges; edge++)
        fprintf(stream, "  Superedge %u - %u, weight %u\n", edge->source, edge->target,
                edge->weight);
}

static bool write_report(const Snapshot *snapshot, Query query, Vertex v, FILE *stream, Job *job)
{
    Analysis analysis = {0};
    Estimate activation;
    bool ok = analyse(&analysis, snapshot, v, query, job) &&
              ego_activation(&analysis.ego, PAPER_EGO_TRIAL, &activation, job);
    if (ok) {
        write_summary(&analysis, activation, stream);
        write_contexts(&analysis, stream);
        write_bridges(&analysis, stream);
        write_outsiders(&analysis, stream);
        if (query.model == MODEL_TRUSS)
            write_forest(&analysis, stream);
    }
    analysis_free(&analysis);
    return ok;
}

static const Flag FLAGS[] = {K_FLAG, MODEL_FLAG, {0}};

static bool write_ego(const Snapshot *snapshot, Query query, Vertex v, Format format, FILE *stream,
                      Job *job)
{
    if (format == FORMAT_TABLE)
        return write_report(snapshot, query, v, stream, job);
    ExportEgo ego = {.vertex = v, .rank = index_rank(&snapshot->index, query.model, v, query.k)};
    query.r = 1;
    Export export = {
        .snapshot = snapshot, .query = query, .with_network = true, .egos = &ego, .ego_count = 1};
    return export_write(&export, format, stream, job);
}

static bool check_present(const Snapshot *snapshot, Vertex v, Job *job)
{
    return graph_has(&snapshot->graph, v) ||
           job_fail(job, ERROR_INPUT, "%s has no tie under this lens (%s)",
                    graph_label(&snapshot->graph, v), snapshot_in_words(snapshot).text);
}

static bool run_show(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_input(arguments, DETAIL_EVERYTHING, 0, &input, job))
        return false;
    Vertex v;
    Output output;
    bool ok = graph_resolve(&input.snapshot.graph, arguments->operands[1], &v, job) &&
              check_present(&input.snapshot, v, job) &&
              snapshot_index(&input.snapshot, INDEX_RANKINGS(query.model), job) &&
              open_output(arguments, &output, job) &&
              output_close(&output,
                           write_ego(&input.snapshot, query, v, format, output.stream, job), job);
    close_input(&input);
    return ok;
}

const Subcommand SHOW = {
    .name = "show",
    .operands = "FILE VERTEX",
    .summary = "Describe one ego-network, chosen by id or label.",
    .examples = "egoscope show samples/running-example.txt v -k 4\n"
                "egoscope show samples/les-miserables.tsv Valjean -o valjean.svg",
    .flags = {FLAGS, EGO_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_show,
};
