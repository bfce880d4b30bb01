#include "cli/advice.h"

#include "cli/console.h"
#include "landscape/landscape.h"

#include <string.h>
#include <sys/stat.h>

/* A note is not worth a wait, so the landscape is built for one only up to these sizes. */
enum { MOST_PAIRS = 2000000, MOST_EDGES = 200000 };

static bool landscape_is_quick(const Snapshot *snapshot)
{
    const Records *records = &snapshot->source->records;
    if (!lens_has(&snapshot->lens, LENS_MIN_WEIGHT))
        return snapshot->graph.adjacency.edge_count <= MOST_EDGES;
    uint64_t pairs = 0;
    for (uint32_t i = 0; i < records->count && pairs <= MOST_PAIRS; i++)
        pairs += (uint64_t)record_size(records, i) * (record_size(records, i) - 1) / 2;
    return records->count && pairs <= MOST_PAIRS;
}

/* `whole` is the same as `shown`, with all that a landscape needs. */
static bool note_suggestion(const Snapshot *whole, const Snapshot *shown, Query query, Job *job)
{
    Landscape landscape;
    if (!whole->source->records.count)
        return true;
    if (!landscape_build(&landscape, whole, query.model, job))
        return false;
    Cell cell;
    if (ranking_is_flat(&landscape, shown, query) && landscape_suggest(&landscape, &cell))
        console_note("Hardly anyone scores above 1 here, but at --min-weight %s -k %u the best "
                     "score is %u; --rank-by breadth ranks over all weights and k",
                     landscape.rungs.items[cell.rung].text.text, cell.k,
                     landscape_cell(&landscape, cell)->best);
    landscape_free(&landscape);
    return true;
}

/* Weights are not read unless they are needed, so that a ranking that is not flat pays nothing. */
static bool read_again_and_note(const Arguments *arguments, const Snapshot *shown, Query query,
                                Job *job)
{
    ReadOptions options;
    Source source = {};
    Snapshot whole = {};
    bool ok = read_options_from_flags(arguments, &options, job);
    options.detail = DETAIL_EVERYTHING;
    ok = ok && source_open(&source, arguments->operands[0], &options, job) &&
         source.graph.adjacency.vertex_count == shown->graph.adjacency.vertex_count &&
         snapshot_draft(&whole, &source, &shown->lens, &shown->edits, job) &&
         note_suggestion(&whole, shown, query, job);
    snapshot_free(&whole);
    source_free(&source);
    return ok;
}

static bool is_a_stream(const char *path)
{
    struct stat file;
    return strcmp(path, "-") == 0 ||
           (stat(path, &file) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode));
}

static bool can_read_again(const Arguments *arguments)
{
    for (size_t i = 0; i < arguments->given_count; i++)
        if (arguments->given[i].flag->value &&
            strcmp(arguments->given[i].flag->name, "output") != 0 &&
            is_a_stream(arguments->given[i].value))
            return false;
    return !is_a_stream(arguments->operands[0]);
}

void note_if_flat(const Invocation *call, ReadDetail detail)
{
    const Arguments *arguments = call->arguments;
    const Snapshot *snapshot = &call->snapshot;
    Query query = call->query;
    Job *job = call->job;
    if (flag_given(arguments, "quiet") || job_stopped(job) ||
        !index_has(&snapshot->index, INDEX_RANKINGS(query.model)) ||
        !ranking_lacks_diversity(snapshot, query))
        return;
    bool is_settled =
        landscape_is_quick(snapshot) &&
        (detail == DETAIL_EVERYTHING
             ? note_suggestion(snapshot, snapshot, query, job)
             : can_read_again(arguments) && read_again_and_note(arguments, snapshot, query, job));
    if (job->error.kind == ERROR_INPUT || job->error.kind == ERROR_USAGE)
        job_forgive(job);
    if (!is_settled && !job_stopped(job) && call->source.records.count)
        console_note(
            "Hardly anyone scores above 1 here; egoscope landscape tries other weights and "
            "k, and --rank-by breadth ranks over them all");
}
