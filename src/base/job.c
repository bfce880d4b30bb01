#include "base/job.h"

#include "base/parallel.h"

#include <stdarg.h>
#include <stdio.h>
#include <time.h>

static const double REPORT_INTERVAL = 0.05;

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void job_init(Job *job, int threads)
{
    *job = (Job){.threads = parallel_thread_count(threads),
                 .cpu = cpu_level(),
                 .owner = pthread_self(),
                 .phase = ""};
}

void job_set_error(Job *job, ErrorKind kind, const char *format, ...)
{
    if (atomic_exchange(&job->stopped, true))
        return;
    va_list values;
    va_start(values, format);
    vsnprintf(job->error.message, sizeof job->error.message, format, values);
    va_end(values);
    job->error.kind = kind;
}

bool job_stopped(const Job *job)
{
    return atomic_load_explicit(&job->stopped, memory_order_relaxed);
}

void job_forgive(Job *job)
{
    job->error = (Error){};
    atomic_store(&job->stopped, false);
}

static void report(Job *job, double now)
{
    job->last_report = now;
    Progress progress = {job->phase, atomic_load(&job->done), job->total, now - job->phase_start};
    if (!job->listener(job->listener_context, &progress))
        job_set_error(job, ERROR_CANCELLED, "cancelled");
}

void job_phase(Job *job, const char *name, uint64_t total)
{
    job->phase = name;
    job->total = total;
    atomic_store(&job->done, 0);
    job->phase_start = clock_seconds();
    if (job->listener)
        report(job, job->phase_start);
}

bool job_advance(Job *job, uint64_t amount)
{
    if (job->listener) {
        atomic_fetch_add_explicit(&job->done, amount, memory_order_relaxed);
        if (pthread_equal(job->owner, pthread_self())) {
            double now = clock_seconds();
            if (now - job->last_report >= REPORT_INTERVAL)
                report(job, now);
        }
    }
    return !job_stopped(job);
}
