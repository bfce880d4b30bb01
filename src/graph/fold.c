#include "graph/lookup.h"

#include "base/memory.h"
#include "base/words.h"

#include <string.h>
#include <utf8proc.h>

enum { MOST_PARTS = 18, MOST_BYTES = 4 * MOST_PARTS }; /* of one character: U+FDFA has 18 */

/* Letters whose stroke or ligature Unicode does not decompose. */
static const struct {
    int32_t code;
    const char *plain;
} PLAIN_LETTERS[] = {{0xe6, "ae"}, {0xf0, "d"},  {0xf8, "o"},  {0xfe, "th"}, {0x111, "d"},
                     {0x127, "h"}, {0x131, "i"}, {0x142, "l"}, {0x153, "oe"}};

static char *put_plain(char *to, int32_t code)
{
    for (size_t i = 0; i < COUNT_OF(PLAIN_LETTERS); i++)
        if (PLAIN_LETTERS[i].code == code)
            return stpcpy(to, PLAIN_LETTERS[i].plain);
    return to + utf8proc_encode_char(code, (utf8proc_uint8_t *)to);
}

static char *put_folded(char *to, const char **text)
{
    int32_t code = 0;
    utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)*text,
                                               (utf8proc_ssize_t)strnlen(*text, 4), &code);
    if (length <= 0) {
        *to = *(*text)++;
        return to + 1;
    }
    *text += length;
    int32_t parts[MOST_PARTS];
    utf8proc_ssize_t count = utf8proc_decompose_char(
        code, parts, MOST_PARTS,
        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK, nullptr);
    for (utf8proc_ssize_t i = 0; i < MIN(count, MOST_PARTS); i++)
        to = put_plain(to, parts[i]);
    return to;
}

bool fold_text(const char *text, Buffer *folded, Job *job)
{
    const char *end = text + strlen(text);
    folded->length = 0;
    do {
        if (!buffer_reserve(folded, (size_t)(end - text) + MOST_BYTES, job))
            return false;
        char *to = folded->bytes + folded->length;
        for (; text < end && is_ascii(*text); text++)
            *to++ = to_lower(*text);
        if (text < end)
            to = put_folded(to, &text);
        *to = '\0';
        folded->length = (size_t)(to - folded->bytes);
    } while (text < end);
    return true;
}
