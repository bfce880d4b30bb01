/* When records happened. A time is a double, and the source's scale says what it counts. */
#ifndef EGOSCOPE_SOURCE_TIME_H
#define EGOSCOPE_SOURCE_TIME_H

#include "base/text.h"

#include <math.h>

/* These values are stored in saved indexes. */
typedef enum {
    TIME_NONE,
    TIME_NUMBER, /* in the file's own unit */
    TIME_YEAR,
    TIME_DAY,    /* seconds since 1970 in UTC, each at a midnight */
    TIME_SECOND, /* the same, at any time of day */
    TIME_SCALE_COUNT
} TimeScale;

#define NO_TIME ((double)NAN)

/* Where the years 0 and 10000 begin. Dates beyond them cannot be typed. */
#define FIRST_DATE (-62167219200.0)
#define LAST_DATE 253402300800.0

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, WEEK = 7 * DAY };

/* From `first` up to, but without, `end`. */
typedef struct {
    double first, end;
} Period;

typedef struct {
    int year, month, day; /* January 1st is 1, 1 */
} Date;

bool date_is_valid(Date date);

/* A month past 12, or below 1, carries over into the year. */
double seconds_at(Date date);
Date date_at(double seconds);

/* The time that an ISO 8601 month, date, or date and time covers at the precision written. A time
 * without a zone is taken as UTC. */
bool parse_iso_time(Text text, Period *period);

/* The same for "09:30" and the like, on the day that begins at `midnight`. */
bool parse_time_of_day(Text text, double midnight, Period *period);

static inline bool could_be_year(double number)
{
    return number >= 1000 && number <= 2999 && number == floor(number);
}

/* From 1973 to 2286. */
static inline bool could_be_unix_seconds(double number)
{
    return number >= 1e8 && number < 1e10;
}

/* The time that a typed bound covers, on that scale. */
bool parse_time_bound(TimeScale scale, const char *text, Period *period);

/* As it would be typed, in full: parse_time_bound gives it back. */
Short time_text(TimeScale scale, double time);

#endif
