/* The plain loops come first. They are compiled once for each CPU level and each narrow row
 * width; the x86 vector code follows. Hardly any loop branches on the graph's shape, because a
 * missed branch costs more than a triangle: a list is written always, and advanced by 0 or 1. */
#include "kernel/bitmap_kernel.h"

#include "base/bits.h"
#include "config.h"

#include <string.h>

#define INLINE static inline __attribute__((always_inline))

/* Calls loop(bitmap, words, ...) with a constant for a narrow row, so that its words unroll. */
#define BY_WIDTH(loop, bitmap, ...)                                                                \
    ((bitmap)->words == 1   ? loop(*(bitmap), 1, __VA_ARGS__)                                      \
     : (bitmap)->words == 2 ? loop(*(bitmap), 2, __VA_ARGS__)                                      \
     : (bitmap)->words == 3 ? loop(*(bitmap), 3, __VA_ARGS__)                                      \
     : (bitmap)->words == 4 ? loop(*(bitmap), 4, __VA_ARGS__)                                      \
                            : loop(*(bitmap), (bitmap)->words / 2 * 2, __VA_ARGS__))

/* The compiler's own 16-byte vectors: SSE2 on x86, NEON on ARM, plain words elsewhere. */
typedef uint64_t Words __attribute__((vector_size(16)));
typedef int16_t Shorts __attribute__((vector_size(16)));
typedef uint16_t UnsignedShorts __attribute__((vector_size(16)));

/* Multiplying a word by this adds up its four 16-bit fields, in the highest of them. */
constexpr uint64_t ADD_FIELDS = 0x0001000100010001U;

/* Counting supports. */

INLINE Words common_words(const uint64_t *a, const uint64_t *b)
{
    Words from_a, from_b;
    memcpy(&from_a, a, sizeof from_a);
    memcpy(&from_b, b, sizeof from_b);
    return from_a & from_b;
}

INLINE Words count_by_half_byte(Words bits)
{
    bits -= bits >> 1 & 0x5555555555555555U;
    return (bits & 0x3333333333333333U) + (bits >> 2 & 0x3333333333333333U);
}

INLINE Words add_half_bytes(Words counts)
{
    return (counts & 0x0f0f0f0f0f0f0f0fU) + (counts >> 4 & 0x0f0f0f0f0f0f0f0fU);
}

INLINE Words add_bytes(Words counts)
{
    return (counts & 0x00ff00ff00ff00ffU) + (counts >> 8 & 0x00ff00ff00ff00ffU);
}

/* Without an instruction for it, bits are added in ever wider fields, two words at a time. */
[[maybe_unused]] INLINE void count_by_adding(Bitmap bitmap, size_t words, const uint32_t *edges,
                                             size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Ends ends = bitmap.ends[edges[i]];
        const uint64_t *a = bitmap.rows + ends.u * words, *b = bitmap.rows + ends.w * words;
        Words sums = {};
        size_t word = 0;
        for (; word + 4 <= words; word += 4)
            sums += add_bytes(
                add_half_bytes(count_by_half_byte(common_words(a + word, b + word)) +
                               count_by_half_byte(common_words(a + word + 2, b + word + 2))));
        if (words & 2)
            sums += add_bytes(add_half_bytes(count_by_half_byte(common_words(a + word, b + word))));
        uint64_t support = (sums[0] + sums[1]) * ADD_FIELDS >> 48;
        if (words & 1)
            support += count_bits(a[words - 1] & b[words - 1]);
        bitmap.support[edges[i]] = (int16_t)support;
    }
}

INLINE void count_by_popcnt(Bitmap bitmap, size_t words, const uint32_t *edges, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Ends ends = bitmap.ends[edges[i]];
        const uint64_t *a = bitmap.rows + ends.u * words, *b = bitmap.rows + ends.w * words;
        int support = 0;
#pragma GCC unroll 4
        for (size_t word = 0; word < words; word++)
            support += __builtin_popcountll(a[word] & b[word]);
        bitmap.support[edges[i]] = (int16_t)support;
    }
}

static void count_portable(const Bitmap *bitmap, const uint32_t *edges, size_t count)
{
#ifdef __aarch64__ /* where every processor can count bits */
    BY_WIDTH(count_by_popcnt, bitmap, edges, count);
#else
    BY_WIDTH(count_by_adding, bitmap, edges, count);
#endif
}

/* Selecting edges by support. */

INLINE uint32_t *list_bits(uint64_t bits, uint32_t first, uint32_t *list)
{
    for (; bits; bits &= bits - 1)
        *list++ = first + lowest_bit(bits);
    return list;
}

/* A comparison answers in whole lanes. Each lane keeps one bit of its answer, a different one, so
 * that adding up the lanes, by a multiplication, gives a bit for each of 16 edges. */
static uint32_t *select_portable(const Bitmap *bitmap, int16_t least, int16_t most, uint32_t *list)
{
    const UnsignedShorts low_bits = {1, 2, 4, 8, 16, 32, 64, 128};
    const int16_t *support = bitmap->support;
    /* Shifted so that `least` is the lowest number there is, one comparison tests both bounds. */
    uint16_t shift = (uint16_t)(INT16_MIN - least);
    int16_t limit = (int16_t)(INT16_MIN + most - least + 1);
    for (uint32_t first = 0, count = bitmap->edge_count; first < count; first += SELECT_BLOCK) {
        uint64_t bits = 0;
#pragma GCC unroll 4
        for (size_t part = 0; part < SELECT_BLOCK; part += 16) {
            UnsignedShorts low, high;
            memcpy(&low, support + first + part, sizeof low);
            memcpy(&high, support + first + part + 8, sizeof high);
            Words lanes =
                (Words)(((UnsignedShorts)((Shorts)(low + shift) < limit) & low_bits) |
                        ((UnsignedShorts)((Shorts)(high + shift) < limit) & low_bits << 8));
            bits |= (lanes[0] | lanes[1]) * ADD_FIELDS >> 48 << part;
        }
        list = list_bits(bits, first, list);
    }
    return list;
}

/* Removing edges, in two passes. The first lists their ends' common neighbours, as words of bits.
 * Each bit is a triangle, and the second pass lowers the supports of its other two edges.
 *
 * A word's tag says where its lowest bit stands in `numbers`: in u's row in the low 32 bits, and
 * in w's row in the high ones. Adding BOTH_HALVES moves both on by one vertex. */
constexpr uint64_t BOTH_HALVES = 0x100000001ULL;

INLINE uint64_t first_tag(const Bitmap *bitmap, Ends ends)
{
    return (ends.u | (uint64_t)ends.w << 32) * bitmap->vertex_count;
}

INLINE size_t list_commons(Bitmap bitmap, size_t words, const uint32_t *edges, size_t count)
{
    size_t listed = 0;
    for (size_t i = 0; i < count; i++) {
        Ends ends = bitmap.ends[edges[i]];
        const uint64_t *a = bitmap.rows + ends.u * words, *b = bitmap.rows + ends.w * words;
        uint64_t tag = first_tag(&bitmap, ends);
#pragma GCC unroll 4
        for (size_t word = 0; word < words; word++, tag += 64 * BOTH_HALVES) {
            uint64_t common = a[word] & b[word];
            bitmap.commons[listed] = common;
            bitmap.tags[listed] = tag;
            listed += common != 0;
        }
        flip_edge(&bitmap, words, ends);
    }
    return listed;
}

INLINE uint32_t edge_at(const Bitmap *bitmap, bool is_wide, size_t place)
{
    return is_wide ? ((const uint32_t *)bitmap->numbers)[place]
                   : ((const uint16_t *)bitmap->numbers)[place];
}

/* A loop over each word's bits would end at a point that the processor cannot guess. So this takes
 * one bit from each word, and sends a word with more to the back of the list. */
INLINE uint32_t *lower_supports(Bitmap bitmap, bool is_wide, size_t listed, int16_t level,
                                uint32_t *fallen)
{
    size_t count = 0;
    for (size_t i = 0; i < listed; i++) {
        uint64_t common = bitmap.commons[i], tag = bitmap.tags[i];
        bitmap.commons[listed] = common & (common - 1);
        bitmap.tags[listed] = tag;
        listed += (common & (common - 1)) != 0;
        size_t third = lowest_bit(common);
        uint32_t a = edge_at(&bitmap, is_wide, (uint32_t)tag + third);
        uint32_t b = edge_at(&bitmap, is_wide, (tag >> 32) + third);
        bool a_falls = --bitmap.support[a] == level;
        bool b_falls = --bitmap.support[b] == level;
        fallen[count] = a;
        count += a_falls;
        fallen[count] = b;
        count += b_falls;
    }
    return fallen + count;
}

INLINE uint32_t *break_triangles(const Bitmap *bitmap, size_t listed, int16_t level,
                                 uint32_t *fallen)
{
    return bitmap->has_wide_numbers ? lower_supports(*bitmap, true, listed, level, fallen)
                                    : lower_supports(*bitmap, false, listed, level, fallen);
}

static uint32_t *remove_portable(const Bitmap *bitmap, const uint32_t *edges, size_t count,
                                 int16_t level, uint32_t *fallen)
{
    return break_triangles(bitmap, BY_WIDTH(list_commons, bitmap, edges, count), level, fallen);
}

#ifdef HAVE_X86_KERNELS
#include <immintrin.h>

#define POPCNT static __attribute__((target("popcnt")))
#define AVX2 static __attribute__((target("popcnt,bmi,bmi2,avx2")))
#define AVX512                                                                                     \
    static __attribute__((target("popcnt,bmi,bmi2,avx512f,avx512vl,avx512bw,avx512vpopcntdq")))

POPCNT void count_popcnt(const Bitmap *bitmap, const uint32_t *edges, size_t count)
{
    BY_WIDTH(count_by_popcnt, bitmap, edges, count);
}

AVX2 uint32_t *select_avx2(const Bitmap *bitmap, int16_t least, int16_t most, uint32_t *list)
{
    const __m256i shift = _mm256_set1_epi16((int16_t)(INT16_MIN - least));
    const __m256i limit = _mm256_set1_epi16((int16_t)(INT16_MIN + most - least + 1));
    const __m256i *support = (const __m256i *)bitmap->support;
    for (uint32_t first = 0, count = bitmap->edge_count; first < count; first += SELECT_BLOCK) {
        uint64_t bits = 0;
#pragma GCC unroll 2
        for (size_t part = 0; part < SELECT_BLOCK; part += 32, support += 2) {
            __m256i bytes =
                _mm256_packs_epi16(_mm256_cmpgt_epi16(limit, _mm256_add_epi16(support[0], shift)),
                                   _mm256_cmpgt_epi16(limit, _mm256_add_epi16(support[1], shift)));
            bytes = _mm256_permute4x64_epi64(bytes, _MM_SHUFFLE(3, 1, 2, 0));
            bits |= (uint64_t)(uint32_t)_mm256_movemask_epi8(bytes) << part;
        }
        list = list_bits(bits, first, list);
    }
    return list;
}

AVX2 uint32_t *remove_avx2(const Bitmap *bitmap, const uint32_t *edges, size_t count, int16_t level,
                           uint32_t *fallen)
{
    return break_triangles(bitmap, BY_WIDTH(list_commons, bitmap, edges, count), level, fallen);
}

AVX512 inline __m512i count_by_lane(const Bitmap *bitmap, size_t vectors, uint32_t edge)
{
    Ends ends = bitmap->ends[edge];
    const __m512i *a = (const __m512i *)bitmap->rows + ends.u * vectors;
    const __m512i *b = (const __m512i *)bitmap->rows + ends.w * vectors;
    __m512i sums = _mm512_popcnt_epi64(a[0] & b[0]);
    for (size_t part = 1; part < vectors; part++)
        sums += _mm512_popcnt_epi64(a[part] & b[part]);
    return sums;
}

/* Adding up lanes is the slow step, so four edges share it, in 16 bits each. */
AVX512 inline void count_in_vectors(Bitmap bitmap, size_t vectors, const uint32_t *edges,
                                    size_t count)
{
    const uint32_t *end = edges + count;
    for (; end - edges >= 4; edges += 4) {
        __m512i four = count_by_lane(&bitmap, vectors, edges[0]) |
                       count_by_lane(&bitmap, vectors, edges[1]) << 16 |
                       count_by_lane(&bitmap, vectors, edges[2]) << 32 |
                       count_by_lane(&bitmap, vectors, edges[3]) << 48;
        uint64_t supports = (uint64_t)_mm512_reduce_add_epi64(four);
        bitmap.support[edges[0]] = (int16_t)supports;
        bitmap.support[edges[1]] = (int16_t)(supports >> 16);
        bitmap.support[edges[2]] = (int16_t)(supports >> 32);
        bitmap.support[edges[3]] = (int16_t)(supports >> 48);
    }
    for (; edges < end; edges++)
        bitmap.support[*edges] =
            (int16_t)_mm512_reduce_add_epi64(count_by_lane(&bitmap, vectors, *edges));
}

AVX512 __attribute__((flatten)) void count_avx512(const Bitmap *bitmap, const uint32_t *edges,
                                                  size_t count)
{
    if (bitmap->words < 8)
        count_popcnt(bitmap, edges, count);
    else if (bitmap->words == 8)
        count_in_vectors(*bitmap, 1, edges, count);
    else
        count_in_vectors(*bitmap, bitmap->words / 8, edges, count);
}

AVX512 inline uint32_t *append(uint32_t *list, __mmask16 wanted, __m512i edges)
{
    _mm512_storeu_si512(list, _mm512_maskz_compress_epi32(wanted, edges));
    return list + __builtin_popcount(wanted);
}

AVX512 uint32_t *select_avx512(const Bitmap *bitmap, int16_t least, int16_t most, uint32_t *list)
{
    const int16_t *support = bitmap->support;
    __m512i edges = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const __m512i sixteen = _mm512_set1_epi32(16);
    for (uint32_t first = 0, count = bitmap->edge_count; first < count; first += 32) {
        __mmask32 wanted = _mm512_cmple_epu16_mask(
            _mm512_sub_epi16(_mm512_load_si512(support + first), _mm512_set1_epi16(least)),
            _mm512_set1_epi16((int16_t)(most - least)));
        list = append(list, (__mmask16)wanted, edges);
        edges = _mm512_add_epi32(edges, sixteen);
        list = append(list, (__mmask16)(wanted >> 16), edges);
        edges = _mm512_add_epi32(edges, sixteen);
    }
    return list;
}

AVX512 inline size_t append_words(const Bitmap *bitmap, size_t listed, __m512i commons,
                                  __m512i tags)
{
    __mmask8 wanted = _mm512_test_epi64_mask(commons, commons);
    _mm512_storeu_si512(bitmap->commons + listed, _mm512_maskz_compress_epi64(wanted, commons));
    _mm512_storeu_si512(bitmap->tags + listed, _mm512_maskz_compress_epi64(wanted, tags));
    return listed + (size_t)__builtin_popcount(wanted);
}

/* Rows are stored back whole: a vector load would stall behind a store of one word. */
AVX512 inline size_t list_commons_avx512(Bitmap bitmap, const uint32_t *edges, size_t count)
{
    const __m512i lane = _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7);
    const __m512i one = _mm512_set1_epi64(1);
    size_t vectors = bitmap.words / 8;
    size_t listed = 0;
    for (size_t i = 0; i < count; i++) {
        Ends ends = bitmap.ends[edges[i]];
        __m512i *a = (__m512i *)bitmap.rows + ends.u * vectors;
        __m512i *b = (__m512i *)bitmap.rows + ends.w * vectors;
        __m512i tags = lane * (long long)(64 * BOTH_HALVES) + (long long)first_tag(&bitmap, ends);
        for (size_t part = 0; part < vectors; part++, tags += 512 * BOTH_HALVES)
            listed = append_words(&bitmap, listed, a[part] & b[part], tags);
        a[ends.w / 512] ^= _mm512_sllv_epi64(one, ends.w % 512 - lane * 64);
        b[ends.u / 512] ^= _mm512_sllv_epi64(one, ends.u % 512 - lane * 64);
    }
    return listed;
}

AVX512 uint32_t *remove_avx512(const Bitmap *bitmap, const uint32_t *edges, size_t count,
                               int16_t level, uint32_t *fallen)
{
    size_t listed = bitmap->words < 8 ? BY_WIDTH(list_commons, bitmap, edges, count)
                                      : list_commons_avx512(*bitmap, edges, count);
    return break_triangles(bitmap, listed, level, fallen);
}
#endif

const BitmapKernel *bitmap_kernel(CpuLevel cpu)
{
    static const BitmapKernel kernels[] = {
        [CPU_PORTABLE] = {2, count_portable, select_portable, remove_portable},
#ifdef HAVE_X86_KERNELS
        [CPU_POPCNT] = {2, count_popcnt, select_portable, remove_portable},
        [CPU_AVX2] = {2, count_popcnt, select_avx2, remove_avx2},
        [CPU_AVX512] = {8, count_avx512, select_avx512, remove_avx512},
#endif
    };
    return &kernels[cpu];
}
