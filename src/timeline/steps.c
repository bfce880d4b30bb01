#include "timeline/steps.h"

#include <string.h>

enum { MOST_STEPS = 64, MONTHS = 12 };

static const double AVERAGE_MONTH = 365.2425 * DAY / MONTHS;

static const struct {
    const char *name;
    Duration duration;
} UNITS[] = {{"y", {MONTHS, true}}, {"mo", {1, true}},    {"w", {WEEK, false}},
             {"d", {DAY, false}},   {"h", {HOUR, false}}, {"min", {MINUTE, false}},
             {"s", {1, false}}};

/* Plain numbers that are given a unit are taken as seconds. */
static bool apply_unit(TimeScale scale, const char *unit, Duration *duration)
{
    if (!*unit || scale == TIME_YEAR) {
        duration->length *= scale == TIME_DAY ? DAY : 1;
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
    char *unit = NULL;
    *duration = (Duration){strtod(text, &unit), false};
    bool is_read = unit != text && apply_unit(records->scale, unit + strspn(unit, " "), duration) &&
                   duration->length >= 1e-6 &&
                   duration->length < (duration->in_months ? 1e6 : 1e15);
    double grain = records->scale == TIME_DAY && !duration->in_months ? DAY : 1;
    return (is_read && (records->scale == TIME_NUMBER || fmod(duration->length, grain) == 0)) ||
           job_fail(job, ERROR_USAGE, "%s takes %s, not '%s'; the times run from %s", flag,
                    FORMS[records->scale], text, records_span(records).text);
}

Short duration_text(const Records *records, Duration duration)
{
    Short text;
    snprintf(text.text, sizeof text.text, "%.15g%s", duration.length,
             records->scale == TIME_YEAR ? "y" : "");
    bool has_units = records->scale >= TIME_DAY || records_count_seconds(records);
    for (size_t i = COUNT_OF(UNITS); has_units && i--;)
        if (UNITS[i].duration.in_months == duration.in_months &&
            fmod(duration.length, UNITS[i].duration.length) == 0)
            snprintf(text.text, sizeof text.text, "%.15g%s",
                     duration.length / UNITS[i].duration.length, UNITS[i].name);
    return text;
}

static Duration decimal_step(double span, bool are_whole)
{
    static const double ROUND[] = {1, 2, 5, 10};
    double power = pow(10, floor(log10(fmax(span / MOST_STEPS, are_whole ? 1 : 1e-6))));
    size_t i = 0;
    while (i + 1 < COUNT_OF(ROUND) && span > MOST_STEPS * ROUND[i] * power)
        i++;
    return (Duration){ROUND[i] * power, false};
}

/* Whole numbers that span hours, if they are seconds, are a log of contacts from its own start. */
Duration natural_step(const Records *records)
{
    static const Duration LADDER[] = {
        {1, false},    {10, false},       {MINUTE, false}, {10 * MINUTE, false},
        {HOUR, false}, {6 * HOUR, false}, {DAY, false},    {WEEK, false},
        {1, true},     {3, true}};
    double first = records->times[0], last = records->times[records->timed_count - 1],
           middle = records->times[records->timed_count / 2];
    double span = last - first;
    bool are_whole = first == floor(first) && middle == floor(middle) && last == floor(last);
    if (records->scale == TIME_YEAR)
        return (Duration){1, false};
    if (records->scale == TIME_NUMBER &&
        !(are_whole && span >= 2 * HOUR && span <= MOST_STEPS * WEEK))
        return decimal_step(span, are_whole);
    for (size_t i = 0; i < COUNT_OF(LADDER) && records->kind != RECORD_PAPER; i++) {
        double seconds = LADDER[i].length * (LADDER[i].in_months ? AVERAGE_MONTH : 1);
        if (span <= MOST_STEPS * seconds && (records->scale != TIME_DAY || seconds >= DAY))
            return LADDER[i];
    }
    return records->scale == TIME_NUMBER ? decimal_step(span, true) : (Duration){MONTHS, true};
}

uint32_t natural_width(const Records *records)
{
    enum { YEARS_OF_PAPERS = 5 };
    Duration step = natural_step(records);
    double span = records->times[records->timed_count - 1] - records->times[0];
    double steps = span / step.length / (step.in_months ? AVERAGE_MONTH : 1) + 1;
    return records->first ? (uint32_t)fmax(fmin(steps / 3, YEARS_OF_PAPERS), 1) : 1;
}

double time_floor(double time, Duration step)
{
    const double slack = 1e-9; /* 0.3 / 0.1 is just under 3 */
    if (!step.in_months)
        return floor(time / step.length + slack) * step.length;
    Date date = date_at(time);
    int months = (int)(floor((date.year * MONTHS + date.month - 1) / step.length) * step.length);
    return seconds_at((Date){0, months + 1, 1});
}

double time_after(double time, Duration duration)
{
    if (!duration.in_months)
        return time + duration.length;
    Date date = date_at(time);
    double within_day = time - seconds_at(date);
    date.month += (int)duration.length;
    return seconds_at(date) + within_day;
}

static int decimals_of(double number)
{
    int decimals = 0;
    for (; decimals < 6 && fabs(number - round(number)) > 1e-6; decimals++)
        number *= 10;
    return decimals;
}

/* A bound is cut to the coarsest precision that says the same: "2010" for a whole year. */
static Short date_bound(double time, bool is_end)
{
    enum { YEAR_LENGTH = 4, MONTH_LENGTH = 7, DAY_LENGTH = 10, MINUTE_LENGTH = 16 };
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

void lens_set_period(Lens *lens, const Records *records, Period period, Duration step)
{
    Short *from = &lens->settings[LENS_FROM], *to = &lens->settings[LENS_TO];
    if (records->scale >= TIME_DAY) {
        *from = date_bound(period.first, false);
        *to = date_bound(period.end, true);
        if (!step.in_months && fmod(step.length, DAY) == 0 && fmod(period.first, DAY) == 0 &&
            fmod(period.end, DAY) == 0) {
            *from = time_text(TIME_DAY, period.first);
            *to = time_text(TIME_DAY, period.end - 1);
        }
        return;
    }
    int decimals =
        MAX(decimals_of(step.length), MAX(decimals_of(period.first), decimals_of(period.end)));
    *from = *to = (Short){{0}};
    snprintf(from->text, sizeof from->text, "%.*f", decimals, period.first);
    snprintf(to->text, sizeof to->text, "%.*f", decimals, period.end - pow(10, -decimals));
}

Period lens_period(const Lens *lens, const Records *records)
{
    Period from = {-HUGE_VAL, HUGE_VAL}, to = from;
    if (lens_has(lens, LENS_FROM))
        parse_time_bound(records->scale, lens->settings[LENS_FROM].text, &from);
    if (lens_has(lens, LENS_TO))
        parse_time_bound(records->scale, lens->settings[LENS_TO].text, &to);
    return (Period){from.first, to.end};
}
