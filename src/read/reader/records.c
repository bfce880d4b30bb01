#include "read/reader/records.h"

#include "base/memory.h"
#include "read/text/input_limits.h"
#include "read/text/names.h"

/* The people in a record whose 125,000 ties may outnumber all others. */
enum { CROWD = 500 };

bool is_nobody(Text name)
{
    static const char *const nobodies[] = {"et al",
                                           "et. al",
                                           "others",
                                           "…",
                                           "anonymous",
                                           "no author name available",
                                           "no author id available",
                                           NULL};
    while (text_opens_with(name, "[]."))
        name = text_after(name, 1);
    while (name.length && strchr("[].,", name.bytes[name.length - 1]))
        name.length--;
    return !name.length || text_is_one_of(name, nobodies);
}

static Text text_at(const Buffer *text, Piece piece)
{
    return (Text){buffer_string(text) + piece.start, piece.length};
}

static bool keep_name(Reader *reader, Text name, Piece *piece)
{
    Buffer *text = &reader->waiting.text;
    piece->start = text->length;
    bool ok = !name.length || reader_append_name(reader, text, name);
    piece->length = text->length - piece->start;
    return ok;
}

/* As one line. */
static bool keep_prose(Buffer *text, Text prose, Piece *piece, Job *job)
{
    piece->start = text->length;
    prose = trim_name(prose);
    if (!is_missing(prose) && !append_composed(text, prose, job))
        return false;
    piece->length = text->length - piece->start;
    char *bytes = piece->length ? text->bytes + piece->start : NULL;
    if (!bytes || !bytes[strcspn(bytes, "\t\r\n")])
        return true;
    size_t kept = 0;
    for (size_t i = 0; i < piece->length; i++)
        if (!is_space(bytes[i]) || (kept && bytes[kept - 1] != ' '))
            bytes[kept++] = (char)(is_space(bytes[i]) ? ' ' : bytes[i]);
    piece->length = kept;
    return true;
}

static size_t first_in_hand(const RecordBatch *batch)
{
    return batch->record_count ? batch->records[batch->record_count - 1].people_end : 0;
}

size_t record_headcount(const Reader *reader)
{
    return reader->waiting.person_count - first_in_hand(&reader->waiting);
}

void record_abandon(Reader *reader)
{
    RecordBatch *batch = &reader->waiting;
    batch->person_count = first_in_hand(batch);
    if (!batch->record_count)
        buffer_clear(&batch->text);
}

static bool check_headcount(Reader *reader, size_t count)
{
    bool may_skip = reader->options->lens[LENS_MAX_GROUP] != NULL;
    size_t limit = may_skip ? MAX_SKIPPED_GROUP : MAX_GROUP;
    return count <= limit ||
           reader_fail(reader, "a record with more people than the limit of %s%s",
                       grouped(limit).text,
                       may_skip ? "" : "; --max-group 100 leaves such records out");
}

bool record_add_person(Reader *reader, Text id, Text name)
{
    RecordBatch *batch = &reader->waiting;
    id = trim_name(id);
    name = trim_name(name);
    if (!id.length || is_missing(id) || is_nobody(id)) {
        id = name;
        name.length = 0;
    }
    if (is_nobody(id) || (name.length && is_nobody(name)))
        return true;
    if (!check_headcount(reader, record_headcount(reader) + 1) ||
        !RESERVE(reader->job, batch->people, batch->person_capacity, batch->person_count + 1))
        return false;
    WaitingPerson *person = &batch->people[batch->person_count++];
    return keep_name(reader, id, &person->id) && keep_name(reader, name, &person->label);
}

bool record_add_spelling(Reader *reader, Text pid, Text name)
{
    NumberList *owners = &reader->collection->pid_owners;
    Handle spelling = 0;
    uint32_t number = 0;
    if (pid.length && !is_nobody(trim_name(name))) {
        if (!reader_handle(reader, name, &spelling) ||
            !id_table_number(&reader->collection->pids, &pid, 1, &number, reader->job) ||
            (number == owners->count && !number_list_add(owners, spelling, reader->job)) ||
            (owners->items[number] != spelling &&
             !builder_alias(reader->builder, owners->items[number], spelling)))
            return false;
    }
    return record_add_person(reader, text_of(NULL), name);
}

static RecordFacts facts_of(const WaitingRecord *record, const Buffer *text)
{
    return (RecordFacts){record->time, record->weight, text_at(text, record->title),
                         text_at(text, record->venue)};
}

static bool keep_facts(const RecordBatch *batch, const RecordFacts *facts, Buffer *text,
                       WaitingRecord *record)
{
    record->time = facts->time;
    record->weight = facts->weight;
    return !builder_wants_titles(batch->builder) ||
           (keep_prose(text, facts->title, &record->title, batch->job) &&
            keep_prose(text, facts->venue, &record->venue, batch->job));
}

static bool join_event(const RecordBatch *batch, Text name, const Handle *people, size_t count,
                       const RecordFacts *facts)
{
    Memberships *all = batch->memberships;
    Job *job = batch->job;
    uint32_t event = 0;
    if (!id_table_number(&all->names, &name, 1, &event, job) ||
        !RESERVE(job, all->events, all->event_capacity, event + 1UL) ||
        !RESERVE(job, all->rows, all->row_capacity, all->row_count + count))
        return false;
    if (event == all->event_count) {
        all->events[all->event_count++] = (WaitingRecord){0};
        if (!keep_facts(batch, facts, &all->text, &all->events[event]))
            return false;
    }
    all->events[event].people_end += count;
    for (size_t i = 0; i < count; i++)
        all->rows[all->row_count++] = (Edge){event, people[i]};
    return true;
}

static bool give_record(const RecordBatch *batch, const WaitingRecord *record, Handle *people,
                        size_t count)
{
    RecordFacts facts = facts_of(record, &batch->text);
    if (record->event.length)
        return join_event(batch, text_at(&batch->text, record->event), people, count, &facts);
    if (!record->is_message)
        return builder_group(batch->builder, people, count, &facts);
    uint32_t recipients = keep_distinct(people + 1, (uint32_t)count - 1);
    for (uint32_t i = 1; i <= recipients; i++)
        if (!builder_pair(batch->builder, (Edge){people[0], people[i]}, &facts))
            return false;
    return true;
}

static bool look_up_people(RecordBatch *batch)
{
    if (!RESERVE(batch->job, batch->handles, batch->handle_capacity, batch->person_count + 1))
        return false;
    for (size_t first = 0; first < batch->person_count; first += ID_BATCH) {
        Text ids[ID_BATCH];
        size_t count = MIN(batch->person_count - first, ID_BATCH);
        for (size_t i = 0; i < count; i++)
            ids[i] = text_at(&batch->text, batch->people[first + i].id);
        if (!builder_handles(batch->builder, ids, count, batch->handles + first))
            return false;
    }
    for (size_t i = 0; i < batch->person_count; i++)
        if (batch->people[i].label.length &&
            !builder_label(batch->builder, batch->handles[i],
                           text_at(&batch->text, batch->people[i].label)))
            return false;
    return true;
}

/* Empties the batch into the builder. */
static void give_records(void *context)
{
    RecordBatch *batch = context;
    bool ok = !batch->record_count || look_up_people(batch);
    for (size_t i = 0, first = 0; ok && i < batch->record_count;
         first = batch->records[i++].people_end)
        ok = give_record(batch, &batch->records[i], batch->handles + first,
                         batch->records[i].people_end - first);
    batch->person_count = batch->record_count = 0;
    buffer_clear(&batch->text);
}

static bool hand_over_records(Reader *reader)
{
    builder_wait(reader->builder);
    RecordBatch emptied = reader->handed;
    reader->handed = reader->waiting;
    reader->waiting = emptied;
    builder_defer(reader->builder, give_records, &reader->handed);
    return !job_stopped(reader->job);
}

static bool end_record(Reader *reader, bool is_message, Text event, const RecordFacts *facts)
{
    RecordBatch *batch = &reader->waiting;
    if (!RESERVE(reader->job, batch->records, batch->record_capacity, batch->record_count + 1))
        return false;
    batch->builder = reader->builder;
    batch->memberships = &reader->collection->memberships;
    batch->job = reader->job;
    WaitingRecord *record = &batch->records[batch->record_count++];
    *record = (WaitingRecord){.people_end = batch->person_count, .is_message = is_message};
    return keep_name(reader, event, &record->event) &&
           keep_facts(batch, facts, &batch->text, record) &&
           ((batch->person_count + batch->record_count < BATCH_NAMES &&
             batch->text.length < BATCH_BYTES) ||
            hand_over_records(reader));
}

static void count_crowd(Reader *reader, size_t size)
{
    if (size < CROWD)
        return;
    reader_count(reader, &reader->crowds);
    reader->largest_crowd = MAX(reader->largest_crowd, size);
}

bool record_end_group(Reader *reader, const RecordFacts *facts)
{
    count_crowd(reader, record_headcount(reader));
    return end_record(reader, false, text_of(NULL), facts);
}

bool record_end_message(Reader *reader, const RecordFacts *facts)
{
    if (record_headcount(reader) >= 2)
        return end_record(reader, true, text_of(NULL), facts);
    reader_count(reader, &reader->missing_ends);
    record_abandon(reader);
    return true;
}

bool record_end_membership(Reader *reader, Text event, const RecordFacts *facts)
{
    event = trim_name(event);
    if (record_headcount(reader) && !is_missing(event))
        return end_record(reader, false, event, facts);
    reader_count(reader, &reader->missing_ends);
    record_abandon(reader);
    return true;
}

bool record_check_key(Reader *reader, Text key, bool *is_repeat)
{
    static const char *const hosts[] = {"doi.org/", "doi:", "pubmed.ncbi.nlm.nih.gov/"};
    Collection *collection = reader->collection;
    key = trim_name(key);
    if (!collection->has_several_files || is_missing(key) || text_is(key, "0"))
        return true;
    for (size_t i = 0; i < COUNT_OF(hosts); i++)
        if (text_holds(key, hosts[i]))
            take_until(&key, hosts[i]);
    uint32_t number = 0;
    buffer_clear(&reader->scratch);
    if (!append_case_folded(&reader->scratch, key, reader->job))
        return false;
    key = text_in(&reader->scratch);
    if (!id_table_number(&collection->keys, &key, 1, &number, reader->job))
        return false;
    *is_repeat |= number < collection->earlier_keys;
    return true;
}

void record_skip_repeat(Reader *reader)
{
    reader_count(reader, &reader->repeated_records);
    record_abandon(reader);
}

static bool report_crowds(Reader *reader)
{
    Tally crowds = reader->crowds;
    reader->crowds = (Tally){0};
    return !crowds.count || reader->options->lens[LENS_MAX_GROUP] ||
           reader_caution(reader, crowds.first_line,
                          "%s %s %d people or more (up to %s), all tied to each other; "
                          "--max-group 100 leaves such records out",
                          grouped(crowds.count).text,
                          plural(crowds.count, "record has", "records have"), CROWD,
                          grouped(reader->largest_crowd).text);
}

bool records_finish(Reader *reader)
{
    reader->collection->earlier_keys = reader->collection->keys.count;
    record_abandon(reader);
    builder_wait(reader->builder);
    give_records(&reader->waiting);
    return !job_stopped(reader->job) && report_crowds(reader) &&
           reader_report(reader, reader->repeated_records,
                         "skipped a record that an earlier file has");
}

/* A counting sort brings each event's people together. */
static bool give_events(Reader *reader)
{
    Memberships *all = &reader->collection->memberships;
    Handle *people = allocate(reader->job, all->row_count + 1, sizeof *people);
    if (!people)
        return false;
    for (size_t i = 0, first = 0; i < all->event_count; i++) {
        size_t size = all->events[i].people_end;
        all->events[i].people_end = first;
        first += size;
    }
    for (size_t i = 0; i < all->row_count; i++)
        people[all->events[all->rows[i].u].people_end++] = all->rows[i].w;
    bool ok = true;
    reader->window.line = 0;
    for (size_t i = 0, first = 0; ok && i < all->event_count; first = all->events[i++].people_end) {
        RecordFacts facts = facts_of(&all->events[i], &all->text);
        size_t size = all->events[i].people_end - first;
        size = size <= MAX_SKIPPED_GROUP ? keep_distinct(people + first, (uint32_t)size) : size;
        count_crowd(reader, size);
        ok = check_headcount(reader, size) &&
             builder_group(reader->builder, people + first, size, &facts);
    }
    free(people);
    return ok && report_crowds(reader);
}

bool collection_finish(Reader *reader, Source *source)
{
    return give_events(reader) && settle_times(reader, source);
}

void collection_free(Collection *collection)
{
    Memberships *memberships = &collection->memberships;
    id_table_free(&collection->keys);
    id_table_free(&collection->pids);
    free(collection->pid_owners.items);
    id_table_free(&memberships->names);
    free(memberships->events);
    free(memberships->rows);
    buffer_free(&memberships->text);
    buffer_free(&collection->date_order.day_first);
    buffer_free(&collection->date_order.month_first);
    buffer_free(&collection->date_order.open);
    buffer_free(&collection->time_trouble);
    *collection = (Collection){.has_several_files = collection->has_several_files};
}
