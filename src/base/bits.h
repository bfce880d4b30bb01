#ifndef EGOSCOPE_BASE_BITS_H
#define EGOSCOPE_BASE_BITS_H

#include <stddef.h>
#include <stdint.h>

/* Spelled out because, without POPCNT, the builtin is a call into the compiler's library. */
static inline uint32_t count_bits(uint64_t bits)
{
    bits -= bits >> 1 & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + (bits >> 2 & 0x3333333333333333U);
    bits = (bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0fU;
    return (uint32_t)(bits * 0x0101010101010101U >> 56);
}

static inline size_t bitmap_words(size_t bits)
{
    return bits / 64 + 1;
}

static inline bool bitmap_has(const uint64_t *bitmap, size_t bit)
{
    return bitmap[bit / 64] >> bit % 64 & 1;
}

static inline void bitmap_put(uint64_t *bitmap, size_t bit, bool value)
{
    bitmap[bit / 64] = (bitmap[bit / 64] & ~(1ULL << bit % 64)) | (uint64_t)value << bit % 64;
}

/* `bits` is not 0. */
static inline uint32_t lowest_bit(uint64_t bits)
{
    return (uint32_t)__builtin_ctzll(bits);
}

/* The bits needed to write `number`; 0 for 0. */
static inline uint32_t bit_width(uint64_t number)
{
    return number ? 64 - (uint32_t)__builtin_clzll(number) : 0;
}

#endif
