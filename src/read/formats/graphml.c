/* GraphML (graphml.graphdrawing.org). A <key> says what the <data> that cite it mean. Graphs
 * nested in nodes are part of the one graph. Network Canvas writes a <graph> for each interview,
 * whose own data are the ego's and whose nodes are numbered anew. */
#include "base/memory.h"
#include "read/formats/declared_names.h"
#include "read/formats/format.h"
#include "read/formats/xml_events.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

/* Where several give a node's label or an edge's weight, the later in this list wins. */
typedef enum { KEY_NONE, KEY_DRAWN_LABEL, KEY_NAME, KEY_LABEL, KEY_VALUE, KEY_WEIGHT } KeyUse;

enum { MAX_KEYS = 32 };

typedef struct {
    Excerpt id;
    KeyUse role;
    bool is_for_nodes;
} Key;

typedef struct {
    enum { IN_OTHER, IN_NODE, IN_EDGE } kind;
    Handle ends[2]; /* a node has only the first */
    KeyUse best;
    double weight;
} OpenElement;

typedef struct {
    Buffer ego, case_id, alter;
    NumberList alters;
    double greatest_weight;
} Interview;

typedef struct {
    Reader *reader;
    Key keys[MAX_KEYS];
    size_t key_count;
    KeyUse key_role;     /* of the edge key in hand */
    KeyUse default_role; /* of the key that gave the default weight */
    Buffer default_weight;
    OpenElement levels[MAX_NESTING + 1];
    size_t skipped_depth; /* of the element whose inside is not structure, or 0 */
    size_t text_depth;    /* of the element whose text is being collected, or 0 */
    KeyUse text_role;
    Buffer text;
    bool has_graph;
    Tally later_graphs, hyperedges;
    bool is_export; /* egoscope's own */
    bool is_survey;
    Interview interview;

    /* Node data other than the label. */
    DeclaredNames data_names;
    uint32_t data_key; /* of the <data> in hand */
    size_t data_depth; /* of that, or 0 */
    size_t default_depth;
    bool is_node_key; /* the key in hand */
} GraphMl;

static KeyUse role_named(Text name, bool is_for_nodes)
{
    if (is_for_nodes)
        return text_is(name, "label") ? KEY_LABEL : text_is(name, "name") ? KEY_NAME : KEY_NONE;
    return text_is(name, "weight") ? KEY_WEIGHT : text_is(name, "value") ? KEY_VALUE : KEY_NONE;
}

/* Only keys that matter are kept. NetworkX declares one for each type that a value comes in. */
static bool declare_key(GraphMl *graphml, const Element *element)
{
    Text domain = element_attribute(element, "for"), name = element_attribute(element, "attr.name");
    bool is_for_all = !domain.length || text_is(domain, "all");
    KeyUse for_nodes = is_for_all || text_is(domain, "node") ? role_named(name, true) : KEY_NONE;
    graphml->key_role = is_for_all || text_is(domain, "edge") ? role_named(name, false) : KEY_NONE;
    KeyUse role = MAX(for_nodes, graphml->key_role);
    if (role != KEY_NONE && graphml->key_count < MAX_KEYS)
        graphml->keys[graphml->key_count++] =
            (Key){excerpt(element_attribute(element, "id")), role, for_nodes != KEY_NONE};
    graphml->is_node_key = is_for_all || text_is(domain, "node");
    return !graphml->is_node_key || declared_names_add(&graphml->data_names, graphml->reader,
                                                       element_attribute(element, "id"), name);
}

/* Some programs cite keys by name and declare none. */
static KeyUse role_of_key(const GraphMl *graphml, Text id, bool is_for_nodes)
{
    for (const Key *key = graphml->keys; key < graphml->keys + graphml->key_count; key++)
        if (key->is_for_nodes == is_for_nodes && text_equals(id, text_of(key->id.text)))
            return key->role;
    return role_named(id, is_for_nodes);
}

static void collect(GraphMl *graphml, XmlParser *parser, size_t depth, KeyUse role)
{
    const OpenElement *owner = &graphml->levels[graphml->skipped_depth - 1];
    if (role <= owner->best || graphml->text_depth)
        return;
    graphml->text_depth = depth;
    graphml->text_role = role;
    xml_collect_text(parser, &graphml->text);
}

/* In a survey, node 2 of ego 7 is "7/2", as it is in a table. */
static bool node_handle(GraphMl *graphml, Text id, Handle *handle)
{
    Interview *interview = &graphml->interview;
    Reader *reader = graphml->reader;
    id = trim_name(id);
    if (!graphml->is_survey || !id.length)
        return reader_handle(reader, id, handle);
    buffer_clear(&interview->alter);
    return buffer_printf(&interview->alter, reader->job, "%s/%.*s", buffer_string(&interview->ego),
                         (int)id.length, id.bytes) &&
           reader_handle(reader, text_in(&interview->alter), handle);
}

static bool open_node(GraphMl *graphml, const Element *element, OpenElement *level)
{
    Reader *reader = graphml->reader;
    level->kind = IN_NODE;
    reader->listed++;
    return node_handle(graphml, element_attribute(element, "id"), &level->ends[0]) &&
           builder_declare(reader->builder, level->ends[0]) &&
           declared_names_give_defaults(&graphml->data_names, reader, level->ends[0]) &&
           (!graphml->is_survey ||
            number_list_add(&graphml->interview.alters, level->ends[0], reader->job));
}

/* Early versions put the interview's attributes on the root. The ego's own id, which follows as
 * data, replaces the session's. */
static bool name_interview(GraphMl *graphml, const Element *element)
{
    Interview *interview = &graphml->interview;
    Text session = element_attribute(element, "nc:sessionUUID");
    Text case_id = element_attribute(element, "nc:caseId");
    if (!session.length && !case_id.length)
        return true;
    session = session.length ? session : case_id;
    buffer_clear(&interview->ego);
    buffer_clear(&interview->case_id);
    return buffer_append(&interview->ego, session.bytes, session.length, graphml->reader->job) &&
           buffer_append(&interview->case_id, case_id.bytes, case_id.length, graphml->reader->job);
}

/* The ego's ties get the greatest weight, so that --min-weight never takes an alter from it. */
static bool end_interview(GraphMl *graphml)
{
    Interview *interview = &graphml->interview;
    Reader *reader = graphml->reader;
    Handle ego = 0;
    bool ok = reader_list_vertex(reader, text_in(&interview->ego), &ego) &&
              reader_label(reader, ego, text_in(&interview->case_id));
    for (uint32_t i = 0; ok && i < interview->alters.count; i++)
        ok = builder_edge(reader->builder, ego, interview->alters.items[i],
                          fmax(interview->greatest_weight, 1));
    interview->alters.count = 0;
    interview->greatest_weight = 0;
    return ok;
}

static bool open_edge(GraphMl *graphml, const Element *element, OpenElement *level)
{
    Reader *reader = graphml->reader;
    Text source = trim_name(element_attribute(element, "source")),
         target = trim_name(element_attribute(element, "target"));
    if (!source.length || !target.length) {
        reader_count(reader, &reader->missing_ends);
        return true;
    }
    level->kind = IN_EDGE;
    return node_handle(graphml, source, &level->ends[0]) &&
           node_handle(graphml, target, &level->ends[1]);
}

static bool open_data(GraphMl *graphml, XmlParser *parser, const Element *element)
{
    const OpenElement *parent = &graphml->levels[element->depth - 1];
    Text key = element_attribute(element, "key");
    KeyUse role = role_of_key(graphml, key, parent->kind == IN_NODE);
    graphml->skipped_depth = element->depth;
    if (graphml->is_survey && element->depth == 3 && text_is(key, "networkCanvasUUID"))
        xml_collect_text(parser, &graphml->interview.ego);
    if (parent->kind != IN_OTHER)
        collect(graphml, parser, element->depth, role);
    if (parent->kind != IN_NODE || role != KEY_NONE ||
        !builder_wants_attributes(graphml->reader->builder))
        return true;
    graphml->data_depth = element->depth;
    xml_collect_prose(parser, &graphml->text);
    return declared_names_find(&graphml->data_names, graphml->reader, key, &graphml->data_key);
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    GraphMl *graphml = context;
    OpenElement *level = &graphml->levels[element->depth];
    *level = (OpenElement){0};
    if (graphml->skipped_depth) {
        graphml->data_depth = 0; /* markup, such as yEd's, is no value */
        if (element_is(element, "NodeLabel") &&
            graphml->levels[graphml->skipped_depth - 1].kind == IN_NODE)
            collect(graphml, parser, element->depth, KEY_DRAWN_LABEL);
    } else if (element_is(element, "node")) {
        return open_node(graphml, element, level);
    } else if (element_is(element, "edge")) {
        return open_edge(graphml, element, level);
    } else if (element_is(element, "data")) {
        return open_data(graphml, parser, element);
    } else if (element_is(element, "default") && graphml->is_node_key &&
               graphml->key_role == KEY_NONE) {
        graphml->default_depth = element->depth;
        xml_collect_prose(parser, &graphml->text);
    } else if (element_is(element, "key")) {
        return declare_key(graphml, element);
    } else if (element_is(element, "default") && graphml->key_role > graphml->default_role) {
        graphml->default_role = graphml->key_role;
        xml_collect_text(parser, &graphml->default_weight);
    } else if (element_is(element, "hyperedge")) {
        reader_count(graphml->reader, &graphml->hyperedges);
    } else if (graphml->is_survey && element->depth <= 2) {
        return name_interview(graphml, element);
    } else if (element_is(element, "graph") && element->depth == 2) {
        if (graphml->has_graph) {
            reader_count(graphml->reader, &graphml->later_graphs);
            graphml->skipped_depth = element->depth;
        }
        graphml->has_graph = true;
        graphml->is_export |= text_is(element_attribute(element, "id"), "egoscope");
    }
    return true;
}

static bool use_text(GraphMl *graphml)
{
    OpenElement *owner = &graphml->levels[graphml->skipped_depth - 1];
    Text text = trim_name(text_in(&graphml->text));
    graphml->text_depth = 0;
    if (!text.length)
        return true;
    owner->best = graphml->text_role;
    return owner->kind == IN_NODE ? reader_label(graphml->reader, owner->ends[0], text)
                                  : reader_weight(graphml->reader, text, &owner->weight);
}

static bool close_element(void *context, const Element *element)
{
    GraphMl *graphml = context;
    OpenElement *level = &graphml->levels[element->depth];
    if (element->depth == graphml->text_depth && !use_text(graphml))
        return false;
    bool is_value = element->depth == graphml->data_depth,
         is_default = element->depth == graphml->default_depth;
    graphml->data_depth = graphml->default_depth = 0;
    if ((is_value && !declared_names_give(&graphml->data_names, graphml->reader, graphml->data_key,
                                          level[-1].ends[0], text_in(&graphml->text))) ||
        (is_default && !declared_names_set_default(&graphml->data_names, graphml->reader,
                                                   text_in(&graphml->text))))
        return false;
    if (element->depth == graphml->skipped_depth)
        graphml->skipped_depth = 0;
    if (graphml->is_survey && element->depth == 2 && element_is(element, "graph"))
        return end_interview(graphml);
    if (level->kind != IN_EDGE)
        return true;
    graphml->interview.greatest_weight = fmax(graphml->interview.greatest_weight, level->weight);
    bool has_own_weight = level->best != KEY_NONE && level->best >= graphml->default_role;
    return (has_own_weight ||
            reader_weight(graphml->reader, text_in(&graphml->default_weight), &level->weight)) &&
           builder_edge(graphml->reader->builder, level->ends[0], level->ends[1], level->weight);
}

static bool recognise_graphml(const Preview *preview)
{
    return text_is(xml_first_element(preview->text), "graphml");
}

/* One interview on its own is the graph among the alters, as a table of one is. */
static bool check_is_survey(GraphMl *graphml, Text start)
{
    enum { LONGEST_INTERVIEW = 1 << 23 };
    Reader *reader = graphml->reader;
    if (!is_canvas_graphml(start))
        return true;
    if (!window_look_ahead(&reader->window, LONGEST_INTERVIEW))
        return false;
    Text rest = window_text(&reader->window);
    take_until(&rest, "</graph>");
    graphml->is_survey = reader->collection->has_several_files || text_holds(rest, "<graph");
    reader->title = graphml->is_survey ? "ego survey" : reader->title;
    reader->variety = "Network Canvas";
    return graphml->is_survey ||
           reader_caution(reader, 0,
                          "one ego's alters, without the ego; open its folder or zip "
                          "archive to tie each ego to its alters");
}

static bool read_graphml(Reader *reader, const Preview *preview)
{
    static const XmlHandlers handlers = {.open = open_element, .close = close_element};
    GraphMl graphml = {.reader = reader};
    bool ok = check_is_survey(&graphml, preview->text) &&
              read_xml(reader, NULL, &handlers, &graphml) &&
              reader_report(reader, graphml.later_graphs, "skipped a graph after the first") &&
              reader_report(reader, graphml.hyperedges, "skipped a hyperedge") &&
              (!graphml.is_export ||
               reader_caution(reader, 0,
                              "an export of ego-networks, which leaves out the egos "
                              "themselves; a JSON export with --network has them"));
    declared_names_free(&graphml.data_names);
    buffer_free(&graphml.default_weight);
    buffer_free(&graphml.text);
    buffer_free(&graphml.interview.ego);
    buffer_free(&graphml.interview.case_id);
    buffer_free(&graphml.interview.alter);
    free(graphml.interview.alters.items);
    return ok;
}

const InputFormat GRAPHML_FORMAT = {"graphml", "GraphML", false, recognise_graphml,
                                    .read = read_graphml};
