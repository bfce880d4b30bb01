/* Turns what the terminal sends into named keys, pastes and mouse events. */
#ifndef EGOSCOPE_TUI_TERMINAL_KEYBOARD_H
#define EGOSCOPE_TUI_TERMINAL_KEYBOARD_H

#include "base/job.h"
#include "base/text.h"

typedef enum { EVENT_KEY, EVENT_PASTE, EVENT_CLICK, EVENT_WHEEL } EventKind;

typedef struct {
    EventKind kind;
    Short key;        /* as the command table spells it; "" for what only readline knows */
    char bytes[4096]; /* what a key is to readline, or pasted text as one line */
    int x, y;
    int direction; /* of the wheel */
} Event;

/* For terminal.c. */
bool keyboard_start(Job *job);
void keyboard_stop(void);

/* The next event, without waiting. With `alt_keys`, Esc and the key that comes with it are one key.
 */
bool keyboard_read(Event *event, bool alt_keys);

bool keyboard_has_event(void);

/* If Ctrl-C is among the waiting keys, drops it and all before it. */
bool keyboard_take_interrupt(void);

/* The event for a key's name, such as "Enter", "Ctrl-R" or "Alt-b". */
Event key_event(const char *name);

#endif
