/* Algorithm 1 counts all of an edge's triangles. With one k it is enough to find k - 2 of them,
 * which in the dense parts of a graph takes a few steps. An edge with fewer is removed, and the
 * next pass looks again at the edges whose triangles it was in. A pass costs at most
 * O(arboricity * edges). */
#include "search/methods.h"

#include "base/memory.h"
#include "kernel/stages.h"

/* Removals can run on for as many passes as there are edges, so a full decomposition takes over. */
enum { MOST_PASSES = 64, POLL_WORK = 1 << 14 };

typedef struct {
    uint32_t first;
    uint32_t degree;       /* of the edges that remain */
    uint32_t first_degree; /* before any were removed */
    uint32_t due;          /* the last pass that must look at this vertex's edges */
} Node;

typedef struct {
    uint32_t vertex_count;
    uint32_t needed; /* triangles */
    Node *nodes;
    Vertex *neighbours; /* in no order */
    bool *is_marked;
    uint32_t pass;
    bool needs_another_pass;
} Pruning;

static void load(const Pruning *pruning, const Edge *edges, uint32_t count)
{
    Node *nodes = pruning->nodes;
    for (uint32_t e = 0; e < count; e++) {
        nodes[edges[e].u].first_degree++;
        nodes[edges[e].w].first_degree++;
    }
    for (Vertex v = 1; v < pruning->vertex_count; v++)
        nodes[v].first = nodes[v - 1].first + nodes[v - 1].first_degree;
    for (uint32_t e = 0; e < count; e++) {
        Node *u = &nodes[edges[e].u];
        Node *w = &nodes[edges[e].w];
        pruning->neighbours[u->first + u->degree++] = edges[e].w;
        pruning->neighbours[w->first + w->degree++] = edges[e].u;
    }
}

static uint32_t unload(const Pruning *pruning, Edge *edges)
{
    uint32_t count = 0;
    for (Vertex u = 0; u < pruning->vertex_count; u++) {
        const Vertex *list = pruning->neighbours + pruning->nodes[u].first;
        for (uint32_t i = 0; i < pruning->nodes[u].degree; i++)
            if (u < list[i])
                edges[count++] = (Edge){u, list[i]};
    }
    return count;
}

/* With u's neighbours marked: whether the edge from u to w is in enough triangles. */
static bool is_supported(const Pruning *pruning, Vertex w)
{
    const Vertex *third = pruning->neighbours + pruning->nodes[w].first;
    uint32_t missing = pruning->needed;
    for (const Vertex *end = third + pruning->nodes[w].degree; missing && third < end; third++)
        missing -= pruning->is_marked[*third];
    return missing == 0;
}

/* Removes the edge from w's list. The other edges of its triangles may now have too few, so the
 * next pass must look at their ends again. */
static void detach(Pruning *pruning, Vertex u, Vertex w)
{
    Node *nodes = pruning->nodes;
    Vertex *list = pruning->neighbours + nodes[w].first;
    uint32_t last = --nodes[w].degree;
    for (uint32_t i = 0; i < last; i++) {
        if (list[i] == u)
            list[i] = list[last];
        if (pruning->is_marked[list[i]]) {
            nodes[u].due = nodes[w].due = nodes[list[i]].due = pruning->pass + 1;
            pruning->needs_another_pass = true;
        }
    }
    pruning->is_marked[w] = false;
}

/* An edge is looked at from its end of greater degree, so that the shorter list is scanned. */
static void prune_around(Pruning *pruning, Vertex u)
{
    Node *node = &pruning->nodes[u];
    Vertex *list = pruning->neighbours + node->first;
    for (uint32_t i = 0; i < node->degree; i++)
        pruning->is_marked[list[i]] = true;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < node->degree; i++) {
        Vertex w = list[i];
        const Node *other = &pruning->nodes[w];
        bool is_ours = other->first_degree < node->first_degree + (w < u);
        if (is_ours && other->due >= pruning->pass && !is_supported(pruning, w))
            detach(pruning, u, w);
        else
            list[kept++] = w;
    }
    node->degree = kept;
    for (uint32_t i = 0; i < kept; i++)
        pruning->is_marked[list[i]] = false;
}

static bool run_passes(Pruning *pruning, Job *job)
{
    uint64_t work = 0;
    do {
        pruning->needs_another_pass = false;
        for (Vertex u = 0; u < pruning->vertex_count; u++) {
            if (pruning->nodes[u].due >= pruning->pass) {
                work += pruning->nodes[u].degree;
                prune_around(pruning, u);
            }
            if (work >= POLL_WORK && !job_advance(job, 0))
                return false;
            work %= POLL_WORK;
        }
    } while (pruning->needs_another_pass && ++pruning->pass < MOST_PASSES);
    return true;
}

static bool finish_by_decomposing(uint32_t vertex_count, Edge *edges, uint32_t *count, uint32_t k,
                                  Job *job)
{
    Adjacency rest;
    if (!adjacency_from_edges(&rest, vertex_count, edges, *count, job))
        return false;
    uint32_t *trussness = truss_decompose(&rest, job);
    Edge *numbered = adjacency_edges(&rest, job);
    bool ok = trussness && numbered;
    *count = 0;
    for (uint32_t e = 0; ok && e < rest.edge_count; e++)
        if (trussness[e] >= k)
            edges[(*count)++] = numbered[e];
    free(numbered);
    free(trussness);
    adjacency_free(&rest);
    return ok;
}

bool keep_k_truss(uint32_t vertex_count, Edge *edges, uint32_t *count, uint32_t k, Job *job)
{
    if (k <= 2 || *count == 0)
        return true;
    Pruning pruning = {.vertex_count = vertex_count,
                       .needed = k - 2,
                       .nodes = allocate_zeroed(job, vertex_count, sizeof(Node)),
                       .neighbours = allocate(job, 2UL * *count, sizeof(Vertex)),
                       .is_marked = allocate_zeroed(job, vertex_count, sizeof(bool))};
    bool ok = pruning.nodes && pruning.neighbours && pruning.is_marked;
    if (ok) {
        load(&pruning, edges, *count);
        ok = run_passes(&pruning, job);
        *count = unload(&pruning, edges);
    }
    free(pruning.nodes);
    free(pruning.neighbours);
    free(pruning.is_marked);
    return ok && (!pruning.needs_another_pass ||
                  finish_by_decomposing(vertex_count, edges, count, k, job));
}
