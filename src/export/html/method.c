/* What the report says of its source and settings. */
#include "base/memory.h"
#include "config.h"
#include "export/html/html.h"
#include "tidy/tidy.h"

#include <string.h>

enum { MOST_EDITS = 200 };

typedef struct {
    const char *one, *many; /* vertices */
    const char *neighbour, *neighbours;
} Terms;

static const Terms TERMS[RECORD_KIND_COUNT] = {
    [RECORD_ROW] = {"vertex", "vertices", "neighbour", "neighbours"},
    [RECORD_PAPER] = {"author", "authors", "co-author", "co-authors"},
    [RECORD_CONTACT] = {"person", "people", "acquaintance", "acquaintances"},
    [RECORD_MESSAGE] = {"person", "people", "correspondent", "correspondents"},
    [RECORD_EVENT] = {"person", "people", "associate", "associates"},
};

void add_terms(FactSet facts, const Export *export)
{
    const Snapshot *snapshot = export->snapshot;
    const Records *records = &snapshot->source->records;
    const Terms *terms = &TERMS[records->kind];
    Query query = export->query;
    fact_text(facts, "source", buffer_string(&snapshot->source->name));
    fact_text(facts, "vertex", terms->one);
    fact_text(facts, "vertices", terms->many);
    fact_text(facts, "neighbour", terms->neighbour);
    fact_text(facts, "neighbours", terms->neighbours);
    fact_count(facts, "all_vertices", graph_size(&snapshot->graph), terms->one, terms->many);
    fact_count(facts, "all_ties", snapshot->graph.adjacency.edge_count, "tie", "ties");
    if (records->kind != RECORD_ROW) {
        fact_text(facts, "record", record_noun(records, 1));
        fact_text(facts, "record_plural", record_noun(records, 2));
    }
    fact_flag(facts, "counts_records", records->kind != RECORD_ROW && !records->weights);
    fact_text(facts, "min_weight",
              shows_peaks(export) ? "" : snapshot->lens.settings[LENS_MIN_WEIGHT].text);
    fact_text(facts, "lens", snapshot_in_words(snapshot).text);
    fact_text(facts, "model", MODEL_NAMES[query.model]);
    fact_flag(facts, MODEL_NAMES[query.model], true);
    fact_number(facts, "k", query.k);
    if (query.model == MODEL_TRUSS)
        fact_count(facts, "in_common", query.k - 2, "other member", "other members");
    if (query.attribute)
        fact_text(facts, "attribute",
                  name_at(&snapshot->source->attributes.names, query.attribute - 1));
}

static void add_lines(FactSet list, const char *text)
{
    while (*text) {
        size_t length = strcspn(text, "\n");
        fact_printf(fact_object(list, nullptr), "line", "%.*s", (int)length, text);
        text += length + (text[length] == '\n');
    }
}

static void add_edits(FactSet facts, const Snapshot *snapshot)
{
    size_t shown = MIN(snapshot->edits.count, MOST_EDITS);
    FactSet list = fact_list(facts, "edits");
    Buffer line = {};
    for (size_t i = 0;
         i < shown && edit_describe(snapshot->edits.items[i], &snapshot->graph, &line, facts.job);
         i++) {
        fact_text(fact_object(list, nullptr), "line", line.bytes);
        buffer_clear(&line);
    }
    buffer_free(&line);
    fact_count(facts, "edit_count", snapshot->edits.count, "change", "changes");
    fact_count(facts, "more_edits", snapshot->edits.count - shown, "more", "more");
}

void add_method(FactSet facts, const Export *export)
{
    const Snapshot *snapshot = export->snapshot;
    const Source *source = snapshot->source;
    add_lines(fact_list(facts, "notes"), buffer_string(&source->notes));
    fact_text(facts, "options", buffer_string(&source->options));
    fact_text(facts, "lens_alone", lens_in_words(&snapshot->lens).text);
    add_edits(facts, snapshot);
    Buffer tidied = {};
    tidying_describe(source, &tidied, facts.job);
    fact_flag(facts, "was_tidied", source->tidying.is_done);
    fact_text(facts, "tidied", buffer_string(&tidied));
    buffer_free(&tidied);
    fact_text(facts, "version", PACKAGE_VERSION);
    fact_text(facts, "command", export->command ? export->command : "");
}
