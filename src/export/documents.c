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
        if (lens_has(lens, setting))
            json_put(json, setting <= LENS_TO
                               ? json_text(FIELDS[setting], lens->settings[setting].text)
                               : json_number(FIELDS[setting], lens_number(lens, setting, 0)));
    if (snapshot->edits.count)
        json_open(json, "edits", '[');
    for (size_t i = 0; i < snapshot->edits.count; i++) {
        Edit edit = snapshot->edits.items[i];
        json_open(json, NULL, '[');
        json_put(json, json_text(NULL, EDIT_VERBS[edit.verb]));
        json_put(json, json_text(NULL, graph_id(&snapshot->graph, edit.a)));
        if (edit.verb != EDIT_DROP)
            json_put(json, json_text(NULL, graph_id(&snapshot->graph, edit.b)));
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
    json_open(json, NULL, '{');
    json_put(json, json_text("format", format));
    json_put(json, json_number("version", FORMAT_VERSION));
    json_break(json);
    json_open(json, "graph", '{');
    json_put(json, json_text("name", buffer_string(&source->name)));
    if (!snapshot_is_draft(snapshot)) {
        json_put(json, json_number("vertices", graph_size(&snapshot->graph)));
        json_put(json, json_number("edges", snapshot->graph.adjacency.edge_count));
    }
    if (source->options.length)
        json_put(json, json_text("options", source->options.bytes));
    json_close(json, '}');
    json_break(json);
    json_open(json, "query", '{');
    json_put(json, json_text("model", MODEL_NAMES[query.model]));
    json_put(json, json_number("k", query.k));
    json_put(json, json_number("r", query.r));
    json_put_lens(json, snapshot);
    json_close(json, '}');
}

void json_put_span(JsonStream *json, const Records *records, double first, double last)
{
    if (isnan(first))
        return;
    Short from = time_text(records->scale, first), to = time_text(records->scale, last);
    json_put(json, json_text("first", from.text));
    json_put(json, json_text("last", to.text));
}

void json_put_story(JsonStream *json, const Records *records, const char *description,
                    const Evidence *evidence)
{
    json_put(json, json_text("description", description));
    if (!evidence)
        return;
    json_open(json, "evidence", '{');
    json_put(json, json_number("records", evidence->records.count));
    if (records->weights)
        json_put(json, json_number("weight", evidence->weight));
    json_put_span(json, records, evidence->first, evidence->last);
    if (records->venue_of) {
        json_open(json, "venues", '[');
        for (uint32_t i = 0; i < evidence->venue_count; i++)
            json_put(json, json_text(NULL, evidence->venues[i]));
        json_close(json, ']');
    }
    if (records->title_at) {
        json_open(json, "words", '[');
        for (uint32_t i = 0; i < evidence->word_count; i++)
            json_put(json, json_text(NULL, evidence->words[i].text));
        json_close(json, ']');
    }
    json_close(json, '}');
}
