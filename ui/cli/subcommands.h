/* Each subcommand is defined in the file of its name. */
#ifndef EGOSCOPE_CLI_SUBCOMMANDS_H
#define EGOSCOPE_CLI_SUBCOMMANDS_H

#include "cli/arguments.h"

#include <stdio.h>

/* What runs when the first word names no subcommand. */
extern const Subcommand EXPLORE;

extern const Subcommand TOP, SHOW, TIMELINE, LANDSCAPE, LEADERS, NAMES, SCORES, EDGES, STATS, INDEX,
    COMPARE, CONTAGION, GENERATE;

/* In the order of --help; ends with null. */
extern const Subcommand *const SUBCOMMANDS[];

/* Runs arguments->subcommand, and closes what it has opened. */
bool run_subcommand(const Arguments *arguments, Job *job);

/* --help, from the tables. The explorer's also lists the other subcommands. */
void write_help(const Subcommand *subcommand, FILE *stream);

/* -h: the examples and the common flags, on one screen. */
void write_short_help(const Subcommand *subcommand, FILE *stream);

#endif
