#include "cli/subcommands.h"

const Subcommand *const SUBCOMMANDS[] = {&TOP,   &SHOW,  &TIMELINE, &LEADERS,   &SCORES,   &EDGES,
                                         &STATS, &INDEX, &COMPARE,  &CONTAGION, &GENERATE, NULL};
