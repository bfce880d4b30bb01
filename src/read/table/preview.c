#include "read/table/preview.h"

#include "read/table/headers.h"

static void find_width(Preview *preview)
{
    preview->width = preview->regular_rows = 0;
    for (size_t i = 0; i < preview->row_count; i++) {
        size_t width = preview->rows[i].filled, alike = 0;
        for (size_t j = 0; width != preview->width && j < preview->row_count; j++)
            alike += preview->rows[j].filled == width;
        if (width > 1 && alike >= preview->regular_rows) {
            preview->width = width;
            preview->regular_rows = alike;
        }
    }
}

/* Keeps the line as a possible header, if no row came before it. */
static void split_comment(Preview *preview, Text line, uint64_t number, Job *job)
{
    Row *comment = &preview->comment;
    if (preview->row_count)
        return;
    line = text_after(text_trim(line), 1);
    if (split_row(line, true, preview->separator, comment, job) != SPLIT_DONE)
        comment->count = comment->filled = 0;
    comment->line = number;
}

/* Rows that may be comments are left out unless `with_doubtful`. A bad row ends the preview. */
static bool split_rows(Preview *preview, Text rest, bool with_doubtful, Job *job)
{
    preview->row_count = preview->comment.count = preview->comment.filled = 0;
    size_t headings = 0; /* of a tab-separated bibliography */
    for (uint64_t line = preview->first_line; rest.length && preview->row_count < PREVIEW_ROWS;) {
        Row *row = &preview->rows[preview->row_count];
        bool is_split = headings && split_at_tabs(rest, headings, row, job);
        CommentMark mark = is_split ? MARK_NONE : mark_of(rest);
        if (mark == MARK_COMMENT || (mark == MARK_DOUBTFUL && !with_doubtful)) {
            split_comment(preview, take_line(&rest), line++, job);
            continue;
        }
        if (!is_split && split_row(rest, true, preview->separator, row, job) != SPLIT_DONE)
            break;
        if (!preview->row_count && preview->separator == '\t' && find_list_column(row) != NO_COLUMN)
            headings = row->count;
        row->line = line;
        line += row->line_count;
        rest = text_after(rest, row->bytes);
        preview->row_count += row->filled > 0;
    }
    preview->has_every_row = preview->is_whole && !text_trim(rest).length;
    find_width(preview);
    return !job_stopped(job);
}

/* Hashtags may start every row. */
bool preview_split(Preview *preview, Text text, char separator, Job *job)
{
    preview->separator = separator;
    if (!split_rows(preview, text, false, job))
        return false;
    return preview->row_count > 1 || preview->width > 1 || split_rows(preview, text, true, job);
}

void preview_free(Preview *preview)
{
    for (size_t i = 0; i < PREVIEW_ROWS; i++)
        free(preview->rows[i].cells);
    free(preview->comment.cells);
    *preview = (Preview){};
}

/* Among blanks, "#a remark" is far more common than a hashtag, unless hashtags are in sight. */
static bool marks_open_names(const Preview *preview, size_t first)
{
    if (preview->separator != BLANKS)
        return !preview_column(preview, first, 0).is_numeric;
    for (size_t i = first; i < preview->row_count; i++)
        for (size_t j = 0; j < preview->rows[i].count; j++)
            if (text_opens_with(cell_at(&preview->rows[i], j), "#%"))
                return true;
    return false;
}

Dialect preview_dialect(const Preview *preview, size_t first)
{
    const Row *above = first ? &preview->rows[first - 1] : nullptr;
    return (Dialect){.separator = preview->separator,
                     .first_line = above ? above->line + 1 : preview->first_line,
                     .marks_open_names = marks_open_names(preview, first),
                     .width = preview->width};
}
