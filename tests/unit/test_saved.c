#include "support/questions.h"
#include "support/unit.h"

#include "saved/saved.h"

#include <string.h>

typedef struct {
    char *bytes;
    size_t size;
} Image;

/* Takes over the graph. */
static Image save(Graph graph, uint64_t *answers)
{
    Job job;
    job_init(&job, 2);
    Source source = {.graph = graph};
    Snapshot snapshot = snapshot_of(&source);
    Image image = {};
    FILE *stream = open_memstream(&image.bytes, &image.size);
    assert_done(&job, snapshot_index(&snapshot, INDEX_EVERYTHING, &job) &&
                          saved_write(&snapshot, stream, &job));
    fclose(stream);
    *answers = ask_everything(&snapshot, &job);
    snapshot_free(&snapshot);
    source_free(&source);
    return image;
}

/* Opens a copy of exactly this size, so that a sanitizer sees any read past its end. */
static bool reopen(Image image, bool reseal, uint64_t *answers, Job *job)
{
    job_init(job, 1);
    Source source = {.image = allocate(job, image.size, 1), .image_size = image.size};
    assert_done(job, source.image && image.bytes);
    memcpy(source.image, image.bytes, image.size);
    if (reseal)
        container_reseal(source.image, image.size, job);
    bool opened = saved_open(&source, "test.egx", &(ReadOptions){}, job);
    Snapshot snapshot = {};
    opened = opened && snapshot_open(&snapshot, &source, &(ReadOptions){}, job);
    *answers = opened ? ask_everything(&snapshot, job) : 0;
    snapshot_free(&snapshot);
    source_free(&source);
    return opened;
}

static void a_saved_index_answers_like_its_graph(void **)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        Job job;
        uint64_t wanted = 0;
        uint64_t got = 0;
        Image image = save(seed ? random_graph(seed, 50) : graph_from_pairs(""), &wanted);
        assert_done(&job, reopen(image, false, &got, &job));
        assert_int_equal(got, wanted);
        free(image.bytes);
    }
}

static void every_truncation_and_every_changed_byte_is_refused(void **)
{
    Job job;
    uint64_t answers = 0;
    Image image = save(running_example(), &answers);
    for (size_t at = CONTAINER_MAGIC_SIZE; at < image.size; at++) {
        assert_false(reopen((Image){image.bytes, at}, false, &answers, &job));
        assert_non_null(strstr(job.error.message, "test.egx: the saved index is truncated"));
        char kept = image.bytes[at];
        image.bytes[at] = (char)(kept ^ 1 << at % 8);
        assert_false(reopen(image, false, &answers, &job));
        assert_int_equal(job.error.kind, ERROR_INPUT);
        image.bytes[at] = kept;
    }
    image.bytes[CONTAINER_MAGIC_SIZE]++;
    assert_false(reopen(image, true, &answers, &job));
    assert_non_null(strstr(job.error.message, "version 4, which needs a newer egoscope"));
    free(image.bytes);
}

/* Frees the image. A forged lens may count as a wrong flag. */
static void forge_each_byte(Image image)
{
    Job job;
    uint64_t answers = 0;
    Section neighbours = container_find((Text){image.bytes, image.size}, "neighbours");
    size_t neighbours_at = (size_t)((const char *)neighbours.bytes - image.bytes);
    const unsigned changes[] = {0x01, 0x80, 0xff};
    for (size_t at = CONTAINER_MAGIC_SIZE; at < image.size; at++)
        for (size_t i = 0; i < COUNT_OF(changes); i++) {
            char kept = image.bytes[at];
            image.bytes[at] = (char)((unsigned)kept ^ changes[i]);
            bool opened = reopen(image, true, &answers, &job);
            assert_true(job.error.kind != ERROR_SYSTEM && (opened || job.error.kind));
            assert_false(opened && at - neighbours_at < neighbours.size);
            image.bytes[at] = kept;
        }
    free(image.bytes);
}

static void a_forgery_with_valid_checksums_does_no_harm(void **)
{
    uint64_t answers = 0;
    forge_each_byte(save(running_example(), &answers));
}

static void forged_records_do_no_harm(void **)
{
    Job job;
    job_init(&job, 1);
    Buffer image = contents_of(source_path("tests/fuzz/corpus/saved/papers.egx"));
    uint64_t answers = 0;
    assert_done(&job, reopen((Image){image.bytes, image.length}, false, &answers, &job));
    forge_each_byte((Image){image.bytes, image.length});
}

static void a_section_from_a_later_release_is_passed_over(void **)
{
    enum { COUNT_AT = 12, TABLE_AT = 24, ENTRY_SIZE = 48 };
    Job job;
    job_init(&job, 1);
    uint64_t wanted = 0;
    Image image = save(running_example(), &wanted);
    uint32_t count = (uint8_t)image.bytes[COUNT_AT];
    Section sections[UINT8_MAX + 1] = {{"unheard-of", "xyz", 3}};
    for (size_t i = 0; i < count; i++) {
        const char *name = image.bytes + TABLE_AT + i * ENTRY_SIZE;
        sections[i + 1] = container_find((Text){image.bytes, image.size}, name);
        memcpy(sections[i + 1].name, name, SECTION_NAME_SIZE);
    }
    Image later = {};
    FILE *stream = open_memstream(&later.bytes, &later.size);
    assert_done(&job, container_write(sections, count + 1, stream, &job));
    fclose(stream);
    uint64_t got = 0;
    assert_done(&job, reopen(later, false, &got, &job));
    assert_int_equal(got, wanted);
    free(later.bytes);
    free(image.bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_saved_index_answers_like_its_graph),
        cmocka_unit_test(every_truncation_and_every_changed_byte_is_refused),
        cmocka_unit_test(a_forgery_with_valid_checksums_does_no_harm),
        cmocka_unit_test(forged_records_do_no_harm),
        cmocka_unit_test(a_section_from_a_later_release_is_passed_over),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
