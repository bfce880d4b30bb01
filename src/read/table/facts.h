/* The rest of a plan, once a reading has said who is tied to whom: the columns of a record's
 * weight, time, title and venue, and how its cells are written. */
#ifndef EGOSCOPE_READ_TABLE_FACTS_H
#define EGOSCOPE_READ_TABLE_FACTS_H

#include "read/table/plan.h"

void complete_plan(const Profile *profile, Plan *plan);

/* Gives the role to the column, if a flag has not given it and the column is free. */
bool give_role(const Profile *profile, Plan *plan, Role role, size_t column);

/* The columns that have no role in the completed plan, and more than `values` different cells. */
size_t count_unexplained(const Profile *profile, const Plan *plan, size_t values);

/* How the column's cells list people, if they do. */
ListStyle style_of_column(Column column, bool are_authors);

/* The marks that would part several recipients in a pair's second end: ";|," or its start. */
const char *find_list_marks(const Profile *profile, const Plan *plan);

#endif
