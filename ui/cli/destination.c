#include "cli/destination.h"

#include "cli/console.h"
#include "write/escapes.h"

#include <stdlib.h>
#include <string.h>

#define TABLES "table", "tsv", "csv", "json"
#define FORMAT_FLAG(...)                                                                           \
    {.name = "format",                                                                             \
     .value = "F",                                                                                 \
     .help = "form of the output (default: by the ending of -o)",                                  \
     .choices = (const char *const[]){__VA_ARGS__, nullptr},                                       \
     .heading = "Output"}

const Flag OUTPUT_FLAGS[] = {FORMAT_FLAG(TABLES), FILE_FLAG, {}};
const Flag PAPER_OUTPUT_FLAGS[] = {FORMAT_FLAG(TABLES, "markdown", "latex"), FILE_FLAG, {}};
const Flag EGO_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(TABLES, FIGURE_FORMAT_NAMES, "graphml", "html"), FILE_FLAG, {}};
const Flag TIMELINE_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(TABLES, FIGURE_FORMAT_NAMES, "markdown", "latex"), FILE_FLAG, {}};
const Flag RANKING_OUTPUT_FLAGS[] = {
    FORMAT_FLAG(TABLES, FIGURE_FORMAT_NAMES, "graphml", "markdown", "latex", "html"),
    FILE_FLAG,
    {}};

const Flag FIGURE_FLAGS[] = {
    {.name = "width",
     .value = "LENGTH",
     .help = "lay a figure out for this width, such as 89mm, 7in or 800px"},
    {.name = "no-heading", .help = "leave out a figure's heading, for a caption"},
    {},
};

/* Null for standard output. */
static const char *output_path(const Arguments *arguments)
{
    const char *path = flag_text(arguments, "output");
    return path && strcmp(path, "-") != 0 ? path : nullptr;
}

bool format_from_flags(Invocation *call, Format usual)
{
    const Arguments *arguments = call->arguments;
    const char *path = output_path(arguments), *name = flag_text(arguments, "format");
    const char *width = flag_text(arguments, "width");
    call->format = name ? (Format)find_word(FORMAT_NAMES, name) : usual;
    if (path && !name)
        format_of_path(path, &call->format);
    call->page.omits_heading = flag_given(arguments, "no-heading");
    /* The explorer has no --format, but prints `top` when there is no terminal. */
    const Flag *flag = find_flag(arguments->subcommand, text_of("format"));
    return check_output(arguments, (flag ? flag : OUTPUT_FLAGS)->choices, call->job) &&
           (!width || page_set_width(&call->page, width, call->job)) &&
           page_check(call->page, call->format, call->job);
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
    InputFiles inputs = {};
    bool ok = (!path || format_check_path(path, formats, arguments->subcommand->name, job)) &&
              expect_inputs(arguments, &inputs, job) && output_check(path, &inputs, job);
    free(inputs.files);
    return ok;
}

bool open_output(Invocation *call)
{
    const char *path = output_path(call->arguments);
    Output output = output_borrow(stdout);
    if (path)
        console_defer_signals();
    if (path && !output_open(&output, path, call->job))
        return false;
    call->output = output;
    if (output.is_terminal)
        console_mute_progress();
    return (call->format != FORMAT_PDF && call->format != FORMAT_PNG) ||
           output_takes_binary(&output, call->job);
}

bool close_output(Invocation *call, bool written)
{
    bool ok = call->output.stream ? output_close(&call->output, written, call->job) : written;
    call->output.stream = nullptr;
    return ok;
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
        buffer_printf(line, job, " %s%s", flag_dashes(flag->name), flag->name);
        if (arguments->given[i].value)
            add_word(line, arguments->given[i].value, job);
    }
    buffer_printf(line, job, " -o report.html%s", has_dashes ? " --" : "");
    if (has_dashes)
        add_operands(arguments, line, job);
    return !job_stopped(job);
}
