#include "read/text/dates.h"

#include "base/memory.h"
#include "base/words.h"

/* A date taken apart, in the order in which it was written. */
typedef struct {
    int numbers[3];
    size_t digits[3];
    size_t count;
    int month; /* if it is named; else 0 */
    bool has_clock, has_offset;
    double clock; /* seconds since midnight */
    int ahead;    /* of UTC, in seconds */
} Parts;

enum { MOST_DIGITS = 9 }; /* that an int is sure to hold */

static bool take_clock(Text *rest, bool has_colons, Parts *parts)
{
    TimeOfDay time;
    if (parts->has_clock || !take_time_of_day(rest, has_colons, &time))
        return false;
    parts->has_clock = true;
    parts->clock = time.seconds + time.fraction / time.parts;
    return true;
}

/* The position, from 1, of the name that `word` is or abbreviates; else 0. */
static int position_among(Text word, const char *const *names)
{
    for (int i = 0; names[i] && word.length >= 3; i++)
        if (word.length <= strlen(names[i]) && text_starts(text_of(names[i]), excerpt(word).text))
            return i + 1;
    return 0;
}

static bool take_name(Text *rest, Parts *parts)
{
    static const char *const months[] = {"January",  "February", "March",  "April",     "May",
                                         "June",     "July",     "August", "September", "October",
                                         "November", "December", nullptr};
    static const char *const days[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                       "Friday", "Saturday", "Sunday",    nullptr};
    static const char *const fillers[] = {"T",  "Z",  "UTC", "GMT", "UT", "st",
                                          "nd", "rd", "th",  "of",  "at", nullptr};
    static const struct {
        const char *name;
        int hours;
    } zones[] = {{"EST", -5}, {"EDT", -4}, {"CST", -6}, {"CDT", -5}, {"MST", -7},
                 {"MDT", -6}, {"PST", -8}, {"PDT", -7}, {"CET", 1},  {"CEST", 2}};
    Text word = {rest->bytes, 0};
    while (word.length < rest->length && is_letter(word.bytes[word.length]))
        word.length++;
    *rest = text_after(*rest, word.length);
    if (!parts->month && position_among(word, months)) {
        parts->month = position_among(word, months);
        return true;
    }
    if (text_is(word, "AM") || text_is(word, "PM")) {
        bool fits = parts->has_clock && parts->clock < 13 * HOUR;
        parts->clock = fmod(parts->clock, 12 * HOUR) + (text_is(word, "PM") ? 12 * HOUR : 0);
        return fits;
    }
    for (size_t i = 0; i < COUNT_OF(zones); i++)
        if (text_is(word, zones[i].name)) {
            parts->ahead = parts->has_offset ? parts->ahead : zones[i].hours * HOUR;
            return true;
        }
    return text_is_one_of(word, fillers) || position_among(word, days);
}

/* ISO 8601's 20140304T123000, as calendars write it. `rest` starts after the date. */
static bool take_basic_form(Text *rest, int date, Parts *parts)
{
    *parts = (Parts){{date / 10000, date / 100 % 100, date % 100}, {4, 2, 2}, .count = 3};
    *rest = text_after(*rest, 1);
    Text after_digits = *rest;
    size_t digits = take_digits(&after_digits, MOST_DIGITS, &(int){});
    bool has_colons = text_opens_with(after_digits, ":");
    return (has_colons || digits == 2 || digits == 4 || digits == 6) &&
           take_clock(rest, has_colons, parts);
}

static bool take_part(Text *rest, Parts *parts)
{
    if (is_letter(rest->bytes[0]))
        return take_name(rest, parts);
    if (parts->has_clock && text_opens_with(*rest, "+-"))
        return parts->has_offset = take_zone_offset(rest, &parts->ahead);
    if (parts->has_offset && rest->bytes[0] == '(') { /* a mail's "-0700 (PDT)" */
        rest->length = 0;
        return true;
    }
    if (text_opens_with(*rest, " ,./-")) {
        *rest = text_after(*rest, 1);
        return true;
    }
    int number = 0;
    Text after = *rest;
    size_t digits = take_digits(&after, MOST_DIGITS, &number);
    if (digits && text_opens_with(after, ":"))
        return take_clock(rest, true, parts);
    *rest = after;
    if (digits == strlen("20140304") && !parts->count && text_opens_with(*rest, "T ") &&
        text_opens_with(text_after(*rest, 1), "0123456789"))
        return take_basic_form(rest, number, parts);
    if (!digits || parts->count == COUNT_OF(parts->numbers))
        return false;
    parts->digits[parts->count] = digits;
    parts->numbers[parts->count++] = number;
    return true;
}

/* Two digits stand for 1969 to 2068, as in POSIX. */
static int full_year(const Parts *parts, size_t at)
{
    int year = parts->numbers[at];
    return parts->digits[at] == 4   ? year
           : parts->digits[at] != 2 ? 0
                                    : year + (year < 69 ? 2000 : 1900);
}

static DateForm order_parts(const Parts *parts, Date *date)
{
    const int *numbers = parts->numbers;
    bool is_year_first = parts->digits[0] == 4;
    if (parts->month && parts->count == 1 && is_year_first)
        *date = (Date){numbers[0], parts->month, 1};
    else if (parts->month && parts->count == 2)
        *date = (Date){full_year(parts, !is_year_first), parts->month, numbers[is_year_first]};
    else if (parts->month || parts->count < 2)
        return DATE_UNREADABLE;
    else if (is_year_first)
        *date = (Date){numbers[0], numbers[1], parts->count == 3 ? numbers[2] : 1};
    else if (parts->count == 2 && parts->digits[1] == 4)
        *date = (Date){numbers[1], numbers[0], 1};
    else {
        bool is_day_first = numbers[0] > 12;
        *date = (Date){full_year(parts, 2), numbers[is_day_first], numbers[!is_day_first]};
        return is_day_first               ? DATE_DAY_FIRST
               : numbers[1] > 12          ? DATE_MONTH_FIRST
               : numbers[0] != numbers[1] ? DATE_EITHER
                                          : DATE_CLEAR;
    }
    return DATE_CLEAR;
}

/* Exporters write ="4/23/2020" so that a spreadsheet leaves the text alone. */
static Text without_formula(Text text)
{
    bool is_formula =
        text.length >= strlen("=\"\"") && text_starts(text, "=\"") && text_ends(text, "\"");
    return is_formula ? (Text){text.bytes + 2, text.length - 3} : text;
}

DateForm parse_moment(Text text, Moment *moment)
{
    Period period;
    *moment = (Moment){};
    text = text_opens_with(text, "=") ? without_formula(text) : text;
    if (parse_real(text, &moment->value))
        return DATE_CLEAR;
    if (parse_iso_time(text, &period)) {
        *moment = (Moment){period.first, .is_date = true};
        return DATE_CLEAR;
    }
    *moment = NO_MOMENT;
    Parts parts = {};
    while (text.length)
        if (!take_part(&text, &parts))
            return DATE_UNREADABLE;
    Date date = {};
    DateForm form = order_parts(&parts, &date);
    if (form == DATE_UNREADABLE || !date.year || !date_is_valid(date))
        return DATE_UNREADABLE;
    double since_midnight = parts.clock - parts.ahead;
    int days = (int)floor(since_midnight / DAY);
    *moment = (Moment){seconds_at(date) + since_midnight, true, form == DATE_EITHER, (int8_t)days};
    return form;
}

double year_in(Text text)
{
    while (text.length) {
        int number = 0;
        size_t digits = take_digits(&text, MOST_DIGITS, &number);
        if (digits == 4 && could_be_year(number))
            return number;
        text = text_after(text, !digits);
    }
    return NO_TIME;
}

bool is_undated(Text text)
{
    static const char *const spellings[] = {
        "n.d.",      "n.d",      "nd",        "no date",     "in press",       "in print",
        "to appear", "accepted", "submitted", "forthcoming", "unpublished",    "under review",
        "unknown",   "NaT",      "-",         "?",           "in preparation", nullptr};
    text = text_opens_with(text, "=") ? without_formula(text) : text;
    return is_missing(text) || (!is_digit(text.bytes[0]) && text_is_one_of(text, spellings));
}

bool parse_compact_date(double number, Moment *moment)
{
    if (!(number >= 18000101 && number <= 21001231) || number != floor(number))
        return false;
    int digits = (int)number;
    Date date = {digits / 10000, digits / 100 % 100, digits % 100};
    if (!date_is_valid(date))
        return false;
    *moment = (Moment){seconds_at(date), .is_date = true};
    return true;
}
