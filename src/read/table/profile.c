#include "read/table/profile.h"

/* One block holds the cells and then their text. `shift` empty cells go first. Only the start of a
 * huge cell or row is kept, which bounds the memory. */
static bool copy_row(Row *copy, const Row *row, size_t shift, Job *job)
{
    enum { MOST_BYTES = 1 << 16 };
    size_t count = MIN(row->count, MOST_BYTES), bytes = 0;
    for (size_t i = 0; i < count; i++)
        bytes += MIN(row->cells[i].text.length, MOST_BYTES) + 1;
    Cell *cells = allocate_zeroed(job, (count + shift) * sizeof *cells + bytes + 1, 1);
    if (!cells)
        return false;
    *copy =
        (Row){cells, count + shift, .filled = MIN(row->filled, count) + shift, .line = row->line};
    char *to = (char *)(cells + copy->count);
    for (size_t i = 0; i < copy->count; i++) {
        Text text = i < shift ? text_of(NULL) : row->cells[i - shift].text;
        text.length = MIN(text.length, MOST_BYTES);
        cells[i].text = (Text){memcpy(to, text.bytes, text.length), text.length};
        to += text.length + 1;
    }
    return true;
}

/* Papers and their authors may both be numbered from 1. Then only the file's name tells. */
static bool is_called_two_mode(Text name)
{
    static const char *const words[] = {"two_mode", "two-mode", "twomode",
                                        "2mode",    "2-mode",   "bipartite"};
    for (; name.length; name = text_after(name, 1))
        for (size_t i = 0; i < COUNT_OF(words); i++)
            if (text_starts(name, words[i]))
                return true;
    return false;
}

static bool profile_columns(Profile *profile, Job *job)
{
    size_t rows = profile->row_count, count = profile->column_count;
    free(profile->columns);
    free(profile->values);
    profile->columns = allocate(job, count + 1, sizeof *profile->columns);
    profile->values = allocate(job, count * rows + 1, sizeof *profile->values);
    if (!profile->columns || !profile->values)
        return false;
    for (size_t i = 0; i < count; i++)
        profile->columns[i] = profile_column(column_of(profile, i), profile->values + i * rows);
    profile->columns[count] = (ColumnProfile){0};
    return true;
}

bool profile_start(Profile *profile, const Preview *preview, Frame frame, Job *job)
{
    *profile = (Profile){
        preview->options,
        preview_dialect(preview, frame.body, 0),
        .width = preview->width,
        .titles = frame.titles,
        .is_of_vertices = is_vertex_table(preview),
        .is_called_two_mode = is_called_two_mode(preview->name),
        .stride = 1,
        .next_line = preview->row_count ? preview->rows[preview->row_count - 1].line + 1 : 0,
        .spans_file = preview->has_every_row,
    };
    bool ok = !frame.header || copy_row(&profile->header, frame.header, frame.has_row_names, job);
    for (size_t i = frame.body; ok && i < preview->row_count; i++)
        ok = copy_row(&profile->rows[profile->row_count++], &preview->rows[i], 0, job);
    profile->column_count = MIN(table_width(profile), MAX_NAMED_COLUMNS);
    return ok && profile_columns(profile, job);
}

void profile_free(Profile *profile)
{
    for (size_t i = 0; i < profile->row_count; i++)
        free(profile->rows[i].cells);
    free(profile->header.cells);
    free(profile->columns);
    free(profile->values);
}

/* Drops every other spread row, so that those to come may lie twice as far apart. */
static void thin_out(Profile *profile)
{
    size_t kept = 0;
    for (size_t i = 0, spread = 0; i < profile->row_count; i++) {
        if (profile->is_spread[i] && spread++ % 2 == 0) {
            free(profile->rows[i].cells);
            continue;
        }
        profile->rows[kept] = profile->rows[i];
        profile->is_spread[kept++] = profile->is_spread[i];
    }
    profile->row_count = kept;
    profile->spread_count /= 2;
    profile->stride *= 2;
}

bool profile_offer(Profile *profile, const Row *row, uint64_t line, bool is_witness, Job *job)
{
    bool is_spread = line >= profile->next_line;
    bool is_new = !profile->row_count || line > profile->rows[profile->row_count - 1].line;
    if (!is_spread && !(is_witness && is_new))
        return true;
    if (is_spread && profile->spread_count == SPREAD_ROWS)
        thin_out(profile);
    if (!copy_row(&profile->rows[profile->row_count], row, 0, job))
        return false;
    profile->rows[profile->row_count].line = line;
    profile->is_spread[profile->row_count++] = !is_witness;
    ++*(is_witness ? &profile->witness_count : &profile->spread_count);
    profile->next_line = is_spread ? line + profile->stride : profile->next_line;
    return true;
}

bool profile_finish(Profile *profile, Job *job)
{
    bool has_grown = !profile->spans_file && profile->spread_count + profile->witness_count;
    profile->spans_file = true;
    return !has_grown || profile_columns(profile, job);
}

const ColumnProfile *profile_of(const Profile *profile, size_t column)
{
    return &profile->columns[MIN(column, profile->column_count)];
}

size_t first_data_column(const Profile *profile)
{
    size_t column = count_index_columns(&profile->header);
    while (column + 1 < profile->width && !heading_of(profile, column).length &&
           !profile_of(profile, column)->distinct)
        column++;
    return column;
}
