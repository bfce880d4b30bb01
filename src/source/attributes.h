/* Named values of vertices, such as a department. All values are text. */
#ifndef EGOSCOPE_SOURCE_ATTRIBUTES_H
#define EGOSCOPE_SOURCE_ATTRIBUTES_H

#include "graph/id_table.h"

enum { MAX_ATTRIBUTES = 1000 };
#define NO_ATTRIBUTE UINT32_MAX

/* Zeroed, it holds none. */
typedef struct {
    uint32_t count;
    uint32_t vertex_count;
    uint32_t text_count;
    bool is_borrowed; /* from a saved index */
    Names names;      /* by attribute */
    Names texts;      /* every distinct value; the first is empty, and stands for none */
    uint32_t *values; /* by attribute, then by vertex: a number among `texts` */
} Attributes;

static inline uint32_t attribute_value(const Attributes *attributes, uint32_t attribute, Vertex v)
{
    return attributes->values[(size_t)attribute * attributes->vertex_count + v];
}

/* Empty if the vertex has none. */
static inline const char *attribute_text(const Attributes *attributes, uint32_t attribute, Vertex v)
{
    return name_at(&attributes->texts, attribute_value(attributes, attribute, v));
}

/* Sets *chosen as a Query counts attributes: from 1, with 0 for "off". The error lists all. */
bool attribute_choose(const Attributes *attributes, const char *name, uint32_t *chosen, Job *job);

/* The first whose values sort the vertices into a few groups, or NO_ATTRIBUTE. */
uint32_t attribute_worth_showing(const Attributes *attributes);

/* How many of some things have one text. */
typedef struct {
    const char *text;
    uint32_t number; /* of the text */
    uint32_t count;
} Share;

/* Counts `numbers` of texts, and reorders them. *count becomes that of the shares, which go by
 * falling count and then by text. Release with free(). */
Share *shares_of(const Names *texts, uint32_t *numbers, uint32_t *count, Job *job);

/* The same for some vertices' values of an attribute. Those without a value are left out. */
Share *attribute_shares(const Attributes *attributes, uint32_t attribute, const Vertex *vertices,
                        uint32_t *count, Job *job);

void attributes_free(Attributes *attributes);

typedef struct {
    Vertex vertex; /* NO_VERTEX for one to pass over */
    uint32_t attribute, value;
} AttributeCell;

/* Values as they are read. Zeroed, it is empty. */
typedef struct {
    IdTable names, texts;
    AttributeCell *cells;
    size_t count, capacity;
} AttributeList;

/* Names and values must be clean, like ids. An empty value is none, and the last value wins. */
bool attribute_list_add(AttributeList *list, Vertex v, Text name, Text value, Job *job);

/* Free the attributes even if this fails. */
bool attribute_list_finish(const AttributeList *list, uint32_t vertex_count, Attributes *attributes,
                           Job *job);
void attribute_list_free(AttributeList *list);

#endif
