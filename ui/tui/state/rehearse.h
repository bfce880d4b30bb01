/* Drawing is when a view fits itself to its area: it scrolls to the cursor, measures its text and
 * places its columns. Commands read all that, but keys typed quickly have no frame between them. So
 * a view is drawn dry, leaving no mark, wherever a frame might have come. */
#ifndef EGOSCOPE_TUI_STATE_REHEARSE_H
#define EGOSCOPE_TUI_STATE_REHEARSE_H

#include "tui/state/view.h"

/* The pane has been prepared. */
static inline void view_rehearse(const View *view, const Pane *pane)
{
    if (pane->area.width <= 0 || pane->area.height <= 0)
        return;
    draw_set_dry(true);
    view->draw(pane);
    draw_set_dry(false);
}

#endif
