/* What a half-typed command could become. */
#ifndef EGOSCOPE_TUI_SHELL_COMPLETE_H
#define EGOSCOPE_TUI_SHELL_COMPLETE_H

#include "tui/state/explorer.h"

enum { MAX_COMPLETIONS = 200 };

/* Each replaces the line from `start` on. A zeroed list is empty. */
typedef struct {
    size_t start;
    char *words[MAX_COMPLETIONS];
    size_t count;
    size_t left_out;
} Completions;

bool completions_for(const Explorer *explorer, const char *line, Completions *completions,
                     Job *job);

/* The bytes that all completions begin with, in whole characters. */
size_t completions_common_length(const Completions *completions);

void completions_free(Completions *completions);

#endif
