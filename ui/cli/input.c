#include "cli/input.h"

#include "cli/console.h"

/* A source's notes count the graph that it was opened or saved with. If flags or edits give
 * another, this counts that too. */
static void note_lens(const Snapshot *snapshot)
{
    const Graph *graph = &snapshot->graph;
    const Records *records = &snapshot->source->records;
    if (!lens_equal(&snapshot->lens, &snapshot->source->lens) || snapshot->edits.count)
        console_note("Under the lens (%s): %s vertices, %s edges",
                     lens_is_open(&snapshot->lens) && !snapshot->edits.count
                         ? "everything"
                         : snapshot_in_words(snapshot).text,
                     grouped(graph_size(graph)).text, grouped(graph->adjacency.edge_count).text);
    if (lens_bounds_time(&snapshot->lens) && records->timed_count < records->count)
        console_note("Left out %s without a time",
                     records_counted(records, records->count - records->timed_count).text);
}
static bool open_with(Invocation *call, const ReadOptions *options, IndexParts parts)
{
    if (!source_open(&call->source, call->arguments->operands[0], options, call->job))
        return false;
    bool ok = snapshot_open(&call->snapshot, &call->source, options, call->job);
    console_note("%s", buffer_string(&call->source.notes));
    if (ok)
        note_lens(&call->snapshot);
    return ok && snapshot_flatten(&call->snapshot, call->job) &&
           snapshot_index(&call->snapshot, parts, call->job);
}

bool open_input(Invocation *call, ReadDetail detail, IndexParts parts)
{
    ReadOptions options;
    bool ok = read_options_from_flags(call->arguments, &options, call->job);
    options.detail = detail;
    return ok && open_with(call, &options, parts);
}

bool open_at_any_weight(Invocation *call)
{
    ReadOptions options;
    bool ok = read_options_from_flags(call->arguments, &options, call->job);
    options.detail = DETAIL_EVERYTHING;
    options.lens[LENS_MIN_WEIGHT] = nullptr;
    return ok && open_with(call, &options, 0);
}

bool apply_min_weight(Invocation *call)
{
    const char *weight = flag_text(call->arguments, LENS_NAMES[LENS_MIN_WEIGHT]);
    if (!weight)
        return true;
    Snapshot *snapshot = &call->snapshot, old = *snapshot;
    Lens lens = old.lens;
    *snapshot = (Snapshot){};
    bool ok = lens_set(&lens, LENS_MIN_WEIGHT, weight, call->job) &&
              snapshot_draft(snapshot, &call->source, &lens, &old.edits, call->job);
    snapshot_free(&old);
    snapshot->sieve.may_leave_nothing = true;
    return ok && snapshot_build(snapshot, call->job) && snapshot_flatten(snapshot, call->job);
}

bool compact_input(Invocation *call)
{
    Snapshot *snapshot = &call->snapshot;
    if (!snapshot->graph.absent_count)
        return true;
    bool ok = graph_compact(&snapshot->graph, &call->compact.graph, call->job);
    snapshot_free(snapshot);
    return ok && snapshot_take(snapshot, &call->compact, nullptr, nullptr, call->job);
}
