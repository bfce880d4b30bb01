/* What only the explorer asks of an export, and text that no reader lets through. */
#include "support/unit.h"

#include "export/export.h"

#include <cJSON.h>
#include <string.h>

static Source source;

static char *written(const Export *export, Format format)
{
    Job job;
    job_init(&job, 1);
    char *text = nullptr;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_done(&job, stream && export_write(export, format, stream, &job));
    fclose(stream);
    return text;
}

static void assert_holds(const Export *export, Format format, const char *part)
{
    char *text = written(export, format);
    if (!strstr(text, part))
        fail_msg("no '%s' in:\n%s", part, text);
    free(text);
}

/* The export is good until the next call. */
static Export export_of(const Graph *graph, const ExportEgo *ego, uint32_t k)
{
    static Snapshot snapshot;
    source = (Source){.graph = *graph, .name = {(char *)"g", 1, 0}};
    snapshot_free(&snapshot);
    snapshot = snapshot_of(&source);
    return (Export){.snapshot = &snapshot,
                    .query = {.model = MODEL_TRUSS, .k = k, .r = 1},
                    .with_network = true,
                    .egos = ego,
                    .ego_count = 1};
}

static void assert_context_count(const Export *export, int wanted)
{
    char *text = written(export, FORMAT_JSON);
    cJSON *json = cJSON_ParseWithOpts(text, nullptr, true);
    const cJSON *ego = cJSON_GetArrayItem(cJSON_GetObjectItem(json, "egos"), 0);
    assert_int_equal(cJSON_GetArraySize(cJSON_GetObjectItem(ego, "contexts")), wanted);
    cJSON_Delete(json);
    free(text);
}

/* The vertices are r1 to r6, s1, s2, v, x1 to x4 and y1 to y4. */
static const ContextPick PICKS[] = {{MODEL_TRUSS, 4, 13}, {MODEL_CORE, 4, 0}, {MODEL_TRUSS, 3, 9}};

static void picks_keep_their_own_k_and_model(void **)
{
    Graph graph = running_example();
    ExportEgo ego = {graph_find_id(&graph, "v"), 1, .picks = PICKS, .pick_count = 2,
                     .picks_only = true};
    Export export = export_of(&graph, &ego, 3);
    assert_context_count(&export, 2);
    assert_holds(&export, FORMAT_JSON, "\"score\":2");
    assert_holds(&export, FORMAT_JSON,
                 "{\"letter\":\"C\",\"model\":\"truss\",\"k\":4,"
                 "\"members\":[\"y1\",\"y2\",\"y3\",\"y4\"],");
    assert_holds(&export, FORMAT_JSON,
                 "\"label\":\"x1\",\"trussness\":4,\"coreness\":3,\"context\":null");
    assert_holds(&export, FORMAT_CSV, "\nv,v,1,2,truss,4,C,y4,y4,4,3,3\nv,v,1,2,core,4,A,r1,");
    assert_holds(&export, FORMAT_TSV, "\tcore\t4\tA\tr1\t");
    assert_holds(&export, FORMAT_GRAPHML,
                 "<data key=\"model\">core</data><data key=\"k\">4</data>");
    assert_holds(&export, FORMAT_SVG, "6 members (core, k = 4)");
    graph_free(&graph);
}

static void picks_follow_the_querys_contexts_without_repeats(void **)
{
    Graph graph = running_example();
    ExportEgo ego = {graph_find_id(&graph, "v"), 1, .picks = PICKS, .pick_count = 3};
    Export export = export_of(&graph, &ego, 3);
    assert_context_count(&export, 4);
    assert_holds(&export, FORMAT_JSON,
                 "\"label\":\"y1\",\"trussness\":4,\"coreness\":3,\"context\":0");
    assert_holds(&export, FORMAT_SVG, ">C</text>");
    graph_free(&graph);
}

static void a_pick_that_is_no_context_is_refused(void **)
{
    Graph graph = running_example();
    ExportEgo ego = {graph_find_id(&graph, "v"), 1, .picks = &(ContextPick){MODEL_TRUSS, 5, 0},
                     .pick_count = 1};
    Export export = export_of(&graph, &ego, 3);
    Job job;
    job_init(&job, 1);
    FILE *stream = tmpfile();
    assert_done(&job, stream);
    assert_false(export_write(&export, FORMAT_JSON, stream, &job));
    assert_string_equal(job.error.message, "v has no such truss context at k = 5");
    fclose(stream);
    graph_free(&graph);
}

static void control_characters_and_stray_bytes_stay_harmless(void **)
{
    Graph graph = graph_from_pairs("v a\x1b  v a\x01  v b\xc2\x9b  v c\t  a\x1b a\x01");
    ExportEgo ego = {.vertex = graph_find_id(&graph, "v")};
    Export export = export_of(&graph, &ego, 2);
    source.name = (Buffer){(char *)"caf\xe9", 4, 0};
    assert_holds(&export, FORMAT_JSON, "\"name\":\"caf\\ufffd\"");
    assert_holds(&export, FORMAT_JSON, "\"rank\":null");
    assert_holds(&export, FORMAT_JSON, "[\"a\\u0001\",\"a\\u001b\"]");
    assert_holds(&export, FORMAT_JSON, "\"b\\u009b\"");
    assert_holds(&export, FORMAT_GRAPHML, "<edge source=\"e0n0\" target=\"e0n1\">");
    assert_holds(&export, FORMAT_GRAPHML, ">a&#65533;<");
    assert_holds(&export, FORMAT_GRAPHML, ">c&#9;<");
    assert_holds(&export, FORMAT_SVG, "caf&#65533;</title>");
    graph_free(&graph);
}

static void a_vertex_without_neighbours_exports_in_every_format(void **)
{
    Graph graph = graph_from_pairs("v v  a b");
    ExportEgo ego = {.vertex = graph_find_id(&graph, "v")};
    Export export = export_of(&graph, &ego, 3);
    assert_context_count(&export, 0);
    assert_holds(&export, FORMAT_SVG, "0 neighbours");
    assert_holds(&export, FORMAT_GRAPHML, "undirected\">\n</graph>");
    assert_holds(&export, FORMAT_CSV, ",ties\n");
    graph_free(&graph);
}

static void the_ending_chooses_the_format(void **)
{
    Format format = FORMAT_JSON;
    assert_true(format_of_path("a.json/b.GraphML", &format));
    assert_int_equal(format, FORMAT_GRAPHML);
    assert_false(format_of_path("a.json/b", &format));
    assert_false(format_of_path("svg", &format));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(picks_keep_their_own_k_and_model),
        cmocka_unit_test(picks_follow_the_querys_contexts_without_repeats),
        cmocka_unit_test(a_pick_that_is_no_context_is_refused),
        cmocka_unit_test(control_characters_and_stray_bytes_stay_harmless),
        cmocka_unit_test(a_vertex_without_neighbours_exports_in_every_format),
        cmocka_unit_test(the_ending_chooses_the_format),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
