#include "read/reader/records.h"

#include "base/memory.h"
#include "read/text/input_limits.h"
#include "read/text/name_shapes.h"
#include "read/text/names.h"

/* The people in a record whose 125,000 ties may outnumber all others. */
enum { CROWD = 500 };

static Text text_at(const Buffer *text, Slice slice)
{
    return (Text){buffer_string(text) + slice.start, slice.length};
}

static bool keep_name(Reader *reader, Text name, Slice *slice)
{
    Buffer *text = &reader->waiting.text;
    slice->start = text->length;
    bool ok = !name.length || reader_append_name(reader, text, name);
    slice->length = text->length - slice->start;
    return ok;
}

/* Makes each run of white space in the slice one blank. */
static void join_lines(Buffer *text, Slice *slice)
{
    char *bytes = text->bytes + slice->start;
    size_t kept = 0;
    for (size_t i = 0; i < slice->length; i++)
        if (!is_space(bytes[i]) || (kept && bytes[kept - 1] != ' '))
            bytes[kept++] = (char)(is_space(bytes[i]) ? ' ' : bytes[i]);
    slice->length = kept;
}

static bool keep_prose(Buffer *text, Text prose, Slice *slice, Job *job)
{
    slice->start = text->length;
    prose = trim_name(prose);
    if (!is_missing(prose) && !append_composed(text, prose, job))
        return false;
    slice->length = text->length - slice->start;
    if (slice->length && strpbrk(text->bytes + slice->start, "\t\r\n"))
        join_lines(text, slice);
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
    reader->is_repeat = false;
    batch->person_count = first_in_hand(batch);
    batch->id_count = batch->record_count ? batch->records[batch->record_count - 1].ids_end : 0;
    if (!batch->record_count)
        buffer_clear(&batch->text);
}

static bool skip_record(Reader *reader)
{
    reader_count(reader, reader->is_repeat ? &reader->repeated_records : &reader->missing_ends);
    record_abandon(reader);
    return true;
}

static bool check_headcount(Reader *reader, size_t count)
{
    bool may_skip = reader->options->lens[LENS_MAX_GROUP] != nullptr;
    size_t limit = may_skip ? MAX_SKIPPED_GROUP : LARGEST_GROUP;
    return count <= limit ||
           reader_fail(reader, "a record with more people than the limit of %s%s",
                       grouped(limit).text,
                       may_skip ? "" : "; --max-group 100 leaves such records out");
}

/* The name then lies in one of the reader's own buffers. */
static bool finish_mending(Reader *reader, Mended *person)
{
    Buffer *resolved = &reader->mended[0], *unmarked = &reader->mended[1];
    buffer_clear(resolved);
    buffer_clear(unmarked);
    if (!append_without_entities(resolved, person->name, reader->job) ||
        (person->has_marks &&
         !append_without_footnote_marks(unmarked, text_in(resolved), reader->job)))
        return false;
    person->name = trim_name(text_in(person->has_marks ? unmarked : resolved));
    return true;
}

static bool keep_person(Reader *reader, Text id, Mended person)
{
    RecordBatch *batch = &reader->waiting;
    if ((person.has_entities || person.has_marks) && !finish_mending(reader, &person))
        return false;
    if (!id.length && !person.name.length)
        return true;
    if (!check_headcount(reader, record_headcount(reader) + 1) ||
        !RESERVE(reader->job, batch->people, batch->person_capacity, batch->person_count + 1))
        return false;
    WaitingPerson *kept = &batch->people[batch->person_count++];
    Slice *name = id.length ? &kept->label : &kept->id;
    kept->label = (Slice){};
    if ((id.length && !keep_name(reader, id, &kept->id)) || !keep_name(reader, person.name, name))
        return false;
    if (person.is_wrapped)
        join_lines(&batch->text, name);
    return true;
}

/* A list within a list is parted too, as "Ana Lee, Bo Wu, Cy Oh; Di Fox" has one. */
static bool add_people(Reader *reader, Text name, int depth)
{
    enum { DEEPEST = 2 };
    bool may_part = reader->kind == RECORD_PAPER && depth <= DEEPEST;
    Mended person = guard_person(&reader->guard, name, may_part, false, reader->scanner.line);
    if (person.style == LIST_OF_ONE)
        return keep_person(reader, text_of(nullptr), person);
    bool ok = true;
    while (ok && person.name.length)
        ok = add_people(reader, trim_name(take_listed(&person.name, person.style)), depth + 1);
    return ok;
}

bool record_add_person(Reader *reader, Text id, Text name)
{
    id = id.length ? trim_name(id) : id;
    name = trim_name(name);
    if (!id.length || is_null_author(id))
        return add_people(reader, name, 0);
    if (!name.length || stand_in_of(id) != STANDS_FOR_SOMEONE)
        return add_people(reader, name.length ? name : id, 0);
    Mended person = guard_person(&reader->guard, name, reader->kind == RECORD_PAPER, true,
                                 reader->scanner.line);
    return (!person.name.length && is_nobody(name)) || keep_person(reader, id, person);
}

bool record_add_spelling(Reader *reader, Text pid, Text name)
{
    NumberList *owners = &reader->collection->pid_owners;
    Handle spelling = 0;
    uint32_t number = 0;
    Mended person =
        guard_person(&reader->guard, trim_name(name), false, false, reader->scanner.line);
    if (!person.name.length)
        return true;
    if (pid.length &&
        (!reader_handle(reader, person.name, &spelling) ||
         !id_table_number(&reader->collection->pids, &pid, 1, &number, reader->job) ||
         (number == owners->count && !number_list_add(owners, spelling, reader->job)) ||
         (owners->items[number] != spelling &&
          !builder_alias(reader->builder, owners->items[number], spelling))))
        return false;
    return keep_person(reader, text_of(nullptr), (Mended){.name = person.name});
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

static double with_day_first(Moment time)
{
    if (!time.may_be_day_first)
        return time.value;
    Date date = date_at(time.value - (double)time.days_on * DAY);
    return time.value + seconds_at((Date){date.year, date.day, date.month}) - seconds_at(date);
}

/* An event has the greatest weight of its rows and the earliest time, in any order. Whether 03/04
 * is before 04/03 shows only at the end, so the earliest is kept for either order of day and month.
 */
static void take_in_row(WaitingEvent *event, const RecordFacts *row)
{
    Moment time = row->time;
    event->facts.weight = fmax(event->facts.weight, row->weight);
    if (isnan(event->facts.time.value) || time.value < event->facts.time.value)
        event->facts.time = time;
    if (isnan(event->time_if_days_first.value) ||
        with_day_first(time) < with_day_first(event->time_if_days_first))
        event->time_if_days_first = time;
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
        all->events[all->event_count++] = (WaitingEvent){.time_if_days_first = facts->time};
        if (!keep_facts(batch, facts, &all->text, &all->events[event].facts))
            return false;
    }
    take_in_row(&all->events[event], facts);
    all->events[event].facts.people_end += count;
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
    if (record->is_message)
        return builder_message(batch->builder, people, count, &facts);
    for (size_t i = record > batch->records ? record[-1].ids_end : 0; i < record->ids_end; i++)
        if (!builder_paper_id(batch->builder, batch->ids[i]))
            return false;
    return builder_group(batch->builder, people, count, &facts);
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
    batch->person_count = batch->record_count = batch->id_count = 0;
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
    *record = (WaitingRecord){batch->person_count, batch->id_count, .is_message = is_message};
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

static bool watches_authors(const Reader *reader)
{
    return !reader->collection->coverage.is_settled && reader->kind == RECORD_PAPER;
}

static bool watch_authors(Reader *reader)
{
    const RecordBatch *batch = &reader->waiting;
    Coverage *coverage = &reader->collection->coverage;
    for (size_t i = first_in_hand(batch); i < batch->person_count; i++) {
        Text id = text_at(&batch->text, batch->people[i].id);
        Text label = text_at(&batch->text, batch->people[i].label);
        if (!coverage_add_author(coverage, label.length ? id : label, label.length ? label : id,
                                 reader->job))
            return false;
    }
    if (record_headcount(reader))
        coverage_end_paper(coverage);
    return true;
}

bool record_end_group(Reader *reader, const RecordFacts *facts)
{
    if (reader->is_repeat)
        return skip_record(reader);
    count_crowd(reader, record_headcount(reader));
    return (!watches_authors(reader) || watch_authors(reader)) &&
           end_record(reader, false, text_of(nullptr), facts);
}

bool record_end_message(Reader *reader, const RecordFacts *facts)
{
    return record_headcount(reader) < 2 ? skip_record(reader)
                                        : end_record(reader, true, text_of(nullptr), facts);
}

bool record_end_membership(Reader *reader, Text event, const RecordFacts *facts)
{
    event = trim_name(event);
    return !record_headcount(reader) || is_missing(event) ? skip_record(reader)
                                                          : end_record(reader, false, event, facts);
}

static bool report_crowds(Reader *reader)
{
    Tally crowds = reader->crowds;
    reader->crowds = (Tally){};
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
    /* Tidying chooses among the copies of a paper itself, so it must get them all. */
    if (!builder_is_tidying(reader->builder))
        reader->collection->earlier_keys = reader->collection->keys.count;
    record_abandon(reader);
    builder_wait(reader->builder);
    give_records(&reader->waiting);
    return !job_stopped(reader->job) && report_crowds(reader) &&
           reader_report(reader, reader->repeated_records,
                         "skipped a record that an earlier file has");
}

/* The people's names are gone by now, so their handles stand in for them. */
static bool watch_event(Reader *reader, const Handle *people, size_t count)
{
    Coverage *coverage = &reader->collection->coverage;
    for (size_t i = 0; i < count; i++)
        if (!coverage_add_author(coverage, text_of(grouped(people[i]).text), text_of(nullptr),
                                 reader->job))
            return false;
    coverage_end_paper(coverage);
    return true;
}

/* A counting sort brings each event's people together. */
static bool give_events(Reader *reader)
{
    Memberships *all = &reader->collection->memberships;
    Handle *people = allocate(reader->job, all->row_count + 1, sizeof *people);
    if (!people)
        return false;
    for (size_t i = 0, first = 0; i < all->event_count; i++) {
        size_t size = all->events[i].facts.people_end;
        all->events[i].facts.people_end = first;
        first += size;
    }
    for (size_t i = 0; i < all->row_count; i++)
        people[all->events[all->rows[i].u].facts.people_end++] = all->rows[i].w;
    bool ok = true;
    reader->scanner.line = 0;
    for (size_t i = 0, first = 0; ok && i < all->event_count;
         first = all->events[i++].facts.people_end) {
        RecordFacts facts = facts_of(&all->events[i].facts, &all->text);
        facts.time = has_days_first(reader) ? all->events[i].time_if_days_first : facts.time;
        size_t size = all->events[i].facts.people_end - first;
        size = size <= MAX_SKIPPED_GROUP ? keep_distinct(people + first, (uint32_t)size) : size;
        count_crowd(reader, size);
        ok = check_headcount(reader, size) &&
             (!watches_authors(reader) || watch_event(reader, people + first, size)) &&
             builder_group(reader->builder, people + first, size, &facts);
    }
    free(people);
    return ok && report_crowds(reader);
}

bool collection_finish(Reader *reader, Source *source)
{
    return give_events(reader) && settle_times(reader, source) &&
           coverage_report(&reader->collection->coverage, reader->name, &reader->cautions,
                           reader->job);
}

void collection_free(Collection *collection)
{
    Memberships *memberships = &collection->memberships;
    coverage_free(&collection->coverage);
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
