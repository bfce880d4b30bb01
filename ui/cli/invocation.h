/* One run of a subcommand. They all take the same steps: read the flags, open the input, work, open
 * the output, and write. A subcommand calls for each step when it is ready, and returns at the
 * first failure; run_subcommand closes whatever it has opened. */
#ifndef EGOSCOPE_CLI_INVOCATION_H
#define EGOSCOPE_CLI_INVOCATION_H

#include "base/output.h"
#include "cli/arguments.h"
#include "page/page.h"
#include "snapshot/snapshot.h"

struct Invocation {
    const Arguments *arguments;
    Job *job;
    Query query; /* begins as DEFAULT_QUERY */

    /* See destination.h. */
    Format format;
    PageSetup page;
    Output output;

    /* See input.h. */
    Source source;
    Snapshot snapshot;
    Source compact;
};

#endif
