/* Sorting by whole numbers, for arrays too large for qsort to be quick. */
#ifndef EGOSCOPE_BASE_SORT_H
#define EGOSCOPE_BASE_SORT_H

#include "base/job.h"

#include <stddef.h>

typedef struct {
    uint64_t key;
    union {
        uint64_t number;
        double real;
    };
} Keyed;

/* By rising key; equal keys keep their order. */
bool sort_keyed(Keyed *items, size_t count, Job *job);

/* The first position in a sorted array that holds `key` or more. */
static inline size_t keyed_lower_bound(const Keyed *items, size_t count, uint64_t key)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = low + (count - low) / 2;
        if (items[middle].key < key)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* The position after the items that have the key of the one at `begin`. */
static inline size_t keyed_run_end(const Keyed *items, size_t begin, size_t count)
{
    size_t end = begin + 1;
    while (end < count && items[end].key == items[begin].key)
        end++;
    return end;
}

/* The positions 0 to count - 1 by falling key, equal keys by rising position. A bin sort, in
 * O(count + largest key). Release with free(). */
uint32_t *order_by_falling(const uint32_t *keys, uint32_t count, Job *job);

/* Rising. For short lists: it needs no memory, and cannot be cancelled. */
void sort_numbers(uint32_t *numbers, size_t count);

/* The same in O(count), with as many spare numbers to work in. */
void sort_numbers_with(uint32_t *numbers, size_t count, uint32_t *spare);

/* qsort, with a third argument for the comparison. */
typedef int Comparison(const void *a, const void *b, void *context);
void sort_with_context(void *items, size_t count, size_t size, Comparison *compare, void *context);

/* 0 if there are none. */
uint32_t largest_of(const uint32_t *keys, uint32_t count);

#endif
