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
} Input;

/* Opens the first operand, prints the notes from reading it, and builds `parts` of the index. On
 * failure the input is left zeroed. */
bool open_input(const Arguments *arguments, IndexParts parts, Input *input, Job *job);
void close_input(Input *input);

#endif
