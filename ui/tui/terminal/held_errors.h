/* What libraries print on standard error would spoil the explorer's screen, and vanish with it. It
 * is held back until the terminal has been restored. */
#ifndef EGOSCOPE_TUI_TERMINAL_HELD_ERRORS_H
#define EGOSCOPE_TUI_TERMINAL_HELD_ERRORS_H

/* Does nothing unless standard error is a terminal. */
void held_errors_hold(void);

/* Prints what was held, and stops holding. Safe in a signal handler. */
void held_errors_release(void);

#endif
