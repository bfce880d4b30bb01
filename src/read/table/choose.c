#include "read/table/choose.h"

#include "read/table/facts.h"
#include "read/table/readings.h"

/* The plan that a reading is handed. */
typedef enum {
    FROM_FLAGS,
    FROM_UNNAMED, /* the same, if the best so far has no names or flags behind it */
    FROM_PAIRS,   /* the best so far, if its rows are pairs */
    FROM_GROUPS,  /* or groups */
    FROM_GUESS,   /* or pairs that nothing names */
    FROM_UNBIDDEN /* the same, unless --input-format or --project vouches for the table */
} Start;

#define NAME_COLUMNS "name the two ends with --columns A,B, or a column of people with --people"

/* From the weakest evidence to the strongest, as each is scored against the best before it. If one
 * with a remedy wins, the table is refused. */
static const struct {
    TableReading *read;
    Start start;
    const char *reason, *remedy;
} READINGS[] = {
    {as_first_columns, FROM_UNNAMED, "a list of the two ends of each tie", NULL},
    {as_contacts, FROM_UNNAMED, "a log of contacts, each a time and two people", NULL},
    {as_kindred_columns, FROM_GUESS, "a list of ties between two other columns", NULL},
    {as_named_people, FROM_FLAGS, "a list of groups", NULL},
    {as_named_ends, FROM_FLAGS, "a list of the two ends of each tie", NULL},
    {as_numbered_people, FROM_FLAGS, "a list of groups", NULL},
    {as_nominations, FROM_FLAGS, "a list of whom each person named", NULL},
    {as_flagged_people, FROM_FLAGS, "a list of groups or messages", NULL},
    {as_projection, FROM_PAIRS, "a list of people and their events", NULL},
    {as_memberships, FROM_GROUPS, "a list of people and their events", NULL},
    {as_messages, FROM_PAIRS, "a list of messages, some to several people", NULL},
    {as_two_mode, FROM_UNBIDDEN, "a list of people and their events",
     "--project left or right, whichever has the people"},
    {as_wide_survey, FROM_GUESS, "an ego survey in egor's one-file format",
     "read it with egor's onefile_to_egor, and save the result's aatie with write.csv"},
    {as_dated_values, FROM_UNBIDDEN, "a series of dated values", NAME_COLUMNS},
    {as_vertices, FROM_GUESS, "a table of vertices, with one row for each",
     "give it to --labels or --attributes, " NAME_COLUMNS},
    {as_weight_and_end, FROM_GUESS, "a table with a weight in its first two columns", NAME_COLUMNS},
    {as_settings, FROM_UNBIDDEN, "a list of settings or tagged fields", NAME_COLUMNS},
    {as_prose, FROM_UNBIDDEN, "prose or a program", NAME_COLUMNS},
    {as_unsplit_lines, FROM_UNBIDDEN, "lines of text, or a table that needs --separator",
     NAME_COLUMNS},
    {as_scores, FROM_UNBIDDEN, "a table of scores, such as egoscope writes", NAME_COLUMNS},
    {as_sets, FROM_UNBIDDEN, "one group a line",
     "--people all ties all who share a line, --input-format adjlist ties the first to the others, "
     "and "
     "--columns 1,2 reads two ends"},
    {as_measurements, FROM_UNBIDDEN, "a table of measurements", NAME_COLUMNS},
    {as_unrelated_columns, FROM_UNBIDDEN, "a table in which no two columns name the same things",
     NAME_COLUMNS},
};

/* NULL if the reading does not apply. */
static const Plan *plan_to_start(Start start, const Profile *profile, const Plan *flagged,
                                 const Plan *best)
{
    bool is_pairs = best->kind == TABLE_OF_PAIRS,
         is_guess = is_pairs && best->basis != FOUND_BY_NAME;
    bool is_open = flagged->kind == TABLE_OF_PAIRS && flagged->ends.from == NO_COLUMN;
    switch (start) {
    case FROM_FLAGS:
        return flagged;
    case FROM_UNNAMED:
        return is_open ? flagged : NULL;
    case FROM_PAIRS:
        return is_pairs ? best : NULL;
    case FROM_GROUPS:
        return best->kind == TABLE_OF_GROUPS ? best : NULL;
    case FROM_UNBIDDEN:
        is_guess &= !profile->options->format && !profile->options->project;
        break;
    case FROM_GUESS:
        break;
    }
    return is_guess ? best : NULL;
}

static bool are_same_reading(const Plan *a, const Plan *b)
{
    return a->kind == b->kind && a->ends.from == b->ends.from && a->ends.to == b->ends.to;
}

Choice choose_reading(const Profile *profile, const Plan *flagged, const Plan *incumbent)
{
    Choice choice = {.plan = *flagged};
    for (size_t i = 0; i < COUNT_OF(READINGS) && !choice.remedy; i++) {
        const Plan *start = plan_to_start(READINGS[i].start, profile, flagged, &choice.plan);
        if (!start)
            continue;
        Plan plan = *start;
        Score score = READINGS[i].read(profile, &plan);
        if (score == FITS_NOT || (score == FITS_NEARLY && choice.rival_reason))
            continue;
        bool is_close = score != FITS_BETTER;
        bool wins = !is_close || (incumbent && are_same_reading(incumbent, &plan)) ||
                    (score > 0 && !(incumbent && are_same_reading(incumbent, &choice.plan)));
        choice.rival = wins ? choice.plan : plan;
        choice.rival_reason = !is_close ? NULL : wins ? choice.reason : READINGS[i].reason;
        choice.rival_flags = wins ? NULL : READINGS[i].remedy;
        if (!wins)
            continue;
        choice.plan = plan;
        choice.reason = READINGS[i].reason;
        choice.remedy = READINGS[i].remedy;
        choice.is_of_vertices = READINGS[i].read == as_vertices;
    }
    complete_plan(profile, &choice.plan);
    if (choice.rival_reason)
        complete_plan(profile, &choice.rival);
    return choice;
}

static bool check_names_are_parted(Reader *reader, Column people)
{
    size_t joined = 0, first = 0;
    for (size_t i = 0; i < people.length; i++)
        if (names_run_together(column_cell(people, i)) && !joined++)
            first = i;
    if (is_rare(joined, people.length) || style_of_column(people, true) != LIST_OF_ONE)
        return true;
    reader->window.line = people.rows[first].line;
    return reader_fail(reader,
                       "the names in '%s' run together, as in Springer's CSV, and cannot be told "
                       "apart; export RIS or BibTeX instead",
                       excerpt(column_cell(people, first)).text);
}

bool check_choice(Reader *reader, const Profile *profile, const Choice *choice)
{
    const Plan *plan = &choice->plan;
    Role stray = plan->columns[ROLE_EVENT] != NO_COLUMN ? ROLE_EVENT : ROLE_IDS;
    bool has_people = plan->kind == TABLE_OF_GROUPS || plan->kind == TABLE_OF_MEMBERSHIPS;
    if (!has_people && plan->columns[stray] != NO_COLUMN)
        return job_fail(reader->job, ERROR_USAGE, "--%s needs --people", ROLE_FLAGS[stray]);
    if (has_people && plan->record_kind == RECORD_PAPER)
        return plan->list_count > 1 || profile->options->list_separator ||
               check_names_are_parted(reader, column_of(profile, plan->lists[0]));
    bool needs_two = plan->kind == TABLE_OF_PAIRS || flags_project(profile->options);
    if (needs_two && profile->width < 2 && profile->row_count) {
        reader->window.line = profile->rows[0].line;
        return reader_fail(
            reader, "'%s' is not two names; if they are joined in some other way, use --separator",
            excerpt(cell_at(profile->rows, 0)).text);
    }
    reader->window.line = 0;
    return !choice->remedy || reader_fail(reader, "this looks like %s, not a list of ties; %s",
                                          choice->reason, choice->remedy);
}
