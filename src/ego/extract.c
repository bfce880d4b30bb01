/* Extracts one ego-network from a graph that has not been prepared for it, and may be edited.
 *
 * Method: each member's neighbours are scanned for later members. A small bit filter turns away
 * nearly all strangers, and the few that pass are searched for among the members. Marking members
 * by vertex, as the sweep does, would need memory for the whole graph. */
#include "ego/ego.h"

#include "base/bits.h"
#include "base/memory.h"

enum {
    FILTER_BITS_PER_MEMBER = 64, /* at least; so one stranger in 64 passes, or fewer */
    LONG_LIST = 16,     /* in a list this many times their number, look the members up instead */
    PREFETCH_AHEAD = 4, /* members whose lists are on their way from memory */
    MEMBERS_PER_POLL = 256,
};

typedef struct {
    const Vertex *vertices;
    uint32_t count;
    uint64_t *filter; /* by a vertex's low bits: clear if it is surely not a member */
    uint32_t mask;
} Members;

static Edge *ties_by_scanning(Members members, uint32_t u, const Vertex *others, uint32_t count,
                              Edge *out)
{
    uint32_t w = u + 1;
    for (uint32_t i = lower_bound(others, count, members.vertices[u]); i < count; i++) {
        if (!bitmap_has(members.filter, others[i] & members.mask))
            continue;
        if (w < members.count && members.vertices[w] != others[i]) /* seldom, in a near-clique */
            w += lower_bound(members.vertices + w, members.count - w, others[i]);
        if (w < members.count && members.vertices[w] == others[i])
            *out++ = (Edge){u, w++};
    }
    return out;
}

static Edge *ties_by_lookup(Members members, uint32_t u, const Vertex *others, uint32_t count,
                            Edge *out)
{
    for (uint32_t w = u + 1, i = 0; w < members.count && i < count; w++) {
        i += gallop(others + i, count - i, members.vertices[w]);
        if (i < count && others[i] == members.vertices[w])
            *out++ = (Edge){u, w};
    }
    return out;
}

/* Fetches the start of v's neighbours into the cache. It must be inlined: a function that only
 * prefetches has no effect in the compiler's eyes, and calls to it are dropped. */
static inline __attribute__((always_inline)) void prefetch_list(const Adjacency *graph, Vertex v)
{
    enum { STEP = CACHE_LINE / sizeof(Vertex), MOST = 16 * STEP };
    for (uint32_t i = 0; i < MIN(degree_of(graph, v), MOST); i += STEP)
        __builtin_prefetch(neighbours_of(graph, v) + i);
}

static bool collect_ties(const Adjacency *graph, Members members, Adjacency *network, Job *job)
{
    Edge *ties = nullptr;
    size_t count = 0;
    size_t capacity = 0;
    bool ok = true;
    for (uint32_t u = 0; ok && u < members.count; u++) {
        if (u + PREFETCH_AHEAD < members.count)
            prefetch_list(graph, members.vertices[u + PREFETCH_AHEAD]);
        const Vertex *others = neighbours_of(graph, members.vertices[u]);
        uint32_t degree = degree_of(graph, members.vertices[u]);
        ok = RESERVE(job, ties, capacity, count + MIN(members.count, degree)) &&
             job_poll(job, u, MEMBERS_PER_POLL);
        if (!ok)
            break;
        Edge *end = degree / LONG_LIST > members.count
                        ? ties_by_lookup(members, u, others, degree, ties + count)
                        : ties_by_scanning(members, u, others, degree, ties + count);
        count = (size_t)(end - ties);
    }
    ok = ok && adjacency_from_edges(network, members.count, ties, count, job);
    free(ties);
    return ok;
}

bool ego_extract(const Adjacency *graph, Vertex center, Adjacency *network, Job *job)
{
    *network = (Adjacency){};
    uint32_t size = degree_of(graph, center);
    uint64_t bits = (uint64_t)FILTER_BITS_PER_MEMBER << bit_width(size);
    Members members = {neighbours_of(graph, center), size,
                       allocate_zeroed(job, bits / 64, sizeof(uint64_t)), (uint32_t)(bits - 1)};
    if (!members.filter)
        return false;
    for (uint32_t u = 0; u < size; u++) {
        uint32_t bit = members.vertices[u] & members.mask;
        members.filter[bit / 64] |= 1ULL << bit % 64;
        __builtin_prefetch(graph->first + members.vertices[u]);
    }
    bool ok = collect_ties(graph, members, network, job);
    free(members.filter);
    return ok;
}
