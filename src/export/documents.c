#include "export/documents.h"

enum { FORMAT_VERSION = 1 };

void json_put_lens(JsonStream *json, const Snapshot *snapshot)
{
    static const char *const FIELDS[LENS_SETTING_COUNT] = {"from", "to", "min_weight", "max_group"};
    const Lens *lens = &snapshot->lens;
    if (lens_is_open(lens) && !snapshot->edits.count)
        return;
    json_open(json, "lens", '{');
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        if (lens_has(lens, setting) && setting <= LENS_TO)
            json_text(json, FIELDS[setting], lens->settings[setting].text);
        else if (lens_has(lens, setting))
            json_number(json, FIELDS[setting], lens_number(lens, setting, 0));
    if (snapshot->edits.count)
        json_open(json, "edits", '[');
    for (size_t i = 0; i < snapshot->edits.count; i++) {
        Edit edit = snapshot->edits.items[i];
        json_open(json, nullptr, '[');
        json_text(json, nullptr, EDIT_VERBS[edit.verb]);
        json_text(json, nullptr, graph_id(&snapshot->graph, edit.a));
        if (edit.verb != EDIT_DROP)
            json_text(json, nullptr, graph_id(&snapshot->graph, edit.b));
        json_close(json, ']');
    }
    if (snapshot->edits.count)
        json_close(json, ']');
    json_close(json, '}');
}

void json_begin_document(JsonStream *json, const char *format, const Snapshot *snapshot,
                         Query query)
{
    const Source *source = snapshot->source;
    json_open(json, nullptr, '{');
    json_text(json, "format", format);
    json_number(json, "version", FORMAT_VERSION);
    json_open_line(json, "graph", '{');
    json_text(json, "name", buffer_string(&source->name));
    if (!snapshot_is_draft(snapshot)) {
        json_number(json, "vertices", graph_size(&snapshot->graph));
        json_number(json, "edges", snapshot->graph.adjacency.edge_count);
    }
    if (source->options.length)
        json_text(json, "options", source->options.bytes);
    json_close(json, '}');
    json_open_line(json, "query", '{');
    json_text(json, "model", MODEL_NAMES[query.model]);
    json_number(json, "k", query.k);
    json_number(json, "r", query.r);
    json_put_lens(json, snapshot);
    json_close(json, '}');
}

void json_put_ids(JsonStream *json, const char *key, const Graph *graph, const Vertex *vertices,
                  uint32_t count)
{
    json_open(json, key, '[');
    for (uint32_t i = 0; i < count; i++)
        json_text(json, nullptr, graph_id(graph, vertices[i]));
    json_close(json, ']');
}

void json_put_span(JsonStream *json, const Records *records, double first, double last)
{
    if (isnan(first))
        return;
    json_text(json, "first", time_text(records->scale, first).text);
    json_text(json, "last", time_text(records->scale, last).text);
}

void json_put_description(JsonStream *json, const Records *records, const char *description,
                          const Evidence *evidence)
{
    json_text(json, "description", description);
    if (!evidence)
        return;
    json_open(json, "evidence", '{');
    json_number(json, "records", evidence->records.count);
    if (records->weights)
        json_number(json, "weight", evidence->weight);
    json_put_span(json, records, evidence->first, evidence->last);
    if (records->venue_of) {
        json_open(json, "venues", '[');
        for (uint32_t i = 0; i < evidence->venue_count; i++)
            json_text(json, nullptr, evidence->venues[i]);
        json_close(json, ']');
    }
    if (records->title_at) {
        json_open(json, "words", '[');
        for (uint32_t i = 0; i < evidence->word_count; i++)
            json_text(json, nullptr, evidence->words[i].text);
        json_close(json, ']');
    }
    json_close(json, '}');
}
