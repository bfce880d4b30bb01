/* All that is known of a table when a reading is chosen: its header, some of its rows, and a
 * profile of each column. The rows are at first the preview's; others join them as the table is
 * read. They are copies, so that they outlast the window. */
#ifndef EGOSCOPE_READ_TABLE_PROFILE_H
#define EGOSCOPE_READ_TABLE_PROFILE_H

#include "read/table/frame.h"

enum { SPREAD_ROWS = 128, MAX_WITNESSES = 8 };

typedef struct {
    const ReadOptions *options;
    Dialect dialect; /* as far as the frame tells it */
    Row header;      /* with a cell above any row names; without cells if there is none */
    size_t width;    /* the most common number of filled cells */
    size_t titles;
    bool is_of_vertices, is_called_two_mode;

    /* In the file's order: the preview's, then others evenly spread, and among those the witnesses,
     * which contradicted the plan. */
    Row rows[PREVIEW_ROWS + SPREAD_ROWS + MAX_WITNESSES];
    bool is_spread[PREVIEW_ROWS + SPREAD_ROWS + MAX_WITNESSES];
    size_t row_count, spread_count, witness_count;
    uint64_t stride, next_line; /* of the spread rows, in lines */
    bool spans_file;            /* they come from all of it */

    ColumnProfile *columns;
    size_t column_count;
    uint32_t *values;

    /* Of the two columns that were read as the ends, over all `rows_read`. */
    EndColumns ends_read;
    Sides sides;
    uint64_t rows_read;
} Profile;

/* Free it even if this fails. */
bool profile_start(Profile *profile, const Preview *preview, Frame frame, Job *job);
void profile_free(Profile *profile);

/* Keeps the row if it is a witness, or if its line is `next_line` or later. */
bool profile_offer(Profile *profile, const Row *row, uint64_t line, bool is_witness, Job *job);

/* After the last row: profiles the columns again, if rows have joined. */
bool profile_finish(Profile *profile, Job *job);

/* That of an empty column, for one past the last. */
const ColumnProfile *profile_of(const Profile *profile, size_t column);

static inline Column column_of(const Profile *profile, size_t column)
{
    return (Column){profile->rows, profile->row_count, column};
}

static inline Text heading_of(const Profile *profile, size_t column)
{
    return cell_at(&profile->header, column);
}

static inline size_t table_width(const Profile *profile)
{
    return MAX(profile->header.count, profile->width);
}

/* The first that is neither an index nor empty. */
size_t first_data_column(const Profile *profile);

#endif
