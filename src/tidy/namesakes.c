#include "tidy/namesakes.h"

#include "base/memory.h"

#include <string.h>
#include <xxhash.h>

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

void take_in_hand(Joining *joining, Vertex person)
{
    joining->stamp++;
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        joining->record_stamps[walk.record] =
            joining->paper_stamps[paper_of(joining->all, walk.record)] = joining->stamp;
}

bool is_beside_person_in_hand(const Joining *joining, Vertex person)
{
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        if (joining->record_stamps[walk.record] == joining->stamp)
            return true;
    return false;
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

/* Afterwards each item's key is its second initial, so that try_spellings can pass over most. */
bool list_blocks(Joining *joining)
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
                (NameBlock){(uint32_t)begin, (uint32_t)spelled, (uint32_t)end};
            listed[i].key = second_initial(given_names(all, listed[i].number));
        }
    }
    return ok;
}

/* Every spelling must fit every other, or "J. M." would let John M. and Jane M. become one. */
static NameFit persons_fit(const Joining *joining, Vertex a, Vertex b)
{
    const Authorship *all = joining->all;
    NameFit fit = FIT_WELL;
    for (Vertex u = a; u != NO_VERTEX; u = joining->entries[u].next_spelling)
        for (Vertex w = b; fit && w != NO_VERTEX; w = joining->entries[w].next_spelling) {
            NameFit found = given_names_fit(&all->names[u], &all->names[w], all->texts.bytes);
            fit = MIN(fit, found);
        }
    return fit;
}

static void stamp_coauthors(Joining *joining, Vertex person)
{
    const Records *records = joining->all->records;
    uint32_t stamp = joining->coauthors_stamp = joining->stamp;
    for (Walk walk = {person, 0, 0}; next_record(joining, &walk);)
        for (uint32_t i = 0, size = record_size(records, walk.record); i < size; i++) {
            Vertex other = joining->entries[record_people(records, walk.record)[i]].person;
            NameEntry *entry = &joining->entries[other];
            Coauthors *block = &joining->coauthors[entry->block.end];
            if (other == person || entry->coauthor == stamp)
                continue;
            entry->coauthor = stamp;
            entry->next_coauthor = block->stamp == stamp ? block->first : NO_VERTEX;
            *block = (Coauthors){stamp, other, block->last_join};
        }
}

/* What it says that a namesake of the person in hand wrote with `other`. */
static Support support_from(const Joining *joining, Vertex other)
{
    const NameEntry *entry = &joining->entries[other];
    const Coauthors *block = &joining->coauthors[entry->block.end];
    if (entry->coauthor == joining->stamp)
        return SHARES_COAUTHOR;
    if (!entry->block.end || block->stamp != joining->stamp)
        return NO_EVIDENCE;
    for (Vertex v = block->first; v != NO_VERTEX; v = joining->entries[v].next_coauthor)
        if (persons_fit(joining, v, other) == FIT_WELL &&
            !(has_author_id(joining->all->graph, v) && has_author_id(joining->all->graph, other)))
            return COAUTHORS_FIT;
    return NO_EVIDENCE;
}

static void weigh_evidence(const Joining *joining, Namesake *namesake)
{
    const Records *records = joining->all->records;
    bool shares_paper = false;
    for (Walk walk = {namesake->person, 0, 0}; next_record(joining, &walk); namesake->records++) {
        bool has_coauthor = false;
        shares_paper |=
            joining->paper_stamps[paper_of(joining->all, walk.record)] == joining->stamp;
        for (uint32_t i = 0, size = record_size(records, walk.record); i < size; i++) {
            Vertex other = joining->entries[record_people(records, walk.record)[i]].person;
            Support support =
                other == namesake->person ? NO_EVIDENCE : support_from(joining, other);
            if (support > namesake->support ||
                (support == namesake->support && other < namesake->coauthor)) {
                namesake->support = support;
                namesake->coauthor = other;
            }
            has_coauthor |= support == SHARES_COAUTHOR;
        }
        namesake->records_with_coauthor += has_coauthor;
    }
    namesake->support = shares_paper ? SHARES_PAPER : namesake->support;
}

static bool try_spelling(Joining *joining, Vertex v, Vertex spelling)
{
    Vertex person = joining->entries[spelling].person;
    if (joining->entries[person].tried == joining->stamp ||
        fullness_key(joining->all, person) >= fullness_key(joining->all, v))
        return true;
    joining->entries[person].tried = joining->stamp;
    Namesake found = {person, NO_VERTEX, persons_fit(joining, v, person), NO_EVIDENCE, 0, 0};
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

/* Where the block's given names that begin with `name` start, or with `is_after` where they end. */
static uint32_t find_in_block(const Joining *joining, NameBlock block, Text name, bool is_after)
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

bool has_news(const Joining *joining, Vertex v)
{
    const Records *records = joining->all->records;
    const NameEntry *entries = joining->entries;
    if (!entries[v].examined || entries[v].fits_nobody)
        return !entries[v].examined;
    for (Walk walk = {v, 0, 0}; next_record(joining, &walk);)
        for (uint32_t i = 0, size = record_size(records, walk.record); i < size; i++) {
            Vertex other = entries[record_people(records, walk.record)[i]].person;
            if (joining->coauthors[entries[other].block.end].last_join >= entries[v].examined)
                return true;
        }
    return false;
}

bool find_namesakes(Joining *joining, Vertex v)
{
    const Authorship *all = joining->all;
    NameEntry *entry = &joining->entries[v];
    NameBlock block = entry->block;
    joining->namesake_count = 0;
    if (entry->person != v || entry->fits_nobody || block.end - block.begin < 2 ||
        has_author_id(all->graph, v))
        return true;
    take_in_hand(joining, v);
    entry->examined = joining->stamp;
    Text first_name = {given_names(all, v), strcspn(given_names(all, v), " -")};
    bool ok = try_spellings(joining, v, block.begin, block.first_spelled_out) &&
              try_spellings(joining, v, find_in_block(joining, block, first_name, false),
                            find_in_block(joining, block, first_name, true));
    entry->fits_nobody = !joining->namesake_count;
    return ok && job_advance(all->job, 0);
}
