/* Readings in which a row lists people: groups, memberships, messages and nominations. */
#include "read/table/choose.h"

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
    bool are_authors = is_named(heading, AUTHOR_LIST_NAMES "author*") ||
                       (plan->lists[0] == find_list_column(&profile->header) &&
                        !is_named(heading, MEMBER_LIST_NAMES));
    plan->basis = FOUND_BY_NAME;
    plan->record_kind = are_authors ? RECORD_PAPER : RECORD_EVENT;
    plan->style = style_of_lists(profile, plan);
    if (plan->list_count == 1 && (are_authors || is_named(heading, PERSON_NAMES)))
        give_role(profile, plan, ROLE_IDS, find_first_of(&profile->header, PERSON_ID_NAMES));
    return FITS_BETTER;
}

static bool has_addresses(const ColumnProfile *column)
{
    return is_most(count_holding(column, "@"), column->length);
}

/* Several columns of single names that are not mail are whom a respondent named. */
static Score make_messages(const Profile *profile, Plan *plan, ListStyle style)
{
    const ColumnProfile *senders = column_of(profile, plan->columns[ROLE_SENDER]);
    plan->style = has_addresses(senders) ? LIST_ADDRESSES : style;
    if (plan->list_count > 1 && plan->style == LIST_OF_ONE &&
        !is_named(heading_of(profile, plan->lists[0]), RECIPIENT_NAMES)) {
        plan->kind = TABLE_OF_NOMINATIONS;
        plan->zero_is_nobody = !count_being(senders, text_of("0"));
    } else {
        plan->record_kind = RECORD_MESSAGE;
        plan->style = plan->style == LIST_OF_ONE ? LIST_SEMICOLONS : plan->style;
    }
    return FITS_BETTER;
}

Score as_flagged(const Profile *profile, Plan *plan)
{
    plan->basis = FOUND_BY_NAME;
    if (plan->kind == TABLE_OF_GROUPS)
        return make_groups(profile, plan);
    if (plan->kind == TABLE_OF_MESSAGES)
        return make_messages(profile, plan, style_of_lists(profile, plan));
    return makes_ties(plan) ? FITS_BETTER : FITS_NOT;
}

/* "author, coauthor, title" has a person and a paper in each row, and yet is an edge list. */
static bool has_counterpart(const Profile *profile, const ColumnProfile *people)
{
    Excerpt heading = excerpt(heading_of(profile, people->at));
    for (size_t i = 0; i < profile->column_count; i++) {
        const ColumnProfile *other = column_of(profile, i);
        if ((text_ends(heading_of(profile, i), heading.text) ||
             (other->kind == CELLS_NAMES && count_shared(people, other))) &&
            is_rare(count_equal(people, other), people->length))
            return true;
    }
    return false;
}

/* The column that goes with one of co-authors, if it holds names and not a yes or no. */
static size_t find_first_author(const Profile *profile, size_t listed)
{
    size_t at = find_first_of(&profile->header, FIRST_AUTHOR_NAMES);
    const ColumnProfile *names = column_of(profile, at);
    return is_named(heading_of(profile, listed), "coauthors") &&
                   is_most(count_holding(names, " "), names->length) && !count_holding(names, ",")
               ? at
               : NO_COLUMN;
}

/* A column of lists, or of single people beside their events. A number is rather their count. */
Score as_named_people(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    size_t listed = find_list_column(header);
    size_t at = listed != NO_COLUMN ? listed : find_first_of(header, PERSON_NAMES PERSON_ID_NAMES);
    if (profile->options->project || !is_free(plan, at) || !names_people(header))
        return FITS_NOT;
    const ColumnProfile *people = column_of(profile, at);
    bool has_events = find_first_of(header, PAPER_NAMES EVENT_NAMES) != NO_COLUMN;
    bool fits = listed != NO_COLUMN ? has_events || people->kind != CELLS_WHOLE
                                    : style_of_column(people, false) != LIST_OF_ONE ||
                                          (has_events && !has_counterpart(profile, people));
    plan_add_column(plan, ROLE_PEOPLE, at);
    size_t first_author = find_first_author(profile, at);
    if (is_free(plan, first_author))
        plan_add_column(plan, ROLE_PEOPLE, first_author);
    return fits ? make_groups(profile, plan) : FITS_NOT;
}

/* Such as author1, author2, author3, unless other columns are named as the ends. */
static Series take_series(const Profile *profile, Plan *plan, Role role)
{
    Series series = find_series(&profile->header);
    EndColumns ends;
    plan->basis = FOUND_BY_NAME;
    for (size_t i = 0; i < series.count; i++)
        plan_add_column(plan, role, series_column(series, i));
    if (profile->options->project ||
        (find_end_columns(&profile->header, &ends) && is_free(plan, ends.from)))
        series.count = 0;
    return series;
}

Score as_numbered_people(const Profile *profile, Plan *plan)
{
    Series series = take_series(profile, plan, ROLE_PEOPLE);
    bool fits = series.count > 2 && is_named(text_of(series.stem.text), PERSON_NAMES);
    return fits ? make_groups(profile, plan) : FITS_NOT;
}

/* The columns friend1, friend2, ... hold whom the first column's person names. */
Score as_nominations(const Profile *profile, Plan *plan)
{
    Series series = take_series(profile, plan, ROLE_RECIPIENTS);
    size_t id = find_first_of(&profile->header, VERTEX_ID_NAMES);
    size_t sender = id != NO_COLUMN ? id : profile->first_column;
    const ColumnProfile *senders = column_of(profile, sender);
    bool is_row_for_each = senders->distinct == senders->length;
    bool name_each_other =
        series.count > 2 && is_row_for_each && senders->kind == CELLS_NAMES &&
        3 * count_shared(senders, column_of(profile, series.first)) > senders->distinct;
    if (series.count < (is_row_for_each ? 2 : 3) || !is_free(plan, sender) ||
        !(name_each_other || is_named(text_of(series.stem.text), NOMINEE_NAMES)))
        return FITS_NOT;
    plan->columns[ROLE_SENDER] = sender;
    return make_messages(profile, plan, style_of_lists(profile, plan));
}

/* --project: the two columns that would be the ends are a person and an event. */
Score as_projection(const Profile *profile, Plan *plan)
{
    bool is_right = flags_project_right(profile->options);
    plan->columns[ROLE_EVENT] = is_right ? plan->ends.from : plan->ends.to;
    plan_add_column(plan, ROLE_PEOPLE, is_right ? plan->ends.to : plan->ends.from);
    plan->kind = TABLE_OF_MEMBERSHIPS;
    plan->record_kind = RECORD_EVENT;
    return flags_project(profile->options) ? FITS_BETTER : FITS_NOT;
}

/* One person a row: then the rows of one event make a group. An event's rows often stand together,
 * so its repeats are weighed against the first rows, which alone are neighbours in the file. */
Score as_memberships(const Profile *profile, Plan *plan)
{
    const Row *header = &profile->header;
    bool is_asked = plan->columns[ROLE_EVENT] != NO_COLUMN;
    if (plan->kind != TABLE_OF_GROUPS ||
        (!is_asked &&
         (plan->list_count > 1 ||
          !give_role(profile, plan, ROLE_EVENT, find_first_of(header, PAPER_NAMES EVENT_NAMES)))))
        return FITS_NOT;
    const ColumnProfile *people = column_of(profile, plan->lists[0]);
    size_t event = plan->columns[ROLE_EVENT], events = column_of(profile, event)->distinct;
    size_t rows = people->length, repeats = events ? rows - events : 0, lists = 0;
    for (size_t i = 0; i < rows; i++)
        lists += count_listed(column_cell(people, i),
                              list_style_in(column_cell(people, i), plan->style)) > 1;
    bool is_singular = find_list_column(header) == NO_COLUMN, are_few = is_rare(lists, rows);
    bool is_sure = is_asked || (!lists && (is_singular || (events && profile->spans_file))) ||
                   (5 * repeats >= MIN(rows, PREVIEW_ROWS) &&
                    (are_few || (plan->style == LIST_COMMAS && is_singular)));
    plan->kind = TABLE_OF_MEMBERSHIPS;
    plan->style = is_asked ? plan->style : LIST_OF_ONE;
    if (is_named(heading_of(profile, event), TITLE_NAMES) && !profile->options->roles[ROLE_TITLE])
        plan->columns[ROLE_TITLE] = event;
    return is_sure ? FITS_BETTER : are_few && repeats ? FITS_NEARLY : FITS_NOT;
}

/* "Clarana, José" is one name. A mark surely parts names if some piece is a sender too, or if it is
 * the usual one in mail and stands within many cells. */
static bool parts_names(const ColumnProfile *from, const ColumnProfile *to, const char *mark,
                        bool is_usual)
{
    size_t parted = 0;
    for (size_t i = 0; i < to->length; i++) {
        Text rest = column_cell(to, i);
        parted += rest.length > 2 && memchr(rest.bytes + 1, *mark, rest.length - 2);
        for (bool is_list = text_holds(rest, mark); is_list && rest.length;)
            if (count_being(from, take_until(&rest, mark)))
                return true;
    }
    return is_usual && !is_rare(parted, to->length);
}

/* Pairs whose second ends are lists. Only under a heading such as "to" may any mark part them. */
Score as_messages(const Profile *profile, Plan *plan)
{
    static const char *const marks[] = {";", "|", ","};
    static const ListStyle styles[] = {LIST_SEMICOLONS, LIST_BARS, LIST_COMMAS};
    const char *const *flags = profile->options->roles;
    if (plan->kind != TABLE_OF_PAIRS || flags[ROLE_END] || flags[ROLE_EGO])
        return FITS_NOT;
    EndColumns ends = plan->ends;
    const ColumnProfile *from = column_of(profile, ends.from), *to = column_of(profile, ends.to);
    bool is_mail = is_named(heading_of(profile, ends.to), RECIPIENT_NAMES);
    bool is_plural = is_named(heading_of(profile, ends.to), "recipients receivers");
    ListStyle style = style_of_column(to, false);
    bool is_sure =
        has_addresses(from) ? is_mail || style == LIST_ADDRESSES : is_mail && style == LIST_QUOTED;
    style = is_sure ? style : LIST_OF_ONE;
    for (size_t i = 0; !is_sure && i < (is_mail ? COUNT_OF(marks) : profile->header.count > 0); i++)
        if (count_holding(to, marks[i]) && !count_holding(from, marks[i])) {
            is_sure = is_plural || parts_names(from, to, marks[i], is_mail && *marks[i] == ';');
            style = is_sure || styles[i] != LIST_COMMAS ? styles[i] : style;
        }
    /* Outlook has both names and addresses, which must not be mixed. */
    const char *copy_names =
        is_named(heading_of(profile, ends.to), "toname") ? "ccname bccname" : COPY_NAMES;
    plan_add_column(plan, ROLE_RECIPIENTS, ends.to);
    plan->columns[ROLE_SENDER] = ends.from;
    for (size_t i = 0; i < profile->column_count; i++)
        if (is_named(heading_of(profile, i), copy_names))
            plan_add_column(plan, ROLE_RECIPIENTS, i);
    make_messages(profile, plan, style);
    /* Single recipients make messages too if some get copies, but cc may be a country's code. */
    const ColumnProfile *copies =
        column_of(profile, plan->list_count > 1 ? plan->lists[1] : NO_COLUMN);
    bool has_copies = is_mail && copies->kind == CELLS_NAMES;
    if (is_sure || is_plural ||
        (has_copies && count_shared(copies, from) + count_shared(copies, to)))
        return FITS_BETTER;
    return style != LIST_OF_ONE || has_copies ? FITS_NEARLY : FITS_NOT;
}
