/* Core decomposition of an ego-network.
 *
 * Method: for each level from 1 up, the vertices of that degree are removed, and with them those
 * whose degree then falls to the level. A level's first vertices are found by scanning those that
 * remain, which in a small network costs less than keeping buckets. The rest is linear in the
 * edges. */
#include "kernel/stages.h"

#include "base/memory.h"
#include "kernel/fold.h"

#include <string.h>

typedef struct {
    uint32_t *first;
    Vertex *neighbours;
    uint32_t *degree; /* among the vertices not yet peeled; 0 once a vertex is */
    Vertex *queue;
} Peel;

static void list_neighbours(const Workspace *space, const Peel *peel)
{
    const Edge *end = space->edges + space->edge_count;
    uint32_t count = space->vertex_count;
    memset(peel->degree, 0, count * sizeof *peel->degree);
    for (const Edge *edge = space->edges; edge < end; edge++) {
        peel->degree[edge->u]++;
        peel->degree[edge->w]++;
    }
    uint32_t total = 0;
    for (Vertex v = 0; v < count; v++)
        peel->first[v] = total += peel->degree[v];
    peel->first[count] = total;
    for (const Edge *edge = space->edges; edge < end; edge++) {
        peel->neighbours[--peel->first[edge->u]] = edge->w;
        peel->neighbours[--peel->first[edge->w]] = edge->u;
    }
}

/* Peels the queue and all that then falls to `level`. Writes out each edge as it goes. */
static Edge *peel_level(Peel peel, uint32_t queued, uint32_t level, Edge *out)
{
    for (uint32_t done = 0; done < queued; done++) {
        Vertex v = peel.queue[done];
        const Edge *end = out + peel.degree[v];
        peel.degree[v] = 0;
        for (const Vertex *w = peel.neighbours + peel.first[v]; out < end; w++) {
            uint32_t degree = peel.degree[*w];
            peel.degree[*w] = degree - (degree > 0);
            *out = (Edge){v, *w};
            out += degree > 0;
            peel.queue[queued] = *w;
            queued += degree == level + 1;
        }
    }
    return out;
}

static bool peel_folded(Workspace *space)
{
    Twins twins;
    bool ok = workspace_twins(space, &twins) &&
              workspace_level_bundles(space, &twins, bundle_coreness(&twins, space->job));
    twins_free(&twins);
    return ok;
}

bool core_peel(Workspace *space)
{
    if (space->is_folded)
        return peel_folded(space);
    if (workspace_level_clique(space, space->vertex_count - 1))
        return true;
    Peel peel = {space->by_vertex[0], workspace_scratch(space, space->edge_count * sizeof(Edge)),
                 space->by_vertex[1], space->by_vertex[2]};
    if (!peel.neighbours)
        return false;
    list_neighbours(space, &peel);
    Vertex *live = space->by_vertex[3];
    uint32_t live_count = space->vertex_count;
    for (Vertex v = 0; v < live_count; v++)
        live[v] = v;
    space->level_count = 0;
    for (uint32_t level = 1, done = 0; done < space->edge_count; level++) {
        uint32_t kept = 0;
        uint32_t queued = 0;
        for (uint32_t i = 0; i < live_count; i++) {
            Vertex v = live[i];
            live[kept] = peel.queue[queued] = v;
            kept += peel.degree[v] > level;
            queued += peel.degree[v] == level;
        }
        live_count = kept;
        done = (uint32_t)(peel_level(peel, queued, level, space->edges + done) - space->edges);
        if (queued)
            space->levels[space->level_count++] = (Level){.value = level, .end = done};
    }
    return true;
}
