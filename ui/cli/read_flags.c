/* The flags that say how to read FILE. */
#include "cli/input.h"

const Flag INPUT_FLAGS[] = {
    {.name = "from", .value = "T", .help = "keep records from this time on"},
    {.name = "to", .value = "T", .help = "keep records up to the end of this time"},
    {.name = "min-weight", .value = "W", .help = "keep edges of total weight W or more"},
    {.name = "max-group", .value = "N", .help = "skip records with more than N people"},
    {.name = "edits", .value = "FILE", .help = "apply its lines of tie, cut, drop and merge"},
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
        .roles[ROLE_END] = flag_text(arguments, "columns"),
        .header = has_header     ? HEADER_PRESENT
                  : lacks_header ? HEADER_ABSENT
                                 : HEADER_DETECT,
        .edits_path = flag_text(arguments, "edits"),
        .labels_path = flag_text(arguments, "labels"),
        .label_column = flag_text(arguments, "label-column"),
    };
    if (has_header && lacks_header)
        return job_fail(job, ERROR_USAGE, "--header and --no-header contradict each other");
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        options->lens[setting] = flag_text(arguments, LENS_NAMES[setting]);
    return lens_override(&(Lens){0}, options->lens, job);
}
