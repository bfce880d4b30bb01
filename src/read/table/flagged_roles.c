/* The roles that flags give to columns. */
#include "read/table/layout.h"

#include "base/memory.h"

static bool fail_for_column(Reader *reader, const Layout *layout, Role role, Text name)
{
    Buffer names = {0};
    if (list_headings(layout->header, &names, reader->job))
        window_set_error(&reader->window,
                         "no column '%s'; --%s takes names from the header, or numbers from 1 to "
                         "%zu%s",
                         excerpt(name).text, ROLE_FLAGS[role], table_width(layout),
                         buffer_string(&names));
    buffer_free(&names);
    return false;
}

static size_t column_called(const Layout *layout, Text name)
{
    size_t named = layout->header ? find_column(layout->header, name) : NO_COLUMN;
    size_t column = named != NO_COLUMN ? named + layout->shift : column_numbered(name);
    return column < MAX(table_width(layout), 1) ? column : NO_COLUMN;
}

/* Finds the columns that the role's flag lists between commas. */
static bool find_flagged(Reader *reader, const Layout *layout, Role role, size_t least, size_t most,
                         size_t *columns, size_t *count)
{
    const char *value = reader->options->roles[role];
    Text rest = text_of(value);
    *count = 0;
    if (!value || (text_is(rest, "none") && least == 0))
        return true;
    bool is_one = most == 1 || (role != ROLE_END && column_called(layout, rest) != NO_COLUMN);
    size_t listed = is_one ? 1 : count_marks(rest, ',') + 1;
    if (listed < MAX(least, 1) || listed > most)
        return job_fail(reader->job, ERROR_USAGE, "--%s takes %s, not '%s'", ROLE_FLAGS[role],
                        role == ROLE_END ? "A,B or A,B,WEIGHT" : "up to 256 columns", value);
    while (*count < listed) {
        Text name = is_one ? rest : take_until(&rest, ",");
        columns[*count] = column_called(layout, name);
        if (columns[*count] == NO_COLUMN)
            return fail_for_column(reader, layout, role, name);
        for (size_t i = 0; i < *count; i++)
            if (columns[i] == columns[*count])
                return job_fail(reader->job, ERROR_USAGE, "--%s names one column twice",
                                ROLE_FLAGS[role]);
        ++*count;
    }
    return true;
}

static bool check_flags_agree(const ReadOptions *options, Job *job)
{
    static const Role needs[][2] = {{ROLE_SENDER, ROLE_RECIPIENTS}, {ROLE_RECIPIENTS, ROLE_SENDER}};
    static const Role rivals[][2] = {
        {ROLE_END, ROLE_PEOPLE},   {ROLE_END, ROLE_SENDER}, {ROLE_PEOPLE, ROLE_SENDER},
        {ROLE_EGO, ROLE_PEOPLE},   {ROLE_EGO, ROLE_SENDER}, {ROLE_EVENT, ROLE_END},
        {ROLE_EVENT, ROLE_SENDER}, {ROLE_IDS, ROLE_END},    {ROLE_IDS, ROLE_SENDER},
        {ROLE_EGO, ROLE_TITLE},    {ROLE_EGO, ROLE_VENUE}};
    bool has[ROLE_COUNT];
    for (Role role = 0; role < ROLE_COUNT; role++)
        has[role] = options->roles[role] && strcmp(options->roles[role], "none") != 0;
    for (size_t i = 0; i < COUNT_OF(needs); i++)
        if (has[needs[i][0]] && !has[needs[i][1]])
            return job_fail(job, ERROR_USAGE, "--%s needs --%s", ROLE_FLAGS[needs[i][0]],
                            ROLE_FLAGS[needs[i][1]]);
    for (size_t i = 0; i < COUNT_OF(rivals); i++)
        if (has[rivals[i][0]] && has[rivals[i][1]])
            return job_fail(job, ERROR_USAGE, "--%s and --%s do not go together",
                            ROLE_FLAGS[rivals[i][0]], ROLE_FLAGS[rivals[i][1]]);
    return !flags_project(options) || !(has[ROLE_PEOPLE] || has[ROLE_SENDER] || has[ROLE_EGO]) ||
           job_fail(job, ERROR_USAGE, "--project takes its two columns from --columns alone");
}

static bool take_flagged_ends(Reader *reader, Layout *layout)
{
    size_t columns[3], count = 0;
    if (!find_flagged(reader, layout, ROLE_END, 2, COUNT_OF(columns), columns, &count))
        return false;
    if (count) {
        layout->ends = (EndColumns){columns[0], columns[1]};
        layout->has_named_ends = true;
    }
    if (count == COUNT_OF(columns))
        layout->columns[ROLE_WEIGHT] = columns[2];
    return true;
}

/* An event's name may serve as its title too. */
static bool take_flagged_role(Reader *reader, Layout *layout, Role role)
{
    size_t column = 0, count = 0;
    if (!find_flagged(reader, layout, role, 0, 1, &column, &count))
        return false;
    Role earlier = count ? role_of_column(layout, column) : ROLE_NONE;
    if (earlier == ROLE_END && !is_flagged(layout, ROLE_END)) {
        layout->ends = (EndColumns){NO_COLUMN, NO_COLUMN};
        layout->has_named_ends = false;
    } else if (earlier != ROLE_NONE && earlier != role && earlier != ROLE_EVENT) {
        return job_fail(reader->job, ERROR_USAGE, "--%s and --%s name the same column",
                        ROLE_FLAGS[earlier], ROLE_FLAGS[role]);
    }
    if (count)
        layout->columns[role] = column;
    return true;
}

bool take_flagged_roles(Reader *reader, Layout *layout)
{
    Role listed = is_flagged(layout, ROLE_RECIPIENTS) ? ROLE_RECIPIENTS : ROLE_PEOPLE;
    if (!check_flags_agree(reader->options, reader->job) || !take_flagged_ends(reader, layout) ||
        !find_flagged(reader, layout, listed, 1, MAX_LIST_COLUMNS, layout->lists,
                      &layout->list_count))
        return false;
    if (layout->list_count) {
        layout->kind = listed == ROLE_PEOPLE ? TABLE_OF_GROUPS : TABLE_OF_MESSAGES;
        layout->ends = (EndColumns){NO_COLUMN, NO_COLUMN};
        layout->has_named_ends = false;
    }
    for (Role role = ROLE_SENDER; role < ROLE_COUNT; role++)
        if (role != ROLE_PEOPLE && role != ROLE_RECIPIENTS &&
            !take_flagged_role(reader, layout, role))
            return false;
    return true;
}
