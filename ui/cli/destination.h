/* The flags that say where results go and in what form: --format and -o. */
#ifndef EGOSCOPE_CLI_DESTINATION_H
#define EGOSCOPE_CLI_DESTINATION_H

#include "base/output.h"
#include "cli/arguments.h"
#include "write/format.h"

extern const Flag OUTPUT_FLAGS[];     /* table, tsv, csv and json */
extern const Flag EGO_OUTPUT_FLAGS[]; /* those, svg and graphml */

/* --format, else what the ending of -o says, else `fallback`. An ending that the subcommand
 * cannot write is wrong usage. */
bool format_from_flags(const Arguments *arguments, Format fallback, Format *format, Job *job);

/* Refuses an -o that cannot be written or is the input, before minutes are spent on the results.
 * format_from_flags does this too. */
bool check_output(const Arguments *arguments, Job *job);

/* The file of -o, else standard output. Open it once the results are ready, and finish with
 * output_close. */
bool open_output(const Arguments *arguments, Output *output, Job *job);

#endif
