/* Searching text eight bytes at a time. A search gives the top bit of each byte that it finds. Only
 * the lowest of these is sure, as a borrow can set those above it. */
#ifndef EGOSCOPE_BASE_EIGHT_BYTES_H
#define EGOSCOPE_BASE_EIGHT_BYTES_H

#include <stdint.h>
#include <string.h>

constexpr uint64_t LOW_BITS = 0x0101010101010101U;
constexpr uint64_t TOP_BITS = 0x8080808080808080U;

/* The first in the lowest place. */
static inline uint64_t eight_bytes_at(const char *at)
{
    uint64_t eight = 0;
    memcpy(&eight, at, sizeof eight);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    eight = __builtin_bswap64(eight);
#endif
    return eight;
}

/* `limit` is in ASCII. */
static inline uint64_t bytes_below(uint64_t eight, char limit)
{
    return (eight - LOW_BITS * (uint8_t)limit) & ~eight & TOP_BITS;
}

static inline uint64_t bytes_equal_to(uint64_t eight, char byte)
{
    return bytes_below(eight ^ LOW_BITS * (uint8_t)byte, 1);
}

/* Names are mostly 8 to 24 bytes long. For those, three overlapping words beat memcmp, whose wide
 * loads reach into a cache line that nothing has fetched. */
static inline bool are_same_bytes(const char *a, const char *b, size_t length)
{
    enum { WORD = 8 };
    if (length < WORD || length > 3 * (size_t)WORD)
        return memcmp(a, b, length) == 0;
    size_t last = length - WORD, middle = last / 2;
    return !((eight_bytes_at(a) ^ eight_bytes_at(b)) |
             (eight_bytes_at(a + middle) ^ eight_bytes_at(b + middle)) |
             (eight_bytes_at(a + last) ^ eight_bytes_at(b + last)));
}

#endif
