/* The ways to read a table. Each is one function, which gives roles to the plan that it is handed
 * and says how well they fit. choose.c lists them, with what each takes the table for. */
#ifndef EGOSCOPE_READ_TABLE_READINGS_H
#define EGOSCOPE_READ_TABLE_READINGS_H

#include "read/table/plan.h"

/* Against the best reading so far. Within one point of each other, two readings are in doubt. */
typedef enum {
    FITS_NOT = -2,
    FITS_NEARLY = -1,
    FITS_SLIGHTLY_BETTER = 1,
    FITS_BETTER = 2,
} Score;

static inline Score fits_if(bool holds)
{
    return holds ? FITS_BETTER : FITS_NOT;
}

typedef Score TableReading(const Profile *profile, Plan *plan);

/* ends.c */
TableReading as_first_columns, as_contacts, as_kindred_columns, as_named_ends;

/* people.c */
TableReading as_named_people, as_numbered_people, as_nominations, as_flagged_people, as_projection,
    as_messages, as_memberships;

/* lookalikes.c */
TableReading as_two_mode, as_vertices, as_unsplit_lines, as_prose, as_settings, as_scores,
    as_measurements, as_dated_values, as_unrelated_columns, as_sets, as_wide_survey,
    as_weight_and_end;

#endif
