#include "source/thinning.h"

#include "base/memory.h"
#include "base/parallel.h"

enum { VERTICES_PER_TURN = 512 };

typedef struct {
    alignas(CACHE_LINE) NumberList records; /* of the vertex in hand, that pass */
    uint64_t *is_own;                       /* the same, as a bit for each record */
    uint32_t *tried;                        /* its edges to test, as entries of the graph's lists */
    size_t tried_capacity;
} Worker;

typedef struct {
    const Sieve *sieve;
    uint32_t fewest_records;
    uint8_t *lasts; /* for each entry of the graph's lists */
    Worker *workers;
    Job *job;
} Thinning;

/* With weights, a narrower lens could leave out a negative one and so make an edge. */
bool only_thins_out(const Sieve *sieve, Job *job)
{
    const Source *source = sieve->source;
    const Records *records = &source->records;
    if (!records->first || records->weights || sieve->persons.merged_into ||
        source->graph.adjacency.edge_count > records_headcount(records) / 2)
        return false;
    Sieve own;
    bool is_within = sieve_init(&own, source, &source->lens, nullptr, job) &&
                     own.first <= sieve->first && sieve->end <= own.end &&
                     sieve->max_group <= own.max_group && own.least_weight <= sieve->least_weight;
    sieve_free(&own);
    return is_within;
}

/* v's records are marked, and each neighbour's are searched for marks. An edge is tested from the
 * end with more records, so the list that is searched is the shorter. */
static bool test_edges(const Thinning *work, Worker *worker, Vertex v)
{
    const Records *records = &work->sieve->source->records;
    const Adjacency *graph = &work->sieve->source->graph.adjacency;
    NumberList *own = &worker->records;
    uint32_t count = own_record_count(records, v), tried = 0, fewest = work->fewest_records;
    if (!RESERVE(work->job, worker->tried, worker->tried_capacity, degree_of(graph, v)))
        return false;
    for (uint32_t entry = graph->first[v]; entry < graph->first[v + 1]; entry++) {
        Vertex w = graph->neighbours[entry];
        __builtin_prefetch(records->own + records->own_first[w]);
        worker->tried[tried] = entry;
        tried += own_record_count(records, w) < (uint64_t)count + (w < v);
    }
    if (!tried || !sieve_records(work->sieve, v, own, work->job) || own->count < fewest)
        return !job_stopped(work->job);
    for (uint32_t i = 0; i < own->count; i++)
        bitmap_put(worker->is_own, own->items[i], true);
    for (uint32_t i = 0; i < tried; i++) {
        Vertex w = graph->neighbours[worker->tried[i]];
        uint32_t shared = 0;
        for (uint32_t at = records->own_first[w], end = records->own_first[w + 1]; at < end; at++)
            shared += bitmap_has(worker->is_own, records->own[at]);
        work->lasts[worker->tried[i]] = shared >= fewest;
    }
    for (uint32_t i = 0; i < own->count; i++)
        worker->is_own[own->items[i] / 64] = 0;
    return true;
}

static void test_vertices(void *context, int number, size_t begin, size_t end)
{
    const Thinning *work = context;
    const Source *source = work->sieve->source;
    const Adjacency *graph = &source->graph.adjacency;
    Worker *worker = &work->workers[number];
    if (!worker->is_own)
        worker->is_own =
            allocate_zeroed(work->job, bitmap_words(source->records.count), sizeof(uint64_t));
    for (uint32_t i = graph->first[begin]; i < graph->first[end]; i++)
        __builtin_prefetch(source->records.own_first + graph->neighbours[i]);
    for (Vertex v = (Vertex)begin; worker->is_own && v < end; v++)
        if (degree_of(graph, v) && !test_edges(work, worker, v))
            return;
    job_advance(work->job, end - begin);
}

/* Each loop is flat, as most lists are empty and a branch on their lengths would often miss. */
static bool copy_lasting(const Adjacency *graph, uint8_t *lasts, Adjacency *thinned, Job *job)
{
    const Vertex *neighbours = graph->neighbours;
    uint32_t entries = 2 * graph->edge_count, kept = 0;
    uint32_t *first = copy_array(job, graph->first, graph->vertex_count + 1UL, sizeof *first);
    uint32_t *kept_before = first ? allocate(job, entries + 1UL, sizeof *kept_before) : nullptr;
    if (!kept_before) {
        free(first);
        return false;
    }
    /* An edge was tested from one end. The entries that name a vertex come in the order of its own
     * list, so stepping along that list finds their mirror images. */
    for (uint32_t i = 0; i < entries; i++)
        lasts[first[neighbours[i]]++] |= lasts[i];
    for (uint32_t i = 0; i < entries; kept += lasts[i++])
        kept_before[i] = kept;
    kept_before[entries] = kept;
    for (Vertex v = 0; v <= graph->vertex_count; v++)
        first[v] = kept_before[graph->first[v]];
    Vertex *lasting = allocate(job, kept + 1UL, sizeof *lasting);
    for (uint32_t i = 0; lasting && i < entries; i++)
        lasting[kept_before[i]] = neighbours[i];
    free(kept_before);
    if (lasting)
        *thinned = (Adjacency){graph->vertex_count, kept / 2, first, lasting, nullptr};
    else
        free(first);
    return lasting;
}

bool thin_out(const Sieve *sieve, uint32_t fewest_records, Adjacency *thinned, Job *job)
{
    const Adjacency *graph = &sieve->source->graph.adjacency;
    Thinning work = {sieve, fewest_records, allocate_zeroed(job, graph->edge_count, 2),
                     allocate_per_thread(job, sizeof(Worker)), job};
    bool ok = work.lasts && work.workers &&
              parallel_for(job, graph->vertex_count, VERTICES_PER_TURN, test_vertices, &work) &&
              copy_lasting(graph, work.lasts, thinned, job);
    for (int i = 0; work.workers && i < job->threads; i++) {
        free(work.workers[i].records.items);
        free(work.workers[i].is_own);
        free(work.workers[i].tried);
    }
    free(work.workers);
    free(work.lasts);
    return ok;
}
