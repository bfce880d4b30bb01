#include "cli/arguments.h"

#include "graph/adjacency.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const Flag GENERAL_FLAGS[] = {
    {.name = "threads",
     .value = "N",
     .help = "threads to use (default: every core)",
     .heading = "General"},
    {.name = "kernel",
     .value = "K",
     .help = "instructions to use (default: the best there are)",
     .choices = CPU_LEVEL_NAMES},
    {.name = "quiet", .letter = 'q', .help = "print no progress and no notes"},
    {.name = "h", .help = "print the common cases"},
    {.name = "help", .help = "print this help"},
    {.name = "version", .help = "print the version"},
    {},
};

static const Flag *find_in(const Flag *list, Text name)
{
    for (; list && list->name; list++)
        if (text_equals(name, text_of(list->name)) ||
            (name.length == 1 && list->letter == name.bytes[0]))
            return list;
    return nullptr;
}

const Flag *find_flag(const Subcommand *subcommand, Text name)
{
    const Flag *flag = find_in(GENERAL_FLAGS, name);
    for (size_t i = 0; !flag && i < MAX_FLAG_LISTS; i++)
        flag = find_in(subcommand->flags[i], name);
    return flag;
}

static bool check_choice(const Flag *flag, const char *value, Job *job)
{
    if (!flag->choices || find_word(flag->choices, value) >= 0)
        return true;
    Buffer list = {};
    for (size_t i = 0; flag->choices[i]; i++) {
        const char *separator = flag->choices[i + 1] ? ", " : " or ";
        buffer_printf(&list, job, "%s%s", i ? separator : "", flag->choices[i]);
    }
    job_set_error(job, ERROR_USAGE, "--%s takes %s, not '%s'", flag->name, buffer_string(&list),
                  value);
    buffer_free(&list);
    return false;
}

/* Takes --name, --name=value, --name value, -k value and -kvalue. */
static bool take_flag(Arguments *arguments, int count, char *const *words, int *at, Job *job)
{
    const char *word = words[*at];
    bool is_long = word[1] == '-';
    Text name = is_long ? (Text){word + 2, strcspn(word + 2, "=")} : (Text){word + 1, 1};
    const char *rest = name.bytes + name.length;
    const char *value = *rest ? rest + (*rest == '=') : nullptr;
    const Flag *flag = find_flag(arguments->subcommand, name);
    if (!flag || (!is_long && value && !flag->value))
        return job_fail(job, ERROR_USAGE, "unknown option '%s'", word);
    if (value && !flag->value)
        return job_fail(job, ERROR_USAGE, "--%s takes no value", flag->name);
    if (flag->value && !value) {
        if (*at + 1 == count)
            return job_fail(job, ERROR_USAGE, "%s needs a value (%s)", word, flag->value);
        value = words[++*at];
    }
    if (arguments->given_count == MAX_GIVEN_FLAGS)
        return job_fail(job, ERROR_USAGE, "more than %d options", MAX_GIVEN_FLAGS);
    arguments->given[arguments->given_count].flag = flag;
    arguments->given[arguments->given_count++].value = value;
    return !value || check_choice(flag, value, job);
}

/* A negative number is an operand: ids can be negative. */
static bool looks_like_flag(const char *word)
{
    return word[0] == '-' && word[1] && (word[1] < '0' || word[1] > '9');
}

/* The placeholder of the n-th operand and those after it, or "". */
static const char *operand_at(const Subcommand *subcommand, size_t n)
{
    const char *names = subcommand->operands;
    for (; n && *names; n--) {
        names += strcspn(names, " ");
        names += *names == ' ';
    }
    return names;
}

static const char *ending_of(const char *path)
{
    const char *dot = strrchr(without_folders(path), '.');
    return dot ? dot : "";
}

/* A shell's *.ris gives several operands for FILE, and those after the first count as --and. They
 * must exist and end as the first does, lest a name without quotes or a forgotten -o pass. */
static bool take_further_file(Arguments *arguments, size_t operand_count, const char *word)
{
    const Flag *flag = find_flag(arguments->subcommand, text_of("and"));
    const char *file = operand_count > 1 ? arguments->operands[1] : word;
    if (!flag || !operand_count || arguments->given_count == MAX_GIVEN_FLAGS ||
        access(arguments->operands[0], F_OK) != 0 || access(file, F_OK) != 0 ||
        strcmp(ending_of(arguments->operands[0]), ending_of(file)) != 0)
        return false;
    arguments->given[arguments->given_count].flag = flag;
    arguments->given[arguments->given_count++].value = file;
    if (operand_count > 1)
        arguments->operands[1] = word;
    return true;
}

bool arguments_parse(Arguments *arguments, const Subcommand *subcommand, int count,
                     char *const *words, Job *job)
{
    *arguments = (Arguments){.subcommand = subcommand};
    size_t operand_count = 0;
    bool flags_ended = false;
    for (int at = 0; at < count; at++) {
        if (!flags_ended && strcmp(words[at], "--") == 0) {
            flags_ended = true;
        } else if (!flags_ended && looks_like_flag(words[at])) {
            if (!take_flag(arguments, count, words, &at, job))
                return false;
        } else if (*operand_at(subcommand, operand_count)) {
            arguments->operands[operand_count++] = words[at];
        } else if (!take_further_file(arguments, operand_count, words[at])) {
            return job_fail(job, ERROR_USAGE, "unexpected '%s'; a name with spaces needs quotes",
                            words[at]);
        }
    }
    const char *missing = operand_at(subcommand, operand_count);
    if (*missing && *missing != '[' && !flag_given(arguments, "help") &&
        !flag_given(arguments, "h") && !flag_given(arguments, "version"))
        return job_fail(job, ERROR_USAGE, "%s needs %s", subcommand->name, missing);
    return true;
}

static int last_given(const Arguments *arguments, const char *name)
{
    int at = (int)arguments->given_count - 1;
    while (at >= 0 && strcmp(arguments->given[at].flag->name, name) != 0)
        at--;
    return at;
}

bool flag_given(const Arguments *arguments, const char *name)
{
    return last_given(arguments, name) >= 0;
}

const char *flag_text(const Arguments *arguments, const char *name)
{
    int at = last_given(arguments, name);
    return at < 0 ? nullptr : arguments->given[at].value;
}

int flag_choice(const Arguments *arguments, const char *name, int fallback)
{
    int at = last_given(arguments, name);
    return at < 0 ? fallback
                  : find_word(arguments->given[at].flag->choices, arguments->given[at].value);
}

bool flag_u64(const Arguments *arguments, const char *name, uint64_t least, uint64_t most,
              uint64_t *value, Job *job)
{
    const char *text = flag_text(arguments, name);
    if (!text || (parse_unsigned(text, value) && *value >= least && *value <= most))
        return true;
    return job_fail(job, ERROR_USAGE, "%s%s takes a whole number from %s to %s, not '%s'",
                    flag_dashes(name), name, grouped(least).text, grouped(most).text, text);
}

bool flag_u32(const Arguments *arguments, const char *name, uint32_t least, uint32_t most,
              uint32_t *value, Job *job)
{
    uint64_t wide = *value;
    if (!flag_u64(arguments, name, least, most, &wide, job))
        return false;
    *value = (uint32_t)wide;
    return true;
}

bool flag_real(const Arguments *arguments, const char *name, double least, double most,
               double *value, Job *job)
{
    const char *text = flag_text(arguments, name);
    if (!text)
        return true;
    char *end = nullptr;
    *value = strtod(text, &end);
    if (end == text || *end || !isfinite(*value))
        return job_fail(job, ERROR_USAGE, "%s%s takes a number, not '%s'", flag_dashes(name), name,
                        text);
    if (*value < least || *value > most)
        return job_fail(job, ERROR_USAGE, "%s%s takes a number from %g to %g, not '%s'",
                        flag_dashes(name), name, least, most, text);
    return true;
}

bool flag_numbers(const Arguments *arguments, const char *name, uint32_t least, uint32_t *numbers,
                  uint32_t capacity, uint32_t *count, Job *job)
{
    const char *text = flag_text(arguments, name);
    if (!text)
        return true;
    Text rest = text_of(text);
    *count = 0;
    for (size_t left = count_marks(rest, ',') + 1; left; left--) {
        Text range = take_until(&rest, ",");
        bool has_end = text_holds(range, "-");
        Text first = take_until(&range, "-");
        uint64_t from = 0, to = 0;
        if (!parse_count(first, &from) || !parse_count(has_end ? range : first, &to) ||
            from < least || to < from || to > MAX_VERTICES)
            return job_fail(
                job, ERROR_USAGE,
                "%s%s takes whole numbers from %u up, such as 3 or 2-6 or 2,4, not '%s'",
                flag_dashes(name), name, least, text);
        if (to - from >= capacity - *count)
            return job_fail(job, ERROR_USAGE, "%s%s takes at most %u numbers", flag_dashes(name),
                            name, capacity);
        while (from <= to)
            numbers[(*count)++] = (uint32_t)from++;
    }
    return true;
}
