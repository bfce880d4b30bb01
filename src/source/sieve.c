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

static bool find_bound(const Source *source, const Lens *lens, LensSetting setting, Period *period,
                       Job *job)
{
    static const char *const FORMS[TIME_SCALE_COUNT] = {
        "", "a number", "a year", "a year or an ISO date",
        "a year, an ISO date and time or Unix seconds"};
    const Records *records = &source->records;
    const char *text = lens->settings[setting].text;
    *period = (Period){-HUGE_VAL, HUGE_VAL};
    return !*text || parse_time_bound(records->scale, text, period) ||
           job_fail(job, ERROR_USAGE, "--%s takes %s, not '%s'; %s runs from %s",
                    LENS_NAMES[setting], FORMS[records->scale], text, buffer_string(&source->name),
                    records_span(records).text);
}

static bool find_window(Sieve *sieve, const Lens *lens, Job *job)
{
    const Source *source = sieve->source;
    Period from, to;
    if (!check_has_times(source, job) || !find_bound(source, lens, LENS_FROM, &from, job) ||
        !find_bound(source, lens, LENS_TO, &to, job))
        return false;
    if (from.first >= to.end)
        return job_fail(job, ERROR_USAGE, "--from %s is after --to %s; %s runs from %s",
                        lens->settings[LENS_FROM].text, lens->settings[LENS_TO].text,
                        buffer_string(&source->name), records_span(&source->records).text);
    sieve->first = records_before(&source->records, from.first);
    sieve->end = records_before(&source->records, to.end);
    return true;
}

/* Going backwards, the vertex that a merge keeps already knows its own survivor. */
static bool map_merges(Sieve *sieve, Job *job)
{
    for (size_t i = sieve->edits.count; i--;) {
        Edit edit = sieve->edits.items[i];
        if (edit.verb != EDIT_MERGE)
            continue;
        if (!sieve->merged_into)
            sieve->merged_into =
                allocate_zeroed(job, sieve->source->graph.adjacency.vertex_count, sizeof(Vertex));
        if (!sieve->merged_into)
            return false;
        sieve->merged_into[edit.b] = sieve_person(sieve, edit.a) + 1;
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
                     .edits = edits ? *edits : (Edits){0}};
    if (source->predates_records) {
        sieve->least_weight = -HUGE_VAL; /* its graph holds only what was heavy enough */
        if (!lens_equal(lens, &source->lens))
            return lacks_records(source, lens_bounds_time(lens) ? "times" : "weights or records",
                                 job);
    }
    return (!lens_bounds_time(lens) || find_window(sieve, lens, job)) && map_merges(sieve, job);
}

void sieve_free(Sieve *sieve)
{
    free(sieve->merged_into);
    *sieve = (Sieve){0};
}

bool number_list_add(NumberList *list, uint32_t number, Job *job)
{
    if (!RESERVE(job, list->items, list->capacity, list->count + 1UL))
        return false;
    list->items[list->count++] = number;
    return true;
}

void number_list_settle(NumberList *list)
{
    if (list->count < 2)
        return;
    sort_numbers(list->items, list->count);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < list->count; i++)
        if (list->items[i] != list->items[kept - 1])
            list->items[kept++] = list->items[i];
    list->count = kept;
}

/* Steps through v and the vertices that were merged into it. `step` starts at 0. */
static bool next_spelling(const Sieve *sieve, Vertex v, size_t *step, Vertex *spelling)
{
    *spelling = v;
    if ((*step)++ == 0)
        return sieve_person(sieve, v) == v;
    for (; sieve->merged_into && *step - 2 < sieve->edits.count; ++*step) {
        Edit edit = sieve->edits.items[*step - 2];
        *spelling = edit.b;
        if (edit.verb == EDIT_MERGE && sieve_person(sieve, edit.b) == v)
            return true;
    }
    return false;
}

bool sieve_records(const Sieve *sieve, Vertex v, NumberList *list, Job *job)
{
    const Records *records = &sieve->source->records;
    list->count = 0;
    size_t step = 0, spellings = 0;
    for (Vertex spelling; records->own && next_spelling(sieve, v, &step, &spelling); spellings++) {
        const uint32_t *own = records->own + records->own_first[spelling];
        uint32_t count = records->own_first[spelling + 1] - records->own_first[spelling];
        if (!RESERVE(job, list->items, list->capacity, (size_t)list->count + count))
            return false;
        for (uint32_t i = lower_bound(own, count, sieve->first); i < count && own[i] < sieve->end;
             i++)
            if ((sieve->max_group == UINT32_MAX ||
                 record_size(records, own[i]) <= sieve->max_group) &&
                (i == 0 || own[i] != own[i - 1]))
                list->items[list->count++] = own[i];
    }
    if (spellings > 1)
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
    size_t step = 0;
    for (Vertex spelling; graph->first && next_spelling(sieve, v, &step, &spelling);) {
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

static bool set_neighbour(NumberList *list, Vertex other, bool is_tied, Job *job)
{
    uint32_t at = lower_bound(list->items, list->count, other);
    if (is_tied == (at < list->count && list->items[at] == other))
        return true;
    if (!is_tied) {
        memmove(list->items + at, list->items + at + 1, (--list->count - at) * sizeof other);
        return true;
    }
    if (!number_list_add(list, other, job))
        return false;
    memmove(list->items + at + 1, list->items + at, (list->count - 1 - at) * sizeof other);
    list->items[at] = other;
    return true;
}

/* A tie follows its ends through later merges. To cut or drop a vertex that is merged away later
 * does nothing, since merges act first. */
static bool apply_edit(const Sieve *sieve, Edit edit, Vertex v, NumberList *neighbours, Job *job)
{
    if (edit.verb == EDIT_TIE)
        edit = (Edit){EDIT_TIE, sieve_person(sieve, edit.a), sieve_person(sieve, edit.b)};
    if (edit.verb == EDIT_DROP && edit.a == v)
        neighbours->count = 0;
    else if (edit.verb == EDIT_DROP)
        return set_neighbour(neighbours, edit.a, false, job);
    else if (edit.verb != EDIT_MERGE && (edit.a == v) != (edit.b == v))
        return set_neighbour(neighbours, edit.a == v ? edit.b : edit.a, edit.verb == EDIT_TIE, job);
    return true;
}

bool sieve_neighbours(const Sieve *sieve, Vertex v, TieTotals *scratch, NumberList *neighbours,
                      Job *job)
{
    if (!sieve_totals(sieve, v, 0, scratch, job) ||
        !RESERVE(job, neighbours->items, neighbours->capacity, scratch->count))
        return false;
    neighbours->count = 0;
    for (uint32_t i = 0; i < scratch->count; i++)
        if (scratch->ties[i].weight >= sieve->least_weight && scratch->ties[i].other != v)
            neighbours->items[neighbours->count++] = scratch->ties[i].other;
    number_list_settle(neighbours);
    for (size_t i = 0; i < sieve->edits.count; i++)
        if (!apply_edit(sieve, sieve->edits.items[i], v, neighbours, job))
            return false;
    return true;
}
