#include "read/table/edge_layout.h"

#include "base/memory.h"

typedef enum {
    HEADER_NONE,
    HEADER_KNOWN,    /* by its names */
    HEADER_INFERRED, /* by what lies below it */
    HEADER_FLAGGED,
} HeaderSource;

typedef struct {
    const Preview *preview;
    const Row *header;
    HeaderSource source;
    size_t titles; /* rows above the header */
    size_t body;   /* the first row of edges */
    size_t shift;  /* 1 if rows begin with a name that has no heading */
    EndColumns ends;
    size_t weight;
    bool has_ends;
} Guess;

enum { MAX_CHOSEN = 3 };

/* The parts of --columns A,B or A,B,WEIGHT. */
static size_t split_chosen(const char *columns, Text *chosen)
{
    size_t count = 0;
    for (Text rest = text_of(columns); rest.length && count <= MAX_CHOSEN; count++) {
        size_t length = text_find(rest, ",");
        if (count < MAX_CHOSEN)
            chosen[count] = text_trim((Text){rest.bytes, length});
        rest = text_after(rest, MIN(length + 1, rest.length));
    }
    return count;
}

static void take_header(Guess *guess, const Row *header, HeaderSource source)
{
    guess->header = header;
    guess->source = source;
    if (header != &guess->preview->comment) {
        guess->titles = (size_t)(header - guess->preview->rows);
        guess->body = guess->titles + 1;
    }
}

static const Row *find_chosen_header(const Preview *preview)
{
    Text chosen[MAX_CHOSEN];
    if (split_chosen(preview->options->roles[ROLE_END], chosen) < 2 ||
        (is_count(chosen[0]) && is_count(chosen[1])))
        return NULL;
    size_t count = MIN(preview->row_count, MAX_TITLE_ROWS + 1);
    for (size_t i = 0; i <= count; i++) {
        const Row *row = i < count ? &preview->rows[i] : &preview->comment;
        if (find_column(row, chosen[0]) != NO_COLUMN && find_column(row, chosen[1]) != NO_COLUMN)
            return row;
    }
    return &preview->rows[count_title_rows(preview)]; /* so that the error names the right one */
}

/* In the first two columns, from row `first` on. */
static bool holds_only_names(const Preview *preview, size_t first)
{
    for (size_t i = first; i < preview->row_count; i++)
        if (is_real(cell_at(&preview->rows[i], 0)) || is_real(cell_at(&preview->rows[i], 1)))
            return false;
    return first + 1 < preview->row_count;
}

/* pandas heads its index with nothing, and columns without names with 0, 1, ... */
static bool is_pandas_header(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    if (text_is(cell_at(row, 0), "0") && text_is(cell_at(row, 1), "1"))
        return holds_only_names(preview, at + 1);
    return count_index_columns(row) && column_is_numeric(preview, at + 1, 0) &&
           column_is_distinct(preview, at + 1, 0) &&
           ((text_is(cell_at(row, 1), "0") && text_is(cell_at(row, 2), "1")) ||
            (!is_real(cell_at(row, 1)) && !is_real(cell_at(row, 2))));
}

/* "# source target weight". Prose such as "# edges from to" has its known words elsewhere. */
static bool comment_is_header(const Preview *preview, EndColumns *ends)
{
    const Row *comment = &preview->comment;
    return comment->count && comment->filled == preview->width && find_end_columns(comment, ends) &&
           MIN(ends->from, ends->to) == count_index_columns(comment);
}

static void find_header(Guess *guess)
{
    const Preview *preview = guess->preview;
    HeaderRule rule = preview->options->header;
    if (rule == HEADER_ABSENT || !preview->row_count)
        return;
    const Row *chosen = find_chosen_header(preview);
    const Row *named = chosen ? chosen : find_named_header(preview, &guess->ends);
    size_t top = guess->titles = guess->body = count_title_rows(preview);
    if (named)
        take_header(guess, named, HEADER_KNOWN);
    else if (rule == HEADER_PRESENT)
        take_header(guess, &preview->rows[top], HEADER_FLAGGED);
    else if (is_text_above_numbers(preview, top) || is_pandas_header(preview, top))
        take_header(guess, &preview->rows[top], HEADER_INFERRED);
    else if (comment_is_header(preview, &guess->ends))
        take_header(guess, &preview->comment, HEADER_KNOWN);
    guess->has_ends = guess->source == HEADER_KNOWN && !chosen;
}

/* R's write.table gives the row names no heading. They rise, unless the table was sorted; but
 * then they are still distinct numbers in quotes. */
static bool has_row_names(const Guess *guess)
{
    const Preview *preview = guess->preview;
    return guess->header && guess->header->count + 1 == preview->width &&
           (column_rises(preview, guess->body, 0) ||
            (column_is_numeric(preview, guess->body, 0) &&
             column_is_distinct(preview, guess->body, 0) &&
             preview->rows[guess->body].cells[0].is_quoted));
}

static size_t next_used_column(const Guess *guess, size_t column)
{
    const Preview *preview = guess->preview;
    for (size_t candidate = column; candidate < preview->width; candidate++)
        for (size_t i = guess->titles; i < preview->row_count; i++)
            if (cell_at(&preview->rows[i], candidate).length)
                return candidate;
    return column;
}

static size_t first_data_column(const Guess *guess)
{
    return next_used_column(guess, guess->shift +
                                       (guess->header ? count_index_columns(guess->header) : 0));
}

static bool take_first_columns(Reader *reader, Guess *guess)
{
    guess->ends.from = first_data_column(guess);
    guess->ends.to = next_used_column(guess, guess->ends.from + 1);
    size_t weight = guess->header ? find_weight_column(guess->header) : NO_COLUMN;
    return weight == NO_COLUMN || weight + guess->shift > guess->ends.to ||
           reader_fail(
               reader,
               "the weight is among the first two columns; name the two ends with --columns");
}

static bool take_chosen_columns(Reader *reader, Guess *guess)
{
    Text chosen[MAX_CHOSEN];
    size_t count = split_chosen(reader->options->roles[ROLE_END], chosen);
    size_t columns[MAX_CHOSEN] = {NO_COLUMN, NO_COLUMN, NO_COLUMN};
    if (count < 2 || count > MAX_CHOSEN)
        return job_fail(reader->job, ERROR_USAGE, "--columns takes A,B or A,B,WEIGHT, not '%s'",
                        reader->options->roles[ROLE_END]);
    size_t width = MAX(guess->preview->width, guess->header ? guess->header->count : 0);
    for (size_t i = 0; i < count; i++) {
        size_t named = guess->header ? find_column(guess->header, chosen[i]) : NO_COLUMN;
        columns[i] = named != NO_COLUMN ? named + guess->shift : column_numbered(chosen[i]);
        if (columns[i] >= width)
            return reader_fail(
                reader,
                "no column '%s'; --columns takes names from the header, or numbers from 1 to %zu",
                excerpt(chosen[i]).text, width);
    }
    guess->ends = (EndColumns){columns[0], columns[1]};
    guess->weight = columns[2];
    return columns[0] != columns[1] ||
           job_fail(reader->job, ERROR_USAGE, "--columns names one column twice");
}

static bool column_holds_weights(const Guess *guess, size_t column)
{
    size_t numbers = 0, others = 0;
    for (size_t i = guess->body; i < guess->preview->row_count; i++) {
        Text cell = cell_at(&guess->preview->rows[i], column);
        if (is_real(cell) || text_starts(cell, "{'"))
            numbers++;
        else
            others += !is_missing(cell) && !text_is(cell, "{}");
    }
    return numbers >= others;
}

static size_t find_weight(const Guess *guess)
{
    size_t named = guess->header ? find_weight_column(guess->header) : NO_COLUMN;

    size_t column = named != NO_COLUMN ? named + guess->shift : first_data_column(guess) + 2;
    if (column == guess->ends.from || column == guess->ends.to)
        return NO_COLUMN;
    return named != NO_COLUMN || column_holds_weights(guess, column) ? column : NO_COLUMN;
}

static bool heads_vertices(const Preview *preview, const Row *header, size_t body)
{
    size_t id = find_id_column(header);
    if (id == NO_COLUMN || header->filled < 2 || header->filled < preview->width - 1)
        return false;
    bool is_plain_id = text_is(cell_at(header, id), "id"),
         is_distinct = column_is_distinct(preview, body, id);
    if (find_label_column(header) != NO_COLUMN)
        return is_plain_id || is_distinct;
    return is_plain_id && is_distinct && !column_is_numeric(preview, body, id ? 0 : 1);
}

/* As edges, rising numbers beside different names would never meet. */
static bool numbers_names(const Preview *preview, size_t top)
{
    enum { ENOUGH_ROWS = 5 };
    for (size_t i = top; i < preview->row_count; i++)
        if (is_real(cell_at(&preview->rows[i], 1)) || preview->rows[i].filled < 2)
            return false;
    return preview->row_count >= top + ENOUGH_ROWS && column_rises(preview, top + 1, 0) &&
           column_is_distinct(preview, top, 1) && !count_index_columns(&preview->rows[top]) &&
           preview->rows[top].count >= preview->width;
}

bool is_vertex_table(const Preview *preview)
{
    const ReadOptions *options = preview->options;
    EndColumns ends;
    if (!preview->row_count || options->roles[ROLE_END] || options->header == HEADER_ABSENT ||
        find_named_header(preview, &ends))
        return false;
    size_t top = count_title_rows(preview);
    const Row *comment = &preview->comment;
    return heads_vertices(preview, &preview->rows[top], top + 1) || numbers_names(preview, top) ||
           (preview->separator != BLANKS && heads_vertices(preview, comment, top));
}

static bool caution_about_rows(Reader *reader, const Guess *guess)
{
    const Preview *preview = guess->preview;
    Tally titles = {guess->titles, preview->rows[0].line};
    return reader_report(reader, titles,
                         guess->header ? "skipped a title above the table"
                                       : "skipped a title, or a row with one end missing") &&
           (guess->source != HEADER_INFERRED ||
            reader_caution(reader, guess->header->line,
                           "taken as a header; if it is an edge, use --no-header")) &&
           (!guess->shift || reader_caution(reader, guess->header->line,
                                            "the header is one short, so the first column is taken "
                                            "as row names; if it is not, use --columns 1,2"));
}

static bool caution_about_columns(Reader *reader, const Guess *guess)
{
    const Preview *preview = guess->preview;
    size_t explained = guess->ends.to + 1 + (guess->weight != NO_COLUMN);
    bool has_other_columns =
        preview->width > explained &&
        (guess->header || guess->weight == NO_COLUMN || preview->width > explained + 1 ||
         !column_is_numeric(preview, guess->body, explained));
    bool is_doubtful = !guess->has_ends && !reader->options->roles[ROLE_END] &&
                       (has_other_columns || guess->ends.to > guess->ends.from + 1);
    bool has_rival = preview->rival_separator && !guess->header &&
                     !(preview->rival_separator == ',' && guess->weight < preview->width);
    return (!is_doubtful ||
            reader_caution(reader, 0,
                           "took columns %zu and %zu of %zu as the ends of each edge; --columns "
                           "chooses others",
                           guess->ends.from + 1, guess->ends.to + 1, preview->width)) &&
           (!has_rival ||
            reader_caution(reader, 0,
                           "split at '%c', though '%c' fits as well; --separator chooses",
                           preview->separator, preview->rival_separator));
}

static EdgeLayout layout_of(const Guess *guess)
{
    const Preview *preview = guess->preview;
    EdgeLayout layout = {
        .dialect = preview_dialect(preview, guess->body, guess->ends.from),
        .ends = guess->ends,
        .weight = guess->weight,
        .has_header = guess->header != NULL,
        .has_numeric_ids = column_is_numeric(preview, guess->body, guess->ends.from) &&
                           column_is_numeric(preview, guess->body, guess->ends.to),
        .may_start_with_header = !guess->header && preview->options->header == HEADER_DETECT,
    };
    if (!guess->header)
        return layout;
    layout.dialect.first_line = MAX(layout.dialect.first_line, guess->header->line + 1);
    bool has_unnamed_weight =
        guess->weight == guess->header->count && preview->width == guess->weight + 1;
    layout.dialect.width = guess->header->filled + guess->shift + has_unnamed_weight;
    Text from = cell_at(guess->header, guess->ends.from),
         to = cell_at(guess->header, guess->ends.to);
    if (guess->source != HEADER_FLAGGED && !is_count(from)) {
        layout.end_names[0] = excerpt(from);
        layout.end_names[1] = excerpt(to);
    }
    return layout;
}

bool find_edge_layout(Reader *reader, const Preview *preview, EdgeLayout *layout)
{
    if (is_vertex_table(preview))
        return reader_fail(reader,
                           "this is a table of vertices, not of edges: give it to --labels, "
                           "or name the two ends with --columns");
    Guess guess = {.preview = preview, .weight = NO_COLUMN};
    find_header(&guess);
    const char *columns = reader->options->roles[ROLE_END];
    guess.shift = has_row_names(&guess) && !(columns && is_digit(*columns));
    if (columns) {
        if (!take_chosen_columns(reader, &guess))
            return false;
    } else if (guess.has_ends) {
        guess.ends = (EndColumns){guess.ends.from + guess.shift, guess.ends.to + guess.shift};
    } else if (!take_first_columns(reader, &guess)) {
        return false;
    }
    if (guess.weight == NO_COLUMN)
        guess.weight = find_weight(&guess);
    *layout = layout_of(&guess);
    return caution_about_rows(reader, &guess) && caution_about_columns(reader, &guess);
}
