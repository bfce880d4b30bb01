/* Runs each fuzz target on its corpus, and on every truncation of it, without libFuzzer. A file
 * must be refused if its name starts with "bad", and accepted otherwise. */
#include "base/buffer.h"
#include "fuzz/targets.h"
#include "support/unit.h"

#include <glob.h>
#include <string.h>

enum { LARGEST_FILE = 4096 };

static void replay_file(const FuzzTarget *target, const char *path)
{
    char bytes[LARGEST_FILE];
    FILE *file = open_file(path, "rb");
    size_t length = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    assert_in_range(length, 1, sizeof bytes - 1);
    for (size_t cut = 0; cut < length; cut++)
        target->run(target->name, (Text){bytes, cut});
    bool is_bad = strncmp(strrchr(path, '/'), "/bad", strlen("/bad")) == 0;
    if (target->run(target->name, (Text){bytes, length}) == is_bad)
        fail_msg("%s was %s", path, is_bad ? "accepted" : "refused");
}

static void corpus_replays(void **)
{
    Job job;
    job_init(&job, 1);
    for (const FuzzTarget *target = FUZZ_TARGETS; target->name; target++) {
        Buffer pattern = {};
        glob_t files;
        assert_done(&job, buffer_printf(&pattern, &job, "%s/%s/*", source_path("tests/fuzz/corpus"),
                                        target->name));
        assert_int_equal(glob(pattern.bytes, 0, nullptr, &files), 0);
        for (size_t i = 0; i < files.gl_pathc; i++)
            replay_file(target, files.gl_pathv[i]);
        globfree(&files);
        buffer_free(&pattern);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(corpus_replays)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
