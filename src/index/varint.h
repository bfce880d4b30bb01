/* Numbers in seven bits a byte, lowest first; the top bit says that more follow. Reading never
 * leaves its bytes, whatever they hold: a saved index may be forged. */
#ifndef EGOSCOPE_INDEX_VARINT_H
#define EGOSCOPE_INDEX_VARINT_H

#include <stddef.h>
#include <stdint.h>

constexpr size_t VARINT_MOST = 5;

typedef struct {
    const uint8_t *at;
    const uint8_t *end;
} Bytes;

static inline size_t bytes_left(Bytes bytes)
{
    return (size_t)(bytes.end - bytes.at);
}

static inline uint8_t *varint_put(uint8_t *to, uint32_t number)
{
    for (; number >= 0x80; number >>= 7)
        *to++ = (uint8_t)(number | 0x80);
    *to++ = (uint8_t)number;
    return to;
}

/* 0 at the end. */
static inline uint32_t varint_take(Bytes *bytes)
{
    uint32_t number = 0;
    for (unsigned shift = 0; bytes->at < bytes->end && shift < 32; shift += 7) {
        uint32_t byte = *bytes->at++;
        number |= (byte & 0x7f) << shift;
        if (byte < 0x80)
            break;
    }
    return number;
}

#endif
