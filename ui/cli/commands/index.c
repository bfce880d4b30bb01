#include "base/memory.h"
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/subcommands.h"
#include "saved/saved.h"

#include <string.h>
#include <unistd.h>

static const Flag FLAGS[] = {
    {.name = "output",
     .letter = 'o',
     .value = "OUT.egx",
     .help = "the file to write (required)",
     .is_common = true},
    {},
};

static bool run_index(Invocation *call)
{
    double start = clock_seconds();
    const char *path = flag_text(call->arguments, "output");
    if (!path || (strcmp(path, "-") == 0 && isatty(STDOUT_FILENO)))
        return job_fail(call->job, ERROR_USAGE, "index needs a file to write: -o OUT.egx");
    bool ok = check_output(call->arguments, INDEX_FORMATS, call->job) &&
              open_input(call, DETAIL_EVERYTHING, 0) && open_output(call) &&
              output_takes_binary(&call->output, call->job) &&
              saved_write(&call->snapshot, call->output.stream, call->job);
    if (!close_output(call, ok))
        return false;
    console_note("Wrote %s in %s; peak memory %s.", path, in_seconds(clock_seconds() - start).text,
                 in_bytes(peak_memory()).text);
    return true;
}

const Subcommand INDEX = {
    .name = "index",
    .operands = "FILE",
    .summary = "Save graph, names and index as one file that opens at once.",
    .examples = "egoscope index dblp.xml.gz --min-weight 3 -o dblp.egx\n"
                "egoscope dblp.egx -k 5",
    .flags = {FLAGS, INPUT_FLAGS},
    .run = run_index,
};
