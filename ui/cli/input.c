#include "cli/input.h"

#include "cli/console.h"

#include <float.h>

const Flag INPUT_FLAGS[] = {
    {.name = "min-weight", .value = "W", .help = "keep edges of total weight W or more"},
    {.name = "labels",
     .value = "TABLE",
     .help = "name the vertices from a table of ids and labels"},
    {.name = "label-column", .value = "NAME", .help = "the column of that table with the labels"},
    {.name = "input-format", .value = "F", .help = "FILE's format", .choices = INPUT_FORMAT_NAMES},
    {.name = "member", .value = "NAME", .help = "the file to read in a zip or tar archive"},
    {.name = "encoding", .value = "NAME", .help = "FILE's encoding, such as cp1251"},
    {.name = "separator", .value = "S", .help = "tab, comma, semicolon, bar, blank or a character"},
    {.name = "header", .help = "the first row names the columns"},
    {.name = "no-header", .help = "the first row is an edge"},
    {.name = "columns", .value = "A,B[,W]", .help = "the ends, and the weight, by name or number"},
    {0},
};

bool read_options_from_flags(const Arguments *arguments, ReadOptions *options, Job *job)
{
    bool has_header = flag_given(arguments, "header"),
         lacks_header = flag_given(arguments, "no-header");
    *options = (ReadOptions){
        .format = flag_text(arguments, "input-format"),
        .member = flag_text(arguments, "member"),
        .encoding = flag_text(arguments, "encoding"),
        .separator = flag_text(arguments, "separator"),
        .columns = flag_text(arguments, "columns"),
        .header = has_header     ? HEADER_PRESENT
                  : lacks_header ? HEADER_ABSENT
                                 : HEADER_DETECT,
        .weight.has_min_weight = flag_given(arguments, "min-weight"),
        .labels_path = flag_text(arguments, "labels"),
        .label_column = flag_text(arguments, "label-column"),
    };
    if (has_header && lacks_header)
        return job_fail(job, ERROR_USAGE, "--header and --no-header contradict each other");
    return flag_real(arguments, "min-weight", -DBL_MAX, DBL_MAX, &options->weight.min_weight, job);
}

bool open_input(const Arguments *arguments, IndexParts parts, Input *input, Job *job)
{
    *input = (Input){0};
    ReadOptions options;
    if (!read_options_from_flags(arguments, &options, job) ||
        !source_open(&input->source, arguments->operands[0], &options, job))
        return false;
    console_note("%s", buffer_string(&input->source.notes));
    input->snapshot = snapshot_of(&input->source);
    if (snapshot_index(&input->snapshot, parts, job))
        return true;
    close_input(input);
    return false;
}

void close_input(Input *input)
{
    snapshot_free(&input->snapshot);
    source_free(&input->source);
}
