/* Subcommands describe their flags as data; parsing, --help and the completions all read it. */
#ifndef EGOSCOPE_CLI_ARGUMENTS_H
#define EGOSCOPE_CLI_ARGUMENTS_H

#include "base/words.h"

/* A list of flags ends with {0}. */
typedef struct {
    const char *name;  /* without dashes; a name of one letter is written -k */
    char letter;       /* an optional short form of a longer name */
    bool is_common;    /* -h lists it */
    const char *value; /* its placeholder in help; null for a switch */
    const char *help;
    const char *const *choices; /* optional; ends with null; help lists them */
    const char *heading;        /* in --help, of the group that it begins */
} Flag;

enum { MAX_OPERANDS = 2, MAX_FLAG_LISTS = 6, MAX_GIVEN_FLAGS = 64 };

typedef struct Invocation Invocation;

typedef struct {
    const char *name;
    const char *operands; /* "FILE VERTEX"; an optional one stands in brackets */
    const char *summary;
    const char *examples; /* lines */
    const Flag *flags[MAX_FLAG_LISTS];
    bool (*run)(Invocation *call); /* see invocation.h */
} Subcommand;

typedef struct {
    const Subcommand *subcommand;
    const char *operands[MAX_OPERANDS]; /* Null if absent */
    struct {
        const Flag *flag;
        const char *value;
    } given[MAX_GIVEN_FLAGS];
    size_t given_count;
} Arguments;

/* --threads, --kernel, --quiet, -h, --help and --version, which every subcommand takes. */
extern const Flag GENERAL_FLAGS[];

/* "-" or "--", to write before a flag's name. */
static inline const char *flag_dashes(const char *name)
{
    return name[1] ? "--" : "-";
}

/* Null if the subcommand does not take it. */
const Flag *find_flag(const Subcommand *subcommand, Text name);

/* `words` follow the subcommand's name. Checks flags, choices and the number of operands. */
bool arguments_parse(Arguments *arguments, const Subcommand *subcommand, int count,
                     char *const *words, Job *job);

bool flag_given(const Arguments *arguments, const char *name);

/* The last value given, or null. */
const char *flag_text(const Arguments *arguments, const char *name);

/* The position of the value among the flag's choices, or `fallback`. */
int flag_choice(const Arguments *arguments, const char *name, int fallback);

/* These leave *value alone if the flag is absent, and fail with ERROR_USAGE out of range. */
bool flag_u64(const Arguments *arguments, const char *name, uint64_t least, uint64_t most,
              uint64_t *value, Job *job);
bool flag_u32(const Arguments *arguments, const char *name, uint32_t least, uint32_t most,
              uint32_t *value, Job *job);
bool flag_real(const Arguments *arguments, const char *name, double least, double most,
               double *value, Job *job);

/* Takes numbers and ranges between commas, as in 2,4-6, each from `least` to MAX_VERTICES. Leaves
 * everything alone if the flag is absent. */
bool flag_numbers(const Arguments *arguments, const char *name, uint32_t least, uint32_t *numbers,
                  uint32_t capacity, uint32_t *count, Job *job);

#endif
