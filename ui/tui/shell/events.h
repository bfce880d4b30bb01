/* Sends an event to whatever should have it: a question, the prompt, a button, a pane or the keys.
 */
#ifndef EGOSCOPE_TUI_SHELL_EVENTS_H
#define EGOSCOPE_TUI_SHELL_EVENTS_H

#include "tui/shell/frame.h"
#include "tui/terminal/keyboard.h"

bool dispatch_event(Explorer *explorer, const Buttons *buttons, const Event *event, Job *job);

/* Does what the last command asked of the terminal, unless that was to quit. */
bool grant_request(Explorer *explorer, Job *job);

#endif
