/* Reading from a file or a pipe. */
#ifndef EGOSCOPE_BASE_INPUT_H
#define EGOSCOPE_BASE_INPUT_H

#include "base/job.h"

#include <sys/types.h>

/* Like read, but a silent pipe cannot keep the job from being cancelled. -1 means that the job has
 * stopped, or else that errno says why. */
ssize_t read_cancellably(int descriptor, void *to, size_t size, Job *job);

/* PackedList errno as the reason. Returns false. */
bool cannot_read(const char *path, Job *job);

#endif
