/* Counts the given names and the family names of a source, by their hashes. It must
 * get through two million names before the first screen, for which tidy/person_name.c is far too
 * slow. So it looks only at the ends of a name, and folds no accents. */
#include "analysis/shared_name.h"

#include "base/buckets.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/sort.h"
#include "base/words.h"

enum { NAMES_PER_TURN = 4096, BUCKETS = 2048, MOST_INITIALS = 3 };

static inline bool is_gap(char c)
{
    return c == ' ' || c == '.' || c == ',';
}

static inline bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline Text first_word(Text text)
{
    const char *at = text.bytes, *end = at + text.length;
    while (at < end && is_gap(*at))
        at++;
    size_t length = 0;
    while (at + length < end && !is_gap(at[length]))
        length++;
    return (Text){at, length};
}

/* Takes it off the text. */
static inline Text take_last_word(Text *text)
{
    while (text->length && is_gap(text->bytes[text->length - 1]))
        text->length--;
    size_t end = text->length;
    while (text->length && !is_gap(text->bytes[text->length - 1]))
        text->length--;
    return (Text){text->bytes + text->length, end - text->length};
}

/* In a name that is all capitals, three letters are more likely a word. */
static inline bool is_initials(Text word, const char *name)
{
    size_t length = 0;
    while (length < word.length && (is_capital(word.bytes[length]) || word.bytes[length] == '-'))
        length++;
    return length == word.length && length && length <= MOST_INITIALS &&
           (length < MOST_INITIALS || strpbrk(name, "aeiouy"));
}

static inline bool is_dblp_number(Text word)
{
    return word.length == 4 && word.bytes[0] == '0' && strspn(word.bytes, "0123456789") == 4;
}

static inline bool is_suffix(Text word)
{
    return is_dblp_number(word) || (word.length == 3 && memcmp(word.bytes, "III", 3) == 0) ||
           (word.length == 2 && word.bytes[1] == 'r' && strchr("JS", word.bytes[0]));
}

/* Chinese and Korean names have no blank: one sign of three bytes, and then one or two. */
static bool split_signs(Text name, Namesakes *parts)
{
    enum { SIGN = 3, FIRST_LEAD = 0xe4, LAST_LEAD = 0xed };
    unsigned char lead = name.length ? (unsigned char)name.bytes[0] : 0;
    if (lead < FIRST_LEAD || lead > LAST_LEAD || name.length % SIGN || name.length / SIGN < 2 ||
        name.length / SIGN > 3)
        return false;
    parts->family = (Text){name.bytes, SIGN};
    parts->given = (Text){name.bytes + SIGN, name.length - SIGN};
    return true;
}

/* The forms are "Hughes, Terry P.", "Hughes TP" and "Terry P. Hughes". Of several initials, the
 * first is the given name. */
static bool split_name(const char *name, Namesakes *parts)
{
    Text rest = {name, strcspn(name, ",")};
    const char *tail = name + rest.length;
    Text given = *tail ? first_word(text_of(tail)) : (Text){tail, 0};
    Text family = take_last_word(&rest);
    while (is_suffix(family))
        family = take_last_word(&rest);
    if (!given.length || is_suffix(given)) {
        given = first_word(rest);
        if (!given.length)
            return split_signs(family, parts);
        for (bool opens_in_full = !is_initials(given, name);
             opens_in_full && is_initials(family, name) && rest.length;) {
            given = family;
            family = take_last_word(&rest);
        }
    }
    given.length = is_initials(given, name) && !is_initials(family, name) ? 1 : given.length;
    if (family.length) {
        parts->given = given;
        parts->family = family;
    }
    return family.length;
}

typedef enum { PART_GIVEN, PART_FAMILY, PART_WHOLE, PART_COUNT } NamePart;

/* FNV-1a, blind to the case of ASCII letters. Never 0. */
static inline uint32_t key_of(Text text, NamePart part)
{
    uint64_t hash = 0xcbf29ce484222325U + ((uint64_t)part << 8);
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ ((unsigned char)text.bytes[i] | 0x20U)) * 0x100000001b3U;
    return MAX((uint32_t)((hash ^ hash >> 29) * 0x9e3779b97f4a7c15U >> 32), 1);
}

/* By NamePart; 0 for none. The whole name is counted so that people with one label count as one
 * name. Without labels, all names differ anyway. */
typedef struct {
    uint32_t of[PART_COUNT];
} NameKeys;

/* Sets only the keys that the name has. */
static void make_keys(const Graph *graph, Vertex v, Namesakes *parts, uint32_t *keys)
{
    const char *name = graph_label(graph, v);
    if (split_name(name, parts)) {
        keys[PART_GIVEN] = key_of(parts->given, PART_GIVEN);
        keys[PART_FAMILY] = key_of(parts->family, PART_FAMILY);
    }
    if (graph->labels.text)
        keys[PART_WHOLE] = key_of(text_of(name), PART_WHOLE);
}

static NameKeys keys_of(const Graph *graph, Vertex v, Namesakes *parts)
{
    NameKeys keys = {};
    make_keys(graph, v, parts, keys.of);
    return keys;
}

/* Every key, as often as it occurs, in the bucket of its lowest bits. To count one takes a scan of
 * its bucket, but a table of counts would take three times as long to fill. */
typedef struct NameCensus {
    uint32_t names;
    uint32_t first[BUCKETS + 1];
    uint32_t keys[];
} NameCensus;

static uint32_t count_key(const NameCensus *census, uint32_t key)
{
    const uint32_t *first = census->first + key % BUCKETS;
    uint32_t count = 0;
    for (uint32_t i = first[0]; i < first[1]; i++)
        count += census->keys[i] == key;
    return count;
}

typedef struct {
    const Source *source;
    size_t parts;   /* of a name: the whole counts only among labels */
    uint32_t *keys; /* that many for each vertex; 0 where it does not count */
    size_t key_count;
    atomic_uint names;
    Buckets buckets;
    NameCensus *census;
} Counting;

static void list_keys(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    Counting *work = context;
    const Source *source = work->source;
    uint32_t people = 0;
    Namesakes parts;
    memset(work->keys + begin * work->parts, 0, (end - begin) * work->parts * sizeof *work->keys);
    for (Vertex v = (Vertex)begin; v < end; v++)
        if (person_of(&source->tidying.persons, v) == v) {
            make_keys(&source->graph, v, &parts, work->keys + v * work->parts);
            people++;
        }
    work->names += people;
}

static bool count_each_label_once(Counting *work, Job *job)
{
    size_t count = work->key_count / PART_COUNT;
    Keyed *labels = allocate(job, count, sizeof *labels);
    for (size_t i = 0; labels && i < count; i++)
        labels[i] = (Keyed){work->keys[i * PART_COUNT + PART_WHOLE], {i * PART_COUNT}};
    bool ok = labels && sort_keyed(labels, count, job);
    for (size_t i = 1; ok && i < count; i++)
        if (labels[i].key && labels[i].key == labels[i - 1].key) {
            uint32_t *keys = work->keys + labels[i].number;
            keys[PART_GIVEN] = keys[PART_FAMILY] = 0;
            work->names--;
        }
    free(labels);
    return ok;
}

/* Counts them while there is no census yet, and then puts them into it. */
static void deal_keys(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const Counting *work = context;
    const uint32_t *keys = work->keys;
    uint32_t *next = buckets_row(&work->buckets, part);
    NameCensus *census = work->census;
    size_t end = part_start(&work->buckets, next_part, work->key_count);
    for (size_t i = part_start(&work->buckets, part, work->key_count); i < end; i++) {
        uint32_t at = next[keys[i] % BUCKETS]++;
        if (census)
            census->keys[at] = keys[i];
    }
}

static bool take_census(Counting *work, Job *job)
{
    uint32_t count = work->source->graph.adjacency.vertex_count;
    work->parts = work->source->graph.labels.text ? PART_COUNT : PART_WHOLE;
    work->key_count = work->parts * count;
    work->keys = allocate(job, work->key_count, sizeof *work->keys);
    if (!work->keys || !parallel_for(job, count, NAMES_PER_TURN, list_keys, work) ||
        (work->parts == PART_COUNT && !count_each_label_once(work, job)) ||
        !buckets_start(&work->buckets, BUCKETS, work->key_count, job) ||
        !parallel_for(job, work->buckets.part_count, 1, deal_keys, work))
        return false;
    work->census = allocate(job, 1, sizeof(NameCensus) + work->key_count * sizeof *work->keys);
    if (!work->census)
        return false;
    work->census->names = work->names;
    buckets_place(&work->buckets, nullptr, work->census->first);
    return parallel_for(job, work->buckets.part_count, 1, deal_keys, work);
}

/* The source keeps it. Of two threads that count at once, the first to finish wins. */
static const NameCensus *census_of(const Source *source, Job *job)
{
    _Atomic(NameCensus *) *kept = &((Source *)source)->census;
    NameCensus *found = *kept;
    if (found)
        return found;
    Counting work = {.source = source};
    bool ok = take_census(&work, job);
    free(work.keys);
    free(work.buckets.rows);
    if (ok && atomic_compare_exchange_strong(kept, &found, work.census))
        return work.census;
    free(work.census);
    return found;
}

/* The census has the people that tidying left. Edits may have merged or parted some since. */
static void follow_edits(const Sieve *sieve, const NameCensus *census, NameKeys own,
                         Namesakes *namesakes)
{
    const Source *source = sieve->source;
    for (Vertex v = 0; v < source->graph.adjacency.vertex_count; v++) {
        uint32_t was_counted = person_of(&source->tidying.persons, v) == v;
        if ((sieve_person(sieve, v) == v) == was_counted)
            continue;
        NameKeys keys = keys_of(&source->graph, v, &(Namesakes){});
        if (keys.of[PART_WHOLE] && count_key(census, keys.of[PART_WHOLE]) > was_counted)
            continue;
        uint32_t change = was_counted ? -1U : 1;
        namesakes->names += change;
        namesakes->same_given += keys.of[PART_GIVEN] == own.of[PART_GIVEN] ? change : 0;
        namesakes->same_family += keys.of[PART_FAMILY] == own.of[PART_FAMILY] ? change : 0;
    }
}

bool count_namesakes(const Sieve *sieve, Vertex v, Namesakes *namesakes, Job *job)
{
    *namesakes = (Namesakes){};
    NameKeys own = keys_of(&sieve->source->graph, sieve_person(sieve, v), namesakes);
    if (!own.of[PART_FAMILY])
        return true;
    const NameCensus *census = census_of(sieve->source, job);
    if (!census)
        return false;
    namesakes->names = census->names;
    namesakes->same_given = count_key(census, own.of[PART_GIVEN]);
    namesakes->same_family = count_key(census, own.of[PART_FAMILY]);
    if (sieve->persons.merged_into != sieve->source->tidying.persons.merged_into)
        follow_edits(sieve, census, own, namesakes);
    namesakes->same_given -= namesakes->same_given > 0;
    namesakes->same_family -= namesakes->same_family > 0;
    return true;
}

bool name_is_told_apart(const Graph *graph, Vertex v)
{
    const char *name = graph_label(graph, v);
    return name != graph_id(graph, v) ||
           is_dblp_number(take_last_word(&(Text){name, strlen(name)}));
}
