/* What else a table may be whose ends nothing names. Each is handed the best plan of pairs. */
#include "read/table/readings.h"

#include "read/table/facts.h"

static const ColumnProfile *left_of(const Profile *profile, const Plan *plan)
{
    return profile_of(profile, plan->ends.from);
}

static const ColumnProfile *right_of(const Profile *profile, const Plan *plan)
{
    return profile_of(profile, plan->ends.to);
}

/* Two columns that never share a name are two kinds of thing, which only the whole table can show.
 * A few rows may miss each other by chance, but not if one is words and the other numbers. */
static bool are_apart(const Profile *profile, const Plan *plan)
{
    bool are_unlike = left_of(profile, plan)->kind != right_of(profile, plan)->kind;
    return profile->sides.lefts && !profile->sides.meet &&
           profile->ends_read.from == plan->ends.from && profile->ends_read.to == plan->ends.to &&
           profile->rows_read >= (are_unlike ? 2 : FEW_ROWS);
}

static bool are_bare_numbers(const Profile *profile, const Plan *plan)
{
    return !profile->header.count && left_of(profile, plan)->kind == CELLS_WHOLE &&
           right_of(profile, plan)->kind == CELLS_WHOLE;
}

Score as_two_mode(const Profile *profile, Plan *plan)
{

    bool is_possible = are_apart(profile, plan) || profile->is_called_two_mode;
    plan->kind = TABLE_OF_MEMBERSHIPS;
    return is_possible ? FITS_NEARLY : FITS_NOT;
}

Score as_vertices(const Profile *profile, Plan *plan)
{
    uint64_t rows = profile->rows_read;
    bool are_unlike = left_of(profile, plan)->kind != right_of(profile, plan)->kind;
    return fits_if(
        profile->is_of_vertices ||
        (are_apart(profile, plan) && !are_bare_numbers(profile, plan) &&
         profile->sides.lefts == rows &&
         (are_unlike ? rows >= FEW_ROWS || profile->header.count : profile->sides.rights < rows)));
}

Score as_unrelated_columns(const Profile *profile, Plan *plan)
{
    return fits_if(are_apart(profile, plan) && !are_bare_numbers(profile, plan) &&
                   count_unexplained(profile, plan, 1) >= 2);
}

Score as_dated_values(const Profile *profile, Plan *plan)
{
    return fits_if(are_apart(profile, plan) && (left_of(profile, plan)->kind == CELLS_DATES ||
                                                right_of(profile, plan)->kind == CELLS_DATES));
}

/* Fractions, or the answers to a questionnaire: a few small numbers, row after row. */
Score as_measurements(const Profile *profile, Plan *plan)
{
    enum { ENOUGH_ROWS = 12, MOST_ANSWERS = 25 };
    const ColumnProfile *left = left_of(profile, plan), *right = right_of(profile, plan);
    size_t rows = profile->row_count, shared = count_shared(left, right);
    if (left->kind == CELLS_FRACTIONS || right->kind == CELLS_FRACTIONS) {
        bool recur = !is_rare(shared, MIN(left->distinct, right->distinct)) ||
                     !is_most(left->distinct, rows);
        return fits_if(left->kind != right->kind || !recur || count_unexplained(profile, plan, 0));
    }
    size_t few = MIN(rows / 4, MOST_ANSWERS);
    return fits_if(profile->header.count && rows >= ENOUGH_ROWS && right->kind == CELLS_WHOLE &&
                   (left->distinct == rows
                        ? !is_most(shared, right->distinct) || right->distinct < few
                        : MAX(left->distinct, right->distinct) < few &&
                              count_equal(column_of(profile, plan->ends.from),
                                          column_of(profile, plan->ends.to))) &&
                   !are_alike_headings(heading_of(profile, plan->ends.from),
                                       heading_of(profile, plan->ends.to)) &&
                   count_unexplained(profile, plan, 0) >= 2);
}

/* Those that is_vertex_table does not know, as they have several rows for a vertex. */
Score as_scores(const Profile *profile, Plan *plan)
{
    (void)plan;
    const Row *header = &profile->header;
    return fits_if(find_column(header, text_of("score")) != NO_COLUMN &&
                   (find_column(header, text_of("k")) != NO_COLUMN ||
                    find_column(header, text_of("rank")) != NO_COLUMN) &&
                   text_is_one_of(cell_at(header, 0), (const char *[]){"id", "ego", "rank", NULL}));
}

static bool is_ragged(const Profile *profile)
{
    size_t regular = 0;
    for (size_t i = 0; i < profile->row_count; i++)
        regular += profile->rows[i].filled == profile->width;
    return 3 * regular < 2 * profile->row_count;
}

/* Sentences have rows of every length, little words and punctuation. */
Score as_prose(const Profile *profile, Plan *plan)
{
    enum { WIDEST_WORDS = 5, WORDS_PER_SIGN = 25 };
    static const char *const little[] = {"the", "of", "and", "to", "in", "is", "that", NULL};
    size_t words = 0, signs = 0;
    if (are_apart(profile, plan) && left_of(profile, plan)->kind == CELLS_SENTENCES &&
        right_of(profile, plan)->kind == CELLS_SENTENCES)
        return FITS_BETTER;
    if (!is_ragged(profile) && profile->titles < profile->row_count &&
        (profile->dialect.separator != BLANKS || profile->width <= WIDEST_WORDS))
        return FITS_NOT;
    for (const Row *row = profile->rows; row < profile->rows + profile->row_count; row++)
        for (size_t i = 0; i < row->filled; i++)
            for (Text rest = cell_at(row, i); rest.length; words++) {
                Text word = take_word(&rest);
                signs += text_is_one_of(word, little) ||
                         (word.length > 3 && strchr(".,;:?!){", word.bytes[word.length - 1]));
            }
    return fits_if(WORDS_PER_SIGN * signs > words && words > 3 * profile->row_count);
}

Score as_settings(const Profile *profile, Plan *plan)
{
    (void)plan;
    size_t settings = 0;
    for (const Row *row = profile->rows; row < profile->rows + profile->row_count; row++)
        settings += text_is(cell_at(row, 1), "=") || text_ends(cell_at(row, 0), ":");
    return fits_if(profile->dialect.separator == BLANKS && is_most(settings, profile->row_count));
}

Score as_unsplit_lines(const Profile *profile, Plan *plan)
{
    size_t unsplit = profile->titles;
    for (size_t i = 0; i < profile->row_count; i++)
        unsplit += profile->rows[i].count == 1;
    return fits_if(
        is_most(unsplit, profile->titles + profile->row_count + (profile->header.count > 0)) &&
        !count_shared(left_of(profile, plan), right_of(profile, plan)));
}

/* Rows of many lengths, whose third cells are like their first. An edge list whose weights are
 * often missing has two lengths, but its rows do not all rise as sorted sets do. */
Score as_sets(const Profile *profile, Plan *plan)
{
    size_t longest = 0, shortest = SIZE_MAX, rising = 0, thirds = 0, numeric_thirds = 0;
    for (const Row *row = profile->rows; row < profile->rows + profile->row_count; row++) {
        uint64_t numbers[3] = {0, 0, UINT64_MAX};
        for (size_t i = 0; i < MIN(row->count, COUNT_OF(numbers)); i++)
            numbers[i] = parse_count(cell_at(row, i), &numbers[i]) ? numbers[i] : 0;
        longest = MAX(longest, row->count);
        shortest = MIN(shortest, row->count);
        rising += numbers[0] < numbers[1] && numbers[1] < numbers[2];
        thirds += row->count > 2;
        numeric_thirds += is_real(cell_at(row, 2));
    }
    bool are_numbers = left_of(profile, plan)->kind == CELLS_WHOLE;
    *plan = empty_plan();
    plan->kind = TABLE_OF_SETS;
    return fits_if(!profile->header.count && shortest < longest && is_ragged(profile) &&
                   is_most(numeric_thirds, thirds) == are_numbers &&
                   (longest > 3 || rising == profile->row_count));
}

/* egor's one-file format has a row for each ego, and a column such as X1.to.2 for each pair. */
Score as_wide_survey(const Profile *profile, Plan *plan)
{
    (void)plan;
    return fits_if(find_column(&profile->header, text_of("X1.to.2")) != NO_COLUMN);
}

Score as_weight_and_end(const Profile *profile, Plan *plan)
{
    size_t weight = find_weight_column(&profile->header);
    return fits_if(weight == plan->ends.from || weight == plan->ends.to);
}
