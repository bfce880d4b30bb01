/* Sets a sieve up: checks the lens against the source, and works out what the edits come to. */
#include "source/sieve.h"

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
    return records_have_details(&source->records) ||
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

/* Makes the persons anew, if edits merge or part any. Drops are noted on the way: a drop is of the
 * person as named at that point, so it does nothing if that name is merged away later. */
static bool follow_persons(Sieve *sieve, Job *job)
{
    const Edits *edits = &sieve->edits;
    for (size_t i = 0; i < edits->count; i++)
        sieve->owns_persons |=
            edits->items[i].verb == EDIT_MERGE || edits->items[i].verb == EDIT_PART;
    bool are_new = sieve->owns_persons;
    sieve->persons = are_new ? (Persons){} : sieve->persons;
    Merger merger = {.vertex_count = sieve->source->graph.adjacency.vertex_count};
    bool ok = !are_new || merger_join_spellings(&merger, &sieve->source->tidying, job);
    for (size_t i = 0; ok && i < edits->count; i++) {
        Edit edit = edits->items[i];
        Vertex v = are_new ? merger_person(&merger, edit.a) : sieve_person(sieve, edit.a);
        ok = edit.verb == EDIT_DROP ? keyed_list_add(&sieve->last_edits, pair_key(v, v), i, job)
                                    : merger_apply(&merger, edit, job);
    }
    ok = ok && (!are_new || merger_finish(&merger, &sieve->persons, job));
    merger_free(&merger);
    return ok;
}

/* A tie or a cut follows its ends through all merges, earlier and later. */
static bool digest_edits(Sieve *sieve, Job *job)
{
    bool ok = follow_persons(sieve, job);
    for (size_t i = 0; ok && i < sieve->edits.count; i++) {
        Edit edit = sieve->edits.items[i];
        Vertex u = sieve_person(sieve, edit.a), w = sieve_person(sieve, edit.b);
        if ((edit.verb == EDIT_TIE || edit.verb == EDIT_CUT) && u != w)
            ok = keyed_list_add(&sieve->last_edits, pair_key(u, w), i, job) &&
                 keyed_list_add(&sieve->last_edits, pair_key(w, u), i, job);
    }
    return ok && keyed_list_settle(&sieve->last_edits, job);
}

static bool check_group_sizes(const Sieve *sieve, Job *job)
{
    const Source *source = sieve->source;
    const Records *records = &source->records;
    if (records->kind == RECORD_MESSAGE && records->count && !records->message_sizes &&
        sieve->max_group != UINT32_MAX)
        return lacks_records(source, "sizes of messages for --max-group", job);
    for (uint32_t record = 0; records->largest_group > LARGEST_GROUP && record < records->count;
         record++) {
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

/* An index that was saved without records has no weights, but holds only what was heavy enough. */
double lightest_passing(const Source *source, const Lens *lens)
{
    double least = lens_number(lens, LENS_MIN_WEIGHT, -HUGE_VAL);
    return source->predates_records ? -HUGE_VAL : least - fabs(least) * WEIGHT_TOLERANCE;
}

bool sieve_init(Sieve *sieve, const Source *source, const Lens *lens, const Edits *edits, Job *job)
{
    *sieve = (Sieve){.source = source,
                     .end = source->records.count,
                     .max_group = (uint32_t)lens_number(lens, LENS_MAX_GROUP, UINT32_MAX),
                     .least_weight = lightest_passing(source, lens),
                     .edits = edits ? *edits : (Edits){},
                     .persons = source->tidying.persons};
    if (source->predates_records && !lens_equal(lens, &source->lens))
        return lacks_records(source, lens_bounds_time(lens) ? "times" : "weights or records", job);
    return (!lens_bounds_time(lens) || find_window(sieve, lens, job)) &&
           check_group_sizes(sieve, job) && (!sieve->edits.count || digest_edits(sieve, job));
}

void sieve_free(Sieve *sieve)
{
    if (sieve->owns_persons)
        persons_free(&sieve->persons);
    free(sieve->last_edits.items);
    *sieve = (Sieve){};
}

bool sieve_keeps_pairs(const Sieve *sieve)
{
    const Records *records = &sieve->source->records;
    return records->people && !records->first && !sieve->persons.merged_into &&
           sieve->least_weight == -HUGE_VAL &&
           (!records->message_sizes || sieve->max_group == UINT32_MAX);
}
