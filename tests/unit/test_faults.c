/* Runs whole subcommands again and again, failing one allocation or write more each time. Every
 * run must end in a message, and leave the old output file and nothing else. LeakSanitizer, in CI,
 * finds what a failure leaks. The linker's --wrap sends our calls here. */
#include "support/unit.h"

#include "base/buffer.h"
#include "cli/console.h"
#include "cli/subcommands.h"

#include <cJSON.h>
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static const char OLD_CONTENTS[] = "old";

static atomic_long calls_until_fault; /* never, while it is 0 or less */

static bool is_fault(int error)
{
    if (calls_until_fault-- != 1)
        return false;
    errno = error;
    return true;
}

#define WRAP(type, name, error, failure, parameters, arguments)                                    \
    type real_##name parameters __asm__("__real_" #name);                                          \
    type wrapped_##name parameters __asm__("__wrap_" #name);                                       \
    type wrapped_##name parameters                                                                 \
    {                                                                                              \
        return is_fault(error) ? (failure) : real_##name arguments;                                \
    }

WRAP(void *, malloc, ENOMEM, nullptr, (size_t size), (size))
WRAP(void *, calloc, ENOMEM, nullptr, (size_t count, size_t size), (count, size))
WRAP(void *, aligned_alloc, ENOMEM, nullptr, (size_t alignment, size_t size), (alignment, size))
WRAP(int, rename, EIO, -1, (const char *from, const char *to), (from, to))

/* A block that fails to shrink is no worse for it. */
void *real_realloc(void *old, size_t size) __asm__("__real_realloc");
void *wrapped_realloc(void *old, size_t size) __asm__("__wrap_realloc");
void *wrapped_realloc(void *old, size_t size)
{
    return size > malloc_usable_size(old) && is_fault(ENOMEM) ? nullptr : real_realloc(old, size);
}

/* Thousands of real syncs would only wait for the disk. */
int wrapped_fsync(int descriptor) __asm__("__wrap_fsync");
int wrapped_fsync([[maybe_unused]] int descriptor)
{
    return is_fault(EIO) ? -1 : 0;
}

/* Runs a command line with `-o out` over an old file. A negative `size_limit` is none. */
static bool run(const char *line, long fault, long size_limit, Job *job)
{
    FILE *old = fopen("out", "w");
    assert_true(old && fputs(OLD_CONTENTS, old) >= 0 && fclose(old) == 0);
    char text[256];
    snprintf(text, sizeof text, "%s -o out", line);
    char *words[32] = {strtok(text, " ")};
    int count = 1;
    while ((words[count] = strtok(nullptr, " ")))
        count++;
    job_init(job, 1);
    console_attach(job, true);
    const Subcommand *const *subcommand = SUBCOMMANDS;
    while (strcmp((*subcommand)->name, words[0]) != 0)
        subcommand++;
    Arguments arguments;
    assert_done(job, arguments_parse(&arguments, *subcommand, count - 1, words + 1, job));

    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    if (size_limit >= 0)
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){(rlim_t)size_limit, usual.rlim_max});
    calls_until_fault = fault;
    bool ok = run_subcommand(&arguments, job);
    bool was_reached = calls_until_fault <= 0;
    calls_until_fault = 0;
    setrlimit(RLIMIT_FSIZE, &usual);
    if (ok && fault && was_reached)
        fail_msg("%s: fault %ld went unnoticed", line, fault);
    return ok;
}

static void assert_clean_failure(const char *line, const Job *job)
{
    if (job->error.kind != ERROR_SYSTEM)
        fail_msg("%s: failed with '%s'", line, job->error.message);
    Buffer contents = contents_of("out");
    assert_string_equal(buffer_string(&contents), OLD_CONTENTS);
    buffer_free(&contents);
    glob_t temporaries;
    assert_int_equal(glob(".egoscope*", 0, nullptr, &temporaries), GLOB_NOMATCH);
    globfree(&temporaries);
}

static void assert_survives_faults(const char *line)
{
    Job job;
    long fault = 1;
    for (; !run(line, fault, -1, &job); fault++)
        assert_clean_failure(line, &job);
    assert_true(fault > 1);
    Buffer whole = contents_of("out");
    for (long limit = 0; limit < (long)whole.length / 2; limit = 2 * limit + 1) {
        assert_false(run(line, 0, limit, &job));
        assert_clean_failure(line, &job);
        assert_non_null(strstr(job.error.message, "cannot write"));
    }
    buffer_free(&whole);
}

static void loading_and_indexing(void **)
{
    assert_survives_faults("index example");
    Job job;
    assert_done(&job, run("index example", 0, -1, &job));
    assert_int_equal(rename("out", "saved"), 0);
    assert_survives_faults("scores saved --format json");
    assert_survives_faults("scores example --min-weight 1 --format table");
    unlink("saved");
}

static void reading_every_format(void **)
{
    glob_t files;
    assert_int_equal(glob("corpus/*/*", 0, nullptr, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *path = files.gl_pathv[i];
        char line[256];
        snprintf(line, sizeof line, "scores %s%s%s --format json",
                 strstr(path, "/labels/") ? "corpus/konect/plain.txt --labels " : "", path,
                 strstr(path, "/adjlist/") ? " --input-format adjlist" : "");
        bool is_whole_file = !strstr(path, "/workbook/") && !strstr(path, "/dates/");
        if (is_whole_file && !strstr(path, "/bad"))
            assert_survives_faults(line);
    }
    globfree(&files);
}

static void searching(void **)
{
    assert_survives_faults("top example -r 2");
    assert_survives_faults("top example -r 2 --model core --format csv");
    assert_survives_faults("top example -r 2 --method baseline");
    assert_survives_faults("top example -r 2 --method bound");
    assert_survives_faults("top example -r 2 --method tsd");
    assert_survives_faults("top example -r 2 --method hybrid");
    assert_survives_faults("compare example -r 2");
}

static void experimenting(void **)
{
    assert_survives_faults("stats example");
    assert_survives_faults("stats example --format json");
    assert_survives_faults("contagion example --runs 20 --seed-count 2 --epsilon 0.5");
    assert_survives_faults("contagion example --runs 20 --seeds v,x1 --format json");
    assert_survives_faults("generate collaboration --vertices 200");
    assert_survives_faults("generate power-law --vertices 200");
}

static void exporting(void **)
{
    assert_survives_faults("show example V -k 4");
    assert_survives_faults("show example v -k 4 --format json");
    assert_survives_faults("show example v -k 4 --format svg");
    assert_survives_faults("show example v --model component --format graphml");
    assert_survives_faults("show example v --format csv");
}

static void working_with_records(void **)
{
    assert_survives_faults("show corpus/saved/papers.egx a -k 2 --records --cuts");
    assert_survives_faults("show corpus/saved/papers.egx a -k 2 --format json --to 2002");
    assert_survives_faults("show corpus/saved/papers.egx a -k 2 --format svg --colour-by team");
    assert_survives_faults("show corpus/saved/papers.egx a -k 2 --format html");
    assert_survives_faults("timeline corpus/saved/papers.egx a -k 2 --format json");
    assert_survives_faults("timeline corpus/saved/papers.egx a -k 2 --format svg");
    assert_survives_faults("top corpus/saved/papers.egx -k 2 --min-continuity 0.1 --show "
                           "typical,constraint --format latex");
    assert_survives_faults("index corpus/saved/papers.egx --max-group 3");
    assert_survives_faults("leaders example");
    assert_survives_faults("edges example");
}

int main(void)
{
    char example[PATH_MAX];
    char corpus[PATH_MAX];
    char folder[] = "/tmp/egoscope-faults-XXXXXX";
    if (!realpath(source_path("samples/running-example.txt"), example) ||
        !realpath(source_path("tests/fuzz/corpus"), corpus) || !mkdtemp(folder) ||
        chdir(folder) != 0 || symlink(example, "example") != 0 || symlink(corpus, "corpus") != 0)
        return EXIT_FAILURE;
    signal(SIGXFSZ, SIG_IGN);
    cJSON_InitHooks(&(cJSON_Hooks){wrapped_malloc, free});
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(loading_and_indexing),
        cmocka_unit_test(reading_every_format),
        cmocka_unit_test(searching),
        cmocka_unit_test(experimenting),
        cmocka_unit_test(exporting),
        cmocka_unit_test(working_with_records),
    };
    int failures = cmocka_run_group_tests(tests, nullptr, nullptr);
    unlink("example");
    unlink("corpus");
    unlink("out");
    rmdir(folder);
    return failures;
}
