/* Which spellings are one person. First those with the same letters are joined. Then each person,
 * from the fullest name down, joins the one fuller person whom the name fits and with whom it
 * shares a co-author. Joins make more co-authors shared, so that is done a few times. Every choice
 * goes by names and by the numbers of vertices, so the order of the records has no say. */
#include "tidy/namesakes.h"

#include "base/memory.h"

enum {
    MOST_ROUNDS = 5,
    FEW_NAMESAKES = 3, /* among more, co-authors whose names only fit are no evidence */
    MANY_PAPERS = 3,   /* a namesake with so many that share a co-author wins, ... */
    DOMINANCE = 10,    /* ... if that is this many times what all the others have */
    MOST_PROPOSALS = 3 /* for one spelling */
};

/* Gives all of `other`'s spellings to `person`. Those that were joined to `other` by their letters
 * alone owe the new join to the same evidence as `other` does, and so take its reason. */
static void join(Joining *joining, Vertex person, Vertex other, uint32_t reason, uint32_t detail)
{
    NameEntry *entries = joining->entries, *last = nullptr;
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
    joining->coauthors[entries[person].block.end].last_join =
        joining->coauthors[entries[other].block.end].last_join = joining->stamp;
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

/* The only one whose name fits well and who has at least this support, or null. */
static const Namesake *sole_namesake(const Joining *joining, Support least)
{
    const Namesake *found = nullptr;
    for (size_t i = 0; i < joining->namesake_count; i++) {
        const Namesake *one = &joining->namesakes[i];
        if (one->fit != FIT_WELL || one->support < least)
            continue;
        if (found)
            return nullptr;
        found = one;
    }
    return found;
}

/* One misprint, or one co-author whose name happens to fit, does not stand against many papers. */
static const Namesake *dominant_namesake(const Joining *joining)
{
    uint64_t total = 0;
    for (size_t i = 0; i < joining->namesake_count; i++)
        total +=
            joining->namesakes[i].fit == FIT_WELL ? joining->namesakes[i].records_with_coauthor : 0;
    for (size_t i = 0; i < joining->namesake_count; i++) {
        const Namesake *one = &joining->namesakes[i];
        if (one->fit == FIT_WELL && one->records_with_coauthor >= MANY_PAPERS &&
            one->records_with_coauthor >= DOMINANCE * (total - one->records_with_coauthor))
            return one;
    }
    return nullptr;
}

/* Among many namesakes, one is bound to have a co-author whose name happens to fit. */
static const Namesake *choose_namesake(const Joining *joining)
{
    const Namesake *chosen = sole_namesake(joining, SHARES_PAPER);
    chosen = chosen ? chosen : dominant_namesake(joining);
    chosen = chosen ? chosen : sole_namesake(joining, COAUTHORS_FIT);
    bool is_weak =
        chosen && chosen->support == COAUTHORS_FIT && joining->namesake_count > FEW_NAMESAKES;
    return is_weak ? nullptr : chosen;
}

static bool join_by_evidence(Joining *joining)
{
    bool has_joined = true;
    for (int round = 0; has_joined && round < MOST_ROUNDS; round++) {
        has_joined = false;
        for (uint32_t i = 0; i < joining->count; i++) {
            Vertex v = (Vertex)joining->by_fullness[i].number;
            if (!has_news(joining, v))
                continue;
            if (!find_namesakes(joining, v))
                return false;
            const Namesake *sole = choose_namesake(joining);
            if (sole)
                join(joining, sole->person, v,
                     sole->support == SHARES_PAPER ? JOINED_BY_PAPER : JOINED_BY_COAUTHOR,
                     sole->support == SHARES_PAPER ? 0 : sole->coauthor);
            has_joined |= sole != nullptr;
        }
    }
    return true;
}

/* The likeliest first. */
static int compare_namesakes(const void *first, const void *second)
{
    const Namesake *a = first, *b = second;
    return a->support != b->support   ? ORDER_OF(b->support, a->support)
           : a->records != b->records ? ORDER_OF(b->records, a->records)
                                      : ORDER_OF(a->person, b->person);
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
        const NameEntry *entry = &joining->entries[v];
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
                       allocate(job, vertex_count, sizeof(NameEntry)),
                       allocate(job, vertex_count, sizeof(Keyed)),
                       allocate(job, vertex_count, sizeof(Keyed)),
                       .coauthors = allocate_zeroed(job, vertex_count + 1UL, sizeof(Coauthors)),
                       .record_stamps = allocate_zeroed(job, all->records->count, sizeof(uint32_t)),
                       .paper_stamps = allocate_zeroed(job, all->records->count, sizeof(uint32_t))};
    bool ok = joining.entries && joining.by_fullness && joining.listed && joining.coauthors &&
              joining.record_stamps && joining.paper_stamps;
    for (Vertex v = 0; ok && v < vertex_count; v++) {
        joining.entries[v] = (NameEntry){v, NO_VERTEX, .reason = JOINED_BY_LETTERS};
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
    free(joining.coauthors);
    free(joining.namesakes);
    return ok;
}
