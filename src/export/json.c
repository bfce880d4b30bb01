/* The JSON export. docs/export.md describes its fields, which later releases must keep. */
#include "base/memory.h"
#include "base/text.h"
#include "export/documents.h"
#include "export/landscape.h"
#include "export/report.h"
#include "write/json_stream.h"

enum { TIES_PER_POLL = 1024 };

typedef struct {
    JsonStream json;
    TypicalScores typical; /* empty if the index has no scores */
} Writer;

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

static void put_composition(JsonStream *json, const Report *report, const ListedContext *context)
{
    const Attributes *attributes = &report->export->snapshot->source->attributes;
    json_open(json, "composition", '{');
    for (uint32_t attribute = 0; attribute < attributes->count; attribute++) {
        uint32_t count = context->size;
        Share *shares = composition_of(&report->analysis, attribute,
                                       report->members + context->first, &count, json->job);
        json_open(json, name_at(&attributes->names, attribute), '{');
        for (uint32_t i = 0; shares && i < count; i++)
            json_put(json, json_number(shares[i].text, shares[i].count));
        json_close(json, '}');
        free(shares);
    }
    json_close(json, '}');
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
        const Source *source = report->export->snapshot->source;
        const Evidence *evidence = context->among->evidence;
        json_put_story(json, &source->records, context_description(context->among, context->number),
                       evidence ? &evidence[context->number] : NULL);
        if (source->attributes.count)
            put_composition(json, report, context);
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

static void put_values(JsonStream *json, const char *key, const Attributes *attributes, Vertex v)
{
    open_on_new_line(json, key, '{');
    for (uint32_t attribute = 0; attribute < attributes->count; attribute++)
        if (attribute_value(attributes, attribute, v))
            json_put(json, json_text(name_at(&attributes->names, attribute),
                                     attribute_text(attributes, attribute, v)));
    json_close(json, '}');
}

static void put_attributes(JsonStream *json, const Report *report)
{
    const Attributes *attributes = &report->export->snapshot->source->attributes;
    const Ego *ego = &report->analysis.ego;
    if (!attributes->count)
        return;
    put_values(json, "own_attributes", attributes, ego->center);
    open_on_new_line(json, "attributes", '{');
    for (uint32_t member = 0; member < ego->size; member++)
        put_values(json, report_id(report, member), attributes, ego->vertices[member]);
    json_close(json, '}');
}

static void put_if_known(JsonStream *json, const char *key, double value)
{
    if (!isnan(value))
        json_put(json, json_number(key, round(value * 1e9) / 1e9));
}

static void put_measures(JsonStream *json, const Report *report, const TypicalScores *typical)
{
    const Analysis *analysis = &report->analysis;
    const Ego *ego = &analysis->ego;
    if (records_are_telling(&analysis->snapshot->source->records))
        json_put(json, json_number("records", analysis->records.count));
    if (analysis->strands.records)
        json_put(json, json_number("strands", analysis->strands.count));
    put_if_known(json, "continuity", continuity_of(analysis->strands));
    if (analysis->snapshot->source->records.first) {
        json_put(json, json_raw("shared_name", analysis->name.is_shared ? "true" : "false"));
        json_put(json, json_number("single_record_contexts", analysis->contexts.single_records));
    }
    put_if_known(json, "effective_size", effective_size(&ego->network));
    put_if_known(json, "constraint",
                 constraint_of(&analysis->snapshot->graph.adjacency, ego->center, &ego->network));
    if (typical->below)
        put_if_known(json, "typical_score", typical_score(typical, ego->size));
    put_if_known(json, "reach",
                 reach_of(&analysis->snapshot->source->attributes, analysis->query.attribute, ego,
                          report->at_query, json->job));
    const Landscape *landscape = report->export->landscape;
    if (landscape)
        json_put_breadth(json, &landscape->rungs, landscape->breadth[ego->center],
                         landscape->peaks[ego->center]);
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
    const Records *records = &report->export->snapshot->source->records;
    TieHistories histories = {0};
    open_on_new_line(json, "edges", '[');
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        if (tie % TIES_PER_POLL == 0 && !job_advance(json->job, 1))
            break;
        open_on_new_line(json, NULL, '{');
        json_put(json, json_text("source", report_id(report, ego->ties[tie].u)));
        json_put(json, json_text("target", report_id(report, ego->ties[tie].w)));
        json_put(json, json_number("trussness", ego->tie_trussness[tie]));
        json_put(json, json_text("role", TIE_ROLE_NAMES[report_tie_role(report, tie)]));
        TieFacts facts;
        if (report_tie_facts(report, tie, &histories, &facts, json->job)) {
            json_put(json, json_number("weight", facts.weight));
            json_put_span(json, records, facts.first, facts.last);
        }
        json_close(json, '}');
    }
    json_close(json, ']');
    tie_histories_free(&histories);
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
    JsonStream *json = &((Writer *)writer)->json;
    const Graph *graph = &report->export->snapshot->graph;
    open_on_new_line(json, NULL, '{');
    json_put(json, json_text("id", graph_id(graph, report->analysis.ego.center)));
    json_put(json, json_text("label", graph_label(graph, report->analysis.ego.center)));
    json_put(json, json_number_unless("rank", report->request->rank, 0));
    json_put(json, json_number("score", report->at_query->count));
    json_put(json, json_number("degree", report->analysis.ego.size));
    json_put(json, json_number("ties", report->analysis.ego.network.edge_count));
    put_measures(json, report, &((Writer *)writer)->typical);
    put_contexts(json, report);
    put_forest(json, report);
    put_labels(json, report);
    put_attributes(json, report);
    if (report->export->with_network)
        put_network(json, report);
    json_close(json, '}');
    return !job_stopped(job);
}

bool export_json(const Export *export, FILE *stream, Job *job)
{
    Writer writer = {.json = {.stream = stream, .job = job}};
    JsonStream *json = &writer.json;
    if (index_has(&export->snapshot->index, INDEX_SCORES(export->query.model)))
        typical_scores_build(&writer.typical, export->snapshot, export->query, 0, job);
    json_begin_document(json, "egoscope-export", export->snapshot, export->query);
    json_put(json, json_number("more_tied", export->more_tied));
    if (export->ranks_by_breadth)
        json_put(json, json_text("rank_by", MEASURE_NAMES[BY_BREADTH]));
    if (export->filter)
        json_put(json, json_text("filter", export->filter));
    open_on_new_line(json, "egos", '[');
    bool ok = reports_each(export, put_ego, &writer, job);
    json_close(json, ']');
    json_close(json, '}');
    typical_scores_free(&writer.typical);
    return json_finish(json) && ok;
}
