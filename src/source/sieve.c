#include "source/sieve.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>

/* Sums of decimals are inexact: 0.1 + 0.7 must reach 0.8, in either order. */
static const double WEIGHT_TOLERANCE = 1e-12;

static bool lacks_records(const Source *source, const char *wanted, Job *job)
{
    return job_fail(
        job, ERROR_USAGE,
        "%s: this index was saved by an earlier release, which kept no %s; index %s again",
        buffer_string(&source->name), wanted, buffer_string(&source->name));
}

bool check_has_records(const Source *source, Job *job)
{
    if (source->predates_records)
        return lacks_records(source, "records", job);
    return records_are_telling(&source->records) ||
           job_fail(job, ERROR_INPUT,
                    "%s has only ties, with no weights, times or titles behind them",
                    buffer_string(&source->name));
}

bool check_has_times(const Source *source, Job *job)
{
    const char *name = buffer_string(&source->name);
    if (source->records.timed_count)
        return true;
    if (source->predates_records)
        return lacks_records(source, "times", job);
    if (source->time_trouble.length)
        return job_fail(job, ERROR_INPUT, "%s", source->time_trouble.bytes);
    return job_fail(job, ERROR_INPUT,
                    "%s has no times; if one of its columns holds them, name it with --time", name);
}

static bool find_window(Sieve *sieve, const Lens *lens, Job *job)
{
    const Source *source = sieve->source;
    Period period;
    if (!check_has_times(source, job) ||
        !lens_find_period(lens, &source->records, buffer_string(&source->name), &period, job))
        return false;
    sieve->first = records_before(&source->records, period.first);
    sieve->end = records_before(&source->records, period.end);
    return true;
}

static uint64_t pair_key(Vertex u, Vertex w)
{
    return (uint64_t)u << 32 | w;
}

/* The item for a tie, or NULL. */
static const Keyed *find_decided(const Sieve *sieve, Vertex u, Vertex w)
{
    size_t at = keyed_lower_bound(sieve->decided, sieve->decided_count, pair_key(u, w));
    return at < sieve->decided_count && sieve->decided[at].key == pair_key(u, w)
               ? &sieve->decided[at]
               : NULL;
}

bool sieve_has_dropped(const Sieve *sieve, Vertex v)
{
    return find_decided(sieve, v, v);
}

/* Of the edits to one tie the last counts, unless an end is dropped after it. Until then each item
 * holds the position of its edit. */
static bool settle_decided(Sieve *sieve, Job *job)
{
    Keyed *items = sieve->decided;
    size_t kept = 0;
    if (!sort_keyed(items, sieve->decided_count, job))
        return false;
    for (size_t i = 0; i < sieve->decided_count; i++)
        if (i + 1 == sieve->decided_count || items[i + 1].key != items[i].key)
            items[kept++] = items[i];
    sieve->decided_count = kept;
    for (size_t i = 0; i < kept; i++) {
        Vertex u = (Vertex)(items[i].key >> 32), w = (Vertex)items[i].key;
        const Keyed *drops[] = {find_decided(sieve, u, u), find_decided(sieve, w, w)};
        uint64_t at = items[i].number;
        if (u != w)
            items[i].number = sieve->edits.items[at].verb == EDIT_TIE &&
                              (!drops[0] || drops[0]->number < at) &&
                              (!drops[1] || drops[1]->number < at);
    }
    return true;
}

/* A tie or a cut follows its ends through all merges, earlier and later. A drop is of the person as
 * named at that point, so it does nothing if that name is merged away later. */
static bool digest_edits(Sieve *sieve, Job *job)
{
    const Source *source = sieve->source;
    const Edits *edits = &sieve->edits;
    Merger merger = {.vertex_count = source->graph.adjacency.vertex_count};
    for (size_t i = 0; i < edits->count; i++)
        sieve->owns_persons |= edits->items[i].verb >= EDIT_MERGE;
    sieve->persons = sieve->owns_persons ? (Persons){0} : sieve->persons;
    Keyed *next = sieve->decided = allocate(job, 2 * edits->count, sizeof(Keyed));
    bool ok =
        next && (!sieve->owns_persons || merger_join_spellings(&merger, &source->tidying, job));
    for (size_t i = 0; ok && i < edits->count; i++) {
        Edit edit = edits->items[i];
        Vertex v =
            sieve->owns_persons ? merger_person(&merger, edit.a) : sieve_person(sieve, edit.a);
        if (edit.verb == EDIT_DROP)
            *next++ = (Keyed){pair_key(v, v), {i}};
        ok = merger_apply(&merger, edit, job);
    }
    ok = ok && (!sieve->owns_persons || merger_finish(&merger, &sieve->persons, job));
    merger_free(&merger);
    for (size_t i = 0; ok && i < edits->count; i++) {
        Edit edit = edits->items[i];
        Vertex u = sieve_person(sieve, edit.a), w = sieve_person(sieve, edit.b);
        if (edit.verb <= EDIT_CUT && u != w) {
            *next++ = (Keyed){pair_key(u, w), {i}};
            *next++ = (Keyed){pair_key(w, u), {i}};
        }
    }
    sieve->decided_count = ok ? (size_t)(next - sieve->decided) : 0;
    return ok && settle_decided(sieve, job);
}

static bool check_group_sizes(const Sieve *sieve, Job *job)
{
    const Source *source = sieve->source;
    const Records *records = &source->records;
    if (records->kind == RECORD_MESSAGE && records->count && !records->message_sizes &&
        sieve->max_group != UINT32_MAX)
        return lacks_records(source, "sizes of messages for --max-group", job);
    for (uint32_t record = 0; records->has_huge_group && record < records->count; record++) {
        uint32_t size = record_size(records, record);
        if (size > LARGEST_GROUP && size <= sieve->max_group)
            return job_fail(job, ERROR_INPUT,
                            "%s: a record has %s people, more than the limit of %s; --max-group "
                            "100 leaves such records out",
                            buffer_string(&source->name), grouped(size).text,
                            grouped(LARGEST_GROUP).text);
    }
    return true;
}

bool sieve_init(Sieve *sieve, const Source *source, const Lens *lens, const Edits *edits, Job *job)
{
    double least = lens_number(lens, LENS_MIN_WEIGHT, -HUGE_VAL);
    *sieve = (Sieve){.source = source,
                     .end = source->records.count,
                     .max_group = (uint32_t)lens_number(lens, LENS_MAX_GROUP, UINT32_MAX),
                     .least_weight = least - fabs(least) * WEIGHT_TOLERANCE,
                     .edits = edits ? *edits : (Edits){0},
                     .persons = source->tidying.persons};
    if (source->predates_records) {
        sieve->least_weight = -HUGE_VAL; /* its graph holds only what was heavy enough */
        if (!lens_equal(lens, &source->lens))
            return lacks_records(source, lens_bounds_time(lens) ? "times" : "weights or records",
                                 job);
    }
    return (!lens_bounds_time(lens) || find_window(sieve, lens, job)) &&
           check_group_sizes(sieve, job) && (!sieve->edits.count || digest_edits(sieve, job));
}

void sieve_free(Sieve *sieve)
{
    if (sieve->owns_persons)
        persons_free(&sieve->persons);
    free(sieve->decided);
    *sieve = (Sieve){0};
}

bool sieve_keeps_pairs(const Sieve *sieve)
{
    const Records *records = &sieve->source->records;
    return records->people && !records->first && !sieve->persons.merged_into &&
           sieve->least_weight == -HUGE_VAL &&
           (!records->message_sizes || sieve->max_group == UINT32_MAX);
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
        uint32_t count = records->own_first[spelling + 1] - records->own_first[spelling];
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
                          : NULL;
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
    return position ? &totals->ties[position - 1] : NULL;
}

void tie_totals_free(TieTotals *totals)
{
    free(totals->ties);
    free(totals->slots);
    free(totals->records.items);
    *totals = (TieTotals){0};
}

bool sieve_neighbours(const Sieve *sieve, Vertex v, TieTotals *scratch, NumberList *neighbours,
                      Job *job)
{
    if (!sieve_totals(sieve, v, 0, scratch, job) ||
        !RESERVE(job, neighbours->items, neighbours->capacity, scratch->count))
        return false;
    neighbours->count = 0;
    for (uint32_t i = 0, count = sieve_has_dropped(sieve, v) ? 0 : scratch->count; i < count; i++) {
        Vertex other = scratch->ties[i].other;
        if (scratch->ties[i].weight >= sieve->least_weight && other != v &&
            !(sieve->decided_count &&
              (sieve_has_dropped(sieve, other) || find_decided(sieve, v, other))))
            neighbours->items[neighbours->count++] = other;
    }
    for (size_t at = keyed_lower_bound(sieve->decided, sieve->decided_count, pair_key(v, 0));
         at < sieve->decided_count && sieve->decided[at].key >> 32 == v; at++) {
        Vertex other = (Vertex)sieve->decided[at].key;
        if (other != v && sieve->decided[at].number && !number_list_add(neighbours, other, job))
            return false;
    }
    number_list_settle(neighbours);
    return true;
}
