/* The one door to OpenMP. Without OpenMP, everything runs on the calling thread. */
#ifndef EGOSCOPE_BASE_PARALLEL_H
#define EGOSCOPE_BASE_PARALLEL_H

#include "base/job.h"

#include <stddef.h>

enum { MAX_THREADS = 1024 };

/* Handles items begin to end - 1. `worker` is below job->threads, and no two calls that run at
 * once share it. A body that fails records why in the job. */
typedef void ParallelBody(void *context, int worker, size_t begin, size_t end);

/* Hands out `count` items in rising order, `grain` at a time, until they end or the job stops.
 * It polls for cancellation between runs; bodies report their own progress. */
bool parallel_for(Job *job, size_t count, size_t grain, ParallelBody *body, void *context);

/* The threads that a request for `wanted` gets; 0 asks for OMP_NUM_THREADS, or else for every
 * core that the process may use in full. */
int parallel_thread_count(int wanted);

/* Like pthread_create, for a thread that leaves signals to its creator. */
bool start_quiet_thread(pthread_t *thread, void *(*run)(void *), void *context);

#endif
