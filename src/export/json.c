/* The JSON export. docs/export.md describes its fields, which later releases must keep. */
#include "base/memory.h"
#include "base/text.h"
#include "export/report.h"
#include "write/json_stream.h"

enum { FORMAT_VERSION = 1, TIES_PER_POLL = 1024 };

static void open_on_new_line(JsonStream *json, const char *key, char bracket)
{
    json_break(json);
    json_open(json, key, bracket);
}

static void put_row(JsonStream *json, const char *key, cJSON *fields, size_t count)
{
    json_break(json);
    json_put_record(json, key, fields, count);
}

static void put_members(JsonStream *json, const Report *report, const uint32_t *members,
                        uint32_t count)
{
    json_open(json, "members", '[');
    for (uint32_t i = 0; i < count; i++)
        json_put(json, json_text(NULL, report_id(report, members[i])));
    json_close(json, ']');
}

static void put_contexts(JsonStream *json, const Report *report)
{
    open_on_new_line(json, "contexts", '[');
    for (uint32_t i = 0; i < report->context_count; i++) {
        const ListedContext *context = &report->contexts[i];
        Short letter = in_letters(context->number);
        open_on_new_line(json, NULL, '{');
        json_put(json, json_text("letter", letter.text));
        json_put(json, json_text("model", MODEL_NAMES[context->model]));
        json_put(json, json_number("k", context->k));
        put_members(json, report, report->members + context->first, context->size);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_forest(JsonStream *json, const Report *report)
{
    const Forest *forest = &report->analysis.ego.forest;
    open_on_new_line(json, "supernodes", '[');
    for (uint32_t i = 0; i < forest->supernodes.count; i++) {
        open_on_new_line(json, NULL, '{');
        json_put(json, json_number("id", i));
        json_put(json, json_number("trussness", forest->trussness[i]));
        put_members(json, report, group_members(&forest->supernodes, i),
                    group_size(&forest->supernodes, i));
        json_close(json, '}');
    }
    json_close(json, ']');
    open_on_new_line(json, "superedges", '[');
    for (uint32_t i = 0; i < forest->superedge_count; i++) {
        const Superedge *edge = &forest->superedges[i];
        cJSON fields[] = {json_number("source", edge->source), json_number("target", edge->target),
                          json_number("weight", edge->weight)};
        put_row(json, NULL, fields, COUNT_OF(fields));
    }
    json_close(json, ']');
}

static void put_labels(JsonStream *json, const Report *report)
{
    open_on_new_line(json, "labels", '{');
    for (uint32_t member = 0; member < report->analysis.ego.size; member++)
        json_put(json,
                 json_text(report_id(report, member), member_label(&report->analysis, member)));
    json_close(json, '}');
}

static void put_nodes(JsonStream *json, const Report *report)
{
    open_on_new_line(json, "nodes", '[');
    for (uint32_t member = 0; member < report->analysis.ego.size; member++) {
        cJSON fields[] = {json_text("id", report_id(report, member)),
                          json_text("label", member_label(&report->analysis, member)),
                          json_number("trussness", report->analysis.ego.trussness[member]),
                          json_number("coreness", report->analysis.ego.coreness[member]),
                          json_number_unless("context", report->context_of[member], NO_GROUP)};
        put_row(json, NULL, fields, COUNT_OF(fields));
    }
    json_close(json, ']');
}

static void put_edges(JsonStream *json, const Report *report)
{
    const Ego *ego = &report->analysis.ego;
    open_on_new_line(json, "edges", '[');
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        if (tie % TIES_PER_POLL == 0 && !job_advance(json->job, 1))
            return;
        cJSON fields[] = {json_text("source", report_id(report, ego->ties[tie].u)),
                          json_text("target", report_id(report, ego->ties[tie].w)),
                          json_number("trussness", ego->tie_trussness[tie]),
                          json_text("role", TIE_ROLE_NAMES[report_tie_role(report, tie)])};
        put_row(json, NULL, fields, COUNT_OF(fields));
    }
    json_close(json, ']');
}

static void put_network(JsonStream *json, const Report *report)
{
    open_on_new_line(json, "network", '{');
    json_put(json, json_false("directed"));
    json_put(json, json_false("multigraph"));
    json_put_record(json, "graph", NULL, 0);
    put_nodes(json, report);
    put_edges(json, report);
    json_close(json, '}');
}

static bool put_ego(void *writer, const Report *report, Job *job)
{
    JsonStream *json = writer;
    const Graph *graph = &report->export->snapshot->graph;
    open_on_new_line(json, NULL, '{');
    json_put(json, json_text("id", graph_id(graph, report->analysis.ego.center)));
    json_put(json, json_text("label", graph_label(graph, report->analysis.ego.center)));
    json_put(json, json_number_unless("rank", report->request->rank, 0));
    json_put(json, json_number("score", report->at_query->count));
    json_put(json, json_number("degree", report->analysis.ego.size));
    json_put(json, json_number("ties", report->analysis.ego.network.edge_count));
    put_contexts(json, report);
    put_forest(json, report);
    put_labels(json, report);
    if (report->export->with_network)
        put_network(json, report);
    json_close(json, '}');
    return !job_stopped(job);
}

bool export_json(const Export *export, FILE *stream, Job *job)
{
    cJSON graph[] = {json_text("name", buffer_string(&export->snapshot->source->name)),
                     json_number("vertices", graph_size(&export->snapshot->graph)),
                     json_number("edges", export->snapshot->graph.adjacency.edge_count)};
    cJSON query[] = {json_text("model", MODEL_NAMES[export->query.model]),
                     json_number("k", export->query.k), json_number("r", export->query.r)};
    JsonStream json = {.stream = stream, .job = job};
    json_open(&json, NULL, '{');
    json_put(&json, json_text("format", "egoscope-export"));
    json_put(&json, json_number("version", FORMAT_VERSION));
    put_row(&json, "graph", graph, COUNT_OF(graph));
    put_row(&json, "query", query, COUNT_OF(query));
    json_put(&json, json_number("more_tied", export->more_tied));
    open_on_new_line(&json, "egos", '[');
    bool ok = reports_each(export, put_ego, &json, job);
    json_close(&json, ']');
    json_close(&json, '}');
    return json_finish(&json) && ok;
}
