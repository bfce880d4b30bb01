#include "timeline/steps.h"

#include "base/decimal.h"

#include <string.h>

constexpr int MOST_STEPS = 64;
constexpr int MONTHS = 12;

static const double AVERAGE_MONTH = 365.2425 * DAY / MONTHS;

static const struct {
    const char *name;
    Duration duration;
} UNITS[] = {{"y", {MONTHS, true}}, {"mo", {1, true}},    {"w", {WEEK, false}},
             {"d", {DAY, false}},   {"h", {HOUR, false}}, {"min", {MINUTE, false}},
             {"s", {1, false}}};

Duration duration_times(Duration duration, double factor)
{
    return (Duration){decimal_product(duration.length, factor), duration.in_months};
}

static double average_length(Duration duration)
{
    return duration.length * (duration.in_months ? AVERAGE_MONTH : 1);
}

/* Plain numbers that are given a unit are taken as seconds. */
static bool apply_unit(TimeScale scale, const char *unit, Duration *duration)
{
    if (!*unit || scale == TIME_YEAR) {
        *duration = duration_times(*duration, scale == TIME_DAY ? DAY : 1);
        return !*unit || strcmp(unit, "y") == 0;
    }
    for (size_t i = 0; i < COUNT_OF(UNITS); i++)
        if (strcmp(unit, UNITS[i].name) == 0) {
            *duration = duration_times(UNITS[i].duration, duration->length);
            return !duration->in_months || scale != TIME_NUMBER;
        }
    return false;
}

bool parse_duration(const Records *records, const char *flag, const char *text, Duration *duration,
                    Job *job)
{
    static const char *const FORMS[TIME_SCALE_COUNT] = {
        "", "a number above 0", "a whole number of years",
        "whole days, or a length such as 2w, 6mo or 5y",
        "whole seconds, or a length such as 20min, 6h, 1d, 2w, 6mo or 5y"};
    char *unit = nullptr;
    *duration = (Duration){strtod(text, &unit), false};
    bool is_read = unit != text && apply_unit(records->scale, unit + strspn(unit, " "), duration) &&
                   duration->length > 0 &&
                   duration->length < (duration->in_months             ? 1e6
                                       : records->scale == TIME_NUMBER ? 1e300
                                                                       : 1e15);
    double grain = records->scale == TIME_DAY && !duration->in_months ? DAY : 1;
    return (is_read && (records->scale == TIME_NUMBER || fmod(duration->length, grain) == 0)) ||
           job_fail(job, ERROR_USAGE, "%s takes %s, not '%s'; the times run from %s", flag,
                    FORMS[records->scale], text, records_span(records).text);
}

Short duration_text(const Records *records, Duration duration)
{
    bool has_units = records->scale >= TIME_DAY || records_count_seconds(records);
    for (size_t i = 0; has_units && i < COUNT_OF(UNITS); i++)
        if (UNITS[i].duration.in_months == duration.in_months &&
            fmod(duration.length, UNITS[i].duration.length) == 0)
            return short_printf("%.15g%s", duration.length / UNITS[i].duration.length,
                                UNITS[i].name);
    return short_printf("%s%s", time_text(TIME_NUMBER, duration.length).text,
                        records->scale == TIME_YEAR ? "y" : "");
}

static Duration decimal_step(double span, double finest)
{
    static const int64_t ROUND[] = {1, 2, 5, 10};
    int exponent = (int)floor(log10(fmax(span / MOST_STEPS, finest)));
    double step = 0;
    for (size_t i = 0; i < COUNT_OF(ROUND) && (!i || span > MOST_STEPS * step); i++)
        step = decimal_value((Decimal){ROUND[i], exponent});
    return (Duration){step, false};
}

/* Plain numbers get steps of 1, 2 or 5 times a power of ten. But whole ones that would span hours
 * as seconds are most likely the seconds of a log, and get the steps of a clock, as dates do. */
Duration natural_step(const Records *records)
{
    static const Duration LADDER[] = {
        {1, false},    {10, false},       {MINUTE, false}, {10 * MINUTE, false},
        {HOUR, false}, {6 * HOUR, false}, {DAY, false},    {WEEK, false},
        {1, true},     {3, true}};
    double first = records->times[0], last = records->times[records->timed_count - 1],
           middle = records->times[records->timed_count / 2];
    double span = fmin(last - first, 1e300);
    bool are_whole = first == floor(first) && middle == floor(middle) && last == floor(last);
    /* A step must stand out from the rounding of the times themselves. */
    double finest = fmax(are_whole ? 1 : span > 0 ? 1e-300 : 1e-6, 1e-14 * fmax(-first, last));
    if (records->scale == TIME_YEAR)
        return (Duration){1, false};
    if (records->scale == TIME_NUMBER &&
        !(are_whole && finest == 1 && span >= 2 * HOUR && span <= MOST_STEPS * WEEK))
        return decimal_step(span, finest);
    for (size_t i = 0; i < COUNT_OF(LADDER) && records->kind != RECORD_PAPER; i++) {
        double seconds = average_length(LADDER[i]);
        if (span <= MOST_STEPS * seconds && (records->scale != TIME_DAY || seconds >= DAY))
            return LADDER[i];
    }
    return records->scale == TIME_NUMBER ? decimal_step(span, finest) : (Duration){MONTHS, true};
}

uint32_t natural_width(const Records *records)
{
    enum { YEARS_OF_PAPERS = 5 };
    Duration step = natural_step(records);
    double span = records->times[records->timed_count - 1] - records->times[0];
    double steps = span / average_length(step) + 1;
    return records->first ? (uint32_t)fmax(fmin(steps / 3, YEARS_OF_PAPERS), 1) : 1;
}

double time_after(double time, Duration duration)
{
    if (!duration.in_months)
        return decimal_sum(time, duration.length);
    Date date = date_at(time);
    double within_day = time - seconds_at(date);
    date.month += (int)fmax(fmin(duration.length, 1e8), -1e8);
    double last_day = seconds_at((Date){date.year, date.month + 1, 1}) - DAY;
    return fmin(seconds_at(date), last_day) + within_day;
}

double ruler_mark(Ruler ruler, double steps)
{
    return time_after(ruler.origin, duration_times(ruler.step, steps));
}

/* Dividing by the step's average length comes close. Uneven months and rounding are then corrected
 * by comparing with the marks themselves. */
double ruler_steps(Ruler ruler, double time)
{
    enum { MOST_CORRECTIONS = 4 };
    double steps = floor((time - ruler.origin) / average_length(ruler.step));
    for (int i = 0; i < MOST_CORRECTIONS && ruler_mark(ruler, steps + 1) <= time; i++)
        steps++;
    for (int i = 0; i < MOST_CORRECTIONS && ruler_mark(ruler, steps) > time; i++)
        steps--;
    return steps;
}

Ruler round_ruler(Duration step)
{
    return (Ruler){step.in_months ? FIRST_DATE : 0, step};
}

double time_floor(double time, Duration step)
{
    return ruler_mark(round_ruler(step), ruler_steps(round_ruler(step), time));
}

bool ruler_has_mark(Ruler ruler, double time)
{
    return ruler_mark(ruler, ruler_steps(ruler, time)) == time;
}

/* February 28 to March 31 is a month only when counted back from its end. */
Ruler ruler_through(Period period, Duration step)
{
    Ruler from_first = {period.first, step}, from_end = {period.end, step};
    return !ruler_has_mark(from_first, period.end) && ruler_has_mark(from_end, period.first)
               ? from_end
               : from_first;
}

Period period_slide(Period period, Duration step, double steps)
{
    Ruler ruler = ruler_through(period, step);
    Ruler for_end = ruler_has_mark(ruler, period.end) ? ruler : (Ruler){period.end, step};
    return (Period){ruler_mark(ruler, ruler_steps(ruler, period.first) + steps),
                    ruler_mark(for_end, ruler_steps(for_end, period.end) + steps)};
}

/* A bound is cut to the coarsest precision that says the same: "2010" for a whole year. */
static Short date_bound(double time, bool is_end)
{
    enum { YEAR_LENGTH = 4, MONTH_LENGTH = 7, DAY_LENGTH = 10, MINUTE_LENGTH = 16 };
    constexpr int MICRO = 1'000'000;
    int places = 6, fraction = (int)round((time - floor(time)) * MICRO) % MICRO;
    if (fraction) {
        for (; fraction % 10 == 0; places--)
            fraction /= 10;
        return short_printf("%s.%0*d", time_text(TIME_SECOND, floor(time)).text, places,
                            fraction - is_end);
    }
    time = round(time);
    Date date = date_at(time);
    Short text = time_text(TIME_SECOND, time - is_end);
    if (time == seconds_at(date))
        text.text[date.day > 1                                           ? DAY_LENGTH
                  : date.month > 1 || !could_be_year(date.year - is_end) ? MONTH_LENGTH
                                                                         : YEAR_LENGTH] = '\0';
    else if (fmod(time, MINUTE) == 0)
        text.text[MINUTE_LENGTH] = '\0';
    return text;
}

/* The last number before `end`, at that precision. If a double cannot tell the two apart, it is
 * the last double. */
static Short number_before(double end, int exponent)
{
    enum { ALL_DIGITS = 18 };
    Decimal last = decimal_refined(decimal_of(end), exponent);
    last.digits--;
    Period covered;
    if (parse_time_bound(TIME_NUMBER, decimal_text(last).text, &covered) && covered.end == end)
        return decimal_text(last);
    last = decimal_of(nextafter(end, -INFINITY));
    return decimal_text(decimal_refined(last, last.exponent - ALL_DIGITS));
}

void lens_set_period(Lens *lens, const Records *records, Period period, Duration step)
{
    Short *from = &lens->settings[LENS_FROM], *to = &lens->settings[LENS_TO];
    if (records->scale < TIME_DAY) {
        Decimal first = decimal_of(period.first);
        int exponent = MIN(MIN(first.exponent, decimal_of(period.end).exponent),
                           MIN(decimal_of(step.length).exponent, 0));
        *from = decimal_text(decimal_refined(first, exponent));
        *to = number_before(period.end, exponent);
        return;
    }
    period = (Period){fmax(period.first, FIRST_DATE), fmin(period.end, LAST_DATE)};
    bool are_days = !step.in_months && fmod(step.length, DAY) == 0 &&
                    fmod(period.first, DAY) == 0 && fmod(period.end, DAY) == 0;
    *from = are_days ? time_text(TIME_DAY, period.first) : date_bound(period.first, false);
    *to = are_days ? time_text(TIME_DAY, period.end - 1) : date_bound(period.end, true);
}

TimeLabel period_label(const Records *records, Period period, Duration step)
{
    TimeLabel label = time_label(records, period.first);
    if (*label.clock.text && !step.in_months && fmod(step.length, DAY) != 0)
        return label;
    Lens lens = {};
    lens_set_period(&lens, records, period, step);
    return (TimeLabel){.day =
                           records_count_seconds(records) ? label.day : lens.settings[LENS_FROM]};
}
