#include "tui/state/selection.h"

#include "base/memory.h"
#include "base/output.h"

#include <string.h>

enum { PICKED_WHOLE = 1, PICKED_IN_PART = 2 };

static uint8_t mark_of(Pick pick)
{
    return pick.size ? PICKED_IN_PART : PICKED_WHOLE;
}

static size_t position_of(const Selection *selection, Pick pick)
{
    size_t i = 0;
    while (i < selection->count &&
           (selection->picks[i].vertex != pick.vertex ||
            memcmp(&selection->picks[i].context, &pick.context, sizeof pick.context) != 0))
        i++;
    return i;
}

bool selection_has(const Selection *selection, Pick pick)
{
    if (!selection->marks || !(selection->marks[pick.vertex] & mark_of(pick)))
        return false;
    return !pick.size || position_of(selection, pick) < selection->count;
}

bool selection_has_context_of(const Selection *selection, Vertex v)
{
    return selection->marks && selection->marks[v] & PICKED_IN_PART;
}

bool selection_add(Selection *selection, const Graph *graph, Pick pick, Job *job)
{
    if (selection_has(selection, pick))
        return true;
    if (!selection->marks)
        selection->marks = allocate_zeroed(job, graph->adjacency.vertex_count, 1);
    if (!selection->marks ||
        !RESERVE(job, selection->picks, selection->capacity, selection->count + 1))
        return false;
    selection->picks[selection->count++] = pick;
    selection->marks[pick.vertex] |= mark_of(pick);
    selection->unexported = true;
    return true;
}

void selection_remove(Selection *selection, Pick pick)
{
    size_t position = position_of(selection, pick);
    if (position == selection->count)
        return;
    selection->count--;
    memmove(selection->picks + position, selection->picks + position + 1,
            (selection->count - position) * sizeof pick);
    selection->marks[pick.vertex] = 0;
    for (size_t i = 0; i < selection->count; i++)
        if (selection->picks[i].vertex == pick.vertex)
            selection->marks[pick.vertex] |= mark_of(selection->picks[i]);
    selection->unexported &= selection->count > 0;
}

void selection_free(Selection *selection)
{
    free(selection->picks);
    free(selection->marks);
    *selection = (Selection){0};
}

/* Gives each picked vertex one ego, in the order of first choosing, and returns their number.
 * `ego_of` is by vertex, zeroed, and counts from 1. */
static size_t gather_egos(const Pick *picks, size_t count, uint32_t *ego_of, ExportEgo *egos,
                          ContextPick *contexts)
{
    uint32_t ego_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!ego_of[picks[i].vertex]) {
            egos[ego_count] = (ExportEgo){.vertex = picks[i].vertex, .picks_only = true};
            ego_of[picks[i].vertex] = ++ego_count;
        }
        ExportEgo *ego = &egos[ego_of[picks[i].vertex] - 1];
        ego->pick_count += picks[i].size > 0;
        ego->picks_only &= picks[i].size > 0;
    }
    size_t used = 0;
    for (uint32_t i = 0; i < ego_count; i++) {
        egos[i].picks = contexts + used;
        used += egos[i].pick_count;
        egos[i].pick_count = 0;
    }
    for (size_t i = 0; i < count; i++) {
        ExportEgo *ego = &egos[ego_of[picks[i].vertex] - 1];
        if (picks[i].size)
            contexts[(size_t)(ego->picks - contexts) + ego->pick_count++] = picks[i].context;
    }
    return ego_count;
}

bool picks_export(const Pick *picks, size_t count, const Snapshot *snapshot, Query query,
                  Format format, const char *path, Job *job)
{
    uint32_t *ego_of = allocate_zeroed(job, snapshot->graph.adjacency.vertex_count, sizeof *ego_of);
    ExportEgo *egos = allocate_zeroed(job, count, sizeof *egos);
    ContextPick *contexts = allocate(job, count, sizeof *contexts);
    bool ok = ego_of && egos && contexts;
    if (ok) {
        Export export = {.snapshot = snapshot,
                         .query = query,
                         .with_network = true,
                         .egos = egos,
                         .ego_count = gather_egos(picks, count, ego_of, egos, contexts)};
        for (size_t i = 0; i < export.ego_count; i++)
            egos[i].rank = index_rank(&snapshot->index, query.model, egos[i].vertex, query.k);
        Output output;
        ok = output_open(&output, path, job) &&
             output_close(&output, export_write(&export, format, output.stream, job), job);
    }
    free(ego_of);
    free(egos);
    free(contexts);
    return ok;
}
