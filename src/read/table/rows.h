/* Splitting text into a table's rows and cells, after RFC 4180 and what people write instead. */
#ifndef EGOSCOPE_READ_TABLE_ROWS_H
#define EGOSCOPE_READ_TABLE_ROWS_H

#include "read/reader/reader.h"

/* As a separator, this stands for any run of spaces and tabs. */
enum { BLANKS = ' ' };

typedef struct {
    Text text; /* trimmed, and without its quotes */
    bool is_quoted, has_escapes;
    bool escapes_by_backslash; /* as R's write.table does */
} RowCell;

typedef struct {
    RowCell *cells;
    size_t count, capacity;
    size_t filled; /* up to the last cell that is not empty */
    size_t bytes;
    uint64_t line, line_count;
} Row;

#define NO_COLUMN SIZE_MAX

/* The empty text past the row's end. */
static inline Text cell_at(const Row *row, size_t column)
{
    return column < row->count ? row->cells[column].text : (Text){"", 0};
}

typedef enum {
    SPLIT_DONE,
    SPLIT_CUT_SHORT, /* only if the text is not the last */
    SPLIT_OPEN_QUOTE,
    SPLIT_TOO_WIDE,
    SPLIT_FAILED,
} Split;

/* Splits the first row of `text`. Its cells point into the text, with their escapes. */
Split split_row(Text text, bool is_last, char separator, Row *row, Job *job);

/* Most tab-separated tables know no quoting, so a title may open a quotation and never close it.
 * A line with a cell for each heading is therefore a row, whatever its quotes. Returns whether
 * the first line is one. A NUL must follow the text somewhere. */
bool split_at_tabs(Text text, size_t width, Row *row, Job *job);

typedef enum {
    MARK_NONE,
    MARK_COMMENT,  /* "# FromNodeId" */
    MARK_DOUBTFUL, /* "#metoo" may be a name */
} CommentMark;

CommentMark mark_of(Text line);

/* How a table is written. */
typedef struct {
    char separator;
    uint64_t first_line;    /* anything above is a title or a header */
    bool marks_open_names;  /* a doubtful mark may start a row, if the row is `width` wide */
    size_t width;           /* 0 for any */
    size_t free_text_width; /* the header's, if cells such as titles may hold anything; else 0 */
} Dialect;

typedef struct {
    Reader *reader;
    Dialect dialect;
    Row row;
    Tally marked_rows, broken_rows;
} RowStream;

/* Reads the next row that holds something, with its escapes resolved. False at the end, and on
 * failure, which job_stopped tells apart. */
bool rows_next(RowStream *rows);

/* Releases the stream and reports its doubts. False if the job has failed. */
bool rows_finish(RowStream *rows);

#endif
