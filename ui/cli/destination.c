#include "cli/destination.h"

#include "base/text.h"
#include "cli/console.h"
#include "write/escapes.h"

#include <stdlib.h>
#include <string.h>

static const char *const TABLE_FORMATS[] = {"table", "tsv", "csv", "json", NULL};

static const char *const PAPER_FORMATS[] = {"table",    "tsv",   "csv", "json",
                                            "markdown", "latex", NULL};
static const char *const EGO_FORMATS[] = {"table",   "tsv",  "csv", "json", FIGURE_FORMAT_NAMES,
                                          "graphml", "html", NULL};
static const char *const RANKING_FORMATS[] = {
    "table",   "tsv",      "csv",   "json", FIGURE_FORMAT_NAMES,
    "graphml", "markdown", "latex", "html", NULL};
static const char *const TIMELINE_FORMATS[] = {
    "table", "tsv", "csv", "json", FIGURE_FORMAT_NAMES, "markdown", "latex", NULL};

#define FORMAT_FLAG(formats)                                                                       \
    {                                                                                              \
        .name = "format", .value = "F",                                                            \
        .help = "form of the output (default: by the ending of -o)", .choices = (formats),         \
        .heading = "Output"                                                                        \
    }
#define FILE_FLAG                                                                                  \
    {                                                                                              \
        .name = "output", .letter = 'o', .value = "FILE",                                          \
        .help = "write to FILE, whole or not at all", .is_common = true                            \
    }
#define WIDTH_FLAG                                                                                 \
    {                                                                                              \
        .name = "width", .value = "LENGTH",                                                        \
        .help = "lay a figure out for this width, such as 89mm, 7in or 800px"                      \
    }
#define HEADING_FLAG                                                                               \
    {                                                                                              \
        .name = "no-heading", .help = "leave out a figure's heading, for a caption"                \
    }

const Flag OUTPUT_FLAGS[] = {FORMAT_FLAG(TABLE_FORMATS), FILE_FLAG, {0}};
const Flag PAPER_OUTPUT_FLAGS[] = {FORMAT_FLAG(PAPER_FORMATS), FILE_FLAG, {0}};
const Flag EGO_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(EGO_FORMATS), FILE_FLAG, WIDTH_FLAG, HEADING_FLAG, {0}};
const Flag TIMELINE_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(TIMELINE_FORMATS), FILE_FLAG, WIDTH_FLAG, HEADING_FLAG, {0}};
const Flag RANKING_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(RANKING_FORMATS), FILE_FLAG, WIDTH_FLAG, HEADING_FLAG, {0}};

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

static Format chosen_format(const Arguments *arguments, Format fallback)
{
    const char *path = output_path(arguments);
    const char *name = flag_text(arguments, "format");
    int named = name ? find_word(FORMAT_NAMES, name) : -1;
    if (named >= 0)
        return (Format)named;
    if (path)
        format_of_path(path, &fallback);
    return fallback;
}

static bool read_page_flags(const Arguments *arguments, PageSetup *setup, Job *job)
{
    const char *width = flag_text(arguments, "width");
    *setup = (PageSetup){.omits_heading = flag_given(arguments, "no-heading")};
    return !width || page_set_width(setup, width, job);
}

bool format_from_flags(const Arguments *arguments, Format fallback, Format *format, Job *job)
{
    PageSetup setup;
    *format = chosen_format(arguments, fallback);
    return check_output(arguments, formats_of(arguments->subcommand), job) &&
           read_page_flags(arguments, &setup, job) && page_check(setup, *format, job);
}

PageSetup page_from_flags(const Arguments *arguments, Job *job)
{
    PageSetup setup;
    read_page_flags(arguments, &setup, job);
    return setup;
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
    Format format = chosen_format(arguments, FORMAT_TABLE);
    return (format != FORMAT_PDF && format != FORMAT_PNG) || output_takes_binary(output, job) ||
           output_close(output, false, job);
}

/* These change where the results go or how fast they come, but not what they are. */
static bool leaves_results_alone(const Flag *flag)
{
    for (const Flag *general = GENERAL_FLAGS; general->name; general++)
        if (flag == general)
            return true;
    return strcmp(flag->name, "output") == 0 || strcmp(flag->name, "format") == 0;
}

static void add_word(Buffer *line, const char *word, Job *job)
{
    if (buffer_append(line, " ", 1, job))
        append_shell_word(line, word, job);
}

static void add_operands(const Arguments *arguments, Buffer *line, Job *job)
{
    for (size_t i = 0; i < MAX_OPERANDS && arguments->operands[i]; i++)
        add_word(line, arguments->operands[i], job);
}

bool report_command(const Arguments *arguments, Buffer *line, Job *job)
{
    bool has_dashes = false;
    for (size_t i = 0; i < MAX_OPERANDS && arguments->operands[i]; i++)
        has_dashes |= arguments->operands[i][0] == '-';
    buffer_printf(line, job, "egoscope %s", arguments->subcommand->name);
    if (!has_dashes)
        add_operands(arguments, line, job);
    for (size_t i = 0; i < arguments->given_count; i++) {
        const Flag *flag = arguments->given[i].flag;
        if (leaves_results_alone(flag))
            continue;
        buffer_printf(line, job, " -%s%s", flag->name[1] ? "-" : "", flag->name);
        if (arguments->given[i].value)
            add_word(line, arguments->given[i].value, job);
    }
    buffer_printf(line, job, " -o report.html%s", has_dashes ? " --" : "");
    if (has_dashes)
        add_operands(arguments, line, job);
    return !job_stopped(job);
}
