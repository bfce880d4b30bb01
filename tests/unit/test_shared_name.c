#include "support/unit.h"

#include "analysis/shared_name.h"
#include "base/random.h"
#include "read/read.h"

#include <string.h>

typedef struct {
    Job job;
    Source source;
    Edits edits;
    Sieve sieve;
} Papers;

/* Each line of `authors` is a paper. */
static void read_papers(Papers *papers, const char *authors)
{
    *papers = (Papers){};
    job_init(&papers->job, 2);
    Buffer table = {};
    buffer_printf(&table, &papers->job, "year\tauthors\n");
    for (const char *row = authors; *row; row = strchr(row, '\n') + 1)
        buffer_printf(&table, &papers->job, "2001\t%.*s\n", (int)strcspn(row, "\n"), row);
    assert_done(&papers->job,
                read_source(&(ReadInput){"papers.tsv", {table.bytes, table.length}, -1},
                            &(ReadOptions){}, &papers->source, &papers->job) &&
                    sieve_init(&papers->sieve, &papers->source, &(Lens){}, nullptr, &papers->job));
    buffer_free(&table);
}

static void merge(Papers *papers, Vertex a, Vertex b)
{
    sieve_free(&papers->sieve);
    assert_done(
        &papers->job,
        edits_add(&papers->edits, &papers->source.graph, (Edit){EDIT_MERGE, a, b}, &papers->job) &&
            sieve_init(&papers->sieve, &papers->source, &(Lens){}, &papers->edits, &papers->job));
}

static void papers_free(Papers *papers)
{
    sieve_free(&papers->sieve);
    free(papers->edits.items);
    source_free(&papers->source);
}

static Vertex vertex_of(const Papers *papers, const char *name)
{
    Vertex v = graph_find_id(&papers->source.graph, name);
    assert_int_not_equal(v, NO_VERTEX);
    return v;
}

static void names_are_split_in_every_style(void **)
{
    static const char *const CASES[][2] = {{"Terry P. Hughes", "Terry|Hughes"},
                                           {"Hughes, Terry P.", "Terry|Hughes"},
                                           {"Hughes, TP", "T|Hughes"},
                                           {"Hughes TP", "T|Hughes"},
                                           {"Hughes T.P.", "T|Hughes"},
                                           {"T. P. Hughes", "T|Hughes"},
                                           {"van Wijk, Jarke", "Jarke|Wijk"},
                                           {"Van Wijk J.", "J|Wijk"},
                                           {"Wei Liu 0001", "Wei|Liu"},
                                           {"Ed Clarke Jr.", "Ed|Clarke"},
                                           {"Ed Clarke, Jr.", "Ed|Clarke"},
                                           {"王小明", "小明|王"},
                                           {"WANG, WEI", "WEI|WANG"},
                                           {"JIAN LIU", "JIAN|LIU"},
                                           {"Plato", "|"},
                                           {"0001", "|"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        char text[64];
        snprintf(text, sizeof text, "%s; Other\n", CASES[i][0]);
        Papers papers;
        Namesakes found;
        read_papers(&papers, text);
        assert_done(&papers.job, count_namesakes(&papers.sieve, vertex_of(&papers, CASES[i][0]),
                                                 &found, &papers.job));
        snprintf(text, sizeof text, "%.*s|%.*s", (int)found.given.length,
                 found.given.length ? found.given.bytes : "", (int)found.family.length,
                 found.family.length ? found.family.bytes : "");
        assert_string_equal(text, CASES[i][1]);
        papers_free(&papers);
    }
}

/* Enough names for several turns, from few given names and many family names. */
static void namesakes_match_a_plain_count_among_people(void **)
{
    Job job;
    job_init(&job, 1);
    Random random = random_stream(1, 5);
    Buffer authors = {};
    for (int i = 0; i < 12000; i++)
        buffer_printf(&authors, &job, "Giv%02u Fam%u%s", random_below(&random, 40),
                      random_below(&random, 9000), i % 3 == 2 ? "\n" : "; ");
    Papers papers;
    read_papers(&papers, authors.bytes);
    const Graph *graph = &papers.source.graph;
    uint32_t count = graph->adjacency.vertex_count;
    for (Vertex v = 0; v + 300 < count; v += 97)
        merge(&papers, v, v + 1 + v % 2 * 290);
    for (Vertex v = 0; v < count; v += 97) {
        const char *own = graph_id(graph, sieve_person(&papers.sieve, v));
        Namesakes found, wanted = {};
        for (Vertex w = 0; w < count; w++) {
            const char *other = graph_id(graph, w);
            if (sieve_person(&papers.sieve, w) != w)
                continue;
            wanted.names++;
            wanted.same_given += other != own && strncmp(own, other, 5) == 0;
            wanted.same_family += other != own && strcmp(own + 5, other + 5) == 0;
        }
        assert_done(&papers.job, count_namesakes(&papers.sieve, v, &found, &papers.job));
        assert_int_equal(found.names, wanted.names);
        assert_int_equal(found.same_given, wanted.same_given);
        assert_int_equal(found.same_family, wanted.same_family);
    }
    papers_free(&papers);
    buffer_free(&authors);
}

static bool is_marked(Papers *papers, const char *name)
{
    Vertex v = vertex_of(papers, name);
    Strands strands;
    NameVerdict verdict;
    assert_done(&papers->job, find_strands(&papers->sieve, v, &strands, &papers->job) &&
                                  judge_name(&papers->sieve, v, strands, &verdict, &papers->job));
    return verdict.is_shared;
}

/* Ten names: with one more of each part, a name is just common. */
#define TEN_NAMES(name, last)                                                                      \
    name "; Wei Ito\n" name "; Ana Liu\n" name "; " last "\nBo; Cy; Di; Ed; Flo; Gus\n"

static void a_name_is_marked_only_on_all_the_evidence(void **)
{
    static const struct {
        const char *authors, *name;
        bool is_shared;
    } CASES[] = {
        {TEN_NAMES("Wei Liu", "Hal"), "Wei Liu", true},
        {TEN_NAMES("Wei Liu", "Hal; Ivy"), "Wei Liu", false}, /* too rare */
        {TEN_NAMES("Wei Liu", "Hal") "Wei Liu; Hal\n", "Wei Liu",
         false}, /* a half hangs together */
        {TEN_NAMES("Wei Liu 0002", "Hal"), "Wei Liu 0002", false},
        {TEN_NAMES("Wei Park", "Hal"), "Wei Park", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Papers papers;
        read_papers(&papers, CASES[i].authors);
        assert_int_equal(is_marked(&papers, CASES[i].name), CASES[i].is_shared);
        papers_free(&papers);
    }
}

static void a_spelling_that_was_merged_away_is_no_namesake(void **)
{
    Papers papers;
    read_papers(&papers, "Wei Liu; Wei Ito\nWei Liu; Bo\nW. Liu; Cy\nWei Liu; Di\n");
    assert_true(is_marked(&papers, "Wei Liu"));
    merge(&papers, vertex_of(&papers, "Wei Liu"), vertex_of(&papers, "W. Liu"));
    assert_false(is_marked(&papers, "Wei Liu"));
    papers_free(&papers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_split_in_every_style),
        cmocka_unit_test(namesakes_match_a_plain_count_among_people),
        cmocka_unit_test(a_name_is_marked_only_on_all_the_evidence),
        cmocka_unit_test(a_spelling_that_was_merged_away_is_no_namesake)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
