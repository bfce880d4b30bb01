/* The times of a whole source. Rows are read one by one, but only all of them together show
 * whether 03/04/2014 is in March or April. */
#include "read/reader/records.h"

#include "read/text/dates.h"
#include "read/text/names.h"

static bool bounds_time(const ReadOptions *options)
{
    Lens lens = {};
    Job job;
    job_init(&job, 1);
    return lens_override(&lens, options->lens, &job) && lens_bounds_time(&lens);
}

/* Keeps the first of its kind. */
static bool note_place(Reader *reader, Buffer *place, Text text)
{
    return place->length || buffer_printf(place, reader->job, "%s, line %s: '%s'", reader->name,
                                          grouped(reader->scanner.line).text, excerpt(text).text);
}

static bool note_trouble(Reader *reader, Text text, const char *cause)
{
    Buffer *trouble = &reader->collection->time_trouble;
    if (trouble->length)
        return true;
    return note_place(reader, trouble, text) && buffer_printf(trouble, reader->job, " %s", cause) &&
           (!bounds_time(reader->options) ||
            job_fail(reader->job, ERROR_INPUT, "%s", trouble->bytes));
}

static bool has_order(const ReadOptions *options, const char *order)
{
    return options->dates && strcmp(options->dates, order) == 0;
}

bool reader_time(Reader *reader, Text text, Moment *time)
{
    DateOrder *order = &reader->collection->date_order;
    *time = NO_MOMENT;
    text = trim_name(text);
    if (!builder_wants_times(reader->builder) || is_undated(text))
        return true;
    switch (parse_moment(text, time)) {
    case DATE_UNREADABLE:
        return note_trouble(reader, text,
                            "is not a time, such as 2014, 2014-03-04 12:30 or Unix seconds; mend "
                            "it, or name another column with --time");
    case DATE_DAY_FIRST:
        return has_order(reader->options, "month-first")
                   ? note_trouble(reader, text, "is not a date under --dates month-first")
                   : note_place(reader, &order->day_first, text);
    case DATE_MONTH_FIRST:
        return has_order(reader->options, "day-first")
                   ? note_trouble(reader, text, "is not a date under --dates day-first")
                   : note_place(reader, &order->month_first, text);
    case DATE_EITHER:
        return note_place(reader, &order->open, text);
    case DATE_CLEAR:
        break;
    }
    return true;
}

bool reader_year(Reader *reader, Text text, Moment *time)
{
    *time = NO_MOMENT;
    text = trim_name(text);
    if (!builder_wants_times(reader->builder) || is_undated(text) || text_is(text, "0"))
        return true;
    time->value = year_in(text);
    return !isnan(time->value) || note_trouble(reader, text, "is not a year; mend it, or empty it");
}

static bool check_date_order(Reader *reader)
{
    const DateOrder *order = &reader->collection->date_order;
    Buffer *trouble = &reader->collection->time_trouble;
    if (trouble->length || !order->open.length || reader->options->dates)
        return true;
    if (order->day_first.length && order->month_first.length)
        return buffer_printf(trouble, reader->job,
                             "%s has the day first, but %s the month; write all dates one way",
                             order->day_first.bytes, order->month_first.bytes);
    return order->day_first.length || order->month_first.length ||
           buffer_printf(trouble, reader->job,
                         "%s may have the day or the month first, and no other date tells; use "
                         "--dates day-first or --dates month-first",
                         order->open.bytes);
}

bool has_days_first(const Reader *reader)
{
    return reader->collection->date_order.day_first.length ||
           has_order(reader->options, "day-first");
}

bool settle_times(Reader *reader, Source *source)
{
    const Collection *collection = reader->collection;
    const Buffer *trouble = &collection->time_trouble;
    if (!check_date_order(reader))
        return false;
    if (!trouble->length) {
        if (has_days_first(reader))
            builder_put_days_first(reader->builder);
        return true;
    }
    builder_drop_times(reader->builder);
    return (!bounds_time(reader->options) ||
            job_fail(reader->job, ERROR_INPUT, "%s", trouble->bytes)) &&
           buffer_append(&source->time_trouble, trouble->bytes, trouble->length, reader->job);
}
