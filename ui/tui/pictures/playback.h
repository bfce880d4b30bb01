/* What the parts of the Steps view share: its state, and the picture of one step. */
#ifndef EGOSCOPE_TUI_PICTURES_PLAYBACK_H
#define EGOSCOPE_TUI_PICTURES_PLAYBACK_H

#include "explain/steps.h"
#include "layout/layout.h"
#include "tui/state/view.h"

typedef struct {
    EgoLayout layout;
    Steps steps;
    Groups contexts; /* of the truss model, at the steps' k */
    uint32_t now;    /* the step on show */
    bool is_playing;
    bool is_asking; /* why `asked` is in a context; the answer takes the step's place */
    uint32_t asked; /* a member */
} Playback;

/* Returns a sentence on what the numbers and lines that found room mean. */
const char *playback_draw_picture(const Pane *pane, Rect area);

#endif
