/* A stream into a pipe or a device, whose reader cannot keep the job from being cancelled. */
#ifndef EGOSCOPE_BASE_PIPE_STREAM_H
#define EGOSCOPE_BASE_PIPE_STREAM_H

#include "base/job.h"

#include <stdio.h>

/* Like fdopen for writing. Once the job has stopped, writes fail. */
FILE *pipe_stream_open(int descriptor, Job *job);

#endif
