/* Counts the given names and the family names of a source, by their hashes, in one table. It must
 * get through two million names before the first screen, for which tidy/person_name.c is far too
 * slow. So it looks only at the ends of a name, and folds no accents. */
#include "analysis/shared_name.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/words.h"

enum { NAMES_PER_TURN = 1024, PREFETCH_AHEAD = 16, FIRST_SLOTS = 8192, MOST_INITIALS = 3 };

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

static NameKeys keys_of(const Graph *graph, Vertex v, Namesakes *parts)
{
    const char *name = graph_label(graph, v);
    NameKeys keys = {{0}};
    if (split_name(name, parts)) {
        keys.of[PART_GIVEN] = key_of(parts->given, PART_GIVEN);
        keys.of[PART_FAMILY] = key_of(parts->family, PART_FAMILY);
    }
    if (graph->labels.text)
        keys.of[PART_WHOLE] = key_of(text_of(name), PART_WHOLE);
    return keys;
}

typedef struct {
    uint32_t key, count;
} CensusSlot;

typedef struct NameCensus {
    uint32_t names;
    size_t used, slot_count;
    CensusSlot slots[];
} NameCensus;

static inline size_t home_of(const NameCensus *census, uint32_t key)
{
    return key & (census->slot_count - 1);
}

static inline CensusSlot *slot_of(NameCensus *census, uint32_t key)
{
    size_t at = home_of(census, key);
    while (census->slots[at].key && census->slots[at].key != key)
        at = (at + 1) & (census->slot_count - 1);
    return &census->slots[at];
}

/* Returns the new count. */
static inline uint32_t count_key(NameCensus *census, uint32_t key)
{
    CensusSlot *slot = slot_of(census, key);
    census->used += !slot->key;
    slot->key = key;
    return ++slot->count;
}

/* Makes sure that one more turn's names will leave a third of the slots free. */
static bool make_room(NameCensus **census, Job *job)
{
    NameCensus *old = *census;
    if (old && 3 * (old->used + (size_t)PART_COUNT * NAMES_PER_TURN) <= 2 * old->slot_count)
        return true;
    size_t slot_count = old ? 2 * old->slot_count : FIRST_SLOTS;
    NameCensus *larger = allocate_zeroed(job, 1, sizeof *larger + slot_count * sizeof(CensusSlot));
    if (!larger)
        return false;
    larger->names = old ? old->names : 0;
    larger->used = old ? old->used : 0;
    larger->slot_count = slot_count;
    for (size_t i = 0; old && i < old->slot_count; i++)
        if (old->slots[i].key)
            *slot_of(larger, old->slots[i].key) = old->slots[i];
    free(old);
    *census = larger;
    return true;
}

typedef struct {
    const Source *source;
    NameCensus *census;
    pthread_mutex_t lock; /* for the census */
    Job *job;
} Counting;

static void enter_names(NameCensus *census, const NameKeys *keys, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        uint32_t later = keys[MIN(i + PREFETCH_AHEAD, count - 1)].of[PART_FAMILY];
        __builtin_prefetch(&census->slots[home_of(census, later)]);
        const uint32_t *key = keys[i].of;
        if (key[PART_WHOLE] && count_key(census, key[PART_WHOLE]) > 1)
            continue;
        census->names++;
        if (key[PART_FAMILY]) {
            count_key(census, key[PART_GIVEN]);
            count_key(census, key[PART_FAMILY]);
        }
    }
}

static void count_names(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    Counting *work = context;
    NameKeys keys[NAMES_PER_TURN];
    size_t count = 0;
    for (Vertex v = (Vertex)begin; v < end; v++)
        if (person_of(&work->source->tidying.persons, v) == v)
            keys[count++] = keys_of(&work->source->graph, v, &(Namesakes){0});
    pthread_mutex_lock(&work->lock);
    if (make_room(&work->census, work->job))
        enter_names(work->census, keys, count);
    pthread_mutex_unlock(&work->lock);
}

/* The source keeps it. Of two threads that count at once, the first to finish wins. */
static NameCensus *census_of(const Source *source, Job *job)
{
    _Atomic(NameCensus *) *kept = &((Source *)source)->census;
    NameCensus *found = *kept;
    if (found)
        return found;
    Counting work = {source, NULL, PTHREAD_MUTEX_INITIALIZER, job};
    if (parallel_for(job, source->graph.adjacency.vertex_count, NAMES_PER_TURN, count_names,
                     &work) &&
        atomic_compare_exchange_strong(kept, &found, work.census))
        return work.census;
    free(work.census);
    return found;
}

/* The census has the people that tidying left. Edits may have merged or parted some since. */
static void follow_edits(const Sieve *sieve, NameCensus *census, NameKeys own, Namesakes *namesakes)
{
    const Source *source = sieve->source;
    for (Vertex v = 0; v < source->graph.adjacency.vertex_count; v++) {
        uint32_t was_counted = person_of(&source->tidying.persons, v) == v;
        if ((sieve_person(sieve, v) == v) == was_counted)
            continue;
        NameKeys keys = keys_of(&source->graph, v, &(Namesakes){0});
        if (keys.of[PART_WHOLE] && slot_of(census, keys.of[PART_WHOLE])->count > was_counted)
            continue;
        uint32_t change = was_counted ? -1U : 1;
        namesakes->names += change;
        namesakes->same_given += keys.of[PART_GIVEN] == own.of[PART_GIVEN] ? change : 0;
        namesakes->same_family += keys.of[PART_FAMILY] == own.of[PART_FAMILY] ? change : 0;
    }
}

bool count_namesakes(const Sieve *sieve, Vertex v, Namesakes *namesakes, Job *job)
{
    *namesakes = (Namesakes){0};
    NameKeys own = keys_of(&sieve->source->graph, sieve_person(sieve, v), namesakes);
    if (!own.of[PART_FAMILY])
        return true;
    NameCensus *census = census_of(sieve->source, job);
    if (!census)
        return false;
    namesakes->names = census->names;
    namesakes->same_given = slot_of(census, own.of[PART_GIVEN])->count;
    namesakes->same_family = slot_of(census, own.of[PART_FAMILY])->count;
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
