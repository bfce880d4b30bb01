#include "read/reader/json_walk.h"

#include "base/memory.h"
#include "read/text/input_limits.h"

#include <errno.h>

/* Starts a string that was written without quotes. UTF-8 never has this byte. */
#define BARE "\xff"

static bool fail_at(JsonWalk *walk, const char *expected)
{
    Text rest = scanner_text(&walk->reader->scanner);
    if (!rest.length)
        return reader_fail(walk->reader, "truncated: the JSON ends too soon");
    return reader_fail(walk->reader, "bad JSON: expected %s at '%s'", expected,
                       excerpt(take_line(&rest)).text);
}

bool walk_peek(JsonWalk *walk, char *first)
{
    Scanner *scanner = &walk->reader->scanner;
    if (!scanner_pass_spaces(scanner))
        return false;
    *first = scanner_text(scanner).bytes[0];
    return true;
}

static bool is_bare(char c)
{
    return is_letter(c) || is_digit(c) || c == '-' || c == '+' || c == '.';
}

/* The length of the string, bare word or single character that `text` starts with; more than the
 * text's if it is a string cut short. */
static size_t token_length(Text text)
{
    size_t length = 1;
    if (text.bytes[0] == '"') {
        while (length < text.length && text.bytes[length] != '"')
            length += text.bytes[length] == '\\' ? 2 : 1;
        return length + 1;
    }
    while (is_bare(text.bytes[0]) && length < text.length && is_bare(text.bytes[length]))
        length++;
    return length;
}

/* Python also writes NaN and Infinity. */
static bool is_literal(Text word)
{
    static const char *const words[] = {"true",     "false",     "null", "NaN",
                                        "Infinity", "-Infinity", nullptr};
    return text_opens_with(word, "0123456789-") || text_is_one_of(word, words);
}

/* Whether `text` starts with the escape of a surrogate whose second digit is one of `digits`. */
static bool starts_with_surrogate(Text text, const char *digits)
{
    return text_starts(text, "\\ud") && text_opens_with(text_after(text, strlen("\\ud")), digits);
}

/* cJSON would end a string at \u0000, and refuse the half of an emoji that is left where a text
 * was cut. Both become the replacement character. */
static void replace_bad_escapes(char *string, size_t length)
{
    static const Text replacement = {"\\ufffd", 6};
    for (size_t i = 0; i + replacement.length <= length; i++) {
        if (string[i] != '\\')
            continue;
        Text rest = {string + i, length - i};
        if (starts_with_surrogate(rest, "89abAB") &&
            starts_with_surrogate(text_after(rest, replacement.length), "cdefCDEF"))
            i += replacement.length;
        else if (text_starts(rest, "\\u0000") || starts_with_surrogate(rest, "89abcdefABCDEF"))
            memcpy(string + i, replacement.bytes, replacement.length);
        i++;
    }
}

static bool copy_token(JsonWalk *walk, Text token)
{
    Buffer *copy = &walk->copy;
    Job *job = walk->reader->job;
    size_t quotes = is_bare(token.bytes[0]) && is_literal(token);
    if ((quotes && !buffer_append(copy, "\"" BARE, 2, job)) || !buffer_add(copy, token, job) ||
        (quotes && !buffer_append(copy, "\"", 1, job)))
        return false;
    if (token.bytes[0] == '"')
        replace_bad_escapes(copy->bytes + copy->length - token.length, token.length);
    return copy->length <= MAX_LINE_BYTES ||
           reader_fail(walk->reader, "a value longer than the limit of %s",
                       in_bytes(MAX_LINE_BYTES).text);
}

static bool take_token(JsonWalk *walk, Text *token)
{
    Scanner *scanner = &walk->reader->scanner;
    while (scanner_pass_spaces(scanner)) {
        Text text = scanner_text(scanner);
        *token = (Text){text.bytes, text.length ? token_length(text) : 1};
        if (token->length < text.length ||
            (token->length == text.length && scanner_holds_rest(scanner))) {
            scanner_pass(scanner, token->length,
                         text.bytes[0] == '"' ? count_line_ends(*token) : 0);
            return true;
        }
        if (scanner_holds_rest(scanner))
            return scanner_fail(scanner, "truncated: the JSON ends too soon");
        if (!scanner_grow(scanner))
            break;
    }
    return false;
}

/* Passes one value, and copies it if `keeps`. Only its brackets are checked here. */
static bool pass_value(JsonWalk *walk, bool keeps)
{
    size_t depth = walk->depth, tokens = 0;
    do {
        Text token;
        if (!take_token(walk, &token) || (keeps && !copy_token(walk, token)))
            return false;
        if (depth == walk->depth && text_opens_with(token, "]},:"))
            return reader_fail(walk->reader, "bad JSON: expected a value before '%c'",
                               token.bytes[0]);
        if (keeps && ++tokens > MAX_JSON_TOKENS)
            return reader_fail(walk->reader, "a node or link with more parts than the limit of %s",
                               grouped(MAX_JSON_TOKENS).text);
        depth += text_opens_with(token, "[{");
        depth -= text_opens_with(token, "]}");
    } while (reader_check_depth(walk->reader, depth) && depth > walk->depth);
    return depth == walk->depth;
}

bool walk_skip(JsonWalk *walk)
{
    return pass_value(walk, false);
}

/* Whether it came to the object's end, or was stopped. */
static bool show_keys(Text text, KeyViewer *see, void *context)
{
    size_t depth = 0;
    while ((text = text_trim(text)).length) {
        Text token = {text.bytes, token_length(text)};
        if (token.length >= text.length)
            break;
        text = text_trim(text_after(text, token.length));
        depth += text_opens_with(token, "[{");
        depth -= text_opens_with(token, "]}");
        if (!depth)
            return true;
        if (depth != 1 || token.bytes[0] != '"' || !text_starts(text, ":"))
            continue;
        Text value = text_trim(text_after(text, 1));
        if (value.length && see(context, (Text){token.bytes + 1, token.length - 2}, value.bytes[0]))
            return true;
    }
    return false;
}

bool walk_preview_keys(JsonWalk *walk, KeyViewer *see, void *context)
{
    enum { NEAR = 1 << 12, FAR = 1 << 20 };
    Scanner *scanner = &walk->reader->scanner;
    for (size_t reach = NEAR; reach <= FAR; reach *= 16) {
        if (!scanner_look_ahead(scanner, reach))
            return false;
        Text text = scanner_text(scanner);
        if (show_keys((Text){text.bytes, MIN(text.length, reach)}, see, context) ||
            text.length < reach)
            break;
    }
    return true;
}

cJSON *walk_take(JsonWalk *walk)
{
    Scanner *scanner = &walk->reader->scanner;
    buffer_clear(&walk->copy);
    if (!scanner_pass_spaces(scanner))
        return nullptr;
    uint64_t line = scanner->line;
    if (!pass_value(walk, true))
        return nullptr;
    scanner->line = line;
    errno = 0;
    cJSON *value =
        cJSON_ParseWithLengthOpts(walk->copy.bytes, walk->copy.length + 1, nullptr, true);
    if (!value && errno == ENOMEM)
        out_of_memory(scanner->job);
    else if (!value)
        scanner_set_error(scanner, "bad JSON in the value that starts here");
    return value;
}

static bool expect(JsonWalk *walk, char wanted, const char *description)
{
    char next = 0;
    if (!walk_peek(walk, &next))
        return false;
    if (next != wanted)
        return fail_at(walk, description);
    scanner_pass(&walk->reader->scanner, 1, 0);
    return true;
}

static bool take_key(JsonWalk *walk, Excerpt *key)
{
    char next = 0;
    Text token;
    if (!walk_peek(walk, &next) || !(next == '"' || fail_at(walk, "a key")) ||
        !take_token(walk, &token))
        return false;
    *key = excerpt((Text){token.bytes + 1, token.length - 2});
    return expect(walk, ':', "a colon");
}

bool walk_members(JsonWalk *walk, JsonVisitor *visit, void *context)
{
    char next = 0;
    if (!walk_peek(walk, &next))
        return false;
    bool is_object = next == '{';
    char closer = is_object ? '}' : ']';
    if (!expect(walk, is_object ? '{' : '[', "an object or array") ||
        !reader_check_depth(walk->reader, ++walk->depth) || !walk_peek(walk, &next))
        return false;
    for (bool is_first = true; next != closer; is_first = false) {
        Excerpt key = {};
        if ((!is_first && !expect(walk, ',', "a comma")) || (is_object && !take_key(walk, &key)) ||
            !visit(context, key.text) || !walk_peek(walk, &next))
            return false;
    }
    walk->depth--;
    return expect(walk, closer, "the end");
}

Text scalar_text(const cJSON *value)
{
    Text text = text_of(cJSON_GetStringValue(value));
    if (!text_opens_with(text, BARE))
        return text;
    return text_after(text, text_is(text, BARE "null") ? text.length : 1);
}

bool scalar_is_number(const cJSON *value)
{
    return text_opens_with(text_of(cJSON_GetStringValue(value)), BARE) &&
           is_real(scalar_text(value));
}

const cJSON *find_member(const cJSON *object, const char *const *keys)
{
    const cJSON *member = nullptr;
    for (; !member && *keys && cJSON_IsObject(object); keys++) {
        member = cJSON_GetObjectItem(object, *keys);
        if (member && strcmp(member->string, *keys) != 0 &&
            cJSON_GetObjectItemCaseSensitive(object, *keys))
            member = cJSON_GetObjectItemCaseSensitive(object, *keys);
    }
    return member;
}
