#include "read/table/rows.h"

enum { PAIR_BATCH = 2048, MAX_DIGITS = 8 };

/* Each of these returns the position past what it took, or NULL if that is not there. None needs
 * to know the window's end, as it stops at the NUL there. */

static inline const char *take_handle(const char *at, Handle *handle)
{
    const char *start = at;
    uint32_t value = 0;
    for (uint32_t digit; (digit = (uint32_t)(unsigned char)*at - '0') <= 9; at++)
        value = value * 10 + digit;
    size_t length = (size_t)(at - start);
    *handle = value;
    bool is_canonical = length - 1 < MAX_DIGITS && (*start != '0' || length == 1);
    return is_canonical && value < DIRECT_HANDLES ? at : NULL;
}

static inline const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

static inline const char *take_separator(const char *at, char separator)
{
    if (separator != BLANKS)
        return *at == separator ? at + 1 : NULL;
    return *at == ' ' || *at == '\t' ? skip_blanks(at + 1) : NULL;
}

static inline const char *take_bare_number(const char *at, char separator)
{
    const char *start = at;
    while (*at != separator &&
           (is_digit(*at) || *at == '.' || *at == '-' || *at == '+' || *at == 'e'))
        at++;
    return at > start ? at : NULL;
}

static inline const char *take_line_end(const char *at)
{
    while (*at == ' ')
        at++;
    if (*at == '\r')
        return at + 1 + (at[1] == '\n');
    return *at == '\n' ? at + 1 : NULL;
}

static inline const char *take_plain_row(const char *at, char separator, size_t width, Edge *edge)
{
    at = take_handle(at, &edge->u);
    at = at ? take_separator(at, separator) : NULL;
    at = at ? take_handle(at, &edge->w) : NULL;
    for (size_t column = 2; at && column < width; column++) {
        at = take_separator(at, separator);
        at = at ? take_bare_number(at, separator) : NULL;
    }
    return at ? take_line_end(at) : NULL;
}

bool read_number_pairs(Reader *reader, Dialect dialect, uint64_t *count)
{
    Edge edges[PAIR_BATCH];
    size_t taken = PAIR_BATCH;
    while (taken == PAIR_BATCH) {
        const char *start = window_text(&reader->window).bytes, *at = start;
        for (taken = 0; taken < PAIR_BATCH; taken++) {
            const char *next = take_plain_row(at, dialect.separator, dialect.width, &edges[taken]);
            if (!next)
                break;
            at = next;
        }
        window_pass(&reader->window, (size_t)(at - start), taken);
        *count += taken;
        if (taken && !builder_edges(reader->builder, edges, NULL, NULL, taken))
            return false;
    }
    return true;
}
