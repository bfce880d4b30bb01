/* The one way to write a file. A regular file is written whole or not at all: into a pending file,
 * which takes its place on commit. It keeps its links, owner and mode. Pipes, devices and
 * descriptors such as /dev/stdout are written through, and the job can be cancelled while they
 * block. Write with stdio and ignore its results; the commit finds any failure. */
#ifndef EGOSCOPE_BASE_OUTPUT_H
#define EGOSCOPE_BASE_OUTPUT_H

#include "base/input.h"
#include "base/pending_file.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    bool is_terminal;

    /* The rest is private. */
    char *path;           /* Null for a borrowed stream */
    PendingFile *pending; /* Null unless it is a regular file */
    char *buffer;
} Output;

/* Refuses a path that is one of `inputs`, by whatever name, or that output_open would fail on. It
 * leaves no trace, and opens no pipe or device. Null is standard output. */
bool output_check(const char *path, const InputFiles *inputs, Job *job);

/* Whether writing would lose a file's contents. */
bool output_would_replace(const char *path);

/* Waits for a named pipe's reader. `job` must last until output_close. */
bool output_open(Output *output, const char *path, Job *job);

/* Wraps standard output, which stays open. */
Output output_borrow(FILE *stream);

/* Fails for a terminal. */
bool output_takes_binary(const Output *output, Job *job);

/* Commits if `written`, else discards; true only if everything reached the file. So a writer
 * reads: output_open(...) && output_close(&output, write(output.stream), job). */
bool output_close(Output *output, bool written, Job *job);

#endif
