/* GEXF (gexf.net), versions 1.0 to 1.3. A dynamic graph is read with everything that it ever
 * holds, and an edge's weights over time add up. */
#include "read/formats/dictionary.h"
#include "read/formats/format.h"
#include "read/formats/xml_events.h"
#include "read/text/names.h"

typedef struct {
    Reader *reader;
    bool declares_edge_attributes; /* the <attributes> in hand do */
    bool declares_weight;          /* the <attribute> in hand does */
    Excerpt label_key, weight_key; /* ids of the attributes that stand in for label= and weight= */

    Handle node; /* the last one opened, whose <attvalues> come before any nodes inside it */
    bool node_lacks_label, has_node;
    Dictionary data_names;
    Buffer data_name, data_default; /* of the <attribute> in hand */
    Buffer defaults;                /* of all attributes, as reader_hold_attribute keeps them */

    bool is_in_edge, has_timed_weight;
    Buffer source, target, weight, default_weight;
    double timed_weight;
} Gexf;

static bool declare_attribute(Gexf *gexf, const Element *element)
{
    Text title = element_attribute(element, "title");
    Excerpt id = excerpt(element_attribute(element, "id"));
    gexf->declares_weight = gexf->declares_edge_attributes && text_is(title, "weight");
    if (gexf->declares_edge_attributes) {
        if (gexf->declares_weight)
            gexf->weight_key = id;
    } else if (text_is(title, "label") || (text_is(title, "name") && !gexf->label_key.text[0])) {
        gexf->label_key = id;
    }
    Job *job = gexf->reader->job;
    return gexf->declares_edge_attributes ||
           (buffer_set(&gexf->data_name, title, job) &&
            dictionary_define(&gexf->data_names, element_attribute(element, "id"), title, job));
}

/* NetworkX repeats the id where a node has no label. */
static bool open_node(Gexf *gexf, const Element *element)
{
    Text id = element_attribute(element, "id"), label = element_attribute(element, "label");
    gexf->node_lacks_label = !trim_name(label).length || text_equals(label, id);
    gexf->has_node = true;
    return reader_list_vertex(gexf->reader, id, &gexf->node) &&
           reader_give_held(gexf->reader, gexf->node, text_in(&gexf->defaults)) &&
           reader_label(gexf->reader, gexf->node, label);
}

static bool open_edge(Gexf *gexf, const Element *element)
{
    Job *job = gexf->reader->job;
    gexf->is_in_edge = true;
    gexf->has_timed_weight = gexf->node_lacks_label = false;
    gexf->timed_weight = 0;
    return buffer_set(&gexf->source, element_attribute(element, "source"), job) &&
           buffer_set(&gexf->target, element_attribute(element, "target"), job) &&
           buffer_set(&gexf->weight, element_attribute(element, "weight"), job);
}

/* GEXF 1.0 has id= where later versions have for=. */
static bool read_attribute_value(Gexf *gexf, const Element *element)
{
    Text key = text_or(element_attribute(element, "for"), element_attribute(element, "id"));
    Text name = key, value = element_attribute(element, "value");
    if (!gexf->is_in_edge && gexf->has_node &&
        !(dictionary_find(&gexf->data_names, key, &name, gexf->reader->job) &&
          reader_attribute(gexf->reader, gexf->node, name, value)))
        return false;
    if (!key.length ||
        !text_equals(key, text_of(gexf->is_in_edge ? gexf->weight_key.text : gexf->label_key.text)))
        return true;
    if (!gexf->is_in_edge)
        return !gexf->node_lacks_label || reader_label(gexf->reader, gexf->node, value);
    double weight = 0;
    if (!reader_weight(gexf->reader, value, &weight))
        return false;
    gexf->has_timed_weight = true;
    gexf->timed_weight += weight;
    return true;
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    Gexf *gexf = context;
    if (element_is(element, "node"))
        return open_node(gexf, element);
    if (element_is(element, "edge"))
        return gexf->is_in_edge ? reader_fail(gexf->reader, "an edge inside an edge")
                                : open_edge(gexf, element);
    if (element_is(element, "attvalue"))
        return read_attribute_value(gexf, element);
    if (element_is(element, "attributes"))
        gexf->declares_edge_attributes = text_is(element_attribute(element, "class"), "edge");
    else if (element_is(element, "attribute"))
        return declare_attribute(gexf, element);
    else if (element_is(element, "default") && gexf->declares_weight)
        xml_collect_text(parser, &gexf->default_weight);
    else if (element_is(element, "default") && !gexf->declares_edge_attributes)
        xml_collect_prose(parser, &gexf->data_default);
    return true;
}

static bool close_element(void *context, const Element *element)
{
    Gexf *gexf = context;
    if (element_is(element, "default") && !gexf->declares_edge_attributes)
        return reader_hold_attribute(gexf->reader, &gexf->defaults, text_in(&gexf->data_name),
                                     text_in(&gexf->data_default));
    if (!element_is(element, "edge"))
        return true;
    gexf->is_in_edge = false;
    double weight = gexf->timed_weight;
    const Buffer *written = gexf->weight.length ? &gexf->weight : &gexf->default_weight;
    return (gexf->has_timed_weight || reader_weight(gexf->reader, text_in(written), &weight)) &&
           reader_tie(gexf->reader, text_in(&gexf->source), text_in(&gexf->target), weight,
                      NO_MOMENT);
}

static bool recognise_gexf(const Preview *preview)
{
    return text_is(xml_first_element(preview->text), "gexf");
}

static bool read_gexf(Reader *reader, const Preview *preview)
{
    static const XmlHandlers handlers = {.open = open_element, .close = close_element};
    Gexf gexf = {.reader = reader, .weight_key = {"weight"}};
    bool ok = read_xml(reader, preview, &handlers, &gexf);
    dictionary_free(&gexf.data_names);
    Buffer *buffers[] = {&gexf.data_name, &gexf.data_default, &gexf.defaults,      &gexf.source,
                         &gexf.target,    &gexf.weight,       &gexf.default_weight};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    return ok;
}

const InputFormat GEXF_FORMAT = {"gexf", "GEXF", false, recognise_gexf, .read = read_gexf};
