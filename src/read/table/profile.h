/* All that is known of a table when a reading is chosen: its header, some of its rows, and a
 * profile of each column. The rows are at first the preview's; others join them as the table is
 * read. They are copies, so that they outlast the scanner's text. */
#ifndef EGOSCOPE_READ_TABLE_PROFILE_H
#define EGOSCOPE_READ_TABLE_PROFILE_H

#include "read/table/frame.h"

typedef struct {
    const ReadOptions *options;
    Dialect dialect; /* as far as the frame tells it */
    Row header;      /* with a cell above any row names; without cells if there is none */
    size_t titles;   /* rows above that */
    size_t width;    /* the most common number of filled cells */
    bool is_of_vertices, is_called_two_mode;

    Row *rows; /* in the file's order */
    size_t row_count;
    bool spans_file; /* they come from all of it */

    ColumnProfile *columns;
    size_t column_count; /* as many as the header or most rows have */
    size_t first_column; /* that is neither an index nor empty */

    /* Once the table has been read. */
    uint64_t rows_read;
    Sides sides; /* of the two columns that were taken as the ends */
} Profile;

/* Free it even if this fails. */
bool profile_start(Profile *profile, const Preview *preview, TableFrame frame, Job *job);
void profile_free(Profile *profile);

bool profile_add_row(Profile *profile, const Row *row, Job *job);

/* After the last row: profiles the columns again, if rows have joined. */
bool profile_finish(Profile *profile, Job *job);

/* Weights may turn up just past the last column. Any column further right is empty. */
static inline const ColumnProfile *column_of(const Profile *profile, size_t column)
{
    return &profile->columns[MIN(column, profile->column_count + 1)];
}

static inline Text heading_of(const Profile *profile, size_t column)
{
    return cell_at(&profile->header, column);
}

static inline size_t table_width(const Profile *profile)
{
    return MAX(profile->header.count, profile->width);
}

#endif
