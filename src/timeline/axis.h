/* A timeline cut into as many columns as a screen or a figure has room for. Windows overlap, but
 * columns do not, so each record is drawn once, and at its own time. */
#ifndef EGOSCOPE_TIMELINE_AXIS_H
#define EGOSCOPE_TIMELINE_AXIS_H

#include "timeline/timeline.h"

typedef struct {
    Period period;
    TimeLabel start;
    uint32_t first_record, end_record; /* the source's, that fall in it */
    uint32_t window; /* the best scoring of those whose middle falls in it, or NO_WINDOW */
    bool is_silence; /* it stands for a long stretch without a record, such as a night */
} AxisColumn;

/* Release the columns with free(), even after a failure. */
typedef struct {
    AxisColumn *columns; /* from the ego's first record to its last */
    uint32_t count;
    Duration step; /* of a column that is no silence: some of the timeline's steps */
} Axis;

bool axis_build(Axis *axis, const Timeline *timeline, uint32_t most_columns, Job *job);

/* The column in which a time falls, or else the nearest. There must be one. */
uint32_t axis_column_at(const Axis *axis, double time);

/* How many of a rising list of records, such as a lane's evidence, fall in a column. */
uint32_t axis_records(const Axis *axis, uint32_t column, const NumberList *records);

#endif
