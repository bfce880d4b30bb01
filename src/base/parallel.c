#include "base/parallel.h"

#include "base/cpu_quota.h"
#include "base/memory.h"

#include <signal.h>

#ifdef _OPENMP
#include <omp.h>
#endif

typedef struct {
    Job *job;
    size_t count;
    size_t grain;
    ParallelBody *body;
    void *context;
    atomic_size_t next;
} Loop;

static void work(Loop *loop, int worker)
{
    while (job_advance(loop->job, 0)) {
        size_t begin = atomic_fetch_add_explicit(&loop->next, loop->grain, memory_order_relaxed);
        if (begin >= loop->count)
            return;
        size_t end = loop->count - begin < loop->grain ? loop->count : begin + loop->grain;
        loop->body(loop->context, worker, begin, end);
    }
}

/* New threads inherit the signal mask, so after this, handlers run only on the caller's thread.
 * Faults are the exception: blocked, they would kill the process without running its handlers.
 * Returns the mask to restore. */
static sigset_t block_signals(void)
{
    static const int FAULTS[] = {SIGBUS, SIGSEGV, SIGFPE, SIGILL};
    sigset_t all, previous;
    sigfillset(&all);
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++)
        sigdelset(&all, FAULTS[i]);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    return previous;
}

bool start_quiet_thread(pthread_t *thread, void *(*run)(void *), void *context)
{
    sigset_t previous = block_signals();
    int failure = pthread_create(thread, nullptr, run, context);
    pthread_sigmask(SIG_SETMASK, &previous, nullptr);
    return !failure;
}

#ifdef _OPENMP
int parallel_thread_count(int wanted)
{
    int threads = wanted > 0 ? wanted : omp_get_max_threads();
    int quota = wanted > 0 || getenv("OMP_NUM_THREADS") ? 0 : cpu_quota("");
    return MIN(threads, quota ? MIN(quota, MAX_THREADS) : MAX_THREADS);
}

static void work_together(Loop *loop)
{
    sigset_t previous = block_signals();
#pragma omp parallel num_threads(loop->job->threads)
    {
        if (omp_get_thread_num() == 0)
            pthread_sigmask(SIG_SETMASK, &previous, nullptr);
        work(loop, omp_get_thread_num());
    }
}
#else
int parallel_thread_count([[maybe_unused]] int wanted)
{
    return 1;
}

static void work_together(Loop *loop)
{
    work(loop, 0);
}
#endif

bool parallel_for(Job *job, size_t count, size_t grain, ParallelBody *body, void *context)
{
    Loop loop = {job, count, grain ? grain : 1, body, context, 0};
    if (job->threads > 1 && count > loop.grain)
        work_together(&loop);
    else
        work(&loop, 0);
    return !job_stopped(job);
}
