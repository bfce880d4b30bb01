#include "base/sort.h"

#include "base/buckets.h"
#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

/* One pass of a radix sort. */
typedef struct {
    const Keyed *from;
    Keyed *to;
    size_t count;
    int shift;
    Buckets digits;
} Pass;

static void count_digits(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const Pass pass = *(const Pass *)context;
    uint32_t *counts = memset(buckets_row(&pass.digits, part), 0, DIGITS * sizeof *counts);
    size_t end = part_start(&pass.digits, next_part, pass.count);
    for (size_t i = part_start(&pass.digits, part, pass.count); i < end; i++)
        counts[(pass.from[i].key >> pass.shift) % DIGITS]++;
}

static void distribute(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const Pass pass = *(const Pass *)context;
    uint32_t *next = buckets_row(&pass.digits, part);
    size_t end = part_start(&pass.digits, next_part, pass.count);
    for (size_t i = part_start(&pass.digits, part, pass.count); i < end; i++)
        pass.to[next[(pass.from[i].key >> pass.shift) % DIGITS]++] = pass.from[i];
}

bool sort_keyed(Keyed *items, size_t count, Job *job)
{
    Keyed *spare = allocate(job, count, sizeof *spare), *sorted = items;
    Pass pass = {.count = count};
    uint64_t varying = 0;
    for (size_t i = 1; i < count; i++)
        varying |= items[i].key ^ items[0].key;
    for (bool ok = spare && buckets_start(&pass.digits, DIGITS, count, job); ok && varying;) {
        pass = (Pass){sorted, sorted == items ? spare : items, count, __builtin_ctzll(varying),
                      pass.digits};
        uint32_t first[DIGITS + 1];
        ok = parallel_for(job, pass.digits.part_count, 1, count_digits, &pass);
        buckets_place(&pass.digits, nullptr, first);
        ok = ok && parallel_for(job, pass.digits.part_count, 1, distribute, &pass);
        sorted = ok ? pass.to : sorted;
        varying &= ~((uint64_t)(DIGITS - 1) << pass.shift);
    }
    if (sorted != items)
        memcpy(items, sorted, count * sizeof *items);
    free(spare);
    free(pass.digits.rows);
    return !job_stopped(job);
}

bool keyed_list_add(KeyedList *list, uint64_t key, uint64_t number, Job *job)
{
    if (!RESERVE(job, list->items, list->capacity, list->count + 1))
        return false;
    list->items[list->count++] = (Keyed){key, {number}};
    return true;
}

bool keyed_list_settle(KeyedList *list, Job *job)
{
    if (!sort_keyed(list->items, list->count, job))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (i + 1 == list->count || list->items[i + 1].key != list->items[i].key)
            list->items[kept++] = list->items[i];
    list->count = kept;
    return true;
}

uint32_t largest_of(const uint32_t *keys, uint32_t count)
{
    uint32_t largest = 0;
    for (uint32_t i = 0; i < count; i++)
        largest = MAX(largest, keys[i]);
    return largest;
}

uint32_t *order_by_falling(const uint32_t *keys, uint32_t count, Job *job)
{
    uint32_t largest = largest_of(keys, count);
    uint32_t *next = allocate_zeroed(job, largest + 2UL, sizeof *next);
    uint32_t *order = next ? allocate(job, count, sizeof *order) : nullptr;
    if (order) {
        for (uint32_t i = 0; i < count; i++)
            next[largest - keys[i] + 1]++;
        for (uint32_t bin = 0; bin < largest; bin++)
            next[bin + 1] += next[bin];
        for (uint32_t i = 0; i < count; i++)
            order[next[largest - keys[i]]++] = i;
    }
    free(next);
    return order;
}

static int compare_numbers(const void *a, const void *b)
{
    return ORDER_OF(*(const uint32_t *)a, *(const uint32_t *)b);
}

static void sort_by_insertion(uint32_t *numbers, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        uint32_t number = numbers[i];
        size_t at = i;
        for (; at && numbers[at - 1] > number; at--)
            numbers[at] = numbers[at - 1];
        numbers[at] = number;
    }
}

static void sort_by_bytes(uint32_t *numbers, size_t count, uint32_t *spare)
{
    enum { BYTES = 256 };
    uint32_t varying = 0, *from = numbers, *to = spare;
    bool is_sorted = true;
    for (size_t i = 1; i < count; i++) {
        varying |= numbers[i] ^ numbers[0];
        is_sorted &= numbers[i - 1] <= numbers[i];
    }
    for (int shift = 0; !is_sorted && varying; shift += 8, varying >>= 8) {
        uint32_t next[BYTES + 1] = {};
        for (size_t i = 0; i < count; i++)
            next[(from[i] >> shift) % BYTES + 1]++;
        for (size_t byte = 1; byte < BYTES; byte++)
            next[byte] += next[byte - 1];
        for (size_t i = 0; i < count; i++)
            to[next[(from[i] >> shift) % BYTES]++] = from[i];
        uint32_t *sorted = to;
        to = from;
        from = sorted;
    }
    if (from != numbers)
        memcpy(numbers, from, count * sizeof *numbers);
}

void sort_numbers(uint32_t *numbers, size_t count)
{
    /* Up to SHORT, inserting costs less than the counters of a radix sort. */
    enum { SHORT = 64, MOST_ON_STACK = 2048 };
    if (count <= SHORT) {
        sort_by_insertion(numbers, count);
        return;
    }
    uint32_t on_stack[MOST_ON_STACK];
    uint32_t *spare = count <= MOST_ON_STACK ? on_stack : malloc(count * sizeof *spare);
    if (spare)
        sort_by_bytes(numbers, count, spare);
    else
        qsort(numbers, count, sizeof *numbers, compare_numbers);
    if (spare != on_stack)
        free(spare);
}

uint32_t sort_distinct(uint32_t *numbers, uint32_t count)
{
    sort_numbers(numbers, count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++)
        if (!kept || numbers[i] != numbers[kept - 1])
            numbers[kept++] = numbers[i];
    return kept;
}

bool number_list_add(NumberList *list, uint32_t number, Job *job)
{
    if (!RESERVE(job, list->items, list->capacity, list->count + 1UL))
        return false;
    list->items[list->count++] = number;
    return true;
}

/* The C libraries disagree on the arguments of qsort_r, so the context waits beside qsort. */
typedef struct {
    Comparison *compare;
    void *context;
} Order;

static thread_local Order current_order;

static int compare_in_order(const void *a, const void *b)
{
    return current_order.compare(a, b, current_order.context);
}

void sort_with_context(void *items, size_t count, size_t size, Comparison *compare, void *context)
{
    Order outer = current_order;
    current_order = (Order){compare, context};
    if (count)
        qsort(items, count, size, compare_in_order);
    current_order = outer;
}
