/* The whole graph: its statistics, and its distributions as bar charts. */
#include "base/memory.h"
#include "statistics/histogram.h"
#include "statistics/statistics.h"
#include "tui/state/explorer.h"
#include "tui/widgets/scroll.h"

#include <math.h>

enum { MAX_BARS = 48, FACT_WIDTH = 26, LEAST_COLUMN_WIDTH = 37 };

typedef struct {
    PageScroll scroll;
    bool has_statistics;
    Statistics statistics;
    Histogram degrees, trussness, scores, scorers;
} State;

static uint32_t singles_for(uint32_t most)
{
    return most < MAX_BARS ? most : 16;
}

static bool chart_scores(const Explorer *explorer, State *state, Job *job)
{
    const Index *index = &explorer->snapshot.index;
    Query query = explorer->query;
    uint32_t best = 0;
    uint32_t *scores =
        count_by_score(index, query.model, query.k, state->statistics.vertices, &best, job);
    if (!scores)
        return false;
    state->scores = histogram_of(scores, 0, best, singles_for(best));
    free(scores);

    uint32_t max_k = index_max_k(index, query.model);
    state->scorers = histogram_of(nullptr, model_least_k(query.model), max_k, singles_for(max_k));
    for (Bin *bar = state->scorers.bins; bar < state->scorers.bins + state->scorers.count; bar++) {
        bar->high = bar->low;
        bar->count = index_count_above(index, query.model, bar->low, 0);
    }
    return true;
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    Statistics *statistics = &state->statistics;
    if (!state->has_statistics) {
        Snapshot *snapshot = &explorer_to_change(pane)->snapshot;
        if (!snapshot_flatten(snapshot, job) ||
            !statistics_compute(&snapshot->graph.adjacency, statistics, job))
            return false;
        statistics_leave_out(statistics, snapshot->graph.absent_count);
        state->has_statistics = true;
        state->degrees =
            histogram_of(statistics->vertices_by_degree, !statistics->vertices_by_degree[0],
                         statistics->max_degree, 2);
        state->trussness =
            histogram_of(statistics->edges_by_trussness, 2, statistics->max_trussness,
                         singles_for(statistics->max_trussness));
    }
    return chart_scores(pane->explorer, state, job);
}

static void release(void *memory)
{
    State *state = memory;
    statistics_free(&state->statistics);
}

static void draw_fact(Page *page, const char *name, const char *value)
{
    Pen pen = page_line(page);
    pen_left(&pen, STYLE_PLAIN, MIN(FACT_WIDTH, pen_room(&pen) - draw_width(value)), name);
    pen_right(&pen, STYLE_BOLD, MAX(draw_width(value), 11), value);
}

static void draw_graph_facts(const Pane *pane, Page *page)
{
    const Statistics *statistics = &((const State *)pane->state)->statistics;
    const Index *index = &pane->explorer->snapshot.index;
    page_heading(page, "The graph");
    draw_fact(page, "Vertices", grouped(statistics->vertices).text);
    draw_fact(page, "Edges", grouped(statistics->edges).text);
    draw_fact(page, "Triangles", grouped(statistics->triangles).text);
    draw_fact(page, "Mean degree",
              short_printf("%.1f", 2.0 * statistics->edges / MAX(statistics->vertices, 1)).text);
    draw_fact(page, "Largest degree", grouped(statistics->max_degree).text);
    draw_fact(page, "Largest trussness", grouped(statistics->max_trussness).text);
    draw_fact(page, "  in an ego-network", grouped(index_max_k(index, MODEL_TRUSS)).text);
    draw_fact(page, "Index in memory", in_bytes(index_size(index, INDEX_EVERYTHING)).text);
}

static void draw_query_facts(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    Query query = pane->explorer->query;
    uint32_t k = MAX(query.k, 2);
    Sparsification removed = statistics_sparsification(&state->statistics, k);
    page_heading(page, "At k = %u", query.k);
    draw_fact(page, "Vertices that score",
              grouped(state->statistics.vertices - state->scores.bins[0].count).text);
    draw_fact(page, "Best score", grouped(state->scores.bins[state->scores.count - 1].high).text);
    page_heading(page, "Sparsifying for k = %u removes", k);
    draw_fact(page, "Edges", short_printf("%.1f%%", 100 * removed.edge_share).text);
    draw_fact(page, "Vertices", short_printf("%.1f%%", 100 * removed.vertex_share).text);
}

static Short range_of(Bin bar)
{
    return short_printf(bar.high > bar.low ? "%u–%u" : "%u", bar.low, bar.high);
}

/* Counts fall off so steeply that only a logarithmic scale shows the tail. */
static void draw_chart(Page *page, const Histogram *chart, uint32_t marked)
{
    uint64_t most = 1;
    int range_width = 0;
    for (uint32_t i = 0; i < chart->count; i++) {
        most = MAX(most, chart->bins[i].count);
        range_width = MAX(range_width, draw_width(range_of(chart->bins[i]).text));
    }
    for (const Bin *bar = chart->bins; bar < chart->bins + chart->count; bar++) {
        bool is_marked = marked >= bar->low && marked <= bar->high;
        Pen pen = page_line(page);
        pen_text(&pen, STYLE_BOLD, is_marked ? "▸" : " ");
        pen_right(&pen, is_marked ? STYLE_BOLD : STYLE_FAINT, range_width, range_of(*bar).text);
        pen_right(&pen, is_marked ? STYLE_BOLD : STYLE_PLAIN, draw_width(grouped(most).text) + 2,
                  grouped(bar->count).text);
        pen_skip(&pen, 1);
        double share = log1p((double)bar->count) / log1p((double)most);
        pen_repeat(&pen, is_marked ? STYLE_PLAIN : STYLE_ACCENT, (int)ceil(share * pen_room(&pen)),
                   "■");
    }
}

static void write_page(const Pane *pane, Page *page)
{
    const State *state = pane->state;
    Query query = pane->explorer->query;
    bool is_split = page->area.width >= 2 * LEAST_COLUMN_WIDTH;
    Page halves[2] = {page_column(page, 0, 1 + is_split), page_column(page, 1, 2)};
    Page *left = &halves[0];
    Page *right = &halves[is_split];
    draw_graph_facts(pane, left);
    draw_query_facts(pane, right);

    left->line = right->line = MAX(left->line, right->line);
    page_heading(left, "Edges by trussness");
    draw_chart(left, &state->trussness, UINT32_MAX);
    page_heading(right, "Vertices by %s score at k = %u", MODEL_NAMES[query.model], query.k);
    draw_chart(right, &state->scores, UINT32_MAX);
    page_heading(left, "Vertices by degree");
    draw_chart(left, &state->degrees, UINT32_MAX);
    page_heading(right, "Vertices that score, by k");
    draw_chart(right, &state->scorers, query.k);

    page->line = MAX(left->line, right->line) + 1;
    page_paragraph(page, 0, STYLE_FAINT, "Bars are on a logarithmic scale.");
}

const View OVERVIEW_SCREEN = {
    .name = "overview",
    .title = "Overview",
    .is_recalled = true,
    .state_size = sizeof(State),
    .about = "The whole graph in numbers. Each chart counts the vertices or edges that have a "
             "value. An edge's trussness is the highest k at which it lies in k − 2 triangles of "
             "edges that do too.",
    .needs = INDEX_RANKINGS(MODEL_TRUSS),
    .prepare = prepare,
    .release = release,
    PAGE_VIEW(write_page),
};
