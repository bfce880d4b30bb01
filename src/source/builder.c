#include "source/building.h"

#include "base/memory.h"
#include "base/words.h"

Builder *builder_new(const Lens *lens, ReadDetail detail, Job *job)
{
    Builder *builder = allocate(job, 1, sizeof *builder);
    if (builder)
        *builder = (Builder){.job = job, .lens = *lens, .detail = detail};
    return builder;
}

void builder_free(Builder *builder)
{
    if (!builder)
        return;
    relay_end(&builder->relay);
    id_table_free(&builder->table);
    records_free(&builder->records);
    id_table_free(&builder->venues);
    buffer_free(&builder->titles);
    free(builder->paper_ids.hashes.items);
    free(builder->declared.items);
    free(builder->aliases.items);
    free(builder->open_dates.items);
    attribute_list_free(&builder->attributes);
    free(builder->labels);
    buffer_free(&builder->label_text);
    free(builder);
}

void builder_defer(Builder *builder, RelayTask *task, void *context)
{
    relay_pass(&builder->relay, task, context, builder->job);
}

void builder_wait(Builder *builder)
{
    relay_wait(&builder->relay);
}

bool builder_wants_weights(const Builder *builder)
{
    return builder->detail == DETAIL_EVERYTHING || lens_has(&builder->lens, LENS_MIN_WEIGHT);
}

bool builder_wants_times(const Builder *builder)
{
    return builder->detail == DETAIL_EVERYTHING || builder->tidier ||
           lens_bounds_time(&builder->lens);
}

bool builder_wants_titles(const Builder *builder)
{
    return builder->detail == DETAIL_EVERYTHING || builder->tidier;
}

bool builder_wants_attributes(const Builder *builder)
{
    return builder->detail != DETAIL_GRAPH;
}

/* Only the shortest spelling of a number is direct: 007 is not 7. */
static bool is_direct(Text id, Handle *handle)
{
    if (id.length == 0 || id.length > 8 || (id.bytes[0] == '0' && id.length > 1))
        return false;
    Handle number = 0;
    for (size_t i = 0; i < id.length; i++) {
        if (!is_digit(id.bytes[i]))
            return false;
        number = number * 10 + (Handle)(id.bytes[i] - '0');
    }
    *handle = number;
    return number < DIRECT_HANDLES;
}

bool builder_handles(Builder *builder, const Text *ids, size_t count, Handle *handles)
{
    builder_wait(builder);
    for (size_t i = 0; i < count;) {
        Text names[ID_BATCH];
        size_t places[ID_BATCH];
        uint32_t numbers[ID_BATCH];
        size_t name_count = 0;
        for (; i < count && name_count < ID_BATCH; i++)
            if (!is_direct(ids[i], &handles[i])) {
                names[name_count] = ids[i];
                places[name_count++] = i;
            }
        if (name_count &&
            !id_table_number(&builder->table, names, name_count, numbers, builder->job))
            return false;
        for (size_t j = 0; j < name_count; j++)
            handles[places[j]] = DIRECT_HANDLES + numbers[j];
    }
    return true;
}

bool builder_handle(Builder *builder, Text id, Handle *handle)
{
    return builder_handles(builder, &id, 1, handle);
}

bool builder_declare(Builder *builder, Handle vertex)
{
    builder_wait(builder);
    return number_list_add(&builder->declared, vertex, builder->job);
}

bool builder_label(Builder *builder, Handle vertex, Text label)
{
    builder_wait(builder);
    Job *job = builder->job;
    size_t position = builder->label_text.length;
    if (position + label.length >= MAX_NAME_BYTES_IN_ALL)
        return job_fail(job, ERROR_INPUT, "the labels take more than 4 GB");
    if (!RESERVE(job, builder->labels, builder->label_capacity, builder->label_count + 1) ||
        !buffer_add_ended(&builder->label_text, label, job))
        return false;
    builder->labels[builder->label_count++] = (Label){vertex, (uint32_t)position};
    return true;
}

bool builder_attribute(Builder *builder, Handle vertex, Text name, Text value)
{
    builder_wait(builder);
    return !builder_wants_attributes(builder) ||
           attribute_list_add(&builder->attributes, vertex, name, value, builder->job);
}

bool builder_alias(Builder *builder, Handle vertex, Handle alias)
{
    builder_wait(builder);
    return number_list_add(&builder->aliases, vertex, builder->job) &&
           number_list_add(&builder->aliases, alias, builder->job);
}

void builder_set_kind(Builder *builder, RecordKind kind)
{
    builder_wait(builder);
    builder->records.kind = kind;
}

void builder_tidy_with(Builder *builder, Tidier *tidier)
{
    builder_wait(builder);
    if (!builder->tidier)
        builder->paper_ids.first_record = builder->records.count;
    builder->tidier = tidier;
}

bool builder_is_tidying(const Builder *builder)
{
    return builder->tidier;
}

bool builder_paper_id(Builder *builder, uint64_t hash)
{
    builder_wait(builder);
    return keyed_list_add(&builder->paper_ids.hashes, hash, builder->records.count, builder->job);
}

void builder_put_days_first(Builder *builder)
{
    builder_wait(builder);
    for (uint32_t i = 0; i < builder->open_dates.count; i += 2) {
        const uint32_t *open = &builder->open_dates.items[i];
        double *time = &builder->records.times[open[0]];
        Date date = date_at(*time - (open[1] - 1.0) * DAY);
        *time += seconds_at((Date){date.year, date.day, date.month}) - seconds_at(date);
    }
    builder->open_dates.count = 0;
}

void builder_drop_times(Builder *builder)
{
    builder_wait(builder);
    free(builder->records.times);
    builder->records.times = nullptr;
    builder->time_capacity = builder->open_dates.count = 0;
}

/* The arrays of weights, times, venues and titles come into being with the first record that has
 * something for them. The records before it get `usual`. */
static inline bool put_real(double **array, size_t *capacity, uint32_t record, double value,
                            double usual, Job *job)
{
    if (!*array && (value == usual || isnan(value)))
        return true;
    uint32_t filled = *array ? record : 0;
    if (!RESERVE(job, *array, *capacity, record + 1UL))
        return false;
    while (filled < record)
        (*array)[filled++] = usual;
    (*array)[record] = value;
    return true;
}

static bool put_number(uint32_t **array, size_t *capacity, uint32_t record, uint32_t value,
                       Job *job)
{
    if (!*array && !value)
        return true;
    uint32_t filled = *array ? record : 0;
    if (!RESERVE(job, *array, *capacity, record + 1UL))
        return false;
    while (filled < record)
        (*array)[filled++] = 0;
    (*array)[record] = value;
    return true;
}

/* Among dates, a year stands for its first day, and any other number for Unix seconds. */
static double as_date(double number)
{
    return could_be_year(number) ? seconds_at((Date){(int)number, 1, 1}) : number;
}

static bool put_time(Builder *builder, uint32_t record, Moment time)
{
    Records *records = &builder->records;
    if (time.is_date && !builder->times_are_dates)
        for (uint32_t i = 0; records->times && i < record; i++)
            records->times[i] = as_date(records->times[i]);
    builder->times_are_dates |= time.is_date;
    if (time.may_be_day_first &&
        !(number_list_add(&builder->open_dates, record, builder->job) &&
          number_list_add(&builder->open_dates, (uint32_t)(time.days_on + 1), builder->job)))
        return false;
    return put_real(&records->times, &builder->time_capacity, record,
                    builder->times_are_dates && !time.is_date ? as_date(time.value) : time.value,
                    NO_TIME, builder->job);
}

static bool append_title(Buffer *titles, Text title, Job *job)
{
    if (title.length > MAX_TITLE_BYTES)
        for (title.length = MAX_TITLE_BYTES; (title.bytes[title.length] & 0xc0) == 0x80;)
            title.length--;
    uint32_t checksum = title_checksum(title);
    if (titles->length + title.length > MAX_NAME_BYTES_IN_ALL)
        return job_fail(job, ERROR_INPUT, "the titles take more than 4 GB");
    return buffer_add_ended(titles, title, job) &&
           buffer_append(titles, &checksum, TITLE_CHECKSUM_SIZE, job);
}

/* The first title and the first venue are empty, so that 0 stands for none. */
static bool put_texts(Builder *builder, uint32_t record, Text title, Text venue)
{
    Records *records = &builder->records;
    Job *job = builder->job;
    uint32_t number = 0;
    if (!id_table_number_value(&builder->venues, venue, &number, job) ||
        (title.length && !builder->titles.length &&
         !append_title(&builder->titles, text_of(""), job)))
        return false;
    uint32_t at = title.length ? (uint32_t)builder->titles.length : 0;
    return (!title.length || append_title(&builder->titles, title, job)) &&
           put_number(&records->venue_of, &builder->venue_capacity, record, number, job) &&
           put_number(&records->title_at, &builder->title_capacity, record, at, job);
}

static bool put_facts(Builder *builder, uint32_t record, const RecordFacts *facts)
{
    return (!builder_wants_weights(builder) ||
            put_real(&builder->records.weights, &builder->weight_capacity, record, facts->weight, 1,
                     builder->job)) &&
           (!builder_wants_times(builder) || put_time(builder, record, facts->time)) &&
           put_number(&builder->records.message_sizes, &builder->message_capacity, record,
                      builder->message_size, builder->job) &&
           (!builder_wants_titles(builder) ||
            put_texts(builder, record, facts->title, facts->venue));
}

/* Copies people to the end of the list, without making a record of them yet. */
static Handle *append_people(Builder *builder, const void *people, size_t count)
{
    Records *records = &builder->records;
    size_t used = records_headcount(records);
    if (used + count >= UINT32_MAX) {
        job_set_error(builder->job, ERROR_INPUT, "the records name more than 4 billion people");
        return nullptr;
    }
    if (!RESERVE(builder->job, records->people, builder->people_capacity, used + count))
        return nullptr;
    uint32_t limit = direct_limit(people, count);
    builder->direct_limit = MAX(builder->direct_limit, limit);
    return count ? memcpy(records->people + used, people, count * sizeof(Handle)) : records->people;
}

static bool end_record(Builder *builder, uint32_t size, const RecordFacts *facts)
{
    Records *records = &builder->records;
    if (records->first) {
        if (!RESERVE(builder->job, records->first, builder->first_capacity, records->count + 2UL))
            return false;
        records->first[records->count + 1] = records->first[records->count] + size;
    }
    return put_facts(builder, records->count++, facts);
}

bool builder_edges(Builder *builder, const Edge *edges, const double *weights, const Moment *times,
                   size_t count)
{
    builder_wait(builder);
    Records *records = &builder->records;
    if (!append_people(builder, edges, 2 * count))
        return false;
    bool has_facts =
        (weights && builder_wants_weights(builder)) || (times && builder_wants_times(builder));
    if (!has_facts && !records->times && records_are_bare_pairs(records)) {
        records->count += (uint32_t)count;
        return true;
    }
    RecordFacts facts = PLAIN_RECORD;
    for (size_t i = 0; i < count; i++) {
        facts.weight = weights ? weights[i] : 1;
        facts.time = times ? times[i] : facts.time;
        if (!end_record(builder, 2, &facts))
            return false;
    }
    return true;
}

bool builder_edge(Builder *builder, Handle u, Handle w, double weight)
{
    return builder_edges(builder, &(Edge){u, w}, &weight, nullptr, 1);
}

/* Most records are so small that comparing all pairs is the quickest way. In large ones, a filter
 * of one bit for each hash spares nearly all comparisons. */
uint32_t keep_distinct(Handle *people, uint32_t count)
{
    enum { SMALL = 32, FILTER_BITS = 1 << 16 };
    uint64_t filter[FILTER_BITS / 64];
    if (count > SMALL)
        memset(filter, 0, sizeof filter);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t bit = people[i] * 0x9e3779b1U >> 16;
        uint32_t at = count > SMALL && !bitmap_has(filter, bit) ? kept : 0;
        while (at < kept && people[at] != people[i])
            at++;
        if (count > SMALL)
            bitmap_put(filter, bit, true);
        if (at == kept)
            people[kept++] = people[i];
    }
    return kept;
}

bool builder_message(Builder *builder, Handle *people, size_t count, const RecordFacts *facts)
{
    builder_wait(builder);
    uint32_t recipients = keep_distinct(people + 1, (uint32_t)count - 1), size = 1;
    for (uint32_t i = 1; i <= recipients; i++)
        size += people[i] != people[0];
    builder->message_size = size;
    bool ok = true;
    for (uint32_t i = 1; ok && i <= recipients; i++)
        ok = append_people(builder, &(Edge){people[0], people[i]}, 2) &&
             end_record(builder, 2, facts);
    builder->message_size = 0;
    return ok;
}

bool builder_group(Builder *builder, const Handle *people, size_t count, const RecordFacts *facts)
{
    builder_wait(builder);
    Records *records = &builder->records;
    if (!records->first) {
        if (!RESERVE(builder->job, records->first, builder->first_capacity, records->count + 1UL))
            return false;
        for (uint32_t record = 0; record <= records->count; record++)
            records->first[record] = 2 * record;
    }
    Handle *listed = append_people(builder, people, count);
    if (!listed)
        return false;
    uint32_t size = keep_distinct(listed, (uint32_t)count);
    records->largest_group = MAX(records->largest_group, size);
    if (size >= 2)
        return end_record(builder, size, facts);
    builder->counts.lone_records++;
    KeyedList *ids = &builder->paper_ids.hashes;
    while (ids->count && ids->items[ids->count - 1].number == records->count)
        ids->count--;
    return true;
}
