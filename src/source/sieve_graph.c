/* The whole graph under a lens. Each vertex adds up its ties to the vertices above it, so memory
 * follows the graph that is left and not the pairs in the records. */
#include "source/sieve.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "source/thinning.h"

#include <string.h>

enum { VERTICES_PER_TURN = 512, PREFETCH_AHEAD = 48 };

typedef struct {
    alignas(CACHE_LINE) TieTotals totals;
    Edge *edges; /* loops among them */
    size_t count, capacity;
    SieveCounts counts;
} Worker;

typedef struct {
    const Sieve *sieve;
    uint32_t fewest_records; /* with fewer, no tie of a vertex can be heavy enough */
    Worker *workers;
    Job *job;
} Pass;

static bool keep_heavy_ties(const Pass *pass, Worker *worker, Vertex v)
{
    const TieTotals *totals = &worker->totals;
    if (!sieve_totals(pass->sieve, v, v, &worker->totals, pass->job) ||
        !RESERVE(pass->job, worker->edges, worker->capacity, worker->count + totals->count))
        return false;
    for (uint32_t i = 0; i < totals->count; i++) {
        const TieTotal *tie = &totals->ties[i];
        bool is_heavy = tie->weight >= pass->sieve->least_weight;
        worker->edges[worker->count] = (Edge){v, tie->other};
        worker->count += is_heavy;
        worker->counts.light_edges += !is_heavy && tie->other != v;
        worker->counts.heaviest = MAX(worker->counts.heaviest, tie->weight);
    }
    return true;
}

/* A vertex's records lie all over the file. Asking for those of the next few vertices early lets
 * the cache misses overlap: first where a record's people are listed, then the people. */
static size_t prefetch_records(const Sieve *sieve, size_t from, size_t to)
{
    const Records *records = &sieve->source->records;
    size_t headcount = records_headcount(records);
    for (size_t i = from; i < MIN(to, headcount); i++) {
        uint32_t far = records->own[MIN(i + PREFETCH_AHEAD, headcount - 1)];
        if (records->first && far >= sieve->first && far < sieve->end)
            __builtin_prefetch(records->first + far);
        if (records->own[i] >= sieve->first && records->own[i] < sieve->end)
            __builtin_prefetch(record_people(records, records->own[i]));
    }
    return to;
}

static void sieve_vertices(void *context, int number, size_t begin, size_t end)
{
    const Pass *pass = context;
    const uint32_t *own_first = pass->sieve->source->records.own_first;
    size_t fetched = own_first ? own_first[begin] : 0;
    for (Vertex v = (Vertex)begin; v < end; v++) {
        if (own_first) {
            fetched =
                prefetch_records(pass->sieve, fetched, own_first[v + 1] + (size_t)PREFETCH_AHEAD);
            if (own_first[v + 1] - own_first[v] < pass->fewest_records)
                continue;
        }
        if (!keep_heavy_ties(pass, &pass->workers[number], v))
            return;
    }
    job_advance(pass->job, end - begin);
}

/* A vertex is there if it has a tie, a loop or a declaration. */
static bool mark_absent(const Source *source, const Edge *edges, size_t count, Graph *graph,
                        Job *job)
{
    uint32_t vertex_count = graph->adjacency.vertex_count;
    uint64_t *absent = allocate_zeroed(job, bitmap_words(vertex_count), sizeof *absent);
    if (!absent)
        return false;
    uint64_t any = 0;
    for (Vertex v = 0; v < vertex_count; v++)
        any |= absent[v / 64] |= (uint64_t)!degree_of(&graph->adjacency, v) << v % 64;
    for (size_t i = 0; any && i < count; i++)
        if (edges[i].u == edges[i].w)
            bitmap_put(absent, edges[i].u, false);
    for (Vertex v = 0; any && source->declared && v < vertex_count; v++)
        if (bitmap_has(source->declared, v))
            bitmap_put(absent, person_of(&source->tidying.persons, v), false);
    graph->absent_count = 0;
    for (size_t i = 0; i < bitmap_words(vertex_count); i++)
        graph->absent_count += count_bits(absent[i]);
    graph->absent = graph->absent_count ? absent : nullptr;
    if (!graph->absent)
        free(absent);
    return true;
}

static bool graph_of_edges(const Source *source, const Edge *edges, size_t count, Graph *graph,
                           Job *job)
{
    return adjacency_from_edges(&graph->adjacency, source->graph.adjacency.vertex_count, edges,
                                count, job) &&
           mark_absent(source, edges, count, graph, job);
}

static bool gather(Worker *all, const Worker *part, Job *job)
{
    if (!RESERVE(job, all->edges, all->capacity, all->count + part->count))
        return false;
    if (part->count)
        memcpy(all->edges + all->count, part->edges, part->count * sizeof(Edge));
    all->count += part->count;
    all->counts.light_edges += part->counts.light_edges;
    all->counts.heaviest = MAX(all->counts.heaviest, part->counts.heaviest);
    return true;
}

static bool add_up_ties(const Sieve *sieve, bool counts_light_ties, Graph *graph,
                        SieveCounts *counts, Job *job)
{
    const Source *source = sieve->source;
    bool can_skip = !counts_light_ties && !source->records.weights && !sieve->persons.merged_into &&
                    sieve->least_weight > 1;
    uint32_t fewest_records = can_skip ? (uint32_t)ceil(fmin(sieve->least_weight, UINT32_MAX)) : 1;
    job_phase(job, "Adding up the ties", source->graph.adjacency.vertex_count);
    if (!counts_light_ties && only_thins_out(sieve, job))
        return thin_out(sieve, fewest_records, &graph->adjacency, job) &&
               mark_absent(source, nullptr, 0, graph, job);
    Pass pass = {sieve, fewest_records, allocate_per_thread(job, sizeof(Worker)), job};
    if (!pass.workers)
        return false;
    for (int i = 0; i < job->threads; i++)
        pass.workers[i].counts.heaviest = -HUGE_VAL;
    bool ok = parallel_for(job, source->graph.adjacency.vertex_count, VERTICES_PER_TURN,
                           sieve_vertices, &pass);
    Worker *all = &pass.workers[0];
    for (int i = job->threads; i--;) {
        tie_totals_free(&pass.workers[i].totals);
        ok = ok && (i ? gather(all, &pass.workers[i], job)
                      : graph_of_edges(source, all->edges, all->count, graph, job));
        free(pass.workers[i].edges);
    }
    *counts = all->counts;
    free(pass.workers);
    return ok;
}

static void count_pairs(const Sieve *sieve, SieveCounts *counts)
{
    const Records *records = &sieve->source->records;
    uint64_t pairs = records->first ? 0 : sieve->end - sieve->first, loops = 0;
    for (uint32_t record = sieve->first; records->first && record < sieve->end; record++) {
        uint64_t size = record_size(records, record);
        pairs += size <= sieve->max_group ? size * (size - 1) / 2 : 0;
    }
    for (size_t record = sieve->first; !records->first && record < sieve->end; record++)
        loops += records->people[2 * record] == records->people[2 * record + 1];
    for (uint32_t record = sieve->first; records->message_sizes && record < sieve->end; record++)
        if (!records->first && records->message_sizes[record] > sieve->max_group) {
            pairs--;
            loops -= record_people(records, record)[0] == record_people(records, record)[1];
        }
    counts->pairs = pairs;
    counts->loops = loops;
}

static bool say_nothing_is_left(const Sieve *sieve, const Lens *lens, const SieveCounts *counts,
                                Job *job)
{
    const Records *records = &sieve->source->records;
    const char *name = buffer_string(&sieve->source->name);
    if (counts->light_edges)
        return job_fail(
            job, ERROR_INPUT,
            "%s: --min-weight %s drops every edge (%s in all)%s; the heaviest weighs %.15g", name,
            lens->settings[LENS_MIN_WEIGHT].text, grouped(counts->light_edges).text,
            records->weights || counts->heaviest > 1 ? "" : ", as they have no weights",
            counts->heaviest);
    uint32_t smallest = UINT32_MAX;
    for (uint32_t record = sieve->first; record < sieve->end; record++)
        smallest = MIN(smallest, record_group_size(records, record));
    if (sieve->first < sieve->end && smallest > sieve->max_group)
        return job_fail(job, ERROR_INPUT, "%s: %s leaves no tie; the smallest group has %s people",
                        name, lens_as_flags(lens).text, grouped(smallest).text);
    return !records->timed_count ||
           job_fail(job, ERROR_INPUT, "%s: %s leaves no tie; its %s run from %s", name,
                    lens_as_flags(lens).text, record_noun(records, 2), records_span(records).text);
}

bool sieve_check_window(const Sieve *sieve, const Lens *lens, Job *job)
{
    return !lens_bounds_time(lens) || sieve->first < sieve->end ||
           say_nothing_is_left(sieve, lens, &(SieveCounts){}, job);
}

bool sieve_graph(const Sieve *sieve, const Lens *lens, Graph *graph, SieveCounts *counts, Job *job)
{
    const Records *records = &sieve->source->records;
    SieveCounts found = {.heaviest = -HUGE_VAL};
    bool are_edges = sieve_keeps_pairs(sieve);
    if (are_edges ? !graph_of_edges(sieve->source, (const Edge *)records->people + sieve->first,
                                    sieve->end - sieve->first, graph, job)
                  : !add_up_ties(sieve, counts != nullptr, graph, &found, job))
        return false;
    if (counts) {
        count_pairs(sieve, &found);
        *counts = found;
    }
    /* Under a minimum weight alone, vertices without ties are a graph too. */
    bool narrows = lens_bounds_time(lens) || lens_has(lens, LENS_MAX_GROUP);
    if (lens_is_open(lens) || sieve->may_leave_nothing ||
        (narrows ? graph->adjacency.edge_count : graph_size(graph)))
        return true;
    if (counts || are_edges)
        return say_nothing_is_left(sieve, lens, &found, job);
    /* The quick way did not count the light ties, and the error should say how heavy they were. */
    adjacency_free(&graph->adjacency);
    free(graph->absent);
    graph->absent = nullptr;
    return add_up_ties(sieve, true, graph, &found, job) &&
           say_nothing_is_left(sieve, lens, &found, job);
}
