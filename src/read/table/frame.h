/* What stands around a table's data: titles, a header, and R's row names. */
#ifndef EGOSCOPE_READ_TABLE_FRAME_H
#define EGOSCOPE_READ_TABLE_FRAME_H

#include "read/table/headers.h"
#include "read/table/preview.h"

typedef struct {
    const Row *header;  /* or null; it points into the preview */
    bool is_inferred;   /* from what lies below it, and not from its names or a flag */
    size_t titles;      /* rows above the header */
    size_t subheadings; /* rows below it that say more of the columns */
    size_t body;        /* the first row of data */
    bool has_row_names; /* rows begin with a name that has no heading */
} TableFrame;

TableFrame find_frame(const Preview *preview);

/* The row near the top that names both ends of an edge, or null. */
const Row *find_named_header(const Preview *preview, EndColumns *ends);

/* The same for a row that names a column of people, such as a paper's authors. */
const Row *find_people_header(const Preview *preview);

/* The number of rows at the top that are titles by their shape. */
size_t count_title_rows(const Preview *preview);

/* Whether row `at` is all text, of names that do not come again, above a column of numbers or
 * dates. */
bool is_text_above_numbers(const Preview *preview, size_t at);

/* Whether each row describes one vertex, as in the table that --labels takes. */
bool is_vertex_table(const Preview *preview);

#endif
