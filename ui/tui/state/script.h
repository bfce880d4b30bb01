/* Replays commands, one a line; blank lines and lines that begin with # are skipped. A script
 * waits at `pause` and at a question, and stops at the first command that fails. */
#ifndef EGOSCOPE_TUI_STATE_SCRIPT_H
#define EGOSCOPE_TUI_STATE_SCRIPT_H

#include "base/input.h"

enum { MAX_SCRIPT_DEPTH = 8 };

typedef struct {
    Buffer name;
    Buffer text;
    InputFiles file; /* none for a script that is built in */
    size_t position;
    unsigned line;
    bool is_resuming; /* it goes on past a line that no longer fits */
} Script;

typedef struct {
    Script stack[MAX_SCRIPT_DEPTH]; /* a script may source another */
    size_t depth;
    bool paused;
} Scripts;

/* These copy their arguments. The script runs once the current command has returned. */
bool script_start(Scripts *scripts, const char *name, const char *text, Job *job);
bool script_start_file(Scripts *scripts, const char *path, Job *job);

/* Null for a comment, and at the end of a script. */
char *script_next_line(Scripts *scripts);

/* The argument of the running script's next line, if that is the command `name`; else null, and the
 * line stays. */
char *script_take_command(Scripts *scripts, const char *name);

static inline bool script_is_resuming(const Scripts *scripts)
{
    return scripts->depth && scripts->stack[scripts->depth - 1].is_resuming;
}

void scripts_clear(Scripts *scripts);

#endif
