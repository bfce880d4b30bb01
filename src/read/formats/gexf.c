/* GEXF (gexf.net), versions 1.0 to 1.3. A dynamic graph is read with everything that it ever
 * holds, and an edge's weights over time add up. */
#include "read/formats/declared_names.h"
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
    DeclaredNames data_names;
    Buffer data_default;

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
    return gexf->declares_edge_attributes ||
           declared_names_add(&gexf->data_names, gexf->reader, element_attribute(element, "id"),
                              title);
}

/* NetworkX repeats the id where a node has no label. */
static bool open_node(Gexf *gexf, const Element *element)
{
    Text id = element_attribute(element, "id"), label = element_attribute(element, "label");
    gexf->node_lacks_label = !trim_name(label).length || text_equals(label, id);
    gexf->has_node = true;
    return reader_list_vertex(gexf->reader, id, &gexf->node) &&
           declared_names_give_defaults(&gexf->data_names, gexf->reader, gexf->node) &&
           reader_label(gexf->reader, gexf->node, label);
}

static bool keep_attribute(Gexf *gexf, const Element *element, const char *name, Buffer *copy)
{
    Text value = element_attribute(element, name);
    buffer_clear(copy);
    return buffer_append(copy, value.bytes, value.length, gexf->reader->job);
}

static bool open_edge(Gexf *gexf, const Element *element)
{
    gexf->is_in_edge = true;
    gexf->has_timed_weight = gexf->node_lacks_label = false;
    gexf->timed_weight = 0;
    return keep_attribute(gexf, element, "source", &gexf->source) &&
           keep_attribute(gexf, element, "target", &gexf->target) &&
           keep_attribute(gexf, element, "weight", &gexf->weight);
}

/* GEXF 1.0 has id= where later versions have for=. */
static bool read_attribute_value(Gexf *gexf, const Element *element)
{
    Text key = element_attribute(element, "for"), value = element_attribute(element, "value");
    if (!key.length)
        key = element_attribute(element, "id");
    uint32_t number = 0;
    if (!gexf->is_in_edge && gexf->has_node &&
        !(declared_names_find(&gexf->data_names, gexf->reader, key, &number) &&
          declared_names_give(&gexf->data_names, gexf->reader, number, gexf->node, value)))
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
        return declared_names_set_default(&gexf->data_names, gexf->reader,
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
    declared_names_free(&gexf.data_names);
    buffer_free(&gexf.data_default);
    buffer_free(&gexf.source);
    buffer_free(&gexf.target);
    buffer_free(&gexf.weight);
    buffer_free(&gexf.default_weight);
    return ok;
}

const InputFormat GEXF_FORMAT = {"gexf", "GEXF", false, recognise_gexf, .read = read_gexf};
