/* The counts are those of each edge in order, and then those of each vertex's loop. They are kept
 * as pairs of varints: a count, and how many in a row have it. */
#include "saved/repeats.h"

#include "base/memory.h"
#include "index/varint.h"

/* So that a small forged file cannot ask for gigabytes. */
static bool is_in_proportion(const Adjacency *graph, uint32_t record_count)
{
    enum { MOST_ROWS_EACH = 4 };
    return record_count <= MOST_ROWS_EACH * ((uint64_t)graph->edge_count + graph->vertex_count) &&
           record_count < UINT32_MAX / 2;
}

typedef struct {
    Buffer *bytes;
    uint32_t count, length; /* of the run in hand */
    uint64_t total;
} Runs;

static bool end_run(Runs *runs, Job *job)
{
    uint8_t pair[2 * VARINT_MOST];
    size_t size = (size_t)(varint_put(varint_put(pair, runs->count), runs->length) - pair);
    return !runs->length || buffer_append(runs->bytes, pair, size, job);
}

static bool add_count(Runs *runs, uint32_t count, Job *job)
{
    bool ok = count == runs->count || end_run(runs, job);
    *runs = (Runs){runs->bytes, count, count == runs->count ? runs->length + 1 : 1,
                   runs->total + count};
    return ok;
}

bool count_repeats(const Source *source, const Adjacency *graph, Buffer *counts, Job *job)
{
    const Records *records = &source->records;
    if (!records->count || !records_are_bare_pairs(records) || source->tidying.count ||
        !is_in_proportion(graph, records->count))
        return true;
    uint32_t *rows_with = allocate_zeroed(job, graph->vertex_count, sizeof *rows_with);
    uint32_t *loops = allocate_zeroed(job, graph->vertex_count, sizeof *loops);
    Runs runs = {counts, 0, 0, 0};
    bool ok = rows_with && loops;
    for (Vertex v = 0; ok && v < graph->vertex_count; v++) {
        const Vertex *neighbours = neighbours_of(graph, v);
        for (uint32_t i = 0; i < degree_of(graph, v); i++)
            rows_with[neighbours[i]] = 0;
        rows_with[v] = 0;
        for (uint32_t at = records->own_first[v]; at < records->own_first[v + 1]; at++) {
            const Vertex *ends = record_people(records, records->own[at]);
            rows_with[ends[0] == v ? ends[1] : ends[0]]++;
        }
        loops[v] = rows_with[v] / 2; /* a loop is listed under both of its ends */
        for (uint32_t i = 0; ok && i < degree_of(graph, v); i++)
            ok = neighbours[i] < v || add_count(&runs, rows_with[neighbours[i]], job);
    }
    for (Vertex v = 0; ok && v < graph->vertex_count; v++)
        ok = add_count(&runs, loops[v], job);
    ok = ok && end_run(&runs, job);
    if (runs.total != records->count) /* the lens has left some out of the graph */
        buffer_clear(counts);
    free(rows_with);
    free(loops);
    return ok;
}

typedef struct {
    Bytes rest;
    uint32_t count, left; /* of the run in hand */
    Edge *next, *end;
} Unpacking;

static bool put_rows(Unpacking *runs, Edge edge)
{
    if (!runs->left) {
        runs->count = varint_take(&runs->rest);
        runs->left = varint_take(&runs->rest);
    }
    if (!runs->left-- || runs->count > runs->end - runs->next)
        return false;
    for (uint32_t i = 0; i < runs->count; i++)
        *runs->next++ = edge;
    return true;
}

bool rebuild_rows(Source *source, Text counts, uint32_t record_count, Job *job)
{
    const Adjacency *graph = &source->graph.adjacency;
    Edge *rows =
        is_in_proportion(graph, record_count) ? allocate(job, record_count, sizeof *rows) : nullptr;
    if (!rows)
        return false;
    source->records.people = (Vertex *)rows;
    source->records.count = record_count;
    source->records_are_rebuilt = true;
    const uint8_t *bytes = (const uint8_t *)counts.bytes;
    Unpacking runs = {{bytes, bytes + counts.length}, 0, 0, rows, rows + record_count};
    bool ok = true;
    for (Vertex v = 0; ok && v < graph->vertex_count; v++)
        for (uint32_t i = 0; ok && i < degree_of(graph, v); i++)
            ok = neighbours_of(graph, v)[i] < v ||
                 put_rows(&runs, (Edge){v, neighbours_of(graph, v)[i]});
    for (Vertex v = 0; ok && v < graph->vertex_count; v++)
        ok = put_rows(&runs, (Edge){v, v});
    return ok && runs.next == runs.end &&
           records_list_by_vertex(&source->records, graph->vertex_count, job);
}
