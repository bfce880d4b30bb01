#include "support/unit.h"

#include "base/parallel.h"
#include "base/random.h"
#include "base/sort.h"
#include "base/text.h"
#include "write/escapes.h"

static void numbers_read_well(void **state)
{
    (void)state;
    assert_string_equal(grouped(0).text, "0");
    assert_string_equal(grouped(1000).text, "1,000");
    assert_string_equal(grouped(UINT64_MAX).text, "18,446,744,073,709,551,615");
    assert_string_equal(in_bytes(999).text, "999 B");
    assert_string_equal(in_bytes(999999).text, "1.0 MB");
    assert_string_equal(in_seconds(125).text, "2 min 05 s");
    assert_string_equal(in_letters(25).text, "Z");
    assert_string_equal(in_letters(26).text, "AA");
    assert_string_equal(in_letters(702).text, "AAA");
}

static void only_plain_digits_parse(void **state)
{
    (void)state;
    uint64_t number = 0;
    assert_true(parse_unsigned("18446744073709551615", &number));
    assert_true(number == UINT64_MAX);
    const char *wrong[] = {"", "-1", "+1", " 1", "1x", "1.0", "18446744073709551616"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        assert_false(parse_unsigned(wrong[i], &number));
}

static void control_and_broken_bytes_are_replaced(void **state)
{
    (void)state;
    char shown[64] = "";
    FILE *stream = fmemopen(shown, sizeof shown, "w");
    text_write_printable(stream, "a\033[2J\xc2\x9b\xff中\xe2\x80");
    fclose(stream);
    assert_string_equal(shown, "a�[2J��中��");
    assert_int_equal(text_width("中e\xcc\x81\t"), 4);
}

static void assert_cell(bool (*append)(Buffer *, const char *, Job *), const char *text,
                        const char *wanted)
{
    Job job;
    job_init(&job, 1);
    Buffer cell = {0};
    assert_done(&job, append(&cell, text, &job));
    assert_string_equal(buffer_string(&cell), wanted);
    buffer_free(&cell);
}

static void names_stay_in_their_cells(void **state)
{
    (void)state;
    assert_cell(append_tsv_cell, "a\tb\nc\\d\033é\xc2\x9b", "a\\tb\\nc\\\\d\\x1bé\\xc2\\x9b");
    assert_cell(append_csv_cell, "a, \"b\"\n", "\"a, \"\"b\"\"\n\"");
    assert_cell(append_csv_cell, "=1+2", "'=1+2");
    assert_cell(append_csv_cell, "@a,b", "\"'@a,b\"");
    assert_cell(append_csv_cell, "-12", "-12");
    assert_cell(append_csv_cell, "", "");
}

static void radix_sort_is_stable(void **state)
{
    (void)state;
    enum { COUNT = 3000 };
    static Keyed items[COUNT];
    const uint64_t masks[] = {0, 7, UINT64_MAX, 0xc000000000100003U};
    Job job;
    job_init(&job, 1);
    for (size_t round = 0; round < COUNT_OF(masks); round++) {
        Random random = {round};
        for (uint64_t i = 0; i < COUNT; i++)
            items[i] = (Keyed){random_next(&random) & masks[round], {i}};
        assert_done(&job, sort_keyed(items, COUNT, &job));
        for (size_t i = 1; i < COUNT; i++)
            assert_true(items[i - 1].key < items[i].key || (items[i - 1].key == items[i].key &&
                                                            items[i - 1].number < items[i].number));
    }
}

static void tally(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    for (size_t i = begin; i < end; i++)
        ((unsigned char *)context)[i]++;
}

static bool refuse(void *context, const Progress *progress)
{
    (void)context;
    (void)progress;
    return false;
}

static void parallel_loops_visit_once_until_cancelled(void **state)
{
    (void)state;
    unsigned char visits[1001] = {0};
    Job job;
    job_init(&job, 3);
    assert_done(&job, parallel_for(&job, sizeof visits, 7, tally, visits));
    job.listener = refuse;
    job_phase(&job, "Cancelled", 1);
    assert_false(parallel_for(&job, sizeof visits, 7, tally, visits));
    for (size_t i = 0; i < sizeof visits; i++)
        assert_int_equal(visits[i], 1);
    job_set_error(&job, ERROR_INPUT, "a later error");
    assert_int_equal(job.error.kind, ERROR_CANCELLED);
}

static void an_impossible_size_is_out_of_memory(void **state)
{
    (void)state;
    Job job;
    job_init(&job, 1);
    assert_null(allocate(&job, SIZE_MAX / 4, 8));
    assert_string_equal(job.error.message, "out of memory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_read_well),
        cmocka_unit_test(only_plain_digits_parse),
        cmocka_unit_test(control_and_broken_bytes_are_replaced),
        cmocka_unit_test(names_stay_in_their_cells),
        cmocka_unit_test(radix_sort_is_stable),
        cmocka_unit_test(parallel_loops_visit_once_until_cancelled),
        cmocka_unit_test(an_impossible_size_is_out_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
