/* Lenses, edits and evidence on seeded papers, against their definitions. */
#include "support/papers.h"
#include "support/unit.h"

#include "analysis/analysis.h"
#include "analysis/measures.h"
#include "base/disjoint_sets.h"

#include <string.h>

enum { SEEDS = 12 };

static const Query QUERY = {.model = MODEL_TRUSS, .k = 3, .r = 1};

static void assert_same_scores(Snapshot *snapshot, Snapshot *other, Job *job)
{
    assert_done(job, snapshot_index(snapshot, INDEX_EVERYTHING, job) &&
                         snapshot_index(other, INDEX_EVERYTHING, job));
    assert_int_equal(graph_size(&snapshot->graph), graph_size(&other->graph));
    for (Vertex v = 0; v < other->graph.adjacency.vertex_count; v++) {
        Vertex twin = graph_find_id(&snapshot->graph, graph_id(&other->graph, v));
        for (Model model = 0; model < MODEL_COUNT; model++)
            for (uint32_t k = model_least_k(model); k < 9; k++)
                assert_int_equal(index_rank(&snapshot->index, model, twin, k),
                                 index_rank(&other->index, model, v, k));
    }
}

static void any_lens_equals_a_file_with_only_those_records(void **)
{
    Job job;
    job_init(&job, 2);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Bibliography papers = random_bibliography(seed);
        Random random = random_stream(seed, 1);
        Source sources[2] = {read_bibliography(&papers, (PlainLens){}, seed % 2 ? "2" : nullptr)};
        Snapshot whole = snapshot_of(&sources[0]);
        sources[1] = saved_and_opened(&whole);
        for (int round = 0; round < 8; round++) {
            PlainLens plain = random_lens(&random);
            Lens lens = lens_from(plain);
            Source file = read_bibliography(
                &papers, plain, plain.min_weight ? lens.settings[LENS_MIN_WEIGHT].text : nullptr);
            Snapshot seen, of_file = snapshot_of(&file);
            assert_done(&job, snapshot_take(&seen, &sources[round % 2], &lens, nullptr, &job));
            Ties ties = plain_ties(&papers, plain, nullptr);
            assert_has_ties(&seen.graph, &ties);
            assert_has_ties(&of_file.graph, &ties);
            assert_same_scores(&seen, &of_file, &job);
            snapshot_free(&seen);
            snapshot_free(&of_file);
            source_free(&file);
        }
        snapshot_free(&whole);
        source_free(&sources[0]);
        source_free(&sources[1]);
    }
}

/* Mostly on ties that exist, since cutting nothing tests little. */
static void add_random_edit(Edits *edits, const Graph *graph, Random *random)
{
    static const EditVerb VERBS[] = {EDIT_TIE, EDIT_TIE,  EDIT_TIE,   EDIT_CUT,   EDIT_CUT,
                                     EDIT_CUT, EDIT_DROP, EDIT_MERGE, EDIT_MERGE, EDIT_PART};
    Edit edit = {VERBS[random_below(random, COUNT_OF(VERBS))], random_below(random, PEOPLE),
                 random_below(random, PEOPLE)};
    uint32_t degree = degree_of(&graph->adjacency, edit.a);
    if (edit.verb == EDIT_CUT && degree)
        edit.b = neighbours_of(&graph->adjacency, edit.a)[random_below(random, degree)];
    for (size_t i = 0; i < edits->count; i++) {
        Edit earlier = edits->items[i];
        if (edit.verb == EDIT_PART && earlier.verb == EDIT_MERGE && random_below(random, 2))
            edit = (Edit){EDIT_PART, earlier.b, earlier.a};
        if (edit.verb == EDIT_MERGE && earlier.verb != EDIT_MERGE && random_below(random, 2))
            edit.b = earlier.a;
    }
    Job refusal;
    job_init(&refusal, 1);
    edits_add(edits, graph, edit, &refusal);
}

static void assert_draft_gives_the_same_egos(const Snapshot *snapshot, Job *job)
{
    Snapshot draft;
    assert_done(job,
                snapshot_draft(&draft, snapshot->source, &snapshot->lens, &snapshot->edits, job));
    for (Vertex v = 0; v < PEOPLE; v++) {
        Ego got, wanted;
        assert_done(job,
                    snapshot_ego(&draft, v, &got, job) && snapshot_ego(snapshot, v, &wanted, job));
        assert_int_equal(got.size, wanted.size);
        assert_int_equal(got.network.edge_count, wanted.network.edge_count);
        assert_memory_equal(got.vertices, wanted.vertices, got.size * sizeof v);
        assert_memory_equal(got.ties, wanted.ties, got.network.edge_count * sizeof(Edge));
        ego_free(&got);
        ego_free(&wanted);
    }
    snapshot_free(&draft);
}

static void edits_undos_and_lenses_leave_an_index_like_a_fresh_one(void **)
{
    Job job;
    job_init(&job, 2);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Bibliography papers = random_bibliography(seed);
        Random random = random_stream(seed, 2);
        Source text = read_bibliography(&papers, (PlainLens){}, nullptr);
        Snapshot snapshot = snapshot_of(&text);
        Source saved = saved_and_opened(&snapshot);
        const Source *source = seed % 2 ? &saved : &text;
        PlainLens plain = {};
        Edits edits = {};
        for (int step = 0; step < 30; step++) {
            uint32_t dice = random_below(&random, 10);
            if (dice == 0 || step == 0) {
                plain = step ? random_lens(&random) : plain;
                Lens lens = lens_from(plain);
                snapshot_free(&snapshot);
                assert_done(&job, snapshot_take(&snapshot, source, &lens, &edits, &job) &&
                                      snapshot_index(&snapshot,
                                                     seed % 3 ? INDEX_EVERYTHING
                                                              : INDEX_RANKINGS(MODEL_CORE),
                                                     &job));
            } else if (dice == 1) {
                assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job));
            } else if (dice < 4) {
                edits.count -= MIN(edits.count, dice - 1);
            } else {
                add_random_edit(&edits, &snapshot.graph, &random);
            }
            assert_done(&job, snapshot_set_edits(&snapshot, &edits, nullptr, &job));
            Ties ties = plain_ties(&papers, plain, &edits);
            assert_has_ties(&snapshot.graph, &ties);
            assert_index_is_fresh(&snapshot);
        }
        assert_draft_gives_the_same_egos(&snapshot, &job);
        Source again = saved_and_opened(&snapshot);
        Snapshot reopened;
        assert_done(&job, snapshot_open(&reopened, &again, &(ReadOptions){}, &job));
        assert_same_scores(&reopened, &snapshot, &job);
        snapshot_free(&reopened);
        snapshot_free(&snapshot);
        source_free(&again);
        source_free(&saved);
        source_free(&text);
        free(edits.items);
    }
}

typedef struct {
    Job *job;
    int calls_left;
} Countdown;

/* Asks to be called again at the next chance. */
static bool cancel_at_zero(void *context, const Progress *)
{
    Countdown *countdown = context;
    countdown->job->last_report = 0;
    return countdown->calls_left-- > 0;
}

/* The edit is cancelled at each of its chances in turn, the last of which come after the graph has
 * been changed. */
static void a_cancelled_edit_changes_nothing(void **)
{
    Bibliography papers = random_bibliography(1);
    Source source = read_bibliography(&papers, (PlainLens){}, nullptr);
    Snapshot snapshot = snapshot_of(&source);
    Ties ties = plain_ties(&papers, (PlainLens){}, nullptr);
    Job job;
    job_init(&job, 1);
    assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job));
    bool was_cancelled_late = false;
    for (int chances = 0;; chances++) {
        job_init(&job, 1);
        job.listener = cancel_at_zero;
        job.listener_context = &(Countdown){&job, chances};
        job.last_report = 0;
        if (snapshot_set_edits(&snapshot, &(Edits){&(Edit){EDIT_DROP, 3, 3}, 1, 1}, nullptr, &job))
            break;
        was_cancelled_late |= snapshot.lists_end > 2UL * snapshot.graph.adjacency.edge_count;
        assert_has_ties(&snapshot.graph, &ties);
        assert_index_is_fresh(&snapshot);
    }
    assert_true(was_cancelled_late);
    snapshot_free(&snapshot);
    source_free(&source);
}

static void a_saved_lens_holds_nothing_but_its_settings(void **)
{
    Bibliography papers = random_bibliography(1);
    Source source = read_bibliography(&papers, (PlainLens){}, nullptr);
    Job job;
    job_init(&job, 1);
    Snapshot snapshot;
    Lens lens = {.settings[LENS_FROM].text = "1991\0left over"};
    assert_done(&job, snapshot_take(&snapshot, &source, &lens, nullptr, &job));
    Source saved = saved_and_opened(&snapshot);
    assert_null(memmem(saved.image, saved.image_size, "left over", strlen("left over")));
    snapshot_free(&snapshot);
    source_free(&saved);
    source_free(&source);
}

static Strands plain_strands(const Bibliography *all, PlainLens lens, int person)
{
    uint32_t parents[PAPERS], sizes[PAPERS] = {};
    sets_reset(parents, PAPERS);
    bool is_own[PAPERS];
    for (uint32_t i = 0; i < PAPERS; i++) {
        is_own[i] = paper_passes(&all->papers[i], lens) && paper_holds(&all->papers[i], person);
        for (uint32_t j = 0; is_own[i] && j < i; j++)
            for (int other = 0; is_own[j] && other < PEOPLE; other++)
                if (other != person && paper_holds(&all->papers[i], other) &&
                    paper_holds(&all->papers[j], other))
                    sets_join(parents, i, j);
    }
    Strands strands = {};
    for (uint32_t i = 0; i < PAPERS; i++) {
        uint32_t size = sizes[sets_root(parents, i)] += is_own[i];
        strands.records += is_own[i];
        strands.count += is_own[i] && size == 1;
        strands.largest = MAX(strands.largest, size);
    }
    return strands;
}

static void assert_evidence(const Bibliography *all, PlainLens lens, const Analysis *analysis,
                            uint32_t context)
{
    const Groups *groups = &analysis->contexts.groups;
    const Evidence *evidence = &analysis->contexts.evidence[context];
    for (uint32_t needed = 2; needed; needed--) {
        uint32_t count = 0;
        int first = 9999, last = 0;
        for (const Paper *paper = all->papers; paper < all->papers + PAPERS; paper++) {
            uint32_t held = 0;
            for (uint32_t i = 0; i < group_size(groups, context); i++)
                held += paper_holds(paper,
                                    (int)analysis->ego.vertices[group_members(groups, context)[i]]);
            if (held < needed || !paper_passes(paper, lens) ||
                !paper_holds(paper, (int)analysis->ego.center))
                continue;
            count++;
            first = paper->year ? MIN(first, paper->year) : first;
            last = MAX(last, paper->year);
        }
        if (!count)
            continue;
        assert_int_equal(evidence->records.count, count);
        assert_true(last ? evidence->first == first && evidence->last == last
                         : isnan(evidence->first));
        return;
    }
    fail_msg("a context without evidence");
}

static void evidence_and_strands_match_their_definitions(void **)
{
    Job job;
    job_init(&job, 1);
    uint32_t contexts = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Bibliography papers = random_bibliography(seed);
        Random random = random_stream(seed, 3);
        PlainLens plain = random_lens(&random);
        Lens lens = lens_from(plain);
        Source source = read_bibliography(&papers, (PlainLens){}, nullptr);
        Snapshot snapshot;
        assert_done(&job, snapshot_take(&snapshot, &source, &lens, nullptr, &job));
        for (Vertex v = 0; v < PEOPLE; v++) {
            Analysis analysis = {};
            assert_done(&job, analyse(&analysis, &snapshot, v,
                                      seed % 2 ? QUERY : (Query){.model = MODEL_COMPONENT, .k = 1},
                                      &job));
            Strands wanted = plain_strands(&papers, plain, (int)v);
            assert_memory_equal(&analysis.strands, &wanted, sizeof wanted);
            for (uint32_t i = 0; i < analysis.contexts.groups.count; i++, contexts++)
                assert_evidence(&papers, plain, &analysis, i);
            analysis_free(&analysis);
        }
        snapshot_free(&snapshot);
        source_free(&source);
    }
    assert_true(contexts > 300);
}

/* Burt's formulas as he gives them, with the shares p(i, j) = 1 / degree(i). */
static void assert_measures(const Snapshot *snapshot, const TypicalScores *typical, Vertex v,
                            Job *job)
{
    const Adjacency *graph = &snapshot->graph.adjacency;
    double size = 0, constraint = 0, degree = degree_of(graph, v), peers = 0, scores = 0;
    for (Vertex j = 0; j < graph->vertex_count; j++) {
        bool is_peer =
            degree_of(graph, j) >= 0.8 * degree - 1e-9 && degree_of(graph, j) <= 1.25 * degree;
        peers += is_peer;
        scores += is_peer ? index_score(&snapshot->index, QUERY.model, j, QUERY.k) : 0;
        if (neighbour_position(graph, v, j) == NO_VERTEX)
            continue;
        double redundancy = 0, investment = 1 / degree;
        for (Vertex q = 0; q < graph->vertex_count; q++)
            if (neighbour_position(graph, v, q) != NO_VERTEX &&
                neighbour_position(graph, j, q) != NO_VERTEX) {
                redundancy += 1 / degree;
                investment += 1 / degree / degree_of(graph, q);
            }
        size += 1 - redundancy;
        constraint += investment * investment;
    }
    Adjacency network;
    assert_done(job, ego_extract(graph, v, &network, job));
    assert_true(fabs(effective_size(&network) - size) < 1e-9 &&
                fabs(constraint_of(graph, v, &network) - constraint) < 1e-9);
    assert_true(fabs(typical_score(typical, degree_of(graph, v)) - scores / peers) < 1e-9);
    adjacency_free(&network);
}

static void measures_match_their_formulas(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Source source = {.graph = random_graph(seed, 40)};
        Snapshot snapshot = snapshot_of(&source);
        TypicalScores typical = {};
        assert_done(
            &job, snapshot_index(&snapshot, INDEX_SCORES(QUERY.model), &job) &&
                      typical_scores_build(&typical, &snapshot, QUERY, (uint32_t)seed % 30, &job));
        for (Vertex v = 0; v < source.graph.adjacency.vertex_count; v++)
            if (degree_of(&source.graph.adjacency, v) >= MAX(typical.least, 1))
                assert_measures(&snapshot, &typical, v, &job);
        typical_scores_free(&typical);
        snapshot_free(&snapshot);
        source_free(&source);
    }
}

static void assert_words(const char *title, const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Buffer words = {};
    for (Word word; next_word_of(&title, &word);)
        buffer_printf(&words, &job, "%s%s", words.length ? " " : "", word.text);
    assert_string_equal(buffer_string(&words), wanted);
    buffer_free(&words);
}

static void titles_break_into_words_in_any_script(void **)
{
    assert_words("On the Use of 3D X-ray Images, 2nd Part: 1999", "3d x-ray images");
    assert_words("Über ÉTUDES für Ångström", "études ångström");
    assert_words("Теория графов", "теория графов");
    assert_words("图论研究 in GIS", "图论 论研 研究 gis");
    assert_words("\xff\xfe broken\xc3", "broken");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_lens_equals_a_file_with_only_those_records),
        cmocka_unit_test(edits_undos_and_lenses_leave_an_index_like_a_fresh_one),
        cmocka_unit_test(a_saved_lens_holds_nothing_but_its_settings),
        cmocka_unit_test(a_cancelled_edit_changes_nothing),
        cmocka_unit_test(evidence_and_strands_match_their_definitions),
        cmocka_unit_test(measures_match_their_formulas),
        cmocka_unit_test(titles_break_into_words_in_any_script),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
