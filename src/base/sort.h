/* Lists of whole numbers, and sorting by them, which is much quicker than qsort. */
#ifndef EGOSCOPE_BASE_SORT_H
#define EGOSCOPE_BASE_SORT_H

#include "base/job.h"

#include <stddef.h>

/* Such as vertices or records. Zeroed, it is empty; release the items with free(). */
typedef struct {
    uint32_t *items;
    uint32_t count;
    size_t capacity;
} NumberList;

bool number_list_add(NumberList *list, uint32_t number, Job *job);

/* Rising, in linear time. It cannot fail or be cancelled. */
void sort_numbers(uint32_t *numbers, size_t count);

/* The same, and drops repeats. Returns how many are left. */
uint32_t sort_distinct(uint32_t *numbers, uint32_t count);

static inline void number_list_settle(NumberList *list)
{
    if (list->count > 1)
        list->count = sort_distinct(list->items, list->count);
}

typedef struct {
    uint64_t key;
    union {
        uint64_t number;
        double real;
    };
} Keyed;

/* Zeroed, it is empty; release the items with free(). */
typedef struct {
    Keyed *items;
    size_t count, capacity;
} KeyedList;

bool keyed_list_add(KeyedList *list, uint64_t key, uint64_t number, Job *job);

/* Sorts, and of the items with one key keeps the last. */
bool keyed_list_settle(KeyedList *list, Job *job);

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

/* For comparisons: -1, 0 or 1. */
#define ORDER_OF(a, b) (((a) > (b)) - ((a) < (b)))

/* qsort, with a third argument for the comparison. */
typedef int Comparison(const void *a, const void *b, void *context);
void sort_with_context(void *items, size_t count, size_t size, Comparison *compare, void *context);

/* 0 if there are none. */
uint32_t largest_of(const uint32_t *keys, uint32_t count);

#endif
