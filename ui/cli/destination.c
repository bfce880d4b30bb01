#include "cli/destination.h"

#include "base/text.h"
#include "cli/console.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *const TABLE_FORMATS[] = {"table", "tsv", "csv", "json", NULL};

static const char FORMAT_HELP[] = "form of the output (default: by the ending of -o)";
static const char OUTPUT_HELP[] = "write to FILE, whole or not at all";

const Flag OUTPUT_FLAGS[] = {
    {.name = "format", .value = "F", .help = FORMAT_HELP, .choices = TABLE_FORMATS},
    {.name = "output", .letter = 'o', .value = "FILE", .help = OUTPUT_HELP},
    {0},
};

const Flag EGO_OUTPUT_FLAGS[] = {
    {.name = "format", .value = "F", .help = FORMAT_HELP, .choices = FORMAT_NAMES},
    {.name = "output", .letter = 'o', .value = "FILE", .help = OUTPUT_HELP},
    {0},
};

static bool writes_egos(const Subcommand *subcommand)
{
    for (size_t i = 0; i < MAX_FLAG_LISTS; i++)
        if (subcommand->flags[i] == EGO_OUTPUT_FLAGS)
            return true;
    return false;
}

bool format_from_flags(const Arguments *arguments, Format fallback, Format *format, Job *job)
{
    const char *path = flag_text(arguments, "output");
    if (path)
        format_of_path(path, &fallback);
    *format = (Format)flag_choice(arguments, "format", (int)fallback);
    if (*format > FORMAT_JSON && !writes_egos(arguments->subcommand))
        return job_fail(job, ERROR_USAGE, "%s cannot write %s; show and top can",
                        arguments->subcommand->name, FORMAT_NAMES[*format]);
    return check_output(arguments, job);
}

static bool same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

/* NULL for standard output. */
static const char *output_path(const Arguments *arguments)
{
    const char *path = flag_text(arguments, "output");
    return path && strcmp(path, "-") != 0 ? path : NULL;
}

bool check_output(const Arguments *arguments, Job *job)
{
    const char *path = output_path(arguments);
    if (same_file(path, arguments->operands[0]) || same_file(path, flag_text(arguments, "labels")))
        return job_fail(job, ERROR_USAGE, "%s: -o would replace the input", path);
    return !path || output_probe(path, job);
}

bool open_output(const Arguments *arguments, Output *output, Job *job)
{
    if (output_path(arguments)) {
        console_defer_signals();
        return output_open(output, output_path(arguments), job);
    }
    if (isatty(STDOUT_FILENO))
        console_mute_progress();
    *output = output_borrow(stdout);
    return true;
}
