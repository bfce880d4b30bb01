#include "support/reading.h"

#include "base/words.h"
#include "support/unit.h"

#include <string.h>

static void spell(Buffer *text, const char *a, const char *joint, const char *b, Job *job)
{
    assert_done(job, buffer_printf(text, job, "%s%s%s%s", text->length ? "; " : "", a, joint, b));
}

static void spell_graph(const Graph *graph, Buffer *text, Job *job)
{
    const Adjacency *adjacency = &graph->adjacency;
    for (Vertex v = 0; v < adjacency->vertex_count; v++)
        for (uint32_t i = adjacency->first[v]; i < adjacency->first[v + 1]; i++)
            if (v < adjacency->neighbours[i])
                spell(text, graph_id(graph, v), "~", graph_id(graph, adjacency->neighbours[i]),
                      job);
    for (Vertex v = 0; v < adjacency->vertex_count; v++)
        if (!degree_of(adjacency, v) && graph_has(graph, v))
            spell(text, graph_id(graph, v), "", "", job);
    for (Vertex v = 0; v < adjacency->vertex_count; v++)
        if (graph_has(graph, v) && strcmp(graph_label(graph, v), graph_id(graph, v)) != 0)
            spell(text, graph_id(graph, v), "=", graph_label(graph, v), job);
}

static void spell_facts(const Source *source, Buffer *text, Job *job)
{
    const Records *records = &source->records;
    const Attributes *attributes = &source->attributes;
    for (uint32_t i = 0; i < records->count; i++) {
        const char *title = record_title(records, i, job), *venue = record_venue(records, i);
        Short time =
            i < records->timed_count ? time_text(records->scale, records->times[i]) : (Short){""};
        if (*time.text || *title || *venue)
            spell(text, time.text, *title || *venue ? "|" : "", title, job);
        assert_done(job, buffer_printf(text, job, "%s%s", *venue ? "|" : "", venue));
    }
    for (uint32_t i = 0; i < attributes->count; i++)
        for (Vertex v = 0; v < attributes->vertex_count; v++)
            if (attribute_value(attributes, i, v)) {
                spell(text, graph_id(&source->graph, v), ".", name_at(&attributes->names, i), job);
                assert_done(job, buffer_printf(text, job, "=%s", attribute_text(attributes, i, v)));
            }
}

Outcome read_bytes(const char *path, Text bytes, ReadOptions options)
{
    Job job, spelling;
    job_init(&job, 1);
    job_init(&spelling, 1);
    Source source = {};
    Outcome outcome = {};
    outcome.ok = read_source(&(ReadInput){path, bytes, -1}, &options, &source, &job);
    assert_int_equal(outcome.ok, job.error.kind == ERROR_NONE);
    if (outcome.ok) {
        spell_graph(&source.graph, &outcome.graph, &spelling);
        spell_facts(&source, &outcome.facts, &spelling);
        spell(&outcome.notes, buffer_string(&source.notes), "", "", &spelling);
    } else
        spell(&outcome.notes, job.error.message, "", "", &spelling);
    source_free(&source);
    return outcome;
}

void outcome_free(Outcome *outcome)
{
    buffer_free(&outcome->graph);
    buffer_free(&outcome->facts);
    buffer_free(&outcome->notes);
}

/* Most graphs of a few lines have no triangles, so that caution is not counted. */
static bool has_cautions(const char *notes)
{
    return count_marks(text_of(notes), '\n') > (strstr(notes, "no triangles") ? 2U : 1U);
}

static bool passes(const ReadCase *test, const Outcome *outcome)
{
    const char *notes = buffer_string(&outcome->notes);
    if (outcome->ok != (test->graph != nullptr) ||
        (test->graph && strcmp(buffer_string(&outcome->graph), test->graph) != 0) ||
        (test->facts && strcmp(buffer_string(&outcome->facts), test->facts) != 0))
        return false;
    return test->says ? strstr(notes, test->says) != nullptr : !has_cautions(notes);
}

void check_read_cases(const ReadCase *cases, size_t count)
{
    size_t failures = 0;
    for (const ReadCase *test = cases; test < cases + count; test++) {
        Outcome outcome = read_bytes(test->path ? test->path : "file", test->bytes, test->options);
        if (!passes(test, &outcome)) {
            print_error("%s: got [%s], [%s] and: %s\n", test->what, buffer_string(&outcome.graph),
                        buffer_string(&outcome.facts), buffer_string(&outcome.notes));
            failures++;
        }
        outcome_free(&outcome);
    }
    assert_int_equal(failures, 0);
}
