#include "support/unit.h"

#include "base/buffer.h"
#include "base/random.h"
#include "source/builder.h"

#include <limits.h>
#include <string.h>

const char *source_path(const char *relative)
{
    static char path[PATH_MAX];
    const char *root = getenv("SOURCE_DIR");
    snprintf(path, sizeof path, "%s/%s", root ? root : ".", relative);
    return path;
}

FILE *open_file(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    assert_non_null(file);
    return file;
}

FILE *create_scratch_file(char *pattern)
{
    int descriptor = mkstemp(pattern);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w") : nullptr;
    assert_non_null(file);
    return file;
}

void write_scratch_file(char *pattern, const char *text)
{
    FILE *file = create_scratch_file(pattern);
    assert_true(fputs(text, file) >= 0);
    assert_int_equal(fclose(file), 0);
}

Buffer contents_of(const char *path)
{
    Job job;
    job_init(&job, 1);
    Buffer contents = {};
    FILE *file = fopen(path, "rb");
    assert_done(&job, file);
    for (char chunk[4096]; !feof(file) && !ferror(file);)
        assert_done(&job,
                    buffer_append(&contents, chunk, fread(chunk, 1, sizeof chunk, file), &job));
    assert_false(ferror(file));
    fclose(file);
    return contents;
}

Graph graph_from_builder(Builder *builder, Job *job)
{
    Source source = {};
    BuildCounts counts;
    assert_done(job, builder_finish(builder, &source, &counts));
    builder_free(builder);
    Graph graph = source.graph;
    source.graph = (Graph){};
    source_free(&source);
    return graph;
}

Snapshot snapshot_of(const Source *source)
{
    Job job;
    job_init(&job, 1);
    Snapshot snapshot;
    assert_done(&job, snapshot_take(&snapshot, source, nullptr, nullptr, &job));
    return snapshot;
}

static Handle take_id(Builder *builder, const char **cursor)
{
    Text id = {*cursor, strcspn(*cursor, " \n")};
    *cursor += id.length;
    *cursor += strspn(*cursor, " \n");
    Handle handle = 0;
    assert_true(builder_handle(builder, id, &handle));
    return handle;
}

Graph graph_from_pairs(const char *pairs)
{
    Job job;
    job_init(&job, 1);
    Builder *builder = builder_new(&(Lens){}, DETAIL_GRAPH, &job);
    while (*pairs) {
        Handle u = take_id(builder, &pairs);
        assert_done(&job, builder_edge(builder, u, take_id(builder, &pairs), 1));
    }
    return graph_from_builder(builder, &job);
}

Graph running_example(void)
{
    Job job;
    job_init(&job, 1);
    FILE *file = fopen(source_path("samples/running-example.txt"), "r");
    assert_done(&job, file);
    Buffer pairs = {};
    for (char line[256]; fgets(line, sizeof line, file);)
        if (line[0] != '#' && line[0] != '\n')
            assert_done(&job, buffer_append(&pairs, line, strlen(line), &job));
    fclose(file);
    Graph graph = graph_from_pairs(buffer_string(&pairs));
    buffer_free(&pairs);
    return graph;
}

static void add_cliques(Builder *builder, Random *random, uint32_t size)
{
    for (uint32_t made = 0; made < size; made += 3) {
        Handle team[9];
        uint32_t team_size = 2 + random_below(random, 8);
        uint32_t home = random_below(random, size);
        for (uint32_t i = 0; i < team_size; i++) {
            team[i] = (home + random_below(random, 12)) % size;
            for (uint32_t j = 0; j < i; j++)
                assert_true(builder_edge(builder, team[i], team[j], 1));
        }
    }
}

Graph random_graph(uint64_t seed, uint32_t max_vertices)
{
    enum { SPARSE, DENSE, CLIQUES, NEARLY_COMPLETE, HUBS, SHAPES };
    Job job;
    job_init(&job, 1);
    Random random = random_stream(seed, 0);
    uint32_t size = 1 + random_below(&random, max_vertices);
    uint64_t shape = seed % SHAPES;
    double chance[SHAPES] = {6.0 / size, 0.2 + 0.5 * random_unit(&random), 1.0 / size, 0.95,
                             0.5 / size};
    Builder *builder = builder_new(&(Lens){}, DETAIL_GRAPH, &job);
    for (Handle u = 0; u < size; u++) {
        assert_done(&job, builder_declare(builder, u));
        bool is_hub = shape == HUBS && random_below(&random, size) < 2;
        for (Handle w = 0; w < (is_hub ? size : u); w++)
            if (random_unit(&random) < (is_hub ? 0.9 : chance[shape]))
                assert_done(&job, builder_edge(builder, u, w, 1));
    }
    if (shape == CLIQUES || shape == HUBS)
        add_cliques(builder, &random, size);
    return graph_from_builder(builder, &job);
}
