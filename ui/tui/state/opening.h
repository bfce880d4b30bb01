/* The file that was last asked for, kept so that it can be read again with other roles. */
#ifndef EGOSCOPE_TUI_STATE_OPENING_H
#define EGOSCOPE_TUI_STATE_OPENING_H

#include "read/text/options.h"
#include "tui/state/view.h"

typedef struct {
    const char *path; /* NULL before the first */
    ReadOptions options;
    Buffer strings; /* what those two point into */
    Error refusal;  /* ERROR_NONE if it is the open graph */
} Opening;

/* Like explorer_open, but a table that is refused or doubtful brings up the Roles screen, and that
 * is no failure. A script gets the plain outcome. */
bool explorer_open_or_ask(Explorer *explorer, const char *path, const ReadOptions *options,
                          Job *job);

#endif
