/* Taking names apart, and tidying seeded exports in any order. */
#include "support/papers.h"
#include "support/unit.h"

#include "read/read.h"
#include "tidy/person_name.h"
#include "tidy/review.h"

#include <string.h>

static void assert_parts(const char *written, const char *family, const char *given)
{
    Job job;
    job_init(&job, 1);
    Buffer texts = {};
    PersonName name;
    assert_done(&job, person_name_parse(written, &name, &texts, &job));
    if (name.is_personal != (family != nullptr))
        fail_msg("'%s' is taken wrongly", written);
    if (family) {
        assert_string_equal(texts.bytes + name.family, family);
        assert_string_equal(texts.bytes + name.given, given);
    }
    buffer_free(&texts);
}

static void names_come_apart_in_every_style(void **)
{
    const char *const initials[] = {"Orla, AN", "Orla, A. N.", "Orla AN",  "Orla A.N.",
                                    "ORLA AN",  "orla a.n.",   "AN Orla",  "A. N. Orla",
                                    "ORLA, AN", "Orla AN Jr",  "Örla, Å N"};
    for (size_t i = 0; i < COUNT_OF(initials); i++)
        assert_parts(initials[i], "orla", "a n");
    assert_parts(", Orla ,Ann N.", "orla", "ann n");
    assert_parts("Orla, AnnN", "orla", "ann n");
    assert_parts("Ann McOrla", "mcorla", "ann");
    assert_parts("Orla, Bc", "orla", "b c");
    assert_parts("BC, Orla", "orla", "b c");
    assert_parts("LI, Ann", "li", "ann");
    assert_parts("NG, Ann", "ng", "ann");
    assert_parts("Ann Ng", "ng", "ann");
    assert_parts("Ann N. Orla", "orla", "ann n");
    assert_parts("ORLA, ANN", "orla", "ann");
    assert_parts("ORLA, BCD", "orla", "b c d");
    assert_parts("Orla, A. -N.", "orla", "a-n");
    assert_parts("Ann van der Orla", "orla", "ann");
    assert_parts("van der Orla AN", "orla", "a n");
    assert_parts("Orla, Ann van der", "orla", "ann");
    assert_parts("Le, Van", "le", "van");
    assert_parts("Ann Orla‐Brek", "orlabrek", "ann");
    assert_parts("D’Orla, Ann", "dorla", "ann");
    assert_parts("Orla, Jr., Ann", "orla", "ann");
    assert_parts("Orla, Ann, III", "orla", "ann");
    assert_parts("Orla, JR", "orla", "j r");
    assert_parts("Orla, A. JR", "orla", "a j r");
    assert_parts("van Orla, IV", "orla", "i v");
}

static void what_is_no_name_in_latin_letters_is_left_alone(void **)
{
    const char *const others[] = {"Orla",
                                  "",
                                  "王 伟",
                                  "Иванов, И. И.",
                                  "محمد علي",
                                  "Kelp Study Group",
                                  "KELP CONSORTIUM",
                                  "Ann Orla 0002",
                                  "Orla, Ann, Brek, Bo",
                                  "ann@example.org x",
                                  "a b c d e f g h i j k l"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_parts(others[i], nullptr, nullptr);
}

static NameFit fit_of(const char *a, const char *b)
{
    Job job;
    job_init(&job, 1);
    Buffer texts = {};
    PersonName one, other;
    assert_done(&job, person_name_parse(a, &one, &texts, &job) &&
                          person_name_parse(b, &other, &texts, &job));
    NameFit fit = given_names_fit(&one, &other, texts.bytes);
    assert_int_equal(fit, given_names_fit(&other, &one, texts.bytes));
    buffer_free(&texts);
    return fit;
}

static void given_names_fit_word_by_word(void **)
{
    assert_int_equal(fit_of("Orla, JM", "Orla, John M."), FIT_WELL);
    assert_int_equal(fit_of("Orla, JM", "Orla, John"), FIT_WELL);
    assert_int_equal(fit_of("Orla, J.", "Orla, Jian-Xin"), FIT_WELL);
    assert_int_equal(fit_of("Orla, John, Jr.", "Orla, John"), FIT_WELL);
    assert_int_equal(fit_of("Orla, John, Jr.", "Orla, John, Sr."), FIT_NONE);
    assert_int_equal(fit_of("Orla, JM", "Orla, John A."), FIT_NONE);
    assert_int_equal(fit_of("Orla, Jane", "Orla, John"), FIT_NONE);
    assert_int_equal(fit_of("Orla, Li", "Orla, Lin"), FIT_NONE);
    assert_int_equal(fit_of("Orla, Chris", "Orla, Christopher"), FIT_SHORT_FORM);
    assert_int_equal(fit_of("Orla, Jean", "Orla, Jean-Pierre"), FIT_SHORT_FORM);
}

enum { COPIES = 40, RECORDS = PAPERS + COPIES };

typedef struct {
    int paper;
    uint32_t style;
    bool has_doi;
} Copy;

/* Eight family names and five given names that begin alike, so that initials often fit several. */
static void put_copy(Buffer *text, const Bibliography *all, Copy copy, Job *job)
{
    static const char *const GIVEN[] = {"Ann", "Abel", "Bo", "Bea", "Cy"};
    const Paper *paper = &all->papers[copy.paper];
    buffer_printf(text, job, "TY  - JOUR\nTI  - On the tides of shore %d\nPY  - %d\n", copy.paper,
                  FIRST_YEAR + copy.paper % YEARS);
    for (int i = 0; i < paper->size; i++) {
        const char *given = GIVEN[paper->people[i] % 5];
        buffer_printf(text, job, "AU  - %s%c, %.*s%s\n", copy.style == 3 ? "Örl" : "Orl",
                      'a' + paper->people[i] / 5, copy.style < 2 ? 1 : 9, given,
                      copy.style ? "" : ".");
    }
    if (copy.has_doi)
        buffer_printf(text, job, "DO  - 10.1000/%d\n", copy.paper);
    buffer_printf(text, job, "ER  - \n\n");
}

/* All that tidying decided, and the graph with its weights. */
static Buffer tidied(const Bibliography *all, const Copy *copies, Job *job)
{
    Buffer text = {}, result = {};
    for (int i = 0; i < RECORDS; i++)
        put_copy(&text, all, copies[i], job);
    Source source = {};
    ReadInput input = {"export.ris", {text.bytes, text.length}, -1};
    assert_done(job, read_source(&input, &(ReadOptions){}, &source, job));
    assert_true(source.tidying.repeated_papers > COPIES / 2);
    Snapshot snapshot = snapshot_of(&source);
    NameReview review;
    assert_done(job, snapshot_index(&snapshot, INDEX_RANKINGS(MODEL_TRUSS), job) &&
                         review_names(&review, &snapshot, DEFAULT_QUERY, job));
    assert_true(review.joined_count > PEOPLE / 2 && review.count > review.joined_count);
    for (const NameRow *row = review.rows; row < review.rows + review.count; row++) {
        buffer_printf(&result, job, "\n%u %u %u ", row->found.spelling, row->person, row->records);
        name_row_explain(row, &snapshot, &result, job);
    }
    TieTotals totals = {};
    for (Vertex v = 0; v < source.graph.adjacency.vertex_count; v++) {
        assert_done(job, sieve_totals(&snapshot.sieve, v, 0, &totals, job));
        for (uint32_t i = 0; i < degree_of(&source.graph.adjacency, v); i++) {
            Vertex w = neighbours_of(&source.graph.adjacency, v)[i];
            buffer_printf(&result, job, "\n%u %u %g", v, w, tie_total_with(&totals, w)->weight);
        }
    }
    const Records *records = &source.records;
    for (uint32_t record = 0; record < records->count; record++)
        for (uint32_t i = 0; i < record_size(records, record); i++)
            for (uint32_t j = 0; j < i; j++)
                assert_int_not_equal(
                    sieve_person(&snapshot.sieve, record_people(records, record)[i]),
                    sieve_person(&snapshot.sieve, record_people(records, record)[j]));
    tie_totals_free(&totals);
    free(review.rows);
    snapshot_free(&snapshot);
    source_free(&source);
    buffer_free(&text);
    return result;
}

static void the_order_of_records_never_matters(void **)
{
    Job job;
    job_init(&job, 2);
    for (uint64_t seed = 0; seed < 10; seed++) {
        Bibliography all = random_bibliography(seed);
        Random random = random_stream(seed, 1);
        Copy copies[RECORDS];
        for (int i = 0; i < RECORDS; i++)
            copies[i] = (Copy){i < PAPERS ? i : (int)random_below(&random, PAPERS),
                               random_below(&random, 4), random_below(&random, 2)};
        Buffer wanted = tidied(&all, copies, &job);
        for (int round = 0; round < 3; round++) {
            for (uint32_t i = 1; i < RECORDS; i++) {
                uint32_t other = random_below(&random, i + 1);
                Copy moved = copies[i];
                copies[i] = copies[other];
                copies[other] = moved;
            }
            Buffer got = tidied(&all, copies, &job);
            assert_string_equal(got.bytes, wanted.bytes);
            buffer_free(&got);
        }
        buffer_free(&wanted);
    }
}

static bool check_first_paper(Source *source, const PaperIds *ids, Job *)
{
    assert_int_equal(source->records.count, 1);
    assert_int_equal(ids->first_record, 0);
    assert_int_equal(ids->hashes.items[0].number, 0);
    return true;
}

/* The first record names one person twice, which only an alias shows, and so it goes. */
static void papers_keep_their_ids_when_an_earlier_record_goes(void **)
{
    Job job;
    job_init(&job, 1);
    Builder *builder = builder_new(&(Lens){}, DETAIL_EVERYTHING, &job);
    assert_done(&job, builder && builder_group(builder, (Handle[]){1, 2}, 2, &PLAIN_RECORD) &&
                          builder_alias(builder, 1, 2));
    builder_tidy_with(builder, check_first_paper);
    assert_done(&job, builder_paper_id(builder, 7) &&
                          builder_group(builder, (Handle[]){1, 2, 3}, 3, &PLAIN_RECORD));
    Graph graph = graph_from_builder(builder, &job);
    assert_int_equal(graph.adjacency.edge_count, 1);
    graph_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(papers_keep_their_ids_when_an_earlier_record_goes),
        cmocka_unit_test(names_come_apart_in_every_style),
        cmocka_unit_test(what_is_no_name_in_latin_letters_is_left_alone),
        cmocka_unit_test(given_names_fit_word_by_word),
        cmocka_unit_test(the_order_of_records_never_matters),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
