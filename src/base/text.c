#include "base/text.h"

#include <stdarg.h>
#include <stdckdint.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

static bool steers_terminal(int32_t code)
{
    bool is_control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    bool is_line_break_or_override = code >= 0x2028 && code <= 0x202e;
    bool is_isolate = code >= 0x2066 && code <= 0x2069;
    return is_control || is_line_break_or_override || is_isolate;
}

int32_t text_next_printable(const char **cursor)
{
    int32_t code = 0;
    utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)*cursor,
                                               (utf8proc_ssize_t)strnlen(*cursor, 4), &code);
    *cursor += length > 0 ? length : 1;
    return length <= 0 || steers_terminal(code) ? REPLACEMENT_CHARACTER : code;
}

void text_write_printable(FILE *stream, const char *text)
{
    while (*text) {
        utf8proc_uint8_t bytes[4];
        utf8proc_ssize_t length = utf8proc_encode_char(text_next_printable(&text), bytes);
        fwrite(bytes, 1, (size_t)length, stream);
    }
}

/* Terminals go by the C library. Where the locale keeps it from answering, utf8proc comes near, but
 * gives no room to the spacing vowel signs of Indic scripts. */
static int character_width(int32_t code)
{
    int width = wcwidth((wchar_t)code);
    if (width >= 0)
        return width;
    return utf8proc_category(code) == UTF8PROC_CATEGORY_MC ? 1 : utf8proc_charwidth(code);
}

size_t text_width(const char *text)
{
    size_t width = 0;
    while (*text)
        width += (size_t)character_width(text_next_printable(&text));
    return width;
}

char *write_decimal(char *to, uint64_t number)
{
    char *end = to + 1;
    for (uint64_t rest = number; rest >= 10; rest /= 10)
        end++;
    for (char *digit = end; digit > to; number /= 10)
        *--digit = (char)('0' + number % 10);
    return end;
}

Short grouped(uint64_t number)
{
    char digits[20];
    size_t count = (size_t)(write_decimal(digits, number) - digits);
    Short result = {};
    char *to = result.text;
    for (size_t i = 0; i < count; i++) {
        if (i && (count - i) % 3 == 0)
            *to++ = ',';
        *to++ = digits[i];
    }
    return result;
}

Short short_printf(const char *format, ...)
{
    Short result = {};
    va_list values;
    va_start(values, format);
    vsnprintf(result.text, sizeof result.text, format, values);
    va_end(values);
    return result;
}

Short in_digits(uint64_t number)
{
    Short result;
    *write_decimal(result.text, number) = '\0';
    return result;
}

Short counted(uint64_t count, const char *one, const char *many)
{
    return short_printf("%s %s", grouped(count).text, plural(count, one, many));
}

Short in_seconds(double seconds)
{
    if (seconds < 1)
        return short_printf("%.*f ms", seconds < 0.01 ? 2 : 0, seconds * 1e3);
    if (seconds < 100)
        return short_printf("%.2f s", seconds);
    return short_printf("%d min %02d s", (int)(seconds / 60), (int)seconds % 60);
}

Short in_bytes(uint64_t bytes)
{
    static const char *const units[] = {"B", "kB", "MB", "GB", "TB", "PB", "EB"};
    double amount = (double)bytes;
    size_t unit = 0;
    for (; amount >= 999.95; unit++)
        amount /= 1000;
    return short_printf("%.*f %s", unit ? 1 : 0, amount, units[unit]);
}

Short in_letters(uint32_t number)
{
    Short result = {};
    size_t length = 0;
    for (uint64_t rest = number + 1ULL; rest; rest = (rest - 1) / 26)
        length++;
    for (uint64_t rest = number + 1ULL; rest; rest = (rest - 1) / 26)
        result.text[--length] = (char)('A' + (rest - 1) % 26);
    return result;
}

bool parse_unsigned(const char *text, uint64_t *number)
{
    uint64_t value = 0;
    for (const char *digit = text; *digit; digit++)
        if (*digit < '0' || *digit > '9' || ckd_mul(&value, value, 10U) ||
            ckd_add(&value, value, (unsigned)(*digit - '0')))
            return false;
    *number = value;
    return *text != '\0';
}

int find_word(const char *const *words, const char *word)
{
    for (int i = 0; words[i]; i++)
        if (*words[i] == *word && strcmp(words[i], word) == 0) /* most differ at once */
            return i;
    return -1;
}
