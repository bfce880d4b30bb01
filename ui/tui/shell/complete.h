/* What a half-typed command could become. */
#ifndef EGOSCOPE_TUI_SHELL_COMPLETE_H
#define EGOSCOPE_TUI_SHELL_COMPLETE_H

#include "tui/state/explorer.h"

enum { MAX_CANDIDATES = 200 };

/* Each replaces the line from `start` on. A zeroed list is empty. */
typedef struct {
    size_t start;
    char *words[MAX_CANDIDATES];
    size_t count;
    size_t left_out;
} Candidates;

bool candidates_for(const Explorer *explorer, const char *line, Candidates *candidates, Job *job);

/* The bytes that all candidates begin with, in whole characters. */
size_t candidates_common_length(const Candidates *candidates);

void candidates_free(Candidates *candidates);

#endif
