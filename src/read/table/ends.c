/* Readings in which a row is a pair. Almost any text splits into two columns, so where nothing
 * names the ends, the evidence is that two columns hold the same things. */
#include "read/table/readings.h"

#include "read/table/known_names.h"

static size_t next_free_column(const Profile *profile, const Plan *plan, size_t column)
{
    while (!is_free(plan, column))
        column++;
    for (size_t i = column; i < MIN(profile->width, profile->column_count); i++)
        if (is_free(plan, i) && profile_of(profile, i)->distinct)
            return i;
    return column;
}

Score as_first_columns(const Profile *profile, Plan *plan)
{
    plan->ends.from = next_free_column(profile, plan, first_data_column(profile));
    plan->ends.to = next_free_column(profile, plan, plan->ends.from + 1);
    return FITS_BETTER;
}

/* "start" and "end" are more likely times, if there is a column of people too. */
Score as_named_ends(const Profile *profile, Plan *plan)
{
    EndColumns ends;
    plan->basis = FOUND_BY_NAME;
    if (plan->ends.from != NO_COLUMN)
        return FITS_BETTER;
    if (!find_end_columns(&profile->header, &ends) || !is_free(plan, ends.from) ||
        !is_free(plan, ends.to))
        return FITS_NOT;
    plan->ends = ends;
    return fits_if(!text_starts(heading_of(profile, ends.from), "start") ||
                   !names_people(&profile->header));
}

/* Whether their ranges overlap by a quarter. */
static bool are_alike_numbers(const ColumnProfile *a, const ColumnProfile *b)
{
    double least = fmin(a->least, b->least), most = fmax(a->most, b->most);
    return 4 * (fmin(a->most, b->most) - fmax(a->least, b->least)) >= most - least;
}

/* The share of their values that both have. */
static double likeness(const ColumnProfile *a, const ColumnProfile *b)
{
    size_t shared = count_shared(a, b);
    return shared ? (double)shared / (double)(a->distinct + b->distinct - shared) : 0;
}

/* An edge list gives each pair once, but in a log someone meets several others at one time. */
static bool meets_several(Column t, Column i)
{
    for (size_t row = 1; row < t.length; row++)
        if (text_equals(column_cell(t, row), column_cell(t, row - 1)) &&
            text_equals(column_cell(i, row), column_cell(i, row - 1)))
            return true;
    return false;
}

/* Many logs put the lower id first. */
static bool are_in_order(Column i, Column j)
{
    double left = 0, right = 0;
    for (size_t row = 0; row < i.length; row++)
        if (!parse_real(column_cell(i, row), &left) || !parse_real(column_cell(j, row), &right) ||
            left > right)
            return false;
    return true;
}

/* "t i j" against "u v w", in bare numbers. A list sorted by its first end rises as a clock does,
 * but its ends are not all on one grid, and its weights are not like its second ends. */
static Score score_bare_contacts(const Profile *profile, size_t first)
{
    enum { MANY = 8 };
    const ColumnProfile *t = profile_of(profile, first), *i = profile_of(profile, first + 1),
                        *j = profile_of(profile, first + 2);
    Column lefts = column_of(profile, first + 1);
    bool are_alike = are_alike_numbers(i, j);
    bool ticks = is_on_grid(t) && t->distinct > 2 &&
                 (i->step % t->step || fmod(i->least - t->least, (double)t->step) != 0);
    /* A log may open with one long talk, which shows little of the others' ids. */
    bool are_people = are_alike || (j->least > 1 && MANY * j->most > i->most);
    bool is_grid_chance = pow((double)t->step, (double)t->distinct - 1) < 1e5;
    size_t shared = count_shared(i, j);
    if (ticks && are_people)
        return is_grid_chance && is_rare(shared, j->distinct) ? FITS_NEARLY : FITS_BETTER;
    if (!are_alike)
        return FITS_NOT;
    if (t->kind == CELLS_FRACTIONS && t->never_falls)
        return FITS_BETTER;
    bool is_apart = !count_shared(t, i),
         is_crowded = meets_several(column_of(profile, first), lefts);
    if (shared >= MANY && is_crowded &&
        (is_apart || are_in_order(lefts, column_of(profile, first + 2))))
        return FITS_BETTER;
    bool is_possible = shared < MANY
                           ? is_apart && !is_rare(shared, j->distinct) && profile->row_count >= MANY
                           : is_crowded || likeness(i, j) > 2 * likeness(t, i) ||
                                 column_rises(column_of(profile, first));
    return is_possible ? FITS_NEARLY : FITS_NOT;
}

static Score score_contacts(const Profile *profile, size_t first)
{
    const ColumnProfile *t = profile_of(profile, first), *i = profile_of(profile, first + 1),
                        *j = profile_of(profile, first + 2);
    Text heading = heading_of(profile, first);
    if (is_named(heading, TIME_NAMES) || is_named(heading, YEAR_NAMES) ||
        text_starts(heading, "time"))
        return FITS_BETTER;
    if (i->kind != j->kind || (i->kind != CELLS_WHOLE && i->kind != CELLS_NAMES))
        return FITS_NOT;
    /* Large ids, such as Twitter's, can pass for Unix time. */
    if (t->holds_times && !i->holds_times && !count_shared(t, i) &&
        (t->kind == CELLS_DATES || are_alike_numbers(i, j) || 100 * i->most < t->most))
        return FITS_BETTER;
    if (profile->header.count || (t->kind != CELLS_WHOLE && t->kind != CELLS_FRACTIONS) ||
        !is_rare(count_equal(column_of(profile, first + 1), column_of(profile, first + 2)),
                 profile->row_count))
        return FITS_NOT;
    if (i->kind == CELLS_WHOLE)
        return score_bare_contacts(profile, first);
    if (!count_shared(i, j) || (column_rises(column_of(profile, first)) && !is_on_grid(t)))
        return FITS_NOT;
    return t->never_falls ? FITS_BETTER : FITS_SLIGHTLY_BETTER;
}

Score as_contacts(const Profile *profile, Plan *plan)
{
    size_t first = next_free_column(profile, plan, first_data_column(profile));
    if (profile->options->roles[ROLE_TIME] || flags_project(profile->options) || profile->width < 3)
        return FITS_NOT;
    plan->basis = FOUND_BY_CELLS;
    plan->columns[ROLE_TIME] = first;
    as_first_columns(profile, plan);
    return score_contacts(profile, first);
}

/* The two columns with the most names in common, if the first two have none. Small numbers meet by
 * chance, so numbers count only under headings that are alike. */
Score as_kindred_columns(const Profile *profile, Plan *plan)
{
    enum { FARTHEST = 30 };
    EndColumns first = plan->ends;
    const ColumnProfile *from = profile_of(profile, first.from),
                        *to = profile_of(profile, first.to);
    bool has_header = profile->header.count > 0;
    bool are_kindred =
        from->kind == to->kind &&
        (from->kind == CELLS_WHOLE ? !has_header || from->distinct < profile->row_count
                                   : count_shared(from, to) > 0);
    size_t best = 1, width = MIN(profile->width, FARTHEST);
    if (flags_project(profile->options) || (are_kindred && from->kind == CELLS_WHOLE) ||
        (profile->dialect.separator == BLANKS && !has_header))
        return FITS_NOT;
    Plan others = *plan;
    others.ends = (EndColumns){NO_COLUMN, NO_COLUMN};
    for (size_t a = 0; a < width; a++)
        for (size_t b = a + 1; is_free(&others, a) && b < width; b++) {
            const ColumnProfile *left = profile_of(profile, a), *right = profile_of(profile, b);
            bool may_be_ids =
                left->kind == right->kind && is_free(&others, b) &&
                MIN(left->distinct, right->distinct) + 1 >= MIN(FEW_ROWS, profile->row_count) &&
                (left->kind == CELLS_NAMES ||
                 (left->kind == CELLS_WHOLE &&
                  are_alike_headings(heading_of(profile, a), heading_of(profile, b))));
            size_t shared = may_be_ids ? count_shared(left, right) : 0;
            plan->ends = shared > best ? (EndColumns){a, b} : plan->ends;
            best = MAX(shared, best);
        }
    plan->basis = FOUND_BY_CELLS;
    if (plan->ends.from == first.from && plan->ends.to == first.to)
        return FITS_NOT;
    return !are_kindred                            ? FITS_SLIGHTLY_BETTER
           : is_rare(count_shared(from, to), best) ? FITS_NEARLY
                                                   : FITS_NOT;
}
