/* One vertex under a sieve: its records, their totals by tie, and the ties that are left. */
#include "source/sieve.h"

#include "base/memory.h"

#include <string.h>

/* A sum may overflow, and must not then pass for a tie that an edit added. */
static const double HEAVIEST = 1e308;

/* The last edit that names this tie, or null. */
static const Keyed *last_edit_of(const Sieve *sieve, Vertex u, Vertex w)
{
    const KeyedList *all = &sieve->last_edits;
    size_t at = keyed_lower_bound(all->items, all->count, pair_key(u, w));
    return at < all->count && all->items[at].key == pair_key(u, w) ? &all->items[at] : nullptr;
}

bool sieve_has_dropped(const Sieve *sieve, Vertex v)
{
    return last_edit_of(sieve, v, v);
}

/* Whether the edits have the say on a tie, and not its records. */
static bool is_overruled(const Sieve *sieve, Vertex u, Vertex w)
{
    return sieve->last_edits.count && (last_edit_of(sieve, u, w) || sieve_has_dropped(sieve, u) ||
                                       sieve_has_dropped(sieve, w));
}

/* Whether the last edit of a tie adds it, and neither end is dropped after that. */
static bool is_added(const Sieve *sieve, Vertex u, Vertex w, uint64_t last_edit)
{
    const Keyed *u_drop = last_edit_of(sieve, u, u), *w_drop = last_edit_of(sieve, w, w);
    return sieve->edits.items[last_edit].verb == EDIT_TIE &&
           (!u_drop || u_drop->number < last_edit) && (!w_drop || w_drop->number < last_edit);
}

/* v, or NO_VERTEX if it was merged away and so has nothing of its own. */
static Vertex first_spelling(const Sieve *sieve, Vertex v)
{
    return sieve_person(sieve, v) == v ? v : NO_VERTEX;
}

bool sieve_records(const Sieve *sieve, Vertex v, NumberList *list, Job *job)
{
    const Records *records = &sieve->source->records;
    list->count = 0;
    for (Vertex spelling = first_spelling(sieve, v); records->own && spelling != NO_VERTEX;
         spelling = spelling_after(&sieve->persons, spelling)) {
        const uint32_t *own = records->own + records->own_first[spelling];
        uint32_t count = own_record_count(records, spelling);
        if (!RESERVE(job, list->items, list->capacity, (size_t)list->count + count))
            return false;
        for (uint32_t i = lower_bound(own, count, sieve->first); i < count && own[i] < sieve->end;
             i++)
            if ((sieve->max_group == UINT32_MAX ||
                 record_group_size(records, own[i]) <= sieve->max_group) &&
                (i == 0 || own[i] != own[i - 1]))
                list->items[list->count++] = own[i];
    }
    if (spelling_after(&sieve->persons, v) != NO_VERTEX)
        number_list_settle(list);
    return true;
}

static inline uint32_t find_slot(const TieTotals *totals, Vertex other)
{
    uint32_t slot = (uint32_t)((uint64_t)(other * 0x9e3779b1U) * totals->slot_count >> 32);
    while (totals->slots[slot] && totals->ties[totals->slots[slot] - 1].other != other)
        slot = (slot + 1) & (totals->slot_count - 1);
    return slot;
}

/* At most a quarter of the slots are ever taken, so that few lookups probe twice. */
static bool make_room(TieTotals *totals, uint32_t extra, Job *job)
{
    size_t needed = (size_t)totals->count + extra;
    if (totals->slot_count && needed * 4 <= totals->slot_count)
        return true;
    size_t slot_count = MIN((size_t)4 << bit_width(MAX(needed, 63)), 1UL << 31);
    uint32_t *slots = RESERVE(job, totals->ties, totals->capacity, MAX(slot_count / 4, needed))
                          ? allocate_zeroed(job, slot_count, sizeof *slots)
                          : nullptr;
    if (!slots)
        return false;
    free(totals->slots);
    totals->slots = slots;
    totals->slot_count = (uint32_t)slot_count;
    for (uint32_t i = 0; i < totals->count; i++)
        slots[totals->ties[i].slot = find_slot(totals, totals->ties[i].other)] = i + 1;
    return true;
}

/* After a merge, one record may name a vertex twice. It still counts once. */
static inline void add_to_tie(TieTotals *totals, Vertex other, uint32_t record, double weight)
{
    uint32_t slot = find_slot(totals, other);
    if (!totals->slots[slot]) {
        totals->ties[totals->count] = (TieTotal){other, record, record, slot, weight};
        totals->slots[slot] = ++totals->count;
        return;
    }
    TieTotal *tie = &totals->ties[totals->slots[slot] - 1];
    tie->weight += tie->last_record == record ? 0 : weight;
    tie->last_record = record;
}

/* Where no records were kept, each edge stands for one. */
static bool total_edges(const Sieve *sieve, Vertex v, Vertex least, TieTotals *totals, Job *job)
{
    const Adjacency *graph = &sieve->source->graph.adjacency;
    uint32_t record = 0;
    for (Vertex spelling = first_spelling(sieve, v); graph->first && spelling != NO_VERTEX;
         spelling = spelling_after(&sieve->persons, spelling)) {
        if (!make_room(totals, degree_of(graph, spelling), job))
            return false;
        for (uint32_t i = 0; i < degree_of(graph, spelling); i++) {
            Vertex other = sieve_person(sieve, neighbours_of(graph, spelling)[i]);
            if (other >= least)
                add_to_tie(totals, other, record++, 1);
        }
    }
    return true;
}

bool sieve_totals(const Sieve *sieve, Vertex v, Vertex least, TieTotals *totals, Job *job)
{
    const Records *records = &sieve->source->records;
    for (; totals->count; totals->count--)
        totals->slots[totals->ties[totals->count - 1].slot] = 0;
    if (!records->own)
        return total_edges(sieve, v, least, totals, job);
    const NumberList *own = &totals->records;
    if (!sieve_records(sieve, v, &totals->records, job))
        return false;
    for (uint32_t i = 0; i < own->count; i++)
        __builtin_prefetch(record_people(records, own->items[i]));
    for (uint32_t i = 0; i < own->count; i++) {
        uint32_t record = own->items[i], size = record_size(records, record);
        const Vertex *people = record_people(records, record);
        if (!make_room(totals, size, job))
            return false;
        bool is_loop = !records->first && people[0] == people[1];
        for (uint32_t j = 0; j < size; j++) {
            Vertex other = sieve_person(sieve, people[j]);
            if (other >= least && (other != v || is_loop))
                add_to_tie(totals, other, record, record_weight(records, record));
        }
    }
    return true;
}

const TieTotal *tie_total_with(const TieTotals *totals, Vertex other)
{
    uint32_t position = totals->count ? totals->slots[find_slot(totals, other)] : 0;
    return position ? &totals->ties[position - 1] : nullptr;
}

void tie_totals_free(TieTotals *totals)
{
    free(totals->ties);
    free(totals->slots);
    free(totals->records.items);
    free(totals->passing.items);
    *totals = (TieTotals){};
}

bool sieve_ties(const Sieve *sieve, Vertex v, Vertex least, TieTotals *scratch, WeightedTies *ties,
                Job *job)
{
    const KeyedList *edited = &sieve->last_edits;
    size_t at = keyed_lower_bound(edited->items, edited->count, pair_key(v, least));
    size_t end = keyed_lower_bound(edited->items, edited->count, pair_key(v + 1, 0));
    if (!sieve_totals(sieve, v, least, scratch, job) ||
        !RESERVE(job, ties->items, ties->capacity, ties->count + scratch->count + (end - at)))
        return false;
    for (uint32_t i = 0; i < scratch->count; i++) {
        TieTotal tie = scratch->ties[i];
        if (tie.weight >= sieve->least_weight && tie.other != v &&
            !is_overruled(sieve, v, tie.other))
            ties->items[ties->count++] =
                (WeightedTie){{v, tie.other}, MAX(MIN(tie.weight, HEAVIEST), -HEAVIEST)};
    }
    for (; at < end; at++) {
        Vertex other = (Vertex)edited->items[at].key;
        if (is_added(sieve, v, other, edited->items[at].number))
            ties->items[ties->count++] = (WeightedTie){{v, other}, HUGE_VAL};
    }
    return true;
}

bool sieve_neighbours(const Sieve *sieve, Vertex v, TieTotals *scratch, NumberList *neighbours,
                      Job *job)
{
    WeightedTies *ties = &scratch->passing;
    ties->count = neighbours->count = 0;
    if (!sieve_ties(sieve, v, 0, scratch, ties, job) ||
        !RESERVE(job, neighbours->items, neighbours->capacity, ties->count))
        return false;
    for (size_t i = 0; i < ties->count; i++)
        neighbours->items[neighbours->count++] = ties->items[i].ends.w;
    sort_numbers(neighbours->items, neighbours->count);
    return true;
}

bool sieve_ego(const Sieve *sieve, Vertex v, NumberList *members, WeightedTies *ties, Job *job)
{
    TieTotals scratch = {};
    bool ok = sieve_neighbours(sieve, v, &scratch, members, job);
    double *spokes =
        allocate(job, members->count, sizeof *spokes); /* the weights of v's own ties */
    ok = ok && spokes;
    for (uint32_t i = 0; ok && i < members->count; i++) {
        WeightedTie spoke = scratch.passing.items[i];
        spokes[lower_bound(members->items, members->count, spoke.ends.w)] = spoke.weight;
    }
    for (uint32_t u = 0; ok && u < members->count; u++) {
        size_t kept = ties->count;
        ok = sieve_ties(sieve, members->items[u], members->items[u] + 1, &scratch, ties, job) &&
             job_advance(job, 0);
        for (size_t i = kept; i < ties->count; i++) {
            uint32_t w = place_in_list(members->items, members->count, ties->items[i].ends.w);
            if (w != NO_VERTEX)
                ties->items[kept++] =
                    (WeightedTie){{u, w}, fmin(ties->items[i].weight, fmin(spokes[u], spokes[w]))};
        }
        ties->count = kept;
    }
    tie_totals_free(&scratch);
    free(spokes);
    return ok;
}

Edge *ties_to_edges(WeightedTies *ties)
{
    Edge *edges = (Edge *)ties->items;
    for (size_t i = 0; i < ties->count; i++)
        memmove(edges + i, &ties->items[i].ends, sizeof *edges);
    return edges;
}
