#include "cli/process.h"

#include "base/memory.h"

#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

static void leave_after_bus_error(int number)
{
    static const char MESSAGE[] = "egoscope: the index was written over or became unreadable while "
                                  "it was open; open it again\n";
    static atomic_flag is_leaving = ATOMIC_FLAG_INIT;
    (void)number;
    while (atomic_flag_test_and_set(&is_leaving))
        pause(); /* another thread has met it too, and will end the process */
    ssize_t written = write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
    (void)written;
    _exit(EXIT_FAILURE);
}

void explain_bus_errors(void)
{
    sigaction(SIGBUS, &(struct sigaction){.sa_handler = leave_after_bus_error}, nullptr);
}

/* An idle libgomp thread spins for milliseconds, and starves any other that shares its core. It
 * reads its settings as it loads: after this, if configure could link it statically. */
__attribute__((constructor(101))) static void shorten_spinning(void)
{
    if (!getenv("OMP_WAIT_POLICY"))
        setenv("GOMP_SPINCOUNT", "5000", 0);
}

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum { RESERVED = 15 * HUGE_PAGE, THREADS_PER_ARENA = 4 };

void prepare_heap(int threads)
{
    mallopt(M_ARENA_MAX, 1 + threads / THREADS_PER_ARENA); /* other arenas have small pages */
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVED);
    mallopt(M_MMAP_THRESHOLD, RESERVED + HUGE_PAGE / 2);
    char *reserve = malloc(RESERVED);
    size_t lead = -(uintptr_t)reserve % HUGE_PAGE;
    if (reserve)
        madvise(reserve + lead, RESERVED - HUGE_PAGE, MADV_HUGEPAGE);
    free(reserve);

    /* Takes up the small pages before the first huge one, and never touches them. */
    static void *volatile filler;
    if (!filler)
        filler = malloc(lead + 1);
    mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE);
}
#else
void prepare_heap([[maybe_unused]] int threads)
{
}
#endif
