/* The two ends, where nothing names them. Almost any text splits into two columns, so there must be
 * evidence that both hold the same kind of thing: best, that some name is in both. */
#include "read/table/layout.h"

#include "base/memory.h"
#include "read/table/known_names.h"

const char LOOK_OF_VERTICES[] = "a table of vertices, with one row for each";
static const char LOOK_OF_PROSE[] = "prose or a program";
static const char LOOK_OF_MEASUREMENTS[] = "a table of measurements";
static const char LOOK_OF_THINGS[] = "a table in which no two columns name the same things";

enum { FARTHEST_END = 30 };

bool refuse_table(Reader *reader, const char *look)
{
    reader->window.line = 0;
    reader->is_doubtful = true;
    return reader_fail(reader,
                       "this looks like %s, not a list of ties; %sname the two ends with --columns "
                       "A,B, or a column of people with --people",
                       look,
                       look == LOOK_OF_VERTICES ? "give it to --labels or --attributes, " : "");
}

/* Whether their ranges overlap by a quarter. */
static bool are_alike_numbers(Spread a, Spread b)
{
    double least = fmin(a.least, b.least), most = fmax(a.most, b.most);
    return 4 * (fmin(a.most, b.most) - fmax(a.least, b.least)) >= most - least;
}

typedef enum { CONTACTS_NOT, CONTACTS_PERHAPS, CONTACTS_SURELY } ContactEvidence;

/* An edge list gives each pair once, but in a log someone meets several others at one time. */
static bool meets_several(Column t, Column i)
{
    for (size_t row = 1; row < column_length(t); row++)
        if (text_equals(column_cell(t, row), column_cell(t, row - 1)) &&
            text_equals(column_cell(i, row), column_cell(i, row - 1)))
            return true;
    return false;
}

/* Many logs put the lower id first. */
static bool are_in_order(Column i, Column j)
{
    double left = 0, right = 0;
    for (size_t row = 0; row < column_length(i); row++)
        if (!parse_real(column_cell(i, row), &left) || !parse_real(column_cell(j, row), &right) ||
            left > right)
            return false;
    return true;
}

/* "t i j" against "u v w". A list sorted by its first end rises as a clock does, but its ends are
 * not all on one grid, and its weights are not like its second ends. */
static ContactEvidence judge_contacts(const Layout *layout, size_t first)
{
    enum { SHORTEST_TICK = 5, MANY_ROWS = 30, MANY_PEOPLE = 8 };
    Column t = column_of(layout, first), i = column_of(layout, first + 1),
           j = column_of(layout, first + 2);
    CellKind clock = kind_of_cells(t), people = kind_of_cells(i);
    bool is_numeric = clock == CELLS_WHOLE || clock == CELLS_FRACTIONS;
    if (people != kind_of_cells(j) || (people != CELLS_WHOLE && people != CELLS_NAMES))
        return CONTACTS_NOT;
    if (holds_times(t) && !holds_times(i) && !count_shared(t, i) &&
        (people == CELLS_NAMES || clock == CELLS_DATES ||
         are_alike_numbers(spread_of(i), spread_of(j)) || spread_of(i).most < 1e7))
        return CONTACTS_SURELY;
    Spread ticks = spread_of(t), lefts = spread_of(i), rights = spread_of(j);
    if (!is_numeric || !ticks.never_falls || have_equal_row(i, j) || layout->header)
        return CONTACTS_NOT;
    if (people == CELLS_NAMES)
        return count_shared(i, j) && !column_rises(layout->preview, layout->body, first)
                   ? CONTACTS_SURELY
                   : CONTACTS_NOT;
    size_t shared = count_shared(i, j);
    bool is_apart = !count_shared(t, i) && !count_shared(t, j);
    bool is_on_grid =
        ticks.step >= SHORTEST_TICK && count_distinct(t) > 2 &&
        (lefts.step % ticks.step || fmod(lefts.least - ticks.least, (double)ticks.step) != 0);
    /* A log may open with one long talk, which shows nothing of the others' ids. */
    bool is_one_talk = 4 * (count_distinct(i) + count_distinct(j)) <= count_distinct(t) &&
                       rights.least > 1 && 8 * rights.most > lefts.most;
    if (is_on_grid && is_one_talk)
        return CONTACTS_SURELY;
    if (!are_alike_numbers(lefts, rights) &&
        !(is_on_grid && is_apart && (shared > 2 || (shared && rights.least > 1))))
        return CONTACTS_NOT;
    if ((is_on_grid && count_shared(t, i) <= shared) || clock == CELLS_FRACTIONS)
        return CONTACTS_SURELY;
    bool is_crowded = meets_several(t, i), is_ordered = are_in_order(i, j);
    if (shared < MANY_PEOPLE || column_length(t) < MANY_ROWS || !(is_crowded || is_ordered))
        return CONTACTS_NOT;
    return is_crowded && (is_ordered || is_apart) ? CONTACTS_SURELY : CONTACTS_PERHAPS;
}

/* As in home_team and away_team, or Person A and Person B. */
static bool are_alike_headings(Text a, Text b)
{
    enum { ENOUGH = 4 };
    size_t start = 0, end = 0, shortest = MIN(a.length, b.length);
    while (start < shortest && a.bytes[start] == b.bytes[start])
        start++;
    while (end < shortest && a.bytes[a.length - 1 - end] == b.bytes[b.length - 1 - end])
        end++;
    return MAX(start, end) >= ENOUGH || (start && start + 1 == a.length && a.length == b.length);
}

/* The two columns with the most names in common. Small numbers meet by chance, so numbers count
 * only under headings that are alike. */
static bool find_kindred(const Layout *layout, EndColumns *ends)
{
    enum { FEWEST_SHARED = 2, FEWEST_NAMES = 4 };
    size_t width = MIN(layout->preview->width, FARTHEST_END), best = FEWEST_SHARED - 1;
    CellKind kinds[FARTHEST_END];
    for (size_t i = 0; i < width; i++) {
        Column column = column_of(layout, i);
        bool is_usable = role_of_column(layout, i) == ROLE_NONE &&
                         count_distinct(column) >= MIN(FEWEST_NAMES, column_length(column) - 1);
        kinds[i] = is_usable ? kind_of_cells(column) : CELLS_EMPTY;
    }
    for (size_t a = 0; a < width; a++)
        for (size_t b = a + 1; b < width; b++) {
            bool may_be_ids = kinds[a] == CELLS_NAMES ||
                              (kinds[a] == CELLS_WHOLE &&
                               are_alike_headings(heading_of(layout, a), heading_of(layout, b)));
            size_t shared = may_be_ids && kinds[a] == kinds[b]
                                ? count_shared(column_of(layout, a), column_of(layout, b))
                                : 0;
            if (shared > best) {
                best = shared;
                *ends = (EndColumns){a, b};
            }
        }
    return best >= FEWEST_SHARED;
}

static void find_leading_time(Layout *layout)
{
    size_t first = next_free_column(layout, first_data_column(layout));
    Text heading = heading_of(layout, first);
    if (is_flagged(layout, ROLE_TIME) || first + 3 > layout->preview->width)
        return;
    bool is_named_so = is_named(heading, TIME_NAMES) || is_named(heading, YEAR_NAMES) ||
                       text_starts(heading, "time");
    ContactEvidence evidence = is_named_so ? CONTACTS_SURELY : judge_contacts(layout, first);
    layout->is_doubtful = layout->may_be_contacts = evidence == CONTACTS_PERHAPS;
    layout->is_guess = evidence != CONTACTS_NOT;
    if (evidence == CONTACTS_SURELY) {
        layout->columns[ROLE_TIME] = first;
        layout->record_kind = RECORD_CONTACT;
    }
}

static bool check_two_columns(Reader *reader, const Layout *layout)
{
    const Preview *preview = layout->preview;
    if (!preview->row_count || preview->width >= 2)
        return true;
    reader->window.line = preview->rows[0].line;
    return reader_fail(
        reader, "'%s' is not two names; if they are joined in some other way, use --separator",
        excerpt(cell_at(&preview->rows[0], 0)).text);
}

bool guess_ends(Reader *reader, Layout *layout)
{
    if (!check_two_columns(reader, layout))
        return false;
    if (layout->has_named_ends)
        return true;
    if (is_vertex_table(layout->preview))
        return refuse_table(reader, LOOK_OF_VERTICES);
    find_leading_time(layout);
    EndColumns ends = {.from = next_free_column(layout, first_data_column(layout))};
    ends.to = next_free_column(layout, ends.from + 1);
    Column from = column_of(layout, ends.from), to = column_of(layout, ends.to);
    CellKind kind = kind_of_cells(from);
    bool are_kindred =
        kind == kind_of_cells(to) &&
        (kind == CELLS_WHOLE ? !layout->header || count_distinct(from) < column_length(from)
                             : count_shared(from, to) > 0);
    EndColumns better = ends;
    bool may_split_names = layout->preview->separator == BLANKS && !layout->header;
    if (!are_kindred && !may_split_names && layout->preview->width > 2 &&
        find_kindred(layout, &better) && (better.from != ends.from || better.to != ends.to)) {
        ends = better;
        layout->is_guess = layout->is_doubtful = true;
    }
    layout->ends = ends;
    size_t weight = layout->header ? find_weight_column(layout->header) : NO_COLUMN;
    return role_of_column(layout, under_heading(layout, weight)) != ROLE_END ||
           reader_fail(
               reader,
               "the weight is among the first two columns; name the two ends with --columns");
}

/* Sentences have rows of every length, little words and punctuation. */
static const char *look_of_words(const Preview *preview)
{
    enum { WIDEST_WORDS = 5 };
    static const char *const little[] = {"the", "of", "and", "to", "in", "is", "that", NULL};
    size_t rows = preview->row_count, words = 0, signs = 0, settings = 0;
    bool is_at_blanks = preview->separator == BLANKS;
    for (const Row *row = preview->rows; row < preview->rows + rows; row++) {
        settings += text_is(cell_at(row, 1), "=") || text_ends(cell_at(row, 0), ":");
        for (size_t i = 0; i < row->filled; i++)
            for (Text rest = cell_at(row, i); rest.length; words++) {
                Text word = take_word(&rest);
                signs += text_is_one_of(word, little) ||
                         (word.length > 3 && strchr(".,;:?!){", word.bytes[word.length - 1]));
            }
    }
    if (is_at_blanks && 2 * settings > rows)
        return "a list of settings or tagged fields";
    bool is_ragged =
        3 * preview->regular_rows < 2 * rows || (is_at_blanks && preview->width > WIDEST_WORDS);
    return is_ragged && 25 * signs > words && words > 3 * rows ? LOOK_OF_PROSE : NULL;
}

static bool are_most_rows_unsplit(const Preview *preview)
{
    size_t unsplit = 0;
    for (size_t i = 0; i < preview->row_count; i++)
        unsplit += preview->rows[i].count == 1;
    return 2 * unsplit > preview->row_count;
}

/* What the table is even if its two columns share a value. */
static const char *look_at_once(const Layout *layout, size_t unexplained)
{
    enum { ENOUGH_ROWS = 12 };
    const Preview *preview = layout->preview;
    Column from = column_of(layout, layout->ends.from), to = column_of(layout, layout->ends.to);
    CellKind left = kind_of_cells(from), right = kind_of_cells(to);
    size_t shared = count_shared(from, to), rows = column_length(from);
    size_t lefts = count_distinct(from), rights = count_distinct(to);
    const char *words = look_of_words(preview);
    if (words)
        return words;
    if (!shared && are_most_rows_unsplit(preview))
        return "lines of text, or a table that needs --separator";
    if (layout->header && find_column(layout->header, text_of("score")) != NO_COLUMN &&
        (find_column(layout->header, text_of("rank")) != NO_COLUMN
             ? unexplained > 0 &&
                   (lefts == rows || lefts <= 1 || text_is(heading_of(layout, from.at), "ego"))
             : text_is(heading_of(layout, from.at), "id") &&
                   (text_is(heading_of(layout, to.at), "k") ||
                    text_is(heading_of(layout, to.at), "score"))))
        return "a table of scores, such as egoscope writes";
    if (left == CELLS_FRACTIONS || right == CELLS_FRACTIONS) {
        bool may_be_codes = left == right && !unexplained &&
                            (3 * shared >= MIN(lefts, rights) || 2 * lefts <= rows);
        return may_be_codes ? NULL : LOOK_OF_MEASUREMENTS;
    }
    bool are_answers =
        layout->header && unexplained >= 2 && rows >= ENOUGH_ROWS && right == CELLS_WHOLE &&
        (lefts == rows ? 2 * shared < rights || 4 * rights < rows
                       : 4 * MAX(lefts, rights) < rows && have_equal_row(from, to)) &&
        !are_alike_headings(heading_of(layout, from.at), heading_of(layout, to.at));
    return are_answers ? LOOK_OF_MEASUREMENTS : NULL;
}

/* What it is if they share none. NULL for a two-mode list, which is a graph too. */
static const char *look_if_apart(const Layout *layout, size_t unexplained)
{
    Column from = column_of(layout, layout->ends.from), to = column_of(layout, layout->ends.to);
    CellKind left = kind_of_cells(from), right = kind_of_cells(to);
    if (left == CELLS_DATES || right == CELLS_DATES)
        return "a series of dated values";
    if (left == CELLS_SENTENCES && right == CELLS_SENTENCES)
        return LOOK_OF_PROSE;
    bool are_bare_numbers = left == CELLS_WHOLE && right == CELLS_WHOLE && !layout->header;
    if (unexplained >= 2 && !are_bare_numbers)
        return LOOK_OF_THINGS;
    return are_bare_numbers ? NULL : LOOK_OF_VERTICES;
}

static bool caution_about_ends(Reader *reader, const Layout *layout, size_t unexplained)
{
    const EndColumns *ends = &layout->ends;
    if (layout->may_be_contacts)
        return reader_caution(reader, 0,
                              "took the third column as weights; if rows are a time and two "
                              "people, use --time %zu",
                              ends->from + 1);
    return (!unexplained && ends->to == ends->from + 1) || layout->record_kind == RECORD_CONTACT ||
           reader_caution(reader, 0,
                          "took columns %zu and %zu of %zu as the ends of each edge; --columns "
                          "chooses others",
                          ends->from + 1, ends->to + 1, layout->preview->width);
}

/* Papers and their authors may both be numbered from 1. Then only the file's name tells. */
static bool is_called_two_mode(Text name)
{
    static const char *const words[] = {"two_mode", "two-mode", "twomode",
                                        "2mode",    "2-mode",   "bipartite"};
    for (; name.length; name = text_after(name, 1))
        for (size_t i = 0; i < COUNT_OF(words); i++)
            if (text_starts(name, words[i]))
                return true;
    return false;
}

bool check_ends(Reader *reader, Layout *layout)
{
    const Preview *preview = layout->preview;
    Column from = column_of(layout, layout->ends.from), to = column_of(layout, layout->ends.to);
    layout->needs_meeting = !count_shared(from, to);
    if (layout->has_named_ends || !column_length(from))
        return true;
    size_t unexplained = 0, varying = 0;
    for (size_t i = first_data_column(layout); i < MIN(preview->width, FARTHEST_END); i++) {
        size_t values =
            role_of_column(layout, i) == ROLE_NONE ? count_distinct(column_of(layout, i)) : 0;
        unexplained += values > 0;
        varying += values > 1;
    }
    /* After a weight, a bare fourth number is KONECT's and SNAP's time. */
    if (unexplained == 1 && !layout->header && layout->columns[ROLE_WEIGHT] + 2 == preview->width &&
        column_is_numeric(preview, layout->body, preview->width - 1))
        unexplained = 0;
    layout->is_guess |= unexplained > 0;
    bool is_trusted = reader->options->format || reader->options->project;
    const char *look = is_trusted ? NULL : look_at_once(layout, unexplained);
    layout->look = is_trusted ? NULL : look_if_apart(layout, varying);
    layout->has_unlike_ends = !is_trusted && kind_of_cells(from) != kind_of_cells(to);
    if (!is_trusted && is_called_two_mode(preview->name) && !layout->needs_meeting) {
        layout->is_doubtful = true;
        if (!reader_caution(
                reader, 0,
                "its name says two-mode, but the two columns were read as one set of ids; "
                "use --project left or right, whichever has the people"))
            return false;
    }
    return look ? refuse_table(reader, look) : caution_about_ends(reader, layout, unexplained);
}
