#include "base/words.h"

#include "base/eight_bytes.h"
#include "base/memory.h"

#include <math.h>

bool text_starts(Text text, const char *prefix)
{
    for (size_t i = 0; prefix[i]; i++)
        if (i == text.length || to_lower(text.bytes[i]) != to_lower(prefix[i]))
            return false;
    return true;
}

bool text_is(Text text, const char *word)
{
    return text_starts(text, word) && strlen(word) == text.length;
}

bool text_is_one_of(Text text, const char *const *words)
{
    while (*words && !text_is(text, *words))
        words++;
    return *words != nullptr;
}

bool text_ends(Text text, const char *suffix)
{
    size_t length = strlen(suffix);
    return length <= text.length && text_is(text_after(text, text.length - length), suffix);
}

size_t text_find_text(Text text, Text part)
{
    for (size_t at = 0; at + part.length <= text.length; at++) {
        const char *found =
            memchr(text.bytes + at, *part.bytes, text.length - part.length - at + 1);
        if (!found)
            break;
        at = (size_t)(found - text.bytes);
        if (memcmp(found, part.bytes, part.length) == 0)
            return at;
    }
    return text.length;
}

size_t text_find(Text text, const char *part)
{
    if (!*part || part[1])
        return text_find_text(text, text_of(part));
    const char *found = text.length ? memchr(text.bytes, *part, text.length) : nullptr;
    return found ? (size_t)(found - text.bytes) : text.length;
}

size_t enclosed_length(Text text)
{
    enum { LONGEST = 1000 }; /* so that many open brackets cannot take quadratic time */
    char opener = text.bytes[0], closer = (char)(opener == '(' ? ')' : opener == '<' ? '>' : '"');
    size_t depth = 1;
    for (size_t i = 1; i < MIN(text.length, LONGEST); i += text.bytes[i] == '\\' ? 2 : 1) {
        if (text.bytes[i] == closer && !--depth)
            return i + 1;
        depth += opener == '(' && text.bytes[i] == '(';
    }
    return 0;
}

static Text skip_spaces(Text text)
{
    while (text.length && is_space(text.bytes[0]))
        text = text_after(text, 1);
    return text;
}

Text text_trim(Text text)
{
    while (text.length && is_space(text.bytes[text.length - 1]))
        text.length--;
    return skip_spaces(text);
}

size_t count_marks(Text text, char mark)
{
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += text.bytes[i] == mark;
    return count;
}

size_t count_ascii_prefix(Text text)
{
    size_t count = 0;
    for (uint64_t eight; count + sizeof eight <= text.length; count += sizeof eight) {
        memcpy(&eight, text.bytes + count, sizeof eight);
        if (eight & TOP_BITS)
            break;
    }
    uint64_t last = 0; /* the last eight, which overlap those before */
    if (text.length >= sizeof last && count + sizeof last > text.length) {
        memcpy(&last, text.bytes + text.length - sizeof last, sizeof last);
        count = last & TOP_BITS ? count : text.length;
    }
    while (count < text.length && is_ascii(text.bytes[count]))
        count++;
    return count;
}

uint64_t count_line_ends(Text text)
{
    uint64_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += text.bytes[i] == '\n' ||
                 (text.bytes[i] == '\r' && (i + 1 == text.length || text.bytes[i + 1] != '\n'));
    return count;
}

Text take_line(Text *rest)
{
    Text line = {rest->bytes, 0};
    while (line.length < rest->length && !is_line_end(line.bytes[line.length]))
        line.length++;
    *rest = text_after(*rest, line.length);
    *rest = text_after(*rest, text_starts(*rest, "\r\n") ? 2 : MIN(rest->length, 1));
    return line;
}

Text take_word(Text *rest)
{
    *rest = skip_spaces(*rest);
    Text word = {rest->bytes, 0};
    while (word.length < rest->length && !is_space(word.bytes[word.length]))
        word.length++;
    *rest = text_after(*rest, word.length);
    return word;
}

Text take_until(Text *rest, const char *mark)
{
    Text piece = {rest->bytes, text_find(*rest, mark)};
    *rest = text_after(*rest, MIN(piece.length + strlen(mark), rest->length));
    return text_trim(piece);
}

Text take_content_line(Text *rest, const char *marks)
{
    while (rest->length) {
        Text line = text_trim(take_line(rest));
        if (line.length && !text_opens_with(line, marks))
            return line;
    }
    return *rest;
}

bool parse_count(Text text, uint64_t *count)
{
    uint64_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.bytes[i]))
            return false;
        value =
            value >= UINT64_MAX / 10 ? UINT64_MAX : value * 10 + (uint64_t)(text.bytes[i] - '0');
    }
    *count = value;
    return text.length > 0;
}

size_t parse_counts(Text line, uint64_t *counts, size_t most)
{
    size_t found = 0;
    for (Text word = take_word(&line); word.length; word = take_word(&line))
        if (found == most || !parse_count(word, &counts[found++]))
            return 0;
    return found;
}

bool parse_real(Text text, double *number)
{
    uint64_t whole = 0;
    if (parse_count(text, &whole) && whole != UINT64_MAX) {
        *number = (double)whole;
        return true;
    }
    char copy[128];
    if (!text_opens_with(text, "0123456789+-.,") || text.length >= sizeof copy)
        return false;
    memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    char *comma = strchr(copy, ',');
    if (comma)
        *comma = '.';
    char *end = nullptr;
    *number = strtod(copy, &end);
    return !*end && isfinite(*number);
}

bool parse_truth(Text text, double *number)
{
    *number = text_is(text, "true") || text_is(text, "yes");
    return *number != 0 || text_is(text, "false") || text_is(text, "no");
}

bool is_count(Text text)
{
    uint64_t count = 0;
    return parse_count(text, &count);
}

bool is_real(Text text)
{
    double number = 0;
    return parse_real(text, &number);
}

bool is_missing(Text text)
{
    static const char *const spellings[] = {"NA",  "N/A",  "n/a",  "#N/A", "NaN",
                                            "nan", "NULL", "null", "None", "\\N"};
    if (text.length > strlen("#N/A"))
        return false;
    for (size_t i = 0; text_opens_with(text, "Nn#\\") && i < COUNT_OF(spellings); i++)
        if (text_equals(text, text_of(spellings[i])))
            return true;
    return !text.length;
}

Excerpt excerpt(Text text)
{
    Excerpt result = {};
    size_t length = MIN(text.length, sizeof result.text - sizeof "...");
    while (length && length < text.length && (text.bytes[length] & 0xc0) == 0x80)
        length--;
    for (size_t i = 0; i < length; i++)
        result.text[i] = (char)(is_space(text.bytes[i]) ? ' ' : text.bytes[i]);
    if (length < text.length)
        memcpy(result.text + length, "...", sizeof "...");
    return result;
}
