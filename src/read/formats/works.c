/* Publications as JSON, from the APIs of OpenAlex and dblp, and in the shapes that Crossref, CSL,
 * Semantic Scholar, arXiv and Zotero share with them: a page of results, a list, or one work a
 * line. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/reader/json_walk.h"
#include "read/reader/records.h"
#include "read/text/names.h"

typedef struct {
    Reader *reader;
    JsonWalk walk;
    Buffer name, title;
    bool is_searching; /* within a member that is no known wrapper, and so may hold anything */
    bool has_met_authors, has_wrapped_works;
    Tally found_works; /* by searching */
} Works;

/* The members that lead from a page to its works. */
static const char *const WRAPPERS[] = {"results",     "result",     "hits", "hit",   "info",
                                       "message",     "items",      "data", "works", "papers",
                                       "citingPaper", "citedPaper", nullptr};

/* The members that list a work's authors, the best first. arXiv's "authors" is free text. */
static const char *const AUTHOR_KEYS[] = {"authorships", "authors_parsed", "authors",
                                          "author",      "creators",       nullptr};

/* The members by which a page counts the results of the whole search. */
static const char *const TOTAL_KEYS[] = {"meta",  "total-results", "@total",
                                         "total", "paperCount",    nullptr};

/* Crossref's titles and dates are lists of one. */
static Text first_text(const cJSON *value)
{
    while (cJSON_IsArray(value))
        value = value->child;
    return scalar_text(value);
}

/* arXiv gives a name as [family, given, suffix]. CSL keeps particles apart from the family name. */
static NameParts parts_of(const cJSON *author)
{
    if (cJSON_IsArray(author))
        return (NameParts){.family = scalar_text(cJSON_GetArrayItem(author, 0)),
                           .given = scalar_text(cJSON_GetArrayItem(author, 1)),
                           .suffix = scalar_text(cJSON_GetArrayItem(author, 2))};
    return (NameParts){{scalar_text(MEMBER(author, "dropping-particle")),
                        scalar_text(MEMBER(author, "non-dropping-particle"))},
                       scalar_text(MEMBER(author, "family", "last_name", "lastName", "last")),
                       scalar_text(MEMBER(author, "suffix")),
                       scalar_text(MEMBER(author, "given", "first_name", "firstName", "first"))};
}

/* Zotero lists all who had a hand in a work. */
static bool is_helper(const cJSON *entry)
{
    static const char *const roles[] = {"editor",     "seriesEditor",   "translator", "contributor",
                                        "bookAuthor", "reviewedAuthor", nullptr};
    return text_is_one_of(scalar_text(MEMBER(entry, "creatorType")), roles);
}

static bool add_author(Works *works, const cJSON *entry)
{
    Reader *reader = works->reader;
    const cJSON *author = cJSON_IsObject(MEMBER(entry, "author")) ? MEMBER(entry, "author") : entry;
    Text id = scalar_text(MEMBER(author, "id", "authorId"));
    Text pid = scalar_text(MEMBER(author, "@pid"));
    Text raw = text_or(scalar_text(MEMBER(entry, "raw_author_name")), scalar_text(entry));
    Text name = scalar_text(
        MEMBER(author, "display_name", "name", "full_name", "fullName", "text", "literal"));
    name = is_null_author(id) ? text_or(raw, name) : text_or(name, raw);
    if (is_helper(entry))
        return true;
    buffer_clear(&works->name);
    if (!(name.length ? append_without_entities(&works->name, name, reader->job)
                      : append_name_parts(&works->name, parts_of(author), reader->job)))
        return false;
    return pid.length ? record_add_spelling(reader, pid, text_in(&works->name))
                      : record_add_person(reader, id, text_in(&works->name));
}

/* dblp wraps the list in "author", and gives a single author without one. */
static bool add_authors(Works *works, const cJSON *work)
{
    const cJSON *authors = find_member(work, AUTHOR_KEYS);
    if (MEMBER(authors, "author"))
        authors = MEMBER(authors, "author");
    if (text_is(scalar_text(MEMBER(work, "is_authors_truncated")), "true"))
        guard_note(&works->reader->guard, FLAW_LIST_CUT_SHORT, text_of("is_authors_truncated"),
                   works->reader->scanner.line);
    if (cJSON_IsString(authors)) {
        Text rest = scalar_text(authors);
        bool ok = true;
        for (ListStyle style = list_style_of(rest); ok && rest.length;)
            ok = record_add_person(works->reader, text_of(nullptr), take_listed(&rest, style));
        return ok;
    }
    if (!authors || !cJSON_IsArray(authors))
        return add_author(works, authors);
    for (const cJSON *entry = authors->child; entry; entry = entry->next)
        if (!add_author(works, entry))
            return false;
    return true;
}

/* CSL gives a date in parts or as text. arXiv dates each version. */
static Text year_of(const cJSON *work)
{
    const cJSON *date =
        MEMBER(work, "issued", "published", "publication_date", "publicationDate", "date");
    const cJSON *first_version = cJSON_GetArrayItem(MEMBER(work, "versions"), 0);
    Text year = scalar_text(MEMBER(work, "publication_year", "year", "year_published"));
    year = text_or(year, first_text(MEMBER(date, "date-parts")));
    year = text_or(year,
                   text_or(scalar_text(MEMBER(date, "raw", "edtf", "literal")), scalar_text(date)));
    return text_or(year, scalar_text(MEMBER(first_version, "created")));
}

static bool add_keys(Reader *reader, const cJSON *work)
{
    Text id = scalar_text(MEMBER(work, "id"));
    id = text_starts(id, "http") ? id : scalar_text(MEMBER(work, "key", "paperId"));
    return record_add_doi(reader, scalar_text(MEMBER(work, "doi"))) &&
           (is_count(id) || record_add_key(reader, id));
}

static bool add_work(Works *works, const cJSON *work)
{
    Reader *reader = works->reader;
    const cJSON *source = MEMBER(MEMBER(work, "primary_location"), "source");
    Text title =
        text_or(first_text(MEMBER(work, "title")), scalar_text(MEMBER(work, "display_name")));
    Text venue =
        text_or(scalar_text(MEMBER(source ? source : MEMBER(work, "host_venue"), "display_name")),
                first_text(MEMBER(work, "venue", "container-title", "journal", "publicationTitle",
                                  "proceedingsTitle")));
    bool has_authors = find_member(work, AUTHOR_KEYS) != nullptr;
    works->has_met_authors |= has_authors;
    if (works->is_searching && !has_authors)
        return true;
    works->has_wrapped_works |= !works->is_searching;
    if (works->is_searching)
        reader_count(reader, &works->found_works);
    reader->collection->coverage.downloaded++;
    buffer_clear(&works->title);
    if (!add_keys(reader, work) || !append_without_entities(&works->title, title, reader->job))
        return false;
    RecordFacts facts = {NO_MOMENT, 1, text_in(&works->title), venue};
    return add_authors(works, work) && reader_year(reader, year_of(work), &facts.time) &&
           record_end_group(reader, &facts);
}

/* What an object's keys say of it. */
typedef struct {
    bool may_stop_at_wrapper; /* as a page may be too long to look through */
    bool has_authors, has_wrapper, has_title;
} Keys;

static bool see_key(void *context, Text key, char first)
{
    Keys *keys = context;
    keys->has_authors |= text_is_one_of(key, AUTHOR_KEYS);
    keys->has_wrapper |= (first == '{' || first == '[') && text_is_one_of(key, WRAPPERS);
    keys->has_title |= text_is(key, "title");
    return keys->has_authors ||
           (keys->has_wrapper && keys->may_stop_at_wrapper && !keys->has_title);
}

static bool check_is_page(Works *works, bool is_wrapped, bool *is_page)
{
    Keys keys = {.may_stop_at_wrapper = is_wrapped || works->walk.depth <= 1};
    is_wrapped |= works->walk.depth == 0;
    bool ok = walk_preview_keys(&works->walk, see_key, &keys);
    *is_page = !keys.has_authors && (keys.has_wrapper || (is_wrapped && !keys.has_title));
    return ok;
}

static bool take_total(Works *works, const cJSON *value)
{
    Coverage *coverage = &works->reader->collection->coverage;
    uint64_t total = 0;
    if (parse_count(scalar_text(cJSON_IsObject(value) ? MEMBER(value, "count") : value), &total))
        coverage->found = MAX(coverage->found, total);
    return true;
}

static bool take(Works *works, bool (*use)(Works *, const cJSON *))
{
    cJSON *value = walk_take(&works->walk);
    bool ok = value && use(works, value);
    cJSON_Delete(value);
    return ok;
}

static bool visit(void *context, const char *key)
{
    Works *works = context;
    char first = 0;
    bool is_page = true;
    if (!walk_peek(&works->walk, &first))
        return false;
    if (find_word(TOTAL_KEYS, key) >= 0)
        return take(works, take_total);
    /* People sort their own lists of papers under any keys, such as "journals" or "2024". */
    bool is_unknown = *key && find_word(WRAPPERS, key) < 0, was_searching = works->is_searching;
    if ((first != '{' && first != '[') || (is_unknown && (first != '[' || works->walk.depth > 1)))
        return walk_skip(&works->walk);
    if (first == '{' && !check_is_page(works, *key != '\0', &is_page))
        return false;
    works->is_searching |= is_unknown;
    bool ok = is_page ? walk_members(&works->walk, visit, works) : take(works, add_work);
    works->is_searching = was_searching;
    return ok;
}

static bool holds_key(Text text, const char *key)
{
    Short quoted;
    snprintf(quoted.text, sizeof quoted.text, "\"%s\"", key);
    while (text_holds(text, quoted.text)) {
        take_until(&text, quoted.text);
        if (text_starts(text_trim(text), ":"))
            return true;
    }
    return false;
}

/* A graph's nodes may have authors too, and an abstract's index the word "nodes". */
static bool recognise_works(const Preview *preview)
{
    static const char *const graph_keys[] = {"nodes", "edges", "egos", "target", "elements", "to"};
    if (!JSON_FORMAT.recognise(preview))
        return false;
    Text text = preview->text;
    bool names_authors = false;
    for (const char *const *key = AUTHOR_KEYS; *key; key++)
        names_authors |= holds_key(text, *key);
    text.length =
        MIN(text_find(text, "\"authorships\""), text_find(text, "\"abstract_inverted_index\""));
    for (size_t i = 0; names_authors && i < COUNT_OF(graph_keys); i++)
        names_authors = !holds_key(text, graph_keys[i]);
    return names_authors;
}

static bool read_works(Reader *reader, const Preview *preview)
{
    Works works = {reader, .walk.reader = reader};
    reader->variety = text_holds(preview->text, "\"authorships\"") ? "OpenAlex"
                      : text_holds(preview->text, "\"@pid\"")      ? "dblp"
                                                                   : nullptr;
    reader->kind = RECORD_PAPER;
    if (!reader->variety || strcmp(reader->variety, "dblp") != 0)
        reader_starts_export(reader);
    reader->has_weights = true;
    for (char first = 0; walk_peek(&works.walk, &first) && first && visit(&works, "");)
        continue;
    buffer_free(&works.name);
    buffer_free(&works.title);
    buffer_free(&works.walk.copy);
    reader->scanner.line = 0;
    return !job_stopped(reader->job) &&
           (!works.has_wrapped_works ||
            reader_report(reader, works.found_works,
                          "also took a work from beside the main list")) &&
           (works.has_met_authors || reader->collection->has_several_files ||
            reader_fail(reader, "its papers and their authors are nested in a way that is not "
                                "read; export BibTeX, RIS or CSL-JSON"));
}

const InputFormat WORKS_FORMAT = {"works", "JSON bibliography", false, recognise_works,
                                  .read = read_works};
