/* Choosing among the readings of a table. */
#ifndef EGOSCOPE_READ_TABLE_CHOOSE_H
#define EGOSCOPE_READ_TABLE_CHOOSE_H

#include "read/table/plan.h"

typedef struct {
    Plan plan;          /* complete; if the table is refused, the best that was found */
    const char *reason; /* what the table is taken for, such as "a list of contacts" */
    const char *remedy; /* if that is no table of ties, what to do; else NULL */
    bool is_of_vertices;

    /* The runner-up, if it came so close as to leave doubt; else its reason is NULL. */
    Plan rival;
    const char *rival_reason, *rival_flags; /* the flags only if its plan cannot give them */
} Choice;

/* `flagged` has the roles that flags fix. `incumbent`, if there is one, is the plan by which the
 * rows have been read: it gives way only to a reading that is clearly better. */
Choice choose_reading(const Profile *profile, const Plan *flagged, const Plan *incumbent);

/* Fails if the table is refused. */
bool check_choice(Reader *reader, const Profile *profile, const Choice *choice);

#endif
