#include "cli/subcommands.h"

const Subcommand *const SUBCOMMANDS[] = {&TOP,     &SHOW,      &TIMELINE, &LANDSCAPE, &LEADERS,
                                         &NAMES,   &SCORES,    &EDGES,    &STATS,     &INDEX,
                                         &COMPARE, &CONTAGION, &GENERATE, NULL};
