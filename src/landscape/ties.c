/* Adding up a vertex's records gives its weights but knows only of merges. The other edits change
 * ties only at the vertices that they name, so just those are asked for their edited neighbours. */
#include "landscape/ties.h"

#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>

enum { VERTICES_PER_TURN = 512 };

/* A sum may overflow, and must not then pass for an added tie. */
static const double HEAVIEST = 1e308;

typedef struct {
    Sieve any_weight;
    Sieve added_only;  /* no weight is enough for it */
    NumberList edited; /* the vertices that a tie, cut or drop names */
} Scales;

typedef struct {
    _Alignas(CACHE_LINE) TieTotals totals;
    NumberList neighbours, added;
    WeightedTies found;
} Weigher;

static bool scales_init(Scales *scales, const Sieve *sieve, Job *job)
{
    *scales = (Scales){*sieve, *sieve, {0}};
    scales->any_weight.least_weight = -HUGE_VAL;
    scales->added_only.least_weight = HUGE_VAL;
    for (size_t i = 0; i < sieve->edits.count; i++) {
        Edit edit = sieve->edits.items[i];
        if (edit.verb != EDIT_MERGE && edit.verb != EDIT_PART &&
            !(number_list_add(&scales->edited, sieve_person(sieve, edit.a), job) &&
              number_list_add(&scales->edited, sieve_person(sieve, edit.b), job)))
            return false;
    }
    number_list_settle(&scales->edited);
    return true;
}

static void weigher_free(Weigher *weigher)
{
    tie_totals_free(&weigher->totals);
    free(weigher->neighbours.items);
    free(weigher->added.items);
    free(weigher->found.items);
}

static inline uint32_t place_in(const NumberList *list, Vertex v)
{
    uint32_t at = lower_bound(list->items, list->count, v);
    return at < list->count && list->items[at] == v ? at : NO_VERTEX;
}

static inline bool is_edited(const Scales *scales, Vertex v)
{
    return place_in(&scales->edited, v) != NO_VERTEX;
}

static inline double weight_of(const TieTotal *tie)
{
    return MAX(MIN(tie->weight, HEAVIEST), -HEAVIEST);
}

/* Appends all of v's ties, by rising neighbour. */
static bool weigh_all_ties(const Scales *scales, Weigher *weigher, Vertex v, Job *job)
{
    WeightedTies *found = &weigher->found;
    const NumberList *neighbours = &weigher->neighbours;
    if (!sieve_neighbours(&scales->added_only, v, &weigher->totals, &weigher->added, job) ||
        !sieve_neighbours(&scales->any_weight, v, &weigher->totals, &weigher->neighbours, job) ||
        !RESERVE(job, found->items, found->capacity, found->count + neighbours->count))
        return false;
    for (uint32_t i = 0; i < neighbours->count; i++) {
        Vertex w = neighbours->items[i];
        const TieTotal *tie =
            place_in(&weigher->added, w) == NO_VERTEX ? tie_total_with(&weigher->totals, w) : NULL;
        found->items[found->count++] = (WeightedTie){{v, w}, tie ? weight_of(tie) : HUGE_VAL};
    }
    return true;
}

/* Appends v's share of the ties. A tie belongs to the end that an edit names, else to the lower. */
static bool weigh_own_ties(const Scales *scales, Weigher *weigher, Vertex v, Job *job)
{
    WeightedTies *found = &weigher->found;
    if (is_edited(scales, v)) {
        size_t kept = found->count;
        if (!weigh_all_ties(scales, weigher, v, job))
            return false;
        for (size_t i = kept; i < found->count; i++)
            if (found->items[i].ends.w > v || !is_edited(scales, found->items[i].ends.w))
                found->items[kept++] = found->items[i];
        found->count = kept;
        return true;
    }
    const TieTotals *totals = &weigher->totals;
    if (!sieve_totals(&scales->any_weight, v, v + 1, &weigher->totals, job) ||
        !RESERVE(job, found->items, found->capacity, found->count + totals->count))
        return false;
    for (const TieTotal *tie = totals->ties; tie != totals->ties + totals->count; tie++)
        if (!is_edited(scales, tie->other))
            found->items[found->count++] = (WeightedTie){{v, tie->other}, weight_of(tie)};
    return true;
}

typedef struct {
    Scales scales;
    Weigher *weighers;
    pthread_mutex_t lock; /* for `all` */
    WeightedTies *all;
    Job *job;
} Weighing;

/* Each turn hands its ties over at once, so that they are never all in memory twice. */
static void weigh_vertices(void *context, int worker, size_t begin, size_t end)
{
    Weighing *work = context;
    WeightedTies *all = work->all, *found = &work->weighers[worker].found;
    found->count = 0;
    for (Vertex v = (Vertex)begin; v < end; v++)
        if (!weigh_own_ties(&work->scales, &work->weighers[worker], v, work->job))
            return;
    pthread_mutex_lock(&work->lock);
    if (found->count && RESERVE(work->job, all->items, all->capacity, all->count + found->count)) {
        memcpy(all->items + all->count, found->items, found->count * sizeof *found->items);
        all->count += found->count;
    }
    pthread_mutex_unlock(&work->lock);
    job_advance(work->job, end - begin);
}

bool weigh_graph(const Sieve *sieve, WeightedTies *ties, Job *job)
{
    Weighing work = {.weighers = allocate_per_thread(job, sizeof(Weigher)),
                     .lock = PTHREAD_MUTEX_INITIALIZER,
                     .all = ties,
                     .job = job};
    bool ok = work.weighers && scales_init(&work.scales, sieve, job) &&
              parallel_for(job, sieve->source->graph.adjacency.vertex_count, VERTICES_PER_TURN,
                           weigh_vertices, &work);
    for (int i = 0; work.weighers && i < job->threads; i++)
        weigher_free(&work.weighers[i]);
    free(work.weighers);
    free(work.scales.edited.items);
    return ok && (ties->count <= MAX_EDGES ||
                  job_fail(job, ERROR_INPUT, "the graph has more than %u edges", MAX_EDGES));
}

static bool keep_ties_to_members(const Weigher *center, uint32_t u, const WeightedTies *found,
                                 WeightedTies *ties, Job *job)
{
    if (!RESERVE(job, ties->items, ties->capacity, ties->count + found->count))
        return false;
    const WeightedTie *spokes = center->found.items;
    for (size_t i = 0; i < found->count; i++) {
        uint32_t w = place_in(&center->neighbours, found->items[i].ends.w);
        if (w != NO_VERTEX)
            ties->items[ties->count++] = (WeightedTie){
                {u, w}, fmin(found->items[i].weight, fmin(spokes[u].weight, spokes[w].weight))};
    }
    return true;
}

bool weigh_ego(const Sieve *sieve, Vertex v, WeightedTies *ties, uint32_t *member_count, Job *job)
{
    Scales scales;
    Weigher center = {0}, member = {0};
    bool ok = scales_init(&scales, sieve, job) && weigh_all_ties(&scales, &center, v, job);
    *member_count = center.neighbours.count;
    for (uint32_t u = 0; ok && u < *member_count; u++) {
        member.found.count = 0;
        ok = weigh_own_ties(&scales, &member, center.neighbours.items[u], job) &&
             keep_ties_to_members(&center, u, &member.found, ties, job) && job_advance(job, 0);
    }
    weigher_free(&center);
    weigher_free(&member);
    free(scales.edited.items);
    return ok;
}
