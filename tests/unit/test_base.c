#include "support/unit.h"

#include "base/cpu_quota.h"
#include "base/eight_bytes.h"
#include "base/output.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/sort.h"
#include "base/text.h"
#include "write/escapes.h"

#include <ftw.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static void numbers_read_well(void **)
{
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

static void only_plain_digits_parse(void **)
{
    uint64_t number = 0;
    assert_true(parse_unsigned("18446744073709551615", &number));
    assert_true(number == UINT64_MAX);
    const char *wrong[] = {"", "-1", "+1", " 1", "1x", "1.0", "18446744073709551616"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        assert_false(parse_unsigned(wrong[i], &number));
}

static void control_and_broken_bytes_are_replaced(void **)
{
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
    Buffer cell = {};
    assert_done(&job, append(&cell, text, &job));
    assert_string_equal(buffer_string(&cell), wanted);
    buffer_free(&cell);
}

static void names_stay_in_their_cells(void **)
{
    assert_cell(append_tsv_cell, "a\tb\nc\\d\033é\xc2\x9b", "a\\tb\\nc\\\\d\\x1bé\\xc2\\x9b");
    assert_cell(append_tsv_cell, "\"a\"\tb", "\"\"\"a\"\"\\tb\"");
    assert_cell(append_tsv_cell, "a \"b\"", "a \"b\"");
    assert_cell(append_csv_cell, "a, \"b\"\n", "\"a, \"\"b\"\"\n\"");
    assert_cell(append_csv_cell, "=1+2", "'=1+2");
    assert_cell(append_csv_cell, "@a,b", "\"'@a,b\"");
    assert_cell(append_csv_cell, "-12", "-12");
    assert_cell(append_csv_cell, "", "");
}

static void radix_sort_is_stable(void **)
{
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

static void numbers_sort_at_any_length_and_spread(void **)
{
    static uint32_t numbers[3000];
    const uint32_t masks[] = {0, 7, 0x1ff, 0xc0010003U, UINT32_MAX};
    for (uint32_t round = 0; round < 40; round++) {
        Random random = {round};
        uint32_t count = random_below(&random, round % 2 ? COUNT_OF(numbers) : 130);
        uint64_t balance = 0;
        for (uint32_t i = 0; i < count; i++) {
            numbers[i] = (uint32_t)random_next(&random) & masks[round % COUNT_OF(masks)];
            balance += random_next(&(Random){numbers[i]});
        }
        sort_numbers(numbers, count);
        for (uint32_t i = 0; i < count; i++) {
            assert_true(!i || numbers[i - 1] <= numbers[i]);
            balance -= random_next(&(Random){numbers[i]});
        }
        assert_true(balance == 0);
    }
}

static void tally(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    for (size_t i = begin; i < end; i++)
        ((unsigned char *)context)[i]++;
}

static bool refuse(void *, const Progress *)
{
    return false;
}

static void parallel_loops_visit_once_until_cancelled(void **)
{
    unsigned char visits[1001] = {};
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

static void an_impossible_size_is_out_of_memory(void **)
{
    Job job;
    job_init(&job, 1);
    assert_null(allocate(&job, SIZE_MAX / 4, 8));
    assert_string_equal(job.error.message, "out of memory");
}

static void an_array_keeps_its_items_at_every_size(void **)
{
    Job job;
    job_init(&job, 1);
    NumberList list = {};
    for (uint32_t i = 0; i < 3 * HUGE_PAGE / 4; i++)
        assert_done(&job, number_list_add(&list, ~i, &job));
    uint32_t right = 0;
    for (uint32_t i = 0; i < list.count; i++)
        right += list.items[i] == ~i;
    assert_int_equal(right, 3 * HUGE_PAGE / 4);
    free(list.items);
}

static void any_one_byte_tells_two_texts_apart(void **)
{
    for (size_t length = 0; length <= 40; length++)
        for (size_t changed = 0; changed <= length; changed++) {
            char a[41] = "", b[41] = "";
            b[changed] = 1;
            assert_int_equal(are_same_bytes(a, b, length), memcmp(a, b, length) == 0);
        }
}

static void widths_are_the_terminals(void **)
{
    const char *locales[] = {"C.UTF-8", "C"};
    for (size_t i = 0; i < COUNT_OF(locales); i++) {
        setlocale(LC_CTYPE, locales[i]);
        assert_int_equal(text_width("हिन्दी"), 5); /* its vowel signs take room, its virama none */
    }
}

static int by_distance_from(const void *a, const void *b, void *context)
{
    return abs(*(const int *)a - *(int *)context) - abs(*(const int *)b - *(int *)context);
}

static void a_comparison_gets_its_context(void **)
{
    int numbers[] = {1, 20, 9, 12};
    sort_with_context(numbers, COUNT_OF(numbers), sizeof *numbers, by_distance_from, &(int){10});
    assert_memory_equal(numbers, ((int[]){9, 12, 1, 20}), sizeof numbers);
}

static void put_file(const char *root, const char *name, const char *text)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0700);
    }
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static int remove_entry(const char *path, const struct stat *, [[maybe_unused]] int kind,
                        struct FTW *)
{
    return remove(path);
}

static void the_tightest_cpu_quota_counts(void **)
{
    char root[] = "/tmp/egoscope-quota-XXXXXX";
    assert_non_null(mkdtemp(root));
    assert_int_equal(cpu_quota(root), 0);
    put_file(root, "proc/self/cgroup", "0::/batch/job\n");
    put_file(root, "sys/fs/cgroup/batch/job/cpu.max", "max 100000\n");
    assert_int_equal(cpu_quota(root), 0);
    put_file(root, "sys/fs/cgroup/batch/cpu.max", "250000 100000\n");
    put_file(root, "sys/fs/cgroup/cpu.max", "800000 100000\n");
    assert_int_equal(cpu_quota(root), 3);
    put_file(root, "proc/self/cgroup", "3:cpuset:/\n2:cpuacct,cpu:/out/of/sight\n");
    put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
    put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
    assert_int_equal(cpu_quota(root), 0);
    put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
    assert_int_equal(cpu_quota(root), 1);
    assert_int_equal(nftw(root, remove_entry, 4, FTW_DEPTH | FTW_PHYS), 0);
}

/* A file with two names must be copied over, not replaced. Here the disk fills up in mid-copy. */
static void a_failed_copy_leaves_the_old_contents(void **)
{
    char root[] = "/tmp/egoscope-copy-XXXXXX", one[PATH_MAX], two[PATH_MAX];
    assert_non_null(mkdtemp(root));
    snprintf(one, sizeof one, "%s/one", root);
    snprintf(two, sizeof two, "%s/two", root);
    put_file(root, "one", "old");
    assert_int_equal(link(one, two), 0);
    Job job;
    job_init(&job, 1);
    Output output;
    assert_done(&job, output_open(&output, one, &job));
    fprintf(output.stream, "%1000s", "new");
    fflush(output.stream);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){.rlim_cur = 100, .rlim_max = usual.rlim_max});
    bool is_written = output_close(&output, true, &job);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(is_written);
    struct stat status;
    assert_int_equal(stat(two, &status), 0);
    assert_int_equal(status.st_size, strlen("old"));
    assert_int_equal(nftw(root, remove_entry, 4, FTW_DEPTH | FTW_PHYS), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_read_well),
        cmocka_unit_test(only_plain_digits_parse),
        cmocka_unit_test(control_and_broken_bytes_are_replaced),
        cmocka_unit_test(names_stay_in_their_cells),
        cmocka_unit_test(widths_are_the_terminals),
        cmocka_unit_test(a_comparison_gets_its_context),
        cmocka_unit_test(the_tightest_cpu_quota_counts),
        cmocka_unit_test(a_failed_copy_leaves_the_old_contents),
        cmocka_unit_test(numbers_sort_at_any_length_and_spread),
        cmocka_unit_test(radix_sort_is_stable),
        cmocka_unit_test(parallel_loops_visit_once_until_cancelled),
        cmocka_unit_test(an_array_keeps_its_items_at_every_size),
        cmocka_unit_test(any_one_byte_tells_two_texts_apart),
        cmocka_unit_test(an_impossible_size_is_out_of_memory),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
