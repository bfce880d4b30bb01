/* The flags that say where results go and in what form: --format, -o and a figure's. */
#ifndef EGOSCOPE_CLI_DESTINATION_H
#define EGOSCOPE_CLI_DESTINATION_H

#include "cli/invocation.h"

/* The entry of -o in a list of flags. */
#define FILE_FLAG                                                                                  \
    {.name = "output",                                                                             \
     .letter = 'o',                                                                                \
     .value = "FILE",                                                                              \
     .help = "write to FILE, whole or not at all",                                                 \
     .is_common = true}

/* --format and -o. They differ in the formats that they offer. */
extern const Flag OUTPUT_FLAGS[], PAPER_OUTPUT_FLAGS[], EGO_OUTPUT_FLAGS[], TIMELINE_OUTPUT_FLAGS[],
    RANKING_OUTPUT_FLAGS[];

/* --width and --no-heading. */
extern const Flag FIGURE_FLAGS[];

/* Sets call->format to --format, else to what the ending of -o says, else to `usual`; and
 * call->page to a figure's flags. It calls check_output with the choices of the subcommand's
 * --format. */
bool format_from_flags(Invocation *call, Format usual);

/* Before minutes are spent on the results, refuses an output that cannot be written, is one of the
 * inputs, or has an ending that promises something other than `formats`. The inputs are FILE and
 * the value of every flag whose placeholder is FILE or TABLE. */
bool check_output(const Arguments *arguments, const char *const *formats, Job *job);

/* Sets call->output to the file of -o, else to standard output. Open it once the results are ready.
 */
bool open_output(Invocation *call);

/* Commits the output if it is open and `written`. True only if all went well. */
bool close_output(Invocation *call, bool written);

/* Appends the command line as a shell would take it, to write the same results to report.html. */
bool report_command(const Arguments *arguments, Buffer *line, Job *job);

#endif
