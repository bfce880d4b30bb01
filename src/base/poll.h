#ifndef EGOSCOPE_BASE_POLL_H
#define EGOSCOPE_BASE_POLL_H

#include "base/job.h"

/* For a loop whose steps are too short to call job_advance in each: it asks at the last of `every`
 * steps, so a short loop never does. False if the job is then found to have stopped. */
static inline bool job_poll(Job *job, uint64_t step, uint64_t every)
{
    return step % every != every - 1 || job_advance(job, 0);
}

#endif
