/* Users' text made fit to show, and numbers made easy to read. */
#ifndef EGOSCOPE_BASE_TEXT_H
#define EGOSCOPE_BASE_TEXT_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Bytes that someone else owns; not NUL-terminated. */
typedef struct {
    const char *bytes;
    size_t length;
} Text;

enum { REPLACEMENT_CHARACTER = 0xfffd };

/* Takes one code point from a string that is not at its end. Control characters, direction
 * overrides and bytes that are not UTF-8 come back as REPLACEMENT_CHARACTER. */
int32_t text_next_printable(const char **cursor);

/* Writes text with those replacements, so that it cannot steer a terminal. */
void text_write_printable(FILE *stream, const char *text);

/* The columns that text_write_printable fills. */
size_t text_width(const char *text);

/* A short string returned by value: printf("%s", grouped(n).text). */
typedef struct {
    char text[32];
} Short;

/* What does not fit is cut off, so it is not for users' text. */
__attribute__((format(printf, 1, 2))) Short short_printf(const char *format, ...);

Short in_digits(uint64_t number);  /* 1234567 */
Short grouped(uint64_t number);    /* 1,234,567 */
Short in_seconds(double seconds);  /* 1.2 ms, 3.40 s, 2 min 05 s */
Short in_bytes(uint64_t bytes);    /* 5.6 MB, in powers of 1,000 */
Short in_letters(uint32_t number); /* 0 is A, 25 is Z, 26 is AA */

static inline const char *plural(uint64_t count, const char *one, const char *many)
{
    return count == 1 ? one : many;
}

/* "1 tie", "1,234 ties". */
Short counted(uint64_t count, const char *one, const char *many);

/* Writes at most 20 digits and no NUL, and returns their end. */
char *write_decimal(char *to, uint64_t number);

/* Digits and nothing else, without overflow. */
bool parse_unsigned(const char *text, uint64_t *number);

/* The position of `word` in a list that ends with null, or -1. */
int find_word(const char *const *words, const char *word);

#endif
