/* The flags that say how to read FILE. */
#include "cli/input.h"

#include <string.h>

static_assert(MAX_GIVEN_FLAGS <= MAX_MORE_PATHS, "room for every --and");

const Flag INPUT_FLAGS[] = {
    {.name = "from",
     .value = "T",
     .help = "keep records from this time on",
     .heading = "Which ties count",
     .is_common = true},
    {.name = "to",
     .value = "T",
     .help = "keep records up to the end of this time",
     .is_common = true},
    {.name = "min-weight",
     .value = "W",
     .help = "keep edges of total weight W or more",
     .is_common = true},
    {.name = "max-group", .value = "N", .help = "skip records with more than N people"},
    {.name = "edits",
     .value = "FILE",
     .help = "apply its edits or thesaurus; off lifts saved ones"},
    {.name = "labels",
     .value = "TABLE",
     .help = "name the vertices from a table of ids and labels",
     .heading = "Names"},
    {.name = "label-column", .value = "NAME", .help = "the column of that table with the labels"},
    {.name = "attributes", .value = "TABLE", .help = "keep every column of a table of vertices"},
    {.name = "tidy", .help = "join spellings of a name, and count a paper once"},
    {.name = "no-tidy", .help = "do not, though FILE is a database's export"},
    {.name = "and",
     .value = "FILE",
     .help = "read this file or folder too; may be repeated",
     .heading = "Reading"},
    {.name = "input-format", .value = "F", .help = "FILE's format", .choices = INPUT_FORMAT_NAMES},
    {.name = "member",
     .value = "NAME",
     .help = "the file to read in an archive, or a workbook's sheet"},
    {.name = "encoding", .value = "NAME", .help = "FILE's encoding, such as cp1251"},
    {.name = "separator",
     .value = "S",
     .help = "tab, comma, semicolon, bar, blank or a character",
     .heading = "Reading a table"},
    {.name = "header", .help = "the first row names the columns"},
    {.name = "no-header", .help = "the first row is an edge"},
    {.name = "columns", .value = "A,B[,W]", .help = "the ends, and the weight, by name or number"},
    {.name = "weight", .value = "COLUMN", .help = "the column of weights, or none"},
    {.name = "time", .value = "COLUMN", .help = "the column of times, or none"},
    {.name = "people", .value = "COLUMNS", .help = "tie the people that a row lists here; or all"},
    {.name = "list-separator",
     .value = "S",
     .help = "what parts the names in a cell",
     .choices = LIST_SEPARATOR_NAMES},
    {.name = "people-ids", .value = "COLUMN", .help = "the column of their ids, or none"},
    {.name = "event", .value = "COLUMN", .help = "tie the people of rows that agree here"},
    {.name = "sender", .value = "COLUMN", .help = "tie this person to each recipient"},
    {.name = "recipients", .value = "COLUMNS", .help = "the columns that list them"},
    {.name = "ego", .value = "COLUMN", .help = "the ends are this ego's own alters; or none"},
    {.name = "titles", .value = "COLUMN", .help = "the column of the records' titles, or none"},
    {.name = "venues", .value = "COLUMN", .help = "the column of their venues, or none"},
    {.name = "project",
     .value = "SIDE",
     .help = "a two-mode table's people",
     .choices = PROJECT_NAMES},
    {.name = "dates",
     .value = "ORDER",
     .help = "how to read 03/04/2014",
     .choices = DATE_ORDER_NAMES},
    {.name = "keep-zeros", .help = "a row of weight 0 is a tie too"},
    {},
};

bool read_options_from_flags(const Arguments *arguments, ReadOptions *options, Job *job)
{
    bool has_header = flag_given(arguments, "header"),
         lacks_header = flag_given(arguments, "no-header");
    bool tidies = flag_given(arguments, "tidy"), never_tidies = flag_given(arguments, "no-tidy");
    *options = (ReadOptions){
        .format = flag_text(arguments, "input-format"),
        .member = flag_text(arguments, "member"),
        .encoding = flag_text(arguments, "encoding"),
        .separator = flag_text(arguments, "separator"),
        .list_separator = flag_text(arguments, "list-separator"),
        .project = flag_text(arguments, "project"),
        .dates = flag_text(arguments, "dates"),
        .keeps_zeros = flag_given(arguments, "keep-zeros"),
        .attributes_path = flag_text(arguments, "attributes"),
        .header = has_header     ? HEADER_PRESENT
                  : lacks_header ? HEADER_ABSENT
                                 : HEADER_DETECT,
        .tidy = tidies         ? TIDY_ALWAYS
                : never_tidies ? TIDY_NEVER
                               : TIDY_IF_EXPORT,
        .edits_path = flag_text(arguments, "edits"),
        .labels_path = flag_text(arguments, "labels"),
        .label_column = flag_text(arguments, "label-column"),
    };
    if (has_header && lacks_header)
        return job_fail(job, ERROR_USAGE, "--header and --no-header contradict each other");
    if (tidies && never_tidies)
        return job_fail(job, ERROR_USAGE, "--tidy and --no-tidy contradict each other");
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        options->roles[role] = flag_text(arguments, ROLE_FLAGS[role]);
    for (size_t i = 0; i < arguments->given_count; i++)
        if (strcmp(arguments->given[i].flag->name, "and") == 0)
            options->more_paths[options->more_path_count++] = arguments->given[i].value;
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        options->lens[setting] = flag_text(arguments, LENS_NAMES[setting]);
    return lens_override(&(Lens){}, options->lens, job);
}
