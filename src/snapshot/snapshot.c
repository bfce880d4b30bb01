#include "snapshot/snapshot.h"

#include <string.h>

bool snapshot_draft(Snapshot *snapshot, const Source *source, const Lens *lens, const Edits *edits,
                    Job *job)
{
    const Graph *graph = &source->graph;
    *snapshot = (Snapshot){.source = source,
                           .lens = *lens,
                           .graph = {.adjacency.vertex_count = graph->adjacency.vertex_count,
                                     .ids = graph->ids,
                                     .labels = graph->labels,
                                     .ids_are_integers = graph->ids_are_integers}};
    bool ok = (!edits || edits_copy(&snapshot->edits, edits, job)) &&
              sieve_init(&snapshot->sieve, source, lens, &snapshot->edits, job);
    snapshot->graph.persons = snapshot->sieve.persons;
    return ok;
}

/* The graph is first made without the edits, so that they can be undone, and then edited. */
bool snapshot_build(Snapshot *snapshot, Job *job)
{
    const Source *source = snapshot->source;
    Edits edits = snapshot->edits;
    snapshot->edits = (Edits){};
    bool may_leave_nothing = snapshot->sieve.may_leave_nothing;
    sieve_free(&snapshot->sieve);
    bool ok = sieve_init(&snapshot->sieve, source, &snapshot->lens, nullptr, job);
    snapshot->sieve.may_leave_nothing = may_leave_nothing;
    if (lens_equal(&snapshot->lens, &source->lens)) {
        snapshot->graph = source->graph;
        snapshot->index = source->index;
    } else {
        snapshot->owns_unedited = true;
        ok = ok && sieve_graph(&snapshot->sieve, &snapshot->lens, &snapshot->graph, nullptr, job);
    }
    snapshot->graph.persons = snapshot->sieve.persons;
    snapshot->unedited = snapshot->graph;
    ok = ok && snapshot_set_edits(snapshot, &edits, nullptr, job);
    free(edits.items);
    return ok;
}

bool snapshot_take(Snapshot *snapshot, const Source *source, const Lens *lens, const Edits *edits,
                   Job *job)
{
    return snapshot_draft(snapshot, source, lens ? lens : &source->lens, edits, job) &&
           snapshot_build(snapshot, job);
}

bool snapshot_flatten(Snapshot *snapshot, Job *job)
{
    Adjacency flat, *edited = &snapshot->graph.adjacency;
    if (!edited->end)
        return true;
    if (!adjacency_flatten(edited, &flat, job))
        return false;
    adjacency_free(edited);
    *edited = flat;
    snapshot->lists_end = snapshot->lists_capacity = 2 * (size_t)flat.edge_count;
    return true;
}

bool snapshot_index(Snapshot *snapshot, IndexParts parts, Job *job)
{
    return index_has(&snapshot->index, parts) ||
           (snapshot_flatten(snapshot, job) &&
            index_build(&snapshot->index, &snapshot->graph.adjacency, parts, job));
}

bool snapshot_ego(const Snapshot *snapshot, Vertex v, Ego *ego, Job *job)
{
    if (!snapshot_is_draft(snapshot))
        return ego_analyse(&snapshot->graph.adjacency, v, ego, job);
    NumberList members = {};
    WeightedTies ties = {};
    bool ok = sieve_ego(&snapshot->sieve, v, &members, &ties, job);
    *ego = (Ego){.center = v, .size = members.count, .vertices = members.items};
    if (ok)
        adjacency_from_edges(&ego->network, ego->size, ties_to_edges(&ties), ties.count, job);
    free(ties.items);
    return ego_complete(ego, job);
}

LensText snapshot_in_words(const Snapshot *snapshot)
{
    return snapshot_as_typed(
        &(Snapshot){.lens = lens_on_clock(&snapshot->lens, &snapshot->source->records),
                    .edits = snapshot->edits});
}

LensText snapshot_as_typed(const Snapshot *snapshot)
{
    LensText words = lens_in_words(&snapshot->lens);
    size_t length = strlen(words.text), count = snapshot->edits.count;
    if (count)
        snprintf(words.text + length, sizeof words.text - length, "%s%s", length ? ", " : "",
                 counted(count, "edit", "edits").text);
    return words;
}

static void free_ties(Graph *graph)
{
    adjacency_free(&graph->adjacency);
    free(graph->absent);
}

void snapshot_free(Snapshot *snapshot)
{
    if (snapshot->owns_graph)
        free_ties(&snapshot->graph);
    if (snapshot->owns_unedited)
        free_ties(&snapshot->unedited);
    index_free(&snapshot->index);
    sieve_free(&snapshot->sieve);
    free(snapshot->edits.items);
    *snapshot = (Snapshot){};
}
