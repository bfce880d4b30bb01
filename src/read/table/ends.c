/* Readings in which a row is a pair. Almost any text splits into two columns, so where nothing
 * names the ends, the evidence is that two columns hold the same things. */
#include "read/table/choose.h"

static size_t next_free_column(const Profile *profile, const Plan *plan, size_t column)
{
    while (!is_free(plan, column) ||
           (column + 1 < profile->width && !column_of(profile, column)->distinct))
        column++;
    return column;
}

Score as_first_columns(const Profile *profile, Plan *plan)
{
    plan->ends.from = next_free_column(profile, plan, profile->first_column);
    plan->ends.to = next_free_column(profile, plan, plan->ends.from + 1);
    return FITS_BETTER;
}

/* "start" and "end" are more likely times, if there is a column of people too. */
Score as_named_ends(const Profile *profile, Plan *plan)
{
    EndColumns ends;
    if (!find_end_columns(&profile->header, &ends) || !is_free(plan, ends.from) ||
        !is_free(plan, ends.to) ||
        (is_named(heading_of(profile, ends.from), "start*") && names_people(&profile->header)))
        return FITS_NOT;
    plan->basis = FOUND_BY_NAME;
    plan->ends = ends;
    return FITS_BETTER;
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

/* "t i j" against "u v w", in bare numbers. A list sorted by its first end rises as a clock does,
 * but its weights are not like its second ends, and it gives each pair once. In a log, someone
 * meets several others at one time, and often the lower id comes first. */
static Score score_bare_contacts(const ColumnProfile *t, const ColumnProfile *i,
                                 const ColumnProfile *j)
{
    constexpr int MANY = 8;
    bool are_alike = are_alike_numbers(i, j), meets_several = false, are_in_order = true;
    size_t shared = count_shared(i, j);
    for (size_t row = 0; row < t->length; row++) {
        double left = 0, right = 0;
        are_in_order &= parse_real(column_cell(i, row), &left) &&
                        parse_real(column_cell(j, row), &right) && left <= right;
        meets_several |= row && text_equals(column_cell(t, row), column_cell(t, row - 1)) &&
                         text_equals(column_cell(i, row), column_cell(i, row - 1));
    }
    /* A log may open with one long talk, which shows little of the others' ids. */
    if (!are_alike && (j->least <= 1 || MANY * j->most <= i->most))
        return FITS_NOT;
    /* A clock ticks on a grid that the ids are not on. A few numbers may do so by chance, the more
     * easily if the first two columns are round and the third is not. */
    if (t->step >= SHORTEST_TICK && t->distinct > 2 &&
        (i->step % t->step || fmod(i->least - t->least, (double)t->step) != 0)) {
        bool are_round = i->step && t->step % i->step == 0 && j->step % i->step;
        double odds = (double)t->step / (are_round ? (double)i->step : 1);
        bool is_chance = pow(odds, (double)t->distinct - 1) < 1e5 && is_rare(shared, j->distinct);
        return is_chance ? FITS_NEARLY : FITS_BETTER;
    }
    if (are_alike && ((t->kind == CELLS_FRACTIONS && t->never_falls) ||
                      (shared >= MANY && meets_several && (are_in_order || !count_shared(t, i)))))
        return FITS_BETTER;
    bool is_possible =
        (are_alike && (meets_several || (t->is_index && shared >= MANY))) ||
        (likeness(i, j) > 2 * likeness(t, i) && (shared >= MANY || !is_rare(shared, j->distinct)));
    return is_possible && t->length >= MANY ? FITS_NEARLY : FITS_NOT;
}

static Score score_contacts(const Profile *profile, size_t first)
{
    const ColumnProfile *t = column_of(profile, first), *i = column_of(profile, first + 1),
                        *j = column_of(profile, first + 2);
    if (is_named(heading_of(profile, first), TIME_NAMES YEAR_NAMES "time*"))
        return FITS_BETTER;
    if (i->kind != j->kind || (i->kind != CELLS_WHOLE && i->kind != CELLS_NAMES))
        return FITS_NOT;
    /* Large ids, such as Twitter's, can pass for Unix time. */
    if (t->holds_times && !i->holds_times && !count_shared(t, i) &&
        (t->kind == CELLS_DATES || are_alike_numbers(i, j) || 100 * i->most < t->most))
        return FITS_BETTER;
    if (profile->header.count || !t->is_numeric || !is_rare(count_equal(i, j), t->length))
        return FITS_NOT;
    if (i->kind == CELLS_WHOLE)
        return score_bare_contacts(t, i, j);
    if (!count_shared(i, j) || (t->is_index && t->step < SHORTEST_TICK))
        return FITS_NOT;
    return t->never_falls ? FITS_BETTER : FITS_SLIGHTLY_BETTER;
}

Score as_contacts(const Profile *profile, Plan *plan)
{
    size_t first = next_free_column(profile, plan, profile->first_column);
    if (profile->options->roles[ROLE_TIME] || flags_project(profile->options) || profile->width < 3)
        return FITS_NOT;
    plan->basis = FOUND_BY_CELLS;
    plan->columns[ROLE_TIME] = first;
    as_first_columns(profile, plan);
    return score_contacts(profile, first);
}

/* As home_team and away_team are, or Person A and Person B. */
bool have_alike_headings(const Profile *profile, size_t a, size_t b)
{
    enum { ENOUGH = 4 };
    Text x = heading_of(profile, a), y = heading_of(profile, b);
    size_t start = 0, end = 0, shortest = MIN(x.length, y.length);
    while (start < shortest && x.bytes[start] == y.bytes[start])
        start++;
    while (end < shortest && x.bytes[x.length - 1 - end] == y.bytes[y.length - 1 - end])
        end++;
    return MAX(start, end) >= ENOUGH || (start && start + 1 == MAX(x.length, y.length));
}

/* Small numbers meet by chance, so numbers count only under headings that are alike. */
static size_t count_shared_ids(const Profile *profile, size_t a, size_t b)
{
    const ColumnProfile *left = column_of(profile, a), *right = column_of(profile, b);
    bool are_varied = MIN(left->distinct, right->distinct) + 1 >= MIN(FEW_ROWS, left->length);
    bool may_be_ids = left->kind == CELLS_NAMES ||
                      (left->kind == CELLS_WHOLE && have_alike_headings(profile, a, b));
    return are_varied && may_be_ids && left->kind == right->kind ? count_shared(left, right) : 0;
}

/* The two columns with the most names in common, if those taken so far have next to none. */
Score as_overlapping_columns(const Profile *profile, Plan *plan)
{
    enum { FARTHEST = 30 };
    const ColumnProfile *from = column_of(profile, plan->ends.from),
                        *to = column_of(profile, plan->ends.to);
    bool has_header = profile->header.count > 0, are_alike = from->kind == to->kind;
    bool are_numbered_ends =
        are_alike && from->kind == CELLS_WHOLE && (!has_header || from->distinct < from->length);
    /* Between blanks, the columns may be the words of names, unless the second is such as "->". */
    bool may_be_words =
        profile->dialect.separator == BLANKS && !has_header && !is_rare(to->distinct, to->length);
    if (plan->basis == FOUND_BY_NAME || flags_project(profile->options) || are_numbered_ends ||
        may_be_words)
        return FITS_NOT;
    EndColumns best = plan->ends, first = best;
    size_t most = 1, width = MIN(profile->width, FARTHEST);
    plan->ends = (EndColumns){NO_COLUMN, NO_COLUMN};
    for (size_t a = 0; a < width; a++)
        for (size_t b = a + 1; is_free(plan, a) && b < width; b++) {
            size_t shared = is_free(plan, b) ? count_shared_ids(profile, a, b) : 0;
            best = shared > most ? (EndColumns){a, b} : best;
            most = MAX(shared, most);
        }
    plan->ends = best;
    plan->basis = FOUND_BY_CELLS;
    size_t before = are_alike && from->kind != CELLS_WHOLE ? count_shared(from, to) : 0;
    if ((best.from == first.from && best.to == first.to) || !is_rare(before, most))
        return FITS_NOT;
    return before ? FITS_NEARLY : FITS_SLIGHTLY_BETTER;
}

/* "no, u, v" against "child, parent, weight". Numbers may meet by chance, so it is only offered,
 * unless the first heading says that they count the rows. */
Score as_numbered_rows(const Profile *profile, Plan *plan)
{
    if (plan->basis != FOUND_BY_POSITION || !profile->header.count ||
        !column_of(profile, plan->ends.from)->is_index)
        return FITS_NOT;
    bool is_headed_so = is_named(heading_of(profile, plan->ends.from), ROW_NUMBER_NAMES);
    plan->basis = FOUND_BY_CELLS;
    plan->ends = (EndColumns){plan->ends.to, next_free_column(profile, plan, plan->ends.to + 1)};
    const ColumnProfile *from = column_of(profile, plan->ends.from),
                        *to = column_of(profile, plan->ends.to);
    if (count_shared(from, to) < FEW_ROWS || !is_rare(count_equal(from, to), from->length))
        return FITS_NOT;
    return is_headed_so ? FITS_SLIGHTLY_BETTER : FITS_NEARLY;
}
