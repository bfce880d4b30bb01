#include "read/table/rows.h"

#include "base/bits.h"
#include "base/eight_bytes.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

typedef struct {
    const char *at, *end;
    bool is_last;
    char separator;
    Row *row;
} Splitter;

static bool ends_cell(const Splitter *splitter, const char *at)
{
    return at == splitter->end || is_line_end(*at) || *at == splitter->separator ||
           (splitter->separator == BLANKS && *at == '\t');
}

static const char *skip_padding(const Splitter *splitter, const char *at)
{
    while (at < splitter->end && (*at == ' ' || (*at == '\t' && splitter->separator != '\t')))
        at++;
    return at;
}

static bool closes_cell(const Splitter *splitter, const char *quote)
{
    return ends_cell(splitter, quote + 1) || ends_cell(splitter, skip_padding(splitter, quote + 1));
}

static void take_unquoted(Splitter *splitter, RowCell *cell)
{
    const char *at = splitter->at;
    /* Eight bytes at a time, for as long as none of them can end the cell. */
    for (uint64_t stops = 0; !stops && splitter->end - at >= 8;) {
        uint64_t eight = eight_bytes_at(at);
        stops = bytes_equal_to(eight, splitter->separator) | bytes_below(eight, ' ');
        at += stops ? lowest_bit(stops) / 8 : 8;
    }
    while (!ends_cell(splitter, at))
        at++;
    *cell = (RowCell){.text = text_trim((Text){splitter->at, (size_t)(at - splitter->at)})};
    splitter->at = at;
}

static const char *find_closing_quote(const Splitter *splitter, RowCell *cell)
{
    for (const char *at = splitter->at + 1; at < splitter->end; at++) {
        bool quote_follows = at + 1 < splitter->end && at[1] == '"';
        if (*at == '\\' && quote_follows && !cell->escapes_by_backslash) {
            bool is_doubled = at + 2 < splitter->end && at[2] == '"';
            cell->escapes_by_backslash = !is_doubled && !closes_cell(splitter, at + 1);
        }
        if (quote_follows && *at == (cell->escapes_by_backslash ? '\\' : '"')) {
            cell->has_escapes = true;
            at++;
        } else if (*at == '"') {
            return at;
        }
    }
    return nullptr;
}

static Split take_quoted(Splitter *splitter, RowCell *cell)
{
    *cell = (RowCell){.is_quoted = true};
    const char *quote = find_closing_quote(splitter, cell);
    if (!quote)
        return splitter->is_last ? SPLIT_OPEN_QUOTE : SPLIT_CUT_SHORT;
    Text inside = {splitter->at + 1, (size_t)(quote - splitter->at - 1)};
    uint64_t breaks = count_line_ends(inside);
    if (!closes_cell(splitter, quote)) {
        /* The quotes are part of a name, as in: "Big" Ben */
        take_unquoted(splitter, cell);
        return breaks ? SPLIT_OPEN_QUOTE : SPLIT_DONE;
    }
    cell->text = text_trim(inside);
    cell->has_escapes |= breaks > 0;
    splitter->row->line_count += breaks;
    splitter->at = splitter->separator == BLANKS ? quote + 1 : skip_padding(splitter, quote + 1);
    return SPLIT_DONE;
}

/* After an edge's two ends, NetworkX writes {'weight': 2, ...}, and people write "# a remark". */
static Split take_cell(Splitter *splitter, RowCell *cell)
{
    Text rest = {splitter->at, (size_t)(splitter->end - splitter->at)};
    if (rest.length && rest.bytes[0] == '"')
        return take_quoted(splitter, cell);
    bool may_be_tail = splitter->row->count >= 2 && text_opens_with(rest, "{#");
    bool is_remark = may_be_tail && splitter->separator == BLANKS && text_starts(rest, "# ");
    if (is_remark || (may_be_tail && text_starts(rest, "{'"))) {
        Text tail = take_line(&rest);
        splitter->at += tail.length;
        *cell = (RowCell){.text = is_remark ? text_of(nullptr) : text_trim(tail)};
    } else {
        take_unquoted(splitter, cell);
    }
    return SPLIT_DONE;
}

Split split_row(Text text, bool is_last, char separator, Row *row, Job *job)
{
    Splitter splitter = {text.bytes, text.bytes + text.length, is_last, separator, row};
    *row = (Row){.cells = row->cells, .capacity = row->capacity, .line_count = 1};
    for (;; splitter.at++) {
        splitter.at = skip_padding(&splitter, splitter.at);
        if (separator == BLANKS && ends_cell(&splitter, splitter.at))
            break;
        if (row->count == MAX_COLUMNS)
            return SPLIT_TOO_WIDE;
        if (!RESERVE(job, row->cells, row->capacity, row->count + 1))
            return SPLIT_FAILED;
        Split split = take_cell(&splitter, &row->cells[row->count]);
        if (split != SPLIT_DONE)
            return split;
        if (row->cells[row->count++].text.length)
            row->filled = row->count;
        if (splitter.at == splitter.end || is_line_end(*splitter.at))
            break;
    }
    if (splitter.at == splitter.end && !is_last)
        return SPLIT_CUT_SHORT;
    Text rest = text_after(text, (size_t)(splitter.at - text.bytes));
    take_line(&rest);
    row->bytes = text.length - rest.length;
    return SPLIT_DONE;
}

CommentMark mark_of(Text line)
{
    while (line.length && line.bytes[0] == ' ')
        line = text_after(line, 1);
    if (!line.length || (line.bytes[0] != '#' && line.bytes[0] != '%'))
        return MARK_NONE;
    line = text_after(line, 1);
    return !line.length || text_opens_with(line, " \r\n#%") ? MARK_COMMENT : MARK_DOUBTFUL;
}

/* In place: the text only shrinks, and the scanner has passed it. Line ends become LF. */
static void resolve_escapes(RowCell *cell)
{
    char escape = cell->escapes_by_backslash ? '\\' : '"';
    char *to = (char *)cell->text.bytes;
    for (Text rest = cell->text; rest.length; rest = text_after(rest, 1)) {
        if (text_starts(rest, "\r\n") ||
            (rest.bytes[0] == escape && text_starts(text_after(rest, 1), "\"")))
            rest = text_after(rest, 1);
        *to++ = (char)(rest.bytes[0] == '\r' ? '\n' : rest.bytes[0]);
    }
    cell->text.length = (size_t)(to - cell->text.bytes);
}

/* Passes one line, and leaves the row empty unless the line is to be taken as one. */
static bool take_marked_line(RowStream *rows)
{
    Reader *reader = rows->reader;
    const Dialect *dialect = &rows->dialect;
    Row *row = &rows->row;
    Text line;
    if (!scanner_next_line(&reader->scanner, &line))
        return false;
    bool may_be_row =
        mark_of(line) == MARK_DOUBTFUL && reader->scanner.line >= dialect->first_line &&
        split_row(line, true, dialect->separator, row, reader->job) == SPLIT_DONE &&
        row->filled >= 2 &&
        (!dialect->width || (row->filled <= dialect->width && row->count >= dialect->width));
    if (may_be_row)
        reader_count(reader, &rows->marked_rows);
    if (!may_be_row || !dialect->marks_open_names)
        row->filled = 0;
    return !job_stopped(reader->job);
}

/* Quotes around a whole cell, with every quote inside it doubled. */
static bool is_well_quoted(Text cell)
{
    if (cell.length < 2 || cell.bytes[0] != '"' || cell.bytes[cell.length - 1] != '"')
        return false;
    for (size_t i = 1; i + 1 < cell.length; i++)
        if (cell.bytes[i] == '"' && (++i + 1 == cell.length || cell.bytes[i] != '"'))
            return false;
    return true;
}

bool split_at_tabs(Text text, size_t width, Row *row, Job *job)
{
    const char *at = text.bytes, *end = at + strcspn(at, "\r\n");
    if (end >= at + text.length || !RESERVE(job, row->cells, row->capacity, width))
        return false;
    *row = (Row){.cells = row->cells, .capacity = row->capacity, .line_count = 1};
    for (; row->count < width && at <= end; row->count++) {
        const char *tab = memchr(at, '\t', (size_t)(end - at));
        Text cell = text_trim((Text){at, (size_t)((tab ? tab : end) - at)});
        bool is_quoted = is_well_quoted(cell);
        if (is_quoted)
            cell = text_trim((Text){cell.bytes + 1, cell.length - 2});
        else if (!tab && text_opens_with(cell, "\"") && !text_holds(text_after(cell, 1), "\""))
            return false;
        row->cells[row->count] = (RowCell){cell, is_quoted, .has_escapes = is_quoted};
        row->filled = cell.length ? row->count + 1 : row->filled;
        at = (tab ? tab : end) + 1;
    }
    row->bytes = (size_t)(end - text.bytes) + (end[0] == '\r' && end[1] == '\n' ? 2 : 1);
    return row->count == width && at > end;
}

/* A title may start with a comment's mark, but a comment is not split into cells. */
static bool may_be_comment(const Dialect *dialect, Text text)
{
    if (mark_of(text) == MARK_NONE)
        return false;
    Text line = take_line(&text);
    size_t cells = 1;
    for (size_t i = 0; dialect->free_text_width && i < line.length; i++)
        cells += line.bytes[i] == dialect->separator;
    return dialect->separator == BLANKS || cells < MAX(dialect->free_text_width, 2);
}

static bool take_row(RowStream *rows)
{
    Scanner *scanner = &rows->reader->scanner;
    const Dialect *dialect = &rows->dialect;
    Row *row = &rows->row;
    Split split = SPLIT_CUT_SHORT;
    do {
        Text text = scanner_text(scanner);
        bool is_last = scanner_holds_rest(scanner);
        if (!text.length && is_last)
            return false;
        if (mark_of(text) != MARK_NONE && !is_last && !strpbrk(text.bytes, "\r\n"))
            continue; /* only the whole line shows whether it is a comment */
        if (may_be_comment(dialect, text))
            return take_marked_line(rows);
        scanner->line = scanner->lines_passed + 1;
        split = dialect->free_text_width && dialect->separator == '\t' &&
                        split_at_tabs(text, dialect->free_text_width, row, scanner->job)
                    ? SPLIT_DONE
                    : split_row(text, is_last, dialect->separator, row, scanner->job);
    } while (split == SPLIT_CUT_SHORT && scanner_grow(scanner));
    if (split == SPLIT_OPEN_QUOTE)
        return scanner_fail(scanner, "a quotation opens here and does not close at a separator; "
                                     "mend it, or check --separator");
    if (split == SPLIT_TOO_WIDE)
        return scanner_fail(scanner, "more columns than the limit of %s",
                            grouped(MAX_COLUMNS).text);
    if (split == SPLIT_DONE)
        scanner_pass(scanner, row->bytes, row->line_count);
    return split == SPLIT_DONE;
}

bool rows_next(RowStream *rows)
{
    Row *row = &rows->row;
    while (take_row(rows)) {
        bool is_empty = !row->filled || (row->filled == 1 && !trim_name(cell_at(row, 0)).length);
        row->line = rows->reader->scanner.line;
        if (is_empty || row->line < rows->dialect.first_line)
            continue;
        for (size_t i = 0; i < row->filled; i++)
            if (row->cells[i].has_escapes)
                resolve_escapes(&row->cells[i]);
        if (row->line_count > 1 && !rows->dialect.free_text_width)
            reader_count(rows->reader, &rows->broken_rows);
        return true;
    }
    return false;
}

bool rows_finish(RowStream *rows)
{
    Reader *reader = rows->reader;
    free(rows->row.cells);
    rows->row = (Row){};
    return !job_stopped(reader->job) &&
           reader_report(reader, rows->marked_rows,
                         rows->dialect.marks_open_names
                             ? "took a row that starts with # or % as data; a blank after the mark "
                               "makes it a comment"
                             : "took a row that starts with # or % as a comment; quotes make that "
                               "a name") &&
           reader_report(reader, rows->broken_rows, "a quotation runs on over the end of a line");
}
