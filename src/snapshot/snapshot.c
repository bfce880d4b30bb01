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
    snapshot->graph.merged_into = snapshot->sieve.persons.merged_into;
    return ok;
}

bool snapshot_build(Snapshot *snapshot, Job *job)
{
    const Source *source = snapshot->source;
    Edits edits = snapshot->edits;
    snapshot->edits = (Edits){0};
    bool may_leave_nothing = snapshot->sieve.may_leave_nothing;
    sieve_free(&snapshot->sieve);
    bool ok = sieve_init(&snapshot->sieve, source, &snapshot->lens, NULL, job);
    snapshot->sieve.may_leave_nothing = may_leave_nothing;
    if (lens_equal(&snapshot->lens, &source->lens)) {
        snapshot->graph = source->graph;
        snapshot->index = source->index;
    } else {
        snapshot->owns_unedited = true;
        ok = ok && sieve_graph(&snapshot->sieve, &snapshot->lens, &snapshot->graph, NULL, job);
    }
    snapshot->graph.merged_into = snapshot->sieve.persons.merged_into;
    snapshot->unedited = snapshot->graph;
    ok = ok && snapshot_set_edits(snapshot, &edits, NULL, job);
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

/* Each member's neighbours come from its records, and those that are members too are its ties. */
static bool extract_from_records(const Sieve *sieve, Ego *ego, Job *job)
{
    TieTotals scratch = {0};
    NumberList members = {0}, others = {0}, ends = {0};
    bool ok = sieve_neighbours(sieve, ego->center, &scratch, &members, job);
    ego->vertices = members.items;
    ego->size = members.count;
    for (uint32_t u = 0; ok && u < ego->size; u++) {
        ok = sieve_neighbours(sieve, ego->vertices[u], &scratch, &others, job) &&
             job_advance(job, 0);
        for (uint32_t i = 0; ok && i < others.count; i++) {
            uint32_t w =
                others.items[i] > ego->vertices[u] ? ego_member(ego, others.items[i]) : NO_VERTEX;
            ok = w == NO_VERTEX ||
                 (number_list_add(&ends, u, job) && number_list_add(&ends, w, job));
        }
    }
    ok = ok && adjacency_from_edges(&ego->network, ego->size, (const Edge *)ends.items,
                                    ends.count / 2, job);
    tie_totals_free(&scratch);
    free(others.items);
    free(ends.items);
    return ok;
}

bool snapshot_ego(const Snapshot *snapshot, Vertex v, Ego *ego, Job *job)
{
    if (!snapshot_is_draft(snapshot))
        return ego_analyse(&snapshot->graph.adjacency, v, ego, job);
    *ego = (Ego){.center = v};
    extract_from_records(&snapshot->sieve, ego, job);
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
        snprintf(words.text + length, sizeof words.text - length, "%s%s %s", length ? ", " : "",
                 grouped(count).text, plural(count, "edit", "edits"));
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
    *snapshot = (Snapshot){0};
}
