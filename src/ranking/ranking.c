#include "ranking/ranking.h"

#include "base/memory.h"

#include <string.h>
#include <strings.h>

enum { POLL_EVERY = 1 << 14 };

typedef struct {
    Ranked row;
    const char *name; /* set only to sort by name */
    double weight;    /* the heaviest comes first */
} Sortable;

bool filter_is_set(const Filter *filter)
{
    return filter->least_score || filter->least_degree || filter->name[0];
}

static bool find_named(Ranking *ranking, const Graph *graph, const Filter *filter, Job *job)
{
    if (!filter->name[0] || strcmp(filter->name, ranking->named_for) == 0)
        return true;
    Matches named;
    if (!graph_search(graph, filter->name, MATCH_ANYWHERE, &named, job))
        return false;
    free(ranking->named.vertices);
    ranking->named = named;
    memcpy(ranking->named_for, filter->name, sizeof ranking->named_for);
    return true;
}

static bool passes(const Filter *filter, const Matches *named, const Graph *graph, Ranked row)
{
    if (row.score < filter->least_score ||
        degree_of(&graph->adjacency, row.vertex) < filter->least_degree)
        return false;
    if (!filter->name[0])
        return true;
    uint32_t position = lower_bound(named->vertices, named->count, row.vertex);
    return position < named->count && named->vertices[position] == row.vertex;
}

/* The filter sees the whole ranking, so that r rows are listed whenever as many pass. */
static bool filtered_top(Ranking *ranking, const Snapshot *snapshot, const Listing *listing,
                         TopList *top, Job *job)
{
    Query query = listing->query;
    const Filter *filter = &listing->filter;
    uint32_t candidates =
        index_count_above(&snapshot->index, query.model, query.k, MAX(filter->least_score, 1) - 1);
    if (!find_named(ranking, &snapshot->graph, filter, job) ||
        !index_top(&snapshot->index, query.model, query.k, MAX(candidates, 1), top, job))
        return false;
    uint32_t kept = 0;
    top->more_tied = 0;
    for (uint32_t i = 0; i < top->count; i++) {
        Ranked row = top->rows[i];
        if (kept == query.r && row.score < top->rows[kept - 1].score)
            break;
        if (!passes(filter, &ranking->named, &snapshot->graph, row))
            continue;
        if (kept < query.r)
            top->rows[kept++] = row;
        else
            top->more_tied++;
    }
    top->count = kept;
    return true;
}

static Sortable sortable(const Snapshot *snapshot, const Listing *listing, Ranked row)
{
    const Graph *graph = &snapshot->graph;
    bool by_label = listing->sort == BY_NAME && (!graph->ids_are_integers || graph->labels.text);
    Standings standings = {snapshot, listing->query, listing->previous_k};
    return (Sortable){row, by_label ? graph_label(graph, row.vertex) : NULL,
                      RANKING_COLUMNS[listing->sort].value(&standings, row)};
}

static bool comes_before(const Sortable *a, const Sortable *b)
{
    return a->name ? strcasecmp(a->name, b->name) < 0 : a->weight > b->weight;
}

/* A stable merge sort, where qsort could not be cancelled. Returns whichever array has the result.
 */
static Sortable *merge_sort(Sortable *from, Sortable *to, size_t count, Job *job)
{
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start < count; start += 2 * run) {
            size_t middle = MIN(start + run, count);
            size_t end = MIN(middle + run, count);
            for (size_t i = start, left = start, right = middle; i < end; i++) {
                bool from_right =
                    left == middle || (right < end && comes_before(&from[right], &from[left]));
                to[i] = from[from_right ? right++ : left++];
                if (i % POLL_EVERY == POLL_EVERY - 1 && !job_advance(job, POLL_EVERY))
                    return NULL;
            }
        }
        Sortable *merged = to;
        to = from;
        from = merged;
    }
    return from;
}

static bool sort_rows(TopList *top, const Snapshot *snapshot, const Listing *listing, Job *job)
{
    if (listing->sort == BY_SCORE || top->count < 2)
        return true;
    Sortable *items = allocate(job, 2 * (size_t)top->count, sizeof *items);
    if (!items)
        return false;
    uint64_t passes_needed = 32U - (unsigned)__builtin_clz(top->count - 1);
    job_phase(job, "Sorting", top->count * (passes_needed + 1));
    uint32_t filled = 0;
    for (; filled < top->count && ((filled + 1) % POLL_EVERY || job_advance(job, POLL_EVERY));
         filled++)
        items[filled] = sortable(snapshot, listing, top->rows[filled]);
    const Sortable *sorted =
        filled == top->count ? merge_sort(items, items + filled, filled, job) : NULL;
    for (uint32_t i = 0; sorted && i < top->count; i++)
        top->rows[i] = sorted[i].row;
    free(items);
    return !job_stopped(job);
}

bool ranking_update(Ranking *ranking, const Snapshot *snapshot, const Listing *listing, Job *job)
{
    Query query = listing->query;
    TopList top = {0};
    bool listed = filter_is_set(&listing->filter)
                      ? filtered_top(ranking, snapshot, listing, &top, job)
                      : index_top(&snapshot->index, query.model, query.k, query.r, &top, job);
    if (!listed)
        return false;
    if (!sort_rows(&top, snapshot, listing, job)) {
        free(top.rows);
        return false;
    }
    free(ranking->top.rows);
    ranking->top = top;
    return true;
}

uint32_t ranking_row_of(const Ranking *ranking, Vertex v)
{
    for (uint32_t row = 0; row < ranking->top.count; row++)
        if (ranking->top.rows[row].vertex == v)
            return row;
    return NO_ROW;
}

void ranking_free(Ranking *ranking)
{
    free(ranking->top.rows);
    free(ranking->named.vertices);
    *ranking = (Ranking){0};
}
