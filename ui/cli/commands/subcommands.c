#include "cli/subcommands.h"

const Subcommand *const SUBCOMMANDS[] = {&TOP,     &SHOW,      &SCORES,   &STATS, &INDEX,
                                         &COMPARE, &CONTAGION, &GENERATE, NULL};
