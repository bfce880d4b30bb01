#include "write/escapes.h"

#include "base/memory.h"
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
        return nullptr;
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

void html_write_text(FILE *stream, const char *text)
{
    while (*text) {
        const char *start = text;
        int32_t code = text_next_printable(&text);
        if (entity_of(code))
            fputs(entity_of(code), stream);
        else if (code == REPLACEMENT_CHARACTER && *start != '\t' && *start != '\n')
            fputs("\uFFFD", stream);
        else
            fwrite(start, 1, (size_t)(text - start), stream);
    }
}

/* Schema validators go by the letters of XML 1.0's fourth edition, appendix B, which are fewer than
 * Unicode's. These are its ranges for the commonest scripts. */
static bool is_name_character(int32_t code)
{
    static const int32_t RANGES[][2] = {
        {'-', '.'},       {'0', ':'},       {'A', 'Z'},       {'_', '_'},       {'a', 'z'},
        {0xc0, 0xd6},     {0xd8, 0xf6},     {0xf8, 0x131},    {0x134, 0x13e},   {0x141, 0x148},
        {0x14a, 0x17e},   {0x180, 0x1c3},   {0x1fa, 0x217},   {0x386, 0x386},   {0x388, 0x38a},
        {0x38e, 0x3a1},   {0x3a3, 0x3ce},   {0x401, 0x40c},   {0x40e, 0x44f},   {0x451, 0x45c},
        {0x45e, 0x481},   {0x5d0, 0x5ea},   {0x621, 0x63a},   {0x640, 0x652},   {0x905, 0x939},
        {0x93c, 0x94d},   {0x1e00, 0x1e9b}, {0x1ea0, 0x1ef9}, {0x3041, 0x3094}, {0x30a1, 0x30fa},
        {0x30fc, 0x30fe}, {0x4e00, 0x9fa5}, {0xac00, 0xd7a3}};
    for (size_t i = 0; i < COUNT_OF(RANGES) && RANGES[i][0] <= code; i++)
        if (code <= RANGES[i][1])
            return true;
    return false;
}

bool xml_is_name_token(const char *text)
{
    for (const char *rest = text; *rest;)
        if (!is_name_character(next_character(&rest)))
            return false;
    return *text;
}
