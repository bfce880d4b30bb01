/* Most sets need no storage. A set of one vertex is only counted. Large sets appear when cascades
 * take off, and then nearly all of them hold the first seed; so they too are only counted, and
 * drawn again from their numbers once that seed is known, to keep the few that lack it. */
#include "contagion/reach.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "contagion/cascade.h"

#include <string.h>

enum {
    LARGE_SET = 64, /* vertices; a set this large is taken for a cascade that has taken off */
    /* Sets differ greatly in cost, so they are shared out in many pieces. */
    FEWEST_PIECES = 1024,
    LARGEST_GRAIN = 4096,
};

/* Unlike a NumberList, it may hold more numbers than 32 bits can count. */
typedef struct {
    uint32_t *items;
    size_t count;
    size_t capacity;
} LongList;

typedef struct {
    alignas(CACHE_LINE) Cascade cascade;
    uint32_t *alone;    /* by vertex: the sets that hold nothing else */
    uint32_t *in_large; /* by vertex: the large sets that hold it */
    LongList large;     /* their numbers */
    LongList stored;    /* the other sets, each as its size and then its vertices */
    LongList redrawn;   /* likewise, the large sets that lack the first seed */
} Worker;

struct ReachSets {
    const Adjacency *graph;
    uint64_t random_seed;
    uint32_t count;
    int worker_count;
    Worker *workers;
};

ReachSets *reach_new(const Adjacency *graph, double probability, uint64_t random_seed, Job *job)
{
    ReachSets *sets = allocate(job, 1, sizeof *sets);
    if (!sets)
        return nullptr;
    Worker *workers = allocate_per_thread(job, sizeof *workers);
    *sets = (ReachSets){graph, random_seed, 0, workers ? job->threads : 0, workers};
    for (int i = 0; i < sets->worker_count; i++) {
        cascade_init(&workers[i].cascade, graph, probability, job);
        workers[i].alone = allocate_zeroed(job, graph->vertex_count, sizeof(uint32_t));
        workers[i].in_large = allocate_zeroed(job, graph->vertex_count, sizeof(uint32_t));
    }
    if (!job_stopped(job))
        return sets;
    reach_free(sets);
    return nullptr;
}

void reach_free(ReachSets *sets)
{
    if (!sets)
        return;
    for (int i = 0; i < sets->worker_count; i++) {
        Worker *worker = &sets->workers[i];
        cascade_free(&worker->cascade);
        free(worker->alone);
        free(worker->in_large);
        free(worker->large.items);
        free(worker->stored.items);
        free(worker->redrawn.items);
    }
    free(sets->workers);
    free(sets);
}

static bool list_append(LongList *list, const uint32_t *items, size_t count, Job *job)
{
    if (count == 0)
        return true;
    if (!RESERVE(job, list->items, list->capacity, list->count + count))
        return false;
    memcpy(list->items + list->count, items, count * sizeof *items);
    list->count += count;
    return true;
}

static bool store_set(LongList *stored, const Cascade *set, Job *job)
{
    return list_append(stored, &set->active_count, 1, job) &&
           list_append(stored, set->active, set->active_count, job);
}

static void start_set(const ReachSets *sets, uint32_t number, Cascade *set)
{
    cascade_start(set, random_stream(sets->random_seed, number));
    cascade_activate(set, random_below(&set->random, sets->graph->vertex_count));
}

static bool draw_set(const ReachSets *sets, Worker *worker, uint32_t number, Job *job)
{
    Cascade *set = &worker->cascade;
    start_set(sets, number, set);
    while (cascade_round(set))
        continue;
    if (set->active_count == 1) {
        worker->alone[set->active[0]]++;
        return true;
    }
    if (set->active_count < LARGE_SET)
        return store_set(&worker->stored, set, job);
    for (uint32_t i = 0; i < set->active_count; i++)
        worker->in_large[set->active[i]]++;
    return list_append(&worker->large, &number, 1, job) && job_advance(job, 0);
}

typedef struct {
    const ReachSets *sets;
    Job *job;
    Vertex first_seed;
} Task;

static void draw_range(void *context, int worker, size_t begin, size_t end)
{
    const Task *task = context;
    const ReachSets *sets = task->sets;
    for (size_t i = begin; i < end; i++)
        if (!draw_set(sets, &sets->workers[worker], sets->count + (uint32_t)i, task->job))
            return;
    job_advance(task->job, end - begin);
}

bool reach_draw(ReachSets *sets, uint32_t count, const char *phase, Job *job)
{
    uint32_t missing = count - MIN(sets->count, count);
    job_phase(job, phase, missing);
    size_t grain = MIN(missing / FEWEST_PIECES, LARGEST_GRAIN);
    bool ok = parallel_for(job, missing, grain, draw_range, &(Task){.sets = sets, .job = job});
    sets->count += missing;
    return ok;
}

/* Choosing seeds: greedy maximum coverage, which reaches 1 - 1/e of the best. */

typedef struct {
    uint32_t vertex_count;
    uint32_t *items; /* each set as its size and then its vertices */
    size_t item_count;
    uint32_t *alone; /* by vertex: further sets that hold nothing else */
} SetFamily;

/* By vertex, where the sets that hold it begin among the family's items. */
typedef struct {
    uint32_t *first;
    uint32_t *sets;
} Holders;

/* Adds one to counts[v] for every set among `items` that holds v. */
static void count_in_sets(const uint32_t *items, size_t item_count, uint32_t *counts)
{
    for (size_t set = 0; set < item_count; set += 1 + items[set])
        for (uint32_t i = 1; i <= items[set]; i++)
            counts[items[set + i]]++;
}

/* The first of equals. */
static uint32_t position_of_largest(const uint32_t *counts, uint32_t size)
{
    uint32_t best = 0;
    for (uint32_t i = 1; i < size; i++)
        if (counts[i] > counts[best])
            best = i;
    return best;
}

static bool find_holders(const SetFamily *family, Holders *holders, Job *job)
{
    if (family->item_count > UINT32_MAX)
        return job_fail(job, ERROR_SYSTEM, "IMM's samples are too large; raise epsilon");
    holders->first = allocate_zeroed(job, family->vertex_count + 1UL, sizeof *holders->first);
    if (!holders->first)
        return false;
    count_in_sets(family->items, family->item_count, holders->first);
    for (Vertex v = 0; v < family->vertex_count; v++)
        holders->first[v + 1] += holders->first[v];
    holders->sets = allocate(job, holders->first[family->vertex_count], sizeof *holders->sets);
    if (!holders->sets || !job_advance(job, 0))
        return false;
    for (uint32_t set = 0; set < family->item_count; set += 1 + family->items[set])
        for (uint32_t i = 1; i <= family->items[set]; i++)
            holders->sets[--holders->first[family->items[set + i]]] = set;
    return true;
}

/* The sets that hold v are now met, so no other vertex gains by them. Their sizes are counted down
 * to 0, which keeps a later pick from taking them again. */
static void pick(const SetFamily *family, const Holders *holders, Vertex v, uint32_t *gains)
{
    for (uint32_t at = holders->first[v]; at < holders->first[v + 1]; at++)
        for (uint32_t *set = family->items + holders->sets[at]; set[0]; set[0]--)
            gains[set[set[0]]]--;
    gains[v] = 0;
}

/* Given picks[0], fills in the others: each meets the most sets not yet met, and ties go to the
 * lower vertex. `met` counts the sets that they add. It uses up the family's contents, and takes
 * O(item_count + pick_count * vertex_count) time. */
static bool cover_greedily(const SetFamily *family, Vertex *picks, uint32_t pick_count,
                           uint32_t *met, Job *job)
{
    Holders holders = {};
    bool ok = find_holders(family, &holders, job);
    /* One more than the sets that a vertex would add, so that 0 can mean picked. */
    uint32_t *gains = family->alone;
    for (Vertex v = 0; ok && v < family->vertex_count; v++)
        gains[v] += holders.first[v + 1] - holders.first[v] + 1;
    *met = 0;
    for (uint32_t i = 1; ok && i < pick_count; i++) {
        pick(family, &holders, picks[i - 1], gains);
        picks[i] = position_of_largest(gains, family->vertex_count);
        *met += gains[picks[i]] - 1;
        ok = job_advance(job, 0);
    }
    free(holders.first);
    free(holders.sets);
    return ok;
}

/* Draws again the large sets of the workers from `begin` to `end`, on whichever thread, and stores
 * those that never reach the first seed. */
static void redraw_large(void *context, [[maybe_unused]] int thread, size_t begin, size_t end)
{
    const Task *task = context;
    for (Worker *worker = task->sets->workers + begin; begin < end; begin++, worker++) {
        Cascade *set = &worker->cascade;
        worker->redrawn.count = 0;
        for (size_t i = 0; i < worker->large.count && job_advance(task->job, 0); i++) {
            start_set(task->sets, worker->large.items[i], set);
            while (!set->is_active[task->first_seed] && cascade_round(set))
                continue;
            if (!set->is_active[task->first_seed])
                store_set(&worker->redrawn, set, task->job);
        }
    }
}

/* The vertex in the most sets, and how many those are. */
static bool find_first_seed(const ReachSets *sets, Vertex *seed, uint32_t *met, Job *job)
{
    uint32_t size = sets->graph->vertex_count;
    uint32_t *counts = allocate_zeroed(job, size, sizeof *counts);
    if (!counts)
        return false;
    for (int i = 0; i < sets->worker_count; i++) {
        const Worker *worker = &sets->workers[i];
        for (Vertex v = 0; v < size; v++)
            counts[v] += worker->alone[v] + worker->in_large[v];
        count_in_sets(worker->stored.items, worker->stored.count, counts);
    }
    *seed = position_of_largest(counts, size);
    *met = counts[*seed];
    free(counts);
    return true;
}

static bool gather(const ReachSets *sets, LongList *all, uint32_t *alone, Job *job)
{
    size_t total = 0;
    for (int i = 0; i < sets->worker_count; i++)
        total += sets->workers[i].stored.count + sets->workers[i].redrawn.count;
    if (!RESERVE(job, all->items, all->capacity, total))
        return false;
    for (int i = 0; i < sets->worker_count; i++) {
        const Worker *worker = &sets->workers[i];
        for (Vertex v = 0; v < sets->graph->vertex_count; v++)
            alone[v] += worker->alone[v];
        if (!list_append(all, worker->stored.items, worker->stored.count, job) ||
            !list_append(all, worker->redrawn.items, worker->redrawn.count, job))
            return false;
    }
    return true;
}

bool reach_cover(ReachSets *sets, uint32_t seed_count, Vertex *seeds, double *share, Job *job)
{
    job_phase(job, "IMM: choosing seeds", 0);
    uint32_t size = sets->graph->vertex_count;
    uint32_t met_by_first = 0;
    uint32_t met_by_others = 0;
    LongList all = {};
    uint32_t *alone = allocate_zeroed(job, size, sizeof *alone);
    bool ok = alone && find_first_seed(sets, &seeds[0], &met_by_first, job) &&
              parallel_for(job, (size_t)sets->worker_count, 1, redraw_large,
                           &(Task){sets, job, seeds[0]}) &&
              gather(sets, &all, alone, job) &&
              cover_greedily(&(SetFamily){size, all.items, all.count, alone}, seeds, seed_count,
                             &met_by_others, job);
    *share = (double)(met_by_first + met_by_others) / sets->count;
    free(all.items);
    free(alone);
    return ok;
}
