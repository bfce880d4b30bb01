/* Lengths of time that suit a source, and windows of such lengths as lenses. */
#ifndef EGOSCOPE_TIMELINE_STEPS_H
#define EGOSCOPE_TIMELINE_STEPS_H

#include "source/source.h"

typedef struct {
    double length;  /* in the unit of the source's times, or in months */
    bool in_months; /* only for dates, whose months and years are uneven */
} Duration;

Duration duration_times(Duration duration, double factor);

/* A number of the source's own unit (years, days, seconds), or one with s, min, h, d, w, mo or y.
 * `flag` is for the error. */
bool parse_duration(const Records *records, const char *flag, const char *text, Duration *duration,
                    Job *job);
Short duration_text(const Records *records, Duration duration);

/* A round step that divides the source's time into a few dozen. There must be times. */
Duration natural_step(const Records *records);

/* How many steps make a first window. Co-authors need some years to close their triangles. */
uint32_t natural_width(const Records *records);

/* A month after January 31 is the last day of February. */
double time_after(double time, Duration duration);

/* Marks a step apart. Each is counted from the origin, never from its neighbour, so that roundings
 * and short months do not add up. Marks can be compared with ==. */
typedef struct {
    double origin;
    Duration step;
} Ruler;

double ruler_mark(Ruler ruler, double steps);

/* The number of the latest mark at or before a time. */
double ruler_steps(Ruler ruler, double time);
bool ruler_has_mark(Ruler ruler, double time);

/* With marks at round times, and the latest of those at or before a time. */
Ruler round_ruler(Duration step);
double time_floor(double time, Duration step);

/* With a mark where a period begins and, if there is such a ruler, where it ends. */
Ruler ruler_through(Period period, Duration step);

/* A finite period, some steps later. */
Period period_slide(Period period, Duration step, double steps);

/* Sets the lens's bounds to a finite period, so that lens_period gives it back. */
void lens_set_period(Lens *lens, const Records *records, Period period, Duration step);

/* Its start, for an axis; without a clock if steps are whole days. */
TimeLabel period_label(const Records *records, Period period, Duration step);

#endif
