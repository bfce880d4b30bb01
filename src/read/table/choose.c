#include "read/table/choose.h"

/* From the weakest evidence to the strongest, as each is scored against the best before it. A guess
 * starts from the roles that flags give, and only if those make no ties. Any other reading starts
 * from the best so far. */
static const struct {
    TableReading *read;
    bool is_guess;
    const char *reason;
} READINGS[] = {
    {as_flagged, false, "a list of pairs, groups or messages"},
    {as_first_columns, true, "a list of the two ends of each tie"},
    {as_contacts, true, "a log of contacts, each a time and two people"},
    {as_overlapping_columns, false, "a list of ties between two other columns"},
    {as_numbered_rows, false, "a list of ties, each after its number"},
    {as_named_people, true, "a list of groups"},
    {as_named_ends, true, "a list of the two ends of each tie"},
    {as_numbered_people, true, "a list of groups"},
    {as_nominations, true, "a list of whom each person named"},
    {as_projection, false, "a list of people and their events"},
    {as_memberships, false, "a list of people and their events"},
    {as_messages, false, "a list of messages, some to several people"},
};

Choice choose_reading(const Profile *profile, const Plan *flagged, const Plan *incumbent)
{
    Choice choice = {.plan = *flagged};
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        if (READINGS[i].is_guess && makes_ties(flagged))
            continue;
        Plan plan = READINGS[i].is_guess ? *flagged : choice.plan;
        Score score = READINGS[i].read(profile, &plan);
        if (score == FITS_NOT)
            continue;
        bool is_close = score != FITS_BETTER;
        bool wins = !is_close || are_same_reading(incumbent, &plan) ||
                    (score > 0 && !are_same_reading(incumbent, &choice.plan));
        choice.rival = wins ? choice.plan : plan;
        choice.rival_reason = !is_close ? nullptr : wins ? choice.reason : READINGS[i].reason;
        choice.plan = wins ? plan : choice.plan;
        choice.reason = wins ? READINGS[i].reason : choice.reason;
    }
    complete_plan(profile, &choice.plan);
    if (choice.rival_reason)
        complete_plan(profile, &choice.rival);
    if (choice.plan.kind == TABLE_OF_PAIRS && choice.plan.basis != FOUND_BY_NAME)
        judge_lookalikes(profile,
                         are_same_reading(incumbent, &choice.plan) ? profile->sides : (Sides){},
                         &choice);
    return choice;
}

static bool check_names_are_parted(Reader *reader, const ColumnProfile *people)
{
    size_t joined = 0, first = 0;
    for (size_t i = 0; i < people->length; i++)
        if (names_run_together(column_cell(people, i)) && !joined++)
            first = i;
    if (is_rare(joined, people->length) || style_of_column(people, true) != LIST_OF_ONE)
        return true;
    reader->scanner.line = people->rows[first].line;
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
        reader->scanner.line = profile->rows[0].line;
        return reader_fail(
            reader, "'%s' is not two names; if they are joined in some other way, use --separator",
            excerpt(cell_at(profile->rows, 0)).text);
    }
    reader->scanner.line = 0;
    Buffer headings = {};
    if (choice->remedy && list_headings(&profile->header, &headings, reader->job))
        scanner_set_error(&reader->scanner, "this looks like %s, not a list of ties; %s%s",
                          choice->reason, choice->remedy, buffer_string(&headings));
    buffer_free(&headings);
    return !choice->remedy;
}
