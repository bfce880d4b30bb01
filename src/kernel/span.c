/* From an ego-network's edges to its scores and supernodes, by union-find.
 *
 * Method: the contexts at k are the components of the edges of level k or more. So edges are joined
 * from the strongest level down, as in Kruskal's algorithm, and one pass gives every k: the score
 * is the vertices reached so far, less the links that have joined two components. */
#include "kernel/stages.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"

#include <string.h>

static uint32_t level_begin(const Workspace *space, uint32_t level)
{
    return level ? space->levels[level - 1].end : 0;
}

void span_levels(Workspace *space)
{
    uint32_t *parent = space->by_vertex[0];
    uint32_t *vertex_level = space->vertex_level;
    sets_reset(parent, space->vertex_count);
    memset(vertex_level, 0, space->vertex_count * sizeof *vertex_level);
    uint32_t reached = 0;
    uint32_t link_count = 0;
    for (uint32_t level = space->level_count; level-- > 0;) {
        uint32_t value = space->levels[level].value;
        const Edge *begin = space->edges + level_begin(space, level);
        for (const Edge *edge = space->edges + space->levels[level].end; edge-- > begin;) {
            Vertex u = edge->u;
            Vertex w = edge->w;
            if (parent[u] == parent[w])
                continue;
            /* A parent is nearly always a root, so from there the search has nothing to guess. */
            uint32_t u_root = sets_root(parent, parent[u]);
            uint32_t w_root = sets_root(parent, parent[w]);
            /* The stronger root stays, so that most edges find both ends right under it. */
            uint32_t root = vertex_level[u_root] >= vertex_level[w_root] ? u_root : w_root;
            parent[u_root] = parent[w_root] = parent[u] = parent[w] = root;
            space->links[link_count] = *edge;
            link_count += u_root != w_root;
            reached += (uint32_t)(!vertex_level[u] + !vertex_level[w]);
            vertex_level[u] = MAX(vertex_level[u], value);
            vertex_level[w] = MAX(vertex_level[w], value);
        }
        space->levels[level].score = reached - link_count;
        space->levels[level].links_end = link_count;
    }
}

/* Forms the supernodes: an edge merges its ends if it is the strongest edge of both. Which edges
 * those are is too irregular to branch on, so they are first sifted into `equals`. */
static void merge_equals(const Workspace *space, uint32_t *parent, Edge *equals)
{
    const uint32_t *vertex_level = space->vertex_level;
    size_t count = 0;
    for (uint32_t level = 0, i = 0; level < space->level_count; level++)
        for (Level current = space->levels[level]; i < current.end; i++) {
            Edge edge = equals[count] = space->edges[i];
            count += vertex_level[edge.u] + vertex_level[edge.w] == 2 * current.value;
        }
    sets_reset(parent, space->vertex_count);
    for (size_t i = 0; i < count; i++)
        sets_join(parent, equals[i].u, equals[i].w);
}

/* Numbers the supernodes by falling trussness, with a counting sort. Each is a set whose root is
 * its smallest vertex, so going through the vertices in order breaks ties by smallest member, and
 * numbers each root before the rest of its set. */
static void number_supernodes(const Workspace *space, uint32_t *parent, ForestSketch *sketch)
{
    uint32_t *next = space->by_vertex[1];
    uint32_t top = space->level_count ? space->levels[space->level_count - 1].value : 0;
    memset(next, 0, ((size_t)top + 1) * sizeof *next);
    for (Vertex v = 0; v < space->vertex_count; v++)
        next[space->vertex_level[v]] += parent[v] == v;
    for (uint32_t value = top; value > 0; value--) {
        uint32_t size = next[value];
        next[value] = sketch->supernode_count;
        for (; size; size--)
            sketch->trussness[sketch->supernode_count++] = value;
    }
    memset(sketch->supernode_of, 0xff, space->member_count * sizeof *sketch->supernode_of);
    for (Vertex v = 0; v < space->vertex_count; v++)
        sketch->supernode_of[space->member_of[v]] =
            parent[v] == v ? next[space->vertex_level[v]]++
                           : sketch->supernode_of[space->member_of[parent[v]]];
}

/* Algorithm 8 tries every edge as a superedge. At each level the links connect the same vertices
 * as the edges do, so trying the links is enough. */
static void link_supernodes(const Workspace *space, uint32_t *parent, ForestSketch *sketch)
{
    sets_reset(parent, sketch->supernode_count);
    for (uint32_t level = space->level_count, i = 0; level-- > 0;)
        for (; i < space->levels[level].links_end; i++) {
            uint32_t a = sketch->supernode_of[space->member_of[space->links[i].u]];
            uint32_t b = sketch->supernode_of[space->member_of[space->links[i].w]];
            if (sets_join(parent, a, b))
                sketch->superedges[sketch->superedge_count++] =
                    (Superedge){MIN(a, b), MAX(a, b), space->levels[level].value};
        }
}

bool span_supernodes(Workspace *space, ForestSketch *sketch)
{
    void *scratch = workspace_scratch(
        space, MAX(space->edge_count * sizeof(Edge), space->vertex_count * sizeof(Superedge)));
    if (!scratch)
        return false;
    uint32_t *parent = space->by_vertex[0];
    merge_equals(space, parent, scratch);
    *sketch = (ForestSketch){.supernode_of = space->by_vertex[2],
                             .trussness = space->by_vertex[3],
                             .superedges = scratch};
    number_supernodes(space, parent, sketch);
    link_supernodes(space, parent, sketch);
    return true;
}

void components_by_size(Workspace *space)
{
    uint32_t count = space->vertex_count;
    uint32_t *parent = space->by_vertex[0];
    uint32_t *size_of = space->by_vertex[1];
    uint32_t *of_size = space->by_vertex[2];
    sets_reset(parent, count);
    uint32_t left = space->member_count;
    for (const Edge *edge = space->edges; edge < space->edges + space->edge_count; edge++)
        left -= sets_join(parent, edge->u, edge->w);

    memset(size_of, 0, count * sizeof *size_of);
    memset(of_size, 0, ((size_t)count + 2) * sizeof *of_size);
    /* A parent has a smaller number than its child, so by then it points straight at the root. */
    for (Vertex v = 0; v < count; v++)
        size_of[parent[v] = parent[parent[v]]]++;
    for (Vertex v = 0; v < count; v++)
        of_size[size_of[v]]++;
    of_size[1] = space->member_count - count;

    space->level_count = 0;
    for (uint32_t size = 1; left; left -= of_size[size++])
        if (of_size[size])
            space->levels[space->level_count++] = (Level){.value = size, .score = left};
}
