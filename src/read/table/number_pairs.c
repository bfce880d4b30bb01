#include "read/table/number_pairs.h"

#include "base/memory.h"

enum { PAIR_BATCH = 2048, MAX_DIGITS = 8 };

/* Each of these returns the position past what it took, or NULL if that is not there. None needs
 * to know the window's end, as it stops at the NUL there. */

static inline const char *take_handle(const char *at, Handle *handle)
{
    const char *start = at;
    uint32_t value = 0;
    for (uint32_t digit; (digit = (uint32_t)(unsigned char)*at - '0') <= 9; at++)
        value = value * 10 + digit;
    size_t length = (size_t)(at - start);
    *handle = value;
    bool is_canonical = length - 1 < MAX_DIGITS && (*start != '0' || length == 1);
    return is_canonical && value < DIRECT_HANDLES ? at : NULL;
}

static inline const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

static inline const char *take_separator(const char *at, char separator)
{
    if (separator != BLANKS)
        return *at == separator ? at + 1 : NULL;
    return *at == ' ' || *at == '\t' ? skip_blanks(at + 1) : NULL;
}

static inline const char *take_bare_number(const char *at, char separator)
{
    const char *start = at;
    while (*at != separator &&
           (is_digit(*at) || *at == '.' || *at == '-' || *at == '+' || *at == 'e'))
        at++;
    return at > start ? at : NULL;
}

static inline const char *take_line_end(const char *at)
{
    while (*at == ' ')
        at++;
    if (*at == '\r')
        return at + 1 + (at[1] == '\n');
    return *at == '\n' ? at + 1 : NULL;
}

static inline const char *take_plain_row(const char *at, char separator, size_t width, Edge *edge)
{
    at = take_handle(at, &edge->u);
    at = at ? take_separator(at, separator) : NULL;
    at = at ? take_handle(at, &edge->w) : NULL;
    for (size_t column = 2; at && column < width; column++) {
        at = take_separator(at, separator);
        at = at ? take_bare_number(at, separator) : NULL;
    }
    return at ? take_line_end(at) : NULL;
}

bool watch_mark(Marks *marks, Text cell)
{
    double number = 0;
    bool is_surely_more = cell.length && cell.bytes[0] >= '1' && cell.bytes[0] <= '9';
    if (!marks->are_watched || (is_surely_more && marks->has_others) ||
        !(parse_real(cell, &number) || parse_truth(cell, &number)))
        return false;
    marks->has_ones |= number == 1;
    marks->has_others |= number != 0 && number != 1;
    return number == 0;
}

/* Where a row has what. NO_COLUMN stands for what is not there, or not wanted. */
typedef struct {
    char separator;
    size_t width, from, to, mark, weight, time;
    TimeUnit time_unit;
    Marks *marks;
} Plan;

typedef struct {
    Edge edges[PAIR_BATCH];
    double weights[PAIR_BATCH];
    Moment times[PAIR_BATCH];
} Batch;

static inline const char *take_value(const char *at, const Plan *plan, size_t column, Batch *batch,
                                     size_t row)
{
    const char *end = take_bare_number(at, plan->separator);
    Text cell = {at, end ? (size_t)(end - at) : 0};
    if ((column == plan->mark && watch_mark(plan->marks, cell)) ||
        (column == plan->weight && !parse_real(cell, &batch->weights[row])))
        return NULL;
    if (column == plan->time) {
        Moment time = {0};
        if (!parse_real(cell, &time.value))
            return NULL;
        batch->times[row] = in_time_unit(time, plan->time_unit);
    }
    return end;
}

static inline const char *take_planned_row(const char *at, const Plan *plan, Batch *batch,
                                           size_t row)
{
    for (size_t column = 0; at && column < plan->width; column++) {
        at = column ? take_separator(at, plan->separator) : at;
        at = !at                    ? NULL
             : column == plan->from ? take_handle(at, &batch->edges[row].u)
             : column == plan->to   ? take_handle(at, &batch->edges[row].w)
                                    : take_value(at, plan, column, batch, row);
    }
    return at ? take_line_end(at) : NULL;
}

/* Moves *at past the rows that it takes, and counts them. */
static size_t take_rows(const char **at, const Plan *plan, Batch *batch)
{
    bool is_plain = plan->from == 0 && plan->to == 1 && plan->mark == NO_COLUMN &&
                    plan->weight == NO_COLUMN && plan->time == NO_COLUMN;
    const char separator = plan->separator, *done = *at, *next = NULL;
    size_t taken = 0, width = plan->width;
    if (is_plain)
        for (; taken < PAIR_BATCH &&
               (next = take_plain_row(done, separator, width, &batch->edges[taken]));
             taken++)
            done = next;
    else
        for (; taken < PAIR_BATCH && (next = take_planned_row(done, plan, batch, taken)); taken++)
            done = next;
    *at = done;
    return taken;
}

static size_t if_wanted(const Layout *layout, Role role, bool is_wanted)
{
    return is_wanted && layout->columns[role] < layout->dialect.width ? layout->columns[role]
                                                                      : NO_COLUMN;
}

bool read_number_pairs(Reader *reader, const Layout *layout, Marks *marks, uint64_t *count)
{
    Builder *builder = reader->builder;
    Plan plan = {layout->dialect.separator,
                 layout->dialect.width,
                 layout->ends.from,
                 layout->ends.to,
                 if_wanted(layout, ROLE_WEIGHT, marks->are_watched),
                 if_wanted(layout, ROLE_WEIGHT, builder_wants_weights(builder)),
                 if_wanted(layout, ROLE_TIME, builder_wants_times(builder)),
                 layout->time_unit,
                 marks};
    Batch batch;
    for (size_t taken = PAIR_BATCH; taken == PAIR_BATCH;) {
        const char *start = window_text(&reader->window).bytes, *at = start;
        taken = take_rows(&at, &plan, &batch);
        window_pass(&reader->window, (size_t)(at - start), taken);
        *count += taken;
        reader->has_weights |= taken && plan.weight != NO_COLUMN;
        if (taken &&
            !builder_edges(builder, batch.edges, plan.weight == NO_COLUMN ? NULL : batch.weights,
                           plan.time == NO_COLUMN ? NULL : batch.times, taken))
            return false;
    }
    return true;
}
