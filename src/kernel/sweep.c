/* Extracts every ego-network.
 *
 * Method: each edge is listed once, under its end of lower degree, so every list is short. An ego's
 * members are marked, and their lists are scanned for marks. A triangle is thus met three times in
 * all, as in the paper's Algorithm 7, but only one ego-network a thread is in memory.
 *
 * In a large graph most of the time goes into cache misses, so lists are fetched ahead of their
 * turn, and the marks of a small ego take one byte each.
 *
 * A graph with many twins is swept as its quotient. A vertex here is then a class, and the ties
 * found among classes are those of a folded ego-network. */
#include "kernel/sweep.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"
#include "kernel/fold.h"

#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum {
    /* From this degree on, marks need more than a byte. Such egos also go first, and one a turn, so
     * that no thread is left to finish alone. */
    LARGE_DEGREE = 256,
    VERTICES_PER_TURN = 256, /* for small egos: enough to hide a turn's cost, if few have edges */

    /* A member's list is fetched in two steps, each some 100 ns ahead: its place, then itself. */
    PLACE_AHEAD = 24,
    LIST_AHEAD = 12,
    LINES_AHEAD = 4, /* cover 64 neighbours; few lists are longer */
};

typedef struct {
    Workspace space;
    /* By vertex of the graph: its member number plus one, or 0. It is all 0 between egos, so one
     * ego can use it as bytes and the next as words. */
    void *marks;
} Worker;

typedef struct {
    const Adjacency *whole;
    Twins twins;
    const Adjacency *graph; /* the whole, or its quotient if it has twins */
    const uint32_t *first;  /* like graph->first, but by the degrees in the whole */
    Job *job;
    Adjacency upward;
    KeyedList large; /* egos, the largest first */
    Worker *workers;
    ClassVisitor *visit;
    void *context;
} Sweep;

INLINE uint32_t mark_of(const void *marks, bool is_large, Vertex v)
{
    return is_large ? ((const uint32_t *)marks)[v] : ((const uint8_t *)marks)[v];
}

INLINE void set_mark(void *marks, bool is_large, Vertex v, uint32_t mark)
{
    if (is_large)
        ((uint32_t *)marks)[v] = mark;
    else
        ((uint8_t *)marks)[v] = (uint8_t)mark;
}

/* Small egos come in the order of their neighbour lists, so this runs on into the next ones. */
INLINE void look_ahead(const Adjacency *upward, const uint8_t *marks, const Vertex *member)
{
    __builtin_prefetch(upward->first + member[PLACE_AHEAD]);
    __builtin_prefetch(marks + member[PLACE_AHEAD]);
    const Vertex *list = upward->neighbours + upward->first[member[LIST_AHEAD]];
#pragma GCC unroll 4
    for (size_t line = 0; line < LINES_AHEAD; line++)
        __builtin_prefetch((const char *)list + line * CACHE_LINE);
}

/* Writes the tie from u to the member with this mark in one store, and keeps it unless the mark
 * is 0. Which half of the word is which end does not matter. */
INLINE size_t put_tie(Edge *ties, size_t count, uint32_t u, uint64_t mark)
{
    uint64_t tie = ((uint64_t)u << 32) - 1 + mark;
    memcpy(ties + count, &tie, sizeof tie);
    return count + (mark != 0);
}

/* Goes four at a time. The last step reads on into the next list and blanks what it finds there,
 * which is quicker than a loop whose length the processor cannot guess. */
INLINE size_t scan_list(const Vertex *list, size_t length, const void *marks, bool is_large,
                        uint32_t u, Edge *ties, size_t count)
{
    for (; length >= 4; length -= 4, list += 4) {
        uint32_t found[] = {mark_of(marks, is_large, list[0]), mark_of(marks, is_large, list[1]),
                            mark_of(marks, is_large, list[2]), mark_of(marks, is_large, list[3])};
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            count = put_tie(ties, count, u, found[i]);
    }
#pragma GCC unroll 3
    for (size_t i = 0; i < 3; i++) {
        uint32_t keep = -(uint32_t)(i < length);
        count = put_tie(ties, count, u, mark_of(marks, is_large, list[i] & keep) & keep);
    }
    return count;
}

INLINE bool collect_ties(const Sweep *sweep, Worker *worker, const Vertex *members, bool is_large)
{
    Workspace *space = &worker->space;
    const Adjacency upward = sweep->upward;
    const Vertex *lists_end = sweep->graph->neighbours + 2 * (size_t)sweep->graph->edge_count;
    void *marks = worker->marks;
    uint32_t size = space->member_count;
    for (uint32_t u = 0; u < size; u++)
        set_mark(marks, is_large, members[u], u + 1);
    size_t count = 0;
    for (uint32_t u = 0; u < size; u++) {
        if (lists_end - members > u + PLACE_AHEAD)
            look_ahead(&upward, marks, members + u);
        uint32_t first = upward.first[members[u]], length = upward.first[members[u] + 1] - first;
        if (!RESERVE(sweep->job, space->edges, space->edge_capacity, count + length + 1))
            return false;
        count =
            scan_list(upward.neighbours + first, length, marks, is_large, u, space->edges, count);
    }
    for (uint32_t u = 0; u < size; u++)
        set_mark(marks, is_large, members[u], 0);
    space->edge_count = (uint32_t)count;
    return true;
}

/* The members are the neighbours in the swept graph. Those without ties are not dropped yet. */
static bool extract(const Sweep *sweep, Worker *worker, Vertex center)
{
    const Vertex *members = neighbours_of(sweep->graph, center);
    uint32_t size = degree_of(sweep->graph, center);
    if (!workspace_start(&worker->space, size))
        return false;
    return size < 2 || (size < LARGE_DEGREE ? collect_ties(sweep, worker, members, false)
                                            : collect_ties(sweep, worker, members, true));
}

/* Turns the ego-network of a class into that of its leader. Its other members are members too, and
 * are tied to all the rest. */
static bool add_twins(const Sweep *sweep, Workspace *space, uint32_t own)
{
    const Twins *twins = &sweep->twins;
    const Vertex *members = neighbours_of(sweep->whole, class_leader(twins, own));
    const uint32_t *classes = neighbours_of(sweep->graph, own);
    uint32_t size = degree_of(sweep->whole, class_leader(twins, own));
    uint32_t class_count = space->member_count, tie_count = space->edge_count;
    if (!workspace_start_folded(space, size) ||
        !RESERVE(sweep->job, space->edges, space->edge_capacity, (size_t)tie_count + class_count))
        return false;
    uint32_t *leader_at = space->by_vertex[1]; /* by place among `classes` */
    uint32_t own_leader = NO_VERTEX;
    for (uint32_t member = 0, met = 0; member < size; member++) {
        uint32_t number = twins->classes.group_of[members[member]];
        if (number == own)
            space->leaders[member] = own_leader = MIN(own_leader, member);
        else if (met < class_count && number == classes[met])
            space->leaders[member] = leader_at[met++] = member;
        else
            space->leaders[member] = leader_at[lower_bound(classes, met, number)];
    }
    for (Edge *tie = space->edges; tie < space->edges + tie_count; tie++)
        *tie = (Edge){leader_at[tie->u], leader_at[tie->w]};
    for (uint32_t i = 0; own_leader != NO_VERTEX && i < class_count; i++)
        space->edges[tie_count++] = (Edge){own_leader, leader_at[i]};
    space->edge_count = tie_count;
    return workspace_attach_twins(space);
}

/* A guess for the progress bar: ties grow with the square of a small degree, and then less. */
static uint64_t effort(uint64_t degree)
{
    enum { COST_OF_MEMBER = 16 /* in ties */, MOST_TIES_OF_MEMBER = 128 };
    return degree * (COST_OF_MEMBER + MIN(degree, MOST_TIES_OF_MEMBER));
}

static uint64_t visit_ego(const Sweep *sweep, int worker, Vertex center)
{
    Workspace *space = &sweep->workers[worker].space;
    const Groups *classes = &sweep->twins.classes;
    if (job_stopped(sweep->job) || !extract(sweep, &sweep->workers[worker], center))
        return 0;
    if (!classes->count) {
        if (space->edge_count)
            workspace_drop_untied(space);
        sweep->visit(sweep->context, worker, (Centers){&center, 1}, space);
    } else if (add_twins(sweep, space, center)) {
        sweep->visit(sweep->context, worker,
                     (Centers){group_members(classes, center), group_size(classes, center)}, space);
    }
    return effort(space->member_count);
}

/* A lens leaves many vertices without edges, at random. A branch on each would often miss, so the
 * others are listed first. */
static uint64_t visit_small_egos(const Sweep *sweep, int worker, Vertex begin, Vertex end)
{
    const uint32_t *first = sweep->first;
    Vertex centers[VERTICES_PER_TURN] = {};
    size_t count = 0;
    for (Vertex v = begin; v < end; v++) {
        centers[count] = v;
        count += first[v + 1] - first[v] - 1 < LARGE_DEGREE - 1; /* a degree of 0 wraps round */
    }
    uint64_t done = 0;
    for (size_t i = 0; i < count; i++)
        done += visit_ego(sweep, worker, centers[i]);
    return done;
}

/* A turn is one large ego, or the small ones among some consecutive vertices. */
static void take_turn(void *context, int worker, size_t turn, [[maybe_unused]] size_t end)
{
    const Sweep *sweep = context;
    uint32_t count = sweep->graph->vertex_count;
    Worker *own = &sweep->workers[worker];
    if (!own->marks)
        own->marks = allocate_zeroed(sweep->job, count, sweep->large.count ? sizeof(uint32_t) : 1);
    if (!own->marks)
        return;
    if (turn < sweep->large.count) {
        job_advance(sweep->job, visit_ego(sweep, worker, (Vertex)sweep->large.items[turn].number));
        return;
    }
    Vertex begin = (Vertex)(turn - sweep->large.count) * VERTICES_PER_TURN;
    job_advance(sweep->job,
                visit_small_egos(sweep, worker, begin, MIN(begin + VERTICES_PER_TURN, count)));
}

/* Lists the large egos, largest first, and begins the phase. */
static bool plan(Sweep *sweep, const char *phase)
{
    const uint32_t *first = sweep->first;
    uint64_t total = 0;
    for (Vertex v = 0, count = sweep->graph->vertex_count; v < count; v++) {
        uint32_t degree = first[v + 1] - first[v];
        total += effort(degree);
        if (degree >= LARGE_DEGREE && !keyed_list_add(&sweep->large, ~degree, v, sweep->job))
            return false;
    }
    job_phase(sweep->job, phase, total);
    return sort_keyed(sweep->large.items, sweep->large.count, sweep->job);
}

static bool visit_all(Sweep *sweep, const char *phase)
{
    Job *job = sweep->job;
    sweep->workers = allocate_per_thread(job, sizeof(Worker));
    if (!sweep->workers)
        return false;
    for (int i = 0; i < job->threads; i++)
        sweep->workers[i].space.job = job;
    size_t small_turns = sweep->graph->vertex_count / VERTICES_PER_TURN + 1;
    bool ok = plan(sweep, phase) && point_upward(sweep->graph, &sweep->upward, job) &&
              parallel_for(job, sweep->large.count + small_turns, 1, take_turn, sweep);
    for (int i = 0; i < job->threads; i++) {
        workspace_free(&sweep->workers[i].space);
        free(sweep->workers[i].marks);
    }
    free(sweep->workers);
    free(sweep->large.items);
    adjacency_free(&sweep->upward);
    return ok;
}

static bool visit_quotient(Sweep *sweep, const char *phase)
{
    const Twins *twins = &sweep->twins;
    uint32_t *first = allocate_zeroed(sweep->job, twins->classes.count + 1UL, sizeof *first);
    for (uint32_t i = 0; first && i < twins->classes.count; i++)
        first[i + 1] = first[i] + degree_of(sweep->whole, class_leader(twins, i));
    sweep->graph = &twins->quotient;
    sweep->first = first;
    bool ok = first && visit_all(sweep, phase);
    free(first);
    return ok;
}

bool sweep_classes(const Adjacency *graph, const char *phase, ClassVisitor *visit, void *context,
                   Job *job)
{
    Sweep sweep = {.whole = graph,
                   .graph = graph,
                   .first = graph->first,
                   .job = job,
                   .visit = visit,
                   .context = context};
    bool ok =
        twins_find(graph, &sweep.twins, job) &&
        (sweep.twins.classes.count ? visit_quotient(&sweep, phase) : visit_all(&sweep, phase));
    twins_free(&sweep.twins);
    return ok;
}
