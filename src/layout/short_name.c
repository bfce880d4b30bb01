#include "layout/short_name.h"

#include "base/memory.h"
#include "base/words.h"

#include <string.h>

#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum { MOST_BARE_INITIALS = 2 }; /* more capitals in a row are an acronym */

/* The word that begins at or after `from`; empty at the end. */
static Text word_at(const char *from)
{
    from += strspn(from, " ");
    return (Text){from, strcspn(from, " ")};
}

/* A number, a remark in brackets or a generation: it follows a family name and is none itself. */
static bool is_suffix(Text word)
{
    static const char *const GENERATIONS[] = {"Jr", "Jr.", "Sr", "Sr.", "II", "III", "IV"};
    for (size_t i = 0; i < COUNT_OF(GENERATIONS); i++)
        if (text_equals(word, text_of(GENERATIONS[i])))
            return true;
    return text_opens_with(word, "0123456789([");
}

/* As in "Kim D.", "Kim D.-H." and "Kim DH". */
static bool is_initials(Text word)
{
    return strspn(word.bytes, CAPITALS ".-") == word.length &&
           (word.length <= MOST_BARE_INITIALS || memchr(word.bytes, '.', word.length));
}

Text short_name(const char *name)
{
    const char *comma = strstr(name, ", ");
    if (comma && comma > name && !is_suffix(word_at(comma + 1)))
        return (Text){name, (size_t)(comma - name)};
    Text family = word_at(name);
    const char *end = family.bytes + family.length;
    for (Text word = word_at(end); word.length; word = word_at(word.bytes + word.length)) {
        if (is_suffix(word)) {
            end = name + strlen(name);
            break;
        }
        if (!is_initials(word)) {
            family = word;
            end = word.bytes + word.length;
        }
    }
    return (Text){family.bytes, (size_t)(end - family.bytes)};
}
