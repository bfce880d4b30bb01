/* Taking Text apart, and putting it together. Letter case is ASCII's, whatever the locale. */
#ifndef EGOSCOPE_BASE_WORDS_H
#define EGOSCOPE_BASE_WORDS_H

#include "base/buffer.h"
#include "base/text.h"

#include <string.h>

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_ascii(char c)
{
    return !(c & 0x80);
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

static inline bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

/* Null is the empty text. */
static inline Text text_of(const char *string)
{
    return string ? (Text){string, strlen(string)} : (Text){"", 0};
}

static inline Text text_in(const Buffer *buffer)
{
    return (Text){buffer_string(buffer), buffer->length};
}

static inline Text text_or(Text text, Text if_empty)
{
    return text.length ? text : if_empty;
}

static inline Text text_after(Text text, size_t count)
{
    return (Text){text.bytes + count, text.length - count};
}

static inline bool text_equals(Text a, Text b)
{
    return a.length == b.length && memcmp(a.bytes, b.bytes, a.length) == 0;
}

/* Whether the first byte is one of `bytes`. */
static inline bool text_opens_with(Text text, const char *bytes)
{
    while (text.length && *bytes && *bytes != text.bytes[0])
        bytes++;
    return text.length && *bytes;
}

static inline const char *without_folders(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static inline bool buffer_add(Buffer *buffer, Text text, Job *job)
{
    return buffer_append(buffer, text.bytes, text.length, job);
}

/* With a NUL that stays, so that one buffer can hold many strings. */
static inline bool buffer_add_ended(Buffer *buffer, Text text, Job *job)
{
    return buffer_add(buffer, text, job) && buffer_append(buffer, "", 1, job);
}

/* `text` must lie outside the buffer. */
static inline bool buffer_set(Buffer *buffer, Text text, Job *job)
{
    buffer_clear(buffer);
    return buffer_add(buffer, text, job);
}

/* These ignore case. A list of words ends with null. */
bool text_is(Text text, const char *word);
bool text_is_one_of(Text text, const char *const *words);
bool text_starts(Text text, const char *prefix);
bool text_ends(Text text, const char *suffix);

/* The position of `part`, or the length of `text` if it is not there. */
size_t text_find(Text text, const char *part);
size_t text_find_text(Text text, Text part);

static inline bool text_holds(Text text, const char *part)
{
    return text_find(text, part) < text.length;
}

/* The length of the "string", (comment) or <address> that `text` starts with; 0 if it is not closed
 * soon. Round brackets nest, and a backslash hides what follows it. */
size_t enclosed_length(Text text);

Text text_trim(Text text);
size_t count_marks(Text text, char mark);
size_t count_ascii_prefix(Text text);

/* LF, CRLF and a bare CR each end a line. */
uint64_t count_line_ends(Text text);

/* Each removes its piece from `rest`. A word ends at white space; it is empty if none is left. */
Text take_line(Text *rest);
Text take_word(Text *rest);

/* All before `mark`, trimmed. The mark goes too. */
Text take_until(Text *rest, const char *mark);

/* The next line that holds anything but a comment begun by one of `marks`, trimmed; or nothing. */
Text take_content_line(Text *rest, const char *marks);

/* Digits alone. A number too large for 64 bits becomes UINT64_MAX. */
bool parse_count(Text text, uint64_t *count);

/* Reads up to `most` counts and returns how many there were, or 0 if `line` holds more. */
size_t parse_counts(Text line, uint64_t *counts, size_t most);

/* A finite number, with a decimal point or a decimal comma. */
bool parse_real(Text text, double *number);

/* TRUE or yes as 1, and FALSE or no as 0. */
bool parse_truth(Text text, double *number);

bool is_count(Text text);
bool is_real(Text text);

/* Empty, or what R, pandas, SQL or a spreadsheet writes for a missing value. */
bool is_missing(Text text);

/* The start of users' text, for a message: printf("'%s'", excerpt(text).text). */
typedef struct {
    char text[64];
} Excerpt;

Excerpt excerpt(Text text);

#endif
