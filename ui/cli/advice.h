/* Advice for a user whose ranking is flat: at these settings, hardly anyone scores above 1. */
#ifndef EGOSCOPE_CLI_ADVICE_H
#define EGOSCOPE_CLI_ADVICE_H

#include "cli/input.h"

/* If the ranking at call->query is flat, names the flags that lead on. The input was opened with
 * `detail`. As it is only advice, weights or times that cannot be read are no error. */
void note_if_flat(const Invocation *call, ReadDetail detail);

#endif
