/* Points a source into a saved index. Checksums guard against damage; the checks here keep a forged
 * file from leading any reader out of bounds. */
#include "saved/saved.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "saved/repeats.h"
#include "saved/sections.h"

#include <string.h>

typedef struct {
    Text image;
    const char *path;
    Job *job;
} Loader;

static bool damaged(const Loader *loader, const char *name)
{
    return job_fail(loader->job, ERROR_INPUT,
                    "%s: the saved index is damaged: its section '%s' is missing or makes no sense",
                    loader->path, name);
}

/* Sections that few commands need have their checksums checked only as they are loaded. */
static bool is_intact(const Loader *loader, const char *prefix)
{
    return container_check_part(loader->image, prefix, loader->path, loader->job);
}

/* The section, if it has exactly this size. Nothing writes through the pointer. */
static void *find_sized(const Loader *loader, const char *name, const char *ending, uint64_t size)
{
    Section found = container_find(loader->image, section(name, ending, nullptr, 0).name);
    return found.size == size ? (void *)found.bytes : nullptr;
}

/* Null if there is no such section. One of another size fails the job. */
static void *find_optional(const Loader *loader, const char *name, uint64_t count, size_t size)
{
    void *array = find_sized(loader, name, "", count * size);
    if (!array && container_find(loader->image, name).bytes)
        damaged(loader, name);
    return array;
}

static bool load_text(const Loader *loader, const char *name, Buffer *text)
{
    Section found = container_find(loader->image, name);
    if (!found.bytes || memchr(found.bytes, '\0', found.size))
        return damaged(loader, name);
    return buffer_append(text, found.bytes, found.size, loader->job);
}

static bool load_names(const Loader *loader, const char *name, uint32_t count, Names *names)
{
    names->first = find_sized(loader, name, ".at", positions_size(count));
    names->text = names->first ? find_sized(loader, name, "", names->first[count]) : nullptr;
    return (names->text && names_are_sound(names, count)) || damaged(loader, name);
}

typedef struct {
    const uint32_t *numbers;
    uint32_t limit;
    atomic_bool is_broken;
} Audit;

static void audit_numbers(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    Audit *audit = context;
    const uint32_t *numbers = audit->numbers;
    uint32_t limit = audit->limit, faults = 0;
    for (size_t i = begin; i < end; i++)
        faults |= numbers[i] >= limit;
    if (faults)
        audit->is_broken = true;
}

/* A section of `count` numbers below `limit`, or null after failing the job. */
static uint32_t *load_numbers(const Loader *loader, const char *name, uint64_t count,
                              uint32_t limit)
{
    uint32_t *numbers = find_sized(loader, name, "", count * sizeof *numbers);
    Audit audit = {numbers, limit, false};
    if (numbers && parallel_for(loader->job, count, 1 << 18, audit_numbers, &audit) &&
        !audit.is_broken)
        return numbers;
    damaged(loader, name);
    return nullptr;
}

/* Where each of `count` lists begins and ends, or null after failing the job. */
static uint32_t *load_positions(const Loader *loader, const char *name, uint32_t count,
                                uint32_t *longest_list)
{
    uint32_t *positions = find_sized(loader, name, "", positions_size(count));
    if (positions && positions_are_sound(positions, count, 0, longest_list))
        return positions;
    damaged(loader, name);
    return nullptr;
}

static bool load_graph(const Loader *loader, const Counts *counts, Source *source)
{
    Graph *graph = &source->graph;
    uint32_t count = counts->vertex_count;
    graph->ids_are_integers = counts->ids_are_integers;
    graph->adjacency = (Adjacency){
        count, counts->edge_count, find_sized(loader, "neighbours", ".at", positions_size(count)),
        find_sized(loader, "neighbours", "", counts->edge_count * sizeof(Edge)), nullptr};
    if (!graph->adjacency.first || !graph->adjacency.neighbours ||
        !adjacency_is_sound(&graph->adjacency, loader->job))
        return damaged(loader, "neighbours");
    source->declared = find_optional(loader, "declared", bitmap_words(count), sizeof(uint64_t));
    graph->absent = find_optional(loader, "absent", bitmap_words(count), sizeof(uint64_t));
    uint32_t ties_of_absent = 0;
    for (Vertex v = 0; graph->absent && v < count; v++) {
        uint32_t is_absent = bitmap_has(graph->absent, v);
        graph->absent_count += is_absent;
        ties_of_absent |= is_absent * degree_of(&graph->adjacency, v);
    }
    return (!ties_of_absent || damaged(loader, "absent")) &&
           load_names(loader, "ids", count, &graph->ids) &&
           (!container_find(loader->image, "labels").bytes ||
            load_names(loader, "labels", count, &graph->labels));
}

/* Entries are checked as they are read, so only their number matters here. */
static bool load_index(const Loader *loader, const Counts *counts, Index *index)
{
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++) {
        const char *name = PART_NAMES[part];
        uint32_t count = counts->entry_counts[part];
        Section bytes = container_find(loader->image, name);
        PackedList *entries = index_part(index, part);
        *entries =
            (PackedList){.count = count,
                         .block_first = find_sized(loader, name, ".at",
                                                   packed_block_count(count) * sizeof(uint64_t)),
                         .bytes = (uint8_t *)bytes.bytes,
                         .size = bytes.size,
                         .is_borrowed = true};
        bool is_by_vertex = (1U << part) < INDEX_RANKINGS(0);
        if (!entries->block_first || !entries->bytes || count > counts->vertex_count ||
            (is_by_vertex && count < counts->vertex_count))
            return damaged(loader, name);
    }
    return true;
}

static bool load_times(const Loader *loader, const Facts *facts, Records *records)
{
    records->times = find_optional(loader, "records.times", facts->timed_count, sizeof(double));
    if (!facts->timed_count)
        return true;
    bool are_sound = records->times && facts->timed_count <= facts->record_count &&
                     facts->time_scale && facts->time_scale < TIME_SCALE_COUNT &&
                     isfinite(records->times[0]) &&
                     isfinite(records->times[facts->timed_count - 1]);
    for (uint32_t i = 1; are_sound && i < facts->timed_count; i++)
        are_sound = records->times[i - 1] <= records->times[i];
    records->timed_count = facts->timed_count;
    records->scale = (TimeScale)facts->time_scale;
    return are_sound || damaged(loader, "records.times");
}

static bool load_records(const Loader *loader, const Facts *facts, Source *source)
{
    if (!is_intact(loader, "records."))
        return false;
    Records *records = &source->records;
    uint32_t count = records->count = facts->record_count;
    uint32_t vertex_count = source->graph.adjacency.vertex_count;
    records->kind =
        facts->record_kind < RECORD_KIND_COUNT ? (RecordKind)facts->record_kind : RECORD_ROW;
    Section repeats = container_find(loader->image, "records.repeats");
    if (repeats.bytes)
        return rebuild_rows(source, (Text){repeats.bytes, repeats.size}, count, loader->job) ||
               damaged(loader, "records.repeats");
    if (container_find(loader->image, "records.people.at").bytes)
        records->first =
            load_positions(loader, "records.people.at", count, &records->largest_group);
    size_t headcount = records_headcount(records);
    records->people = load_numbers(loader, "records.people", headcount, vertex_count);
    records->own_first = load_positions(loader, "records.own.at", vertex_count, &(uint32_t){});
    if (records->own_first && records->own_first[vertex_count] != headcount)
        return damaged(loader, "records.own.at");
    records->own = load_numbers(loader, "records.own", headcount, count);
    records->weights = find_optional(loader, "records.weights", count, sizeof(double));
    records->message_sizes = find_optional(loader, "records.sizes", count, sizeof(uint32_t));
    return load_times(loader, facts, records) && !job_stopped(loader->job);
}

static bool load_texts(const Loader *loader, const Facts *facts, Source *source)
{
    if (!is_intact(loader, "texts."))
        return false;
    Records *records = &source->records;
    Section titles = container_find(loader->image, "titles");
    Section words = container_find(loader->image, "texts.words");
    records->titles = (char *)titles.bytes;
    records->titles_size = titles.size;
    records->title_at = titles.bytes
                            ? find_optional(loader, "texts.title", records->count, sizeof(uint32_t))
                            : nullptr;
    source->vocabulary =
        (Vocabulary){facts->sampled_titles, (uint32_t)(words.size / sizeof(WordCount)),
                     (WordCount *)words.bytes};
    records->venue_count = facts->venue_count;
    if (facts->venue_count &&
        load_names(loader, "texts.venues", facts->venue_count, &records->venues))
        records->venue_of = load_numbers(loader, "texts.venue", records->count, facts->venue_count);
    return !job_stopped(loader->job);
}

static bool load_attributes(const Loader *loader, const Facts *facts, Source *source)
{
    if (!is_intact(loader, "attributes."))
        return false;
    Attributes *attributes = &source->attributes;
    *attributes = (Attributes){.count = facts->attribute_count,
                               .vertex_count = source->graph.adjacency.vertex_count,
                               .text_count = facts->attribute_text_count,
                               .is_borrowed = true};
    attributes->values = load_numbers(loader, "attributes.values",
                                      (uint64_t)attributes->count * attributes->vertex_count,
                                      attributes->text_count);
    return attributes->values &&
           load_names(loader, "attributes.names", attributes->count, &attributes->names) &&
           load_names(loader, "attributes.texts", attributes->text_count, &attributes->texts);
}

/* Each edit is added anew, so that they hold what edits_add promises. */
static bool load_edits(const Loader *loader, Source *source)
{
    Section found = container_find(loader->image, "edits");
    const Edit *edits = found.bytes;
    EditAppender appender;
    bool ok = appender_start(&appender, &source->edits, &source->graph, loader->job);
    for (size_t i = 0; ok && i < found.size / sizeof *edits; i++)
        ok = edits[i].verb < EDIT_VERB_COUNT &&
                     MAX(edits[i].a, edits[i].b) < source->graph.adjacency.vertex_count
                 ? appender_add(&appender, edits[i], loader->job)
                 : damaged(loader, "edits");
    merger_free(&appender.merger);
    return ok;
}

static bool load_tidying(const Loader *loader, Source *source)
{
    const uint32_t *copies = find_optional(loader, "copies", 1, sizeof *copies);
    if (!copies)
        return !job_stopped(loader->job);
    Section found = container_find(loader->image, "spellings");
    uint32_t vertex_count = source->graph.adjacency.vertex_count;
    Tidying *tidying = &source->tidying;
    *tidying = (Tidying){true, *copies, .count = (uint32_t)(found.size / sizeof(Spelling))};
    if (!found.bytes)
        return damaged(loader, "spellings");
    tidying->spellings = copy_array(loader->job, found.bytes, tidying->count, sizeof(Spelling));
    for (uint32_t i = 0; tidying->spellings && i < tidying->count; i++) {
        Spelling one = tidying->spellings[i];
        if (MAX(one.spelling, one.person) >= vertex_count || one.reason >= SPELLING_REASON_COUNT ||
            (one.reason == JOINED_BY_COAUTHOR && one.detail >= vertex_count))
            return damaged(loader, "spellings");
    }
    return tidying->spellings && tidying_settle(tidying, vertex_count, loader->job);
}

/* Version 1 has its minimum weight among the options. */
static bool take_lens_from_options(Source *source)
{
    static const char FLAG[] = "--min-weight ";
    char *options = source->options.bytes, *flag = options ? strstr(options, FLAG) : nullptr;
    source->predates_records = true;
    if (!flag)
        return true;
    size_t length = strcspn(flag + strlen(FLAG), " ");
    source->lens.settings[LENS_MIN_WEIGHT] = short_printf("%.*s", (int)length, flag + strlen(FLAG));
    const char *rest = flag + strlen(FLAG) + length;
    if (*rest)
        rest++;
    else if (flag > options)
        flag--;
    memmove(flag, rest, strlen(rest) + 1);
    source->options.length = strlen(options);
    return true;
}

static bool load_lens(const Loader *loader, const Facts *facts, Source *source)
{
    Job trial;
    job_init(&trial, 1);
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++) {
        const char *text = facts->lens.settings[setting].text;
        if (!memchr(text, '\0', sizeof(Short)) ||
            (*text && !lens_set(&source->lens, setting, text, &trial)))
            return damaged(loader, "facts");
    }
    /* Version 2 kept this setting, but no sizes of messages, and so never applied it to them. */
    if (facts->record_kind == RECORD_MESSAGE && container_version(loader->image) == 2)
        source->lens.settings[LENS_MAX_GROUP] = (Short){};
    source->predates_records = facts->predates_records;
    return load_text(loader, "time-trouble", &source->time_trouble);
}

/* Records are checked and loaded only for a command that will use them. */
static bool load_behind_the_graph(const Loader *loader, const Facts *facts,
                                  const ReadOptions *options, Source *source)
{
    Lens wanted = source->lens;
    if (!load_edits(loader, source) || !load_tidying(loader, source) ||
        !lens_override(&wanted, options->lens, loader->job))
        return false;
    bool has_groups = container_find(loader->image, "records.people.at").bytes;
    bool wants_texts = options->detail == DETAIL_EVERYTHING;
    bool wants_records =
        wants_texts ||
        (options->detail == DETAIL_PEOPLE && (has_groups || source->tidying.count)) ||
        !lens_equal(&wanted, &source->lens) || lens_bounds_time(&wanted) || source->edits.count ||
        options->edits_path;
    if (facts->attribute_count && options->detail != DETAIL_GRAPH &&
        !load_attributes(loader, facts, source))
        return false;
    return !wants_records || !facts->record_count ||
           (load_records(loader, facts, source) &&
            (!wants_texts || source->records_are_rebuilt || load_texts(loader, facts, source)));
}

static bool add_opening_note(Source *source, Job *job)
{
    LensText lens = lens_as_flags(&source->lens);
    size_t before = source->notes.length, edits = source->edits.count;
    bool ok = buffer_printf(&source->notes, job, "This is a saved index of %s%s%s%s%s",
                            buffer_string(&source->name), source->options.length ? " " : "",
                            buffer_string(&source->options), *lens.text ? " " : "", lens.text) &&
              (!edits || buffer_printf(&source->notes, job, ", with %s",
                                       counted(edits, "edit", "edits").text)) &&
              buffer_printf(&source->notes, job, "\n");
    source->opening_note_length = source->notes.length - before;
    return ok;
}

bool saved_open(Source *source, const char *path, const ReadOptions *options, Job *job)
{
    static const char *const ON_DEMAND[] = {"records.", "texts.", "attributes.", "titles", nullptr};
    Loader loader = {{source->image, source->image_size}, path, job};
    if (!container_check(loader.image, ON_DEMAND, path, job) ||
        !buffer_printf(&source->image_path, job, "%s", path))
        return false;
    const Counts *counts = find_sized(&loader, "counts", "", sizeof *counts);
    if (!counts || counts->vertex_count > MAX_VERTICES || counts->edge_count > MAX_EDGES)
        return damaged(&loader, "counts");
    const Facts *facts = find_sized(&loader, "facts", "", sizeof *facts);
    if ((facts != nullptr) != (container_version(loader.image) > 1))
        return damaged(&loader, "facts");
    return load_text(&loader, "source", &source->name) &&
           load_text(&loader, "options", &source->options) &&
           load_text(&loader, "notes", &source->notes) && load_graph(&loader, counts, source) &&
           load_index(&loader, counts, &source->index) &&
           (facts ? load_lens(&loader, facts, source) &&
                        load_behind_the_graph(&loader, facts, options, source)
                  : take_lens_from_options(source)) &&
           add_opening_note(source, job) && !job_stopped(job);
}
