/* GraphML (graphml.graphdrawing.org). A <key> says what the <data> that cite it mean. Graphs
 * nested in nodes are part of the one graph. Network Canvas writes a <graph> for each interview,
 * whose own data are the ego's and whose nodes are numbered anew. */
#include "base/memory.h"
#include "read/formats/dictionary.h"
#include "read/formats/format.h"
#include "read/formats/xml_events.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

/* Where several give a node's label or an edge's weight, the later in this list wins. */
typedef enum { KEY_NONE, KEY_DRAWN_LABEL, KEY_NAME, KEY_LABEL, KEY_VALUE, KEY_WEIGHT } KeyUse;

typedef struct {
    enum { IN_OTHER, IN_NODE, IN_EDGE } kind;
    Handle ends[2]; /* a node has only the first */
    KeyUse best;
    double weight;
} OpenElement;

typedef struct {
    Buffer ego, case_id, alter, ego_data;
    NumberList alters;
    double greatest_weight;
} Interview;

typedef struct {
    Reader *reader;
    Dictionary node_keys, edge_keys; /* each key's name */
    KeyUse key_role;                 /* of the edge key in hand */
    KeyUse default_role;             /* of the key that gave the default weight */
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
    Buffer data_name;                 /* of the <key> or <data> in hand */
    size_t data_depth, default_depth; /* of the <data> or <default> in hand, or 0 */
    Buffer defaults;                  /* as reader_hold_attribute keeps them */
    bool is_node_key;                 /* the key in hand */
} GraphMl;

static KeyUse role_named(Text name, bool is_for_nodes)
{
    if (is_for_nodes)
        return text_is(name, "label") ? KEY_LABEL : text_is(name, "name") ? KEY_NAME : KEY_NONE;
    return text_is(name, "weight") ? KEY_WEIGHT : text_is(name, "value") ? KEY_VALUE : KEY_NONE;
}

static bool declare_key(GraphMl *graphml, const Element *element)
{
    Job *job = graphml->reader->job;
    Text id = element_attribute(element, "id"), name = element_attribute(element, "attr.name");
    Text domain = text_or(element_attribute(element, "for"), text_of("all"));
    bool is_edge_key = text_is(domain, "all") || text_is(domain, "edge");
    bool is_ego_key = graphml->is_survey && text_is(domain, "graph");
    graphml->is_node_key = text_is(domain, "all") || text_is(domain, "node");
    graphml->key_role = is_edge_key ? role_named(name, false) : KEY_NONE;
    return buffer_set(&graphml->data_name, name, job) &&
           (!is_edge_key || dictionary_define(&graphml->edge_keys, id, name, job)) &&
           (!(graphml->is_node_key || is_ego_key) ||
            dictionary_define(&graphml->node_keys, id, name, job));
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
           reader_give_held(reader, level->ends[0], text_in(&graphml->defaults)) &&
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
    Job *job = graphml->reader->job;
    return (!session.length && !case_id.length) ||
           (buffer_set(&interview->ego, text_or(session, case_id), job) &&
            buffer_set(&interview->case_id, case_id, job));
}

/* The ego's ties get the greatest weight, so that --min-weight never takes an alter from it. */
static bool end_interview(GraphMl *graphml)
{
    Interview *interview = &graphml->interview;
    Reader *reader = graphml->reader;
    Handle ego = 0;
    bool ok = reader_list_vertex(reader, text_in(&interview->ego), &ego) &&
              reader_label(reader, ego, text_in(&interview->case_id)) &&
              reader_give_held(reader, ego, text_in(&interview->ego_data));
    for (uint32_t i = 0; ok && i < interview->alters.count; i++)
        ok = builder_edge(reader->builder, ego, interview->alters.items[i],
                          fmax(interview->greatest_weight, 1));
    buffer_clear(&interview->ego_data);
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

/* Some programs cite keys by their names, and declare none. */
static bool open_data(GraphMl *graphml, XmlParser *parser, const Element *element)
{
    Reader *reader = graphml->reader;
    const OpenElement *parent = &graphml->levels[element->depth - 1];
    bool is_of_node = parent->kind == IN_NODE,
         is_of_ego = graphml->is_survey && element->depth == 3;
    Text key = element_attribute(element, "key"), name = key;
    if (!dictionary_find(parent->kind == IN_EDGE ? &graphml->edge_keys : &graphml->node_keys, key,
                         &name, reader->job))
        return false;
    KeyUse role = role_named(name, is_of_node);
    role = role == KEY_NONE ? role_named(key, is_of_node) : role;
    graphml->skipped_depth = element->depth;
    if (is_of_ego && text_is(key, "networkCanvasUUID")) {
        xml_collect_text(parser, &graphml->interview.ego);
    } else if (parent->kind != IN_OTHER && role != KEY_NONE) {
        collect(graphml, parser, element->depth, role);
    } else if ((is_of_node || is_of_ego) && builder_wants_attributes(reader->builder)) {
        graphml->data_depth = element->depth;
        xml_collect_prose(parser, &graphml->text);
        return buffer_set(&graphml->data_name, name, reader->job);
    }
    return true;
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    GraphMl *graphml = context;
    OpenElement *level = &graphml->levels[element->depth];
    *level = (OpenElement){};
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

/* A default waits for the nodes, and an ego's value for the end of the interview. */
static bool keep_value(GraphMl *graphml, const OpenElement *owner, bool is_default)
{
    Text name = text_in(&graphml->data_name), value = text_in(&graphml->text);
    Buffer *held = is_default ? &graphml->defaults : &graphml->interview.ego_data;
    return is_default || owner->kind != IN_NODE
               ? reader_hold_attribute(graphml->reader, held, name, value)
               : reader_attribute(graphml->reader, owner->ends[0], name, value);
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
    if ((is_value || is_default) && !keep_value(graphml, level - 1, is_default))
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
    if (!scanner_look_ahead(&reader->scanner, LONGEST_INTERVIEW))
        return false;
    Text rest = scanner_text(&reader->scanner);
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
              read_xml(reader, nullptr, &handlers, &graphml) &&
              reader_report(reader, graphml.later_graphs, "skipped a graph after the first") &&
              reader_report(reader, graphml.hyperedges, "skipped a hyperedge") &&
              (!graphml.is_export ||
               reader_caution(reader, 0,
                              "an export of ego-networks, which leaves out the egos "
                              "themselves; a JSON export with --network has them"));
    dictionary_free(&graphml.node_keys);
    dictionary_free(&graphml.edge_keys);
    Interview *interview = &graphml.interview;
    Buffer *buffers[] = {&graphml.default_weight, &graphml.text,       &graphml.data_name,
                         &graphml.defaults,       &interview->ego,     &interview->case_id,
                         &interview->alter,       &interview->ego_data};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    free(graphml.interview.alters.items);
    return ok;
}

const InputFormat GRAPHML_FORMAT = {"graphml", "GraphML", false, recognise_graphml,
                                    .read = read_graphml};
