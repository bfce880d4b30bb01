/* Publications as JSON, from the APIs of OpenAlex and dblp, and in the shapes that Crossref, CSL
 * and Semantic Scholar share with them: a page of results, a list, or one work a line. */
#include "base/memory.h"
#include "read/formats/format.h"
#include "read/reader/json_walk.h"
#include "read/reader/records.h"

typedef struct {
    Reader *reader;
    JsonWalk walk;
    Buffer name, title;
} Works;

/* The members that lead from a page to its works. */
static const char *const WRAPPERS[] = {"results", "result", "hits",  "hit", "message",
                                       "items",   "data",   "works", NULL};

/* Crossref's titles and dates are lists of one. */
static Text first_text(const cJSON *value)
{
    while (cJSON_IsArray(value))
        value = value->child;
    return scalar_text(value);
}

static Text either(Text text, Text fallback)
{
    return text.length ? text : fallback;
}

static bool add_author(Works *works, const cJSON *entry)
{
    Reader *reader = works->reader;
    const cJSON *author = cJSON_IsObject(MEMBER(entry, "author")) ? MEMBER(entry, "author") : entry;
    Text name = either(scalar_text(MEMBER(author, "display_name", "name", "text", "literal")),
                       either(scalar_text(MEMBER(entry, "raw_author_name")), scalar_text(entry)));
    Text family = scalar_text(MEMBER(author, "family", "last_name"));
    Text given = scalar_text(MEMBER(author, "given", "first_name"));
    Text pid = scalar_text(MEMBER(author, "@pid"));
    buffer_clear(&works->name);
    if (!(name.length ? append_without_entities(&works->name, name, reader->job)
                      : buffer_printf(&works->name, reader->job, "%s%s%s", family.bytes,
                                      family.length && given.length ? ", " : "", given.bytes)))
        return false;
    return pid.length ? record_add_spelling(reader, pid, text_in(&works->name))
                      : record_add_person(reader, scalar_text(MEMBER(author, "id", "authorId")),
                                          text_in(&works->name));
}

/* dblp wraps the list in "author", and gives a single author without one. */
static bool add_authors(Works *works, const cJSON *work)
{
    const cJSON *authors = MEMBER(work, "authorships", "authors", "author");
    if (MEMBER(authors, "author"))
        authors = MEMBER(authors, "author");
    if (cJSON_IsString(authors)) {
        Text rest = scalar_text(authors);
        bool ok = true;
        for (ListStyle style = list_style_of(rest); ok && rest.length;)
            ok = record_add_person(works->reader, text_of(NULL), take_listed(&rest, style));
        return ok;
    }
    if (!authors || !cJSON_IsArray(authors))
        return add_author(works, authors);
    for (const cJSON *entry = authors->child; entry; entry = entry->next)
        if (!add_author(works, entry))
            return false;
    return true;
}

static bool check_keys(Reader *reader, const cJSON *work, bool *is_repeat)
{
    Text id = scalar_text(MEMBER(work, "id"));
    return record_check_key(reader, scalar_text(MEMBER(work, "doi")), is_repeat) &&
           record_check_key(
               reader, text_starts(id, "http") ? id : scalar_text(MEMBER(work, "key", "paperId")),
               is_repeat);
}

static bool add_work(Works *works, const cJSON *work)
{
    Reader *reader = works->reader;
    const cJSON *source = MEMBER(MEMBER(work, "primary_location"), "source");
    Text title =
        either(first_text(MEMBER(work, "title")), scalar_text(MEMBER(work, "display_name")));
    Text venue =
        either(scalar_text(MEMBER(source ? source : MEMBER(work, "host_venue"), "display_name")),
               first_text(MEMBER(work, "venue", "container-title", "journal")));
    Text year = either(scalar_text(MEMBER(work, "publication_year", "year", "year_published")),
                       first_text(MEMBER(MEMBER(work, "issued", "published"), "date-parts")));
    bool is_repeat = false;
    buffer_clear(&works->title);
    if (!check_keys(reader, work, &is_repeat) ||
        !append_without_entities(&works->title, title, reader->job))
        return false;
    if (is_repeat) {
        record_skip_repeat(reader);
        return true;
    }
    RecordFacts facts = {NO_MOMENT, 1, text_in(&works->title), venue};
    return add_authors(works, work) && reader_year(reader, year, &facts.time) &&
           record_end_group(reader, &facts);
}

/* A page has a wrapper's key before any author's. */
static bool check_is_page(Works *works, bool *is_page)
{
    enum { OPENING = 4000 };
    Window *window = &works->reader->window;
    if (!window_look_ahead(window, OPENING))
        return false;
    Text text = window_text(window);
    text.length = text_find((Text){text.bytes, MIN(text.length, OPENING)}, "\"author");
    *is_page = text_holds(text, "\"meta\"");
    for (const char *const *key = WRAPPERS; *key && !text_holds(text, "\"abstract_inv"); key++) {
        Short quoted;
        snprintf(quoted.text, sizeof quoted.text, "\"%s\"", *key);
        *is_page |= text_holds(text, quoted.text);
    }
    return true;
}

static bool take_work(Works *works)
{
    cJSON *value = walk_take(&works->walk);
    bool ok = value && add_work(works, MEMBER(value, "info") ? MEMBER(value, "info") : value);
    cJSON_Delete(value);
    return ok;
}

static bool visit(void *context, const char *key)
{
    enum { DEEPEST_PAGE = 1 };
    Works *works = context;
    char first = 0;
    bool is_page = *key != '\0';
    if (!walk_peek(&works->walk, &first))
        return false;
    if ((*key && find_word(WRAPPERS, key) < 0) || (first != '{' && first != '['))
        return walk_skip(&works->walk);
    if (!*key && first == '{' && works->walk.depth <= DEEPEST_PAGE &&
        !check_is_page(works, &is_page))
        return false;
    return is_page || first == '[' ? walk_members(&works->walk, visit, works) : take_work(works);
}

/* A graph's nodes may have authors too, and an abstract's index the word "nodes". */
static bool recognise_works(const Preview *preview)
{
    static const char *const graph_keys[] = {"\"nodes\"",  "\"links\"",    "\"edges\"", "\"egos\"",
                                             "\"target\"", "\"elements\"", "\"to\""};
    Text text = text_trim(preview->text);
    text.length = text_find(text, "\"authorships\"");
    bool names_authors = text.length < text_trim(preview->text).length ||
                         text_holds(text, "\"authors\"") || text_holds(text, "\"author\"");
    text.length = text_find(text, "\"abstract_inverted_index\"");
    for (size_t i = 0; names_authors && i < COUNT_OF(graph_keys); i++)
        names_authors = !text_holds(text, graph_keys[i]);
    return names_authors && JSON_FORMAT.recognise(preview);
}

static bool read_works(Reader *reader, const Preview *preview)
{
    Works works = {reader, .walk.reader = reader};
    reader->variety = text_holds(preview->text, "\"authorships\"") ? "OpenAlex"
                      : text_holds(preview->text, "\"@pid\"")      ? "dblp"
                                                                   : NULL;
    reader->kind = RECORD_PAPER;
    reader->has_weights = true;
    for (char first = 0; walk_peek(&works.walk, &first) && first && visit(&works, "");)
        continue;
    buffer_free(&works.name);
    buffer_free(&works.title);
    buffer_free(&works.walk.copy);
    return !job_stopped(reader->job);
}

const InputFormat WORKS_FORMAT = {"works", "JSON bibliography", false, recognise_works,
                                  .read = read_works};
