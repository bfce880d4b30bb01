/* A source's times as people read and type them. Logs of contacts count seconds from their first
 * midnight, which people know as "day 2 09:30". For programs, see time_text. */
#ifndef EGOSCOPE_SOURCE_CLOCK_H
#define EGOSCOPE_SOURCE_CLOCK_H

#include "source/lens.h"
#include "source/records.h"

/* Whether the times are plain numbers that count such seconds. */
bool records_count_seconds(const Records *records);

/* A time in two parts: "2014-03-04" or "day 2", and "09:30". */
typedef struct {
    Short day;
    Short clock; /* empty if the source has none; `day` is then the whole time */
} TimeLabel;
TimeLabel time_label(const Records *records, double time);

/* Both parts in one: "day 2 09:30:20". */
Short time_in_words(const Records *records, double time);

typedef struct {
    char text[2 * sizeof(Short) + 8];
} SpanText;

/* "2007–2012", "day 1 09:00–10:00" or "day 1 to day 2". */
SpanText span_label(const Records *records, double first, double last);

/* From the earliest time to the latest, in full. There must be one. */
SpanText records_span(const Records *records);

/* What the lens's bounds cover; an open end is infinite. There must be times, if it has bounds.
 * Errors call the source `name`. */
bool lens_find_period(const Lens *lens, const Records *records, const char *name, Period *period,
                      Job *job);

/* The same, for a lens that the source is known to serve. */
Period lens_period(const Lens *lens, const Records *records);

/* The lens for people to read: where the source has a clock, from "day 1 12:00" to "13:59". */
Lens lens_on_clock(const Lens *lens, const Records *records);

#endif
