/* The GraphML export. NetworkX reads only a file's first graph, so all the egos go into one, side
 * by side. Gephi reports attributes of a graph as errors, so the nodes carry the model and k. */
#include "base/memory.h"
#include "base/text.h"
#include "export/report.h"
#include "layout/layout.h"
#include "write/escapes.h"

#include <string.h>

constexpr int TIES_PER_POLL = 1024;
constexpr int PIXELS_PER_UNIT = 80;
constexpr int EGO_GAP = 4;

static const struct {
    const char *id, *owner, *name, *type;
} KEYS[] = {
    {"label", "node", "label", "string"},
    {"vertex", "node", "vertex", "string"},
    {"ego", "node", "ego", "string"},
    {"ego_label", "node", "ego_label", "string"},
    {"trussness", "node", "trussness", "int"},
    {"coreness", "node", "coreness", "int"},
    {"context", "node", "context", "int"},
    {"letter", "node", "letter", "string"},
    {"model", "node", "model", "string"},
    {"k", "node", "k", "int"},
    {"x", "node", "x", "double"},
    {"y", "node", "y", "double"},
    {"edge_trussness", "edge", "trussness", "int"},
    {"role", "edge", "role", "string"},
};

typedef struct {
    FILE *stream;
    bool keeps_ids; /* else nodes are numbered */
    LensText lens;
    double left; /* where the next ego begins, in the layout's units */
} Graphml;

static void write_text(FILE *stream, const char *key, const char *text)
{
    fprintf(stream, "<data key=\"%s\">", key);
    xml_write_text(stream, text);
    fputs("</data>", stream);
}

static void write_number(FILE *stream, const char *key, long long number)
{
    fprintf(stream, "<data key=\"%s\">%lld</data>", key, number);
}

/* Ids must be unique, but a vertex can neighbour several egos, and the schema allows an id
 * no blanks and little punctuation. */
static bool can_keep_ids(const Report *report)
{
    for (uint32_t member = 0; member < report->ego->size; member++)
        if (!xml_is_name_token(report_id(report, member)))
            return false;
    return report->export->ego_count == 1;
}

static void write_id(const Graphml *graphml, const char *attribute, const Report *report,
                     uint32_t member)
{
    fprintf(graphml->stream, " %s=\"", attribute);
    if (graphml->keeps_ids)
        xml_write_text(graphml->stream, report_id(report, member));
    else
        fprintf(graphml->stream, "e%zun%u", report->position, member);
    fputc('"', graphml->stream);
}

static void write_context(FILE *stream, const Report *report, uint32_t position)
{
    const ListedContext *context = position == NO_GROUP ? nullptr : &report->contexts[position];
    write_number(stream, "context", context ? (long long)position : -1);
    if (context)
        write_text(stream, "letter", in_letters(context->number).text);
    write_text(stream, "model",
               MODEL_NAMES[context ? context->model : report->export->query.model]);
    write_number(stream, "k", context ? context->k : report->export->query.k);
}

/* What only some sources have. */
static void write_extras(const Graphml *graphml, const Report *report, uint32_t member)
{
    const Attributes *attributes = &report->source->attributes;
    Vertex v = report->ego->vertices[member];
    uint32_t position = report->context_of[member];
    if (position != NO_GROUP && report->contexts[position].among->are_described)
        write_text(graphml->stream, "description", report->contexts[position].description);
    if (*graphml->lens.text)
        write_text(graphml->stream, "lens", graphml->lens.text);
    for (uint32_t i = 0; i < attributes->count; i++)
        if (attribute_value(attributes, i, v))
            write_text(graphml->stream, short_printf("a%u", i).text,
                       attribute_text(attributes, i, v));
}

static void write_node(const Graphml *graphml, const Report *report, uint32_t member, Point at)
{
    FILE *stream = graphml->stream;
    fputs("<node", stream);
    write_id(graphml, "id", report, member);
    fputc('>', stream);
    write_text(stream, "label", member_label(&report->analysis, member));
    write_text(stream, "vertex", report_id(report, member));
    write_text(stream, "ego", graph_id(&report->source->graph, report->ego->center));
    write_text(stream, "ego_label", graph_label(&report->source->graph, report->ego->center));
    write_number(stream, "trussness", report->ego->trussness[member]);
    write_number(stream, "coreness", report->ego->coreness[member]);
    write_context(stream, report, report->context_of[member]);
    write_extras(graphml, report, member);
    write_number(stream, "x", llround(at.x * PIXELS_PER_UNIT));
    write_number(stream, "y", llround(-at.y * PIXELS_PER_UNIT)); /* up, as Gephi has it */
    fputs("</node>\n", stream);
}

static void write_edge(const Graphml *graphml, Report *report, uint32_t tie, Job *job)
{
    FILE *stream = graphml->stream;
    fputs("<edge", stream);
    write_id(graphml, "source", report, report->ego->ties[tie].u);
    write_id(graphml, "target", report, report->ego->ties[tie].w);
    fputc('>', stream);
    write_number(stream, "edge_trussness", report->ego->tie_trussness[tie]);
    write_text(stream, "role", TIE_ROLE_NAMES[report_tie_role(report, tie)]);
    TieFacts facts;
    if (report_tie_facts(report, tie, &facts, job)) {
        fprintf(stream, "<data key=\"weight\">%.15g</data>", facts.weight);
        if (!isnan(facts.first)) {
            write_text(stream, "first", time_text(report->source->records.scale, facts.first).text);
            write_text(stream, "last", time_text(report->source->records.scale, facts.last).text);
        }
    }
    fputs("</edge>\n", stream);
}

static void write_ego(Graphml *graphml, Report *report, Job *job)
{
    EgoLayout layout;
    if (!ego_lay_out(report->ego, report->export->query.model, &layout, job))
        return;
    graphml->keeps_ids = can_keep_ids(report);
    Point shift = {graphml->left - layout.box.low.x, 0};
    for (uint32_t member = 0; member < report->ego->size; member++)
        write_node(graphml, report, member, point_plus(layout.at[member], shift));
    graphml->left += box_size(layout.box).x + EGO_GAP;
    ego_layout_free(&layout);
    for (uint32_t tie = 0;
         tie < report->ego->network.edge_count && job_poll(job, tie, TIES_PER_POLL); tie++)
        write_edge(graphml, report, tie, job);
}

static void write_key(FILE *stream, const char *id, const char *owner, const char *name,
                      const char *type)
{
    fprintf(stream, "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n", id, owner,
            name, type);
}

/* Whether an attribute of this name would be mistaken for something that egoscope writes. */
static bool is_taken(const char *name)
{
    static const char *const OTHERS[] = {"id", "description", "lens", nullptr};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (strcmp(KEYS[i].name, name) == 0)
            return true;
    return find_word(OTHERS, name) >= 0;
}

static void write_keys(const Export *export, bool has_lens, FILE *stream)
{
    const Source *source = export->snapshot->source;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        write_key(stream, KEYS[i].id, KEYS[i].owner, KEYS[i].name, KEYS[i].type);
    if (records_have_details(&source->records) || export->query.attribute)
        write_key(stream, "description", "node", "description", "string");
    if (has_lens)
        write_key(stream, "lens", "node", "lens", "string");
    if (records_have_details(&source->records))
        write_key(stream, "weight", "edge", "weight", "double");
    if (source->records.timed_count) {
        write_key(stream, "first", "edge", "first", "string");
        write_key(stream, "last", "edge", "last", "string");
    }
    for (uint32_t i = 0; i < source->attributes.count; i++) {
        const char *name = name_at(&source->attributes.names, i);
        /* The schema allows a name no blanks and little punctuation. */
        char safe[128];
        snprintf(safe, sizeof safe, "attribute%u_%s", i + 1, name);
        for (char *letter = safe; *letter; letter++)
            if (!xml_is_name_token((char[]){*letter, '\0'}))
                *letter = '_';
        write_key(stream, short_printf("a%u", i).text, "node",
                  is_taken(name) || !xml_is_name_token(name) ? safe : name, "string");
    }
}

bool export_graphml(const Export *export, FILE *stream, Job *job)
{
    fputs(XML_DECLARATION "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n", stream);
    Graphml graphml = {.stream = stream, .lens = snapshot_as_typed(export->snapshot)};
    write_keys(export, *graphml.lens.text, stream);
    fputs("<graph id=\"egoscope\" edgedefault=\"undirected\">\n", stream);
    for (Report report = {}; report_next(&report, export, job);)
        write_ego(&graphml, &report, job);
    if (job_stopped(job))
        return false;
    fputs("</graph>\n</graphml>\n", stream);
    return true;
}
