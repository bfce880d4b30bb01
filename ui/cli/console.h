/* Standard error for the subcommands: progress, notes and the one line of an error. */
#ifndef EGOSCOPE_CLI_CONSOLE_H
#define EGOSCOPE_CLI_CONSOLE_H

#include "base/job.h"

/* Shows the job's progress if standard error is a terminal. */
void console_attach(Job *job, bool quiet);

/* One or more lines, unless --quiet. */
void console_note(const char *format, ...) PRINTF_LIKE(1, 2);

void console_error(const Error *error);

/* Removes the progress line and draws no other, as results are about to share the terminal. */
void console_mute_progress(void);

/* While a file is half written, SIGINT, SIGTERM, SIGHUP and SIGQUIT cancel the job instead of
 * killing the program, so that the file is removed. console_detach then dies of the signal. */
void console_defer_signals(void);
void console_detach(void);

/* Whether the locale can show bars and tree lines. */
bool console_is_utf8(void);

#endif
