#include "read/table/profile.h"

#include "read/text/names.h"

/* One block holds the cells and then their text. `shift` empty cells go first. Only the start of a
 * huge cell or row is kept, which bounds the memory. */
static bool copy_row(Row *copy, const Row *row, size_t shift, Job *job)
{
    enum { MOST_BYTES = 1 << 16 };
    size_t count = MIN(row->count, MOST_BYTES), bytes = 0;
    for (size_t i = 0; i < count; i++)
        bytes += MIN(row->cells[i].text.length, MOST_BYTES) + 1;
    RowCell *cells = allocate_zeroed(job, (count + shift) * sizeof *cells + bytes + 1, 1);
    if (!cells)
        return false;
    *copy =
        (Row){cells, count + shift, .filled = MIN(row->filled, count) + shift, .line = row->line};
    char *to = (char *)(cells + copy->count);
    for (size_t i = 0; i < copy->count; i++) {
        Text text = i < shift ? text_of(nullptr) : row->cells[i - shift].text;
        text.length = MIN(text.length, MOST_BYTES);
        cells[i].text = (Text){memcpy(to, text.bytes, text.length), text.length};
        to += text.length + 1;
    }
    return true;
}

bool profile_add_row(Profile *profile, const Row *row, Job *job)
{
    if (profile->row_count == MAX_PROFILED_ROWS)
        return true;
    Row *copy = &profile->rows[profile->row_count++];
    if (!copy_row(copy, row, 0, job))
        return false;
    /* Words are parted by no-break spaces too, in what was copied from a web page. */
    Buffer plain = {};
    for (RowCell *cell = copy->cells; cell < copy->cells + copy->count; cell++) {
        Text text = cell->text;
        if (make_blanks_plain(&text, &plain, job) && text.length < cell->text.length)
            cell->text.length =
                (size_t)(stpcpy((char *)cell->text.bytes, text.bytes) - cell->text.bytes);
    }
    buffer_free(&plain);
    return !job_stopped(job);
}

static bool profile_columns(Profile *profile, Job *job)
{
    size_t count = profile->column_count, first = count_index_columns(&profile->header);
    free(profile->columns);
    profile->columns = allocate(job, count + 2, sizeof *profile->columns);
    if (!profile->columns)
        return false;
    for (size_t i = 0; i < count + 2; i++)
        profile->columns[i] =
            profile_column(profile->rows, profile->row_count, i <= count ? i : NO_COLUMN);
    while (first + 1 < profile->width && !heading_of(profile, first).length &&
           !column_of(profile, first)->distinct)
        first++;
    profile->first_column = first;
    return true;
}

bool profile_start(Profile *profile, const Preview *preview, TableFrame frame, Job *job)
{
    *profile = (Profile){
        preview->options,
        preview_dialect(preview, frame.body),
        .titles = frame.titles,
        .width = preview->width,
        .is_of_vertices = is_vertex_table(preview),
        /* Papers and their authors may both be numbered from 1. Then only the file's name tells. */
        .is_called_two_mode = is_named(preview->name, "*twomode* *2mode* *bipartite*"),
        .rows = allocate_zeroed(job, MAX_PROFILED_ROWS, sizeof(Row)),
        .spans_file = preview->has_every_row,
    };
    bool ok = profile->rows &&
              (!frame.header || copy_row(&profile->header, frame.header, frame.has_row_names, job));
    for (size_t i = frame.body; ok && i < preview->row_count; i++)
        ok = profile_add_row(profile, &preview->rows[i], job);
    profile->column_count = MIN(table_width(profile), MAX_NAMED_COLUMNS);
    return ok && profile_columns(profile, job);
}

bool profile_finish(Profile *profile, Job *job)
{
    profile->spans_file = true;
    return profile->row_count == profile->columns->length || profile_columns(profile, job);
}

void profile_free(Profile *profile)
{
    for (size_t i = 0; i < profile->row_count; i++)
        free(profile->rows[i].cells);
    free(profile->rows);
    free(profile->header.cells);
    free(profile->columns);
}
