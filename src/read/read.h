/* From bytes in any supported format to a Source. */
#ifndef EGOSCOPE_READ_READ_H
#define EGOSCOPE_READ_READ_H

#include "read/text/options.h"

/* Fills in a source that holds nothing yet but its inputs. `input` may be a folder. Free the source
 * even if this fails. */
bool read_source(const ReadInput *input, const ReadOptions *options, Source *source, Job *job);

bool is_folder(int descriptor);

/* Attaches --attributes, if it is given, to a saved index. */
bool read_attributes(Source *source, const ReadOptions *options, Job *job);

enum { SAMPLE_ROWS = 30, SAMPLE_COLUMNS = 200 };

/* The top of a table and the roles of its columns, for a user to judge and change. */
typedef struct {
    bool is_table; /* if not, such as for GraphML, a matrix or a folder, the rest is empty */
    size_t row_count, width;
    bool has_header; /* then it is the first row */
    Role roles[SAMPLE_COLUMNS];
    bool is_guess; /* the roles rest on the cells, and on no name or flag */
    Error refusal; /* why the first rows alone are enough to refuse it, else ERROR_NONE */

    /* The rest is private. */
    Buffer path, text;
    uint32_t *starts;
} TableSample;

/* Reads the file as `options` would have it read, but builds nothing. A refused table is no
 * failure. Free the sample even if this fails. */
bool table_sample_take(TableSample *sample, const char *path, const ReadOptions *options, Job *job);
void table_sample_free(TableSample *sample);

/* Users' text, to show as base/text.h says. */
const char *table_sample_cell(const TableSample *sample, size_t row, size_t column);

/* Makes `options` read the table with the sample's `roles` and `has_header`, as they are now;
 * read_options_describe then gives the flags. The options point into `flags`. Fails with
 * ERROR_USAGE, and leaves the options alone, if the roles make no ties. */
bool table_sample_choose(const TableSample *sample, RoleFlags *flags, ReadOptions *options,
                         Job *job);

#endif
