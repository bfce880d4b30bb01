#include "source/time.h"

#include "base/decimal.h"

#include <stdlib.h>
#include <string.h>

/* The Gregorian calendar repeats every 400 years. Counting years from March puts the leap day last,
 * so that the months before it have a fixed length: 153 days for every five. */
enum { DAYS_PER_ERA = 146097, DAYS_BEFORE_1970 = 719468 };

static int64_t floor_divide(int64_t number, int64_t divisor)
{
    return number / divisor - (number % divisor < 0);
}

static int64_t days_before_march_of(int64_t year)
{
    return 365 * year + floor_divide(year, 4) - floor_divide(year, 100) + floor_divide(year, 400);
}

double seconds_at(Date date)
{
    int64_t months = (int64_t)date.year * 12 + date.month - 3;
    int64_t year = floor_divide(months, 12);
    int64_t days = days_before_march_of(year) + (153 * (months - 12 * year) + 2) / 5 + date.day - 1;
    return (double)(days - DAYS_BEFORE_1970) * DAY;
}

Date date_at(double seconds)
{
    const double farthest = 1e13; /* a forged file must not overflow the year */
    int64_t days =
        (int64_t)floor(fmax(fmin(seconds, farthest), -farthest) / DAY) + DAYS_BEFORE_1970;
    int64_t year = floor_divide(400 * days, DAYS_PER_ERA) + 1;
    while (days_before_march_of(year) > days)
        year--;
    days -= days_before_march_of(year);
    int64_t month = (5 * days + 2) / 153;
    return (Date){(int)(year + (month >= 10)), (int)((month + 2) % 12 + 1),
                  (int)(days - (153 * month + 2) / 5 + 1)};
}

bool date_is_valid(Date date)
{
    return date.month >= 1 && date.month <= 12 && date.day >= 1 && date.day <= 31 &&
           seconds_at(date) < seconds_at((Date){date.year, date.month + 1, 1});
}

static bool take_mark(Text *text, const char *marks)
{
    if (!text->length || !text->bytes[0] || !strchr(marks, text->bytes[0]))
        return false;
    *text = (Text){text->bytes + 1, text->length - 1};
    return true;
}

static bool take_digits(Text *text, int count, int most, int *number)
{
    for (*number = 0; count; count--) {
        if (!take_mark(text, "0123456789"))
            return false;
        *number = *number * 10 + text->bytes[-1] - '0';
    }
    return *number <= most;
}

/* Z, +01, +0100 or +01:00, as the seconds by which it is ahead of UTC. */
static bool parse_zone(Text text, int *ahead)
{
    int hours = 0, minutes = 0;
    take_mark(&text, " ");
    *ahead = 0;
    if (!text.length || take_mark(&text, "Zz"))
        return !text.length;
    int sign = text.bytes[0] == '-' ? -1 : 1;
    if (!take_mark(&text, "+-") || !take_digits(&text, 2, 23, &hours))
        return false;
    if ((take_mark(&text, ":") || text.length) && !take_digits(&text, 2, 59, &minutes))
        return false;
    *ahead = sign * (hours * HOUR + minutes * MINUTE);
    return !text.length;
}

bool parse_time_of_day(Text text, double midnight, Period *period)
{
    int part = 0, ahead = 0;
    if (!take_digits(&text, 2, 24, &part))
        return false;
    double time = part * HOUR, length = HOUR;
    while (length > 1 && take_mark(&text, ":")) {
        if (!take_digits(&text, 2, 60, &part))
            return false;
        length /= 60;
        time += part * length;
    }
    /* One division, so that where .4 ends is the very number at which .5 and .50 begin. */
    double fraction = 0, parts = 1;
    if (length == 1 && take_mark(&text, ".,"))
        while (take_digits(&text, 1, 9, &part))
            if (parts < 1e15) {
                fraction = 10 * fraction + part;
                parts *= 10;
            }
    if (!parse_zone(text, &ahead))
        return false;
    time += midnight - ahead;
    *period = (Period){time + fraction / parts, time + (fraction + length) / parts};
    if (period->end == period->first)
        period->end = nextafter(period->first, INFINITY);
    return true;
}

bool parse_iso_time(Text text, Period *period)
{
    Date date = {.day = 1};
    if (!take_digits(&text, 4, 9999, &date.year) || !take_mark(&text, "-") ||
        !take_digits(&text, 2, 12, &date.month))
        return false;
    bool has_day = take_mark(&text, "-");
    if ((has_day && !take_digits(&text, 2, 31, &date.day)) || !date_is_valid(date))
        return false;
    double first = seconds_at(date);
    *period =
        (Period){first, has_day ? first + DAY : seconds_at((Date){date.year, date.month + 1, 1})};
    return !text.length ||
           (has_day && take_mark(&text, "Tt ") && parse_time_of_day(text, first, period));
}

/* 2.5 covers all from 2.5 up to 2.6. A number with more digits than a double holds covers the
 * double that it becomes, unless it ends in nines: then it means to stop short of a round time. */
static bool parse_decimal(const char *text, Period *period)
{
    enum { ROUND = 1000000 };
    Decimal next;
    if (!decimal_parse(text, &next))
        return false;
    next.digits++;
    *period = (Period){strtod(text, NULL), decimal_value(next)};
    if (period->end <= period->first && next.digits % ROUND)
        period->end = nextafter(period->first, INFINITY);
    return isfinite(period->first);
}

bool parse_time_bound(TimeScale scale, const char *text, Period *period)
{
    if (scale < TIME_DAY)
        return parse_decimal(text, period);
    if (strpbrk(text, "eE") || !parse_decimal(text, period))
        return parse_iso_time((Text){text, strlen(text)}, period);
    if (!could_be_year(period->first))
        return could_be_unix_seconds(period->first);
    int year = (int)period->first;
    *period = (Period){seconds_at((Date){year, 1, 1}), seconds_at((Date){year + 1, 1, 1})};
    return true;
}

Short time_text(TimeScale scale, double time)
{
    Short result;
    if (!isfinite(time)) {
        snprintf(result.text, sizeof result.text, "%g", time);
        return result;
    }
    if (scale < TIME_DAY)
        return decimal_text(decimal_of(time));
    Date date = date_at(time);
    int seconds = (int)fmod(fabs(time - seconds_at(date)), DAY);
    int length = snprintf(result.text, sizeof result.text, "%04d-%02d-%02d", date.year, date.month,
                          date.day);
    if (scale == TIME_SECOND)
        snprintf(result.text + length, sizeof result.text - (size_t)length, "T%02d:%02d:%02d",
                 seconds / HOUR, seconds / MINUTE % 60, seconds % 60);
    return result;
}
