/* Tables with a row for each tie: edge lists, contacts, lists of all pairs, and ego surveys. */
#include "read/table/row_readers.h"

#include "read/text/names.h"

/* Rows of weight 0. Only the whole column shows whether they are ties, so they wait. */
typedef struct {
    Tally tally;
    Edge *edges;
    Moment *times;
    size_t count, edge_capacity, time_capacity;
} Zeros;

typedef struct {
    Reader *reader;
    const Plan *plan;
    uint32_t first_record;
    uint64_t first_row_count; /* the second cell of the first row, in case that is a size line */
    WeightsSeen seen;
    Zeros zeros;
    Alters *alters;
    Buffer alter_ids[2];
    Tally ragged_rows, names_among_numbers;
} EdgeList;

/* The cell itself, or the weight in NetworkX's {'weight': 2, ...}. */
static Text weight_in(Text cell)
{
    static const char key[] = "'weight':";
    if (!text_opens_with(cell, "{"))
        return cell;
    Text value = text_after(cell, MIN(text_find(cell, key) + strlen(key), cell.length));
    value.length = MIN(text_find(value, ","), text_find(value, "}"));
    if (text_holds(value, "(")) /* np.float64(2.0) */
        value = text_after(value, text_find(value, "(") + 1);
    value.length = text_find(value, ")");
    return value;
}

static bool remember_first_row(EdgeList *list, const Text *ends)
{
    Reader *reader = list->reader;
    reader->first_row.line = reader->scanner.line;
    if (!is_count(ends[0]) || !parse_count(ends[1], &list->first_row_count))
        list->first_row_count = 0;
    return append_composed(&reader->first_row.ends[0], trim_name(ends[0]), reader->job) &&
           append_composed(&reader->first_row.ends[1], trim_name(ends[1]), reader->job);
}

static bool add_tie(EdgeList *list, Text from, Text to, double weight, Moment time)
{
    Reader *reader = list->reader;
    Zeros *zeros = &list->zeros;
    if (weight != 0 || list->plan->keeps_zeros || !trim_name(from).length || !trim_name(to).length)
        return reader_tie(reader, from, to, weight, time);
    if (!RESERVE(reader->job, zeros->edges, zeros->edge_capacity, zeros->count + 1) ||
        !RESERVE(reader->job, zeros->times, zeros->time_capacity, zeros->count + 1))
        return false;
    Edge *edge = &zeros->edges[zeros->count];
    zeros->times[zeros->count++] = time;
    return reader_handle(reader, from, &edge->u) && reader_handle(reader, to, &edge->w);
}

/* Gives the two ends the ids that they have as this ego's alters. */
static bool name_alters(EdgeList *list, Text ego, Text *ends, double weight, Moment time)
{
    if (!trim_name(ends[0]).length || !trim_name(ends[1]).length)
        return true;
    list->alters->greatest_weight = fmax(list->alters->greatest_weight, weight);
    for (size_t i = 0; i < 2; i++) {
        if (!alters_add(list->alters, trim_name(ego), trim_name(ends[i]), time, &list->alter_ids[i],
                        list->reader->job))
            return false;
        ends[i] = text_in(&list->alter_ids[i]);
    }
    return true;
}

static bool read_weight(EdgeList *list, const Row *row, double *weight)
{
    size_t column = list->plan->columns[ROLE_WEIGHT];
    if (column == NO_COLUMN)
        return true;
    Text cell = weight_in(cell_at(row, column));
    if (!reader_weight(list->reader, cell, weight))
        return false;
    if (!list->plan->keeps_zeros && watch_weight(&list->seen, cell)) {
        *weight = 0;
        reader_count(list->reader, &list->zeros.tally);
    }
    return true;
}

static bool read_row(EdgeList *list, const Row *row, bool is_first)
{
    Reader *reader = list->reader;
    const Plan *plan = list->plan;
    size_t width = plan->dialect.width, ego = plan->columns[ROLE_EGO];
    Text ends[] = {cell_at(row, plan->ends.from), cell_at(row, plan->ends.to)};
    Text lead = cell_at(row, plan->numeric_column);
    if (row->filled > width || (!plan->has_header && row->count < width && row->filled > 1))
        reader_count(reader, &list->ragged_rows);
    if (plan->has_numeric_ids && (is_missing(ends[0]) || is_missing(ends[1])))
        ends[0].length = 0;
    else if ((plan->has_numeric_ids && !(is_real(ends[0]) && is_real(ends[1]))) ||
             !(is_real(lead) || is_missing(lead)))
        reader_count(reader, &list->names_among_numbers);
    double weight = 1;
    Moment time;
    return (!is_first || !plan->may_open_with_header || remember_first_row(list, ends)) &&
           read_weight(list, row, &weight) && read_time_cell(reader, plan, row, &time) &&
           (ego == NO_COLUMN || name_alters(list, cell_at(row, ego), ends, weight, time)) &&
           add_tie(list, ends[0], ends[1], weight, time);
}

static bool settle_zeros(EdgeList *list)
{
    const double nearly_all = 0.9;
    Reader *reader = list->reader;
    const Zeros *zeros = &list->zeros;
    bool are_marks = list->seen.has_ones && !list->seen.has_others;
    bool are_no_ties = list->plan->weight_is_named || are_marks;
    if (!zeros->count)
        return true;
    if (!are_no_ties && (list->seen.has_ones || list->seen.has_others) &&
        !builder_is_dense(reader->builder, list->first_record, zeros->edges, zeros->count,
                          nearly_all, &are_no_ties))
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < zeros->count; i++)
        ok = are_no_ties ? builder_declare(reader->builder, zeros->edges[i].u) &&
                               builder_declare(reader->builder, zeros->edges[i].w)
                         : builder_edges(reader->builder, &zeros->edges[i], &(double){},
                                         &zeros->times[i], 1);
    return ok &&
           reader_report(reader, zeros->tally,
                         are_no_ties ? "took a row marked 0 as no tie; --keep-zeros makes it one"
                                     : "took a row of weight 0 as a tie; if it is none, name "
                                       "the column with --weight");
}

static bool report(EdgeList *list, uint64_t row_count)
{
    Reader *reader = list->reader;
    bool may_be_size_line =
        list->first_row_count >= FEW_ROWS && list->first_row_count + 1 == row_count;
    return reader_report(reader, list->names_among_numbers,
                         "read an edge with a name, where the other rows have numbers") &&
           reader_report(reader, list->ragged_rows,
                         "ragged row, of which only two ends were read; quote names that hold the "
                         "separator. For one group a line use --people all, and for an "
                         "adjacency list --input-format adjlist") &&
           (!may_be_size_line ||
            reader_caution(
                reader, reader->first_row.line,
                "read as an edge, though it also counts the rows below it; --header skips it"));
}

bool read_pair_rows(CheckedRows *rows, Alters *alters)
{
    Reader *reader = rows->stream.reader;
    const Plan *plan = rows->plan;
    EdgeList list = {reader, plan, builder_record_count(reader->builder), .alters = alters};
    EndColumns ends = plan->ends;
    bool is_survey = plan->columns[ROLE_EGO] != NO_COLUMN;
    bool may_be_plain = !is_survey && MAX(ends.from, ends.to) < plan->dialect.width &&
                        (plan->has_numeric_ids || (ends.from == 0 && ends.to == 1));
    for (bool ok = true; ok && checked_rows_next(rows);)
        ok = read_row(&list, &rows->stream.row, rows->profile->rows_read == 1) &&
             (!may_be_plain ||
              (plan->has_numeric_ids ? read_number_pairs : read_name_pairs)(rows, &list.seen));
    bool ok = checked_rows_finish(rows) && reader_flush(reader) &&
              (!is_survey || alters_settle(alters, reader)) && settle_zeros(&list) &&
              report(&list, rows->profile->rows_read);
    buffer_free(&list.alter_ids[0]);
    buffer_free(&list.alter_ids[1]);
    free(list.zeros.edges);
    free(list.zeros.times);
    return ok;
}
