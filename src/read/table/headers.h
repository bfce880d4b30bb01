/* What the headings of columns mean. Case, blanks and punctuation in them do not count. */
#ifndef EGOSCOPE_READ_TABLE_HEADERS_H
#define EGOSCOPE_READ_TABLE_HEADERS_H

#include "read/table/known_names.h"
#include "read/table/rows.h"

enum { MAX_NAMED_COLUMNS = 1000 }; /* nothing is guessed of those further right */

/* `names` are in lower case and between blanks; a * in one stands for any letters. */
bool is_named(Text heading, const char *names);

/* Whether the header has every one of the names. */
bool has_headings(const Row *header, const char *names);

/* Each returns NO_COLUMN if the header has none. */
size_t find_first_of(const Row *header, const char *names);
size_t find_column(const Row *header, Text name); /* as a user calls it */
size_t find_list_column(const Row *header);       /* with several people in a cell */
size_t find_label_column(const Row *header);

/* Two or more columns such as friend1, friend2 and friend3. They stand side by side, except that
 * each person may have further columns, as in author1, affiliation1, author2. */
typedef struct {
    size_t first, count, step;
    Excerpt stem;
} Series;

static inline size_t series_column(Series series, size_t place)
{
    return series.first + place * series.step;
}

/* The longest, of people if there is such a one; or else one of no columns. */
Series find_series(const Row *header);

typedef struct {
    size_t from, to;
} EndColumns;

/* Whether the row has a pair of names such as source and target. */
bool find_worded_ends(const Row *header, EndColumns *ends);

/* The same, or such as node1 and node2. */
bool find_end_columns(const Row *header, EndColumns *ends);

/* Whether it names a column of people, such as a paper's authors. */
bool names_people(const Row *row);

/* "Scopus export" and so on, or null for a table of the user's own. */
const char *find_vendor(const Row *header);

/* Appends "; its columns are A, B, C", or nothing for an empty row. */
bool list_headings(const Row *header, Buffer *text, Job *job);

/* A column's number, from 1, as a flag gives it. */
size_t column_numbered(Text number);

/* The leading cells that head pandas' index, which gains a column each time a table is saved. */
size_t count_index_columns(const Row *header);

#endif
