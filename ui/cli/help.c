#include "cli/subcommands.h"

#include <string.h>

enum { HELP_COLUMN = 26, LINE_WIDTH = 79 };

/* Continues a line at `column`, wrapping to `indent`; returns the column reached. */
static int write_wrapped(FILE *stream, const char *text, int column, int indent)
{
    while (*text) {
        int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > LINE_WIDTH)
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        column += fprintf(stream, "%s%.*s", column > indent ? " " : "", length, text);
        text += length + (text[length] != '\0');
    }
    return column;
}

/* Finishes a line whose term has reached `column`. */
static void write_meaning(FILE *stream, int column, const char *meaning)
{
    if (column + 2 > HELP_COLUMN)
        column = fprintf(stream, "\n") - 1;
    fprintf(stream, "%*s", HELP_COLUMN - column, "");
    write_wrapped(stream, meaning, HELP_COLUMN, HELP_COLUMN);
    fputc('\n', stream);
}

static void write_choices(FILE *stream, const char *const *choices)
{
    int column = fprintf(stream, "%*sone of:", HELP_COLUMN, "");
    for (; *choices; choices++) {
        column = write_wrapped(stream, *choices, column, HELP_COLUMN);
        column += fprintf(stream, "%s", choices[1] ? "," : "\n");
    }
}

static void write_flag(FILE *stream, const Flag *flag)
{
    int column = flag->letter ? fprintf(stream, "  -%c, ", flag->letter) : fprintf(stream, "  ");
    column += fprintf(stream, "%s%s", flag_dashes(flag->name), flag->name);
    if (flag->value)
        column += fprintf(stream, " %s", flag->value);
    write_meaning(stream, column, flag->help);
    if (flag->choices)
        write_choices(stream, flag->choices);
}

static void write_flags(FILE *stream, const Flag *flags)
{
    for (const Flag *flag = flags; flag && flag->name; flag++) {
        if (flag->heading)
            fprintf(stream, "\n%s:\n", flag->heading);
        write_flag(stream, flag);
    }
}

static void write_examples(FILE *stream, const char *examples)
{
    fputs("\nExamples:\n", stream);
    for (Text rest = text_of(examples); rest.length;) {
        Text line = take_line(&rest);
        fprintf(stream, "  %.*s\n", (int)line.length, line.bytes);
    }
}

static void write_usage(const Subcommand *subcommand, FILE *stream)
{
    if (subcommand == &EXPLORE)
        fputs("Usage: egoscope [FILE] [OPTION...]\n"
              "       egoscope COMMAND [ARGUMENT...] [OPTION...]\n\n",
              stream);
    else
        fprintf(stream, "Usage: egoscope %s %s [OPTION...]\n\n", subcommand->name,
                subcommand->operands);
    write_wrapped(stream, subcommand->summary, 0, 0);
    fputc('\n', stream);
}

void write_help(const Subcommand *subcommand, FILE *stream)
{
    write_usage(subcommand, stream);
    if (subcommand == &EXPLORE) {
        fputs("\nCommands, each with its own --help:\n", stream);
        for (const Subcommand *const *entry = SUBCOMMANDS; *entry; entry++)
            write_meaning(stream, fprintf(stream, "  %s %s", (*entry)->name, (*entry)->operands),
                          (*entry)->summary);
    }
    if (!subcommand->flags[0]->heading)
        fputs("\nOptions:\n", stream);
    for (size_t i = 0; i < MAX_FLAG_LISTS; i++)
        write_flags(stream, subcommand->flags[i]);
    write_flags(stream, GENERAL_FLAGS);
    write_examples(stream, subcommand->examples);
}

void write_short_help(const Subcommand *subcommand, FILE *stream)
{
    write_usage(subcommand, stream);
    write_examples(stream, subcommand->examples);
    fputc('\n', stream);
    for (size_t i = 0; i < MAX_FLAG_LISTS; i++)
        for (const Flag *flag = subcommand->flags[i]; flag && flag->name; flag++)
            if (flag->is_common)
                write_flag(stream, flag);
    write_meaning(stream, fprintf(stream, "  --help"), "list every option");
    if (subcommand != &EXPLORE)
        return;
    int column = write_wrapped(stream, "Commands:", 0, 0);
    for (const Subcommand *const *entry = SUBCOMMANDS; *entry; entry++)
        column = write_wrapped(stream, (*entry)->name, column, 0);
    fputc('\n', stream);
}
