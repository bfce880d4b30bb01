#include "source/records.h"

#include "base/buckets.h"
#include "base/memory.h"
#include "base/parallel.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

uint32_t title_checksum(Text title)
{
    return (uint32_t)XXH3_64bits(title.bytes, title.length);
}

const char *record_title(const Records *records, uint32_t record, Job *job)
{
    if (!records->title_at)
        return "";
    size_t at = MIN(records->title_at[record], records->titles_size);
    size_t room = records->titles_size - at;
    Text title = {records->titles + at,
                  strnlen(records->titles + at, MIN(room, MAX_TITLE_BYTES + 1))};
    uint32_t checksum = title_checksum(title);
    if (title.length + TITLE_CHECKSUM_SIZE < room && !title.bytes[title.length] &&
        memcmp(title.bytes + title.length + 1, &checksum, TITLE_CHECKSUM_SIZE) == 0)
        return title.bytes;
    job_set_error(job, ERROR_INPUT,
                  "the saved index is damaged in a title; build it again with egoscope index");
    return nullptr;
}

const char *record_noun(const Records *records, uint64_t count)
{
    static const char *const NOUNS[RECORD_KIND_COUNT][2] = {{"record", "records"},
                                                            {"paper", "papers"},
                                                            {"contact", "contacts"},
                                                            {"message", "messages"},
                                                            {"event", "events"}};
    return NOUNS[records->kind][count != 1];
}

Short records_counted(const Records *records, uint64_t count)
{
    return short_printf("%s %s", grouped(count).text, record_noun(records, count));
}

uint32_t records_before(const Records *records, double time)
{
    uint32_t low = 0;
    for (uint32_t high = records->timed_count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (records->times[middle] < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A key that sorts as the time does. NO_TIME comes last. */
static uint64_t time_key(double time)
{
    const uint64_t sign = 1ULL << 63;
    uint64_t bits = 0;
    memcpy(&bits, &time, sizeof bits);
    return isnan(time) ? UINT64_MAX : bits & sign ? ~bits : bits | sign;
}

/* Returns the array in its new order, or as it was if memory runs out. */
static void *reordered(void *array, size_t size, const Keyed *order, uint32_t count, Job *job)
{
    char *sorted = array ? allocate(job, count, size) : nullptr;
    if (!sorted)
        return array;
    for (uint32_t i = 0; i < count; i++)
        if (size == sizeof(uint32_t))
            ((uint32_t *)sorted)[i] = ((uint32_t *)array)[order[i].number];
        else
            memcpy(sorted + i * sizeof(uint64_t), (char *)array + order[i].number * size,
                   sizeof(uint64_t));
    free(array);
    return sorted;
}

static void reorder_groups(Records *records, const Keyed *order, uint32_t count, Job *job)
{
    uint32_t *first = allocate(job, count + 1UL, sizeof *first);
    Vertex *people = allocate(job, records_headcount(records), sizeof *people);
    if (!first || !people) {
        free(first);
        free(people);
        return;
    }
    first[0] = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t record = (uint32_t)order[i].number, size = record_size(records, record);
        memcpy(people + first[i], record_people(records, record), size * sizeof *people);
        first[i + 1] = first[i] + size;
    }
    free(records->first);
    free(records->people);
    records->first = first;
    records->people = people;
}

bool records_rearrange(Records *records, const Keyed *order, uint32_t count, Job *job)
{
    if (records->first)
        reorder_groups(records, order, count, job);
    else
        records->people = reordered(records->people, sizeof(Edge), order, count, job);
    records->times = reordered(records->times, sizeof(double), order, count, job);
    records->weights = reordered(records->weights, sizeof(double), order, count, job);
    records->message_sizes = reordered(records->message_sizes, sizeof(uint32_t), order, count, job);
    records->venue_of = reordered(records->venue_of, sizeof(uint32_t), order, count, job);
    records->title_at = reordered(records->title_at, sizeof(uint32_t), order, count, job);
    records->count = count;
    return !job_stopped(job);
}

static bool order_by_time(Records *records, Job *job)
{
    uint32_t count = records->count, in_order = 1;
    while (in_order < count &&
           time_key(records->times[in_order - 1]) <= time_key(records->times[in_order]))
        in_order++;
    if (in_order >= count)
        return true;
    Keyed *order = allocate(job, count, sizeof *order);
    for (uint32_t i = 0; order && i < count; i++)
        order[i] = (Keyed){time_key(records->times[i]), {i}};
    bool ok =
        order && sort_keyed(order, count, job) && records_rearrange(records, order, count, job);
    free(order);
    return ok;
}

/* Programs write 0 or -1 for a time that they do not know. Among Unix times or years, such a one
 * lies further from the others than those do from each other, and would hide what they are. */
static void forget_placeholders(Records *records)
{
    double least = HUGE_VAL, most = -HUGE_VAL;
    bool has_placeholders = false;
    for (uint32_t i = 0; i < records->count; i++) {
        double time = records->times[i];
        bool is_placeholder = time == 0 || time == -1;
        has_placeholders |= is_placeholder;
        least = !is_placeholder && time < least ? time : least;
        most = !is_placeholder && time > most ? time : most;
    }
    bool are_unix = could_be_unix_seconds(least) && could_be_unix_seconds(most);
    bool are_years = records->first && could_be_year(least) && could_be_year(most);
    if (!has_placeholders || !(are_unix || are_years) || most - least >= least)
        return;
    for (uint32_t i = 0; i < records->count; i++)
        if (records->times[i] < least)
            records->times[i] = NO_TIME;
}

static TimeScale scale_of(const double *times, uint32_t count, bool are_dates)
{
    bool are_years = !are_dates, are_midnights = true;
    for (uint32_t i = 0; i < count && (are_years || are_midnights); i++)
        if (i == 0 || times[i] != times[i - 1]) {
            are_years &= could_be_year(times[i]);
            are_midnights &= fmod(times[i], DAY) == 0;
        }
    if (are_dates || (could_be_unix_seconds(times[0]) && could_be_unix_seconds(times[count - 1])))
        return are_midnights ? TIME_DAY : TIME_SECOND;
    return are_years ? TIME_YEAR : TIME_NUMBER;
}

bool records_sort(Records *records, bool times_are_dates, Job *job)
{
    if (!records->times)
        return true;
    if (!times_are_dates)
        forget_placeholders(records);
    if (!order_by_time(records, job))
        return false;
    uint32_t timed = records->count;
    while (timed && isnan(records->times[timed - 1]))
        timed--;
    records->timed_count = timed;
    records->scale = timed ? scale_of(records->times, timed, times_are_dates) : TIME_NONE;
    return true;
}

typedef struct {
    Records *records;
    Buckets buckets; /* one for each vertex */
} OwnLists;

static void count_own(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const OwnLists *lists = context;
    const Records *records = lists->records;
    uint32_t *counts = buckets_row(&lists->buckets, part);
    const Vertex *begin =
        record_people(records, (uint32_t)part_start(&lists->buckets, part, records->count));
    const Vertex *end =
        record_people(records, (uint32_t)part_start(&lists->buckets, next_part, records->count));
    for (const Vertex *person = begin; person < end; person++)
        counts[*person]++;
}

static void list_own(void *context, [[maybe_unused]] int worker, size_t part, size_t next_part)
{
    const OwnLists *lists = context;
    const Records records = *lists->records;
    uint32_t *next = buckets_row(&lists->buckets, part);
    size_t end = part_start(&lists->buckets, next_part, records.count);
    for (uint32_t record = (uint32_t)part_start(&lists->buckets, part, records.count); record < end;
         record++)
        for (uint32_t i = 0, size = record_size(&records, record); i < size; i++)
            records.own[next[record_people(&records, record)[i]]++] = record;
}

bool records_list_by_vertex(Records *records, uint32_t vertex_count, Job *job)
{
    size_t headcount = records_headcount(records);
    OwnLists lists = {.records = records};
    records->own_first = allocate(job, vertex_count + 1UL, sizeof *records->own_first);
    records->own = allocate(job, headcount, sizeof *records->own);
    bool ok = records->own_first && records->own &&
              buckets_start(&lists.buckets, vertex_count, headcount, job);
    size_t parts = records->count ? lists.buckets.part_count : 0;
    ok = ok && parallel_for(job, parts, 1, count_own, &lists);
    if (ok)
        buckets_place(&lists.buckets, nullptr, records->own_first);
    ok = ok && parallel_for(job, parts, 1, list_own, &lists);
    free(lists.buckets.rows);
    return ok;
}

void records_free(Records *records)
{
    free(records->first);
    free(records->people);
    free(records->times);
    free(records->weights);
    free(records->message_sizes);
    free(records->venue_of);
    names_free(&records->venues);
    free(records->title_at);
    free(records->titles);
    free(records->own_first);
    free(records->own);
    *records = (Records){};
}
