/* What only long or slow input shows: block boundaries, limits and cancelling. */
#include "read/text/input_limits.h"
#include "read/text/unpack.h"
#include "support/reading.h"
#include "support/unit.h"

#include <string.h>
#include <unistd.h>

/* `start`, then `piece` many times, then `end`. */
static Outcome read_repeated(const char *start, const char *piece, size_t count, const char *end)
{
    Job job;
    job_init(&job, 1);
    Buffer text = {};
    size_t length = strlen(piece);
    assert_done(&job, buffer_printf(&text, &job, "%s", start));
    for (size_t i = 0; i < count; i++)
        assert_done(&job, buffer_append(&text, piece, length, &job));
    assert_done(&job, buffer_printf(&text, &job, "%s", end));
    Outcome outcome = read_bytes("file", (Text){text.bytes, text.length}, (ReadOptions){});
    buffer_free(&text);
    return outcome;
}

#define ROWS_4 "a,b\na,b\na,b\na,b\n"
#define ROWS_16 ROWS_4 ROWS_4 ROWS_4 ROWS_4

static void a_block_may_end_anywhere(void **)
{
    static const char *const files[][2] = {
        {ROWS_16 "#",
         "\r\n\"e\xcc\x81\r\n\"\"x\" ,\xf0\x9f\x99\x82\r\n#t,b\r\nc,\r\n\"q\\\"r\\\"\",b"},
        {ROWS_16 "#", "\r\n\xe9,\xfc\r\nc,\r\n"},
        {"1 2\n2 3\n3 4\n4 5\n1 2\n2 3\n3 4\n4 5\n1 2\n2 3\n3 4\n4 5\n1 2\n2 3\n3 4\n4 5\n1 2\n#",
         "\r\n1 2\r\n123 456\r\n7 8 9\r\n10\r\n11 12"},
        {"*Vertices 20\r\n", "\r\n1 \"x y\"\r\n*Edges\r\n10 20\r\n1 21"},
        {"graph [", "# x\r\nedge [ source \"a&uuml;\r\nb\" target 123 ]\r\nedge [ source 1 ] ]"},
        {"{\"links\":[", "{\"source\":\"a\\\"\",\r\n\"target\":12345},\r\n{\"source\":1}]}"},
        {"<dblp>", "<book><author>a&uuml;\xe9</author><author>b</author></book></dblp>"},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *start = files[i][0], *end = files[i][1];
        Outcome wanted = read_repeated(start, " ", 1, end);
        for (size_t before = 0; before <= strlen(end); before++) {
            Outcome got = read_repeated(start, " ", BLOCK_BYTES - strlen(start) - before, end);
            assert_string_equal(buffer_string(&got.graph), buffer_string(&wanted.graph));
            if (!strstr(buffer_string(&got.notes), "Windows-1252")) /* its excerpt may be cut */
                assert_string_equal(buffer_string(&got.notes), buffer_string(&wanted.notes));
            outcome_free(&got);
        }
        outcome_free(&wanted);
    }
}

static void assert_outcome(Outcome outcome, bool ok, const char *says)
{
    if (outcome.ok != ok || !strstr(buffer_string(&outcome.notes), says))
        fail_msg("no '%s' in: %s", says, buffer_string(&outcome.notes));
    outcome_free(&outcome);
}

static void limits_are_kept(void **)
{
    static const char sixty_four[] =
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx";
    size_t past_line = MAX_LINE_BYTES / 64 + BLOCK_BYTES;
    assert_outcome(read_repeated("a,", "x", MAX_NAME_BYTES, "\n"), true, "1 edge");
    assert_outcome(read_repeated("a,b\nb,", "x", MAX_NAME_BYTES + 1, "\n"), false,
                   "line 2: the name");
    assert_outcome(read_repeated("<dblp><book><author>", "x", MAX_NAME_BYTES + 1, "<"), false,
                   "a name longer");
    assert_outcome(read_repeated(ROWS_16 "b,\"", sixty_four, past_line, ""), false,
                   "line 17: a line, tag or quotation longer");
    assert_outcome(read_repeated("<gexf><node id='", sixty_four, past_line, ""), false,
                   "a tag longer");
    assert_outcome(read_repeated(ROWS_16, ",", MAX_COLUMNS, "\n"), false, "more columns");
    assert_outcome(read_repeated("graph [", "x [ ", MAX_NESTING, ""), false, "nested deeper");
    assert_outcome(read_repeated("<graphml>", "<graph>", MAX_NESTING, ""), false, "nested deeper");
    assert_outcome(read_repeated("{\"x\":", "[", MAX_NESTING, " "), false, "nested deeper");
    assert_outcome(read_repeated("{", "\"graph\":{", MAX_NESTING, ""), false, "nested deeper");
    assert_outcome(read_repeated("[[", "1,", MAX_JSON_TOKENS, ""), false, "more parts");
}

static void expanding_entities_are_refused(void **)
{
    Job job;
    job_init(&job, 1);
    Buffer text = {};
    assert_done(&job, buffer_printf(&text, &job, "<!DOCTYPE gexf [<!ENTITY e0 'xxxxxxxx'>"));
    for (int i = 1; i <= 40; i++)
        assert_done(&job,
                    buffer_printf(&text, &job, "<!ENTITY e%d '&e%d;&e%d;'>", i, i - 1, i - 1));
    assert_outcome(read_repeated(buffer_string(&text), "", 0, "]><gexf><node id='&e40;'/></gexf>"),
                   false, "amplification");
    for (int i = 0; i < MAX_ENTITIES; i++)
        assert_done(&job, buffer_printf(&text, &job, "<!ENTITY f%d ''>", i));
    assert_outcome(read_repeated(buffer_string(&text), "", 0, "]><gexf/>"), false, "more entities");
    buffer_free(&text);
}

static bool cancel_second_time(void *context, const Progress *)
{
    int *calls = context;
    return ++*calls < 2;
}

static void a_silent_pipe_can_be_cancelled(void **)
{
    int ends[2], calls = 0;
    assert_int_equal(pipe(ends), 0);
    Job job;
    job_init(&job, 1);
    job.listener = cancel_second_time;
    job.listener_context = &calls;
    Source source = {};
    assert_false(read_source(&(ReadInput){"pipe", {}, ends[0]}, &(ReadOptions){}, &source, &job));
    source_free(&source);
    assert_int_equal(job.error.kind, ERROR_CANCELLED);
    close(ends[0]);
    close(ends[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_block_may_end_anywhere),
        cmocka_unit_test(limits_are_kept),
        cmocka_unit_test(expanding_entities_are_refused),
        cmocka_unit_test(a_silent_pipe_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
