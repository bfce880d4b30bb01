#include "read/table/headers.h"

#include "base/memory.h"
#include "read/table/columns.h"
#include "read/table/known_names.h"
#include "read/text/dates.h"

enum { MAX_NAMED_COLUMNS = 1000 };

/* The likeliest first: "start" and "end" may as well be times. */
static const char *const END_NAMES[][2] = {
    {"source", "target"},
    {"from", "to"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"src", "target"},
    {"source", "dest"},
    {"source", "destination"},
    {"origin", "dest"},
    {"origin", "destination"},
    {"sender", "receiver"},
    {"sender", "recipient"},
    {"sender", "recipients"},
    {"sender", "receivers"},
    {"sender", "to"},
    {"from", "recipients"},
    {"from", "recipient"},
    {"ego", "alter"},
    {"citing", "cited"},
    {"follower", "followee"},
    {"follower", "followed"},
    {"parent", "child"},
    {"head", "tail"},
    {"networkcanvassourceuuid", "networkcanvastargetuuid"},
    {"start", "end"},
};

/* What may stand beside those, as in FromNodeId and source_id, or before 1 and 2. */
static const char *const NOUNS[] = {
    "",         "id",        "node",   "nodeid",  "vertex",    "vertexid", "name",   "label",
    "nodename", "user",      "userid", "index",   "idx",       "key",      "author", "person",
    "actor",    "character", "gene",   "protein", "numericid", "v",        "n",      "var",
    "column",   "col",       "item",   "alter",   "email",     "address",  NULL,
};

/* Lower-case letters and digits. A name too long to be known comes back empty. */
static Excerpt simplify(Text name)
{
    Excerpt simple = {{0}};
    size_t length = 0;
    for (size_t i = 0; i < name.length; i++) {
        char c = to_lower(name.bytes[i]);
        if (length == sizeof simple.text - 1)
            return (Excerpt){{0}};
        if (is_letter(c) || is_digit(c) || !is_ascii(c))
            simple.text[length++] = c;
    }
    return simple;
}

static size_t find_simplified(const Row *header, const char *simple)
{
    for (size_t i = 0; *simple && i < MIN(header->count, MAX_NAMED_COLUMNS); i++)
        if (strcmp(simplify(cell_at(header, i)).text, simple) == 0)
            return i;
    return NO_COLUMN;
}

size_t find_first_of(const Row *header, const char *const *names)
{
    size_t column = NO_COLUMN;
    int best = -1;
    for (size_t i = 0; header && i < MIN(header->count, MAX_NAMED_COLUMNS); i++) {
        int rank = find_word(names, simplify(cell_at(header, i)).text);
        if (rank >= 0 && (best < 0 || rank < best)) {
            best = rank;
            column = i;
        }
    }
    return column;
}

bool is_named(Text heading, const char *const *names)
{
    return find_word(names, simplify(heading).text) >= 0;
}

/* The stem of a heading that ends in a number, else nothing. */
static Excerpt stem_of(Text heading)
{
    Excerpt name = simplify(heading);
    size_t length = strlen(name.text);
    while (length && is_digit(name.text[length - 1]))
        length--;
    name.text[name.text[length] ? length : 0] = '\0';
    return name;
}

Series find_series(const Row *header)
{
    Series longest = {0};
    for (size_t i = 0; header && i < MIN(header->count, MAX_NAMED_COLUMNS); i++) {
        Series series = {i, 1, stem_of(cell_at(header, i))};
        while (series.stem.text[0] &&
               strcmp(stem_of(cell_at(header, i + series.count)).text, series.stem.text) == 0)
            series.count++;
        if (series.count > MAX(longest.count, 1))
            longest = series;
        i += series.count - 1;
    }
    return longest;
}

static size_t find_either(const Row *row, const char *const *names, const char *const *others)
{
    size_t column = find_first_of(row, names);
    return column != NO_COLUMN ? column : find_first_of(row, others);
}

/* AU and AF are countries too, so a tag needs others beside it. */
size_t find_list_column(const Row *header)
{
    static const char *const tags[] = {"pt", "ti", "ut", NULL};
    size_t column = find_either(header, AUTHOR_LIST_NAMES, MEMBER_LIST_NAMES);
    bool is_tag = column != NO_COLUMN && cell_at(header, column).length == 2;
    return is_tag && (header->filled < 3 || find_first_of(header, tags) == NO_COLUMN) ? NO_COLUMN
                                                                                      : column;
}

size_t find_person_column(const Row *header)
{
    return find_either(header, PERSON_NAMES, PERSON_ID_NAMES);
}

size_t find_event_column(const Row *header)
{
    return find_either(header, PAPER_NAMES, EVENT_NAMES);
}

static bool names_people(const Row *row)
{
    Series series = find_series(row);
    Text stem = text_of(series.stem.text);
    return find_list_column(row) != NO_COLUMN ||
           (series.count > 2 && is_named(stem, PERSON_NAMES)) ||
           (series.count < row->filled && is_named(stem, NOMINEE_NAMES)) ||
           (find_person_column(row) != NO_COLUMN &&
            (find_event_column(row) != NO_COLUMN || find_first_of(row, YEAR_NAMES) != NO_COLUMN));
}

const Row *find_people_header(const Preview *preview)
{
    for (size_t i = 0; i < MIN(preview->row_count, MAX_TITLE_ROWS + 1); i++) {
        const Row *row = &preview->rows[i];
        if (row->count >= preview->width - (preview->width > 0) && names_people(row) &&
            (preview->separator != BLANKS || row->count <= preview->width))
            return row;
        if (row->filled >= MAX(preview->width, 2))
            break;
    }
    return NULL;
}

size_t find_column(const Row *header, Text name)
{
    for (size_t i = 0; i < header->count; i++)
        if (text_equals(cell_at(header, i), name))
            return i;
    return find_simplified(header, simplify(name).text);
}

bool list_headings(const Row *header, Buffer *text, Job *job)
{
    enum { LONGEST_LIST = 300 };
    bool ok = true;
    for (size_t i = 0; ok && header && i < header->filled; i++) {
        if (text->length > LONGEST_LIST)
            return buffer_printf(text, job, ", ...");
        ok = buffer_printf(text, job, "%s%s", i ? ", " : "; its columns are ",
                           excerpt(cell_at(header, i)).text);
    }
    return ok;
}

size_t column_numbered(Text number)
{
    uint64_t count = 0;
    return parse_count(number, &count) && count && count <= UINT32_MAX ? (size_t)count - 1
                                                                       : NO_COLUMN;
}

/* If `name` is `word` beside a noun, the column that has `other` in the word's place. */
static size_t find_counterpart(const Row *header, Text name, const char *word, const char *other)
{
    char wanted[2 * sizeof(Excerpt)] = "";
    size_t length = strlen(word);
    if (text_starts(name, word) && text_is_one_of(text_after(name, length), NOUNS))
        snprintf(wanted, sizeof wanted, "%s%s", other, name.bytes + length);
    else if (text_ends(name, word) &&
             text_is_one_of((Text){name.bytes, name.length - length}, NOUNS))
        snprintf(wanted, sizeof wanted, "%.*s%s", (int)(name.length - length), name.bytes, other);
    return find_simplified(header, wanted);
}

static bool find_pair(const Row *header, const char *word, const char *other, size_t shortest,
                      EndColumns *ends)
{
    for (ends->from = 0; ends->from < MIN(header->count, MAX_NAMED_COLUMNS); ends->from++) {
        Excerpt name = simplify(cell_at(header, ends->from));
        if (strlen(name.text) < shortest)
            continue;
        ends->to = find_counterpart(header, text_of(name.text), word, other);
        if (ends->to != NO_COLUMN && ends->to != ends->from)
            return true;
    }
    return false;
}

static bool find_worded_ends(const Row *header, EndColumns *ends)
{
    for (size_t i = 0; i < COUNT_OF(END_NAMES); i++)
        if (find_pair(header, END_NAMES[i][0], END_NAMES[i][1], 1, ends))
            return true;
    return false;
}

bool find_end_columns(const Row *header, EndColumns *ends)
{
    return find_worded_ends(header, ends) || find_pair(header, "1", "2", strlen("v1"), ends) ||
           find_pair(header, "a", "b", strlen("ida"), ends);
}

/* node1 and node2 are vertices, not column names, if node3 or node1 is among the rows below. */
static bool has_kin_below(const Preview *preview, size_t at, EndColumns ends)
{
    Text name = cell_at(&preview->rows[at], ends.from);
    Text stem = {name.bytes, name.length - 1};
    for (size_t i = at + 1; i < preview->row_count; i++) {
        const Row *row = &preview->rows[i];
        bool repeats_header =
            text_equals(cell_at(row, ends.from), name) &&
            text_equals(cell_at(row, ends.to), cell_at(&preview->rows[at], ends.to));
        for (size_t side = 0; side < 2 && !repeats_header; side++) {
            Text cell = cell_at(row, side ? ends.to : ends.from);
            if (cell.length > stem.length && text_equals((Text){cell.bytes, stem.length}, stem) &&
                (cell.length == name.length || is_count(text_after(cell, stem.length))))
                return true;
        }
    }
    return false;
}

const Row *find_named_header(const Preview *preview, EndColumns *ends)
{
    size_t full_rows_above = 0;
    for (size_t i = 0; i < MIN(preview->row_count, MAX_TITLE_ROWS + 1) && full_rows_above < 2;
         i++) {
        const Row *row = &preview->rows[i];
        if (find_worded_ends(row, ends) || (!full_rows_above && find_end_columns(row, ends) &&
                                            !has_kin_below(preview, i, *ends))) {
            const Row *below = &preview->rows[MIN(i + 1, preview->row_count - 1)];
            if (MAX(ends->from, ends->to) < MAX(preview->width, below->count))
                return row;
        }
        full_rows_above += row->filled == preview->width;
    }
    return NULL;
}

size_t find_weight_column(const Row *header)
{
    static const char *const names[] = {"weight", "weights", "edgeweight", NULL};
    size_t column = find_first_of(header, names);
    for (size_t i = 0; column == NO_COLUMN && i < header->count; i++)
        if (text_starts(cell_at(header, i), "weight"))
            column = i;
    return column;
}

size_t find_id_column(const Row *header)
{
    static const char *const names[] = {"id",     "nodeid", "vertexid", "node", "vertex",
                                        "userid", "index",  "key",      NULL};
    return find_first_of(header, names);
}

size_t find_label_column(const Row *header)
{
    static const char *const names[] = {"label", "name", "title", NULL};
    size_t column = find_first_of(header, names);
    if (column != NO_COLUMN)
        return column;
    for (size_t i = 0; i < header->count; i++) {
        if (!text_ends(cell_at(header, i), "name") && !text_ends(cell_at(header, i), "label"))
            continue;
        if (column != NO_COLUMN)
            return NO_COLUMN;
        column = i;
    }
    return column;
}

size_t count_index_columns(const Row *header)
{
    size_t count = 0;
    while (count + 2 < header->filled &&
           (!cell_at(header, count).length || text_starts(cell_at(header, count), "Unnamed: 0")))
        count++;
    return count;
}

static bool appears_below(const Preview *preview, size_t at, Text name)
{
    for (size_t i = at + 1; i < preview->row_count; i++)
        for (size_t j = 0; j < preview->rows[i].count; j++)
            if (text_equals(cell_at(&preview->rows[i], j), name))
                return true;
    return false;
}

bool is_text_above_numbers(const Preview *preview, size_t at)
{
    const Row *row = &preview->rows[at];
    size_t names = 0;
    bool heads_numbers = false;
    for (size_t i = 0; i < MIN(row->filled, MAX_NAMED_COLUMNS); i++) {
        Text cell = cell_at(row, i);
        if (is_missing(cell))
            continue;
        if (is_real(cell) || (names++ < 2 && appears_below(preview, at, cell)))
            return false;
        heads_numbers = heads_numbers || column_is_numeric(preview, at + 1, i) ||
                        (kind_of_cells((Column){preview, at + 1, i}) == CELLS_DATES &&
                         is_letter(cell.bytes[0]) && isnan(year_in(cell)));
    }
    return names >= 2 && heads_numbers;
}

size_t count_title_rows(const Preview *preview)
{
    size_t count = 0;
    for (; count < MAX_TITLE_ROWS && count + 1 < preview->row_count; count++) {
        const Row *row = &preview->rows[count];
        bool is_prose_above_numbers =
            row->filled != preview->width && row->filled + 1 != preview->width &&
            !is_real(cell_at(row, 0)) && !is_missing(cell_at(row, 0)) &&
            column_is_numeric(preview, MIN(count + 2, preview->row_count - 1), 0);
        if (row->filled > 1 && !is_prose_above_numbers)
            break;
    }
    return count;
}
