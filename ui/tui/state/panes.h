/* Which views are on screen, and getting each ready to be used. */
#ifndef EGOSCOPE_TUI_STATE_PANES_H
#define EGOSCOPE_TUI_STATE_PANES_H

#include "tui/state/explorer.h"

/* The screen if one is up, else the ranking or the matches of a search. */
const View *main_view(const Explorer *explorer);

/* The tab beside it, or null under a screen or without a vertex. */
const View *detail_view(const Explorer *explorer);

const View *focused_view(const Explorer *explorer);

/* The other view on screen, or null. */
const View *unfocused_view(const Explorer *explorer);

/* Brings a visit's analysis up to date. */
bool visit_prepare(const Explorer *explorer, Visit *visit, Job *job);

/* That of the vertex on show, or null on failure. */
const Analysis *current_analysis(Explorer *explorer, Job *job);

/* Does whatever work is still to do for the view, and fits it to its area; a tab needs a vertex. */
bool pane_prepare(Explorer *explorer, const View *view, Pane *pane, Job *job);

/* For reading. It does no work, and is false if any is left to do. */
bool pane_if_ready(const Explorer *explorer, const View *view, Pane *pane);

/* Takes a layout, and fits to it the views on show that are prepared or quick to prepare. Doing so
 * after every command makes keys act the same whether or not frames come between them. */
bool panes_fit(Explorer *explorer, ScreenLayout layout, Job *job);

/* Prepares the views on show that this has left out. */
bool panes_prepare_visible(Explorer *explorer, Job *job);

/* Prepares the tab for the rows above and below the ranking's cursor, so that moving there costs
 * only a frame. */
bool panes_prepare_nearby(Explorer *explorer, Job *job);

/* Prepares the command's screen and brings it up. Its key, pressed again, closes it. */
bool toggle_screen(Explorer *explorer, const Call *call, Job *job);

/* For the initialiser of a Command that does no more than that. */
#define SHOWS(view) .run = toggle_screen, .screen = &(view)

/* What the keys and the mouse do in a view. */
bool pane_move(Explorer *explorer, const View *view, Motion motion, Job *job);
bool pane_wheel(Explorer *explorer, const View *view, int direction, Job *job);
bool pane_click(Explorer *explorer, const View *view, int x, int y, Job *job);
bool pane_enter(Explorer *explorer, const View *view, Job *job);

#endif
