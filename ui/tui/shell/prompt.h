/* GNU readline, fed byte by byte and never allowed near the terminal. It has one line at a time. */
#ifndef EGOSCOPE_TUI_SHELL_PROMPT_H
#define EGOSCOPE_TUI_SHELL_PROMPT_H

#include "tui/shell/complete.h"

typedef enum { PROMPT_CLOSED, PROMPT_EDITING, PROMPT_ENTERED, PROMPT_CANCELLED } PromptState;

/* For drawing. */
typedef struct {
    const char *label; /* ":" or "/", unless readline is searching the history */
    const char *text;
    size_t point; /* the cursor, in bytes */
    const Completions *completions;
    size_t chosen; /* the completion in the line, if below their count */
} PromptLine;

bool prompt_open(const char *label, const char *text, Job *job);
PromptState prompt_state(void);

/* Valid until the prompt is next fed or closed. */
PromptLine prompt_line(void);

void prompt_feed(const char *bytes);

/* Lists what the command in the line suggests, if anything, and fills in none of it. */
bool prompt_suggest(const Explorer *explorer, Job *job);

/* Fills in what all completions share; when called again, steps through them in that direction. */
bool prompt_complete(const Explorer *explorer, int direction, Job *job);

/* Adds the entered line to the history, which is kept under XDG_STATE_HOME if that can be. */
void prompt_remember(void);

void prompt_close(void);

#endif
