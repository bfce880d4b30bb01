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
    {0},
};

static bool run_index(const Arguments *arguments, Job *job)
{
    double start = clock_seconds();
    const char *path = flag_text(arguments, "output");
    if (!path || (strcmp(path, "-") == 0 && isatty(STDOUT_FILENO)))
        return job_fail(job, ERROR_USAGE, "index needs a file to write: -o OUT.egx");
    Input input;
    Output output;
    if (!check_output(arguments, INDEX_FORMATS, job) ||
        !open_input(arguments, DETAIL_EVERYTHING, 0, &input, job))
        return false;
    bool ok = open_output(arguments, &output, job) &&
              output_close(&output,
                           output_takes_binary(&output, job) &&
                               saved_write(&input.snapshot, output.stream, job),
                           job);
    close_input(&input);
    if (ok)
        console_note("Wrote %s in %s; peak memory %s.", path,
                     in_seconds(clock_seconds() - start).text, in_bytes(peak_memory()).text);
    return ok;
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
