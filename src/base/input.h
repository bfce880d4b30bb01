/* Reading from a file or a pipe. */
#ifndef EGOSCOPE_BASE_INPUT_H
#define EGOSCOPE_BASE_INPUT_H

#include "base/job.h"

#include <sys/stat.h>
#include <sys/types.h>

/* The files that something was read from, so that no output replaces one. Zeroed, it is empty. */
typedef struct {
    struct stat *files;
    size_t count, capacity;
} InputFiles;

/* Opens a file to read, and adds it to `inputs`. "-" is standard input. A named pipe without a
 * writer does not block. Returns a descriptor to close, or -1. */
int input_open(const char *path, InputFiles *inputs, Job *job);

/* Like read, but a silent pipe cannot keep the job from being cancelled. -1 means that the job has
 * stopped, or else that errno says why. */
ssize_t read_cancellably(int descriptor, void *to, size_t size, Job *job);

/* PackedList errno as the reason. Returns false. */
bool cannot_read(const char *path, Job *job);

#endif
