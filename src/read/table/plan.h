/* How to read a table's rows. Once chosen it never changes, and it is all that the row readers see.
 * Its roles are the flags that would read the table in the same way, and each gives the other. */
#ifndef EGOSCOPE_READ_TABLE_PLAN_H
#define EGOSCOPE_READ_TABLE_PLAN_H

#include "read/table/profile.h"
#include "read/text/lists.h"

/* What a row is. */
typedef enum {
    TABLE_OF_PAIRS,
    TABLE_OF_MESSAGES, /* from one to several */
    TABLE_OF_NOMINATIONS,
    TABLE_OF_GROUPS,
    TABLE_OF_MEMBERSHIPS,
    TABLE_OF_SETS, /* a group, in which every cell is a person */
} TableKind;

/* What the columns that make the ties were found by. */
typedef enum { FOUND_BY_POSITION, FOUND_BY_CELLS, FOUND_BY_NAME } Basis;

enum { MAX_LIST_COLUMNS = 256, MAX_KEY_COLUMNS = 5 };

typedef struct {
    TableKind kind;
    Basis basis;
    EndColumns ends;
    size_t lists[MAX_LIST_COLUMNS], list_count; /* of the people or the recipients */
    size_t columns[ROLE_COUNT];                 /* for other roles; NO_COLUMN where none has it */
    ListStyle style;

    /* These follow from the roles and the profile. */
    Dialect dialect;
    RecordKind record_kind;
    const char *vendor;                      /* "Scopus export"; null for a user's own table */
    size_t keys[MAX_KEY_COLUMNS], key_count; /* of a record's ids, such as its DOI */
    size_t pmids;                            /* the only ids that are bare numbers */
    size_t short_names;                      /* for rows that lack the people's full names */
    TimeUnit time_unit;
    bool lists_end_in_stop; /* as PubMed's "Lee A, Wu B." */
    bool names_hold_ids;    /* as Scopus's "Lee, Ana (57193852372)" */
    bool keeps_zeros, zero_is_nobody, weight_is_named, time_is_guessed;
    bool has_numeric_ids;
    size_t numeric_column;                 /* of egos or of a log's times, if those are numbers */
    bool header_may_recur;                 /* as where files were joined end to end */
    bool has_header, may_open_with_header; /* the latter if nothing showed whether it has one */
} Plan;

/* A plan without roles. */
Plan empty_plan(void);

static inline bool makes_ties(const Plan *plan)
{
    return plan->kind != TABLE_OF_PAIRS || plan->ends.from != NO_COLUMN;
}

/* The two ends, or else twice the first column of people. */
static inline EndColumns people_columns(const Plan *plan)
{
    return plan->list_count ? (EndColumns){plan->lists[0], plan->lists[0]} : plan->ends;
}

Role role_of_column(const Plan *plan, size_t column);

static inline bool is_free(const Plan *plan, size_t column)
{
    return column != NO_COLUMN && role_of_column(plan, column) == ROLE_NONE;
}

/* Gives the column the role. A third end is the weight, as in --columns A,B,WEIGHT. */
void plan_add_column(Plan *plan, Role role, size_t column);

/* Whether they take a row for the same thing, and with the same ends. `a` may be null. */
bool are_same_reading(const Plan *a, const Plan *b);

bool read_time_cell(Reader *reader, const Plan *plan, const Row *row, Moment *time);

/* The roles that flags fix beforehand. */
bool plan_from_flags(Reader *reader, const Profile *profile, Plan *plan);

/* Sets the flags of roles in `options`, which then point into `flags`. `header` may be empty. */
bool plan_as_flags(const Plan *plan, const Row *header, RoleFlags *flags, ReadOptions *options,
                   Job *job);

/* Appends the flags that read the table by `plan` rather than by `other`. */
bool describe_flags(const Profile *profile, const Plan *plan, const Plan *other, Buffer *text,
                    Job *job);

/* facts.c: once a reading has said who is tied to whom, finds the columns of a record's weight,
 * time, title and venue, and how its cells are written. */
void complete_plan(const Profile *profile, Plan *plan);

/* Gives the role to the column, if a flag has not given it and the column is free. */
bool give_role(const Profile *profile, Plan *plan, Role role, size_t column);

/* The columns that have no role in a complete plan, and more than `values` different cells. */
size_t count_unexplained(const Profile *profile, const Plan *plan, size_t values);

/* How the column's cells list people, if they do. */
ListStyle style_of_column(const ColumnProfile *column, bool are_authors);

#endif
