/* The start of a file, from which its format and layout are judged. It points into the scanner's
 * text, so a reader takes what it needs from it before reading on. */
#ifndef EGOSCOPE_READ_TABLE_PREVIEW_H
#define EGOSCOPE_READ_TABLE_PREVIEW_H

#include "read/table/column.h"

enum {
    PREVIEW_ROWS = 100,
    MAX_TITLE_ROWS = 10 /* above a header */
};

typedef struct {
    const ReadOptions *options;
    Text name; /* of the file, without folders and endings such as .gz */
    Text text; /* whole lines, unless the first is very long */
    bool is_whole;

    /* The same as a table, without comments and empty rows. */
    char separator;
    char rival_separator; /* one that fits as well, or 0 */
    uint64_t first_line;  /* past Excel's sep= line */
    Row rows[PREVIEW_ROWS];
    size_t row_count;
    bool has_every_row;
    size_t width;        /* the most common number of filled cells */
    size_t regular_rows; /* that have it */
    Row comment;         /* the last one above the rows, without its mark: perhaps a header */
} Preview;

/* Fills in the rows from `text`. */
bool preview_split(Preview *preview, Text text, char separator, Job *job);
void preview_free(Preview *preview);

/* From row `first` on. */
static inline ColumnProfile preview_column(const Preview *preview, size_t first, size_t at)
{
    first = MIN(first, preview->row_count);
    return profile_column(preview->rows + first, preview->row_count - first, at);
}

/* The dialect of rows from `first` on. */
Dialect preview_dialect(const Preview *preview, size_t first);

#endif
