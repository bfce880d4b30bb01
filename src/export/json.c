/* The JSON export. docs/export.md describes its fields, which later releases must keep. */
#include "export/documents.h"
#include "export/landscape.h"
#include "export/report.h"

enum { TIES_PER_POLL = 1024 };

static void put_members(JsonStream *json, const Report *report, const uint32_t *members,
                        uint32_t count)
{
    json_open(json, "members", '[');
    for (uint32_t i = 0; i < count; i++)
        json_text(json, nullptr, report_id(report, members[i]));
    json_close(json, ']');
}

static void put_composition(JsonStream *json, const Report *report, const ListedContext *context)
{
    const Attributes *attributes = &report->source->attributes;
    json_open(json, "composition", '{');
    for (uint32_t attribute = 0; attribute < attributes->count; attribute++) {
        uint32_t count = context->size;
        Share *shares =
            composition_of(&report->analysis, attribute, context->members, &count, json->job);
        json_open(json, name_at(&attributes->names, attribute), '{');
        for (uint32_t i = 0; shares && i < count; i++)
            json_number(json, shares[i].text, shares[i].count);
        json_close(json, '}');
        free(shares);
    }
    json_close(json, '}');
}

static void put_contexts(JsonStream *json, const Report *report)
{
    json_open_line(json, "contexts", '[');
    for (uint32_t i = 0; i < report->context_count; i++) {
        const ListedContext *context = &report->contexts[i];
        json_open_line(json, nullptr, '{');
        json_text(json, "letter", in_letters(context->number).text);
        json_text(json, "model", MODEL_NAMES[context->model]);
        json_number(json, "k", context->k);
        put_members(json, report, context->members, context->size);
        json_put_description(json, &report->source->records, context->description,
                             context->evidence);
        if (report->source->attributes.count)
            put_composition(json, report, context);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_forest(JsonStream *json, const Report *report)
{
    const Forest *forest = &report->ego->forest;
    json_open_line(json, "supernodes", '[');
    for (uint32_t i = 0; i < forest->supernodes.count; i++) {
        json_open_line(json, nullptr, '{');
        json_number(json, "id", i);
        json_number(json, "trussness", forest->trussness[i]);
        put_members(json, report, group_members(&forest->supernodes, i),
                    group_size(&forest->supernodes, i));
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open_line(json, "superedges", '[');
    for (uint32_t i = 0; i < forest->superedge_count; i++) {
        const Superedge *edge = &forest->superedges[i];
        json_open_line(json, nullptr, '{');
        json_number(json, "source", edge->source);
        json_number(json, "target", edge->target);
        json_number(json, "weight", edge->weight);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_labels(JsonStream *json, const Report *report)
{
    json_open_line(json, "labels", '{');
    for (uint32_t member = 0; member < report->ego->size; member++)
        json_text(json, report_id(report, member), member_label(&report->analysis, member));
    json_close(json, '}');
}

static void put_values(JsonStream *json, const char *key, const Attributes *attributes, Vertex v)
{
    json_open_line(json, key, '{');
    for (uint32_t attribute = 0; attribute < attributes->count; attribute++)
        if (attribute_value(attributes, attribute, v))
            json_text(json, name_at(&attributes->names, attribute),
                      attribute_text(attributes, attribute, v));
    json_close(json, '}');
}

static void put_attributes(JsonStream *json, const Report *report)
{
    const Attributes *attributes = &report->source->attributes;
    const Ego *ego = report->ego;
    if (!attributes->count)
        return;
    put_values(json, "own_attributes", attributes, ego->center);
    json_open_line(json, "attributes", '{');
    for (uint32_t member = 0; member < ego->size; member++)
        put_values(json, report_id(report, member), attributes, ego->vertices[member]);
    json_close(json, '}');
}

static void put_if_known(JsonStream *json, const char *key, double value)
{
    if (!isnan(value))
        json_number(json, key, round(value * 1e9) / 1e9);
}

static void put_measures(JsonStream *json, const Report *report, const TypicalScores *typical)
{
    const Analysis *analysis = &report->analysis;
    const Ego *ego = &analysis->ego;
    if (records_have_details(&analysis->snapshot->source->records))
        json_number(json, "records", analysis->records.count);
    if (analysis->strands.records)
        json_number(json, "strands", analysis->strands.count);
    put_if_known(json, "continuity", continuity_of(analysis->strands));
    if (analysis->snapshot->source->records.first) {
        json_raw(json, "shared_name", analysis->name.is_shared ? "true" : "false");
        json_number(json, "single_record_contexts", analysis->contexts.single_records);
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
    json_open_line(json, "nodes", '[');
    for (uint32_t member = 0; member < report->ego->size; member++) {
        json_open_line(json, nullptr, '{');
        json_text(json, "id", report_id(report, member));
        json_text(json, "label", member_label(&report->analysis, member));
        json_number(json, "trussness", report->ego->trussness[member]);
        json_number(json, "coreness", report->ego->coreness[member]);
        json_number_unless(json, "context", report->context_of[member], NO_GROUP);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_edges(JsonStream *json, Report *report)
{
    const Ego *ego = report->ego;
    const Records *records = &report->source->records;
    json_open_line(json, "edges", '[');
    for (uint32_t tie = 0; tie < ego->network.edge_count && job_poll(json->job, tie, TIES_PER_POLL);
         tie++) {
        json_open_line(json, nullptr, '{');
        json_text(json, "source", report_id(report, ego->ties[tie].u));
        json_text(json, "target", report_id(report, ego->ties[tie].w));
        json_number(json, "trussness", ego->tie_trussness[tie]);
        json_text(json, "role", TIE_ROLE_NAMES[report_tie_role(report, tie)]);
        TieFacts facts;
        if (report_tie_facts(report, tie, &facts, json->job)) {
            json_number(json, "weight", facts.weight);
            json_put_span(json, records, facts.first, facts.last);
        }
        json_close(json, '}');
    }
    json_close(json, ']');
}

/* In the node-link form that NetworkX reads. */
static void put_network(JsonStream *json, Report *report)
{
    json_open_line(json, "network", '{');
    json_raw(json, "directed", "false");
    json_raw(json, "multigraph", "false");
    json_raw(json, "graph", "{}");
    put_nodes(json, report);
    put_edges(json, report);
    json_close(json, '}');
}

static void put_ego(JsonStream *json, Report *report, const TypicalScores *typical)
{
    const Graph *graph = &report->source->graph;
    json_open_line(json, nullptr, '{');
    json_text(json, "id", graph_id(graph, report->ego->center));
    json_text(json, "label", graph_label(graph, report->ego->center));
    json_number_unless(json, "rank", report->request.rank, 0);
    json_number(json, "score", report->at_query->count);
    json_number(json, "degree", report->ego->size);
    json_number(json, "ties", report->ego->network.edge_count);
    put_measures(json, report, typical);
    put_contexts(json, report);
    put_forest(json, report);
    put_labels(json, report);
    put_attributes(json, report);
    if (report->export->with_network)
        put_network(json, report);
    json_close(json, '}');
}

bool export_json(const Export *export, FILE *stream, Job *job)
{
    JsonStream *json = &(JsonStream){.stream = stream, .job = job};
    TypicalScores typical = {}; /* empty if the index has no scores */
    if (index_has(&export->snapshot->index, INDEX_SCORES(export->query.model)))
        typical_scores_build(&typical, export->snapshot, export->query, 0, job);
    json_begin_document(json, "egoscope-export", export->snapshot, export->query);
    json_number(json, "more_tied", export->more_tied);
    if (export->ranks_by_breadth)
        json_text(json, "rank_by", MEASURE_NAMES[BY_BREADTH]);
    if (export->filter)
        json_text(json, "filter", export->filter);
    json_open_line(json, "egos", '[');
    for (Report report = {}; report_next(&report, export, job);)
        put_ego(json, &report, &typical);
    json_close(json, ']');
    json_close(json, '}');
    typical_scores_free(&typical);
    return json_finish(json);
}
