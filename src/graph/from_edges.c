/* Builds sorted lists of neighbours from edges in any order. Each edge is first listed under its
 * smaller end only, and these half lists are sorted. A vertex's full list is then its smaller
 * neighbours, which arrive in order as the half lists are read in order, followed by its half list.
 */
#include "graph/adjacency.h"

#include "base/buckets.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"

#include <string.h>

enum { POLL_EVERY = 1 << 16 };

/* An entry is put in two steps, each of which may miss the cache: to its list's cursor, and from
 * there to its place. So both are fetched this many entries early. */
enum { CURSOR_AHEAD = 32, PLACE_AHEAD = 16 };

typedef struct {
    Adjacency *adjacency;
    const Edge *edges;
    size_t edge_count;
    Buckets buckets;               /* one for each vertex */
    uint32_t *half_first, *kept;   /* each half list's start, and its length without repeats */
    Vertex *larger;                /* the half lists */
    Vertex bounds[MOST_PARTS + 1]; /* of the parts, once these are vertices and no longer edges */
    Job *job;
} Build;

static bool in_parts(Build *build, ParallelBody *body)
{
    return parallel_for(build->job, build->buckets.part_count, 1, body, build);
}

static inline Vertex smaller_end(Edge edge)
{
    return MIN(edge.u, edge.w);
}

static void count_smaller_ends(void *context, [[maybe_unused]] int worker, size_t part,
                               size_t next_part)
{
    const Build *build = context;
    const Edge *edges = build->edges;
    uint32_t *counts = buckets_row(&build->buckets, part);
    size_t end = part_start(&build->buckets, next_part, build->edge_count);
    for (size_t i = part_start(&build->buckets, part, build->edge_count); i < end; i++)
        counts[smaller_end(edges[i])]++;
}

static void list_larger_ends(void *context, [[maybe_unused]] int worker, size_t part,
                             size_t next_part)
{
    const Build *build = context;
    const Edge *edges = build->edges;
    Vertex *larger = build->larger;
    uint32_t *next = buckets_row(&build->buckets, part);
    size_t end = part_start(&build->buckets, next_part, build->edge_count);
    for (size_t i = part_start(&build->buckets, part, build->edge_count);
         i < end && job_poll(build->job, i, POLL_EVERY); i++) {
        if (end - i > CURSOR_AHEAD) {
            __builtin_prefetch(next + smaller_end(edges[i + CURSOR_AHEAD]));
            __builtin_prefetch(larger + next[smaller_end(edges[i + PLACE_AHEAD])]);
        }
        larger[next[smaller_end(edges[i])]++] = MAX(edges[i].u, edges[i].w);
    }
}

/* Each part gets about as many edges. */
static void share_vertices(Build *build)
{
    Vertex v = 0;
    for (size_t part = 1; part < build->buckets.part_count; part++) {
        size_t start = part_start(&build->buckets, part, build->edge_count);
        while (build->half_first[v] < start)
            v++;
        build->bounds[part] = v;
    }
    build->bounds[build->buckets.part_count] = build->buckets.count;
}

/* Sorts the half lists, drops repeats and loops, and counts each vertex's smaller neighbours. */
static void simplify(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const Build *build = context;
    uint32_t *counts = buckets_row(&build->buckets, part);
    memset(counts, 0, build->buckets.count * sizeof *counts);
    for (Vertex v = build->bounds[part];
         v < build->bounds[next_part] && job_poll(build->job, v, POLL_EVERY); v++) {
        Vertex *list = build->larger + build->half_first[v], previous = v;
        uint32_t length = build->half_first[v + 1] - build->half_first[v], kept = 0;
        sort_numbers(list, length);
        for (uint32_t i = 0; i < length; i++) {
            Vertex w = list[kept] = list[i];
            counts[w] += w != previous;
            kept += w != previous;
            previous = w;
        }
        build->kept[v] = kept;
    }
}

static bool make_room(Build *build)
{
    Adjacency *adjacency = build->adjacency;
    for (Vertex v = 0; v < adjacency->vertex_count; v++)
        adjacency->edge_count += build->kept[v];
    if (adjacency->edge_count > MAX_EDGES)
        return job_fail(build->job, ERROR_INPUT, "the graph has more than %u edges", MAX_EDGES);
    adjacency->first = allocate(build->job, adjacency->vertex_count + 1UL, sizeof(uint32_t));
    adjacency->neighbours = allocate(build->job, adjacency->edge_count, sizeof(Edge));
    if (!adjacency->first || !adjacency->neighbours)
        return false;
    buckets_place(&build->buckets, build->kept, adjacency->first);
    return true;
}

static void fill_lists(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const Build *build = context;
    uint32_t *next = buckets_row(&build->buckets, part);
    Vertex *neighbours = build->adjacency->neighbours;
    const Vertex *lists_end = build->larger + build->edge_count;
    for (Vertex v = build->bounds[part];
         v < build->bounds[next_part] && job_poll(build->job, v, POLL_EVERY); v++) {
        uint32_t length = build->kept[v];
        const Vertex *list = build->larger + build->half_first[v];
        Vertex *tail = neighbours + build->adjacency->first[v + 1] - length;
        for (uint32_t i = 0; i < length; i++) {
            if (lists_end - (list + i) > CURSOR_AHEAD) {
                __builtin_prefetch(next + list[i + CURSOR_AHEAD]);
                __builtin_prefetch(neighbours + next[list[i + PLACE_AHEAD]]);
            }
            neighbours[next[tail[i] = list[i]]++] = v;
        }
    }
}

bool adjacency_from_edges(Adjacency *adjacency, uint32_t vertex_count, const Edge *edges,
                          size_t edge_count, Job *job)
{
    *adjacency = (Adjacency){.vertex_count = vertex_count};
    if (edge_count > UINT32_MAX)
        return job_fail(job, ERROR_INPUT, "the graph has more than %u edges", MAX_EDGES);
    Build build = {adjacency,
                   edges,
                   edge_count,
                   .half_first = allocate(job, vertex_count + 1UL, sizeof(uint32_t)),
                   .kept = allocate(job, vertex_count, sizeof(uint32_t)),
                   .larger = allocate(job, edge_count, sizeof(Vertex)),
                   .job = job};
    bool ok = build.half_first && build.kept && build.larger &&
              buckets_start(&build.buckets, vertex_count, edge_count, job) &&
              in_parts(&build, count_smaller_ends);
    if (ok) {
        buckets_place(&build.buckets, nullptr, build.half_first);
        share_vertices(&build);
    }
    ok = ok && in_parts(&build, list_larger_ends) && in_parts(&build, simplify) &&
         make_room(&build) && in_parts(&build, fill_lists);
    free(build.buckets.rows);
    free(build.half_first);
    free(build.kept);
    free(build.larger);
    if (!ok)
        adjacency_free(adjacency);
    return ok;
}
