/* Every view and group of commands. */
#include "tui/state/registry.h"

#include "base/memory.h"

const View *const TABS[] = {&CONTEXTS_VIEW, &TREE_VIEW,     &PICTURE_VIEW, &MODELS_VIEW,
                            &STEPS_VIEW,    &TIMELINE_VIEW, &PAIR_VIEW,    nullptr};

const View *const SCREENS[] = {&RANKING_VIEW,   &MATCHES_VIEW,    &HELP_SCREEN,
                               &NOTES_SCREEN,   &OVERVIEW_SCREEN, &SELECTION_SCREEN,
                               &WELCOME_SCREEN, &RECORDS_SCREEN,  &LANDSCAPE_SCREEN,
                               &NAMES_SCREEN,   &EDITS_SCREEN,    &CUTS_SCREEN,
                               &ROLES_SCREEN,   nullptr};

const CommandGroup *const COMMAND_GROUPS[] = {&QUERY_COMMANDS,   &LANDSCAPE_COMMANDS,
                                              &MOVING_COMMANDS,  &SELECTING_COMMANDS,
                                              &FINDING_COMMANDS, &LENS_COMMANDS,
                                              &EDIT_COMMANDS,    &EXPORT_COMMANDS,
                                              &FILE_COMMANDS,    &TOUR_COMMANDS,
                                              &SCRIPT_COMMANDS,  &PAUSED_COMMANDS,
                                              &PROGRAM_COMMANDS, nullptr};

static_assert(COUNT_OF(TABS) <= MAX_TABS + 1, "each tab needs a slot");
static_assert(COUNT_OF(SCREENS) <= MAX_SCREENS + 1, "each screen needs a slot");
