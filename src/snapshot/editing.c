/* Edits a snapshot in place. Only ties at the vertices that an edit names can change, so their
 * lists are worked out afresh and compared with the old ones. A tie (u, w) that comes or goes
 * changes the egos of u, w and their common neighbours, and no others. */
#include "snapshot/snapshot.h"

/* Where a vertex's list lay before it was replaced. */
typedef struct {
    Vertex vertex;
    uint32_t first, end;
} OldList;

typedef struct {
    Snapshot *snapshot;
    Edits edits;
    Sieve sieve;
    NumberList named, affected;
    uint64_t *is_affected; /* a bit by vertex */
    KeyedList flips;       /* the ties that come or go, by pair_key from both ends */
    OldList *old_lists;    /* to put back after a failure */
    size_t old_count, old_capacity;
    Job *job;
} Editing;

/* The vertices that the edits from `from` on name, and their persons before and after. */
static bool list_named(Editing *editing, const Edits *edits, size_t from)
{
    for (size_t i = from; i < edits->count; i++) {
        const Vertex ends[] = {edits->items[i].a, edits->items[i].b};
        for (size_t j = 0; j < COUNT_OF(ends); j++)
            if (!number_list_add(&editing->named, ends[j], editing->job) ||
                !number_list_add(&editing->named, sieve_person(&editing->sieve, ends[j]),
                                 editing->job) ||
                !number_list_add(&editing->named, sieve_person(&editing->snapshot->sieve, ends[j]),
                                 editing->job))
                return false;
    }
    return true;
}

static bool note_affected(Editing *editing, Vertex v)
{
    if (bitmap_has(editing->is_affected, v))
        return true;
    bitmap_put(editing->is_affected, v, true);
    return number_list_add(&editing->affected, v, editing->job);
}

static bool flip_tie(Editing *editing, Vertex u, Vertex w)
{
    const Adjacency *graph = &editing->snapshot->graph.adjacency;
    Edge ends = has_lower_degree(graph, u, w) ? (Edge){u, w} : (Edge){w, u};
    bool ok = keyed_list_add(&editing->flips, pair_key(u, w), 0, editing->job) &&
              keyed_list_add(&editing->flips, pair_key(w, u), 0, editing->job) &&
              note_affected(editing, u) && note_affected(editing, w);
    const Vertex *thirds = neighbours_of(graph, ends.u);
    for (uint32_t i = 0, count = degree_of(graph, ends.u); ok && i < count; i++)
        if (!bitmap_has(editing->is_affected, thirds[i]) &&
            neighbour_position(graph, ends.w, thirds[i]) != NO_VERTEX)
            ok = note_affected(editing, thirds[i]);
    return ok;
}

static bool compare_lists(Editing *editing, Vertex v, const NumberList *wanted)
{
    const Adjacency *graph = &editing->snapshot->graph.adjacency;
    for (uint32_t i = 0, j = 0; i < degree_of(graph, v) || j < wanted->count;) {
        Vertex had = i < degree_of(graph, v) ? neighbours_of(graph, v)[i] : NO_VERTEX;
        Vertex has = j < wanted->count ? wanted->items[j] : NO_VERTEX;
        if (had != has && !flip_tie(editing, v, MIN(had, has)))
            return false;
        i += had <= has;
        j += has <= had;
    }
    return true;
}

static bool find_flips(Editing *editing)
{
    TieTotals scratch = {};
    NumberList wanted = {};
    editing->is_affected =
        allocate_zeroed(editing->job, bitmap_words(editing->snapshot->graph.adjacency.vertex_count),
                        sizeof(uint64_t));
    bool ok = editing->is_affected;
    number_list_settle(&editing->named);
    for (uint32_t i = 0; ok && i < editing->named.count; i++) {
        Vertex v = editing->named.items[i];
        ok = sieve_neighbours(&editing->sieve, v, &scratch, &wanted, editing->job) &&
             compare_lists(editing, v, &wanted) && job_advance(editing->job, 0);
    }
    tie_totals_free(&scratch);
    free(wanted.items);
    free(editing->is_affected);
    number_list_settle(&editing->affected);
    return ok && keyed_list_settle(&editing->flips, editing->job);
}

/* The first edit copies the graph. After that, a changed list goes to the end of the copy. */
static bool make_editable(Snapshot *snapshot, Job *job)
{
    Graph *graph = &snapshot->graph;
    Adjacency *lists = &graph->adjacency;
    if (!snapshot->owns_graph) {
        size_t words = bitmap_words(lists->vertex_count);
        uint64_t *absent = graph->absent ? copy_array(job, graph->absent, words, sizeof *absent)
                                         : allocate_zeroed(job, words, sizeof *absent);
        Adjacency copy;
        if (!absent || !adjacency_flatten(lists, &copy, job)) {
            free(absent);
            return false;
        }
        *lists = copy;
        graph->absent = absent;
        snapshot->owns_graph = true;
        snapshot->lists_end = snapshot->lists_capacity = 2 * (size_t)copy.edge_count;
    }
    bool is_mostly_stale =
        snapshot->lists_end > 4 * (size_t)lists->edge_count + lists->vertex_count;
    if (is_mostly_stale && !snapshot_flatten(snapshot, job))
        return false;
    if (!lists->end)
        lists->end = copy_array(job, lists->first + 1, lists->vertex_count, sizeof *lists->end);
    return lists->end;
}

static bool replace_list(Editing *editing, const Keyed *flips, size_t count)
{
    Snapshot *snapshot = editing->snapshot;
    Adjacency *lists = &snapshot->graph.adjacency;
    Vertex v = (Vertex)(flips->key >> 32);
    size_t room = snapshot->lists_end + degree_of(lists, v) + count;
    if (room > UINT32_MAX)
        return job_fail(editing->job, ERROR_INPUT, "the graph is too large to edit");
    if (!RESERVE(editing->job, lists->neighbours, snapshot->lists_capacity, room) ||
        !RESERVE(editing->job, editing->old_lists, editing->old_capacity, editing->old_count + 1))
        return false;
    uint32_t from = lists->first[v], end = lists->end[v], to = (uint32_t)snapshot->lists_end;
    editing->old_lists[editing->old_count++] = (OldList){v, from, end};
    lists->first[v] = to;
    for (size_t i = 0; from < end || i < count;) {
        Vertex had = from < end ? lists->neighbours[from] : NO_VERTEX;
        Vertex flipped = i < count ? (Vertex)flips[i].key : NO_VERTEX;
        if (had != flipped)
            lists->neighbours[to++] = MIN(had, flipped);
        from += had <= flipped;
        i += flipped <= had;
    }
    snapshot->lists_end = lists->end[v] = to;
    return true;
}

static bool replace_lists(Editing *editing)
{
    Adjacency *lists = &editing->snapshot->graph.adjacency;
    uint64_t ends = 2ULL * lists->edge_count;
    for (size_t begin = 0, end = 0; begin < editing->flips.count; begin = end) {
        Vertex v = (Vertex)(editing->flips.items[begin].key >> 32);
        while (end < editing->flips.count && editing->flips.items[end].key >> 32 == v)
            end++;
        ends -= degree_of(lists, v);
        if (!replace_list(editing, editing->flips.items + begin, end - begin))
            return false;
        ends += degree_of(lists, v);
    }
    lists->edge_count = (uint32_t)(ends / 2);
    return true;
}

static void restore_lists(const Editing *editing, uint32_t edge_count)
{
    Adjacency *lists = &editing->snapshot->graph.adjacency;
    for (size_t i = 0; i < editing->old_count; i++) {
        OldList old = editing->old_lists[i];
        lists->first[old.vertex] = old.first;
        lists->end[old.vertex] = old.end;
    }
    lists->edge_count = edge_count;
}

/* A vertex that loses its last tie stays, unless it was dropped or merged away. */
static void update_presence(Snapshot *snapshot, const NumberList *vertices)
{
    Graph *graph = &snapshot->graph;
    for (uint32_t i = 0; i < vertices->count; i++) {
        Vertex v = vertices->items[i];
        bool is_alone = !degree_of(&graph->adjacency, v);
        bool is_gone = !graph_has(&snapshot->unedited, v) ||
                       sieve_person(&snapshot->sieve, v) != v ||
                       sieve_has_dropped(&snapshot->sieve, v);
        graph->absent_count += (uint32_t)(is_alone && is_gone) - !graph_has(graph, v);
        bitmap_put(graph->absent, v, is_alone && is_gone);
    }
}

static bool note_scores(const Editing *editing, Affected *affected)
{
    for (uint32_t i = 0; affected && i < editing->affected.count; i++) {
        Vertex v = editing->affected.items[i];
        uint32_t score =
            index_score(&editing->snapshot->index, affected->query.model, v, affected->query.k);
        if (!number_list_add(&affected->vertices, v, editing->job) ||
            !number_list_add(&affected->scores, score, editing->job))
            return false;
    }
    return true;
}

bool snapshot_set_edits(Snapshot *snapshot, const Edits *edits, Affected *affected, Job *job)
{
    if (edits_equal(&snapshot->edits, edits))
        return true;
    Editing editing = {.snapshot = snapshot, .job = job};
    const Adjacency *lists = &snapshot->graph.adjacency;
    uint32_t edge_count = lists->edge_count;
    size_t common = edits_in_common(&snapshot->edits, edits);
    bool ok =
        edits_copy(&editing.edits, edits, job) &&
        sieve_init(&editing.sieve, snapshot->source, &snapshot->lens, &editing.edits, job) &&
        list_named(&editing, &snapshot->edits, common) && list_named(&editing, edits, common) &&
        find_flips(&editing) && note_scores(&editing, affected) && make_editable(snapshot, job) &&
        replace_lists(&editing) &&
        index_update(&snapshot->index, lists, editing.affected.items, editing.affected.count, job);
    if (ok) {
        sieve_free(&snapshot->sieve);
        free(snapshot->edits.items);
        snapshot->sieve = editing.sieve;
        snapshot->graph.persons = editing.sieve.persons;
        snapshot->edits = editing.edits;
        update_presence(snapshot, &editing.named);
        update_presence(snapshot, &editing.affected);
    } else {
        restore_lists(&editing, edge_count);
        sieve_free(&editing.sieve);
        free(editing.edits.items);
    }
    free(editing.named.items);
    free(editing.affected.items);
    free(editing.flips.items);
    free(editing.old_lists);
    return ok;
}
