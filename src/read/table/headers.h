/* What the names of columns mean. Case, blanks and punctuation in them do not count. */
#ifndef EGOSCOPE_READ_TABLE_HEADERS_H
#define EGOSCOPE_READ_TABLE_HEADERS_H

#include "read/table/preview.h"

#define NO_COLUMN SIZE_MAX

typedef struct {
    size_t from, to;
} EndColumns;

/* The row near the top that names both ends of an edge, or NULL. */
const Row *find_named_header(const Preview *preview, EndColumns *ends);

/* Whether the row has a pair of names such as source and target. */
bool find_end_columns(const Row *header, EndColumns *ends);

/* Each returns NO_COLUMN if the header has none. */
size_t find_column(const Row *header, Text name);
size_t find_weight_column(const Row *header);
size_t find_id_column(const Row *header);
size_t find_label_column(const Row *header);

/* A column's number, from 1, as a flag gives it. */
size_t column_numbered(Text number);

/* The leading cells that head pandas' index, which gains a column each time a table is saved. */
size_t count_index_columns(const Row *header);

/* Whether row `at` is all text, of names that do not come again, above a column of numbers. */
bool is_text_above_numbers(const Preview *preview, size_t at);

/* The number of rows at the top that are titles by their shape. */
size_t count_title_rows(const Preview *preview);

#endif
