#include "read/text/options.h"

#include "base/memory.h"
#include "read/text/lists.h"
#include "write/escapes.h"

#include <unistd.h>

const char *const ROLE_FLAGS[ROLE_COUNT] = {
    [ROLE_NONE] = "",         [ROLE_END] = "columns",
    [ROLE_SENDER] = "sender", [ROLE_RECIPIENTS] = "recipients",
    [ROLE_PEOPLE] = "people", [ROLE_IDS] = "people-ids",
    [ROLE_EVENT] = "event",   [ROLE_EGO] = "ego",
    [ROLE_WEIGHT] = "weight", [ROLE_TIME] = "time",
    [ROLE_TITLE] = "titles",  [ROLE_VENUE] = "venues",
};

const char *const PROJECT_NAMES[] = {"left", "right", "none", nullptr};
const char *const DATE_ORDER_NAMES[] = {"day-first", "month-first", nullptr};

const char *const LIST_SEPARATOR_NAMES[] = {"none", "semicolon", "bar",          "line",
                                            "and",  "comma",     "quoted",       "mail",
                                            "wide", "pubmed",    "second-comma", nullptr};
static_assert(COUNT_OF(LIST_SEPARATOR_NAMES) == LIST_STYLE_COUNT + 1, "a name for each style");

const char *role_name(Role role)
{
    static const char *const names[ROLE_COUNT] = {"",       "end",  "sender", "recipients",
                                                  "people", "ids",  "event",  "ego",
                                                  "weight", "time", "title",  "venue"};
    return names[role];
}

Role first_flagged_role(const ReadOptions *options)
{
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        if (options->roles[role])
            return role;
    return ROLE_NONE;
}

/* With quotes where a shell would need them, and no more: saved indexes hold these words. */
static bool append_flag(Buffer *flags, const char *name, const char *value, Job *job)
{
    return !value ||
           (buffer_printf(flags, job, "%s--%s%s", flags->length ? " " : "", name,
                          *value ? " " : "") &&
            (strpbrk(value, " \t\n;|&<>()*?#$\\\"'`") ? append_shell_word(flags, value, job)
                                                      : buffer_printf(flags, job, "%s", value)));
}

static bool append_file(Buffer *flags, const char *name, const char *path, Job *job)
{
    return !path || append_flag(flags, name, without_folders(path), job);
}

bool read_options_describe(const ReadOptions *options, Buffer *flags, Job *job)
{
    bool ok = append_flag(flags, "input-format", options->format, job) &&
              append_flag(flags, "member", options->member, job) &&
              append_flag(flags, "encoding", options->encoding, job) &&
              append_flag(flags, "separator", options->separator, job) &&
              append_flag(flags, "header", options->header == HEADER_PRESENT ? "" : nullptr, job) &&
              append_flag(flags, "no-header", options->header == HEADER_ABSENT ? "" : nullptr, job);
    for (Role role = ROLE_END; ok && role < ROLE_COUNT; role++)
        ok = append_flag(flags, ROLE_FLAGS[role], options->roles[role], job);
    for (size_t i = 0; ok && i < options->more_path_count; i++)
        ok = append_file(flags, "and", options->more_paths[i], job);
    return ok && append_flag(flags, "list-separator", options->list_separator, job) &&
           append_flag(flags, "project", options->project, job) &&
           append_flag(flags, "dates", options->dates, job) &&
           append_flag(flags, "keep-zeros", options->keeps_zeros ? "" : nullptr, job) &&
           append_flag(flags, "tidy", options->tidy == TIDY_ALWAYS ? "" : nullptr, job) &&
           append_flag(flags, "no-tidy", options->tidy == TIDY_NEVER ? "" : nullptr, job) &&
           append_file(flags, "labels", options->labels_path, job) &&
           append_flag(flags, "label-column", options->label_column, job);
}

bool read_options_own_strings(ReadOptions *options, const char **path, Buffer *strings, Job *job)
{
    const struct {
        const char **first;
        size_t count;
    } fields[] = {{path, 1},
                  {&options->format, 1},
                  {&options->member, 1},
                  {&options->encoding, 1},
                  {&options->separator, 1},
                  {options->roles, ROLE_COUNT},
                  {&options->list_separator, 1},
                  {&options->project, 1},
                  {&options->dates, 1},
                  {options->lens, LENS_SETTING_COUNT},
                  {&options->edits_path, 1},
                  {&options->labels_path, 1},
                  {&options->label_column, 1},
                  {&options->attributes_path, 1},
                  {options->more_paths, options->more_path_count}};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        for (const char **text = fields[i].first; text < fields[i].first + fields[i].count; text++)
            if (*text && !buffer_append(strings, *text, strlen(*text) + 1, job))
                return false;
    const char *next = strings->bytes;
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        for (const char **text = fields[i].first; text < fields[i].first + fields[i].count; text++)
            if (*text) {
                *text = next;
                next += strlen(next) + 1;
            }
    return true;
}

void role_flags_free(RoleFlags *flags)
{
    for (Role role = 0; role < ROLE_COUNT; role++)
        buffer_free(&flags->values[role]);
}

off_t input_position(const ReadInput *input)
{
    struct stat file;
    if (input->descriptor < 0)
        return 0;
    if (fstat(input->descriptor, &file) != 0 || !(S_ISREG(file.st_mode) || S_ISDIR(file.st_mode)))
        return -1;
    return lseek(input->descriptor, 0, SEEK_CUR);
}

bool input_rewind(const ReadInput *input, off_t position, Job *job)
{
    return input->descriptor < 0 || lseek(input->descriptor, position, SEEK_SET) >= 0 ||
           cannot_read(input->path, job);
}
