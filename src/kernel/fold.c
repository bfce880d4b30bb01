/* Finds twins among the members of one ego-network. There are more of them than in the whole graph,
 * since ties that lead out of the ego-network do not count.
 *
 * Method: one pass over the edges hashes every closed neighbourhood, and equal hashes form a class.
 * A second pass notes which classes are tied. If every tie that this allows is there, which the
 * number of edges shows, the classes are truly twins. */
#include "kernel/fold.h"

#include "base/sort.h"

#include <string.h>

enum { MOST_CLASSES = 1024 }; /* beyond this, peeling bundles is hardly ever the quicker way */

static bool make_room_for_leaders(Workspace *space)
{
    return RESERVE(space->job, space->leaders, space->leader_capacity, space->member_count);
}

bool workspace_start_folded(Workspace *space, uint32_t member_count)
{
    return workspace_start(space, member_count) && make_room_for_leaders(space);
}

static bool add_ties_to_leaders(Workspace *space, uint32_t count)
{
    for (Vertex v = 0; v < count; v++) {
        if (space->leaders[v] == v)
            continue;
        if (!RESERVE(space->job, space->edges, space->edge_capacity, space->edge_count + 1UL))
            return false;
        space->edges[space->edge_count++] = (Edge){space->leaders[v], v};
        space->is_folded = true;
    }
    return true;
}

bool workspace_attach_twins(Workspace *space)
{
    if (!add_ties_to_leaders(space, space->member_count))
        return false;
    workspace_drop_untied(space);
    for (Vertex v = 0; v < space->vertex_count; v++)
        space->leaders[v] =
            lower_bound(space->member_of, v + 1, space->leaders[space->member_of[v]]);
    return true;
}

/* What a fold makes of the leaders so far. */
typedef struct {
    Keyed *hashes;      /* by vertex, and then only the leaders', sorted */
    uint32_t *class_of; /* by leader */
    uint32_t *leader;   /* by class */
    uint32_t *size;     /* by class, in leaders */
    uint32_t count, leader_count;
} Folding;

/* Leaves only the ties among leaders. */
static void detach_twins(Workspace *space)
{
    const Vertex *leaders = space->leaders;
    uint32_t kept = 0;
    for (const Edge *edge = space->edges; edge < space->edges + space->edge_count; edge++)
        if (leaders[edge->u] == edge->u && leaders[edge->w] == edge->w)
            space->edges[kept++] = *edge;
    space->edge_count = kept;
}

static bool group_by_hash(const Workspace *space, Folding *folding)
{
    Keyed *hashes = folding->hashes;
    for (Vertex v = 0; v < space->vertex_count; v++)
        hashes[v] = (Keyed){vertex_hash(v), {vertex_hash(v)}};
    for (const Edge *edge = space->edges, *end = edge + space->edge_count; edge < end; edge++) {
        hashes[edge->u].key += hashes[edge->w].number;
        hashes[edge->w].key += hashes[edge->u].number;
    }
    for (Vertex v = 0; v < space->vertex_count; v++)
        if (space->leaders[v] == v)
            hashes[folding->leader_count++] = (Keyed){hashes[v].key, {v}};
    if (!sort_keyed(hashes, folding->leader_count, space->job))
        return false;
    for (uint32_t i = 0; i < folding->leader_count; i++) {
        if (!i || hashes[i].key != hashes[i - 1].key) {
            folding->leader[folding->count] = (Vertex)hashes[i].number;
            folding->size[folding->count++] = 0;
        }
        folding->class_of[hashes[i].number] = folding->count - 1;
        folding->size[folding->count - 1]++;
    }
    return true;
}

/* `are_tied` is a zeroed table by two classes. */
static void join_classes(Workspace *space, const Folding *folding, bool *are_tied)
{
    const uint32_t *class_of = folding->class_of, *size = folding->size;
    size_t count = folding->count;
    for (const Edge *edge = space->edges, *end = edge + space->edge_count; edge < end; edge++)
        are_tied[class_of[edge->u] * count + class_of[edge->w]] = true;
    uint64_t allowed = 0;
    for (size_t a = 0; a < count; a++) {
        allowed += (uint64_t)size[a] * (size[a] - 1) / 2;
        for (size_t b = 0; b < a; b++) {
            are_tied[a * count + b] |= are_tied[b * count + a];
            allowed += are_tied[a * count + b] ? (uint64_t)size[a] * size[b] : 0;
        }
    }
    if (allowed != space->edge_count)
        return;
    space->edge_count = 0;
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < a; b++)
            if (are_tied[a * count + b])
                space->edges[space->edge_count++] = (Edge){folding->leader[b], folding->leader[a]};
    for (Vertex v = 0; v < space->vertex_count; v++)
        space->leaders[v] = folding->leader[class_of[space->leaders[v]]];
}

bool workspace_fold(Workspace *space)
{
    if (!make_room_for_leaders(space))
        return false;
    for (Vertex v = 0; !space->is_folded && v < space->vertex_count; v++)
        space->leaders[v] = v;
    if (space->is_folded)
        detach_twins(space);
    Folding folding = {.hashes = workspace_scratch(space, space->vertex_count * sizeof(Keyed)),
                       .class_of = space->by_vertex[0],
                       .leader = space->by_vertex[1],
                       .size = space->by_vertex[2]};
    if (!folding.hashes || !group_by_hash(space, &folding))
        return false;
    if (2 * folding.count <= folding.leader_count && folding.count <= MOST_CLASSES) {
        size_t cells = (size_t)folding.count * folding.count;
        bool *are_tied = workspace_scratch(space, cells * sizeof *are_tied);
        if (!are_tied)
            return false;
        join_classes(space, &folding, memset(are_tied, 0, cells * sizeof *are_tied));
    }
    return add_ties_to_leaders(space, space->vertex_count);
}

bool workspace_twins(const Workspace *space, Twins *twins)
{
    return twins_from_leaders(twins, space->leaders, space->vertex_count, space->edges,
                              space->edge_count, space->job);
}

/* For a == b, each pair once. */
static bool add_bundle(Workspace *space, const Groups *classes, uint32_t a, uint32_t b)
{
    uint32_t a_size = group_size(classes, a), b_size = group_size(classes, b);
    if (!RESERVE(space->job, space->edges, space->edge_capacity,
                 space->edge_count + (size_t)a_size * b_size))
        return false;
    Edge *out = space->edges + space->edge_count;
    for (uint32_t i = 0; i < a_size; i++)
        for (uint32_t j = a == b ? i + 1 : 0; j < b_size; j++)
            *out++ = (Edge){group_members(classes, a)[i], group_members(classes, b)[j]};
    space->edge_count = (uint32_t)(out - space->edges);
    return true;
}

bool workspace_unfold(Workspace *space)
{
    if (!space->is_folded)
        return true;
    Twins twins;
    bool ok = workspace_twins(space, &twins);
    space->is_folded = false;
    space->edge_count = 0;
    for (uint32_t a = 0; ok && a < twins.classes.count; a++) {
        const Vertex *others = neighbours_of(&twins.quotient, a);
        ok = add_bundle(space, &twins.classes, a, a);
        for (uint32_t i = 0; ok && i < degree_of(&twins.quotient, a) && others[i] < a; i++)
            ok = add_bundle(space, &twins.classes, others[i], a);
    }
    twins_free(&twins);
    return ok;
}

bool workspace_level_bundles(Workspace *space, const Twins *twins, uint32_t *by_bundle)
{
    const Adjacency *quotient = &twins->quotient;
    uint32_t *values =
        by_bundle ? allocate(space->job, space->edge_count, sizeof *values) : nullptr;
    uint32_t count = 0, bundle = 0;
    for (uint32_t a = 0; values && a < twins->classes.count; a++) {
        Vertex leader = class_leader(twins, a);
        for (uint32_t i = 1; i < group_size(&twins->classes, a); i++) {
            space->edges[count] = (Edge){leader, group_members(&twins->classes, a)[i]};
            values[count++] = by_bundle[bundle_within(twins, a)];
        }
        for (uint32_t entry = quotient->first[a]; entry < quotient->first[a + 1]; entry++)
            if (quotient->neighbours[entry] > a) {
                space->edges[count] =
                    (Edge){leader, class_leader(twins, quotient->neighbours[entry])};
                values[count++] = by_bundle[bundle++];
            }
    }
    bool ok = values && workspace_sort_levels(space, values);
    free(values);
    free(by_bundle);
    return ok;
}
