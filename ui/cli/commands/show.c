/* egoscope show: one ego-network, in words or as an export. */
#include "cli/commands/show_report.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/export.h"
#include "graph/lookup.h"
#include "landscape/ego_grid.h"
#include "write/table.h"

static const Flag FLAGS[] = {
    K_FLAG,
    MODEL_FLAG,
    {.name = "records", .help = "list the records behind each context"},
    {.name = "cuts", .help = "list the single cuts that would change the score"},
    {0}};

static bool write_ego(const Arguments *arguments, const Snapshot *snapshot, Query query, Vertex v,
                      Format format, FILE *stream, Job *job)
{
    if (format == FORMAT_TABLE)
        return write_report(
            snapshot, query, v,
            (ReportParts){flag_given(arguments, "records"), flag_given(arguments, "cuts")}, stream,
            job);
    ExportEgo ego = {.vertex = v, .rank = index_rank(&snapshot->index, query.model, v, query.k)};
    query.r = 1;
    Buffer command = {0};
    report_command(arguments, &command, job);
    Export export = {.snapshot = snapshot,
                     .query = query,
                     .with_network = true,
                     .page = page_from_flags(arguments, job),
                     .egos = &ego,
                     .ego_count = 1,
                     .command = command.bytes};
    bool ok = export_write(&export, format, stream, job);
    buffer_free(&command);
    return ok;
}

static bool check_present(const Snapshot *snapshot, Query query, Vertex v, Job *job)
{
    if (graph_has(&snapshot->graph, v))
        return true;
    Buffer hint = {0};
    describe_elsewhere(snapshot, query, v, &hint, job);
    job_set_error(job, ERROR_INPUT, "%s has no tie under this lens (%s)%s%s",
                  graph_label(&snapshot->graph, v), snapshot_in_words(snapshot).text,
                  hint.length ? ". " : "", buffer_string(&hint));
    buffer_free(&hint);
    return false;
}

static bool check_parts(const Arguments *arguments, Format format, Job *job)
{
    return format == FORMAT_TABLE ||
           !(flag_given(arguments, "records") || flag_given(arguments, "cuts")) ||
           job_fail(job, ERROR_USAGE,
                    "--records and --cuts are part of the report in words, not of %s",
                    FORMAT_NAMES[format]);
}

static bool run_show(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !check_parts(arguments, format, job) ||
        !open_input(arguments, DETAIL_EVERYTHING, 0, &input, job))
        return false;
    Vertex v;
    Output output;
    bool ok = attribute_from_flags(arguments, &input.source, &query, job) &&
              graph_resolve(&input.snapshot.graph, arguments->operands[1], &v, job) &&
              check_present(&input.snapshot, query, v, job) &&
              snapshot_index(&input.snapshot, INDEX_RANKINGS(query.model), job) &&
              open_output(arguments, &output, job) &&
              output_close(
                  &output,
                  write_ego(arguments, &input.snapshot, query, v, format, output.stream, job), job);
    close_input(&input);
    return ok;
}

const Subcommand SHOW = {
    .name = "show",
    .operands = "FILE VERTEX",
    .summary = "Describe one ego-network, chosen by id or label.",
    .examples = "egoscope show samples/running-example.txt v -k 4\n"
                "egoscope show samples/les-miserables.tsv Valjean -o valjean.svg\n"
                "egoscope show samples/synthetic-papers.tsv Broker -o broker.html\n"
                "egoscope show samples/synthetic-papers.tsv Broker --records --cuts",
    .flags = {FLAGS, ATTRIBUTE_FLAGS, EGO_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_show,
};
