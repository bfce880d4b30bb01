/* Draws one whole frame from the explorer's state. */
#ifndef EGOSCOPE_TUI_SHELL_FRAME_H
#define EGOSCOPE_TUI_SHELL_FRAME_H

#include "tui/shell/prompt.h"
#include "tui/state/explorer.h"

enum { MAX_BUTTONS = 48 };

/* Places where a click stands for a key. */
typedef struct {
    struct {
        Rect area;
        Short key;
    } items[MAX_BUTTONS];
    size_t count;
} Buttons;

typedef struct {
    const Explorer *explorer;
    const PromptLine *prompt; /* Null unless it is open */
    const char *obstacle;     /* stands in for a view that is not ready */
    Buttons *buttons;         /* filled by drawing */
    Job *job;                 /* for scratch memory. A failure shows on the bottom line */
} Frame;

/* Returns where the terminal's cursor belongs, if the prompt is open. draw_finish shows the frame.
 */
Pen frame_draw(const Frame *frame);

/* A box in the middle of the area, over whatever is there. */
void draw_progress(Rect area, const char *title, const Progress *progress);

/* For the frame's parts. */

/* Makes a button of the row from `start` to the pen. */
void add_button(Buttons *buttons, int start, const Pen *pen, const char *key);

/* Draws a box of that size inside, and returns the inside. */
Rect draw_box(Rect area, int width, int height);

void draw_header(const Frame *frame);
Pen draw_status(const Frame *frame);

/* Where everything goes on a terminal of a given size. */
enum { LEAST_WIDTH = 30, LEAST_HEIGHT = 8 };

ScreenLayout layout_for(const Explorer *explorer, Rect screen);
bool layouts_equal(const ScreenLayout *a, const ScreenLayout *b);

#endif
