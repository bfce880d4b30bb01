/* The plain loops come first. They are compiled once for each CPU level and each narrow row
 * width; the vector code below them serves wide rows. None branches on the graph's shape, because
 * a missed branch costs more than a triangle. */
#include "kernel/bitmap_kernel.h"

#include "base/bits.h"
#include "config.h"

#define INLINE static inline __attribute__((always_inline))

/* A tag has two 32-bit halves, one for each end of the removed edge: the end, and above it the
 * vertex that the word's lowest bit stands for. */
#define TAG_STEP (64ULL << 16 | 64ULL << 48)

INLINE uint64_t first_tag(Edge edge)
{
    return edge.u | (uint64_t)edge.w << 32;
}

INLINE void count_in_words(Bitmap bitmap, size_t words, bool has_popcnt, const Cell *edges,
                           uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        Edge edge = edge_in(&bitmap, edges[i]);
        uint32_t support = 0;
#pragma GCC unroll 4
        for (size_t word = 0; word < words; word++) {
            uint64_t common =
                bitmap.rows[edge.u * words + word] & bitmap.rows[edge.w * words + word];
            support += has_popcnt ? (uint32_t)__builtin_popcountll(common) : count_bits(common);
        }
        bitmap.support[edges[i]] = (uint16_t)support;
    }
}

INLINE uint32_t remove_in_words(Bitmap bitmap, size_t words, const Cell *edges, uint32_t count)
{
    size_t queued = 0;
    for (uint32_t i = 0; i < count; i++) {
        Edge edge = edge_in(&bitmap, edges[i]);
#pragma GCC unroll 4
        for (size_t word = 0; word < words; word++) {
            uint64_t common =
                bitmap.rows[edge.u * words + word] & bitmap.rows[edge.w * words + word];
            bitmap.commons[queued] = common;
            bitmap.tags[queued] = first_tag(edge) + word * TAG_STEP;
            queued += common != 0;
        }
        flip_edge(&bitmap, words, edge);
    }
    return (uint32_t)queued;
}

INLINE void count_plainly(const Bitmap *bitmap, bool has_popcnt, const Cell *edges, uint32_t count)
{
    if (bitmap->words == 1)
        count_in_words(*bitmap, 1, has_popcnt, edges, count);
    else if (bitmap->words == 2)
        count_in_words(*bitmap, 2, has_popcnt, edges, count);
    else if (bitmap->words == 3)
        count_in_words(*bitmap, 3, has_popcnt, edges, count);
    else
        count_in_words(*bitmap, bitmap->words / 4 * 4, has_popcnt, edges, count);
}

INLINE uint32_t remove_plainly(const Bitmap *bitmap, const Cell *edges, uint32_t count)
{
    if (bitmap->words == 1)
        return remove_in_words(*bitmap, 1, edges, count);
    if (bitmap->words == 2)
        return remove_in_words(*bitmap, 2, edges, count);
    if (bitmap->words == 3)
        return remove_in_words(*bitmap, 3, edges, count);
    return remove_in_words(*bitmap, bitmap->words / 4 * 4, edges, count);
}

/* Takes one bit from each word, and sends a word with more to the back of the queue. */
INLINE Cell *lower_plainly(Bitmap bitmap, size_t queued, uint32_t level, Cell *fallen)
{
    for (size_t i = 0; i < queued; i++) {
        uint64_t common = bitmap.commons[i];
        uint64_t tag = bitmap.tags[i];
        Vertex third = (Vertex)(tag >> 48) + lowest_bit(common);
        bitmap.losers[2 * i] = cell_of(&bitmap, (uint16_t)tag, third);
        bitmap.losers[2 * i + 1] = cell_of(&bitmap, (uint16_t)(tag >> 32), third);
        bitmap.commons[queued] = common &= common - 1;
        bitmap.tags[queued] = tag;
        queued += common != 0;
    }
    for (size_t i = 0; i < 2 * queued; i += 2) {
        Cell a = bitmap.losers[i];
        Cell b = bitmap.losers[i + 1];
        bool a_falls = --bitmap.support[a] == level;
        bool b_falls = --bitmap.support[b] == level;
        *fallen = a;
        fallen += a_falls;
        *fallen = b;
        fallen += b_falls;
    }
    return fallen;
}

/* Loads go first in blocks, since the processor holds a load back behind stores to the same list.
 */
static Sifted sift_portable(const Bitmap *bitmap, Cell *edges, uint32_t count, uint32_t least,
                            uint32_t level, Cell *fallen)
{
    enum { BLOCK = 128 };
    const uint16_t *support = bitmap->support;
    size_t kept = 0;
    size_t moved = 0;
    uint32_t gap = UINT32_MAX; /* a support that is not above the level wraps round */
    for (size_t done = 0; done < count; done += BLOCK) {
        size_t size = count - done < BLOCK ? count - done : BLOCK;
        uint64_t block[BLOCK];
        for (size_t i = 0; i < size; i++) {
            uint32_t left = support[edges[done + i]];
            block[i] = (uint64_t)left << 32 | edges[done + i];
            gap = left - level - 1 < gap ? left - level - 1 : gap;
        }
        for (size_t i = 0; i < size; i++) {
            uint32_t left = (uint32_t)(block[i] >> 32);
            edges[kept] = fallen[moved] = (Cell)block[i];
            kept += left > level;
            moved += left - least < level + 1 - least;
        }
    }
    return (Sifted){(uint32_t)kept, (uint32_t)moved, level + 1 + gap};
}

static void count_portable(const Bitmap *bitmap, const Cell *edges, uint32_t count)
{
    count_plainly(bitmap, false, edges, count);
}

static uint32_t remove_portable(const Bitmap *bitmap, const Cell *edges, uint32_t count)
{
    return remove_plainly(bitmap, edges, count);
}

static Cell *lower_portable(const Bitmap *bitmap, uint32_t queued, uint32_t level, Cell *fallen)
{
    return lower_plainly(*bitmap, queued, level, fallen);
}

#ifdef HAVE_X86_KERNELS
#include <immintrin.h>

#define POPCNT static __attribute__((target("popcnt")))
#define AVX2 static __attribute__((target("popcnt,bmi,bmi2,avx2")))
#define AVX512                                                                                     \
    static __attribute__((target("popcnt,bmi,bmi2,avx512f,avx512vl,avx512bw,avx512vpopcntdq")))

POPCNT void count_popcnt(const Bitmap *bitmap, const Cell *edges, uint32_t count)
{
    count_plainly(bitmap, true, edges, count);
}

/* AVX2 cannot count bits, so it looks up each half of a byte in a table (Muła's method). */
AVX2 void count_avx2(const Bitmap *shared, const Cell *edges, uint32_t count)
{
    const Bitmap bitmap = *shared;
    if (bitmap.words <= NARROW_WORDS) {
        count_plainly(&bitmap, true, edges, count);
        return;
    }
    const __m256i table =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const __m256i low_half = _mm256_set1_epi8(0x0f);
    for (uint32_t i = 0; i < count; i++) {
        Edge edge = edge_in(&bitmap, edges[i]);
        const __m256i *a = (const __m256i *)(bitmap.rows + edge.u * bitmap.words);
        const __m256i *b = (const __m256i *)(bitmap.rows + edge.w * bitmap.words);
        __m256i sums = _mm256_setzero_si256();
        for (size_t part = 0; part < bitmap.words / 4; part++) {
            __m256i common = a[part] & b[part];
            __m256i counts = _mm256_add_epi8(
                _mm256_shuffle_epi8(table, common & low_half),
                _mm256_shuffle_epi8(table, _mm256_srli_epi16(common, 4) & low_half));
            sums += _mm256_sad_epu8(counts, _mm256_setzero_si256());
        }
        __m128i halves = _mm256_castsi256_si128(sums) + _mm256_extracti128_si256(sums, 1);
        bitmap.support[edges[i]] = (uint16_t)(halves[0] + halves[1]);
    }
}

AVX2 uint32_t remove_avx2(const Bitmap *bitmap, const Cell *edges, uint32_t count)
{
    return remove_plainly(bitmap, edges, count);
}

AVX2 Cell *lower_avx2(const Bitmap *bitmap, uint32_t queued, uint32_t level, Cell *fallen)
{
    return lower_plainly(*bitmap, queued, level, fallen);
}

AVX512 inline __m512i count_by_lane(const Bitmap *bitmap, size_t vectors, Cell cell)
{
    Edge edge = edge_in(bitmap, cell);
    const __m512i *a = (const __m512i *)bitmap->rows + edge.u * vectors;
    const __m512i *b = (const __m512i *)bitmap->rows + edge.w * vectors;
    __m512i sums = _mm512_popcnt_epi64(a[0] & b[0]);
    for (size_t part = 1; part < vectors; part++)
        sums += _mm512_popcnt_epi64(a[part] & b[part]);
    return sums;
}

/* Adding up lanes is the slow step, so four edges share it, in 16 bits each. */
AVX512 inline void count_in_vectors(Bitmap bitmap, size_t vectors, const Cell *edges,
                                    uint32_t count)
{
    const Cell *end = edges + count;
    for (; end - edges >= 4; edges += 4) {
        __m512i four = count_by_lane(&bitmap, vectors, edges[0]) |
                       count_by_lane(&bitmap, vectors, edges[1]) << 16 |
                       count_by_lane(&bitmap, vectors, edges[2]) << 32 |
                       count_by_lane(&bitmap, vectors, edges[3]) << 48;
        uint64_t supports = (uint64_t)_mm512_reduce_add_epi64(four);
        bitmap.support[edges[0]] = (uint16_t)supports;
        bitmap.support[edges[1]] = (uint16_t)(supports >> 16);
        bitmap.support[edges[2]] = (uint16_t)(supports >> 32);
        bitmap.support[edges[3]] = (uint16_t)(supports >> 48);
    }
    for (; edges < end; edges++)
        bitmap.support[*edges] =
            (uint16_t)_mm512_reduce_add_epi64(count_by_lane(&bitmap, vectors, *edges));
}

AVX512 __attribute__((flatten)) void count_avx512(const Bitmap *bitmap, const Cell *edges,
                                                  uint32_t count)
{
    if (bitmap->words <= NARROW_WORDS)
        count_plainly(bitmap, true, edges, count);
    else if (bitmap->words == VECTOR_WORDS)
        count_in_vectors(*bitmap, 1, edges, count);
    else
        count_in_vectors(*bitmap, bitmap->words / VECTOR_WORDS, edges, count);
}

AVX512 inline size_t enqueue(const Bitmap *bitmap, size_t queued, __mmask8 wanted, __m512i commons,
                             __m512i tags)
{
    _mm512_storeu_si512(bitmap->commons + queued, _mm512_maskz_compress_epi64(wanted, commons));
    _mm512_storeu_si512(bitmap->tags + queued, _mm512_maskz_compress_epi64(wanted, tags));
    return queued + (size_t)__builtin_popcount(wanted);
}

/* Rows are stored back whole: a vector load would stall behind a store of one word. */
AVX512 uint32_t remove_avx512(const Bitmap *shared, const Cell *edges, uint32_t count)
{
    const Bitmap bitmap = *shared;
    if (bitmap.words <= NARROW_WORDS)
        return remove_plainly(&bitmap, edges, count);
    const __m512i lane = _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7);
    const __m512i one = _mm512_set1_epi64(1);
    size_t vectors = bitmap.words / VECTOR_WORDS;
    size_t queued = 0;
    for (uint32_t i = 0; i < count; i++) {
        Edge edge = edge_in(&bitmap, edges[i]);
        __m512i *a = (__m512i *)bitmap.rows + edge.u * vectors;
        __m512i *b = (__m512i *)bitmap.rows + edge.w * vectors;
        __m512i tags = lane * (long long)TAG_STEP + (long long)first_tag(edge);
        for (size_t part = 0; part < vectors; part++, tags += VECTOR_WORDS * TAG_STEP) {
            __m512i common = a[part] & b[part];
            queued = enqueue(&bitmap, queued, _mm512_test_epi64_mask(common, common), common, tags);
        }
        a[edge.w / 512] ^= _mm512_sllv_epi64(one, edge.w % 512 - lane * 64);
        b[edge.u / 512] ^= _mm512_sllv_epi64(one, edge.u % 512 - lane * 64);
    }
    return (uint32_t)queued;
}

AVX512 inline __mmask16 first_lanes(size_t count)
{
    return (__mmask16)_bzhi_u32(UINT16_MAX, count < 16 ? (unsigned)count : 16);
}

AVX512 inline Cell *append(Cell *list, __mmask16 wanted, __m512i cells)
{
    _mm512_storeu_si512(list, _mm512_maskz_compress_epi32(wanted, cells));
    return list + __builtin_popcount(wanted);
}

/* For each of eight words, the two edges that meet at its lowest bit. */
AVX512 inline __m512i losers_at_lowest_bit(const Bitmap *bitmap, __m512i commons, __m512i tags)
{
    __m512i bit = _mm512_popcnt_epi64(~commons & _mm512_sub_epi64(commons, _mm512_set1_epi64(1)));
    __m512i thirds = _mm512_add_epi32(_mm512_srli_epi32(tags, 16), bit | bit << 32);
    __m512i ends = tags & _mm512_set1_epi32(UINT16_MAX);
    __m512i size = _mm512_set1_epi32((int)bitmap->vertex_count);
    return _mm512_add_epi32(_mm512_madd_epi16(_mm512_min_epu32(ends, thirds), size),
                            _mm512_max_epu32(ends, thirds));
}

AVX512 inline __m512i without_lowest_bit(__m512i commons)
{
    return commons & _mm512_sub_epi64(commons, _mm512_set1_epi64(1));
}

/* The queue's last few words stay in a register: read back from memory, each round would stall. */
AVX512 inline size_t list_losers(Bitmap bitmap, size_t queued)
{
    size_t i = 0;
    for (; i + VECTOR_WORDS < queued; i += VECTOR_WORDS) {
        __m512i commons = _mm512_loadu_si512(bitmap.commons + i);
        __m512i tags = _mm512_loadu_si512(bitmap.tags + i);
        _mm512_storeu_si512(bitmap.losers + 2 * i, losers_at_lowest_bit(&bitmap, commons, tags));
        commons = without_lowest_bit(commons);
        queued = enqueue(&bitmap, queued, _mm512_test_epi64_mask(commons, commons), commons, tags);
    }
    __mmask8 left = (__mmask8)first_lanes(queued - i);
    __m512i commons = _mm512_maskz_loadu_epi64(left, bitmap.commons + i);
    __m512i tags = _mm512_loadu_si512(bitmap.tags + i);
    while (left) {
        _mm512_storeu_si512(
            bitmap.losers + 2 * i,
            _mm512_maskz_compress_epi64(left, losers_at_lowest_bit(&bitmap, commons, tags)));
        i += (size_t)__builtin_popcount(left);
        commons = without_lowest_bit(commons);
        left = _mm512_test_epi64_mask(commons, commons);
    }
    return 2 * i;
}

AVX512 Cell *lower_avx512(const Bitmap *shared, uint32_t queued, uint32_t level, Cell *fallen)
{
    const Bitmap bitmap = *shared;
    size_t count = list_losers(bitmap, queued);
    for (size_t i = 0; i < count; i += 2) {
        bitmap.left[i] = --bitmap.support[bitmap.losers[i]];
        bitmap.left[i + 1] = --bitmap.support[bitmap.losers[i + 1]];
    }
    for (size_t i = 0; i < count; i += 16)
        fallen = append(fallen,
                        _mm512_mask_cmpeq_epi32_mask(first_lanes(count - i),
                                                     _mm512_loadu_si512(bitmap.left + i),
                                                     _mm512_set1_epi32((int)level)),
                        _mm512_loadu_si512(bitmap.losers + i));
    return fallen;
}

AVX512 Sifted sift_avx512(const Bitmap *bitmap, Cell *edges, uint32_t count, uint32_t least,
                          uint32_t level, Cell *fallen)
{
    const uint16_t *support = bitmap->support;
    __m512i least_kept = _mm512_set1_epi32(-1);
    Cell *kept = edges;
    Cell *moved = fallen;
    for (size_t i = 0; i < count; i += 16) {
        __mmask16 lanes = first_lanes(count - i);
        __m512i cells = _mm512_maskz_loadu_epi32(lanes, edges + i);
        __m512i left = _mm512_i32gather_epi32(cells, support, 2) & _mm512_set1_epi32(UINT16_MAX);
        __mmask16 above = _mm512_mask_cmpgt_epu32_mask(lanes, left, _mm512_set1_epi32((int)level));
        kept = append(kept, above, cells);
        moved = append(
            moved, _mm512_mask_cmpge_epu32_mask(lanes ^ above, left, _mm512_set1_epi32((int)least)),
            cells);
        least_kept = _mm512_mask_min_epu32(least_kept, above, least_kept, left);
    }
    return (Sifted){(uint32_t)(kept - edges), (uint32_t)(moved - fallen),
                    _mm512_reduce_min_epu32(least_kept)};
}
#endif

const BitmapKernel *bitmap_kernel(CpuLevel cpu)
{
    static const BitmapKernel kernels[] = {
        [CPU_PORTABLE] = {count_portable, remove_portable, lower_portable, sift_portable},
#ifdef HAVE_X86_KERNELS
        [CPU_POPCNT] = {count_popcnt, remove_portable, lower_portable, sift_portable},
        [CPU_AVX2] = {count_avx2, remove_avx2, lower_avx2, sift_portable},
        [CPU_AVX512] = {count_avx512, remove_avx512, lower_avx512, sift_avx512},
#endif
    };
    return &kernels[cpu];
}
