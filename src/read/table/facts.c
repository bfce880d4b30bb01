/* The rest of a plan, once a reading has said who is tied to whom. */
#include "read/table/plan.h"

bool give_role(const Profile *profile, Plan *plan, Role role, size_t column)
{
    if (profile->options->roles[role] || plan->columns[role] != NO_COLUMN || !is_free(plan, column))
        return false;
    plan->columns[role] = column;
    return true;
}

ListStyle style_of_column(const ColumnProfile *column, bool are_authors)
{
    ListVotes votes = {};
    for (size_t i = 0; i < column->length; i++)
        list_votes_add(&votes, column_cell(column, i));
    return list_style_voted(&votes, are_authors);
}

/* What a heading says for its column being the time. When a row was entered or changed says little
 * of what it records. */
enum { AS_LAST_RESORT = 1, BY_CELLS, BY_ENDING, BY_YEAR, BY_NAME, BY_YEAR_OF_PAPER, TIME_RANKS };
#define CLERICAL_NAMES "*added* *modified* *update* *access* *birth* *retract* "

static size_t rank_time_heading(const Plan *plan, Text heading, const ColumnProfile *cells)
{
    if (is_named(heading, YEAR_NAMES))
        return plan->record_kind == RECORD_PAPER ? BY_YEAR_OF_PAPER + 2 * TIME_RANKS : BY_YEAR;
    if (is_named(heading, TIME_NAMES))
        return BY_NAME;
    if (cells->kind >= CELLS_NAMES || is_named(heading, CLERICAL_NAMES))
        return 0;
    bool ends_so = is_named(heading, "*time *date *timestamp") || text_starts(heading, "time_") ||
                   (is_named(heading, "*year published") && cells->holds_years);
    return ends_so ? BY_ENDING : 0;
}

/* A column that can be read goes before a better name, as a log may have the date in one column and
 * the hour in another. */
static size_t rank_as_time(const Profile *profile, const Plan *plan, size_t column)
{
    const ColumnProfile *cells = column_of(profile, column);
    size_t rank = rank_time_heading(plan, heading_of(profile, column), cells);
    if (!rank && cells->kind == CELLS_DATES)
        return is_named(heading_of(profile, column), CLERICAL_NAMES "*scrap* *retrie* *label*")
                   ? AS_LAST_RESORT
                   : BY_CELLS;
    if (!rank)
        return 0;
    return rank + (cells->holds_times ? 2 * TIME_RANKS : cells->is_numeric ? TIME_RANKS : 0);
}

/* Years or a clock's ticks, where a weight would stand. A minimum weight that would be absurd as a
 * count of records shows that they are weights after all. */
static bool may_be_times(const Profile *profile, const ColumnProfile *cells)
{
    double least_weight = 0;
    parse_real(text_of(profile->options->lens[LENS_MIN_WEIGHT]), &least_weight);
    return cells->holds_times ||
           (cells->kind == CELLS_WHOLE && profile->row_count > 2 &&
            2 * least_weight < cells->most &&
            (cells->holds_years ||
             (cells->never_falls && cells->step >= SHORTEST_TICK && cells->distinct >= FEW_ROWS)));
}

static void find_time(const Profile *profile, Plan *plan)
{
    size_t best = NO_COLUMN, best_rank = 0, third = profile->first_column + 2;
    for (size_t i = 0; i < profile->column_count; i++) {
        size_t rank = !is_free(plan, i)       ? 0
                      : profile->header.count ? rank_as_time(profile, plan, i)
                                              : may_be_times(profile, column_of(profile, i));
        best = rank > best_rank ? i : best;
        best_rank = MAX(rank, best_rank);
    }
    /* Unix time under an unknown heading is no weight. */
    if (!best_rank && plan->kind <= TABLE_OF_MESSAGES && column_of(profile, third)->holds_times &&
        !is_named(heading_of(profile, third), COUNT_NAMES))
        best = third;
    plan->time_is_guessed = give_role(profile, plan, ROLE_TIME, best) && best_rank <= BY_CELLS;
    size_t time = plan->columns[ROLE_TIME];
    plan->time_unit =
        plan->record_kind == RECORD_PAPER && is_named(heading_of(profile, time), YEAR_NAMES)
            ? TIME_IN_YEARS
            : column_of(profile, time)->unit;
}

static bool holds_weights(const ColumnProfile *column)
{
    size_t numbers = 0, others = 0;
    for (size_t i = 0; i < column->length; i++) {
        Text cell = column_cell(column, i);
        if (is_real(cell) || parse_truth(cell, &(double){}) || text_starts(cell, "{'"))
            numbers++;
        else
            others += !is_missing(cell) && !text_is(cell, "{}");
    }
    return numbers >= others;
}

/* Whatever it is called, an id that recurs beside two alters is their ego's. */
static size_t find_ego_column(const Profile *profile, const Plan *plan)
{
    size_t ego = find_first_of(&profile->header, EGO_NAMES);
    bool has_alters = is_named(heading_of(profile, plan->ends.from), "alter*");
    for (size_t i = 0; has_alters && ego == NO_COLUMN && i < profile->column_count; i++)
        if (is_free(plan, i) && is_named(heading_of(profile, i), "*id") &&
            !column_of(profile, i)->is_distinct)
            ego = i;
    return ego;
}

/* A time is never a weight, so only a column that is named as the weight goes before it. */
static void find_facts(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    size_t third = profile->first_column + 2, counted = find_first_of(header, COUNT_NAMES);
    give_role(profile, plan, ROLE_WEIGHT, find_first_of(header, WEIGHT_NAMES));
    plan->weight_is_named = plan->columns[ROLE_WEIGHT] != NO_COLUMN;
    if (plan->kind == TABLE_OF_PAIRS)
        give_role(profile, plan, ROLE_EGO, find_ego_column(profile, plan));
    else
        give_role(profile, plan, ROLE_TITLE, find_first_of(header, TITLE_NAMES));
    find_time(profile, plan);
    if (plan->record_kind == RECORD_PAPER)
        give_role(profile, plan, ROLE_VENUE, find_first_of(header, VENUE_NAMES));
    if (plan->kind > TABLE_OF_MESSAGES)
        return;
    if (holds_weights(column_of(profile, third)))
        give_role(profile, plan, ROLE_WEIGHT, third);
    if (column_of(profile, counted)->is_numeric)
        give_role(profile, plan, ROLE_WEIGHT, counted);
    plan->weight_is_named |= is_named(heading_of(profile, plan->columns[ROLE_WEIGHT]), COUNT_NAMES);
}

size_t count_unexplained(const Profile *profile, const Plan *plan, size_t values)
{
    size_t count = 0, width = MIN(profile->width, profile->column_count);
    for (size_t i = profile->first_column; i < width; i++)
        count += is_free(plan, i) && column_of(profile, i)->distinct > values;
    /* After a weight, a bare fourth number is KONECT's and SNAP's time. */
    bool is_bare_time = count == 1 && !profile->header.count &&
                        plan->columns[ROLE_WEIGHT] + 2 == width &&
                        column_of(profile, width - 1)->is_numeric;
    return count - is_bare_time;
}

static bool lists_end_in_stop(const ColumnProfile *column)
{
    size_t stopped = 0, lists = 0;
    for (size_t i = 0; i < column->length; i++) {
        Text rest = column_cell(column, i), first = take_listed(&rest, LIST_COMMAS);
        lists += rest.length > 0;
        stopped += text_ends(rest, ".") && !text_ends(first, ".");
    }
    return is_most(stopped, lists);
}

static void describe_groups(const Profile *profile, Plan *plan)
{
    const ColumnProfile *people = column_of(profile, plan->lists[0]);

    plan->pmids = find_first_of(&profile->header, PMID_NAMES);
    plan->names_hold_ids = is_named(heading_of(profile, plan->lists[0]), "authorfullnames");
    plan->lists_end_in_stop = plan->style == LIST_COMMAS && lists_end_in_stop(people);
    if (plan->record_kind == RECORD_PAPER) {
        plan->vendor = find_vendor(&profile->header);
        if (plan->list_count == 1)
            plan->short_names = find_first_of(&profile->header, "authors au");
    }
    for (size_t i = 0; i < profile->column_count && plan->key_count < MAX_KEY_COLUMNS; i++)
        if (i == plan->pmids || is_named(heading_of(profile, i), KEY_NAMES) ||
            text_starts(cell_at(profile->rows, i), "https://openalex.org/W"))
            plan->keys[plan->key_count++] = i;
    if (plan->style == LIST_OF_ONE)
        plan->style = LIST_SEMICOLONS;
}

static void find_dialect(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    HeaderRule rule = profile->options->header;
    EndColumns ends = people_columns(plan);
    size_t weight = plan->columns[ROLE_WEIGHT];
    size_t lead = plan->columns[plan->record_kind == RECORD_CONTACT ? ROLE_TIME : ROLE_EGO];
    plan->has_numeric_ids =
        (column_of(profile, ends.from)->is_numeric && column_of(profile, ends.to)->is_numeric) ||
        (plan->kind == TABLE_OF_NOMINATIONS && column_of(profile, ends.to)->kind == CELLS_WHOLE);
    plan->numeric_column = column_of(profile, lead)->kind == CELLS_WHOLE ? lead : NO_COLUMN;
    plan->has_header = header->count > 0;
    plan->may_open_with_header = !plan->has_header && rule == HEADER_DETECT;
    /* --header alone may skip a row that is like those below it. */
    Text heading = heading_of(profile, ends.from);
    plan->header_may_recur = heading.length && !is_count(heading) &&
                             (rule != HEADER_PRESENT || plan->basis == FOUND_BY_NAME);
    plan->dialect = profile->dialect;
    plan->dialect.first_line = MAX(profile->dialect.first_line, header->line + 1);
    if (plan->kind == TABLE_OF_SETS)
        plan->dialect.width = 0;
    else if (plan->has_header)
        plan->dialect.width =
            header->filled + (weight == header->count && profile->width == weight + 1);
    else if (profile->row_count > 1 && profile->rows[0].count == profile->rows[1].count &&
             profile->rows[0].filled > profile->width && profile->dialect.separator != BLANKS)
        plan->dialect.width = profile->rows[0].filled; /* its last cells are often empty */
    if (plan->list_count)
        plan->dialect.free_text_width = table_width(profile);
}

void complete_plan(const Profile *profile, Plan *plan)
{
    const char *style = profile->options->list_separator;
    plan->keeps_zeros = profile->options->keeps_zeros;
    if (style)
        plan->style = (ListStyle)find_word(LIST_SEPARATOR_NAMES, style);
    if (plan->kind == TABLE_OF_GROUPS)
        describe_groups(profile, plan);
    if (plan->kind == TABLE_OF_SETS)
        plan->record_kind = RECORD_EVENT;
    else
        find_facts(profile, plan);
    if (plan->kind == TABLE_OF_PAIRS && plan->columns[ROLE_TIME] == profile->first_column &&
        (plan->basis != FOUND_BY_NAME || profile->options->roles[ROLE_END]))
        plan->record_kind = RECORD_CONTACT;
    find_dialect(profile, plan);
}
