/* Choosing among the ways to read a table, and telling the user of the choice. */
#ifndef EGOSCOPE_READ_TABLE_CHOOSE_H
#define EGOSCOPE_READ_TABLE_CHOOSE_H

#include "read/table/plan.h"

typedef struct {
    Plan plan;           /* complete; if the table is refused, the best that was found */
    const char *reason;  /* what the table is taken for, such as "a list of contacts" */
    const char *remedy;  /* if that is no table of ties, what to do; else null */
    bool is_of_vertices; /* surely if it is refused, and else if it is given beside other tables */
    bool is_keyed;       /* its first end is headed like the id of a vertex */
    bool may_be_two_mode;

    /* The runner-up, if it came so close as to leave doubt; else its reason is null. */
    Plan rival;
    const char *rival_reason;
} Choice;

/* `flagged` has the roles that flags fix. `incumbent`, if there is one, is the plan by which the
 * rows have been read: it gives way only to a reading that is clearly better. */
Choice choose_reading(const Profile *profile, const Plan *flagged, const Plan *incumbent);

/* Fails if the table is refused. */
bool check_choice(Reader *reader, const Profile *profile, const Choice *choice);

/* Against the best reading so far. Within one point of each other, two readings are in doubt. */
typedef enum { FITS_NOT = -2, FITS_NEARLY = -1, FITS_SLIGHTLY_BETTER = 1, FITS_BETTER = 2 } Score;

/* A reading gives roles to the plan that it is handed, and says how well they fit. */
typedef Score TableReading(const Profile *profile, Plan *plan);

/* ends.c */
TableReading as_first_columns, as_contacts, as_overlapping_columns, as_numbered_rows, as_named_ends;
bool have_alike_headings(const Profile *profile, size_t a, size_t b);

/* people.c */
TableReading as_flagged, as_named_people, as_numbered_people, as_nominations, as_projection,
    as_memberships, as_messages;

/* lookalikes.c: for pairs that nothing names, sees whether they are rather something else. `sides`
 * are those of the plan's ends, or zeroed if they are not known. */
void judge_lookalikes(const Profile *profile, Sides sides, Choice *choice);

/* notes.c: these give the reader a caution for each guess, and the roles for its first note. */
bool note_frame(Reader *reader, const Preview *preview, TableFrame frame, const Plan *plan);
bool note_choice(Reader *reader, const Profile *profile, const Choice *choice);

#endif
