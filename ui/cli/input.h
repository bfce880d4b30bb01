/* The flags that say how to read FILE, and opening it. */
#ifndef EGOSCOPE_CLI_INPUT_H
#define EGOSCOPE_CLI_INPUT_H

#include "cli/arguments.h"
#include "saved/saved.h"
#include "snapshot/snapshot.h"

extern const Flag INPUT_FLAGS[];

bool read_options_from_flags(const Arguments *arguments, ReadOptions *options, Job *job);

typedef struct {
    Source source;
    Snapshot snapshot;
    Source compact; /* see compact_input */
} Input;

/* Opens the first operand, prints the notes from reading it, and builds `parts` of the index. On
 * failure the input is left zeroed. */
bool open_input(const Arguments *arguments, ReadDetail detail, IndexParts parts, Input *input,
                Job *job);

/* Replaces the snapshot by a bare graph without absent vertices, for work that counts or draws from
 * all vertices. */
bool compact_input(Input *input, Job *job);

void close_input(Input *input);

#endif
