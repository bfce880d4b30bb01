#include "support/unit.h"

#include "landscape/ego_grid.h"
#include "ranking/leaders.h"
#include "ranking/ranking.h"
#include "read/read.h"
#include "support/papers.h"
#include "support/reference.h"

#include <string.h>

typedef struct {
    int weights[MOST_RUNGS];
    uint32_t ties[MOST_RUNGS], rung_count;
    uint32_t scores[MOST_RUNGS][LANDSCAPE_MOST_K + 1][PEOPLE];
} PlainLandscape;

static Adjacency plain_graph(const Bibliography *papers, PlainLens lens, int weight,
                             const Edits *edits, Job *job)
{
    lens.min_weight = weight;
    Ties ties = plain_ties(papers, lens, edits);
    Edge edges[PEOPLE * PEOPLE];
    size_t count = 0;
    for (Vertex u = 0; u < PEOPLE; u++)
        for (Vertex w = 0; w < u; w++)
            if (ties.tied[u][w])
                edges[count++] = (Edge){u, w};
    Adjacency graph;
    assert_done(job, adjacency_from_edges(&graph, PEOPLE, edges, count, job));
    return graph;
}

static bool add_plain_rung(PlainLandscape *plain, const Adjacency *graph, int weight, Model model)
{
    uint32_t rung = plain->rung_count, triangles = 0;
    for (Vertex v = 0; v < PEOPLE; v++) {
        triangles += reference_contexts(graph, v, MODEL_TRUSS, 2, nullptr);
        for (uint32_t k = LANDSCAPE_LEAST_K; k <= LANDSCAPE_MOST_K; k++)
            plain->scores[rung][k][v] = reference_contexts(graph, v, model, k, nullptr);
    }
    plain->weights[rung] = weight;
    plain->ties[rung] = graph->edge_count;
    plain->rung_count += triangles > 0;
    return triangles;
}

/* One plain run for every whole weight. A tie has a weight if the next weight loses it. */
static void plain_landscape(PlainLandscape *plain, const Bibliography *papers, PlainLens lens,
                            const Edits *edits, Model model, Job *job)
{
    enum { HEAVIEST = 16 };
    uint32_t most = UINT32_MAX;
    plain->rung_count = 0;
    Adjacency graph = plain_graph(papers, lens, 1, edits, job);
    for (int weight = 1; weight <= HEAVIEST; weight++) {
        Adjacency next = plain_graph(papers, lens, weight + 1, edits, job);
        if (next.edge_count < graph.edge_count && graph.edge_count <= most)
            most = add_plain_rung(plain, &graph, weight, model) ? 2 * graph.edge_count / 3 : 0;
        adjacency_free(&graph);
        graph = next;
    }
    adjacency_free(&graph);
}

static void assert_same_cell(const CellFacts *cell, const uint32_t *scores)
{
    CellFacts wanted = {};
    uint32_t scoring = 0, leaders = 0;
    for (Vertex v = 0; v < PEOPLE; v++) {
        wanted.leader = scores[v] > wanted.best ? v : wanted.leader;
        wanted.best = MAX(wanted.best, scores[v]);
        wanted.diverse += scores[v] > 1;
        wanted.extra += scores[v] ? scores[v] - 1 : 0;
        scoring += scores[v] > 0;
    }
    for (Vertex v = 0; v < PEOPLE; v++)
        leaders += scores[v] && scores[v] == wanted.best;
    assert_int_equal(cell->best, wanted.best);
    assert_int_equal(cell->diverse, wanted.diverse);
    assert_int_equal(cell->extra, wanted.extra);
    Leaders found = cell_leaders(cell, 5);
    assert_int_equal(found.leader, wanted.leader);
    assert_int_equal(found.leaders, leaders);
    assert_int_equal(found.scoring, scoring);
}

static void assert_same_vertex(const Landscape *landscape, const Snapshot *snapshot,
                               const PlainLandscape *plain, Vertex v, Job *job)
{
    EgoGrid grid;
    assert_done(job, ego_grid_build(&grid, snapshot, &landscape->rungs, landscape->model, v, job));
    uint32_t breadth = 0;
    Peak peak = {};
    for (uint32_t k = LANDSCAPE_MOST_K; k >= LANDSCAPE_LEAST_K; k--)
        for (uint32_t rung = 0; rung < plain->rung_count; rung++) {
            uint32_t score = plain->scores[rung][k][v];
            assert_int_equal(ego_grid_score(&grid, (Cell){rung, k}), score);
            breadth += score ? score - 1 : 0;
            peak = score > peak.score ? (Peak){score, (uint8_t)rung, (uint8_t)k} : peak;
        }
    assert_int_equal(landscape->breadth[v], breadth);
    assert_int_equal(grid.breadth, breadth);
    const Peak found[] = {landscape->peaks[v], grid.peak};
    for (size_t i = 0; i < COUNT_OF(found); i++) {
        assert_int_equal(found[i].score, peak.score);
        assert_int_equal(found[i].rung, peak.rung);
        assert_int_equal(found[i].k, peak.k);
    }
}

static void assert_ranked_by_breadth(const Landscape *landscape, Snapshot *snapshot, Job *job)
{
    Listing listing = {{landscape->model, .k = 3, .r = 6},
                       .sort = BY_BREADTH,
                       .rank_by = BY_BREADTH,
                       .landscape = landscape};
    Ranking ranking = {};
    assert_done(job, snapshot_index(snapshot, INDEX_RANKINGS(landscape->model), job) &&
                         ranking_update(&ranking, snapshot, &listing, job));
    const uint32_t *breadth = landscape->breadth;
    uint32_t listed = 0, more_tied = 0;
    for (Vertex v = 0; v < PEOPLE; v++) {
        uint32_t above = 0, before = 0;
        for (Vertex w = 0; w < PEOPLE; w++) {
            above += breadth[w] > breadth[v];
            before += breadth[w] > breadth[v] || (breadth[w] == breadth[v] && w < v);
        }
        assert_int_equal(ranking_rank_of(&ranking, v), breadth[v] ? above + 1 : 0);
        more_tied += breadth[v] && above < listing.query.r && before >= listing.query.r;
        if (!breadth[v] || before >= listing.query.r)
            continue;
        Ranked wanted = {v, index_score(&snapshot->index, landscape->model, v, 3), above + 1};
        assert_memory_equal(&ranking.top.rows[before], &wanted, sizeof wanted);
        listed++;
    }
    assert_int_equal(ranking.top.count, listed);
    assert_int_equal(ranking.top.more_tied, more_tied);
    ranking_free(&ranking);
}

static Edits random_edits(const Graph *graph, Random *random, uint32_t count)
{
    Edits edits = {};
    while (count--) {
        Edit edit = {random_below(random, EDIT_VERB_COUNT), random_below(random, PEOPLE),
                     random_below(random, PEOPLE)};
        uint32_t degree = degree_of(&graph->adjacency, edit.a);
        if (degree && random_below(random, 2))
            edit.b = neighbours_of(&graph->adjacency, edit.a)[random_below(random, degree)];
        Job refusal;
        job_init(&refusal, 1);
        edits_add(&edits, graph, edit, &refusal);
    }
    return edits;
}

static void a_landscape_matches_plain_runs_under_any_lens_edits_and_model(void **)
{
    static PlainLandscape plain;
    uint32_t rungs_seen = 0;
    for (uint32_t seed = 0; seed < 36; seed++) {
        Job job;
        job_init(&job, 1 + (int)(seed % 2));
        Random random = random_stream(seed, 7);
        Bibliography papers = random_bibliography(seed);
        Source source = read_bibliography(&papers, (PlainLens){}, seed % 5 ? nullptr : "2");
        PlainLens plain_lens = seed % 4 ? random_lens(&random) : (PlainLens){};
        Lens lens = lens_from(plain_lens);
        Edits edits = random_edits(&source.graph, &random, seed / 3 % 3 * 6);
        Model model = (Model)(seed % MODEL_COUNT);
        plain_landscape(&plain, &papers, plain_lens, &edits, model, &job);

        Snapshot snapshot;
        Landscape landscape;
        Rungs rungs;
        assert_done(&job, snapshot_draft(&snapshot, &source, &lens, &edits, &job) &&
                              landscape_build(&landscape, &snapshot, model, &job) &&
                              landscape_rungs(&snapshot, &rungs, &job));
        assert_int_equal(landscape.rungs.count, plain.rung_count);
        assert_int_equal(rungs.count, plain.rung_count);
        for (uint32_t rung = 0; rung < plain.rung_count; rung++, rungs_seen++) {
            assert_int_equal(landscape.rungs.items[rung].weight, plain.weights[rung]);
            assert_int_equal(rungs.items[rung].weight, plain.weights[rung]);
            assert_int_equal(landscape.rungs.items[rung].ties, plain.ties[rung]);
            for (uint32_t k = LANDSCAPE_LEAST_K; k <= LANDSCAPE_MOST_K; k++)
                assert_same_cell(landscape_cell(&landscape, (Cell){rung, k}),
                                 plain.scores[rung][k]);
        }
        for (Vertex v = 0; v < PEOPLE; v++)
            assert_same_vertex(&landscape, &snapshot, &plain, v, &job);
        snapshot.sieve.may_leave_nothing = true;
        assert_done(&job, snapshot_build(&snapshot, &job));
        assert_ranked_by_breadth(&landscape, &snapshot, &job);
        landscape_free(&landscape);
        snapshot_free(&snapshot);
        free(edits.items);
        source_free(&source);
    }
    assert_true(rungs_seen > 72);
}

typedef struct {
    Job job;
    Source source;
    Snapshot snapshot;
    Landscape landscape;
} Mapped;

static void map_text(Mapped *mapped, const char *text)
{
    Job *job = &mapped->job;
    *mapped = (Mapped){};
    job_init(job, 2);
    assert_done(job, read_source(&(ReadInput){"ties.csv", {text, strlen(text)}, -1},
                                 &(ReadOptions){}, &mapped->source, job) &&
                         snapshot_take(&mapped->snapshot, &mapped->source, nullptr, nullptr, job) &&
                         snapshot_index(&mapped->snapshot, INDEX_RANKINGS(MODEL_TRUSS), job) &&
                         landscape_build(&mapped->landscape, &mapped->snapshot, MODEL_TRUSS, job));
}

static void mapped_free(Mapped *mapped)
{
    landscape_free(&mapped->landscape);
    snapshot_free(&mapped->snapshot);
    source_free(&mapped->source);
}

/* A hub with `groups` triangles of friends at weight 5, who all know each other at weight 1. */
static Buffer hidden_broker(int groups)
{
    Job job;
    job_init(&job, 1);
    Buffer text = {};
    buffer_printf(&text, &job, "source,target,weight\n");
    for (int a = 0; a < 3 * groups; a++) {
        buffer_printf(&text, &job, "hub,p%d,5\n", a);
        for (int b = 0; b < a; b++)
            buffer_printf(&text, &job, "p%d,p%d,%d\n", a, b, a / 3 == b / 3 ? 5 : 1);
    }
    return text;
}

static void a_ranking_is_flat_only_if_another_cell_has_more(void **)
{
    Mapped mapped;
    Buffer text = hidden_broker(4);
    map_text(&mapped, text.bytes);
    buffer_free(&text);
    Cell cell;
    assert_true(landscape_suggest(&mapped.landscape, &cell));
    assert_string_equal(cell_in_words(&mapped.landscape.rungs, cell).text, "weight 5+ and k = 3");
    assert_true(ranking_may_be_flat(&mapped.snapshot, DEFAULT_QUERY));
    assert_true(ranking_is_flat(&mapped.landscape, &mapped.snapshot, DEFAULT_QUERY));

    Lens lens = landscape_lens(&mapped.landscape, cell.rung);
    Snapshot there;
    assert_done(&mapped.job, snapshot_take(&there, &mapped.source, &lens, nullptr, &mapped.job) &&
                                 snapshot_index(&there, INDEX_RANKINGS(MODEL_TRUSS), &mapped.job));
    assert_int_equal(rung_under(&mapped.landscape.rungs, &lens), cell.rung);
    assert_false(ranking_may_be_flat(&there, DEFAULT_QUERY));
    assert_true(landscape_fits(&mapped.landscape, &there, MODEL_TRUSS));
    assert_false(landscape_fits(&mapped.landscape, &there, MODEL_CORE));
    snapshot_free(&there);
    mapped_free(&mapped);

    text = hidden_broker(1);
    map_text(&mapped, text.bytes);
    buffer_free(&text);
    assert_false(landscape_suggest(&mapped.landscape, &cell));
    assert_false(ranking_is_flat(&mapped.landscape, &mapped.snapshot, DEFAULT_QUERY));
    mapped_free(&mapped);

    map_text(&mapped, "a,b\nb,c\nc,a\n");
    assert_false(ranking_may_be_flat(&mapped.snapshot, DEFAULT_QUERY));
    assert_int_equal(mapped.landscape.rungs.count, 1);
    mapped_free(&mapped);
}

static void rungs_take_negative_weights_and_inexact_sums_as_min_weight_does(void **)
{
    Mapped mapped;
    map_text(&mapped, "source,target,weight\n"
                      "a,b,0.1\na,b,0.7\nb,c,0.8\nc,a,0.8\n"
                      "d,e,-2.5\ne,f,-2.5\nf,d,-3.5\n");
    const Rungs *rungs = &mapped.landscape.rungs;
    assert_int_equal(rungs->count, 2);
    assert_string_equal(rungs->items[0].text.text, "-3.5");
    assert_string_equal(rungs->items[1].text.text, "0.8");
    assert_int_equal(rungs->items[1].ties, 3);
    mapped_free(&mapped);

    map_text(&mapped, "source,target,weight\na,b,1\nb,c,2\nc,d,3\n");
    assert_int_equal(mapped.landscape.rungs.count, 0);
    mapped_free(&mapped);
}

static bool cancel_when_mapping(void *, const Progress *progress)
{
    return strcmp(progress->phase, "Mapping the landscape") != 0;
}

static void a_cancelled_landscape_is_left_empty(void **)
{
    Mapped mapped;
    map_text(&mapped, "a,b\nb,c\nc,a\n");
    landscape_free(&mapped.landscape);
    mapped.job.listener = cancel_when_mapping;
    assert_false(landscape_build(&mapped.landscape, &mapped.snapshot, MODEL_TRUSS, &mapped.job));
    assert_int_equal(mapped.job.error.kind, ERROR_CANCELLED);
    assert_false(landscape_fits(&mapped.landscape, &mapped.snapshot, MODEL_TRUSS));
    mapped_free(&mapped);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_landscape_matches_plain_runs_under_any_lens_edits_and_model),
        cmocka_unit_test(a_ranking_is_flat_only_if_another_cell_has_more),
        cmocka_unit_test(rungs_take_negative_weights_and_inexact_sums_as_min_weight_does),
        cmocka_unit_test(a_cancelled_landscape_is_left_empty)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
