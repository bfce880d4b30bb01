#include "support/unit.h"

#include "analysis/evidence.h"
#include "base/random.h"
#include "read/read.h"

#include <string.h>

/* Of the first `count` papers in `rows` of year, venue and title. `others` more follow them. */
static void assert_described(const char *rows, uint32_t count, int others, const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Buffer table = {}, line = {};
    buffer_printf(&table, &job, "year\tvenue\ttitle\tauthors\n");
    for (const char *row = rows; *row; row = strchr(row, '\n') + 1)
        buffer_printf(&table, &job, "%.*s\tAda; Ben; Cy\n", (int)strcspn(row, "\n"), row);
    for (int i = 0; i < others; i++)
        buffer_printf(&table, &job, "2020\tUsual\tNetworks of kind%d\tDee; Eve\n", i);
    Source source = {};
    Evidence evidence = {};
    assert_done(&job, read_source(&(ReadInput){"papers.tsv", {table.bytes, table.length}, -1},
                                  &(ReadOptions){}, &source, &job));
    for (uint32_t i = 0; i < count; i++)
        assert_done(&job, number_list_add(&evidence.records, i, &job));
    assert_done(&job, evidence_sum_up(&source, &evidence, &job) &&
                          describe_circle(&source, 0, (Circle){(Vertex[]){0, 1}, 2, &evidence},
                                          &line, &job));
    assert_string_equal(line.bytes, wanted);
    free(evidence.records.items);
    source_free(&source);
    buffer_free(&table);
    buffer_free(&line);
}

static void one_paper_is_described_by_its_title(void **)
{
    assert_described("2001\tTides\tThe tides of a pool.\n", 1, 9,
                     "The tides of a pool · 2001 · 1 paper · Tides");
    assert_described("2001\tTides\tSalt · sand\n", 1, 9, "Salt -- sand · 2001 · 1 paper · Tides");
    assert_described("2001\tTides\t\n", 1, 9, "Ada; Ben · 2001 · 1 paper · Tides");
}

static void phrases_stay_whole(void **)
{
    assert_described(
        "2001\tA\tCompressive Sensing for Real-Time MRI Reconstruction\n"
        "2002\tA\tOn (compressive sensing): real-time MRI reconstruction\n"
        "2003\tB\tLimits of compressive sensing\n",
        3, 9, "compressive sensing, real-time MRI reconstruction · 2001–2003 · 3 papers · A");
    assert_described("2001\tA\tQUALITY OF SERVICE IN AD HOC ROUTING\n"
                     "2002\tB\tAD HOC ROUTING AND QUALITY OF SERVICE\n",
                     2, 9, "ad hoc routing, quality of service · 2001–2002 · 2 papers");
}

static void a_phrase_ends_at_a_stop_word_or_a_bracket(void **)
{
    assert_described("2001\tA\tCoral reefs and tide pools\n2002\tB\tCoral reefs (tide pools)\n", 2,
                     9, "tide pools, coral reefs · 2001–2002 · 2 papers");
}

static void few_titles_with_little_in_common_give_an_example(void **)
{
    assert_described("2001\tA\tOrbits: young stars\n2002\tA\tYoung, old and their orbits\n"
                     "2003\tA\tDust\n",
                     3, 9, "e.g. Orbits: young stars · 2001–2003 · 3 papers · A");
}

static void what_nearly_every_paper_has_is_left_out(void **)
{
    const char *rows =
        "2001\tUsual\tCoral reefs as networks\n2002\tUsual\tNetworks in coral reefs\n";
    assert_described(rows, 2, 300, "coral reefs · 2001–2002 · 2 papers");
}

static void assert_fitted(const char *description, size_t columns, const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Buffer fitted = {};
    assert_done(&job, description_fit(description, columns, &fitted, &job));
    assert_in_range(text_width(fitted.bytes), 0, columns);
    if (wanted)
        assert_string_equal(fitted.bytes, wanted);
    buffer_free(&fitted);
}

static void the_years_survive_on_a_narrow_screen(void **)
{
    const char *line = "coral reefs, bleaching · 2000–2007 · 16 papers · Marine Letters";
    assert_fitted(line, 63, line);
    assert_fitted(line, 62, "coral reefs, bleaching · 2000–2007 · 16 papers");
    assert_fitted(line, 34, "coral reefs, bleaching · 2000–2007");
    assert_fitted(line, 33, "coral reefs… · 2000–2007");
    assert_fitted(line, 15, "coral reefs…");
    assert_fitted("珊瑚礁の白化と回復の研究 · 2001", 20, "珊瑚礁の白化… · 2001");
    for (size_t columns = 0; columns < 70; columns++) {
        assert_fitted(line, columns, nullptr);
        assert_fitted("Ada; Ben", columns, nullptr);
        assert_fitted("珊瑚礁\xff\xe2 · \xe2\x80 · ", columns, nullptr);
    }
}

static void any_titles_give_a_topic_that_is_text(void **)
{
    static const char *const PIECES[] = {"reef", "Élan", "of", " ",  " ",  " ",  "-",  "“",   "”",
                                         "(",    ".",    "/",  "3D", "ad", "礁", "İx", "the", "–"};
    for (uint64_t seed = 0; seed < 200; seed++) {
        Job job;
        job_init(&job, 1);
        Random random = random_stream(seed, 3);
        Buffer table = {};
        NumberList all = {};
        buffer_printf(&table, &job, "authors\ttitle\tyear\n");
        for (uint32_t paper = 0; paper < 6; paper++) {
            buffer_printf(&table, &job, "Ada; Ben\tx%u ", paper);
            for (int i = 0; i < 30; i++)
                buffer_printf(&table, &job, "%s", PIECES[random_below(&random, COUNT_OF(PIECES))]);
            buffer_printf(&table, &job, "\t2001\n");
            number_list_add(&all, paper, &job);
        }
        Source source = {};
        Topic topic;
        assert_done(&job, read_source(&(ReadInput){"papers.tsv", {table.bytes, table.length}, -1},
                                      &(ReadOptions){}, &source, &job) &&
                              find_topic(&source, &all, &topic, &job));
        assert_true(*topic_text(&topic));
        for (const char *at = topic_text(&topic); *at;)
            assert_int_not_equal(text_next_printable(&at), REPLACEMENT_CHARACTER);
        source_free(&source);
        buffer_free(&table);
        free(all.items);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_paper_is_described_by_its_title),
        cmocka_unit_test(phrases_stay_whole),
        cmocka_unit_test(a_phrase_ends_at_a_stop_word_or_a_bracket),
        cmocka_unit_test(few_titles_with_little_in_common_give_an_example),
        cmocka_unit_test(what_nearly_every_paper_has_is_left_out),
        cmocka_unit_test(the_years_survive_on_a_narrow_screen),
        cmocka_unit_test(any_titles_give_a_topic_that_is_text)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
