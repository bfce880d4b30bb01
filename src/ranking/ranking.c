#include "ranking/ranking.h"

#include <string.h>
#include <strings.h>

enum { POLL_EVERY = 1 << 14, ROWS_PER_POLL = 64 };

typedef struct {
    Ranked row;
    const char *name; /* set only to sort by name */
    double weight;    /* the heaviest comes first */
} Sortable;

const char *const RANK_BY_NAMES[] = {"score", "breadth", nullptr};

Measures listing_measures(const Listing *listing)
{
    Measures measures = listing->shown;
    for (Measure measure = (Measure)FIRST_OPTIONAL; measure < MEASURE_COUNT; measure++)
        if (listing->rank_by == measure || listing->sort == measure ||
            filter_uses(&listing->filter, measure))
            measures |= MEASURE_BIT(measure);
    return measures;
}

static void top_by_breadth(const Standings *standings, uint32_t r, TopList *top, Job *job)
{
    const Landscape *landscape = standings->landscape;
    const Vertex *order = landscape->broadest;
    Query query = standings->query;
    uint32_t count = MIN(r, landscape->broad_count), end = count;
    while (end < landscape->broad_count &&
           landscape->breadth[order[end]] == landscape->breadth[order[count - 1]])
        end++;
    *top = (TopList){allocate(job, count, sizeof *top->rows), count, end - count};
    for (uint32_t i = 0, rank = 1; top->rows && i < count; i++) {
        rank = landscape->breadth[order[i]] == landscape->breadth[order[rank - 1]] ? rank : i + 1;
        top->rows[i] = (Ranked){
            order[i], index_score(&standings->snapshot->index, query.model, order[i], query.k),
            rank};
    }
}

static bool best_rows(const Standings *standings, uint32_t r, TopList *top, Job *job)
{
    Query query = standings->query;
    if (standings->rank_by == BY_SCORE)
        return index_top(&standings->snapshot->index, query.model, query.k, r, top, job);
    if (!standings->landscape)
        return job_fail(job, ERROR_USAGE, "a ranking by breadth needs the landscape");
    top_by_breadth(standings, r, top, job);
    return top->rows;
}

/* The filter sees the whole ranking, so that r rows are listed whenever as many pass. */
static bool filtered_top(const NameMatches *named, Standings *standings, const Filter *filter,
                         TopList *top, Job *job)
{
    Query query = standings->query;
    uint32_t candidates = standings->rank_by == BY_SCORE
                              ? index_count_above(&standings->snapshot->index, query.model, query.k,
                                                  filter_least_score(filter) - 1)
                              : MAX_VERTICES;
    if (!best_rows(standings, MAX(candidates, 1), top, job))
        return false;
    uint32_t kept = 0;
    top->more_tied = 0;
    for (uint32_t i = 0; i < top->count; i++) {
        Ranked row = top->rows[i];
        if ((kept == query.r && row.rank > top->rows[kept - 1].rank) ||
            (i % ROWS_PER_POLL == 0 && !job_advance(job, 0)))
            break;
        if (!filter_passes(filter, named, standings, row, job))
            continue;
        if (kept < query.r)
            top->rows[kept++] = row;
        else
            top->more_tied++;
    }
    top->count = kept;
    return !job_stopped(job);
}

static Sortable sortable(Standings *standings, Measure sort, Ranked row, Job *job)
{
    const Graph *graph = &standings->snapshot->graph;
    bool by_label = sort == BY_NAME && (!graph->ids_are_integers || graph->labels.text);
    double value = measure_value(standings, sort, row, job);
    return (Sortable){row, by_label ? graph_label(graph, row.vertex) : nullptr,
                      isnan(value) ? -HUGE_VAL : value};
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
                    return nullptr;
            }
        }
        Sortable *merged = to;
        to = from;
        from = merged;
    }
    return from;
}

static bool sort_rows(TopList *top, Standings *standings, Measure sort, Job *job)
{
    if (sort == standings->rank_by || top->count < 2)
        return true;
    Sortable *items = allocate(job, 2 * (size_t)top->count, sizeof *items);
    if (!items)
        return false;
    job_phase(job, "Sorting", top->count * (bit_width(top->count - 1) + 1ULL));
    uint32_t filled = 0;
    for (; filled < top->count && ((filled + 1) % ROWS_PER_POLL || job_advance(job, ROWS_PER_POLL));
         filled++)
        items[filled] = sortable(standings, sort, top->rows[filled], job);
    const Sortable *sorted =
        filled == top->count ? merge_sort(items, items + filled, filled, job) : nullptr;
    for (uint32_t i = 0; sorted && i < top->count; i++)
        top->rows[i] = sorted[i].row;
    free(items);
    return !job_stopped(job);
}

static bool start_standings(Ranking *ranking, const Snapshot *snapshot, const Listing *listing,
                            Standings *standings, Job *job)
{
    if (!ranking->standings.memo)
        ranking->standings.memo = allocate_zeroed(job, 1, sizeof(Memo));
    *standings = (Standings){snapshot,
                             listing->query,
                             listing->previous ? listing->previous : &snapshot->index,
                             listing->previous_k,
                             ranking->standings.memo,
                             .landscape = listing->landscape,
                             .rank_by = listing->rank_by};
    return standings->memo;
}

bool ranking_adopt(Ranking *ranking, const Snapshot *snapshot, const Listing *listing,
                   const TopList *top, Job *job)
{
    ranking->top = *top;
    ranking->top.rows = copy_array(job, top->rows, top->count, sizeof *top->rows);
    return ranking->top.rows &&
           start_standings(ranking, snapshot, listing, &ranking->standings, job);
}

/* The rule for shared names marks a few by mistake. If it marks a quarter of a list, that is no
 * mistake, and the list is led by names that several people share. */
Doubts ranking_doubts(Ranking *ranking, const Listing *listing, Job *job)
{
    enum { MOST_SAMPLED = 100, FEWEST = 3 };
    Doubts doubts = {};
    if (!ranking->standings.snapshot->source->records.first ||
        filter_uses(&listing->filter, BY_SHARED_NAME))
        return doubts;
    for (; doubts.sampled < MIN(ranking->top.count, MOST_SAMPLED); doubts.sampled++)
        doubts.doubtful += measure_value(&ranking->standings, BY_SHARED_NAME,
                                         ranking->top.rows[doubts.sampled], job) > 0;
    doubts.are_many = doubts.doubtful >= FEWEST && 4 * doubts.doubtful >= doubts.sampled;
    return doubts;
}

bool ranking_update(Ranking *ranking, const Snapshot *snapshot, const Listing *listing, Job *job)
{
    Query query = listing->query;
    const Filter *filter = &listing->filter;
    Standings standings;
    if (!start_standings(ranking, snapshot, listing, &standings, job))
        return false;
    TopList top = {};
    bool ok = (filter->count ? filter_prepare(filter, &snapshot->graph, &ranking->named, job) &&
                                   filtered_top(&ranking->named, &standings, filter, &top, job)
                             : best_rows(&standings, query.r, &top, job)) &&
              sort_rows(&top, &standings, listing->sort, job);
    free(ok ? ranking->top.rows : top.rows);
    standings_free(ok ? &ranking->standings : &standings);
    if (ok) {
        ranking->top = top;
        ranking->standings = standings;
    }
    return ok;
}

Short ranking_cut_off_text(const Ranking *ranking)
{
    const Standings *standings = &ranking->standings;
    uint32_t lowest = UINT32_MAX;
    for (const Ranked *row = ranking->top.rows; row != ranking->top.rows + ranking->top.count;
         row++)
        lowest = MIN(lowest, standings->rank_by == BY_SCORE
                                 ? row->score
                                 : standings->landscape->breadth[row->vertex]);
    return short_printf("%s %u", MEASURE_NAMES[standings->rank_by], lowest);
}

EmptyRanking ranking_explain_empty(const Ranking *ranking, uint32_t max_k)
{
    const Standings *standings = &ranking->standings;
    Query query = standings->query;
    bool by_breadth = standings->rank_by == BY_BREADTH;
    EmptyRanking why;
    if (by_breadth && !standings->landscape->broad_count) {
        why = (EmptyRanking){EMPTY_OF_BREADTH, "No vertex scores above 1 at any weight or k."};
    } else if (by_breadth) {
        why = (EmptyRanking){EMPTY_BY_FILTER, "No vertex passes the filter."};
    } else if (query.k <= max_k) {
        why.cause = EMPTY_BY_FILTER;
        snprintf(why.text, sizeof why.text, "No vertex passes the filter at k = %u.", query.k);
    } else if (!max_k) {
        why.cause = EMPTY_AT_ANY_K;
        snprintf(why.text, sizeof why.text, "No vertex scores at any k: the graph has no %s.",
                 MODELS[query.model].needs);
    } else {
        Short empty = short_printf("%u-%s is empty", query.k, MODEL_NAMES[query.model]);
        bool by_size = query.model == MODEL_COMPONENT;
        why.cause = EMPTY_AT_THIS_K;
        snprintf(why.text, sizeof why.text,
                 "No vertex scores at k = %u: %s %s. The largest k with results is %u.", query.k,
                 by_size ? "no ego-network has" : "every ego-network's",
                 by_size ? "a component that large" : empty.text, max_k);
    }
    return why;
}

uint32_t ranking_rank_of(const Ranking *ranking, Vertex v)
{
    const Standings *standings = &ranking->standings;
    Query query = standings->query;
    return standings->rank_by == BY_SCORE
               ? index_rank(&standings->snapshot->index, query.model, v, query.k)
               : breadth_rank(standings->landscape, v);
}

uint32_t ranking_row_of(const Ranking *ranking, Vertex v)
{
    for (uint32_t row = 0; row < ranking->top.count; row++)
        if (ranking->top.rows[row].vertex == v)
            return row;
    return NO_ROW;
}

void ranking_forget_values(Ranking *ranking)
{
    standings_free(&ranking->standings);
    name_matches_free(&ranking->named);
    if (ranking->standings.memo)
        memset(ranking->standings.memo->vertices, 0, sizeof ranking->standings.memo->vertices);
}

void ranking_free(Ranking *ranking)
{
    free(ranking->standings.memo);
    free(ranking->top.rows);
    standings_free(&ranking->standings);
    name_matches_free(&ranking->named);
    *ranking = (Ranking){};
}

bool listing_describe(const Listing *listing, const Snapshot *snapshot, Buffer *text, Job *job)
{
    LensText lens = snapshot_in_words(snapshot);
    return buffer_printf(
               text, job,
               listing->rank_by == BY_SCORE
                   ? "Vertices with the most %s contexts at k = %u in %s"
                   : "Vertices with the most breadth, and their %s contexts at k = %u in %s",
               MODEL_NAMES[listing->query.model], listing->query.k,
               buffer_string(&snapshot->source->name)) &&
           (!*lens.text || buffer_printf(text, job, " (%s)", lens.text)) &&
           (!listing->filter.count ||
            (buffer_printf(text, job, "; only ") &&
             filter_describe(&listing->filter, snapshot->source, ", ", text, job))) &&
           (listing->sort == listing->rank_by ||
            buffer_printf(text, job, "; by %s", MEASURE_NAMES[listing->sort]));
}
