#include "tui/state/selection.h"

#include "base/memory.h"

#include <string.h>

enum { PICKED_WHOLE = 1, PICKED_IN_PART = 2 };

static uint8_t mark_of(Pick pick)
{
    return pick.size ? PICKED_IN_PART : PICKED_WHOLE;
}

static bool stands_for(const Selected *item, Pick pick)
{
    return !item->is_gone && item->pick.vertex == pick.vertex &&
           memcmp(&item->pick.context, &pick.context, sizeof pick.context) == 0;
}

bool selection_has(const Selection *selection, Pick pick)
{
    if (!selection->marks || !(selection->marks[pick.vertex] & mark_of(pick)))
        return false;
    for (size_t i = 0; pick.size && i < selection->count; i++)
        if (stands_for(&selection->items[i], pick))
            return true;
    return !pick.size;
}

bool selection_has_context_of(const Selection *selection, Vertex v)
{
    return selection->marks && selection->marks[v] & PICKED_IN_PART;
}

size_t selection_whole_count(const Selection *selection)
{
    size_t count = 0;
    for (size_t i = 0; i < selection->count; i++)
        count += !selection->items[i].members;
    return count;
}

static void mark(Selection *selection, const Selected *item)
{
    if (!item->is_gone)
        selection->marks[item->pick.vertex] |= mark_of(item->pick);
}

/* Takes over the item's members. */
static bool add(Selection *selection, const Graph *graph, Selected item, Job *job)
{
    if (!selection->marks)
        selection->marks = allocate_zeroed(job, graph->adjacency.vertex_count, 1);
    if (!selection->marks ||
        !RESERVE(job, selection->items, selection->capacity, selection->count + 1)) {
        free(item.members);
        return false;
    }
    selection->items[selection->count++] = item;
    selection->gone += item.is_gone;
    mark(selection, &item);
    selection->unexported = true;
    return true;
}

bool selection_add_vertex(Selection *selection, const Graph *graph, Vertex v, Job *job)
{
    Selected item = {.pick.vertex = v, .chosen = v};
    return selection_has(selection, item.pick) || add(selection, graph, item, job);
}

bool selection_add_context(Selection *selection, const Graph *graph, const Analysis *analysis,
                           uint32_t context, Job *job)
{
    const Groups *groups = &analysis->contexts.groups;
    Pick pick = context_pick(&analysis->ego, groups, analysis->query, context);
    if (selection_has(selection, pick))
        return true;
    Vertex *members = allocate(job, pick.size, sizeof *members);
    for (uint32_t i = 0; members && i < pick.size; i++)
        members[i] = analysis->ego.vertices[group_members(groups, context)[i]];
    return members &&
           add(selection, graph, (Selected){pick, pick.vertex, members, pick.size, false}, job);
}

static void mark_again(Selection *selection, Vertex v)
{
    selection->marks[v] = 0;
    for (size_t i = 0; i < selection->count; i++)
        mark(selection, &selection->items[i]);
    selection->unexported &= selection->count > 0;
}

void selection_remove_at(Selection *selection, size_t position)
{
    Selected *item = &selection->items[position];
    Vertex v = item->pick.vertex;
    selection->gone -= item->is_gone;
    free(item->members);
    memmove(item, item + 1, (--selection->count - position) * sizeof *item);
    mark_again(selection, v);
}

/* Two picks can have become one, by a merge or a new tie. */
void selection_remove(Selection *selection, Pick pick)
{
    size_t kept = 0;
    for (size_t i = 0; i < selection->count; i++)
        if (stands_for(&selection->items[i], pick))
            free(selection->items[i].members);
        else
            selection->items[kept++] = selection->items[i];
    if (kept == selection->count)
        return;
    selection->count = kept;
    mark_again(selection, pick.vertex);
}

static bool find_heir(Selected *item, const Snapshot *snapshot, const Ego *ego,
                      const Groups *groups, Job *job)
{
    uint32_t *shared = allocate_zeroed(job, groups->count + 1, sizeof *shared);
    if (!shared)
        return false;
    for (uint32_t i = 0; i < item->member_count; i++) {
        uint32_t member = ego_member(ego, sieve_person(&snapshot->sieve, item->members[i]));
        if (member != NO_VERTEX && groups->group_of[member] != NO_GROUP)
            shared[groups->group_of[member]]++;
    }
    uint32_t heir = NO_GROUP;
    for (uint32_t i = 0; i < groups->count; i++)
        if (shared[i] >= MIN(2, item->member_count) &&
            2 * shared[i] >= MIN(item->member_count, group_size(groups, i)) &&
            (heir == NO_GROUP || shared[i] > shared[heir]))
            heir = i;
    free(shared);
    item->is_gone = heir == NO_GROUP;
    if (!item->is_gone)
        item->pick = context_pick(
            ego, groups, (Query){.model = item->pick.context.model, .k = item->pick.context.k},
            heir);
    return true;
}

static bool follow(Selected *item, const Snapshot *snapshot, Job *job)
{
    item->pick.vertex = sieve_person(&snapshot->sieve, item->chosen);
    if (!item->members)
        return true;
    Ego ego;
    Groups groups = {};
    bool ok = snapshot_ego(snapshot, item->pick.vertex, &ego, job) &&
              ego_contexts(&ego, item->pick.context.model, item->pick.context.k, &groups, job) &&
              find_heir(item, snapshot, &ego, &groups, job);
    groups_free(&groups);
    ego_free(&ego);
    return ok;
}

bool selection_add_people(Selection *selection, const Snapshot *snapshot, Selected item, Job *job)
{
    item.pick.size = item.member_count;
    item.pick.context.member = item.members[0];
    if (follow(&item, snapshot, job))
        return add(selection, &snapshot->graph, item, job);
    free(item.members);
    return false;
}

bool selection_follow(Selection *selection, const Snapshot *snapshot, Job *job)
{
    for (size_t i = 0; i < selection->count; i++)
        selection->marks[selection->items[i].pick.vertex] = 0;
    selection->gone = 0;
    bool ok = true;
    for (size_t i = 0; i < selection->count; i++) {
        Selected *item = &selection->items[i];
        ok = ok && follow(item, snapshot, job);
        selection->gone += item->is_gone;
        mark(selection, item);
    }
    return ok;
}

void selection_free(Selection *selection)
{
    for (size_t i = 0; i < selection->count; i++)
        free(selection->items[i].members);
    free(selection->items);
    free(selection->marks);
    *selection = (Selection){};
}

/* Gives each picked vertex one ego, in the order of first choosing, and returns their number.
 * `ego_of` is by vertex, zeroed, and counts from 1. */
static size_t gather_egos(const Selected *items, size_t count, uint32_t *ego_of, ExportEgo *egos,
                          ContextPick *contexts)
{
    uint32_t ego_count = 0;
    for (const Selected *item = items; item < items + count; item++) {
        if (item->is_gone)
            continue;
        if (!ego_of[item->pick.vertex]) {
            egos[ego_count] = (ExportEgo){.vertex = item->pick.vertex, .picks_only = true};
            ego_of[item->pick.vertex] = ++ego_count;
        }
        ExportEgo *ego = &egos[ego_of[item->pick.vertex] - 1];
        ego->pick_count += item->pick.size > 0;
        ego->picks_only &= item->pick.size > 0;
    }
    size_t used = 0;
    for (uint32_t i = 0; i < ego_count; i++) {
        egos[i].picks = contexts + used;
        used += egos[i].pick_count;
        egos[i].pick_count = 0;
    }
    for (const Selected *item = items; item < items + count; item++)
        if (item->pick.size && !item->is_gone) {
            ExportEgo *ego = &egos[ego_of[item->pick.vertex] - 1];
            contexts[(size_t)(ego->picks - contexts) + ego->pick_count++] = item->pick.context;
        }
    return ego_count;
}

bool picks_export(const Selected *items, size_t count, Export export, Format format, FILE *stream,
                  Job *job)
{
    const Snapshot *snapshot = export.snapshot;
    Query query = export.query;
    uint32_t *ego_of = allocate_zeroed(job, snapshot->graph.adjacency.vertex_count, sizeof *ego_of);
    ExportEgo *egos = allocate_zeroed(job, count, sizeof *egos);
    ContextPick *contexts = allocate(job, count, sizeof *contexts);
    bool ok = ego_of && egos && contexts;
    if (ok) {
        export.egos = egos;
        export.ego_count = gather_egos(items, count, ego_of, egos, contexts);
        for (size_t i = 0; i < export.ego_count; i++)
            egos[i].rank = export.ranks_by_breadth
                               ? breadth_rank(export.landscape, egos[i].vertex)
                               : index_rank(&snapshot->index, query.model, egos[i].vertex, query.k);
        ok = export_write(&export, format, stream, job);
    }
    free(ego_of);
    free(egos);
    free(contexts);
    return ok;
}
