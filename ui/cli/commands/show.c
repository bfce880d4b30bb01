/* egoscope show: one ego-network, in words or as an export. */
#include "cli/commands/show_report.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/export.h"
#include "graph/lookup.h"
#include "landscape/ego_grid.h"

static const Flag FLAGS[] = {
    K_FLAG,
    MODEL_FLAG,
    {.name = "records", .help = "list the records behind each context"},
    {.name = "cuts", .help = "list the single cuts that would change the score"},
    {}};

static bool export_ego(Invocation *call, Vertex v)
{
    Query query = call->query;
    query.r = 1;
    ExportEgo ego = {.vertex = v,
                     .rank = index_rank(&call->snapshot.index, query.model, v, query.k)};
    Buffer command = {};
    report_command(call->arguments, &command, call->job);
    Export export = {.snapshot = &call->snapshot,
                     .query = query,
                     .with_network = true,
                     .page = call->page,
                     .egos = &ego,
                     .ego_count = 1,
                     .command = command.bytes};
    bool ok = export_write(&export, call->format, call->output.stream, call->job);
    buffer_free(&command);
    return ok;
}

static bool check_present(const Snapshot *snapshot, Query query, Vertex v, Job *job)
{
    if (graph_has(&snapshot->graph, v))
        return true;
    Buffer hint = {};
    describe_elsewhere(snapshot, query, v, &hint, job);
    job_set_error(job, ERROR_INPUT, "%s has no tie under this lens (%s)%s%s",
                  graph_label(&snapshot->graph, v), snapshot_in_words(snapshot).text,
                  hint.length ? ". " : "", buffer_string(&hint));
    buffer_free(&hint);
    return false;
}

static bool run_show(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    Snapshot *snapshot = &call->snapshot;
    Job *job = call->job;
    ReportParts parts = {flag_given(arguments, "records"), flag_given(arguments, "cuts")};
    if (!query_and_format_from_flags(call, FORMAT_TABLE))
        return false;
    if (call->format != FORMAT_TABLE && (parts.records || parts.cuts))
        return job_fail(job, ERROR_USAGE,
                        "--records and --cuts are part of the report in words, not of %s",
                        FORMAT_NAMES[call->format]);
    Vertex v;
    return open_input(call, DETAIL_EVERYTHING, 0) &&
           attribute_from_flags(arguments, &call->source, &call->query, job) &&
           graph_resolve(&snapshot->graph, arguments->operands[1], &v, job) &&
           check_present(snapshot, call->query, v, job) &&
           snapshot_index(snapshot, INDEX_RANKINGS(call->query.model), job) && open_output(call) &&
           (call->format == FORMAT_TABLE
                ? write_report(snapshot, call->query, v, parts, call->output.stream, job)
                : export_ego(call, v));
}

const Subcommand SHOW = {
    .name = "show",
    .operands = "FILE VERTEX",
    .summary = "Describe one ego-network, chosen by id or label.",
    .examples = "egoscope show samples/running-example.txt v -k 4\n"
                "egoscope show samples/les-miserables.tsv Valjean -o valjean.svg\n"
                "egoscope show samples/synthetic-papers.tsv Broker -o broker.html\n"
                "egoscope show samples/synthetic-papers.tsv Broker --records --cuts",
    .flags = {FLAGS, ATTRIBUTE_FLAGS, EGO_OUTPUT_FLAGS, FIGURE_FLAGS, INPUT_FLAGS},
    .run = run_show,
};
