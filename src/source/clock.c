#include "source/clock.h"

#include "base/words.h"

#include <stdlib.h>

static double last_time(const Records *records)
{
    return records->times[records->timed_count - 1];
}

bool records_count_seconds(const Records *records)
{
    if (records->kind != RECORD_CONTACT || records->scale != TIME_NUMBER)
        return false;
    double first = records->times[0], last = last_time(records);
    return first >= 0 && last - first >= 2 * HOUR && last < 366.0 * DAY && last == floor(last);
}

static bool has_clock(const Records *records)
{
    return records->scale == TIME_SECOND || records_count_seconds(records);
}

TimeLabel time_label(const Records *records, double time)
{
    TimeLabel label = {.day = time_text(has_clock(records) ? TIME_SECOND : records->scale, time)};
    char *clock = strchr(label.day.text, 'T');
    if (!clock)
        return label;
    *clock++ = '\0';
    label.clock = short_printf("%.*s", fmod(time, MINUTE) == 0 ? 5 : 8, clock);
    if (records->scale == TIME_NUMBER)
        label.day = short_printf("day %.0f", floor(time / DAY) + 1);
    return label;
}

static Short joined(TimeLabel label)
{
    return *label.clock.text ? short_printf("%s %s", label.day.text, label.clock.text) : label.day;
}

Short time_in_words(const Records *records, double time)
{
    return joined(time_label(records, time));
}

SpanText span_label(const Records *records, double first, double last)
{
    TimeLabel from = time_label(records, first), to = time_label(records, last);
    bool is_one_day = strcmp(from.day.text, to.day.text) == 0;
    SpanText span;
    if (is_one_day && strncmp(from.clock.text, to.clock.text, strlen("09:30")) != 0)
        snprintf(span.text, sizeof span.text, "%s %.5s–%.5s", from.day.text, from.clock.text,
                 to.clock.text);
    else if (is_one_day)
        snprintf(span.text, sizeof span.text, "%s%s%.5s", from.day.text,
                 *from.clock.text ? " " : "", from.clock.text);
    else
        snprintf(span.text, sizeof span.text, "%s%s%s", from.day.text,
                 records->scale >= TIME_DAY || *from.clock.text ? " to " : "–", to.day.text);
    return span;
}

SpanText records_span(const Records *records)
{
    SpanText span;
    snprintf(span.text, sizeof span.text, "%s to %s",
             time_in_words(records, records->times[0]).text,
             time_in_words(records, last_time(records)).text);
    return span;
}

/* "day 2", "day 2 9:30", or just "9:30" if all the records are of one day. Among dates, day 1 is
 * that of the first record. */
static bool parse_clock_bound(const Records *records, const char *text, Period *period)
{
    enum { FARTHEST_DAY = 1000000 };
    double midnight = floor(records->times[0] / DAY) * DAY;
    if (text_starts(text_of(text), "day")) {
        char *rest = nullptr;
        const char *number = text + strlen("day");
        long day = strtol(number, &rest, 10);
        if (rest == number || day < -FARTHEST_DAY || day > FARTHEST_DAY)
            return false;
        midnight = (records->scale == TIME_NUMBER ? 0 : midnight) + (double)(day - 1) * DAY;
        *period = (Period){midnight, midnight + DAY};
        if (!*rest)
            return true;
        text = rest + strspn(rest, ", ");
    } else if (!strchr(text, ':') || last_time(records) >= midnight + DAY) {
        return false;
    }
    return parse_time_of_day(text_of(text), midnight, period);
}

static bool parse_bound(const Records *records, const char *text, Period *period)
{
    *period = (Period){-HUGE_VAL, HUGE_VAL};
    return !*text || parse_time_bound(records->scale, text, period) ||
           (has_clock(records) && parse_clock_bound(records, text, period));
}

bool lens_find_period(const Lens *lens, const Records *records, const char *name, Period *period,
                      Job *job)
{
    static const char *const FORMS[TIME_SCALE_COUNT] = {
        "", "a number", "a year", "a year or an ISO date",
        "a year, an ISO date and time, Unix seconds or a time such as 'day 1 12:00'"};
    Period bounds[LENS_TO + 1];
    for (LensSetting setting = LENS_FROM; setting <= LENS_TO; setting++)
        if (!parse_bound(records, lens->settings[setting].text, &bounds[setting]))
            return job_fail(job, ERROR_USAGE, "--%s takes %s, not '%s'; %s runs from %s",
                            LENS_NAMES[setting],
                            records_count_seconds(records)
                                ? "a time such as 'day 1 12:00', or a number of seconds"
                                : FORMS[records->scale],
                            lens->settings[setting].text, name, records_span(records).text);
    *period = (Period){bounds[LENS_FROM].first, bounds[LENS_TO].end};
    if (period->first < period->end)
        return true;
    Lens shown = lens_on_clock(lens, records);
    return job_fail(job, ERROR_USAGE, "--from %s is after --to %s; %s runs from %s",
                    shown.settings[LENS_FROM].text, shown.settings[LENS_TO].text, name,
                    records_span(records).text);
}

Period lens_period(const Lens *lens, const Records *records)
{
    Period from, to;
    parse_bound(records, lens->settings[LENS_FROM].text, &from);
    parse_bound(records, lens->settings[LENS_TO].text, &to);
    return (Period){from.first, to.end};
}

Lens lens_on_clock(const Lens *lens, const Records *records)
{
    Period period = lens_period(lens, records);
    const double edges[] = {[LENS_FROM] = period.first, [LENS_TO] = period.end};
    /* An open end counts as one: it is infinite, and its remainder is no number. */
    bool are_midnights = !(fabs(fmod(period.first, DAY)) > 0 || fabs(fmod(period.end, DAY)) > 0);
    Lens shown = *lens;
    TimeLabel before = {};
    for (LensSetting setting = LENS_FROM; has_clock(records) && setting <= LENS_TO; setting++) {
        Period typed;
        double edge = edges[setting];
        /* Years, months and parts of a second have no clock time that says as much. */
        if (!parse_bound(records, lens->settings[setting].text, &typed) ||
            typed.end - typed.first > DAY || edge != floor(edge) || fabs(edge) > LAST_DATE)
            continue;
        double grain = fmod(edge, MINUTE) == 0 ? MINUTE : 1;
        TimeLabel label = time_label(records, setting == LENS_TO ? edge - grain : edge);
        if (grain == 1 && strlen(label.clock.text) == strlen("09:30"))
            memcpy(label.clock.text + strlen("09:30"), ":00", sizeof ":00");
        bool repeats_day = strcmp(label.day.text, before.day.text) == 0 &&
                           strcmp(label.clock.text, before.clock.text) != 0;
        shown.settings[setting] = are_midnights ? label.day
                                  : repeats_day ? label.clock
                                                : joined(label);
        before = label;
    }
    return shown;
}
