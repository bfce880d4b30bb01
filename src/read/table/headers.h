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

/* The same for a row that names a column of people, such as a paper's authors. */
const Row *find_people_header(const Preview *preview);

bool is_named(Text heading, const char *const *names);

/* Two or more columns side by side, such as friend1, friend2 and friend3. */
typedef struct {
    size_t first, count;
    Excerpt stem;
} Series;

/* The longest, or one of no columns. */
Series find_series(const Row *header);

/* Whether the row has a pair of names such as source and target. */
bool find_end_columns(const Row *header, EndColumns *ends);

/* Each returns NO_COLUMN if the header has none. */
size_t find_column(const Row *header, Text name);
size_t find_first_of(const Row *header, const char *const *names); /* as in known_names.h */
size_t find_list_column(const Row *header);
size_t find_person_column(const Row *header);
size_t find_event_column(const Row *header);
size_t find_weight_column(const Row *header);
size_t find_id_column(const Row *header);
size_t find_label_column(const Row *header);

/* Appends "; its columns are A, B, C", or nothing if there is no header. */
bool list_headings(const Row *header, Buffer *text, Job *job);

/* A column's number, from 1, as a flag gives it. */
size_t column_numbered(Text number);

/* The leading cells that head pandas' index, which gains a column each time a table is saved. */
size_t count_index_columns(const Row *header);

/* Whether row `at` is all text, of names that do not come again, above a column of numbers or
 * dates. */
bool is_text_above_numbers(const Preview *preview, size_t at);

/* The number of rows at the top that are titles by their shape. */
size_t count_title_rows(const Preview *preview);

#endif
