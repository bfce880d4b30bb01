#include "read/table/headers.h"

#include <fnmatch.h>

/* Lower-case letters and digits. A heading too long to be known comes back empty. */
static Excerpt simplify(Text heading)
{
    Excerpt simple = {};
    size_t length = 0;
    for (size_t i = 0; i < heading.length; i++) {
        char c = to_lower(heading.bytes[i]);
        if (length == sizeof simple.text - 1)
            return (Excerpt){};
        if (is_letter(c) || is_digit(c) || !is_ascii(c))
            simple.text[length++] = c;
    }
    return simple;
}

/* The place among `names` of the first that the heading has, or SIZE_MAX. */
static size_t rank_heading(Text heading, Text names)
{
    Excerpt simple = simplify(heading);
    Text wanted = text_of(simple.text);
    for (size_t rank = 0; wanted.length && names.length; rank++) {
        Text name = take_word(&names);
        bool is_pattern = name.length && (*name.bytes == '*' || name.bytes[name.length - 1] == '*');
        if (is_pattern ? !fnmatch(excerpt(name).text, simple.text, 0) : text_equals(name, wanted))
            return rank;
    }
    return SIZE_MAX;
}

bool is_named(Text heading, const char *names)
{
    return rank_heading(heading, text_of(names)) != SIZE_MAX;
}

size_t find_first_of(const Row *header, const char *names)
{
    size_t column = NO_COLUMN, best = SIZE_MAX;
    for (size_t i = 0; *names && i < MIN(header->count, MAX_NAMED_COLUMNS); i++) {
        size_t rank = rank_heading(cell_at(header, i), text_of(names));
        column = rank < best ? i : column;
        best = MIN(rank, best);
    }
    return column;
}

bool has_headings(const Row *header, const char *names)
{
    for (Text rest = text_of(names); rest.length;)
        if (find_first_of(header, excerpt(take_word(&rest)).text) == NO_COLUMN)
            return false;
    return true;
}

size_t find_column(const Row *header, Text name)
{
    for (size_t i = 0; i < header->count; i++)
        if (text_equals(cell_at(header, i), name))
            return i;
    return find_first_of(header, simplify(name).text);
}

/* The tags AU and AF are also codes of countries, so they count only beside other tags. */
size_t find_list_column(const Row *header)
{
    size_t column = find_first_of(header, AUTHOR_LIST_NAMES MEMBER_LIST_NAMES);
    if (column == NO_COLUMN && has_headings(header, "entrezuid"))
        return find_first_of(header, "description"); /* PubMed's CSV until 2020 */
    for (size_t i = 0; column == NO_COLUMN && i < MIN(header->count, MAX_NAMED_COLUMNS); i++)
        if (text_starts(cell_at(header, i), "Authors (")) /* a form's advice on how to write them */
            column = i;
    bool is_lone_tag = cell_at(header, column).length == 2 &&
                       (header->filled < 3 || find_first_of(header, "pt ti ut") == NO_COLUMN);
    return is_lone_tag ? NO_COLUMN : column;
}

/* Failing a plain name, the only heading that ends like one. */
size_t find_label_column(const Row *header)
{
    size_t alike = 0;
    for (size_t i = 0; i < header->count; i++)
        alike += is_named(cell_at(header, i), "*name *label");
    return find_first_of(header, alike == 1 ? "label name title *name *label" : "label name title");
}

/* A heading without its number, or nothing if it has none. */
static Excerpt stem_of(Text heading)
{
    Excerpt name = simplify(heading), stem = {};
    size_t length = 0;
    for (const char *at = name.text; *at; at++)
        if (!is_digit(*at))
            stem.text[length++] = *at;
    return name.text[length] ? stem : (Excerpt){};
}

static bool has_stem(const Row *header, size_t column, const Series *series)
{
    return strcmp(stem_of(cell_at(header, column)).text, series->stem.text) == 0;
}

Series find_series(const Row *header)
{
    enum { LONGEST_STEP = 12 };
    Series best = {.step = 1};
    size_t best_merit = 1;
    for (size_t i = 0; i < MIN(header->count, MAX_NAMED_COLUMNS); i++) {
        Series series = {i, 1, 1, stem_of(cell_at(header, i))};
        bool is_of_people = is_named(text_of(series.stem.text), PERSON_NAMES NOMINEE_NAMES);
        while (is_of_people && series.step < LONGEST_STEP &&
               !has_stem(header, i + series.step, &series))
            series.step++;
        while (series.stem.text[0] &&
               has_stem(header, series_column(series, series.count), &series))
            series.count++;
        size_t merit = series.count + (is_of_people && series.count > 1 ? header->count : 0);
        best = merit > best_merit ? series : best;
        best_merit = MAX(merit, best_merit);
        i = series_column(series, series.count - 1);
    }
    return best;
}

/* Looks for a heading that is `word` before or after a noun, and for the same with `other` in the
 * word's place. */
static bool find_pair(const Row *header, const char *word, const char *other, bool needs_noun,
                      EndColumns *ends)
{
    for (ends->from = 0; ends->from < MIN(header->count, MAX_NAMED_COLUMNS); ends->from++) {
        Excerpt simple = simplify(cell_at(header, ends->from));
        Text name = text_of(simple.text);
        bool noun_follows = text_starts(name, word);
        if (!noun_follows && !text_ends(name, word))
            continue;
        size_t length = strlen(word);
        Text noun = {name.bytes + (noun_follows ? length : 0), name.length - length};
        if (noun.length ? !is_named(noun, END_NOUNS) : needs_noun)
            continue;
        char wanted[2 * sizeof simple];
        snprintf(wanted, sizeof wanted, "%s%.*s%s", noun_follows ? other : "", (int)noun.length,
                 noun.bytes, noun_follows ? "" : other);
        ends->to = find_first_of(header, wanted);
        if (ends->to != NO_COLUMN)
            return true;
    }
    return false;
}

bool find_worded_ends(const Row *header, EndColumns *ends)
{
    for (Text rest = text_trim(text_of(END_NAME_PAIRS)); rest.length;) {
        Excerpt from = excerpt(take_until(&rest, "/")), to = excerpt(take_word(&rest));
        if (find_pair(header, from.text, to.text, false, ends))
            return true;
    }
    return false;
}

/* "va" and "nb" are too short to be taken for headings. */
bool find_end_columns(const Row *header, EndColumns *ends)
{
    return find_worded_ends(header, ends) || find_pair(header, "1", "2", true, ends) ||
           (find_pair(header, "a", "b", true, ends) && cell_at(header, ends->from).length > 2);
}

bool names_people(const Row *row)
{
    Series series = find_series(row);
    Text stem = text_of(series.stem.text);
    return find_list_column(row) != NO_COLUMN ||
           (series.count > 2 && is_named(stem, PERSON_NAMES)) ||
           (series.count < row->filled && is_named(stem, NOMINEE_NAMES)) ||
           (find_first_of(row, PERSON_NAMES PERSON_ID_NAMES) != NO_COLUMN &&
            find_first_of(row, PAPER_NAMES EVENT_NAMES YEAR_NAMES) != NO_COLUMN);
}

const char *find_vendor(const Row *header)
{
    /* Only that vendor's exports have all of these headings. */
    static const struct {
        const char *headings, *title;
    } vendors[] = {
        {"ut", "Web of Science export"},
        {"utuniquewosid", "Web of Science export"},
        {"au ti so", "Web of Science export"},
        {"eid", "Scopus export"},
        {"authorsid", "Scopus export"},
        {"sourcetitle citedby", "Scopus export"},
        {"authorshipsauthorid", "OpenAlex export"},
        {"ieeeterms", "IEEE Xplore export"},
        {"lensid", "Lens export"},
        {"dimensionsurl", "Dimensions export"},
        {"journalbook", "PubMed export"},
        {"entrezuid", "PubMed export"},
        {"embaselink", "Embase export"},
        {"plink", "EBSCO export"},
        {"storeid pubtitle", "ProQuest export"},
        {"cochranereviewid", "Cochrane export"},
        {"gsrank", "Publish or Perish export"},
        {"publication volume number pages publisher", "Google Scholar export"},
        {"itemtype abstractnote", "Zotero export"},
        {"authorsprimary", "RefWorks export"},
        {"covidence", "Covidence export"},
        {"key location pubmedid", "Rayyan export"},
    };
    for (size_t i = 0; i < COUNT_OF(vendors); i++)
        if (has_headings(header, vendors[i].headings))
            return vendors[i].title;
    return nullptr;
}

bool list_headings(const Row *header, Buffer *text, Job *job)
{
    enum { LONGEST_LIST = 300 };
    bool ok = true;
    for (size_t i = 0; ok && i < header->filled; i++) {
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
    bool is_number = parse_count(number, &count) && count && count <= UINT32_MAX;
    return is_number ? (size_t)count - 1 : NO_COLUMN;
}

size_t count_index_columns(const Row *header)
{
    size_t count = 0;
    while (count + 2 < header->filled &&
           (!cell_at(header, count).length || text_starts(cell_at(header, count), "Unnamed: 0")))
        count++;
    return count;
}
