#include "source/time.h"

#include "base/decimal.h"
#include "base/words.h"

#include <stdlib.h>

/* timegm and gmtime_r have this calendar too, but they would slow the reading of every dated row,
 * and with a 32-bit time_t they know only the years 1902 to 2037.
 *
 * The Gregorian calendar repeats every 400 years. Counting years from March puts the leap day last,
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

static bool take_mark(Text *rest, const char *marks)
{
    bool is_there = text_opens_with(*rest, marks);
    *rest = text_after(*rest, is_there);
    return is_there;
}

size_t take_digits(Text *rest, size_t most, int *number)
{
    size_t length = 0;
    for (*number = 0; length < most && length < rest->length && is_digit(rest->bytes[length]);)
        *number = *number * 10 + rest->bytes[length++] - '0';
    *rest = text_after(*rest, length);
    return length;
}

bool take_time_of_day(Text *rest, bool has_colons, TimeOfDay *time)
{
    int part = 0;
    if (!take_digits(rest, 2, &part) || part > 24)
        return false;
    *time = (TimeOfDay){part * HOUR, HOUR, 0, 1};
    while (time->precision > 1 &&
           (has_colons ? take_mark(rest, ":") : rest->length && is_digit(*rest->bytes))) {
        if (take_digits(rest, 2, &part) < (has_colons ? 1U : 2U) || part > 60)
            return false;
        time->precision /= 60;
        time->seconds += part * time->precision;
    }
    if (time->precision == 1 && take_mark(rest, ".,"))
        while (take_digits(rest, 1, &part))
            if (time->parts < 1e15) { /* a double holds no more digits */
                time->fraction = 10 * time->fraction + part;
                time->parts *= 10;
            }
    return true;
}

bool take_zone_offset(Text *rest, int *ahead)
{
    int sign = text_opens_with(*rest, "-") ? -1 : 1, hours = 0, minutes = 0;
    size_t digits = take_mark(rest, "+-") ? take_digits(rest, 4, &hours) : 0;
    if (digits > 2) {
        minutes = hours % 100;
        hours /= 100;
    } else if (take_mark(rest, ":") && !take_digits(rest, 2, &minutes)) {
        return false;
    }
    *ahead = sign * (hours * HOUR + minutes * MINUTE);
    return digits && hours < 24 && minutes < 60;
}

bool parse_time_of_day(Text text, double midnight, Period *period)
{
    TimeOfDay time;
    int ahead = 0;
    if (!take_time_of_day(&text, true, &time))
        return false;
    take_mark(&text, " ");
    if ((text.length && !take_mark(&text, "Zz") && !take_zone_offset(&text, &ahead)) || text.length)
        return false;
    /* One division, so that where .4 ends is the very number at which .5 and .50 begin. */
    double whole = time.seconds + (midnight - ahead);
    *period = (Period){whole + time.fraction / time.parts,
                       whole + (time.fraction + time.precision) / time.parts};
    if (period->end == period->first)
        period->end = nextafter(period->first, INFINITY);
    return true;
}

bool parse_iso_time(Text text, Period *period)
{
    Date date = {.day = 1};
    if (take_digits(&text, 4, &date.year) < 4 || !take_mark(&text, "-") ||
        take_digits(&text, 2, &date.month) < 2)
        return false;
    bool has_day = take_mark(&text, "-");
    if ((has_day && take_digits(&text, 2, &date.day) < 2) || !date_is_valid(date))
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
    *period = (Period){strtod(text, nullptr), decimal_value(next)};
    if (period->end <= period->first && next.digits % ROUND)
        period->end = nextafter(period->first, INFINITY);
    return isfinite(period->first);
}

bool parse_time_bound(TimeScale scale, const char *text, Period *period)
{
    if (scale < TIME_DAY)
        return parse_decimal(text, period);
    if (strpbrk(text, "eE") || !parse_decimal(text, period))
        return parse_iso_time(text_of(text), period);
    if (!could_be_year(period->first))
        return could_be_unix_seconds(period->first);
    int year = (int)period->first;
    *period = (Period){seconds_at((Date){year, 1, 1}), seconds_at((Date){year + 1, 1, 1})};
    return true;
}

Short time_text(TimeScale scale, double time)
{
    if (!isfinite(time))
        return short_printf("%g", time);
    if (scale < TIME_DAY)
        return decimal_text(decimal_of(time));
    Date date = date_at(time);
    Short day = short_printf("%04d-%02d-%02d", date.year, date.month, date.day);
    int seconds = (int)fmod(fabs(time - seconds_at(date)), DAY);
    return scale == TIME_DAY ? day
                             : short_printf("%sT%02d:%02d:%02d", day.text, seconds / HOUR,
                                            seconds / MINUTE % 60, seconds % 60);
}
