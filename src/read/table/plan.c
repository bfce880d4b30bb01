#include "read/table/plan.h"

#include "read/reader/records.h"

Plan empty_plan(void)
{
    Plan plan = {.ends = {NO_COLUMN, NO_COLUMN}, .pmids = NO_COLUMN, .short_names = NO_COLUMN};
    for (Role role = 0; role < ROLE_COUNT; role++)
        plan.columns[role] = NO_COLUMN;
    return plan;
}

static Role role_of_lists(const Plan *plan)
{
    return plan->columns[ROLE_SENDER] != NO_COLUMN ? ROLE_RECIPIENTS : ROLE_PEOPLE;
}

Role role_of_column(const Plan *plan, size_t column)
{
    if (column == plan->ends.from || column == plan->ends.to)
        return ROLE_END;
    for (size_t i = 0; i < plan->list_count; i++)
        if (plan->lists[i] == column)
            return role_of_lists(plan);
    for (Role role = ROLE_END; role < ROLE_COUNT; role++)
        if (plan->columns[role] == column)
            return role;
    return plan->kind == TABLE_OF_SETS ? ROLE_PEOPLE : ROLE_NONE;
}

void plan_add_column(Plan *plan, Role role, size_t column)
{
    if (role == ROLE_PEOPLE || role == ROLE_RECIPIENTS) {
        plan->kind = role == ROLE_PEOPLE ? TABLE_OF_GROUPS : TABLE_OF_MESSAGES;
        plan->ends = (EndColumns){NO_COLUMN, NO_COLUMN};
        if (plan->list_count < MAX_LIST_COLUMNS)
            plan->lists[plan->list_count++] = column;
    } else if (role == ROLE_END && plan->ends.to == NO_COLUMN) {
        *(plan->ends.from == NO_COLUMN ? &plan->ends.from : &plan->ends.to) = column;
    } else {
        plan->columns[role == ROLE_END ? ROLE_WEIGHT : role] = column;
    }
}

bool are_same_reading(const Plan *a, const Plan *b)
{
    return a && a->kind == b->kind && a->ends.from == b->ends.from && a->ends.to == b->ends.to;
}

bool read_time_cell(Reader *reader, const Plan *plan, const Row *row, Moment *time)
{
    size_t column = plan->columns[ROLE_TIME];
    *time = NO_MOMENT;
    if (column == NO_COLUMN)
        return true;
    if (plan->time_unit == TIME_IN_YEARS)
        return reader_year(reader, cell_at(row, column), time);
    bool ok = reader_time(reader, cell_at(row, column), time);
    *time = in_time_unit(*time, plan->time_unit);
    return ok;
}

static bool fail_for_column(Reader *reader, const Profile *profile, Role role, Text name)
{
    Buffer names = {};
    if (list_headings(&profile->header, &names, reader->job))
        scanner_set_error(&reader->scanner,
                          "no column '%s'; --%s takes names from the header, or numbers from 1 to "
                          "%zu%s",
                          excerpt(name).text, ROLE_FLAGS[role], table_width(profile),
                          buffer_string(&names));
    buffer_free(&names);
    return false;
}

static size_t column_called(const Profile *profile, Text name)
{
    size_t named =
        profile->options->roles_are_numbers ? NO_COLUMN : find_column(&profile->header, name);
    size_t column = named != NO_COLUMN ? named : column_numbered(name);
    return column < MAX(table_width(profile), 1) ? column : NO_COLUMN;
}

/* An event's name may serve as its title too, and the weight may be given by two flags. */
static bool take_flagged_column(Reader *reader, const Profile *profile, Role role, Text name,
                                Plan *plan)
{
    size_t column = column_called(profile, name);
    if (column == NO_COLUMN)
        return fail_for_column(reader, profile, role, name);
    Role earlier = plan->kind == TABLE_OF_SETS ? ROLE_NONE : role_of_column(plan, column);
    plan_add_column(plan, role, column);
    if (earlier == role)
        return role == ROLE_WEIGHT ||
               job_fail(reader->job, ERROR_USAGE, "--%s names one column twice", ROLE_FLAGS[role]);
    return earlier == ROLE_NONE || earlier == ROLE_EVENT ||
           job_fail(reader->job, ERROR_USAGE, "--%s and --%s name the same column",
                    ROLE_FLAGS[earlier], ROLE_FLAGS[role]);
}

/* The flags of ends, people and recipients list their columns between commas. */
static bool take_flag(Reader *reader, const Profile *profile, Role role, Plan *plan)
{
    Text rest = text_of(profile->options->roles[role]);
    if (role != ROLE_END && role != ROLE_PEOPLE && role != ROLE_RECIPIENTS)
        return text_is(rest, "none") || take_flagged_column(reader, profile, role, rest, plan);
    if (role != ROLE_END && column_called(profile, rest) != NO_COLUMN)
        return take_flagged_column(reader, profile, role, rest, plan);
    if (role == ROLE_PEOPLE && flags_list_all(profile->options)) {
        plan->kind = TABLE_OF_SETS;
        return true;
    }
    size_t count = count_marks(rest, ',') + 1;
    if (role == ROLE_END ? count < 2 || count > 3 : count > MAX_LIST_COLUMNS)
        return job_fail(reader->job, ERROR_USAGE, "--%s takes %s, not '%s'", ROLE_FLAGS[role],
                        role == ROLE_END ? "A,B or A,B,WEIGHT" : "up to 256 columns", rest.bytes);
    while (count--)
        if (!take_flagged_column(reader, profile, role, take_until(&rest, ","), plan))
            return false;
    return true;
}

static bool check_flags_agree(const ReadOptions *options, Job *job)
{
    static const Role rivals[][2] = {
        {ROLE_END, ROLE_PEOPLE},   {ROLE_END, ROLE_SENDER}, {ROLE_PEOPLE, ROLE_SENDER},
        {ROLE_EGO, ROLE_PEOPLE},   {ROLE_EGO, ROLE_SENDER}, {ROLE_EVENT, ROLE_END},
        {ROLE_EVENT, ROLE_SENDER}, {ROLE_IDS, ROLE_END},    {ROLE_IDS, ROLE_SENDER},
        {ROLE_EGO, ROLE_TITLE},    {ROLE_EGO, ROLE_VENUE}};
    bool has[ROLE_COUNT];
    for (Role role = 0; role < ROLE_COUNT; role++)
        has[role] = options->roles[role] && strcmp(options->roles[role], "none") != 0;
    if (has[ROLE_SENDER] != has[ROLE_RECIPIENTS])
        return job_fail(job, ERROR_USAGE,
                        has[ROLE_SENDER] ? "--sender needs --recipients"
                                         : "--recipients needs --sender");
    for (size_t i = 0; i < COUNT_OF(rivals); i++)
        if (has[rivals[i][0]] && has[rivals[i][1]])
            return job_fail(job, ERROR_USAGE, "--%s and --%s do not go together",
                            ROLE_FLAGS[rivals[i][0]], ROLE_FLAGS[rivals[i][1]]);
    return !flags_project(options) || !(has[ROLE_PEOPLE] || has[ROLE_SENDER] || has[ROLE_EGO]) ||
           job_fail(job, ERROR_USAGE, "--project takes its two columns from --columns alone");
}

bool plan_from_flags(Reader *reader, const Profile *profile, Plan *plan)
{
    *plan = empty_plan();
    bool ok = check_flags_agree(profile->options, reader->job);
    for (Role role = ROLE_END; ok && role < ROLE_COUNT; role++)
        ok = !profile->options->roles[role] || take_flag(reader, profile, role, plan);
    return ok;
}

/* A heading reads better than a number, if it can mean only this column. */
static bool append_column(const Row *header, size_t column, Buffer *value, Job *job)
{
    const char *comma = value->length ? "," : "";
    Excerpt heading = excerpt(cell_at(header, column));
    Text name = text_of(heading.text);
    if (column == NO_COLUMN)
        return true;
    bool is_usable = is_letter(*heading.text) && !strpbrk(heading.text, ",'\"") &&
                     !text_ends(name, "...") && !text_is(name, "none") &&
                     find_column(header, name) == column;
    return is_usable ? buffer_printf(value, job, "%s%s", comma, heading.text)
                     : buffer_printf(value, job, "%s%zu", comma, column + 1);
}

bool plan_as_flags(const Plan *plan, const Row *header, RoleFlags *flags, ReadOptions *options,
                   Job *job)
{
    Buffer *values = flags->values;
    for (Role role = 0; role < ROLE_COUNT; role++)
        buffer_clear(&values[role]);
    bool ok = append_column(header, plan->ends.from, &values[ROLE_END], job) &&
              append_column(header, plan->ends.to, &values[ROLE_END], job) &&
              (plan->kind != TABLE_OF_SETS || buffer_printf(&values[ROLE_PEOPLE], job, "all"));
    for (size_t i = 0; ok && i < plan->list_count; i++)
        ok = append_column(header, plan->lists[i], &values[role_of_lists(plan)], job);
    bool names_a_column = false;
    for (Role role = ROLE_END; ok && role < ROLE_COUNT; role++) {
        ok = append_column(header, plan->columns[role], &values[role], job);
        options->roles[role] = values[role].length ? values[role].bytes : nullptr;
        names_a_column |= plan->kind != TABLE_OF_SETS && is_letter(*buffer_string(&values[role]));
    }
    options->project = nullptr;
    options->header = names_a_column  ? HEADER_DETECT
                      : header->count ? HEADER_PRESENT
                                      : HEADER_ABSENT;
    return ok;
}

bool describe_flags(const Profile *profile, const Plan *plan, const Plan *other, Buffer *text,
                    Job *job)
{
    RoleFlags flags = {};
    Plan shown = *plan; /* weights may yet turn up in a column past the last */
    if (shown.columns[ROLE_WEIGHT] >= table_width(profile))
        shown.columns[ROLE_WEIGHT] = NO_COLUMN;
    ReadOptions options = {.list_separator =
                               plan->list_count ? LIST_SEPARATOR_NAMES[plan->style] : nullptr};
    bool ok = plan_as_flags(&shown, &profile->header, &flags, &options, job);
    for (Role role = ROLE_EVENT; role < ROLE_COUNT; role++)
        if (!options.roles[role] && other->columns[role] < table_width(profile))
            options.roles[role] = "none";
    options.header = options.header == HEADER_ABSENT ? HEADER_DETECT : options.header;
    ok = ok && read_options_describe(&options, text, job);
    role_flags_free(&flags);
    return ok;
}
