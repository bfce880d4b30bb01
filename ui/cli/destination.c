#include "cli/destination.h"

#include "base/text.h"
#include "cli/console.h"

#include <stdlib.h>
#include <string.h>

static const char *const TABLE_FORMATS[] = {"table", "tsv", "csv", "json", NULL};

static const char *const PAPER_FORMATS[] = {"table",    "tsv",   "csv", "json",
                                            "markdown", "latex", NULL};
static const char *const EGO_FORMATS[] = {"table", "tsv", "csv", "json", "svg", "graphml", NULL};
static const char *const TIMELINE_FORMATS[] = {"table", "tsv",      "csv",   "json",
                                               "svg",   "markdown", "latex", NULL};

#define FLAGS_FOR(formats)                                                                         \
    {                                                                                              \
        {.name = "format",                                                                         \
         .value = "F",                                                                             \
         .help = "form of the output (default: by the ending of -o)",                              \
         .choices = (formats)},                                                                    \
            {.name = "output",                                                                     \
             .letter = 'o',                                                                        \
             .value = "FILE",                                                                      \
             .help = "write to FILE, whole or not at all"},                                        \
        {                                                                                          \
            0                                                                                      \
        }                                                                                          \
    }

const Flag OUTPUT_FLAGS[] = FLAGS_FOR(TABLE_FORMATS);
const Flag PAPER_OUTPUT_FLAGS[] = FLAGS_FOR(PAPER_FORMATS);
const Flag EGO_OUTPUT_FLAGS[] = FLAGS_FOR(EGO_FORMATS);
const Flag TIMELINE_OUTPUT_FLAGS[] = FLAGS_FOR(TIMELINE_FORMATS);
const Flag RANKING_OUTPUT_FLAGS[] = FLAGS_FOR(FORMAT_NAMES);

/* The choices of the subcommand's --format. */
static const char *const *formats_of(const Subcommand *subcommand)
{
    for (size_t i = 0; i < MAX_FLAG_LISTS; i++)
        for (const Flag *flag = subcommand->flags[i]; flag && flag->name; flag++)
            if (strcmp(flag->name, "format") == 0)
                return flag->choices;
    return TABLE_FORMATS;
}

/* NULL for standard output. */
static const char *output_path(const Arguments *arguments)
{
    const char *path = flag_text(arguments, "output");
    return path && strcmp(path, "-") != 0 ? path : NULL;
}

bool format_from_flags(const Arguments *arguments, Format fallback, Format *format, Job *job)
{
    const char *path = output_path(arguments);
    const char *name = flag_text(arguments, "format");
    *format = fallback;
    if (name)
        *format = (Format)find_word(FORMAT_NAMES, name);
    else if (path)
        format_of_path(path, format);
    return check_output(arguments, formats_of(arguments->subcommand), job);
}

/* Known by its placeholder, so that a new flag cannot be forgotten. --seeds may name a file too. */
static bool names_an_input(const Flag *flag)
{
    return flag->value && strcmp(flag->name, "output") != 0 &&
           (strstr(flag->value, "FILE") || strstr(flag->value, "TABLE") ||
            strcmp(flag->name, "seeds") == 0);
}

static bool expect_inputs(const Arguments *arguments, InputFiles *inputs, Job *job)
{
    bool ok = !arguments->operands[0] || !strstr(arguments->subcommand->operands, "FILE") ||
              input_expect(arguments->operands[0], inputs, job);
    for (size_t i = 0; ok && i < arguments->given_count; i++)
        if (names_an_input(arguments->given[i].flag))
            ok = input_expect(arguments->given[i].value, inputs, job);
    return ok;
}

bool check_output(const Arguments *arguments, const char *const *formats, Job *job)
{
    const char *path = output_path(arguments);
    InputFiles inputs = {0};
    bool ok = (!path || format_check_path(path, formats, arguments->subcommand->name, job)) &&
              expect_inputs(arguments, &inputs, job) && output_check(path, &inputs, job);
    free(inputs.files);
    return ok;
}

bool open_output(const Arguments *arguments, Output *output, Job *job)
{
    const char *path = output_path(arguments);
    if (path)
        console_defer_signals();
    else
        *output = output_borrow(stdout);
    if (path && !output_open(output, path, job))
        return false;
    if (output->is_terminal)
        console_mute_progress();
    return true;
}
