/* The views and groups of commands, and the lists that a new one joins. Each list ends with null.
 */
#ifndef EGOSCOPE_TUI_STATE_REGISTRY_H
#define EGOSCOPE_TUI_STATE_REGISTRY_H

#include "tui/state/command.h"

extern const View CONTEXTS_VIEW;
extern const View TREE_VIEW;
extern const View PICTURE_VIEW;
extern const View MODELS_VIEW;
extern const View STEPS_VIEW;
extern const View TIMELINE_VIEW;
extern const View PAIR_VIEW;

extern const View RANKING_VIEW;
extern const View MATCHES_VIEW; /* takes the ranking's place during a search */

extern const View CUTS_SCREEN;
extern const View EDITS_SCREEN;
extern const View HELP_SCREEN;
extern const View LANDSCAPE_SCREEN;
extern const View NAMES_SCREEN;
extern const View RECORDS_SCREEN;
extern const View ROLES_SCREEN;
extern const View NOTES_SCREEN;
extern const View OVERVIEW_SCREEN;
extern const View SELECTION_SCREEN;
extern const View WELCOME_SCREEN;

extern const CommandGroup MOVING_COMMANDS;
extern const CommandGroup QUERY_COMMANDS;
extern const CommandGroup FINDING_COMMANDS;
extern const CommandGroup SELECTING_COMMANDS;
extern const CommandGroup EXPORT_COMMANDS;
extern const CommandGroup FILE_COMMANDS;
extern const CommandGroup LENS_COMMANDS;
extern const CommandGroup LANDSCAPE_COMMANDS;
extern const CommandGroup EDIT_COMMANDS;
extern const CommandGroup TOUR_COMMANDS;
extern const CommandGroup SCRIPT_COMMANDS;
extern const CommandGroup PAUSED_COMMANDS;
extern const CommandGroup PROGRAM_COMMANDS;

enum { MAX_TABS = 9, MAX_SCREENS = 16 };

extern const View *const TABS[];    /* of the detail pane, in the order of their keys */
extern const View *const SCREENS[]; /* every other view */
extern const CommandGroup *const COMMAND_GROUPS[];

static inline size_t position_in(const View *const *views, const View *view)
{
    size_t i = 0;
    while (views[i] && views[i] != view)
        i++;
    return i;
}

static inline bool view_is_offered(const Explorer *explorer, const View *view)
{
    return !view->is_offered || view->is_offered(explorer);
}

static inline bool view_is_tab(const View *view)
{
    return TABS[position_in(TABS, view)] != nullptr;
}

#endif
