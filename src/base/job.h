/* A Job goes with every call that can fail or take long. It carries the thread count in, and the
 * progress and the first error out. Such calls return false (or null) with job->error set. */
#ifndef EGOSCOPE_BASE_JOB_H
#define EGOSCOPE_BASE_JOB_H

#include "base/cpu.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

typedef enum {
    ERROR_NONE,
    ERROR_INPUT,  /* a file or name is at fault */
    ERROR_USAGE,  /* an option is at fault */
    ERROR_SYSTEM, /* out of memory, a failed write */
    ERROR_CANCELLED,
} ErrorKind;

typedef struct {
    ErrorKind kind;
    char message[1024]; /* one line; may quote users' bytes, so show it as base/text.h says */
} Error;

typedef struct {
    const char *phase;
    uint64_t done;
    uint64_t total; /* 0 if unknown */
    double seconds; /* since the phase began */
} Progress;

/* Called as a phase begins and some 20 times a second after, always on the thread that called
 * job_init. Returning false cancels the job. */
typedef bool ProgressListener(void *context, const Progress *progress);

typedef struct {
    int threads;
    CpuLevel cpu;               /* the best there is; may be lowered */
    ProgressListener *listener; /* optional */
    void *listener_context;
    Error error;

    /* The rest is private. */
    atomic_bool stopped;
    pthread_t owner;
    const char *phase;
    _Atomic uint64_t done;
    uint64_t total;
    double phase_start;
    double last_report;
} Job;

/* threads = 0 takes every core. A job holds nothing to free; a failed one stays failed. */
void job_init(Job *job, int threads);

/* Records the first error and stops the job. Safe on any thread. */
void job_set_error(Job *job, ErrorKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

/* `return job_fail(job, kind, format, ...)`. A macro, so that analysers see that it is false. */
#define job_fail(...) (job_set_error(__VA_ARGS__), job_failed())

static inline bool job_failed(void)
{
    return false;
}

bool job_stopped(const Job *job);

/* Lets the job go on after a failure that its owner has dealt with. */
void job_forgive(Job *job);

/* `name` must outlive the phase. Only the owning thread starts phases. */
void job_phase(Job *job, const char *name, uint64_t total);

/* Counts work done, and returns false once the job has failed or been cancelled. Safe on any
 * thread. It reads the clock, so call it every 10 microseconds or more, not every step. */
bool job_advance(Job *job, uint64_t amount);

/* For a loop whose steps are too short to call job_advance in each: it asks at the last of `every`
 * steps, so a short loop never does. False if the job is then found to have stopped. */
static inline bool job_poll(Job *job, uint64_t step, uint64_t every)
{
    return step % every != every - 1 || job_advance(job, 0);
}

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

#endif
