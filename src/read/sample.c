#include "read/read.h"

#include "base/memory.h"
#include "read/load.h"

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
    *sample = (TableSample){0};
}

static bool copy_row(TableSample *sample, const Layout *layout, const Row *row, Job *job)
{
    uint32_t *starts = sample->starts + sample->row_count++ * sample->width;
    for (size_t i = 0; i < sample->width; i++) {
        Excerpt cell = excerpt(row == layout->header ? heading_of(layout, i) : cell_at(row, i));
        starts[i] = (uint32_t)sample->text.length;
        if (!buffer_append(&sample->text, cell.text, strlen(cell.text) + 1, job))
            return false;
    }
    return true;
}

static bool take_sample(Load *load, const Preview *preview)
{
    TableSample *sample = load->context;
    Reader *reader = &load->reader;
    Job *job = reader->job, trial;
    table_sample_free(sample);
    job_init(&trial, 1);
    reader->job = reader->window.job = &trial;
    Layout layout;
    sample->is_table = choose_format(reader, preview) == &EDGE_LIST_FORMAT && preview->row_count;
    if (sample->is_table && !find_layout(reader, preview, false, &layout))
        sample->refusal = trial.error;
    reader->job = reader->window.job = job;
    if (!sample->is_table)
        return true;
    sample->width = table_width(&layout) + !table_width(&layout);
    sample->width = MIN(sample->width, (size_t)SAMPLE_COLUMNS);
    sample->has_header = layout.header != NULL;
    sample->is_guess = layout.is_guess || (layout.kind == TABLE_OF_PAIRS && !layout.has_named_ends);
    for (size_t i = 0; i < sample->width; i++)
        sample->roles[i] = role_of_column(&layout, i);
    sample->starts = allocate(job, SAMPLE_ROWS * sample->width, sizeof *sample->starts);
    bool ok = sample->starts && (!layout.header || copy_row(sample, &layout, layout.header, job));
    for (size_t i = layout.body; ok && i < preview->row_count && sample->row_count < SAMPLE_ROWS;
         i++)
        ok = copy_row(sample, &layout, &preview->rows[i], job);
    return ok;
}

bool table_sample_take(TableSample *sample, const char *path, const ReadOptions *options, Job *job)
{
    struct stat file;
    *sample = (TableSample){0};
    if (strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISREG(file.st_mode)))
        return true; /* a pipe cannot be read a second time */
    InputFiles opened = {0};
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
    return counts[ROLE_EGO] && !counts[ROLE_END] ? "an ego needs two ends, its alters" : NULL;
}

/* A heading reads better than a number, if it can mean only this column. */
static bool append_column(const TableSample *sample, size_t column, Buffer *value, Job *job)
{
    const char *comma = value->length ? "," : "", *heading = table_sample_cell(sample, 0, column);
    bool is_usable = sample->has_header && is_letter(*heading) && !strpbrk(heading, ",'\"") &&
                     !text_ends(text_of(heading), "...") && !text_is(text_of(heading), "none");
    for (size_t i = 0; is_usable && i < column; i++)
        is_usable = strcmp(table_sample_cell(sample, 0, i), heading) != 0;
    return is_usable ? buffer_printf(value, job, "%s%s", comma, heading)
                     : buffer_printf(value, job, "%s%zu", comma, column + 1);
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
    size_t counts[ROLE_COUNT] = {0};
    for (size_t i = 0; i < sample->width; i++)
        counts[sample->roles[i]]++;
    if (missing_role(counts))
        return job_fail(job, ERROR_USAGE, "%s", missing_role(counts));
    for (Role role = ROLE_SENDER; role < ROLE_COUNT; role++)
        if (counts[role] > 1 && role != ROLE_PEOPLE && role != ROLE_RECIPIENTS)
            return job_fail(job, ERROR_USAGE, "only one column can be the %s", role_name(role));
    for (Role role = 0; role < ROLE_COUNT; role++)
        buffer_clear(&flags->values[role]);
    for (size_t i = 0; i < sample->width; i++)
        if (!append_column(sample, i, &flags->values[sample->roles[i]], job))
            return false;
    bool names_a_column = false;
    for (Role role = ROLE_END; role < ROLE_COUNT; role++) {
        options->roles[role] = counts[role] ? flags->values[role].bytes : NULL;
        names_a_column |= counts[role] && is_letter(flags->values[role].bytes[0]);
    }
    options->project = NULL;
    options->header = names_a_column       ? HEADER_DETECT
                      : sample->has_header ? HEADER_PRESENT
                                           : HEADER_ABSENT;
    /* Twice, as a column that is no longer the time may become the weight. */
    bool ok = true;
    for (int round = 0; ok && round < 2; round++)
        ok = deny_found_roles(sample, options, job);
    return ok;
}

void role_flags_free(RoleFlags *flags)
{
    for (Role role = 0; role < ROLE_COUNT; role++)
        buffer_free(&flags->values[role]);
}
