/* GML (Himsolt): pairs of a key and a value, which is a word, a "string" or a [ list of pairs ].
 * Only graph.node and graph.edge matter; blocks such as graphics are passed over. */
#include "read/formats/format.h"
#include "read/text/names.h"

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_WORD,
    TOKEN_STRING,
    TOKEN_COMMENT,
    TOKEN_CUT
} TokenKind;

typedef struct {
    TokenKind kind;
    Text text;
    size_t bytes;
    bool has_escapes;
} Token;

typedef enum { ID, LABEL, NAME, SOURCE, TARGET, WEIGHT, VALUE, FIELD_COUNT } Field;

static const char *const FIELD_KEYS[] = {"id",     "label",  "name", "source",
                                         "target", "weight", "value"};

typedef enum { RECORD_NONE, RECORD_NODE, RECORD_EDGE } BlockKind;

typedef struct {
    Reader *reader;
    size_t depth;
    bool is_in_graph, has_graph;
    BlockKind record;
    Buffer fields[FIELD_COUNT];
    Buffer data, value; /* the node's attributes, and the one in hand */
    Tally later_graphs;
} Gml;

/* GML spells a quote &quot;, but some programs write \". As a string may also end in a backslash,
 * the first escape must be followed by something that cannot follow a string. */
static Token scan_string(Text text, bool is_last)
{
    Token token = {.kind = TOKEN_CUT};
    for (size_t end = 1; (end += text_find(text_after(text, end), "\"")) < text.length; end++) {
        Text after = text_after(text, end + 1);
        bool follows_backslash = text.bytes[end - 1] == '\\';
        if (follows_backslash && !after.length && !is_last)
            break;
        token.has_escapes |=
            follows_backslash && after.length && !text_opens_with(after, " \t\r\n]");
        if (!follows_backslash || !token.has_escapes)
            return (Token){TOKEN_STRING, {text.bytes + 1, end - 1}, end + 1, token.has_escapes};
    }
    return token;
}

/* `text` starts with the token. */
static Token scan_token(Text text, bool is_last)
{
    if (!text.length)
        return (Token){TOKEN_END, text, 0, false};
    char first = text.bytes[0];
    if (first == '[' || first == ']')
        return (Token){first == '[' ? TOKEN_OPEN : TOKEN_CLOSE, {text.bytes, 1}, 1, false};
    if (first == '"')
        return scan_string(text, is_last);
    size_t length = 0;
    for (; length < text.length; length++) {
        char c = text.bytes[length];
        if (first == '#' ? is_line_end(c) : is_space(c) || c == '[' || c == ']' || c == '"')
            break;
    }
    TokenKind kind = first == '#' ? TOKEN_COMMENT : TOKEN_WORD;
    return (Token){
        length < text.length || is_last ? kind : TOKEN_CUT, {text.bytes, length}, length, false};
}

static Token preview_token(Text *text)
{
    Token token;
    do {
        *text = text_trim(*text);
        token = scan_token(*text, true);
        *text = text_after(*text, token.kind == TOKEN_CUT ? text->length : token.bytes);
    } while (token.kind == TOKEN_COMMENT);
    return token;
}

/* A few pairs such as Creator and Version may come first. */
static bool recognise_gml(const Preview *preview)
{
    enum { MAX_LEADING_PAIRS = 8 };
    Text text = preview->text;
    for (size_t i = 0; i <= MAX_LEADING_PAIRS; i++) {
        Token key = preview_token(&text), value = preview_token(&text);
        if (key.kind != TOKEN_WORD || !is_letter(key.text.bytes[0]))
            return false;
        if (value.kind == TOKEN_OPEN)
            return text_is(key.text, "graph");
    }
    return false;
}

static bool next_token(Gml *gml, Token *token)
{
    Scanner *scanner = &gml->reader->scanner;
    while (scanner_pass_spaces(scanner)) {
        *token = scan_token(scanner_text(scanner), scanner_holds_rest(scanner));
        if (token->kind != TOKEN_CUT) {
            scanner_pass(scanner, token->bytes,
                         token->kind == TOKEN_STRING ? count_line_ends(token->text) : 0);
            if (token->kind != TOKEN_COMMENT)
                return true;
        } else if (scanner_holds_rest(scanner)) {
            return scanner_fail(scanner, "a quotation opens here and is never closed");
        } else if (!scanner_grow(scanner)) {
            break;
        }
    }
    return false;
}

static Text either(const Gml *gml, Field field, Field fallback)
{
    return text_or(text_in(&gml->fields[field]), text_in(&gml->fields[fallback]));
}

static bool end_record(Gml *gml)
{
    Reader *reader = gml->reader;
    Handle vertex = 0;
    double weight = 1;
    if (gml->record == RECORD_NODE)
        return reader_list_vertex(reader, either(gml, ID, LABEL), &vertex) &&
               reader_label(reader, vertex, either(gml, LABEL, NAME)) &&
               reader_give_held(reader, vertex, text_in(&gml->data));
    return reader_weight(reader, either(gml, WEIGHT, VALUE), &weight) &&
           reader_tie(reader, text_in(&gml->fields[SOURCE]), text_in(&gml->fields[TARGET]), weight,
                      NO_MOMENT);
}

static bool open_list(Gml *gml, Text key)
{
    if (!reader_check_depth(gml->reader, ++gml->depth))
        return false;
    if (gml->depth == 1 && text_is(key, "graph")) {
        if (gml->has_graph)
            reader_count(gml->reader, &gml->later_graphs);
        gml->is_in_graph = !gml->has_graph;
        gml->has_graph = true;
    } else if (gml->depth == 2 && gml->is_in_graph) {
        gml->record = text_is(key, "node")   ? RECORD_NODE
                      : text_is(key, "edge") ? RECORD_EDGE
                                             : RECORD_NONE;
        for (size_t i = 0; i < FIELD_COUNT; i++)
            buffer_clear(&gml->fields[i]);
        buffer_clear(&gml->data);
    }
    return true;
}

static bool close_list(Gml *gml)
{
    if (!gml->depth)
        return reader_fail(gml->reader, "a ] that closes nothing");
    if (--gml->depth == 0)
        gml->is_in_graph = false;
    if (gml->depth != 1 || gml->record == RECORD_NONE)
        return true;
    bool ok = end_record(gml);
    gml->record = RECORD_NONE;
    return ok;
}

static bool keep_value(Buffer *field, Token value, Job *job)
{
    Text rest = value.text;
    buffer_clear(field);
    while (value.has_escapes && text_holds(rest, "\\\"")) {
        size_t backslash = text_find(rest, "\\\"");
        if (!append_without_entities(field, (Text){rest.bytes, backslash}, job))
            return false;
        rest = text_after(rest, backslash + 1);
    }
    return append_without_entities(field, rest, job);
}

static bool read_value(Gml *gml, Text key)
{
    Token value;
    if (!next_token(gml, &value))
        return false;
    if (value.kind == TOKEN_OPEN)
        return open_list(gml, key);
    if (value.kind != TOKEN_WORD && value.kind != TOKEN_STRING)
        return reader_fail(gml->reader, "%s'%s' has no value",
                           value.kind == TOKEN_END ? "truncated: " : "", key.bytes);
    Job *job = gml->reader->job;
    if (gml->depth == 2 && gml->record == RECORD_NODE && !is_node_structure(key))
        return keep_value(&gml->value, value, job) &&
               reader_hold_attribute(gml->reader, &gml->data, key, text_in(&gml->value));
    for (size_t i = 0; gml->depth == 2 && gml->record != RECORD_NONE && i < FIELD_COUNT; i++)
        if (text_is(key, FIELD_KEYS[i]))
            return keep_value(&gml->fields[i], value, job);
    return true;
}

static bool read_pairs(Gml *gml)
{
    Token token;
    for (bool ok = true; ok && next_token(gml, &token);) {
        Excerpt key = excerpt(token.text); /* the scanner's text may move */
        if (token.kind == TOKEN_END)
            return !gml->depth || reader_fail(gml->reader, "truncated: a [ is never closed");
        if (token.kind == TOKEN_CLOSE)
            ok = close_list(gml);
        else if (token.kind == TOKEN_WORD && !is_real(token.text))
            ok = read_value(gml, text_of(key.text));
        else
            ok = reader_fail(gml->reader, "expected a key, not '%s'", key.text);
    }
    return false;
}

static bool read_gml(Reader *reader, const Preview *)
{
    Gml gml = {.reader = reader};
    bool ok = read_pairs(&gml) &&
              reader_report(reader, gml.later_graphs, "skipped a graph after the first");
    for (size_t i = 0; i < FIELD_COUNT; i++)
        buffer_free(&gml.fields[i]);
    buffer_free(&gml.data);
    buffer_free(&gml.value);
    return ok;
}

const InputFormat GML_FORMAT = {"gml", "GML", false, recognise_gml, .read = read_gml};
