/* dblp.xml (Ley, "DBLP: Some Lessons Learned"), a person's page, and the search API's XML. The
 * authors of a <www> or <person> record are one person's spellings, the first being the usual one.
 * Editors have written nothing together. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/formats/xml_events.h"
#include "read/reader/records.h"
#include "read/text/name_shapes.h"
#include "read/text/names.h"

static const char *const PUBLICATIONS[] = {"article",       "inproceedings", "incollection",
                                           "proceedings",   "book",          "phdthesis",
                                           "mastersthesis", "data",          nullptr};

typedef struct {
    Reader *reader;
    size_t record_depth; /* 0 outside one */
    bool is_person, has_usual_name;
    Handle usual_name;
    Buffer name, pid, title, venue, year;
} Dblp;

static bool is_field(const Dblp *dblp, const Element *element)
{
    return dblp->record_depth && element->depth == dblp->record_depth + 1;
}

/* At any depth, as the search API wraps them in <authors>. */
static bool is_author(const Dblp *dblp, const Element *element)
{
    return dblp->record_depth && element_is(element, "author");
}

static bool open_record(Dblp *dblp, const Element *element)
{
    bool is_home_page =
        element_is(element, "www") && text_starts(element_attribute(element, "key"), "homepages/");
    Coverage *coverage = &dblp->reader->collection->coverage;
    if (element_is(element, "hits"))
        coverage->found = MAX(coverage->found, element_count(element, "total"));
    coverage->downloaded += element_is(element, "info");
    dblp->is_person = is_home_page || element_is(element, "person");
    if (!dblp->is_person && !element_is(element, "info") &&
        find_word(PUBLICATIONS, element->name) < 0)
        return true;
    dblp->record_depth = element->depth;
    dblp->has_usual_name = false;
    buffer_clear(&dblp->title);
    buffer_clear(&dblp->venue);
    buffer_clear(&dblp->year);
    return dblp->is_person || record_add_key(dblp->reader, element_attribute(element, "key"));
}

static bool open_element(void *context, XmlParser *parser, const Element *element)
{
    static const char *const venues[] = {"journal", "booktitle", "venue", "school", nullptr};
    Dblp *dblp = context;
    const Builder *builder = dblp->reader->builder;
    if (!dblp->record_depth)
        return open_record(dblp, element);
    if (is_author(dblp, element)) {
        xml_collect_text(parser, &dblp->name);
        return buffer_set(&dblp->pid, element_attribute(element, "pid"), dblp->reader->job);
    }
    if (!is_field(dblp, element) || dblp->is_person)
        return true;
    if (element_is(element, "key"))
        xml_collect_text(parser, &dblp->name);
    else if (element_is(element, "year") && builder_wants_times(builder))
        xml_collect_prose(parser, &dblp->year);
    else if (element_is(element, "title") && builder_wants_titles(builder))
        xml_collect_prose(parser, &dblp->title);
    else if (builder_wants_titles(builder) && !dblp->venue.length &&
             find_word(venues, element->name) >= 0)
        xml_collect_prose(parser, &dblp->venue);
    return true;
}

static bool add_author(Dblp *dblp)
{
    Reader *reader = dblp->reader;
    Text name = trim_name(text_in(&dblp->name));
    Handle spelling = 0;
    if (!dblp->is_person)
        return record_add_spelling(reader, text_in(&dblp->pid), name);
    if (is_nobody(name))
        return true;
    if (!reader_handle(reader, name, &spelling))
        return false;
    if (dblp->has_usual_name)
        return builder_alias(reader->builder, dblp->usual_name, spelling);
    dblp->has_usual_name = true;
    dblp->usual_name = spelling;
    if (!record_add_spelling(reader, text_in(&dblp->pid), name))
        return false;
    record_abandon(reader);
    return true;
}

static bool close_record(Dblp *dblp)
{
    RecordFacts facts = {NO_MOMENT, 1, text_in(&dblp->title), text_in(&dblp->venue)};
    dblp->record_depth = 0;
    return dblp->is_person || (reader_year(dblp->reader, text_in(&dblp->year), &facts.time) &&
                               record_end_group(dblp->reader, &facts));
}

static bool close_element(void *context, const Element *element)
{
    Dblp *dblp = context;
    if (element->depth == dblp->record_depth)
        return close_record(dblp);
    if (is_field(dblp, element) && element_is(element, "key") && !dblp->is_person)
        return record_add_key(dblp->reader, text_in(&dblp->name));
    return !is_author(dblp, element) || add_author(dblp);
}

static bool is_search_result(const Preview *preview)
{
    return text_is(xml_first_element(preview->text), "result") &&
           text_holds(preview->text, "<hits");
}

/* Excerpts start at any record, and a person's page has the root <dblpperson>. */
static bool recognise_dblp(const Preview *preview)
{
    Text root = xml_first_element(preview->text);
    bool is_record = text_is_one_of(root, PUBLICATIONS) || text_is(root, "www");
    return text_starts(root, "dblp") || is_search_result(preview) ||
           (is_record &&
            (text_holds(preview->text, "<author") || text_holds(preview->text, " mdate=")));
}

static bool read_dblp(Reader *reader, const Preview *preview)
{
    XmlHandlers handlers = {open_element, close_element,
                            is_search_result(preview) ? "result" : "dblp",
                            .ignores_attributes = true};
    Dblp dblp = {.reader = reader};
    reader->has_weights = true;
    reader->kind = RECORD_PAPER;
    bool ok = read_xml(reader, preview, &handlers, &dblp);
    Buffer *buffers[] = {&dblp.name, &dblp.pid, &dblp.title, &dblp.venue, &dblp.year};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    return ok;
}

const InputFormat DBLP_FORMAT = {"dblp", "dblp co-authors", false, recognise_dblp,
                                 .read = read_dblp};
