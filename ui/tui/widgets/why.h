/* Asking why a neighbour is in a context, from any view. */
#ifndef EGOSCOPE_TUI_WIDGETS_WHY_H
#define EGOSCOPE_TUI_WIDGETS_WHY_H

#include "tui/state/view.h"

/* The member that a typed name stands for. */
bool member_named(const Pane *pane, const char *name, uint32_t *member, Job *job);

/* The answer at the pane's k and model. */
void draw_why(const Pane *pane, uint32_t member, Rect area);

/* The rows to keep for an answer, or for any sentence of like length. */
int sentence_rows(int width);

#endif
