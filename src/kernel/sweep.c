#include "kernel/sweep.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"
#include "graph/adjacency.h"

enum {
    LARGE_DEGREE = 256, /* larger egos go first and singly, so that no thread finishes alone */
    SMALL_EGOS_PER_TURN = 128,
    NEAR_AHEAD = 12,
    FAR_AHEAD = 24,
};

typedef struct {
    Workspace space;
    uint32_t *member_at; /* by vertex of the graph: its member number plus one, or 0 */
} Worker;

typedef struct {
    const Adjacency *graph;
    Job *job;
    Adjacency upward;
    Keyed *large;
    size_t large_count;
    Worker *workers;
    EgoVisitor *visit;
    void *context;
} Sweep;

static bool collect_ties(const Sweep *sweep, Worker *worker, const Vertex *members, uint32_t size)
{
    Workspace *space = &worker->space;
    const Adjacency upward = sweep->upward;
    const uint32_t *member_at = worker->member_at;
    const Vertex *lists_end = sweep->graph->neighbours + 2 * (size_t)sweep->graph->edge_count;
    size_t count = 0;
    for (uint32_t u = 0; u < size; u++) {
        /* Small egos are all cache misses. They come in the order of their neighbour lists, so
         * looking ahead runs on into the next ones. */
        if (lists_end - members > u + FAR_AHEAD) {
            __builtin_prefetch(upward.first + members[u + FAR_AHEAD]);
            __builtin_prefetch(member_at + members[u + FAR_AHEAD]);
            const Vertex *soon = upward.neighbours + upward.first[members[u + NEAR_AHEAD]];
            __builtin_prefetch(soon);
            __builtin_prefetch(soon + CACHE_LINE / sizeof *soon);
        }
        const Vertex *w = upward.neighbours + upward.first[members[u]];
        const Vertex *end = upward.neighbours + upward.first[members[u] + 1];
        if (!RESERVE(sweep->job, space->edges, space->edge_capacity, count + (size_t)(end - w)))
            return false;
        for (Edge *edges = space->edges; w < end; w++) {
            uint32_t mark = member_at[*w];
            edges[count] = (Edge){u, mark - 1};
            count += mark != 0;
        }
    }
    space->edge_count = (uint32_t)count;
    return true;
}

static bool extract(const Sweep *sweep, Worker *worker, Vertex center)
{
    const Vertex *members = neighbours_of(sweep->graph, center);
    uint32_t size = degree_of(sweep->graph, center);
    if (!workspace_start(&worker->space, size))
        return false;
    if (size < 2)
        return true;
    for (uint32_t u = 0; u < size; u++)
        worker->member_at[members[u]] = u + 1;
    bool ok = collect_ties(sweep, worker, members, size);
    for (uint32_t u = 0; u < size; u++)
        worker->member_at[members[u]] = 0;
    if (ok)
        workspace_drop_untied(&worker->space);
    return ok;
}

/* A guess for the progress bar: ties grow with the square of a small degree, and then less. */
static uint64_t effort(const Adjacency *graph, Vertex v)
{
    uint64_t degree = degree_of(graph, v);
    return degree * (16 + MIN(degree, 128));
}

static uint64_t visit_ego(const Sweep *sweep, int worker, Vertex center)
{
    if (!job_stopped(sweep->job) && extract(sweep, &sweep->workers[worker], center))
        sweep->visit(sweep->context, worker, center, &sweep->workers[worker].space);
    return effort(sweep->graph, center);
}

/* A turn is one large ego, or the small ones among some consecutive vertices. */
static void take_turn(void *context, int worker, size_t turn, size_t end)
{
    (void)end;
    const Sweep *sweep = context;
    uint32_t count = sweep->graph->vertex_count;
    Worker *own = &sweep->workers[worker];
    if (!own->member_at)
        own->member_at = allocate_zeroed(sweep->job, count, sizeof *own->member_at);
    if (!own->member_at)
        return;
    uint64_t done = 0;
    if (turn < sweep->large_count) {
        done = visit_ego(sweep, worker, (Vertex)sweep->large[turn].number);
    } else {
        Vertex first = (Vertex)(turn - sweep->large_count) * SMALL_EGOS_PER_TURN;
        for (Vertex v = first; v < MIN(first + SMALL_EGOS_PER_TURN, count); v++)
            if (degree_of(sweep->graph, v) < LARGE_DEGREE)
                done += visit_ego(sweep, worker, v);
    }
    job_advance(sweep->job, done);
}

static bool list_large(Sweep *sweep)
{
    const Adjacency *graph = sweep->graph;
    size_t capacity = 0;
    for (Vertex v = 0; v < graph->vertex_count; v++) {
        if (degree_of(graph, v) < LARGE_DEGREE)
            continue;
        if (!RESERVE(sweep->job, sweep->large, capacity, sweep->large_count + 1))
            return false;
        sweep->large[sweep->large_count++] = (Keyed){~degree_of(graph, v), {v}};
    }
    return sort_keyed(sweep->large, sweep->large_count, sweep->job);
}

bool sweep_egos(const Adjacency *graph, const char *phase, EgoVisitor *visit, void *context,
                Job *job)
{
    uint64_t total = 0;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        total += effort(graph, v);
    job_phase(job, phase, total);
    Sweep sweep = {.graph = graph, .job = job, .visit = visit, .context = context};
    sweep.workers = allocate_per_thread(job, sizeof(Worker));
    if (!sweep.workers)
        return false;
    for (int i = 0; i < job->threads; i++)
        sweep.workers[i].space.job = job;
    size_t small_turns = graph->vertex_count / SMALL_EGOS_PER_TURN + 1;
    bool ok = point_upward(graph, &sweep.upward, job) && list_large(&sweep) &&
              parallel_for(job, sweep.large_count + small_turns, 1, take_turn, &sweep);
    for (int i = 0; i < job->threads; i++) {
        workspace_free(&sweep.workers[i].space);
        free(sweep.workers[i].member_at);
    }
    free(sweep.workers);
    free(sweep.large);
    adjacency_free(&sweep.upward);
    return ok;
}
