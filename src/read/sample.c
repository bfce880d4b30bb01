#include "read/read.h"

#include "base/memory.h"
#include "read/load.h"
#include "read/table/choose.h"
#include "read/table/verify.h"

#include <unistd.h>

const char *table_sample_cell(const TableSample *sample, size_t row, size_t column)
{
    return sample->text.bytes + sample->starts[row * sample->width + column];
}

void table_sample_free(TableSample *sample)
{
    buffer_free(&sample->path);
    buffer_free(&sample->text);
    free(sample->starts);
    *sample = (TableSample){};
}

static bool copy_row(TableSample *sample, const Row *row, Job *job)
{
    uint32_t *starts = sample->starts + sample->row_count++ * sample->width;
    for (size_t i = 0; i < sample->width; i++) {
        Excerpt cell = excerpt(cell_at(row, i));
        starts[i] = (uint32_t)sample->text.length;
        if (!buffer_append(&sample->text, cell.text, strlen(cell.text) + 1, job))
            return false;
    }
    return true;
}

static bool copy_rows(TableSample *sample, const Profile *profile, const Plan *plan, Job *job)
{
    size_t width = MAX(table_width(profile), 1);
    for (size_t i = 0; plan->kind == TABLE_OF_SETS && i < profile->row_count; i++)
        width = MAX(width, profile->rows[i].filled);
    sample->width = MIN(width, (size_t)SAMPLE_COLUMNS);
    for (size_t i = 0; i < sample->width; i++)
        sample->roles[i] = role_of_column(plan, i);
    sample->has_header = profile->header.count > 0;
    sample->starts = allocate(job, SAMPLE_ROWS * sample->width, sizeof *sample->starts);
    bool ok = sample->starts && (!sample->has_header || copy_row(sample, &profile->header, job));
    for (size_t i = 0; ok && i < profile->row_count && sample->row_count < SAMPLE_ROWS; i++)
        ok = copy_row(sample, &profile->rows[i], job);
    return ok;
}

/* Whether later rows could change the roles. Going through all of a large edge list takes time. */
static bool is_worth_verifying(const CheckedRows *rows)
{
    const Plan *plan = rows->plan;
    bool is_plain = plan->kind == TABLE_OF_PAIRS && (plan->has_numeric_ids || !plan->has_header) &&
                    (rows->profile->width == 2 || plan->basis == FOUND_BY_NAME);
    return !is_plain && !flags_name_ties(rows->profile->options);
}

static Choice find_roles(Reader *reader, Profile *profile)
{
    Plan flagged;
    if (!plan_from_flags(reader, profile, &flagged))
        return (Choice){.plan = flagged};
    const Choice first = choose_reading(profile, &flagged, nullptr);
    CheckedRows rows = checked_rows(reader, &first.plan, profile);
    if (!check_choice(reader, profile, &first) || !is_worth_verifying(&rows))
        return first;
    while (checked_rows_next(&rows))
        continue;
    return checked_rows_finish(&rows) ? choose_reading(profile, &flagged, &first.plan) : first;
}

/* A refusal is no failure here. */
static bool forgive_refusal(TableSample *sample, Job *job)
{
    if (job->error.kind != ERROR_INPUT && job->error.kind != ERROR_USAGE)
        return !job_stopped(job);
    if (sample->is_table)
        sample->refusal = job->error;
    job_forgive(job);
    return true;
}

static bool take_sample(Load *load, const Preview *preview)
{
    TableSample *sample = load->context;
    Reader *reader = &load->reader;
    Job *job = reader->job;
    table_sample_free(sample);
    sample->is_table = choose_format(reader, preview) == &EDGE_LIST_FORMAT && preview->row_count;
    if (!sample->is_table)
        return forgive_refusal(sample, job);
    Profile profile;
    bool ok = profile_start(&profile, preview, find_frame(preview), job);
    if (ok) {
        Choice choice = find_roles(reader, &profile);
        sample->is_guess = choice.plan.basis != FOUND_BY_NAME || choice.plan.time_is_guessed ||
                           choice.rival_reason;
        ok = forgive_refusal(sample, job) && copy_rows(sample, &profile, &choice.plan, job);
    }
    profile_free(&profile);
    return ok;
}

bool table_sample_take(TableSample *sample, const char *path, const ReadOptions *options, Job *job)
{
    struct stat file;
    *sample = (TableSample){};
    if (strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISREG(file.st_mode)))
        return true; /* a pipe cannot be read a second time */
    InputFiles opened = {};
    ReadInput input = {path, .descriptor = input_open(path, &opened, job)};
    Load load = {"graph", "choose with --member", suitability_as_graph, take_sample,
                 .context = sample};
    bool ok = input.descriptor >= 0 && load_source(&load, &input, options, job) &&
              buffer_printf(&sample->path, job, "%s", path);
    if (input.descriptor >= 0)
        close(input.descriptor);
    load_free(&load);
    free(opened.files);
    return ok;
}

static const char *missing_role(const size_t *counts)
{
    int ways = (counts[ROLE_END] > 0) + (counts[ROLE_PEOPLE] > 0) +
               (counts[ROLE_SENDER] || counts[ROLE_RECIPIENTS]);
    if (ways != 1)
        return "ties need two ends, or a column of people, or a sender and recipients; only one "
               "of these";
    if (counts[ROLE_END] && counts[ROLE_END] != 2)
        return "a tie needs exactly two ends";
    if (!counts[ROLE_SENDER] != !counts[ROLE_RECIPIENTS])
        return "a message needs a sender and recipients";
    if ((counts[ROLE_EVENT] || counts[ROLE_IDS]) && !counts[ROLE_PEOPLE])
        return "an event or ids need a column of people";
    return counts[ROLE_EGO] && !counts[ROLE_END] ? "an ego needs two ends, its alters" : nullptr;
}

static bool roles_as_flags(const TableSample *sample, RoleFlags *flags, ReadOptions *options,
                           Job *job)
{
    Plan plan = empty_plan();
    RowCell cells[SAMPLE_COLUMNS];
    for (size_t i = 0; i < sample->width; i++) {
        cells[i].text = text_of(table_sample_cell(sample, 0, i));
        plan_add_column(&plan, sample->roles[i], i);
    }
    /* Lines may go on past the columns in sight. */
    if (!sample->has_header && sample->width > 1 && plan.list_count == sample->width) {
        plan.kind = TABLE_OF_SETS;
        plan.list_count = 0;
    }
    Row header = {cells, .count = sample->has_header ? sample->width : 0};
    return plan_as_flags(&plan, &header, flags, options, job);
}

/* Says "none" for a role that would otherwise be found again, and for no other. */
static bool deny_found_roles(const TableSample *sample, ReadOptions *options, Job *job)
{
    TableSample found;
    bool ok = table_sample_take(&found, sample->path.bytes, options, job);
    for (size_t i = 0; ok && i < found.width; i++)
        if (found.roles[i] >= ROLE_IDS && !options->roles[found.roles[i]])
            options->roles[found.roles[i]] = "none";
    table_sample_free(&found);
    return ok;
}

bool table_sample_choose(const TableSample *sample, RoleFlags *flags, ReadOptions *options,
                         Job *job)
{
    size_t counts[ROLE_COUNT] = {};
    for (size_t i = 0; i < sample->width; i++)
        counts[sample->roles[i]]++;
    if (missing_role(counts))
        return job_fail(job, ERROR_USAGE, "%s", missing_role(counts));
    for (Role role = ROLE_SENDER; role < ROLE_COUNT; role++)
        if (counts[role] > 1 && role != ROLE_PEOPLE && role != ROLE_RECIPIENTS)
            return job_fail(job, ERROR_USAGE, "only one column can be the %s", role_name(role));
    bool ok = roles_as_flags(sample, flags, options, job);
    /* Twice, as a column that is no longer the time may become the weight. */
    for (int round = 0; ok && round < 2; round++)
        ok = deny_found_roles(sample, options, job);
    return ok;
}
