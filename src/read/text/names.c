#include "read/text/names.h"

#include "base/eight_bytes.h"
#include "base/memory.h"
#include "base/words.h"

#include <utf8proc.h>

enum { FIRST_LATIN1_ENTITY = 0xa0, LONGEST_ENTITY = 10, LONGEST_UTF8 = 4 };

static const char *const LATIN1_ENTITIES[] = {
    "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar", "sect",   "uml",
    "copy",   "ordf",   "laquo",  "not",    "shy",    "reg",    "macr",   "deg",    "plusmn",
    "sup2",   "sup3",   "acute",  "micro",  "para",   "middot", "cedil",  "sup1",   "ordm",
    "raquo",  "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc",  "Atilde",
    "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute", "Ecirc",  "Euml",   "Igrave",
    "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde",
    "Ouml",   "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",
    "szlig",  "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",  "aelig",  "ccedil",
    "egrave", "eacute", "ecirc",  "euml",   "igrave", "iacute", "icirc",  "iuml",   "eth",
    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",   "divide", "oslash", "ugrave",
    "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};

/* The length of the character that `text` starts with, if it is to be trimmed; else 0. */
static size_t blank_length(Text text)
{
    enum { DOS_END_OF_FILE = 0x1a, ZERO_WIDTH_SPACE = 0x200b, BYTE_ORDER_MARK = 0xfeff };
    if (is_ascii(text.bytes[0]))
        return is_space(text.bytes[0]) || text.bytes[0] == DOS_END_OF_FILE;
    int32_t code = 0;
    utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text.bytes,
                                               (utf8proc_ssize_t)text.length, &code);
    bool is_blank = length > 0 && (code == ZERO_WIDTH_SPACE || code == BYTE_ORDER_MARK ||
                                   utf8proc_category(code) == UTF8PROC_CATEGORY_ZS);
    return is_blank ? (size_t)length : 0;
}

Text trim_name(Text name)
{
    while (name.length && blank_length(name))
        name = text_after(name, blank_length(name));
    while (name.length) {
        size_t last = name.length - 1;
        while (last && (name.bytes[last] & 0xc0) == 0x80)
            last--;
        if (!blank_length(text_after(name, last)))
            break;
        name.length = last;
    }
    return name;
}

static bool append_mapped(Buffer *to, Text name, utf8proc_option_t options, Job *job)
{
    utf8proc_uint8_t *mapped = nullptr;
    utf8proc_ssize_t length =
        utf8proc_map((const utf8proc_uint8_t *)name.bytes, (utf8proc_ssize_t)name.length, &mapped,
                     options | UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    bool ok = length >= 0 ? buffer_append(to, mapped, (size_t)length, job) : out_of_memory(job);
    free(mapped);
    return ok;
}

bool append_composed(Buffer *to, Text name, Job *job)
{
    /* Nothing composes below the combining marks, whose UTF-8 starts with this byte. */
    enum { FIRST_COMBINING_LEAD = 0xcc };
    for (size_t i = count_ascii_prefix(name); i < name.length; i++)
        if ((unsigned char)name.bytes[i] >= FIRST_COMBINING_LEAD)
            return append_mapped(to, name, 0, job);
    return buffer_add(to, name, job);
}

/* If they are all ASCII. Each sum carries into a byte's top bit from that letter on. */
static bool fold_eight_bytes(char *bytes)
{
    uint64_t eight = 0;
    memcpy(&eight, bytes, sizeof eight);
    if (eight & TOP_BITS)
        return false;
    uint64_t capitals = (eight + LOW_BITS * (0x80 - 'A')) & ~(eight + LOW_BITS * (0x7f - 'Z'));
    eight |= (capitals & TOP_BITS) >> 2;
    memcpy(bytes, &eight, sizeof eight);
    return true;
}

/* Most names need no more than ASCII and the letters of Latin-1, which fold in place. */
bool append_case_folded(Buffer *to, Text name, Job *job)
{
    enum { LATIN_LEAD = 0xc3, TIMES_SIGN = 0x97, SHARP_S = 0x9f, TO_LOWER = 0x20 };
    size_t start = to->length;
    if (!buffer_add(to, name, job))
        return false;
    char *at = to->bytes + start, *end = at + name.length;
    while (end - at >= 8 && fold_eight_bytes(at))
        at += 8;
    if (at < end && end - at < 8 && name.length >= 8 && fold_eight_bytes(end - 8))
        return true;
    for (; at < end; at++) {
        unsigned char second = (unsigned char)at[1];
        if (is_ascii(*at)) {
            *at = to_lower(*at);
        } else if ((unsigned char)*at != LATIN_LEAD || (second & 0xc0) != 0x80) {
            to->length = start;
            return append_mapped(to, name, UTF8PROC_CASEFOLD, job);
        } else if (second == SHARP_S) {
            *at++ = 's';
            *at = 's';
        } else {
            *++at = (char)(second < SHARP_S && second != TIMES_SIGN ? second + TO_LOWER : second);
        }
    }
    return true;
}

bool make_blanks_plain(Text *text, Buffer *copy, Job *job)
{
    static const char no_break_space[] = "\u00a0";
    if (!text_holds(*text, no_break_space))
        return true;
    buffer_clear(copy);
    for (Text rest = *text; rest.length;) {
        size_t plain = text_find(rest, no_break_space);
        if (!buffer_append(copy, rest.bytes, plain, job) ||
            !buffer_append(copy, " ", plain < rest.length, job))
            return false;
        rest = text_after(rest, MIN(plain + strlen(no_break_space), rest.length));
    }
    *text = text_in(copy);
    return true;
}

/* `entity` lies between & and ;. Returns 0 for one that is not known. */
static int32_t entity_code(Text entity)
{
    static const char *const xml_entities[] = {"amp", "lt", "gt", "quot", "apos", nullptr};
    Excerpt name = excerpt(entity);
    if (name.text[0] == '#') {
        bool is_hex = to_lower(name.text[1]) == 'x';
        char *end = nullptr;
        long code = strtol(name.text + 1 + is_hex, &end, is_hex ? 16 : 10);
        bool is_valid =
            !*end && code > 0 && code <= INT32_MAX && utf8proc_codepoint_valid((int32_t)code);
        return is_valid ? (int32_t)code : 0;
    }
    for (size_t i = 0; i < COUNT_OF(LATIN1_ENTITIES); i++)
        if (strcmp(name.text, LATIN1_ENTITIES[i]) == 0)
            return FIRST_LATIN1_ENTITY + (int32_t)i;
    int position = find_word(xml_entities, name.text);
    return position < 0 ? 0 : "&<>\"'"[position];
}

bool ends_entity(Text text, size_t at)
{
    size_t start = at;
    while (start && at - start < LONGEST_ENTITY && text.bytes[start - 1] != '&')
        start--;
    return start && text.bytes[start - 1] == '&' &&
           entity_code((Text){text.bytes + start, at - start});
}

static bool append_with_line_feeds(Buffer *to, Text text, Job *job)
{
    while (text.length) {
        size_t left = text.length;
        Text line = take_line(&text);
        if (!buffer_add(to, line, job) || !buffer_append(to, "\n", line.length < left, job))
            return false;
    }
    return true;
}

bool append_without_entities(Buffer *to, Text name, Job *job)
{
    while (true) {
        size_t plain = text_find(name, "&");
        if (!append_with_line_feeds(to, (Text){name.bytes, plain}, job))
            return false;
        if (plain == name.length)
            return true;
        name = text_after(name, plain + 1);
        Text near = {name.bytes, MIN(name.length, LONGEST_ENTITY)};
        size_t length = text_find(near, ";");
        int32_t code = length < near.length ? entity_code((Text){name.bytes, length}) : 0;
        utf8proc_uint8_t bytes[LONGEST_UTF8];
        if (!buffer_append(to, bytes, (size_t)utf8proc_encode_char(code ? code : '&', bytes), job))
            return false;
        name = text_after(name, code ? length + 1 : 0);
    }
}

bool append_name_parts(Buffer *to, NameParts parts, Job *job)
{
    const Text pieces[] = {parts.particles[0], parts.particles[1], parts.family, parts.suffix,
                           parts.given};
    const char *joint = "";
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        Text piece = text_trim(pieces[i]);
        if (!piece.length)
            continue;
        if (!buffer_append(to, joint, strlen(joint), job) || !buffer_add(to, piece, job))
            return false;
        bool is_joined = text_ends(piece, "'") || text_ends(piece, "’") || text_ends(piece, "-");
        joint = i >= COUNT_OF(parts.particles) ? ", " : is_joined ? "" : " ";
    }
    return true;
}

bool append_latin1_dtd(Buffer *to, Job *job)
{
    for (size_t i = 0; i < COUNT_OF(LATIN1_ENTITIES); i++)
        if (!buffer_printf(to, job, "<!ENTITY %s '&#%zu;'>", LATIN1_ENTITIES[i],
                           FIRST_LATIN1_ENTITY + i))
            return false;
    return true;
}
