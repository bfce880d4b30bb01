/* Keeps the state that the user leaves, for --resume. It is a script like those of :save-script,
 * after a comment that tells whether the source has changed. */
#ifndef EGOSCOPE_TUI_SHELL_RESUME_H
#define EGOSCOPE_TUI_SHELL_RESUME_H

#include "tui/state/explorer.h"
#include "tui/state/words.h"

/* Zeroed, it is empty. Release `text` with buffer_free. */
typedef struct {
    Buffer text;
    Path path; /* of the source, where it is now */
    ReadOptions options;
    Error lost_table;
    const char *stamp;    /* the source's size and time as they were */
    const char *commands; /* to run once it is open */
} Resumption;

/* `moved_to` is where the user says that the source is now, or null. */
bool resumption_read(Resumption *resumption, const char *moved_to, ReadFlagsParser *parse,
                     Job *job);

/* Starts the commands, once the source is open. */
bool resumption_start(const Resumption *resumption, Explorer *explorer, Job *job);

/* Leaves the last state alone if this one could not be opened again, is not yet whole, or is the
 * same. */
bool resumption_write(const Explorer *explorer, Job *job);

#endif
