#include "read/formats/xml_events.h"

#include "base/memory.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

#include <expat.h>

struct XmlParser {
    XML_Parser expat;
    Reader *reader;
    const XmlHandlers *handlers;
    void *context;
    uint64_t lines_before; /* passed before expat began */
    uint64_t bytes_fed;
    size_t depth, entity_count;
    bool has_dtd;
    bool checks_tags;    /* for unknown entities */
    Buffer entity_names; /* each as "&name;" */
    Buffer *collected;
    size_t collected_depth;
    bool collects_prose;
};

/* Passes the declaration, comments and the DOCTYPE, with any declarations inside it. */
static Text skip_prolog(Text text)
{
    while (true) {
        text = text_trim(text);
        const char *ending = text_starts(text, "<?")     ? "?>"
                             : text_starts(text, "<!--") ? "-->"
                                                         : ">";
        if (!text_starts(text, "<?") && !text_starts(text, "<!") && !text_starts(text, "]"))
            return text;
        size_t end = text_find(text, ending);
        if (text_starts(text, "<!DOCTYPE"))
            end = text_find((Text){text.bytes, end}, "[");
        text = text_after(text, MIN(end + strlen(ending), text.length));
    }
}

Text xml_first_element(Text text)
{
    text = skip_prolog(text);
    Text name = text_after(text, text_starts(text, "<") ? 1 : text.length);
    name = take_word(&name);
    name.length = MIN(text_find(name, ">"), text_find(name, "/"));
    return text_holds(name, ":") ? text_after(name, text_find(name, ":") + 1) : name;
}

Text element_attribute(const Element *element, const char *name)
{
    const char **pair = element->attributes;
    while (*pair && strcmp(*pair, name) != 0)
        pair += 2;
    return text_of(*pair ? pair[1] : nullptr);
}

/* Gives messages expat's line. expat may call handlers a little longer after being stopped. */
static bool is_running(XmlParser *parser)
{
    parser->reader->scanner.line = parser->lines_before + XML_GetCurrentLineNumber(parser->expat);
    return !job_stopped(parser->reader->job);
}

static void stop_unless(XmlParser *parser, bool ok)
{
    if (!ok)
        XML_StopParser(parser->expat, XML_FALSE);
}

static void XMLCALL on_text(void *context, const XML_Char *text, int length)
{
    XmlParser *parser = context;
    Buffer *collected = parser->collected;
    if (parser->collects_prose && collected->length > MAX_NAME_BYTES)
        return;
    stop_unless(parser, buffer_append(collected, text, (size_t)length, parser->reader->job) &&
                            (parser->collects_prose || collected->length <= MAX_NAME_BYTES ||
                             reader_fail(parser->reader, "a name longer than the limit of %s bytes",
                                         grouped(MAX_NAME_BYTES).text)));
}

void xml_collect_text(XmlParser *parser, Buffer *text)
{
    buffer_clear(text);
    parser->collected = text;
    parser->collected_depth = parser->depth;
    parser->collects_prose = false;
    XML_SetCharacterDataHandler(parser->expat, on_text);
}

void xml_collect_prose(XmlParser *parser, Buffer *text)
{
    xml_collect_text(parser, text);
    parser->collects_prose = true;
}

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static bool fail_unknown_entity(XmlParser *parser, Text name, const char *place)
{
    return reader_fail(parser->reader, "unknown entity &%s; in %s", excerpt(name).text, place);
}

static bool is_known_reference(const XmlParser *parser, Text reference)
{
    static const char predefined[] = "&amp;&lt;&gt;&quot;&apos;";
    Excerpt wanted = excerpt(reference);
    return text_starts(reference, "&#") || strstr(predefined, wanted.text) ||
           text_holds(text_in(&parser->entity_names), wanted.text);
}

/* In a document with a DTD, expat drops an unknown entity from an attribute without a word. */
static void XMLCALL on_raw_tag(void *context, const XML_Char *tag, int length)
{
    XmlParser *parser = context;
    Text rest = {tag, (size_t)length};
    while (text_holds(rest, "&") && is_running(parser)) {
        rest = text_after(rest, text_find(rest, "&"));
        size_t end = text_find(rest, ";");
        if (end < rest.length && !is_known_reference(parser, (Text){rest.bytes, end + 1}))
            fail_unknown_entity(parser, (Text){rest.bytes + 1, end - 1}, "an attribute");
        rest = text_after(rest, end);
    }
}

static void XMLCALL on_doctype_end(void *context)
{
    XmlParser *parser = context;
    parser->checks_tags = !parser->handlers->ignores_attributes;
}

static void XMLCALL on_open(void *context, const XML_Char *name, const XML_Char **attributes)
{
    XmlParser *parser = context;
    Element element = {without_prefix(name), ++parser->depth, attributes};
    if (parser->checks_tags) {
        XML_SetDefaultHandlerExpand(parser->expat, on_raw_tag);
        XML_DefaultCurrent(parser->expat);
        XML_SetDefaultHandlerExpand(parser->expat, nullptr);
    }
    stop_unless(parser, is_running(parser) && reader_check_depth(parser->reader, element.depth) &&
                            parser->handlers->open(parser->context, parser, &element));
}

static void XMLCALL on_close(void *context, const XML_Char *name)
{
    XmlParser *parser = context;
    Element element = {without_prefix(name), parser->depth--, nullptr};
    if (parser->collected && parser->collected_depth == element.depth) {
        parser->collected = nullptr;
        XML_SetCharacterDataHandler(parser->expat, nullptr);
    }
    stop_unless(parser, !job_stopped(parser->reader->job) &&
                            (!parser->handlers->close ||
                             parser->handlers->close(parser->context, &element)));
}

static void XMLCALL on_skipped_entity(void *context, const XML_Char *name, int is_parameter)
{
    XmlParser *parser = context;
    if (parser->collected && !parser->collects_prose && !is_parameter && is_running(parser))
        stop_unless(parser, fail_unknown_entity(parser, text_of(name), "a name"));
}

/* expat expands entities by recursion, so their number bounds its stack. */
static void XMLCALL on_entity_declaration(void *context, const XML_Char *name, int is_parameter,
                                          [[maybe_unused]] const XML_Char *value,
                                          [[maybe_unused]] int length,
                                          [[maybe_unused]] const XML_Char *base,
                                          [[maybe_unused]] const XML_Char *system_id,
                                          [[maybe_unused]] const XML_Char *public_id,
                                          [[maybe_unused]] const XML_Char *notation)
{
    XmlParser *parser = context;
    if (++parser->entity_count > MAX_ENTITIES && is_running(parser))
        stop_unless(parser, reader_fail(parser->reader, "more entities than the limit of %s",
                                        grouped(MAX_ENTITIES).text));
    else if (!is_parameter)
        stop_unless(parser,
                    buffer_printf(&parser->entity_names, parser->reader->job, "&%s;", name));
}

/* Whatever DTD the document names, it gets the Latin-1 entities. */
static int XMLCALL on_external_entity(XML_Parser expat, const XML_Char *entity_context,
                                      [[maybe_unused]] const XML_Char *base,
                                      const XML_Char *system_id,
                                      [[maybe_unused]] const XML_Char *public_id)
{
    XmlParser *parser = XML_GetUserData(expat);
    Job *job = parser->reader->job;
    if (entity_context)
        return is_running(parser) &&
               reader_fail(parser->reader, "the external entity '%s' is not loaded",
                           excerpt(text_of(system_id)).text);
    if (parser->has_dtd)
        return XML_STATUS_OK;
    parser->has_dtd = true;
    Buffer dtd = {};
    XML_Parser inner = XML_ExternalEntityParserCreate(expat, nullptr, "UTF-8");
    bool ok = inner && append_latin1_dtd(&dtd, job) &&
              XML_Parse(inner, dtd.bytes, (int)dtd.length, XML_TRUE) == XML_STATUS_OK;
    XML_ParserFree(inner);
    buffer_free(&dtd);
    return ok || out_of_memory(job);
}

static bool feed(XmlParser *parser, Text text, bool is_last)
{
    parser->bytes_fed += text.length;
    if (XML_Parse(parser->expat, text.bytes, (int)text.length, is_last) == XML_STATUS_OK)
        return true;
    enum XML_Error error = XML_GetErrorCode(parser->expat);
    if (error == XML_ERROR_NO_MEMORY)
        return out_of_memory(parser->reader->job);
    bool is_cut = is_last && (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN ||
                              error == XML_ERROR_UNCLOSED_CDATA_SECTION);
    return is_running(parser) &&
           (is_cut ? reader_fail(parser->reader, "truncated: the XML ends inside an element")
                   : reader_fail(parser->reader, "bad XML: %s", XML_ErrorString(error)));
}

static bool feed_from_scanner(XmlParser *parser, size_t length)
{
    Scanner *scanner = &parser->reader->scanner;
    Text text = {scanner_text(scanner).bytes, length};
    scanner_pass(scanner, length, count_line_ends(text));
    return feed(parser, text, false);
}

static bool feed_root_tag(XmlParser *parser, const char *opening)
{
    return feed(parser, text_of(opening), false) &&
           feed(parser, text_of(parser->handlers->implied_root), false) &&
           feed(parser, text_of(">"), false);
}

/* expat scans an unfinished tag again with each piece, so the pieces grow with the tag. */
static bool feed_rest(XmlParser *parser)
{
    Scanner *scanner = &parser->reader->scanner;
    uint64_t parsed = 0;
    while (feed_from_scanner(parser, scanner_text(scanner).length)) {
        if (scanner_holds_rest(scanner))
            return true;
        XML_Index position = XML_GetCurrentByteIndex(parser->expat);
        parsed = position < 0 ? parsed : (uint64_t)position;
        uint64_t unfinished = parser->bytes_fed - parsed;
        if (unfinished > MAX_LINE_BYTES)
            return is_running(parser) && scanner_fail(scanner, "a tag longer than the limit of %s",
                                                      in_bytes(MAX_LINE_BYTES).text);
        if (!scanner_grow(scanner) ||
            !scanner_look_ahead(scanner, (size_t)MIN(unfinished, MAX_LINE_BYTES - unfinished)))
            break;
    }
    return false;
}

static bool parse_document(XmlParser *parser, const Preview *preview)
{
    Scanner *scanner = &parser->reader->scanner;
    const char *root = parser->handlers->implied_root;
    Text text = root ? text_trim(preview->text) : text_of(nullptr);
    size_t prolog = (size_t)(skip_prolog(text).bytes - text.bytes);
    bool lacks_root = root && text.length && !text_starts(xml_first_element(text), root);
    if (!scanner_pass_spaces(scanner))
        return false;
    parser->lines_before = scanner->lines_passed;
    if (lacks_root && !(feed_from_scanner(parser, prolog) && feed_root_tag(parser, "<")))
        return false;
    return feed_rest(parser) &&
           (!lacks_root || parser->depth != 1 || feed_root_tag(parser, "</")) &&
           feed(parser, text_of(nullptr), true);
}

bool read_xml(Reader *reader, const Preview *preview, const XmlHandlers *handlers, void *context)
{
    XML_Parser expat = XML_ParserCreate("UTF-8");
    if (!expat)
        return out_of_memory(reader->job);
    XmlParser parser = {.expat = expat, .reader = reader, .handlers = handlers, .context = context};
    XML_SetUserData(expat, &parser);
    XML_SetElementHandler(expat, on_open, on_close);
    XML_SetSkippedEntityHandler(expat, on_skipped_entity);
    XML_SetEndDoctypeDeclHandler(expat, on_doctype_end);
    XML_SetEntityDeclHandler(expat, on_entity_declaration);
    XML_SetExternalEntityRefHandler(expat, on_external_entity);
    XML_SetParamEntityParsing(expat, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_UseForeignDTD(expat, handlers->implied_root != nullptr);
    bool ok = parse_document(&parser, preview);
    XML_ParserFree(expat);
    buffer_free(&parser.entity_names);
    return ok;
}
