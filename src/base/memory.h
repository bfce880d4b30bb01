/* Allocation that reports failure through the job. Release all of it with free(). */
#ifndef EGOSCOPE_BASE_MEMORY_H
#define EGOSCOPE_BASE_MEMORY_H

#include "base/job.h"

#include <stddef.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

/* Null means failure, even for a count of 0. */
void *allocate(Job *job, size_t count, size_t size);
void *allocate_zeroed(Job *job, size_t count, size_t size);
void *copy_array(Job *job, const void *array, size_t count, size_t size);
char *copy_string(Job *job, const char *text);

/* A zeroed item for each of the job's threads. Give the type alignas(CACHE_LINE), so that
 * threads do not slow each other. */
void *allocate_per_thread(Job *job, size_t size);

/* Graph arrays are read at random, so huge pages spare both page faults and TLB misses. Large
 * allocations ask for them by themselves. Returns the block. */
void *prefer_huge_pages(void *block, size_t bytes);

/* The most that the process has held so far, in bytes. */
uint64_t peak_memory(void);

/* Reports "out of memory", for allocations that libraries make. Returns false. */
bool out_of_memory(Job *job);

/* Grows `array` (a pointer variable) to hold `needed` items, keeping its contents. `capacity` is
 * a size_t variable. On failure both stay as they were. */
#define RESERVE(job, array, capacity, needed)                                                      \
    (((array) && (size_t)(needed) <= (capacity)) ||                                                \
     ((array) = grow_array(job, array, &(capacity), needed, sizeof *(array)),                      \
      (array) && (size_t)(needed) <= (capacity)))

void *grow_array(Job *job, void *array, size_t *capacity, size_t needed, size_t size);

#endif
