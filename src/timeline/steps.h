/* Lengths of time that suit a source, and windows of such lengths as lenses. */
#ifndef EGOSCOPE_TIMELINE_STEPS_H
#define EGOSCOPE_TIMELINE_STEPS_H

#include "source/source.h"

typedef struct {
    double length;  /* in the unit of the source's times, or in months */
    bool in_months; /* only for dates, whose months and years are uneven */
} Duration;

static inline Duration duration_times(Duration duration, double factor)
{
    return (Duration){duration.length * factor, duration.in_months};
}

/* A number of the source's own unit (years, days, seconds), or one with s, min, h, d, w, mo or y.
 * `flag` is for the error. */
bool parse_duration(const Records *records, const char *flag, const char *text, Duration *duration,
                    Job *job);
Short duration_text(const Records *records, Duration duration);

/* A round step that divides the source's time into a few dozen. There must be times. */
Duration natural_step(const Records *records);

/* How many steps make a first window. Co-authors need some years to close their triangles. */
uint32_t natural_width(const Records *records);

/* The latest whole number of steps at or before a time. */
double time_floor(double time, Duration step);
double time_after(double time, Duration duration);

/* Sets the lens's bounds to a period whose ends are whole steps. */
void lens_set_period(Lens *lens, const Records *records, Period period, Duration step);

/* What the lens's bounds cover; an open end is infinite. The source must be able to serve it. */
Period lens_period(const Lens *lens, const Records *records);

#endif
