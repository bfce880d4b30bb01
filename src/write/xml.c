#include "write/escapes.h"

#include "base/text.h"

#include <string.h>
#include <utf8proc.h>

enum { FORBIDDEN = -1 };

/* The production "Char" of XML 1.0, section 2.2. */
static int32_t next_character(const char **cursor)
{
    int32_t code = FORBIDDEN;
    utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)*cursor,
                                               (utf8proc_ssize_t)strnlen(*cursor, 4), &code);
    *cursor += length > 0 ? length : 1;
    bool is_blank = code == '\t' || code == '\n' || code == '\r';
    return is_blank || (code >= ' ' && code != 0xfffe && code != 0xffff) ? code : FORBIDDEN;
}

static const char *entity_of(int32_t code)
{
    switch (code) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    default:
        return NULL;
    }
}

void xml_write_text(FILE *stream, const char *text)
{
    while (*text) {
        const char *start = text;
        int32_t code = next_character(&text);
        const char *shown = start;
        if (entity_of(code))
            fputs(entity_of(code), stream);
        else if (code == text_next_printable(&shown))
            fwrite(start, 1, (size_t)(text - start), stream);
        else
            fprintf(stream, "&#%d;", code == FORBIDDEN ? REPLACEMENT_CHARACTER : code);
    }
}

bool xml_can_hold(const char *text)
{
    while (*text)
        if (next_character(&text) == FORBIDDEN)
            return false;
    return true;
}
