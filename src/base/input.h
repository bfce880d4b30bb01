/* Reading from a file or a pipe. */
#ifndef EGOSCOPE_BASE_INPUT_H
#define EGOSCOPE_BASE_INPUT_H

#include "base/buffer.h"

#include <limits.h>
#include <sys/stat.h>
#include <sys/types.h>

typedef struct {
    struct stat status; /* when it was opened */
    char path[PATH_MAX];
} InputFile;

/* The files that something was read from, so that no output replaces one. Zeroed, it is empty.
 * Release `files` with free(). */
typedef struct {
    InputFile *files;
    size_t count, capacity;
} InputFiles;

/* Opens a file to read, and adds it to `inputs`. "-" is standard input. A named pipe without a
 * writer does not block. Returns a descriptor to close, or -1. */
int input_open(const char *path, InputFiles *inputs, Job *job);

/* Adds what is yet to be read: a file, "-", or those in a folder that are not empty. A path that
 * names nothing is left for its reader to report. */
bool input_expect(const char *path, InputFiles *inputs, Job *job);

/* Whether the file has been written to since it was opened. Another file that was moved into its
 * place does not count, as that leaves the open one whole. */
bool input_was_rewritten(const InputFile *input);

/* Reads a small text file into an empty `text`, without its byte order mark. `what` completes the
 * error "PATH: not ..." for binary data and for endless input. */
bool input_read_text(const char *path, const char *what, InputFiles *inputs, Buffer *text,
                     Job *job);

/* Like read, but a silent pipe cannot keep the job from being cancelled. -1 means that the job has
 * stopped, or else that errno says why. */
ssize_t read_cancellably(int descriptor, void *to, size_t size, Job *job);

/* Fails the job, with errno as the reason. Returns false. */
bool cannot_read(const char *path, Job *job);

static inline bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

#endif
