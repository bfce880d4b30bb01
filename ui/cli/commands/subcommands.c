#include "cli/subcommands.h"

const Subcommand *const SUBCOMMANDS[] = {&TOP,       &SHOW,     &TIMELINE, &LANDSCAPE, &LEADERS,
                                         &SCORES,    &EDGES,    &STATS,    &INDEX,     &COMPARE,
                                         &CONTAGION, &GENERATE, NULL};
