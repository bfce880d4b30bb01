/* What else a table may be whose ends nothing names. If it is one of these, it is refused. */
#include "read/table/choose.h"

typedef struct {
    const Profile *profile;
    const Plan *plan;
    const ColumnProfile *left, *right; /* the ends */
    Sides sides;
    bool are_apart; /* in all of the table they share no name, so they are two kinds of thing */
    bool are_bare;  /* whole numbers without a header, which may number two modes */
    bool is_ragged; /* a third of its rows have an unusual length */
} Suspect;

/* egor's one-file format has a row for each ego, and a column such as X1.to.2 for each pair. */
static bool is_wide_survey(const Suspect *table)
{
    return has_headings(&table->profile->header, "x1to2");
}

static bool is_dated_values(const Suspect *table)
{
    return table->are_apart &&
           (table->left->kind == CELLS_DATES || table->right->kind == CELLS_DATES);
}

static bool is_vertices(const Suspect *table)
{
    const Profile *profile = table->profile;
    uint64_t rows = table->sides.pairs;
    bool is_row_for_each = table->are_apart && !table->are_bare && table->sides.lefts == rows &&
                           table->left->is_distinct;
    return profile->is_of_vertices ||
           (is_row_for_each &&
            (table->left->kind == table->right->kind ? table->sides.rights < rows
                                                     : rows >= FEW_ROWS || profile->header.count));
}

static bool has_weight_as_end(const Suspect *table)
{
    size_t weight = find_first_of(&table->profile->header, WEIGHT_NAMES);
    return weight == table->plan->ends.from || weight == table->plan->ends.to;
}

static bool has_half_names_as_end(const Suspect *table)
{
    const Row *header = &table->profile->header;
    size_t given = find_first_of(header, "*firstname *givenname"),
           family = find_first_of(header, "*lastname *familyname *surname");
    return table->are_apart && MAX(given, family) != NO_COLUMN &&
           MIN(given, family) <= table->right->at;
}

static bool has_lists_as_end(const Suspect *table)
{
    size_t lists = count_holding(table->right, ";") + count_holding(table->right, "|");
    return lists > 2 && is_most(lists, table->right->length) &&
           !(count_holding(table->left, ";") + count_holding(table->left, "|"));
}

/* As under Star1, Star2 and Star3, of which any two would pass for the ends. */
static bool has_series_as_ends(const Suspect *table)
{
    Series series = find_series(&table->profile->header);
    size_t with_names = 0;
    bool has_end = false;
    for (size_t i = 0; i < series.count; i++) {
        const ColumnProfile *column = column_of(table->profile, series_column(series, i));
        has_end |= column == table->right;
        with_names += count_shared(column, table->right) > 1;
    }
    return has_end && table->right->kind == CELLS_NAMES && with_names > 2;
}

/* "(1, 2)" would give the vertices "(1" and "2)". */
static bool is_printed_pairs(const Suspect *table)
{
    size_t open = 0;
    for (size_t i = 0; i < table->left->length; i++) {
        Text cell = column_cell(table->left, i);
        open += text_opens_with(cell, "([") && !text_holds(cell, ")") && !text_holds(cell, "]");
    }
    return is_most(open, table->left->length);
}

static bool is_settings(const Suspect *table)
{
    const Profile *profile = table->profile;
    size_t settings = 0;
    for (const Row *row = profile->rows; row < profile->rows + profile->row_count; row++)
        settings += text_is(cell_at(row, 1), "=") || text_ends(cell_at(row, 0), ":");
    return profile->dialect.separator == BLANKS && is_most(settings, profile->row_count);
}

/* Sentences have rows of every length, little words and punctuation. */
static bool is_prose(const Suspect *table)
{
    enum { WIDEST_WORDS = 5, WORDS_PER_SIGN = 25 };
    static const char *const little[] = {"the", "of", "and", "to", "in", "is", "that", nullptr};
    const Profile *profile = table->profile;
    size_t words = 0, signs = 0;
    if (table->are_apart && table->left->kind == CELLS_SENTENCES &&
        table->right->kind == CELLS_SENTENCES)
        return true;
    if (!table->is_ragged && profile->titles < profile->row_count &&
        (profile->dialect.separator != BLANKS || profile->width <= WIDEST_WORDS))
        return false;
    for (const Row *row = profile->rows; row < profile->rows + profile->row_count; row++)
        for (size_t i = 0; i < row->filled; i++)
            for (Text rest = cell_at(row, i); rest.length; words++) {
                Text word = take_word(&rest);
                signs += text_is_one_of(word, little) ||
                         (word.length > 3 && strchr(".,;:?!){", word.bytes[word.length - 1]));
            }
    return WORDS_PER_SIGN * signs > words && words > 3 * profile->row_count;
}

static bool is_headed_prose(const Suspect *table)
{
    return table->profile->header.count && is_prose(table);
}

static bool is_unsplit_lines(const Suspect *table)
{
    const Profile *profile = table->profile;
    size_t unsplit = profile->titles;
    for (size_t i = 0; i < profile->row_count; i++)
        unsplit += profile->rows[i].count == 1;
    return is_most(unsplit, profile->titles + profile->row_count + (profile->header.count > 0)) &&
           !count_shared(table->left, table->right);
}

/* egoscope's own tables may have several rows for a vertex, so is_vertices misses them. */
static bool is_scores(const Suspect *table)
{
    const Row *header = &table->profile->header;
    return is_named(cell_at(header, 0), "id ego rank") &&
           (has_headings(header, "score k") || has_headings(header, "score rank"));
}

/* Rows of many lengths, whose third cells are like their first. An edge list whose weights are
 * often missing has two lengths, but its rows do not all rise as sorted sets do. */
static bool is_sets(const Suspect *table)
{
    const Profile *profile = table->profile;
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
    return !profile->header.count && shortest < longest && table->is_ragged &&
           is_most(numeric_thirds, thirds) == (table->left->kind == CELLS_WHOLE) &&
           (longest > 3 || rising == profile->row_count);
}

/* Fractions, or the answers to a questionnaire: a few small numbers, row after row. */
static bool is_measurements(const Suspect *table)
{
    enum { ENOUGH_ROWS = 12, MOST_ANSWERS = 25 };
    const ColumnProfile *left = table->left, *right = table->right;
    size_t rows = left->length, shared = count_shared(left, right),
           few = MIN(rows / 4, MOST_ANSWERS);
    size_t unexplained = count_unexplained(table->profile, table->plan, 0);
    if (left->kind == CELLS_FRACTIONS || right->kind == CELLS_FRACTIONS) {
        bool recur = !is_rare(shared, MIN(left->distinct, right->distinct)) ||
                     !is_most(left->distinct, rows);
        return left->kind != right->kind || !recur || unexplained;
    }
    bool are_answers = left->distinct == rows
                           ? !is_most(shared, right->distinct) || right->distinct < few
                           : MAX(left->distinct, right->distinct) < few && count_equal(left, right);
    return table->profile->header.count && rows >= ENOUGH_ROWS && right->kind == CELLS_WHOLE &&
           are_answers && unexplained >= 2 &&
           !have_alike_headings(table->profile, left->at, right->at);
}

static bool is_unrelated_columns(const Suspect *table)
{
    return table->are_apart && !table->are_bare &&
           count_unexplained(table->profile, table->plan, 1) >= 2;
}

/* Committee 2 and member 2 meet, and yet are two kinds of thing. Only the headings show it. */
static bool numbers_events(const Suspect *table)
{
    Text left = heading_of(table->profile, table->left->at),
         right = heading_of(table->profile, table->right->at);
    return table->left->is_numeric && table->right->is_numeric &&
           is_named(left, EVENT_NAMES) != is_named(right, EVENT_NAMES);
}

/* As "id, age, sex" has, and "id, parent_id" has not. */
static bool has_key(const Profile *profile, size_t first)
{
    return is_named(heading_of(profile, first), VERTEX_ID_NAMES "ids") &&
           !is_named(heading_of(profile, first + 1), "*id");
}

#define NAME_COLUMNS "name the two ends with --columns A,B, or a column of people with --people"

/* The first that fits is taken. Unless it is certain, --input-format or --project overrules it. */
static const struct {
    bool (*fits)(const Suspect *table);
    bool is_certain;
    const char *reason, *remedy;
} LOOKALIKES[] = {
    {is_wide_survey, true, "an ego survey in egor's one-file format",
     "read it with egor's onefile_to_egor, and save the result's aatie with write.csv"},
    {is_printed_pairs, false, "pairs in brackets, as Python or R prints them",
     "save them with networkx.write_edgelist or write.csv"},
    {is_dated_values, false, "a series of dated values", NAME_COLUMNS},
    {is_vertices, true, "a table of vertices, with one row for each",
     "give it to --labels or --attributes; if its rows are records after all, " NAME_COLUMNS},
    {has_weight_as_end, true, "a table with a weight in its first two columns", NAME_COLUMNS},
    {has_half_names_as_end, false, "a table with each name in two columns",
     "join them into one, and name it with --people"},
    {has_lists_as_end, false, "a table with several names in a cell",
     "name their column with --people to tie them to each other, or with --recipients to tie them "
     "to a --sender"},
    {has_series_as_ends, false, "a table with a numbered column for each of several names",
     "list them as in --people A,B,C to tie them to each other, or after --recipients to tie them "
     "to a --sender"},
    {is_settings, false, "a list of settings or tagged fields", NAME_COLUMNS},
    {is_headed_prose, false, "a table of records whose headings name no people", NAME_COLUMNS},
    {is_prose, false, "prose or a program", NAME_COLUMNS},
    {is_unsplit_lines, false, "lines of text, or a table that needs --separator", NAME_COLUMNS},
    {is_scores, false, "a table of scores, such as egoscope writes", NAME_COLUMNS},
    {is_sets, false, "one group a line",
     "--people all ties all who share a line, --input-format adjlist ties the first to the "
     "others, and --columns 1,2 reads two ends"},
    {is_measurements, false, "a table of measurements", NAME_COLUMNS},
    {is_unrelated_columns, false, "a table in which no two columns name the same things",
     NAME_COLUMNS},
};

void judge_lookalikes(const Profile *profile, Sides sides, Choice *choice)
{
    const ColumnProfile *left = column_of(profile, choice->plan.ends.from),
                        *right = column_of(profile, choice->plan.ends.to);
    bool is_vouched_for = profile->options->format || profile->options->project;
    size_t regular = 0;
    for (size_t i = 0; i < profile->row_count; i++)
        regular += profile->rows[i].filled == profile->width;
    Suspect table = {profile, &choice->plan, left, right, .sides = sides};
    /* A few rows may miss each other by chance, but not if one side is words and one numbers. */
    table.are_apart = sides.lefts && !sides.meet &&
                      profile->rows_read >= (left->kind == right->kind ? FEW_ROWS : 2);
    table.are_bare =
        !profile->header.count && left->kind == CELLS_WHOLE && right->kind == CELLS_WHOLE;
    table.is_ragged = 3 * regular < 2 * profile->row_count;
    choice->may_be_two_mode = !is_vouched_for && (table.are_apart || profile->is_called_two_mode ||
                                                  numbers_events(&table));
    choice->is_keyed = !is_vouched_for && has_key(profile, left->at);
    choice->is_of_vertices = choice->is_keyed && left->is_distinct;
    for (size_t i = 0; i < COUNT_OF(LOOKALIKES) && !choice->remedy; i++) {
        if ((is_vouched_for && !LOOKALIKES[i].is_certain) || !LOOKALIKES[i].fits(&table))
            continue;
        choice->reason = LOOKALIKES[i].reason;
        choice->remedy = LOOKALIKES[i].remedy;
        choice->is_of_vertices |= LOOKALIKES[i].fits == is_vertices;
        if (LOOKALIKES[i].fits == is_sets) { /* for the Roles screen to offer */
            choice->plan = empty_plan();
            choice->plan.kind = TABLE_OF_SETS;
        }
    }
}
