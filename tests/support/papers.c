#include "support/papers.h"

#include "read/read.h"
#include "support/unit.h"

#include <string.h>

Bibliography random_bibliography(uint64_t seed)
{
    enum { TEAM = 8, TEAM_STRIDE = 5 };
    Random random = random_stream(seed, 7);
    Bibliography all = {};
    for (int i = 0; i < PAPERS; i++) {
        Paper *paper = &all.papers[i];
        int team = (int)random_below(&random, PEOPLE / TEAM_STRIDE) * TEAM_STRIDE;
        int wanted = 1 + (int)random_below(&random, MOST_AUTHORS - 1);
        paper->year = i % 23 == 22 ? 0 : FIRST_YEAR + (int)random_below(&random, YEARS);
        if (i < PEOPLE / 2)
            *paper = (Paper){paper->year, 2, {i, i + PEOPLE / 2}};
        for (int tries = 0; i >= PEOPLE / 2 && tries < wanted; tries++) {
            int person = (team + (int)random_below(&random, TEAM)) % PEOPLE;
            if (!paper_holds(paper, person))
                paper->people[paper->size++] = person;
        }
    }
    return all;
}

PlainLens random_lens(Random *random)
{
    int from = FIRST_YEAR - 1 + (int)random_below(random, YEARS / 2);
    PlainLens lens = {from, from + 3 + (int)random_below(random, YEARS),
                      1 + (int)random_below(random, 2), 4 + (int)random_below(random, 3)};
    uint32_t kept = random_below(random, 16);
    return (PlainLens){kept & 1 ? lens.from : 0, kept & 2 ? lens.to : 0,
                       kept & 4 ? lens.min_weight : 0, kept & 8 ? lens.max_group : 0};
}

Lens lens_from(PlainLens plain)
{
    const int values[LENS_SETTING_COUNT] = {plain.from, plain.to, plain.min_weight,
                                            plain.max_group};
    Lens lens = {};
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        if (values[setting])
            snprintf(lens.settings[setting].text, sizeof(Short), "%d", values[setting]);
    return lens;
}

bool paper_passes(const Paper *paper, PlainLens lens)
{
    bool is_in_time = !(lens.from || lens.to) || (paper->year && paper->year >= lens.from &&
                                                  (!lens.to || paper->year <= lens.to));
    return is_in_time && paper->size >= 2 && (!lens.max_group || paper->size <= lens.max_group);
}

bool paper_holds(const Paper *paper, int person)
{
    for (int i = 0; i < paper->size; i++)
        if (paper->people[i] == person)
            return true;
    return false;
}

Buffer bibliography_text(const Bibliography *bibliography, PlainLens kept)
{
    Job job;
    job_init(&job, 2);
    Buffer text = {};
    buffer_printf(&text, &job, "year\tvenue\ttitle\tauthors\n");
    for (int i = 0; i < PAPERS; i++) {
        const Paper *paper = &bibliography->papers[i];
        if (paper->size > 1 && !paper_passes(paper, kept))
            continue;
        buffer_printf(&text, &job, "%.0d\tVenue %d\tOn topic%d and number%d\t", paper->year, i % 3,
                      paper->people[0] / 10, i);
        for (int j = 0; j < paper->size; j++)
            buffer_printf(&text, &job, "p%02d%s", paper->people[j],
                          j + 1 < paper->size ? "; " : "\n");
    }
    return text;
}

Source read_bibliography(const Bibliography *bibliography, PlainLens kept, const char *min_weight)
{
    Job job;
    job_init(&job, 2);
    Buffer text = bibliography_text(bibliography, kept);
    Source source = {};
    ReadOptions options = {.lens[LENS_MIN_WEIGHT] = min_weight};
    assert_done(&job, read_source(&(ReadInput){"papers.tsv", {text.bytes, text.length}, -1},
                                  &options, &source, &job));
    buffer_free(&text);
    return source;
}

Source saved_and_opened(Snapshot *snapshot)
{
    Job job;
    job_init(&job, 2);
    char *image = nullptr;
    Source source = {};
    FILE *stream = open_memstream(&image, &source.image_size);
    assert_done(&job, saved_write(snapshot, stream, &job));
    fclose(stream);
    source.image = image;
    assert_done(&job, saved_open(&source, "papers.egx", &(ReadOptions){}, &job));
    return source;
}

/* Who a person is after the edits. */
static int survivor(const Edits *edits, int person)
{
    int name_of[PEOPLE];
    for (int v = 0; v < PEOPLE; v++)
        name_of[v] = v;
    for (size_t i = 0; i < edits->count; i++) {
        int a = (int)edits->items[i].a, b = (int)edits->items[i].b;
        int one = name_of[a], other = name_of[b];
        for (int v = 0; edits->items[i].verb == EDIT_MERGE && v < PEOPLE; v++)
            name_of[v] = name_of[v] == one || name_of[v] == other ? a : name_of[v];
        int leaver = b == one ? a : b;
        if (edits->items[i].verb == EDIT_PART && one == other)
            name_of[leaver] = leaver;
    }
    return name_of[person];
}

Ties plain_ties(const Bibliography *bibliography, PlainLens lens, const Edits *edits)
{
    edits = edits ? edits : &(Edits){};
    int weights[PEOPLE][PEOPLE] = {};
    for (const Paper *paper = bibliography->papers; paper < bibliography->papers + PAPERS;
         paper++) {
        bool is_in[PEOPLE] = {};
        for (int i = 0; paper_passes(paper, lens) && i < paper->size; i++)
            is_in[survivor(edits, paper->people[i])] = true;
        for (int a = 0; a < PEOPLE; a++)
            for (int b = 0; b < PEOPLE; b++)
                weights[a][b] += a != b && is_in[a] && is_in[b];
    }
    Ties ties;
    for (int a = 0; a < PEOPLE; a++)
        for (int b = 0; b < PEOPLE; b++)
            ties.tied[a][b] = weights[a][b] >= MAX(lens.min_weight, 1);
    for (size_t i = 0; i < edits->count; i++) {
        Edit edit = edits->items[i];
        int a = (int)edit.a, b = (int)edit.b;
        int u = survivor(edits, a), w = survivor(edits, b);
        if ((edit.verb == EDIT_TIE || edit.verb == EDIT_CUT) && u != w)
            ties.tied[u][w] = ties.tied[w][u] = edit.verb == EDIT_TIE;
        for (int other = 0; edit.verb == EDIT_DROP && other < PEOPLE; other++)
            ties.tied[a][other] = ties.tied[other][a] = false;
    }
    return ties;
}

static int person_at(const Graph *graph, Vertex v)
{
    return (int)strtol(graph_id(graph, v) + 1, nullptr, 10);
}

void assert_has_ties(const Graph *graph, const Ties *ties)
{
    Ties found = {};
    uint32_t ends = 0;
    for (Vertex v = 0; v < graph->adjacency.vertex_count; v++)
        for (uint32_t i = 0; i < degree_of(&graph->adjacency, v); i++, ends++) {
            const Vertex *list = neighbours_of(&graph->adjacency, v);
            assert_true(graph_has(graph, v) && (!i || list[i - 1] < list[i]));
            found.tied[person_at(graph, v)][person_at(graph, list[i])] = true;
        }
    assert_memory_equal(&found, ties, sizeof found);
    assert_int_equal(ends, 2 * graph->adjacency.edge_count);
}

static void assert_same_ranking(const Index *index, const Index *fresh, Model model, uint32_t k,
                                uint32_t r, Job *job)
{
    TopList got, wanted;
    assert_done(job, index_top(index, model, k, r, &got, job) &&
                         index_top(fresh, model, k, r, &wanted, job));
    assert_int_equal(got.count, wanted.count);
    assert_int_equal(got.more_tied, wanted.more_tied);
    assert_memory_equal(got.rows, wanted.rows, got.count * sizeof(Ranked));
    free(got.rows);
    free(wanted.rows);
    uint32_t count = 0, wanted_count = 0;
    ScoreCount *counts = index_score_counts(index, model, k, &count, job),
               *wanted_counts = index_score_counts(fresh, model, k, &wanted_count, job);
    assert_int_equal(count, wanted_count);
    assert_memory_equal(counts, wanted_counts, count * sizeof *counts);
    free(counts);
    free(wanted_counts);
}

/* Superedges of equal weight may differ, but not the supernodes or the contexts. */
static void assert_same_forest(const Index *index, const Index *fresh, const Adjacency *graph,
                               Vertex v, Job *job)
{
    Forest got, wanted;
    assert_done(job, index_forest(index, graph, v, &got, job) &&
                         index_forest(fresh, graph, v, &wanted, job));
    assert_true(groups_equal(&got.supernodes, &wanted.supernodes));
    for (uint32_t k = 2; got.supernodes.count && k <= got.trussness[0]; k++) {
        Groups contexts, wanted_contexts;
        assert_done(job, forest_contexts(&got, k, &contexts, job) &&
                             forest_contexts(&wanted, k, &wanted_contexts, job));
        assert_true(groups_equal(&contexts, &wanted_contexts));
        groups_free(&contexts);
        groups_free(&wanted_contexts);
    }
    forest_free(&got);
    forest_free(&wanted);
}

void assert_index_is_fresh(const Snapshot *snapshot)
{
    Job job;
    job_init(&job, 1);
    const Index *index = &snapshot->index;
    Adjacency graph;
    Index fresh = {};
    assert_done(&job, adjacency_flatten(&snapshot->graph.adjacency, &graph, &job) &&
                          index_build(&fresh, &graph, INDEX_EVERYTHING, &job));
    for (Model model = 0; model < MODEL_COUNT; model++) {
        if (!index_has(index, INDEX_RANKINGS(model)))
            continue;
        assert_int_equal(index_max_k(index, model), index_max_k(&fresh, model));
        for (uint32_t k = model_least_k(model); k <= index_max_k(&fresh, model) + 1; k++) {
            assert_same_ranking(index, &fresh, model, k, 3, &job);
            assert_same_ranking(index, &fresh, model, k, MAX_VERTICES, &job);
            ScoreScan scan = index_scan(index, model, 0);
            for (Vertex v = 0; v < graph.vertex_count; v++) {
                ScoreRuns runs = scan_next(&scan);
                assert_int_equal(runs_score_at(&runs, k), index_score(&fresh, model, v, k));
                assert_int_equal(index_rank(index, model, v, k), index_rank(&fresh, model, v, k));
            }
        }
    }
    for (Vertex v = 0; index_has(index, INDEX_FORESTS) && v < graph.vertex_count; v++)
        assert_same_forest(index, &fresh, &graph, v, &job);
    index_free(&fresh);
    adjacency_free(&graph);
}
