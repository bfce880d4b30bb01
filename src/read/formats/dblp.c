/* dblp.xml (Ley, "DBLP: Some Lessons Learned"): every two authors of a publication are tied, so an
 * edge's weight is their joint papers. The authors of a <www> record are one person's aliases, and
 * editors have written nothing together. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/formats/xml_events.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

static const char *const PUBLICATIONS[] = {"article",       "inproceedings", "incollection",
                                           "proceedings",   "book",          "phdthesis",
                                           "mastersthesis", "data",          NULL};

typedef struct {
    Reader *reader;
    size_t publication_depth; /* 0 outside one */
    Buffer name;
    Handle *authors;
    size_t author_count, capacity;
} Dblp;

static bool is_author(const Dblp *dblp, const Element *element)
{
    return dblp->publication_depth && element->depth == dblp->publication_depth + 1 &&
           element_is(element, "author");
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    Dblp *dblp = context;
    if (is_author(dblp, element)) {
        xml_collect_text(parser, &dblp->name);
    } else if (!dblp->publication_depth && find_word(PUBLICATIONS, element->name) >= 0) {
        dblp->publication_depth = element->depth;
        dblp->author_count = 0;
    }
    return true;
}

static bool add_author(Dblp *dblp)
{
    Reader *reader = dblp->reader;
    Handle author = 0;
    if (!reader_handle(reader, text_in(&dblp->name), &author))
        return false;
    if (dblp->author_count == MAX_AUTHORS)
        return reader_fail(reader, "a publication with more authors than the limit of %s",
                           grouped(MAX_AUTHORS).text);
    if (!RESERVE(reader->job, dblp->authors, dblp->capacity, dblp->author_count + 1))
        return false;
    dblp->authors[dblp->author_count++] = author;
    return true;
}

static bool close_element(void *context, const Element *element)
{
    Dblp *dblp = context;
    if (element->depth == dblp->publication_depth) {
        dblp->publication_depth = 0;
        return builder_group(dblp->reader->builder, dblp->authors, dblp->author_count,
                             &PLAIN_RECORD);
    }
    return !is_author(dblp, element) || !trim_name(text_in(&dblp->name)).length || add_author(dblp);
}

/* Excerpts start at any record, and a person's page has the root <dblpperson>. */
static bool recognise_dblp(const Preview *preview)
{
    Text root = xml_first_element(preview->text);
    bool is_record = text_is_one_of(root, PUBLICATIONS) || text_is(root, "www");
    return text_starts(root, "dblp") || (is_record && (text_holds(preview->text, "<author") ||
                                                       text_holds(preview->text, " mdate=")));
}

static bool read_dblp(Reader *reader, const Preview *preview)
{
    static const XmlHandlers handlers = {open_element, close_element, "dblp",
                                         .ignores_attributes = true};
    Dblp dblp = {.reader = reader};
    reader->has_weights = true;
    builder_set_kind(reader->builder, RECORD_PAPER);
    bool ok = read_xml(reader, preview, &handlers, &dblp);
    buffer_free(&dblp.name);
    free(dblp.authors);
    return ok;
}

const InputFormat DBLP_FORMAT = {"dblp", "dblp co-authors", false, recognise_dblp, read_dblp};
