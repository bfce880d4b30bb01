/* Matrix Market (Boisvert, Pozo and Remington, NIST IR 5935): a banner, comments, a size line and
 * the entries. A matrix that is not square is a two-mode network, of L1... and R1... */
#include "base/memory.h"
#include "read/formats/format.h"

#include <math.h>

typedef struct {
    Reader *reader;
    bool is_array, is_pattern, is_complex;
    bool is_triangle;    /* symmetric in some way, so only the lower half is given */
    bool skips_diagonal; /* skew-symmetric */
    uint64_t rows, columns, entry_count;
    uint64_t row, column; /* of the entry in hand */
    Tally zeros;
} Market;

/* Network Repository writes one % where the standard has two. */
static bool take_banner(Text *line)
{
    Text rest = text_trim(*line);
    while (text_opens_with(rest, "%"))
        rest = text_after(rest, 1);
    if (!text_is(take_word(&rest), "MatrixMarket"))
        return false;
    *line = rest;
    return true;
}

/* Without a banner or the ending .mtx, a size line is three numbers above rows of two. */
static bool starts_with_size_line(const Preview *preview)
{
    Text text = preview->text;
    uint64_t size[3], entry[3], count = 0;
    if (parse_counts(take_content_line(&text, "%"), size, 3) != 3)
        return false;
    bool is_named = text_ends(preview->name, ".mtx");
    for (Text line = take_content_line(&text, "%"); line.length;
         line = take_content_line(&text, "%"), count++)
        if (!parse_count(take_word(&line), &entry[0]) ||
            !parse_count(take_word(&line), &entry[1]) || !entry[0] || entry[0] > size[0] ||
            !entry[1] || entry[1] > size[1] || (line.length && !is_named && size[0] != size[1]))
            return false;
    return is_named || (count > 1 && (preview->is_whole ? count == size[2] : count <= size[2]));
}

static bool recognise_market(const Preview *preview)
{
    Text text = preview->text, line = take_content_line(&text, "");
    return take_banner(&line) ||
           (!flags_describe_edge_list(preview->options) && starts_with_size_line(preview));
}

static void read_banner(Market *market, Text words)
{
    for (Text word = take_word(&words); word.length; word = take_word(&words)) {
        market->is_array |= text_is(word, "array");
        market->is_pattern |= text_is(word, "pattern");
        market->is_complex |= text_is(word, "complex");
        market->is_triangle |= text_ends(word, "symmetric") || text_is(word, "hermitian");
        market->skips_diagonal |= text_is(word, "skew-symmetric");
    }
}

static bool read_size(Market *market, Text line)
{
    Reader *reader = market->reader;
    uint64_t size[3] = {};
    if (parse_counts(line, size, 3) != (market->is_array ? 2 : 3))
        return reader_fail(
            reader,
            "expected a size line of %s, not '%s'; for an edge list, use --input-format edgelist",
            market->is_array ? "rows and columns" : "rows, columns and entries",
            excerpt(line).text);
    if (!reader_check_count(reader, size[0]) || !reader_check_count(reader, size[1]))
        return false;
    market->rows = size[0];
    market->columns = size[1];
    market->entry_count = size[2];
    if (!market->is_array)
        return true;
    uint64_t side = size[0] - MIN(size[0], market->skips_diagonal);
    market->entry_count = market->is_triangle ? side * (side + 1) / 2 : size[0] * size[1];
    market->row = market->skips_diagonal;
    market->column = 1;
    return !market->is_triangle || size[0] == size[1] ||
           reader_fail(reader, "a symmetric matrix must be square");
}

/* An array goes down each column in turn. */
static bool take_position(Market *market, Text *line)
{
    if (market->is_array) {
        if (++market->row > market->rows) {
            market->column++;
            market->row = market->is_triangle ? market->column + market->skips_diagonal : 1;
        }
        return true;
    }
    Text whole = *line;
    if (parse_count(take_word(line), &market->row) &&
        parse_count(take_word(line), &market->column) && market->row &&
        market->row <= market->rows && market->column && market->column <= market->columns)
        return true;
    return reader_fail(market->reader, "'%s' is not an entry of a matrix of %s by %s",
                       excerpt(whole).text, grouped(market->rows).text,
                       grouped(market->columns).text);
}

static bool take_value(Market *market, Text line, double *value)
{
    Text word = take_word(&line);
    double imaginary = 0;
    *value = 1;
    if (!word.length || (market->is_pattern && !is_real(word)))
        return true;
    if (!parse_real(word, value) ||
        (market->is_complex && !parse_real(take_word(&line), &imaginary)))
        return reader_fail(market->reader, "the matrix entry '%s' is not a number",
                           excerpt(word).text);
    if (market->is_complex)
        *value = hypot(*value, imaginary);
    market->reader->has_weights = true;
    return true;
}

static bool read_entry(Market *market, Text line)
{
    Reader *reader = market->reader;
    bool is_square = market->rows == market->columns;
    double value = 0;
    Handle from = 0, to = 0;
    if (!take_position(market, &line) || !take_value(market, line, &value))
        return false;
    if (value == 0) {
        if (!market->is_array)
            reader_count(reader, &market->zeros);
        return true;
    }
    return reader_numbered(reader, is_square ? "" : "L", market->row, &from) &&
           reader_numbered(reader, is_square ? "" : "R", market->column, &to) &&
           reader_arc(reader, from, to, value);
}

static bool declare_vertices(Market *market)
{
    Reader *reader = market->reader;
    if (market->rows == market->columns)
        return reader_declare_range(reader, "", market->rows, market->entry_count);
    reader->variety = "two-mode, as L1... and R1...";
    return reader_declare_range(reader, "L", market->rows, market->entry_count) &&
           reader_declare_range(reader, "R", market->columns, market->entry_count);
}

static bool read_market(Reader *reader, const Preview *)
{
    Market market = {.reader = reader};
    uint64_t size_line = 0, count = 0;
    Text line;
    for (bool ok = true; ok && scanner_next_line(&reader->scanner, &line);) {
        line = text_trim(line);
        if (!size_line && take_banner(&line)) {
            read_banner(&market, line);
        } else if (!line.length || text_opens_with(line, "%#")) {
            continue;
        } else if (!size_line) {
            size_line = reader->scanner.line;
            ok = read_size(&market, line);
        } else if (count++ < market.entry_count) {
            ok = read_entry(&market, line);
        } else {
            ok = reader_fail(reader, "more entries than the %s that the size line gives",
                             grouped(market.entry_count).text);
        }
    }
    if (job_stopped(reader->job))
        return false;
    reader->scanner.line = size_line;
    if (count < market.entry_count)
        return reader_fail(reader,
                           "truncated: the size line gives %s entries, but %s follow; for an edge "
                           "list, use --input-format edgelist",
                           grouped(market.entry_count).text, grouped(count).text);
    return declare_vertices(&market) &&
           reader_report(reader, market.zeros, "an explicit zero is not an edge");
}

const InputFormat MATRIX_MARKET_FORMAT = {"mtx", "Matrix Market", false, recognise_market,
                                          .read = read_market};
