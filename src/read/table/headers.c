#include "read/table/headers.h"

#include "base/memory.h"
#include "read/table/known_names.h"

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
    {"alter1", "alter2"},
    {"who", "whom"},
    {"networkcanvassourceuuid", "networkcanvastargetuuid"},
    {"start", "end"},
};

/* What may stand beside those, as in FromNodeId and source_id, or before 1 and 2. */
static const char *const NOUNS[] = {
    "",         "id",        "node",   "nodeid",  "vertex",    "vertexid", "name",   "label",
    "nodename", "user",      "userid", "index",   "idx",       "key",      "author", "person",
    "actor",    "character", "gene",   "protein", "numericid", "v",        "n",      "var",
    "column",   "col",       "item",   "alter",   "email",     "address",  "number", NULL,
};

Excerpt simplify(Text name)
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

bool are_alike_headings(Text a, Text b)
{
    enum { ENOUGH = 4 };
    size_t start = 0, end = 0, shortest = MIN(a.length, b.length);
    while (start < shortest && a.bytes[start] == b.bytes[start])
        start++;
    while (end < shortest && a.bytes[a.length - 1 - end] == b.bytes[b.length - 1 - end])
        end++;
    return MAX(start, end) >= ENOUGH || (start && start + 1 == a.length && a.length == b.length);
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
    if (column == NO_COLUMN && find_simplified(header, "entrezuid") != NO_COLUMN)
        return find_simplified(header, "description"); /* PubMed's CSV until 2020 */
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

bool names_people(const Row *row)
{
    Series series = find_series(row);
    Text stem = text_of(series.stem.text);
    return find_list_column(row) != NO_COLUMN ||
           (series.count > 2 && is_named(stem, PERSON_NAMES)) ||
           (series.count < row->filled && is_named(stem, NOMINEE_NAMES)) ||
           (find_person_column(row) != NO_COLUMN &&
            (find_event_column(row) != NO_COLUMN || find_first_of(row, YEAR_NAMES) != NO_COLUMN));
}

const char *find_vendor(const Row *header)
{
    for (const Vendor *vendor = VENDORS; vendor->headings; vendor++) {
        bool has_all = true;
        for (Text rest = text_of(vendor->headings); has_all && rest.length;)
            has_all = find_simplified(header, excerpt(take_word(&rest)).text) != NO_COLUMN;
        if (has_all)
            return vendor->title;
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

bool find_worded_ends(const Row *header, EndColumns *ends)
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
