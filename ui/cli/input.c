#include "cli/input.h"

#include "cli/console.h"

/* The notes of a source describe the graph of its own lens. */
static bool note_lens(const Snapshot *snapshot)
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
    return true;
}

bool open_input(const Arguments *arguments, ReadDetail detail, IndexParts parts, Input *input,
                Job *job)
{
    *input = (Input){0};
    ReadOptions options;
    if (!read_options_from_flags(arguments, &options, job))
        return false;
    options.detail = detail;
    if (!source_open(&input->source, arguments->operands[0], &options, job))
        return false;
    bool ok = snapshot_open(&input->snapshot, &input->source, &options, job);
    console_note("%s", buffer_string(&input->source.notes));
    if (ok && note_lens(&input->snapshot) && snapshot_flatten(&input->snapshot, job) &&
        snapshot_index(&input->snapshot, parts, job))
        return true;
    close_input(input);
    return false;
}

void close_input(Input *input)
{
    snapshot_free(&input->snapshot);
    source_free(&input->source);
    source_free(&input->compact);
}

bool compact_input(Input *input, Job *job)
{
    Snapshot *snapshot = &input->snapshot;
    if (!snapshot->graph.absent_count)
        return true;
    bool ok = graph_compact(&snapshot->graph, &input->compact.graph, job);
    snapshot_free(snapshot);
    return ok && snapshot_take(snapshot, &input->compact, NULL, NULL, job);
}
