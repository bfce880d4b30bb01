/* The fast paths for edge lists, which take the rows that need no thought. */
#include "read/table/row_readers.h"

#include "base/bits.h"
#include "base/eight_bytes.h"
#include "read/text/input_limits.h"

enum { PAIR_BATCH = 2048, MAX_DIGITS = 8 };

/* Each of these returns the position past what it took, or null if that is not there. None needs
 * to know where the text ends, as it stops at the NUL there. */

static inline const char *take_handle(const char *at, Handle *handle)
{
    const char *start = at;
    uint32_t value = 0;
    for (uint32_t digit; (digit = (uint32_t)(unsigned char)*at - '0') <= 9; at++)
        value = value * 10 + digit;
    size_t length = (size_t)(at - start);
    *handle = value;
    bool is_canonical = length - 1 < MAX_DIGITS && (*start != '0' || length == 1);
    return is_canonical && value < DIRECT_HANDLES ? at : nullptr;
}

static inline const char *take_separator(const char *at, char separator)
{
    if (separator != BLANKS)
        return *at == separator ? at + 1 : nullptr;
    const char *start = at;
    while (*at == ' ' || *at == '\t')
        at++;
    return at > start ? at : nullptr;
}

static inline const char *take_bare_number(const char *at, char separator)
{
    const char *start = at;
    while (*at != separator &&
           (is_digit(*at) || *at == '.' || *at == '-' || *at == '+' || *at == 'e'))
        at++;
    return at > start ? at : nullptr;
}

static inline const char *take_line_end(const char *at)
{
    while (*at == ' ')
        at++;
    if (*at == '\r')
        return at + 1 + (at[1] == '\n');
    return *at == '\n' ? at + 1 : nullptr;
}

static inline const char *take_plain_row(const char *at, char separator, size_t width, Edge *edge)
{
    at = take_handle(at, &edge->u);
    at = at ? take_separator(at, separator) : nullptr;
    at = at ? take_handle(at, &edge->w) : nullptr;
    for (size_t column = 2; at && column < width; column++) {
        at = take_separator(at, separator);
        at = at ? take_bare_number(at, separator) : nullptr;
    }
    return at ? take_line_end(at) : nullptr;
}

bool watch_weight(WeightsSeen *seen, Text cell)
{
    double number = 0;
    bool is_surely_more = cell.length && cell.bytes[0] >= '1' && cell.bytes[0] <= '9';
    if ((is_surely_more && seen->has_others) ||
        !(parse_real(cell, &number) || parse_truth(cell, &number)))
        return false;
    seen->has_ones |= number == 1;
    seen->has_others |= number != 0 && number != 1;
    return number == 0;
}

/* Where a row has what. NO_COLUMN stands for what is not there, or not wanted. The column of
 * weights is watched for zeros even if the weights are not wanted. */
typedef struct {
    char separator;
    size_t width, from, to, watched, weight, time;
    TimeUnit time_unit;
    WeightsSeen *seen;
} Places;

typedef struct {
    Edge edges[PAIR_BATCH];
    double weights[PAIR_BATCH];
    Moment times[PAIR_BATCH];
} Batch;

static inline const char *take_value(const char *at, const Places *places, size_t column,
                                     double *weight, Moment *time)
{
    const char *end = take_bare_number(at, places->separator);
    Text cell = {at, end ? (size_t)(end - at) : 0};
    if ((column == places->watched && watch_weight(places->seen, cell)) ||
        (column == places->weight && !parse_real(cell, weight)))
        return nullptr;
    if (column == places->time) {
        Moment number = {};
        if (!parse_real(cell, &number.value))
            return nullptr;
        *time = in_time_unit(number, places->time_unit);
    }
    return end;
}

static inline const char *take_planned_row(const char *at, const Places *places, Batch *batch,
                                           size_t row)
{
    for (size_t column = 0; at && column < places->width; column++) {
        at = column ? take_separator(at, places->separator) : at;
        at = !at                      ? nullptr
             : column == places->from ? take_handle(at, &batch->edges[row].u)
             : column == places->to
                 ? take_handle(at, &batch->edges[row].w)
                 : take_value(at, places, column, &batch->weights[row], &batch->times[row]);
    }
    return at ? take_line_end(at) : nullptr;
}

/* Moves *at past the rows that it takes, and counts them. */
static size_t take_rows(const char **at, const Places *places, Batch *batch, size_t most)
{
    bool is_plain = places->from == 0 && places->to == 1 && places->watched == NO_COLUMN &&
                    places->weight == NO_COLUMN && places->time == NO_COLUMN;
    const char separator = places->separator, *done = *at, *next = nullptr;
    size_t taken = 0, width = places->width;
    if (is_plain)
        for (;
             taken < most && (next = take_plain_row(done, separator, width, &batch->edges[taken]));
             taken++)
            done = next;
    else
        for (; taken < most && (next = take_planned_row(done, places, batch, taken)); taken++)
            done = next;
    *at = done;
    return taken;
}

static Places places_for(const Builder *builder, const Plan *plan, WeightsSeen *seen)
{
    size_t width = plan->dialect.width, time = plan->columns[ROLE_TIME];
    size_t weight = plan->columns[ROLE_WEIGHT] < width ? plan->columns[ROLE_WEIGHT] : NO_COLUMN;
    Places places = {plan->dialect.separator, width, plan->ends.from, plan->ends.to, .seen = seen};
    places.watched = plan->keeps_zeros ? NO_COLUMN : weight;
    places.weight = builder_wants_weights(builder) ? weight : NO_COLUMN;
    places.time = builder_wants_times(builder) && time < width ? time : NO_COLUMN;
    places.time_unit = plan->time_unit;
    return places;
}

bool read_number_pairs(CheckedRows *rows, WeightsSeen *seen)
{
    Reader *reader = rows->stream.reader;
    Builder *builder = reader->builder;
    Places places = places_for(builder, rows->plan, seen);
    Batch batch;
    for (size_t taken = PAIR_BATCH; taken == PAIR_BATCH;) {
        const char *start = scanner_text(&reader->scanner).bytes, *at = start;
        taken = take_rows(&at, &places, &batch, (size_t)MIN(unchecked_lines(rows), PAIR_BATCH));
        scanner_pass(&reader->scanner, (size_t)(at - start), taken);
        rows->profile->rows_read += taken;
        reader->has_weights |= taken && places.weight != NO_COLUMN;
        if (taken && !builder_edges(builder, batch.edges,
                                    places.weight == NO_COLUMN ? nullptr : batch.weights,
                                    places.time == NO_COLUMN ? nullptr : batch.times, taken))
            return false;
    }
    return true;
}

/* Copies a name to *to and moves that on. It reads and writes eight bytes at a time, so it gives up
 * near `end`, and `to` needs as many to spare. */
static inline const char *take_name(const char *at, const char *end, char separator, char **to)
{
    /* UTF-8's lead bytes for U+0080 to U+00BF, among which is the no-break space, and for the
     * combining marks and all that follows them. */
    enum { SYMBOL_LEAD = 0xc2, COMBINING_LEAD = 0xcc };
    const char *start = at;
    for (;; at++) {
        uint64_t stops = 0;
        for (; !stops; at += stops ? lowest_bit(stops) / 8 : 8) {
            if (end - at < 8)
                return nullptr;
            memcpy(*to + (at - start), at, 8);
            uint64_t eight = eight_bytes_at(at);
            stops = bytes_equal_to(eight, separator) | bytes_equal_to(eight, '"') |
                    bytes_below(eight, ' ') | (eight & TOP_BITS);
        }
        unsigned char stop = (unsigned char)*at;
        if (stop < 0x80)
            break;
        if (stop == SYMBOL_LEAD || stop >= COMBINING_LEAD)
            return nullptr;
    }
    *to += at - start;
    bool is_plain = at > start && at - start <= MAX_NAME_BYTES && at[-1] != ' ' && *start != ' ' &&
                    *start != '#' && *start != '%' && *start != '{';
    return is_plain ? at : nullptr;
}

/* Sorted lists repeat the first name many times over, and it need be looked up only once.
 * `last_from` is the row before's, with its separator still after it, or else empty. */
static inline const char *take_named_row(const char *at, const char *end, const Places *places,
                                         Text header, Text *last_from, NamedBatch *batch)
{
    size_t row = batch->count;
    char *names = batch->names.bytes, *to = names + batch->names.length;
    size_t length = last_from->length;
    if (length && (size_t)(end - at) > length && are_same_bytes(at, last_from->bytes, length + 1)) {
        at += length;
    } else {
        const char *start = at;
        at = take_name(at, end, places->separator, &to);
        *last_from = (Text){start, at ? (size_t)(at - start) : 0};
        if (!at || text_equals(*last_from, header))
            return nullptr;
    }
    batch->name_ends[2 * row] = (uint32_t)(to - names);
    at = take_separator(at, places->separator);
    at = at ? take_name(at, end, places->separator, &to) : nullptr;
    batch->name_ends[2 * row + 1] = (uint32_t)(to - names);
    batch->weights[row] = 1;
    batch->times[row] = NO_MOMENT;
    for (size_t column = 2; at && column < places->width; column++) {
        bool is_used =
            column == places->watched || column == places->weight || column == places->time;
        at = take_separator(at, places->separator);
        at = !at       ? nullptr
             : is_used ? take_value(at, places, column, &batch->weights[row], &batch->times[row])
                       : take_name(at, end, places->separator, &(char *){to});
    }
    at = at ? take_line_end(at) : nullptr;
    if (at) {
        batch->names.length = (size_t)(to - names);
        batch->count++;
    }
    return at;
}

/* Up to `most` bytes, and short of the first of the marks. */
static Text without_marks(Text text, const char *marks, size_t most)
{
    for (; *marks; marks++) {
        text.length = MIN(text.length, most);
        const char *found = memchr(text.bytes, *marks, text.length);
        text.length = found ? (size_t)(found - text.bytes) : text.length;
    }
    return text;
}

bool read_name_pairs(CheckedRows *rows, WeightsSeen *seen)
{
    enum { FIRST_STRETCH = 256 }; /* short, as the very next row may not be plain */
    Reader *reader = rows->stream.reader;
    Places places = places_for(reader->builder, rows->plan, seen);
    Text header = heading_of(rows->profile, 0);
    for (size_t stretch = FIRST_STRETCH, taken = 1; taken;
         stretch = MIN(2 * stretch, BATCH_BYTES)) {
        Text text = without_marks(scanner_text(&reader->scanner), rows->marks, stretch);
        NamedBatch *batch = reader_open_batch(reader, text.length);
        if (!batch)
            return false;
        const char *at = text.bytes, *end = at + text.length, *next = nullptr;
        Text last_from = {"", 0};
        size_t most = (size_t)MIN(unchecked_lines(rows), BATCH_EDGES - batch->count);
        for (taken = 0; taken < most && batch->names.length < BATCH_BYTES &&
                        (next = take_named_row(at, end, &places, header, &last_from, batch));
             taken++)
            at = next;
        scanner_pass(&reader->scanner, (size_t)(at - text.bytes), taken);
        rows->profile->rows_read += taken;
        reader->has_weights |= taken && places.weight != NO_COLUMN;
        batch->has_times |= taken && places.time != NO_COLUMN;
        if (!reader_close_batch(reader))
            return false;
    }
    return true;
}
