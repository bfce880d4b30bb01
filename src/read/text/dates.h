/* Times as people, spreadsheets and mail programs write them. */
#ifndef EGOSCOPE_READ_TEXT_DATES_H
#define EGOSCOPE_READ_TEXT_DATES_H

#include "source/builder.h"

typedef enum {
    DATE_UNREADABLE,
    DATE_CLEAR,
    DATE_DAY_FIRST,   /* 25/04/2014 */
    DATE_MONTH_FIRST, /* 04/25/2014 */
    DATE_EITHER,      /* 03/04/2014 */
} DateForm;

/* A number, or a date with or without a time of day and a zone. Months have English names. */
DateForm parse_moment(Text text, Moment *moment);

/* The year in "2015 Nov 2", "2020///" or "2019a", else NO_TIME. */
double year_in(Text text);

/* Whether it says that there is no date, as "n.d." and "in press" do. */
bool is_undated(Text text);

/* 20140304 as a date. */
bool parse_compact_date(double number, Moment *moment);

#endif
