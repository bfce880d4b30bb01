/* The real explorer, drawing for an xterm into /dev/null. Only one can exist at a time. */
#ifndef EGOSCOPE_SUPPORT_OFFSCREEN_H
#define EGOSCOPE_SUPPORT_OFFSCREEN_H

#include "tui/shell/session.h"

typedef struct {
    Explorer explorer;
    Session session;
    FILE *keys;
    int keys_writer; /* stays open and silent, or the terminal would seem to have gone */
    FILE *screen;
} Offscreen;

/* The job outlives it. */
bool offscreen_open(Offscreen *offscreen, int width, int height, Job *job);
void offscreen_close(Offscreen *offscreen);

/* Each handles its input and then draws a frame. */
void offscreen_send(Offscreen *offscreen, const Event *event);
void offscreen_press(Offscreen *offscreen, const char *key);
void offscreen_resize(Offscreen *offscreen, int width, int height);

/* The last frame, as lines that end in a hash of their colours. */
bool offscreen_read(Buffer *text, Job *job);

#endif
