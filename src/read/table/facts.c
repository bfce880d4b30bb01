#include "read/table/facts.h"

#include "read/table/known_names.h"

bool give_role(const Profile *profile, Plan *plan, Role role, size_t column)
{
    if (profile->options->roles[role] || plan->columns[role] != NO_COLUMN || !is_free(plan, column))
        return false;
    plan->columns[role] = column;
    return true;
}

ListStyle style_of_column(Column column, bool are_authors)
{
    ListVotes votes = {0};
    for (size_t i = 0; i < column.length; i++)
        list_votes_add(&votes, column_cell(column, i));
    return list_style_voted(&votes, are_authors);
}

/* A column that can be read goes before a better name, as a log may have the date in one column and
 * the hour in another. When a row was entered or changed says little of what it records. */
static size_t rank_as_time(const Profile *profile, const Plan *plan, size_t column)
{
    enum {
        BY_CELLS = 1,
        BY_ENDING,
        BY_YEAR,
        BY_NAME,
        BY_YEAR_OF_PAPER,
        READABLE,
        CERTAIN = 2 * READABLE
    };
    static const char *const clerical[] = {"added", "modified", "updated", "access", "birth"};
    const ColumnProfile *cells = profile_of(profile, column);
    Excerpt name = simplify(heading_of(profile, column));
    Text heading = text_of(name.text);
    size_t rank = is_named(heading, YEAR_NAMES)
                      ? (plan->record_kind == RECORD_PAPER ? CERTAIN + BY_YEAR_OF_PAPER : BY_YEAR)
                  : is_named(heading, TIME_NAMES) ? BY_NAME
                  : cells->kind >= CELLS_NAMES    ? 0
                  : text_ends(heading, "time") || text_ends(heading, "date") ||
                          text_ends(heading, "timestamp") ||
                          text_starts(heading_of(profile, column), "time_") ||
                          (text_ends(heading, "year") && holds_years(cells))
                      ? BY_ENDING
                      : 0;
    for (size_t i = 0; i < COUNT_OF(clerical); i++)
        rank = text_holds(heading, clerical[i]) ? 0 : rank;
    if (!rank)
        return cells->kind == CELLS_DATES ? BY_CELLS : 0;
    return rank + (cells->holds_times                                             ? CERTAIN
                   : cells->kind == CELLS_WHOLE || cells->kind == CELLS_FRACTIONS ? READABLE
                                                                                  : 0);
}

/* Years or a clock's ticks, where a weight would stand. A minimum weight that would be absurd as a
 * count of records shows that they are weights after all. */
static bool may_be_times(const Profile *profile, const ColumnProfile *cells)
{
    double least_weight = 0;
    parse_real(text_of(profile->options->lens[LENS_MIN_WEIGHT]), &least_weight);
    return cells->holds_times || (cells->kind == CELLS_WHOLE && profile->row_count > 2 &&
                                  2 * least_weight < cells->most &&
                                  (holds_years(cells) || (cells->never_falls && is_on_grid(cells) &&
                                                          cells->distinct >= FEW_ROWS)));
}

static void find_time(const Profile *profile, Plan *plan)
{
    size_t best = NO_COLUMN, best_rank = 0, third = first_data_column(profile) + 2;
    for (size_t i = 0; i < profile->column_count; i++) {
        size_t rank = !is_free(plan, i)       ? 0
                      : profile->header.count ? rank_as_time(profile, plan, i)
                                              : may_be_times(profile, profile_of(profile, i));
        best = rank > best_rank ? i : best;
        best_rank = MAX(rank, best_rank);
    }
    /* Unix time under an unknown heading is no weight. */
    if (!best_rank && plan->kind <= TABLE_OF_MESSAGES && profile_of(profile, third)->holds_times &&
        !is_named(heading_of(profile, third), COUNT_NAMES))
        best = third;
    plan->time_is_guessed = give_role(profile, plan, ROLE_TIME, best) && best_rank <= 1;
    size_t time = plan->columns[ROLE_TIME];
    plan->time_unit =
        plan->record_kind == RECORD_PAPER && is_named(heading_of(profile, time), YEAR_NAMES)
            ? TIME_IN_YEARS
            : profile_of(profile, time)->unit;
}

static bool holds_weights(Column column)
{
    size_t numbers = 0, others = 0;
    for (size_t i = 0; i < column.length; i++) {
        Text cell = column_cell(column, i);
        if (is_real(cell) || parse_truth(cell, &(double){0}) || text_starts(cell, "{'"))
            numbers++;
        else
            others += !is_missing(cell) && !text_is(cell, "{}");
    }
    return numbers >= others;
}

/* After the time, which is never a weight. */
static void find_unnamed_weight(const Profile *profile, Plan *plan)
{
    size_t third = first_data_column(profile) + 2;
    size_t counted = find_first_of(&profile->header, COUNT_NAMES);
    for (size_t i = 0; counted == NO_COLUMN && i < profile->column_count; i++)
        counted = text_ends(heading_of(profile, i), "_tie") ? i : NO_COLUMN;
    if (holds_weights(column_of(profile, third)))
        give_role(profile, plan, ROLE_WEIGHT, third);
    if (is_numeric(column_of(profile, counted)))
        give_role(profile, plan, ROLE_WEIGHT, counted);
    plan->weight_is_named |= counted != NO_COLUMN && plan->columns[ROLE_WEIGHT] == counted;
}

static void find_facts(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    give_role(profile, plan, ROLE_WEIGHT, find_weight_column(header));
    plan->weight_is_named = plan->columns[ROLE_WEIGHT] != NO_COLUMN;
    if (plan->kind == TABLE_OF_PAIRS)
        give_role(profile, plan, ROLE_EGO, find_first_of(header, EGO_NAMES));
    else
        give_role(profile, plan, ROLE_TITLE, find_first_of(header, TITLE_NAMES));
    find_time(profile, plan);
    if (plan->kind <= TABLE_OF_MESSAGES)
        find_unnamed_weight(profile, plan);
    if (plan->record_kind == RECORD_PAPER)
        give_role(profile, plan, ROLE_VENUE, find_first_of(header, VENUE_NAMES));
}

size_t count_unexplained(const Profile *profile, const Plan *plan, size_t values)
{
    Plan whole = *plan;
    find_facts(profile, &whole);
    size_t count = 0, width = MIN(profile->width, profile->column_count);
    for (size_t i = first_data_column(profile); i < width; i++)
        count += is_free(&whole, i) && profile_of(profile, i)->distinct > values;
    /* After a weight, a bare fourth number is KONECT's and SNAP's time. */
    bool is_bare_time = count == 1 && !profile->header.count &&
                        whole.columns[ROLE_WEIGHT] + 2 == width &&
                        is_numeric(column_of(profile, width - 1));
    return count - is_bare_time;
}

static bool lists_end_in_stop(Column column)
{
    size_t stopped = 0, lists = 0;
    for (size_t i = 0; i < column.length; i++) {
        Text rest = column_cell(column, i), first = take_listed(&rest, LIST_COMMAS);
        lists += rest.length > 0;
        stopped += text_ends(rest, ".") && !text_ends(first, ".");
    }
    return is_most(stopped, lists);
}

static void describe_groups(const Profile *profile, Plan *plan)
{
    static const char *const full_names[] = {"authorfullnames", NULL};
    static const char *const short_names[] = {"authors", "au", NULL};
    Column people = column_of(profile, plan->lists[0]);
    size_t other = find_first_of(&profile->header, short_names);
    plan->pmids = find_first_of(&profile->header, PMID_NAMES);
    plan->names_hold_ids = is_named(heading_of(profile, people.at), full_names);
    plan->lists_end_in_stop = plan->style == LIST_COMMAS && lists_end_in_stop(people);
    if (plan->record_kind == RECORD_PAPER && plan->list_count == 1 && is_free(plan, other))
        plan->short_names = other;
    if (plan->record_kind == RECORD_PAPER)
        plan->vendor = find_vendor(&profile->header);
    for (size_t i = 0;
         people.length && i < profile->column_count && plan->key_count < MAX_KEY_COLUMNS; i++)
        if (is_named(heading_of(profile, i), KEY_NAMES) ||
            text_starts(cell_at(profile->rows, i), "https://openalex.org/W"))
            plan->keys[plan->key_count++] = i;
    if (plan->style == LIST_OF_ONE && plan->list_count == 1)
        plan->style = LIST_SEMICOLONS;
}

const char *find_list_marks(const Profile *profile, const Plan *plan)
{
    if (profile->options->roles[ROLE_END] || !profile->header.count)
        return "";
    return is_named(heading_of(profile, plan->ends.to), RECIPIENT_NAMES) ? ";|," : ";";
}

static void find_dialect(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    Dialect *dialect = &plan->dialect;
    bool is_pairs = plan->kind == TABLE_OF_PAIRS;
    size_t from = is_pairs ? plan->ends.from : plan->lists[0], to = is_pairs ? plan->ends.to : from;
    bool is_from_numeric = is_numeric(column_of(profile, from));
    *dialect = profile->dialect;
    dialect->marks_open_names =
        dialect->separator == BLANKS ? dialect->marks_open_names : !is_from_numeric;
    plan->has_numeric_ids = is_from_numeric && is_numeric(column_of(profile, to));
    plan->has_header = header->count > 0;
    plan->may_open_with_header = !plan->has_header && profile->options->header == HEADER_DETECT;
    if (plan->kind == TABLE_OF_SETS)
        dialect->width = 0;
    else if (!is_pairs)
        dialect->free_text_width = table_width(profile);
    if (!plan->has_header || plan->kind == TABLE_OF_SETS)
        return;
    size_t weight = plan->columns[ROLE_WEIGHT];
    dialect->first_line = MAX(dialect->first_line, header->line + 1);
    dialect->width = header->filled + (weight == header->count && profile->width == weight + 1);
    /* --header alone may skip a row that is like those below it. */
    if (is_count(heading_of(profile, from)) ||
        (profile->options->header == HEADER_PRESENT && plan->basis != FOUND_BY_NAME))
        return;
    for (size_t i = 0; i < 2; i++) {
        dialect->echo_columns[i] = i ? to : from;
        dialect->echoes[i] = excerpt(heading_of(profile, i ? to : from));
    }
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
    if (plan->kind == TABLE_OF_PAIRS && plan->columns[ROLE_TIME] == first_data_column(profile) &&
        (plan->basis != FOUND_BY_NAME || profile->options->roles[ROLE_END]))
        plan->record_kind = RECORD_CONTACT;
    if (plan->kind == TABLE_OF_PAIRS)
        plan->list_marks = find_list_marks(profile, plan);
    find_dialect(profile, plan);
}
