/* The flags that say where results go and in what form: --format, -o and a figure's. */
#ifndef EGOSCOPE_CLI_DESTINATION_H
#define EGOSCOPE_CLI_DESTINATION_H

#include "base/output.h"
#include "cli/arguments.h"
#include "page/page.h"

/* They differ in the formats that they offer. */
extern const Flag OUTPUT_FLAGS[], PAPER_OUTPUT_FLAGS[], EGO_OUTPUT_FLAGS[], TIMELINE_OUTPUT_FLAGS[],
    RANKING_OUTPUT_FLAGS[];

/* --format, else what the ending of -o says, else `fallback`. It calls check_output with the
 * choices of the subcommand's --format. */
bool format_from_flags(const Arguments *arguments, Format fallback, Format *format, Job *job);

/* --width and --no-heading, which format_from_flags has checked. */
PageSetup page_from_flags(const Arguments *arguments, Job *job);

/* Before minutes are spent on the results, refuses an output that cannot be written, is one of the
 * inputs, or has an ending that promises something other than `formats`. The inputs are FILE and
 * the value of every flag whose placeholder is FILE or TABLE. */
bool check_output(const Arguments *arguments, const char *const *formats, Job *job);

/* The file of -o, else standard output. Open it once the results are ready, and finish with
 * output_close. */
bool open_output(const Arguments *arguments, Output *output, Job *job);

/* Appends the command line as a shell would take it, to write the same results to report.html. */
bool report_command(const Arguments *arguments, Buffer *line, Job *job);

#endif
