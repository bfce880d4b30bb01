/* The landscape, for subcommands. */
#ifndef EGOSCOPE_CLI_MAPPING_H
#define EGOSCOPE_CLI_MAPPING_H

#include "cli/input.h"
#include "ego/model.h"

/* Like open_input with DETAIL_EVERYTHING, but as if --min-weight had not been given. A landscape
 * does not follow it, and so must not fail if it leaves no tie. */
bool open_at_any_weight(const Arguments *arguments, Input *input, Job *job);

/* Then puts the snapshot under --min-weight, even if that leaves no tie. */
bool apply_min_weight(const Arguments *arguments, Input *input, Job *job);

/* If the ranking at `query` is flat, names the flags that lead on. The input was opened with
 * `detail`. As it is only advice, weights or times that cannot be read are no error. */
void note_if_flat(const Arguments *arguments, const Input *input, ReadDetail detail, Query query,
                  Job *job);

#endif
