/* Readings in which a row lists people: groups, memberships, messages and nominations. */
#include "read/table/readings.h"

#include "read/table/facts.h"
#include "read/table/known_names.h"

static ListStyle style_of_lists(const Profile *profile, const Plan *plan)
{
    ListStyle style = LIST_OF_ONE;
    for (size_t i = 0; i < plan->list_count && style == LIST_OF_ONE; i++)
        style =
            style_of_column(column_of(profile, plan->lists[i]), plan->record_kind == RECORD_PAPER);
    return style;
}

static Score make_groups(const Profile *profile, Plan *plan)
{
    Text heading = heading_of(profile, plan->lists[0]);
    bool are_authors = text_starts(heading, "author") || is_named(heading, AUTHOR_LIST_NAMES) ||
                       (plan->lists[0] == find_list_column(&profile->header) &&
                        !is_named(heading, MEMBER_LIST_NAMES));
    plan->basis = FOUND_BY_NAME;
    plan->record_kind = are_authors ? RECORD_PAPER : RECORD_EVENT;
    plan->style = style_of_lists(profile, plan);
    if (plan->list_count == 1 && (are_authors || is_named(heading, PERSON_NAMES)))
        give_role(profile, plan, ROLE_IDS, find_first_of(&profile->header, PERSON_ID_NAMES));
    return FITS_BETTER;
}

static bool has_addresses(Column column)
{
    return is_most(count_holding(column, "@"), column.length);
}

/* Several columns of single names that are not mail are whom a respondent named. */
static Score make_messages(const Profile *profile, Plan *plan)
{
    Column senders = column_of(profile, plan->columns[ROLE_SENDER]);
    if (has_addresses(senders))
        plan->style = LIST_ADDRESSES;
    if (plan->list_count > 1 && plan->style == LIST_OF_ONE &&
        !is_named(heading_of(profile, plan->lists[0]), RECIPIENT_NAMES)) {
        plan->kind = TABLE_OF_NOMINATIONS;
        plan->zero_is_nobody = !count_being(senders, text_of("0"));
        return FITS_BETTER;
    }
    plan->record_kind = RECORD_MESSAGE;
    plan->style = plan->style == LIST_OF_ONE ? LIST_SEMICOLONS : plan->style;
    return FITS_BETTER;
}

Score as_flagged_people(const Profile *profile, Plan *plan)
{
    plan->basis = FOUND_BY_NAME;
    if (plan->kind == TABLE_OF_GROUPS)
        return make_groups(profile, plan);
    if (plan->kind != TABLE_OF_MESSAGES)
        return fits_if(plan->kind == TABLE_OF_SETS);
    plan->style = style_of_lists(profile, plan);
    return make_messages(profile, plan);
}

/* "author, coauthor, title" has a person and a paper in each row, and yet is an edge list. */
static bool has_counterpart(const Profile *profile, Column people)
{
    Excerpt heading = excerpt(heading_of(profile, people.at));
    for (size_t i = 0; i < profile->column_count; i++) {
        const ColumnProfile *other = profile_of(profile, i);
        if ((text_ends(heading_of(profile, i), heading.text) ||
             (other->kind == CELLS_NAMES && count_shared(profile_of(profile, people.at), other))) &&
            is_rare(count_equal(people, column_of(profile, i)), people.length))
            return true;
    }
    return false;
}

/* A column of lists, or of single people beside their events. A number is rather their count. */
Score as_named_people(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    size_t listed = find_list_column(header);
    Column people = column_of(profile, listed != NO_COLUMN ? listed : find_person_column(header));
    bool has_events = find_event_column(header) != NO_COLUMN;
    if (flags_name_ties(profile->options) || !is_free(plan, people.at) || !names_people(header) ||
        (listed != NO_COLUMN ? !has_events && profile_of(profile, listed)->kind == CELLS_WHOLE
                             : style_of_column(people, false) == LIST_OF_ONE &&
                                   (!has_events || has_counterpart(profile, people))))
        return FITS_NOT;
    set_lists(plan, TABLE_OF_GROUPS, people.at, 1);
    return make_groups(profile, plan);
}

/* Such as author1, author2, author3, unless other columns are named as the ends. */
static Series take_series(const Profile *profile, Plan *plan, TableKind kind)
{
    Series series = find_series(&profile->header);
    EndColumns ends;
    if (flags_name_ties(profile->options) ||
        (find_end_columns(&profile->header, &ends) && ends.from - series.first >= series.count))
        series.count = 0;
    plan->basis = FOUND_BY_NAME;
    set_lists(plan, kind, series.first, MIN(series.count, MAX_LIST_COLUMNS));
    return series;
}

Score as_numbered_people(const Profile *profile, Plan *plan)
{
    Series series = take_series(profile, plan, TABLE_OF_GROUPS);
    return series.count > 2 && is_named(text_of(series.stem.text), PERSON_NAMES)
               ? make_groups(profile, plan)
               : FITS_NOT;
}

/* The columns friend1, friend2, ... hold whom the first column's person names. */
Score as_nominations(const Profile *profile, Plan *plan)
{
    Series series = take_series(profile, plan, TABLE_OF_MESSAGES);
    size_t id = find_id_column(&profile->header);
    size_t sender = id != NO_COLUMN ? id : first_data_column(profile);
    const ColumnProfile *senders = profile_of(profile, sender);
    bool is_row_for_each = senders->distinct == profile->row_count;
    bool name_each_other =
        series.count > 2 && is_row_for_each && senders->kind == CELLS_NAMES &&
        3 * count_shared(senders, profile_of(profile, series.first)) > senders->distinct;
    if (series.count < (is_row_for_each ? 2 : 3) || sender - series.first < series.count ||
        !(name_each_other || is_named(text_of(series.stem.text), NOMINEE_NAMES)))
        return FITS_NOT;
    plan->columns[ROLE_SENDER] = sender;
    plan->style = style_of_lists(profile, plan);
    return make_messages(profile, plan);
}

/* --project: the two columns that would be the ends are a person and an event. */
Score as_projection(const Profile *profile, Plan *plan)
{
    EndColumns ends = plan->ends;
    bool is_right = flags_project_right(profile->options);
    set_lists(plan, TABLE_OF_MEMBERSHIPS, is_right ? ends.to : ends.from, 1);
    plan->columns[ROLE_EVENT] = is_right ? ends.from : ends.to;
    plan->record_kind = RECORD_EVENT;
    return fits_if(flags_project(profile->options));
}

/* One person a row: then the rows of one event make a group. */
Score as_memberships(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    Column people = column_of(profile, plan->lists[0]);
    bool is_asked = plan->columns[ROLE_EVENT] != NO_COLUMN;
    if (!is_asked && (plan->list_count > 1 ||
                      !(give_role(profile, plan, ROLE_EVENT, find_first_of(header, PAPER_NAMES)) ||
                        give_role(profile, plan, ROLE_EVENT, find_first_of(header, EVENT_NAMES)))))
        return FITS_NOT;
    size_t event = plan->columns[ROLE_EVENT], events = profile_of(profile, event)->distinct,
           lists = 0;
    for (size_t i = 0; i < people.length; i++)
        lists += count_listed(column_cell(people, i),
                              list_style_in(column_cell(people, i), plan->style)) > 1;
    bool is_singular = find_list_column(header) == NO_COLUMN,
         are_few = is_rare(lists, people.length);
    bool repeats = events && 5 * events <= 4 * people.length;
    bool is_sure = is_asked || (!lists && (is_singular || (events && profile->spans_file))) ||
                   (repeats && (are_few || (plan->style == LIST_COMMAS && is_singular)));
    plan->kind = TABLE_OF_MEMBERSHIPS;
    plan->style = is_asked ? plan->style : LIST_OF_ONE;
    if (is_named(heading_of(profile, event), TITLE_NAMES) && !profile->options->roles[ROLE_TITLE])
        plan->columns[ROLE_TITLE] = event;
    return is_sure                                       ? FITS_BETTER
           : are_few && events && events < people.length ? FITS_NEARLY
                                                         : FITS_NOT;
}

/* "Clarana, José" is one name. A mark parts names only if no sender has it, and some piece is a
 * sender too. */
static bool lists_senders(Column from, Column to, const char *mark)
{
    for (size_t i = 0; i < to.length; i++) {
        Text rest = column_cell(to, i);
        for (bool is_list = text_holds(rest, mark); is_list && rest.length;)
            if (count_being(from, take_until(&rest, mark)))
                return true;
    }
    return false;
}

/* A mark at either end of a cell parts no two names. */
static size_t count_parted(Column column, char mark)
{
    size_t count = 0;
    for (size_t i = 0; i < column.length; i++) {
        Text cell = column_cell(column, i);
        count += cell.length > 2 && memchr(cell.bytes + 1, mark, cell.length - 2);
    }
    return count;
}

Score as_messages(const Profile *profile, Plan *plan)
{
    static const char *const plurals[] = {"recipients", "receivers", NULL};
    static const ListStyle styles[] = {LIST_SEMICOLONS, LIST_BARS, LIST_COMMAS};
    Column from = column_of(profile, plan->ends.from), to = column_of(profile, plan->ends.to);
    const char *marks = find_list_marks(profile, plan);
    bool is_mail = is_named(heading_of(profile, to.at), RECIPIENT_NAMES);
    bool is_plural = is_named(heading_of(profile, to.at), plurals);
    if (profile->options->roles[ROLE_END] || profile->options->roles[ROLE_EGO])
        return FITS_NOT;
    ListStyle style = is_mail || has_addresses(from) ? style_of_column(to, false) : LIST_OF_ONE;
    bool is_sure =
        has_addresses(from) ? is_mail || style == LIST_ADDRESSES : is_mail && style == LIST_QUOTED;
    bool is_possible = false;
    plan->style = is_sure ? style : LIST_OF_ONE;
    for (size_t i = 0; !is_sure && i < COUNT_OF(styles) && marks[i]; i++) {
        const char mark[] = {marks[i], '\0'};
        size_t marked = count_holding(from, mark) ? 0 : count_holding(to, mark);
        bool is_marked = marked > 0,
             is_usual = is_mail && *mark == ';' && !is_rare(count_parted(to, ';'), to.length);
        is_sure = is_marked && (is_plural || is_usual || lists_senders(from, to, mark));
        if (is_sure || (is_marked && styles[i] != LIST_COMMAS)) {
            plan->style = styles[i];
            is_possible = true;
        }
    }
    set_lists(plan, TABLE_OF_MESSAGES, to.at, 1);
    plan->columns[ROLE_SENDER] = from.at;
    for (size_t i = 0; i < profile->column_count && plan->list_count < MAX_LIST_COLUMNS; i++)
        if (is_named(heading_of(profile, i), COPY_NAMES) && is_free(plan, i))
            plan->lists[plan->list_count++] = i;
    make_messages(profile, plan);
    return is_sure || is_plural ? FITS_BETTER : is_possible ? FITS_NEARLY : FITS_NOT;
}
