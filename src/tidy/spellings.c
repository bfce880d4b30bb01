/* Which spellings are one person. First those with the same letters are joined. Then each person,
 * from the fullest name down, joins the one fuller person whom the name fits and with whom it
 * shares a co-author. Joins make more co-authors shared, so that is done a few times. Every choice
 * goes by names and by the numbers of vertices, so the order of the records has no say. */
#include "tidy/stages.h"

#include "base/memory.h"

#include <string.h>
#include <xxhash.h>

enum { MOST_ROUNDS = 5, MOST_PROPOSALS = 3 /* for one spelling */ };

/* The names with one family name and first initial, as positions in a list. They are in the order
 * of the given names, so those that begin with an initial come first. */
typedef struct {
    uint32_t begin, first_spelled_out, end;
} Block;

typedef struct {
    Vertex person, next_spelling;
    Block block;
    uint32_t reason, detail;  /* once it is joined */
    uint32_t tried, coauthor; /* stamps */
    bool fits_nobody;
} Entry;

typedef enum { NO_EVIDENCE, SHARES_COAUTHOR, SHARES_PAPER } Support;

typedef struct {
    Vertex person, coauthor;
    Fit fit;
    Support support;
    uint32_t records;
} Namesake;

typedef struct {
    const Authorship *all;
    Entry *entries;              /* by vertex */
    Keyed *by_fullness, *listed; /* the personal names */
    uint32_t count;

    /* What has the present stamp belongs to the person in hand. */
    uint32_t stamp, coauthors_stamp;
    uint32_t *record_stamps, *paper_stamps;
    Namesake *namesakes;
    size_t namesake_count, namesake_capacity;
} Joining;

/* The lower, the fuller. An id comes first, so that it goes on naming its person. */
static uint64_t fullness_key(const Authorship *all, Vertex v)
{
    return (uint64_t)!has_author_id(all->graph, v) << 63 |
           (uint64_t)(uint32_t)~all->names[v].fullness << 31 | v;
}

static const char *given_names(const Authorship *all, uint64_t v)
{
    return all->texts.bytes + all->names[v].given;
}

/* Steps through the records of all of a person's spellings. */
typedef struct {
    Vertex spelling;
    uint32_t done, record;
} Walk;

static inline bool next_record(const Joining *joining, Walk *walk)
{
    const Records *records = joining->all->records;
    for (; walk->spelling != NO_VERTEX;
         *walk = (Walk){joining->entries[walk->spelling].next_spelling, 0, 0}) {
        uint32_t at = records->own_first[walk->spelling] + walk->done++;
        if (at < records->own_first[walk->spelling + 1]) {
            walk->record = records->own[at];
            return true;
        }
    }
    return false;
}

static void take_in_hand(Joining *joining, Vertex person)
{
    joining->stamp++;
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        joining->record_stamps[walk.record] =
            joining->paper_stamps[paper_of(joining->all, walk.record)] = joining->stamp;
}

/* Two names on one paper are two people. */
static bool is_beside_person_in_hand(const Joining *joining, Vertex person)
{
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        if (joining->record_stamps[walk.record] == joining->stamp)
            return true;
    return false;
}

/* Spellings that had only their letters for a reason take on the new one. */
static void join(Joining *joining, Vertex person, Vertex other, uint32_t reason, uint32_t detail)
{
    Entry *entries = joining->entries, *last = NULL;
    for (Vertex v = other; v != NO_VERTEX; v = last->next_spelling) {
        last = &entries[v];
        last->person = person;
        if (last->reason == JOINED_BY_LETTERS) {
            last->reason = reason;
            last->detail = detail;
        }
    }
    if (last)
        last->next_spelling = entries[person].next_spelling;
    entries[person].next_spelling = other;
}

/* Where several people with ids are spelled alike, the letters cannot say which one is meant. */
static void join_run(Joining *joining, const Keyed *run, size_t count)
{
    const Authorship *all = joining->all;
    size_t with_ids = 0;
    while (with_ids < count && has_author_id(all->graph, (Vertex)run[with_ids].number))
        with_ids++;
    for (size_t head = with_ids > 1 ? with_ids : 0, i = head + 1; i < count; i++) {
        Vertex a = joining->entries[run[head].number].person,
               b = joining->entries[run[i].number].person;
        Vertex fuller = fullness_key(all, a) < fullness_key(all, b) ? a : b, other = a ^ b ^ fuller;
        if (a == b || has_author_id(all->graph, other))
            continue;
        take_in_hand(joining, other);
        if (!is_beside_person_in_hand(joining, fuller))
            join(joining, fuller, other, JOINED_BY_LETTERS, 0);
    }
}

static bool join_by_letters(Joining *joining, bool by_words)
{
    Keyed *listed = joining->listed;
    for (uint32_t i = 0; i < joining->count; i++) {
        const PersonName *name = &joining->all->names[joining->by_fullness[i].number];
        listed[i] =
            (Keyed){by_words ? name->words : name->letters, {joining->by_fullness[i].number}};
    }
    bool ok = sort_keyed(listed, joining->count, joining->all->job);
    for (size_t begin = 0, end = 0; ok && begin < joining->count; begin = end) {
        end = keyed_run_end(listed, begin, joining->count);
        if (end - begin > 1)
            join_run(joining, listed + begin, end - begin);
    }
    return ok;
}

static int compare_given_names(const void *a, const void *b, void *all)
{
    return strcmp(given_names(all, ((const Keyed *)a)->number),
                  given_names(all, ((const Keyed *)b)->number));
}

/* The first letter of the second given name, or 0. Most names of a block differ in that. */
static uint64_t second_initial(const char *given)
{
    given += strcspn(given, " -");
    return *given ? (unsigned char)given[1] : 0;
}

/* Afterwards each item's key is its second initial. */
static bool list_blocks(Joining *joining)
{
    const Authorship *all = joining->all;
    Keyed *listed = joining->listed;
    for (uint32_t i = 0; i < joining->count; i++) {
        const char *family = all->texts.bytes + all->names[listed[i].number].family;
        listed[i].key = XXH3_64bits_withSeed(family, strlen(family),
                                             (unsigned char)*given_names(all, listed[i].number));
    }
    bool ok = sort_keyed(listed, joining->count, all->job);
    for (size_t begin = 0, end = 0; ok && begin < joining->count; begin = end) {
        end = keyed_run_end(listed, begin, joining->count);
        if (end - begin > 1)
            sort_with_context(listed + begin, end - begin, sizeof *listed, compare_given_names,
                              (void *)all);
        size_t spelled = begin;
        while (spelled < end && strcspn(given_names(all, listed[spelled].number), " -") == 1)
            spelled++;
        for (size_t i = begin; i < end; i++) {
            joining->entries[listed[i].number].block =
                (Block){(uint32_t)begin, (uint32_t)spelled, (uint32_t)end};
            listed[i].key = second_initial(given_names(all, listed[i].number));
        }
    }
    return ok;
}

/* Every spelling must fit every other, or "J. M." would let John M. and Jane M. become one. */
static Fit persons_fit(const Joining *joining, Vertex a, Vertex b)
{
    const Authorship *all = joining->all;
    Fit fit = FIT_WELL;
    for (Vertex u = a; u != NO_VERTEX; u = joining->entries[u].next_spelling)
        for (Vertex w = b; fit && w != NO_VERTEX; w = joining->entries[w].next_spelling) {
            Fit found = given_names_fit(&all->names[u], &all->names[w], all->texts.bytes);
            fit = MIN(fit, found);
        }
    return fit;
}

static void stamp_coauthors(Joining *joining, Vertex person)
{
    const Records *records = joining->all->records;
    joining->coauthors_stamp = joining->stamp;
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        for (uint32_t i = 0, size = record_size(records, walk.record); i < size; i++)
            joining->entries[joining->entries[record_people(records, walk.record)[i]].person]
                .coauthor = joining->stamp;
}

static void weigh_evidence(const Joining *joining, Namesake *namesake)
{
    const Records *records = joining->all->records;
    for (Walk walk = {namesake->person, 0, 0}; next_record(joining, &walk); namesake->records++) {
        if (joining->paper_stamps[paper_of(joining->all, walk.record)] == joining->stamp)
            namesake->support = SHARES_PAPER;
        for (uint32_t i = 0, size = record_size(records, walk.record); i < size; i++) {
            Vertex other = joining->entries[record_people(records, walk.record)[i]].person;
            if (joining->entries[other].coauthor == joining->stamp && other < namesake->coauthor)
                namesake->coauthor = other;
        }
    }
    if (!namesake->support && namesake->coauthor != NO_VERTEX)
        namesake->support = SHARES_COAUTHOR;
}

static bool try_spelling(Joining *joining, Vertex v, Vertex spelling)
{
    Vertex person = joining->entries[spelling].person;
    if (joining->entries[person].tried == joining->stamp ||
        fullness_key(joining->all, person) >= fullness_key(joining->all, v))
        return true;
    joining->entries[person].tried = joining->stamp;
    Namesake found = {person, NO_VERTEX, persons_fit(joining, v, person), NO_EVIDENCE, 0};
    if (!found.fit || is_beside_person_in_hand(joining, person))
        return true;
    if (joining->coauthors_stamp != joining->stamp)
        stamp_coauthors(joining, v);
    weigh_evidence(joining, &found);
    if (!RESERVE(joining->all->job, joining->namesakes, joining->namesake_capacity,
                 joining->namesake_count + 1))
        return false;
    joining->namesakes[joining->namesake_count++] = found;
    return true;
}

static bool try_spellings(Joining *joining, Vertex v, uint32_t begin, uint32_t end)
{
    uint64_t initial = second_initial(given_names(joining->all, v));
    for (const Keyed *item = joining->listed + begin; item < joining->listed + end; item++)
        if ((!initial || !item->key || item->key == initial) &&
            !try_spelling(joining, v, (Vertex)item->number))
            return false;
    return true;
}

/* The first in the block that begins with `name`, or else the first after those. */
static uint32_t find_in_block(const Joining *joining, Block block, Text name, bool is_after)
{
    uint32_t at = block.first_spelled_out;
    while (at < block.end) {
        uint32_t middle = at + (block.end - at) / 2;
        if (strncmp(given_names(joining->all, joining->listed[middle].number), name.bytes,
                    name.length) < (int)is_after)
            at = middle + 1;
        else
            block.end = middle;
    }
    return at;
}

/* Lists the fuller people whom v fits. */
static bool find_namesakes(Joining *joining, Vertex v)
{
    const Authorship *all = joining->all;
    Entry *entry = &joining->entries[v];
    Block block = entry->block;
    joining->namesake_count = 0;
    if (entry->person != v || entry->fits_nobody || block.end - block.begin < 2 ||
        has_author_id(all->graph, v))
        return true;
    take_in_hand(joining, v);
    Text first_name = {given_names(all, v), strcspn(given_names(all, v), " -")};
    bool ok = try_spellings(joining, v, block.begin, block.first_spelled_out) &&
              try_spellings(joining, v, find_in_block(joining, block, first_name, false),
                            find_in_block(joining, block, first_name, true));
    entry->fits_nobody = !joining->namesake_count;
    return ok && job_advance(all->job, 0);
}

/* The one whose name fits well and who has the best evidence, or NULL. */
static const Namesake *sole_namesake(const Joining *joining)
{
    const Namesake *best = NULL;
    bool is_sole = false;
    for (size_t i = 0; i < joining->namesake_count; i++) {
        const Namesake *one = &joining->namesakes[i];
        if (one->fit != FIT_WELL || !one->support || (best && one->support < best->support))
            continue;
        is_sole = !best || one->support > best->support;
        best = one;
    }
    return is_sole ? best : NULL;
}

static bool join_by_evidence(Joining *joining)
{
    bool has_joined = true;
    for (int round = 0; has_joined && round < MOST_ROUNDS; round++) {
        has_joined = false;
        for (uint32_t i = 0; i < joining->count; i++) {
            Vertex v = (Vertex)joining->by_fullness[i].number;
            if (!find_namesakes(joining, v))
                return false;
            const Namesake *sole = sole_namesake(joining);
            if (sole)
                join(joining, sole->person, v,
                     sole->support == SHARES_PAPER ? JOINED_BY_PAPER : JOINED_BY_COAUTHOR,
                     sole->support == SHARES_PAPER ? 0 : sole->coauthor);
            has_joined |= sole != NULL;
        }
    }
    return true;
}

/* The likeliest first. */
static int compare_namesakes(const void *first, const void *second)
{
    const Namesake *a = first, *b = second;
    if (a->support != b->support)
        return a->support > b->support ? -1 : 1;
    if (a->records != b->records)
        return a->records > b->records ? -1 : 1;
    return a->person < b->person ? -1 : 1;
}

/* A short form alone says too little to be worth the user's time. */
static bool add_proposals(Joining *joining, Vertex v, Spelling *to, uint32_t *count)
{
    if (!find_namesakes(joining, v))
        return false;
    Namesake *namesakes = joining->namesakes;
    uint32_t kept = 0;
    for (size_t i = 0; i < joining->namesake_count; i++)
        if (namesakes[i].fit == FIT_WELL || namesakes[i].support)
            namesakes[kept++] = namesakes[i];
    if (kept > 1)
        qsort(namesakes, kept, sizeof *namesakes, compare_namesakes);
    for (uint32_t i = 0; i < MIN(kept, MOST_PROPOSALS); i++) {
        uint32_t reason = namesakes[i].fit == FIT_SHORT_FORM ? FITS_SHORT_FORM
                          : !namesakes[i].support            ? FITS_WITHOUT_EVIDENCE
                                                             : FITS_SEVERAL;
        to[(*count)++] = (Spelling){v, namesakes[i].person, reason, kept};
    }
    return true;
}

static bool list_spellings(Joining *joining, Tidying *tidying)
{
    size_t capacity = 0;
    for (uint32_t i = 0; i < joining->count; i++) {
        Vertex v = (Vertex)joining->by_fullness[i].number;
        const Entry *entry = &joining->entries[v];
        if (!RESERVE(joining->all->job, tidying->spellings, capacity,
                     tidying->count + (size_t)MOST_PROPOSALS) ||
            !add_proposals(joining, v, tidying->spellings, &tidying->count))
            return false;
        if (entry->person != v)
            tidying->spellings[tidying->count++] =
                (Spelling){v, entry->person, entry->reason, entry->detail};
    }
    return true;
}

bool find_spellings(const Authorship *all, Tidying *tidying)
{
    uint32_t vertex_count = all->graph->adjacency.vertex_count;
    Job *job = all->job;
    Joining joining = {all,
                       allocate(job, vertex_count, sizeof(Entry)),
                       allocate(job, vertex_count, sizeof(Keyed)),
                       allocate(job, vertex_count, sizeof(Keyed)),
                       .record_stamps = allocate_zeroed(job, all->records->count, sizeof(uint32_t)),
                       .paper_stamps = allocate_zeroed(job, all->records->count, sizeof(uint32_t))};
    bool ok = joining.entries && joining.by_fullness && joining.listed && joining.record_stamps &&
              joining.paper_stamps;
    for (Vertex v = 0; ok && v < vertex_count; v++) {
        joining.entries[v] = (Entry){v, NO_VERTEX, .reason = JOINED_BY_LETTERS};
        if (all->names[v].is_personal)
            joining.by_fullness[joining.count++] = (Keyed){fullness_key(all, v) >> 31, {v}};
    }
    ok = ok && sort_keyed(joining.by_fullness, joining.count, job) &&
         join_by_letters(&joining, false) && join_by_letters(&joining, true) &&
         list_blocks(&joining) && join_by_evidence(&joining) && list_spellings(&joining, tidying);
    free(joining.entries);
    free(joining.by_fullness);
    free(joining.listed);
    free(joining.record_stamps);
    free(joining.paper_stamps);
    free(joining.namesakes);
    return ok;
}
