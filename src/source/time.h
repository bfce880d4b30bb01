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
constexpr double FIRST_DATE = -62'167'219'200.0;
constexpr double LAST_DATE = 253'402'300'800.0;

constexpr int MINUTE = 60;
constexpr int HOUR = 60 * MINUTE;
constexpr int DAY = 24 * HOUR;
constexpr int WEEK = 7 * DAY;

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

/* Each of these removes what it reads from the front of `rest`. */

/* Up to `most` digits. Returns how many there were. */
size_t take_digits(Text *rest, size_t most, int *number);

typedef struct {
    int seconds;            /* whole ones, since midnight */
    int precision;          /* HOUR, MINUTE or 1: what its last part counts */
    double fraction, parts; /* of a second: ".25" is 25 of 100 parts */
} TimeOfDay;

/* "9", "09:30" or "09:30:20.25". Without colons, "0930" and so on. */
bool take_time_of_day(Text *rest, bool has_colons, TimeOfDay *time);

/* "+1", "-0700" or "+01:00", as the seconds by which that zone is ahead of UTC. */
bool take_zone_offset(Text *rest, int *ahead);

/* The time that "09:30" and the like cover at the precision written, on the day that begins at
 * `midnight`. A time without a zone is taken as UTC. */
bool parse_time_of_day(Text text, double midnight, Period *period);

/* The same for an ISO 8601 month, date, or date and time. */
bool parse_iso_time(Text text, Period *period);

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
