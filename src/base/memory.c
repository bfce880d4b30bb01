#include "base/memory.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { PAGE = 4096 };

bool out_of_memory(Job *job)
{
    return job_fail(job, ERROR_SYSTEM, "out of memory");
}

void *prefer_huge_pages(void *block, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    if (bytes >= HUGE_PAGE) {
        size_t lead = (uintptr_t)block % PAGE;
        madvise((char *)block - lead, bytes + lead, MADV_HUGEPAGE);
    }
#else
    (void)bytes;
#endif
    return block;
}

uint64_t peak_memory(void)
{
    struct rusage usage = {};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return (uint64_t)usage.ru_maxrss; /* elsewhere it counts kibibytes */
#else
    return (uint64_t)usage.ru_maxrss * 1024;
#endif
}

static bool overflows(size_t count, size_t size)
{
    return size && count > PTRDIFF_MAX / size;
}

static void *checked(Job *job, void *block, size_t bytes)
{
    if (block)
        return prefer_huge_pages(block, bytes);
    out_of_memory(job);
    return nullptr;
}

void *allocate(Job *job, size_t count, size_t size)
{
    size_t bytes = MAX(count * size, 1);
    return checked(job, overflows(count, size) ? nullptr : malloc(bytes), bytes);
}

void *allocate_zeroed(Job *job, size_t count, size_t size)
{
    size_t bytes = MAX(count * size, 1);
    return checked(job, overflows(count, size) ? nullptr : calloc(1, bytes), bytes);
}

void *allocate_per_thread(Job *job, size_t size)
{
    size_t bytes = ((size_t)job->threads * size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    void *block = checked(job, aligned_alloc(CACHE_LINE, bytes), bytes);
    return block ? memset(block, 0, bytes) : nullptr;
}

void *copy_array(Job *job, const void *array, size_t count, size_t size)
{
    void *copy = allocate(job, count, size);
    return copy && count ? memcpy(copy, array, count * size) : copy;
}

char *copy_string(Job *job, const char *text)
{
    return copy_array(job, text, strlen(text) + 1, 1);
}

/* realloc would copy a large block into small pages, or split the huge ones that it has by moving
 * them. The largest are left to it all the same, as it needs no second copy of them. */
static void *resize(Job *job, void *block, size_t old_bytes, size_t bytes)
{
    enum { MOST_COPIED = 16 * HUGE_PAGE };
    if (old_bytes < HUGE_PAGE || old_bytes > MOST_COPIED)
        return checked(job, realloc(block, bytes), bytes);
    void *copy = allocate(job, bytes, 1);
    if (copy) {
        memcpy(copy, block, old_bytes);
        free(block);
    }
    return copy;
}

void *grow_array(Job *job, void *array, size_t *capacity, size_t needed, size_t size)
{
    size_t count = MAX(MAX(needed, *capacity * 2), 16);
    void *grown = overflows(count, size)
                      ? checked(job, nullptr, 0)
                      : resize(job, array, array ? *capacity * size : 0, count * size);
    if (!grown)
        return array;
    *capacity = count;
    return grown;
}
