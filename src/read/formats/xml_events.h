/* XML as a stream of events, through expat. No DTD or external entity is ever loaded. */
#ifndef EGOSCOPE_READ_FORMATS_XML_EVENTS_H
#define EGOSCOPE_READ_FORMATS_XML_EVENTS_H

#include "read/table/preview.h"

typedef struct XmlParser XmlParser;

typedef struct {
    const char *name;        /* without its prefix */
    size_t depth;            /* 1 for the root */
    const char **attributes; /* only as it opens */
} Element;

/* A handler that fails records why in the job. */
typedef struct {
    bool (*open)(void *context, XmlParser *parser, const Element *element);
    bool (*close)(void *context, const Element *element); /* optional */

    /* For excerpts of a document: the root that is supplied if they lack it, along with the
     * Latin-1 entities that their DTD would declare. */
    const char *implied_root;

    bool ignores_attributes; /* so an unknown entity in one does no harm */
} XmlHandlers;

/* The preview is needed only with an implied root. */
bool read_xml(Reader *reader, const Preview *preview, const XmlHandlers *handlers, void *context);

/* The name of the first element, without its prefix; empty if the text does not start as XML. */
Text xml_first_element(Text text);

static inline bool element_is(const Element *element, const char *name)
{
    return element->name[0] == name[0] && strcmp(element->name, name) == 0;
}

/* Empty if it is absent. */
Text element_attribute(const Element *element, const char *name);

/* 0 if it is absent, or no count. */
static inline uint64_t element_count(const Element *element, const char *name)
{
    uint64_t count = 0;
    return parse_count(element_attribute(element, name), &count) ? count : 0;
}

/* Gathers the text in the element that is opening, which must be no longer than a name. */
void xml_collect_text(XmlParser *parser, Buffer *text);

/* The same for text that names nobody, such as a title. Past that length it is cut, and an unknown
 * entity in it is left out. */
void xml_collect_prose(XmlParser *parser, Buffer *text);

#endif
