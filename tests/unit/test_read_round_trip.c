/* Seeded graphs with awkward names, written in every format and spelling, must read back the same.
 */
#include "support/reading.h"
#include "support/unit.h"
#include "support/writers.h"

#include <iconv.h>
#include <string.h>

enum { SEEDS = 150, MIN_WEIGHT = 3, MAX_WEIGHT = 5 };

static void draw_name(Random *random, Vertex v, char *name, size_t size)
{
    static const char *const pieces[] = {
        "a",
        "B",
        " c",
        ", d",
        ";",
        "|",
        "\te",
        "\"",
        "\"\"",
        "'",
        "#",
        "%",
        "&amp;",
        "<i>",
        "[",
        "]",
        "{",
        "\\x",
        "\nf",
        "=",
        "*",
        "0",
        "-",
        "\xc3\xa9",
        "\xd0\xb6",
        "\xe4\xb8\xad",
        "\xf0\x9f\x99\x82",
    };
    const char *before = pieces[random_below(random, COUNT_OF(pieces))];
    const char *after = pieces[random_below(random, COUNT_OF(pieces))];
    snprintf(name, size, "%sv%u_%s", before + strspn(before, " \t\n"), v, after);
}

static void draw(Drawing *drawing, Random *random)
{
    *drawing = (Drawing){.size = 6 + random_below(random, MAX_WRITTEN_VERTICES - 5)};
    double density = random_unit(random);
    for (Vertex v = 0; v < drawing->size; v++) {
        draw_name(random, v, drawing->names[v], sizeof drawing->names[v]);
        for (Vertex w = 0; w < v; w++) {
            uint32_t weight =
                random_unit(random) < density ? 1 + random_below(random, MAX_WEIGHT) : 0;
            drawing->weights[v][w] = drawing->weights[w][v] = w + 1 == v ? MAX_WEIGHT : weight;
        }
    }
}

static void encode(Buffer *text, const char *encoding, Job *job)
{
    Buffer encoded = {};
    size_t left = text->length, room = 4 * left + 4;
    assert_done(job, buffer_reserve(&encoded, room, job));
    char *from = text->bytes, *to = encoded.bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    encoded.length = (size_t)(to - encoded.bytes);
    buffer_free(text);
    *text = encoded;
}

static Vertex drawn_vertex(const Drawing *drawing, const Writer *writer, const char *label)
{
    for (Vertex v = 0; v < drawing->size; v++)
        if (strcmp(label, writer->keeps_names ? drawing->names[v] : grouped(v + 1).text) == 0)
            return v;
    return NO_VERTEX;
}

static bool is_drawn(const Graph *graph, const Drawing *drawing, const Writer *writer,
                     uint32_t least)
{
    const Adjacency *adjacency = &graph->adjacency;
    Vertex drawn[MAX_WRITTEN_VERTICES];
    if (adjacency->vertex_count != drawing->size)
        return false;
    for (Vertex v = 0; v < drawing->size; v++) {
        drawn[v] = drawn_vertex(drawing, writer, graph_label(graph, v));
        if (drawn[v] == NO_VERTEX)
            return false;
    }
    for (Vertex v = 0; v < drawing->size; v++) {
        uint32_t at = adjacency->first[v];
        for (Vertex w = 0; w < drawing->size; w++) {
            bool is_read = at < adjacency->first[v + 1] && adjacency->neighbours[at] == w;
            if (is_read != (drawing->weights[drawn[v]][drawn[w]] >= least))
                return false;
            at += is_read;
        }
    }
    return true;
}

static void round_trip(const Drawing *drawing, const Writer *writer, uint64_t seed)
{
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    static const char *const encodings[] = {"UTF-8", "UTF-8", "UTF-16", "UTF-16BE", "UTF-32"};
    Writing writing = {drawing, random_stream(seed, 1), line_ends[seed % COUNT_OF(line_ends)],
                       .options = {}};
    job_init(&writing.job, 1);
    writer->write(&writing);
    encode(&writing.text, encodings[seed % COUNT_OF(encodings)], &writing.job);
    bool filters = writer->keeps_weights && seed % 2;
    Short least = grouped(MIN_WEIGHT);
    writing.options.lens[LENS_MIN_WEIGHT] = filters ? least.text : nullptr;

    Source source = {};
    ReadInput input = {"file", {writing.text.bytes, writing.text.length}, -1};
    if (!read_source(&input, &writing.options, &source, &writing.job) ||
        !strstr(buffer_string(&source.notes), writer->name) ||
        !is_drawn(&source.graph, drawing, writer, filters ? MIN_WEIGHT : 1))
        fail_msg("%s, seed %d: %s%s", writer->name, (int)seed, writing.job.error.message,
                 buffer_string(&source.notes));
    source_free(&source);
    buffer_free(&writing.text);
}

static void every_format_reads_back(void **)
{
    Drawing drawing;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Random random = random_stream(seed, 0);
        draw(&drawing, &random);
        for (const Writer *writer = WRITERS; writer->name; writer++)
            round_trip(&drawing, writer, seed);
    }
}

/* Mostly small numbers, and now and then one that the fast path must leave alone. */
static const char *draw_number(Random *random, Short *number)
{
    static const char *const odd[] = {"0",   "007", "67108864", "4294967298", "99999999999", "-3",
                                      "1.5", "7x",  ""};
    *number = grouped(random_below(random, 900));
    return random_below(random, 50) ? number->text : odd[random_below(random, COUNT_OF(odd))];
}

static void write_numbers(uint64_t seed, const char *quote, Buffer *text, Job *job)
{
    static const char *const separators[] = {" ", "\t", ",", ";", "  \t"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \n", "\n\n", "\n# x\n"};
    const char *separator = separators[seed % COUNT_OF(separators)];
    Random random = random_stream(seed, 2);
    for (uint32_t row = 0, rows = 200 + random_below(&random, 12000); row < rows; row++) {
        uint32_t width = 2 + (uint32_t)(seed % 3) + (random_below(&random, 500) == 0);
        for (uint32_t column = 0; column < width; column++) {
            Short number;
            const char *cell = draw_number(&random, &number), *mark = *cell ? quote : "";
            assert_done(job, buffer_printf(text, job, "%s%s%s%s", column ? separator : "", mark,
                                           cell, mark));
        }
        assert_done(
            job,
            buffer_printf(
                text, job, "%s",
                line_ends[random_below(&random, 20) ? seed % 3
                                                    : random_below(&random, COUNT_OF(line_ends))]));
    }
}

/* Quotes keep every row off the fast path. The notes must agree too, with their line numbers. */
static void fast_path_agrees_with_general_one(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 30; seed++) {
        Outcome outcomes[2];
        for (size_t i = 0; i < 2; i++) {
            Buffer text = {};
            write_numbers(seed, i ? "\"" : "", &text, &job);
            outcomes[i] = read_bytes("file", (Text){text.bytes, text.length}, (ReadOptions){});
            buffer_free(&text);
        }
        assert_string_equal(buffer_string(&outcomes[0].notes), buffer_string(&outcomes[1].notes));
        assert_true(outcomes[0].ok);
        assert_string_equal(buffer_string(&outcomes[0].graph), buffer_string(&outcomes[1].graph));
        outcome_free(&outcomes[0]);
        outcome_free(&outcomes[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_format_reads_back),
                                       cmocka_unit_test(fast_path_agrees_with_general_one)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
