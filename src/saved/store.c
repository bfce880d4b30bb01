/* Writes a saved index. */
#include "saved/saved.h"

#include "saved/repeats.h"
#include "saved/sections.h"

const char *const PART_NAMES[INDEX_PART_COUNT] = {
    "forests",       "truss.scores", "core.scores",      "component.scores",
    "truss.ranking", "core.ranking", "component.ranking"};

enum { MOST_SECTIONS = 44 + 2 * INDEX_PART_COUNT };

/* An array that is null gets no section. */
static Section *add_array(Section *next, const char *name, const void *array, uint64_t count,
                          size_t size)
{
    *next = section(name, "", array, count * size);
    return next + (array != nullptr);
}

static Section *add_names(Section *next, const char *name, Names names, uint32_t count)
{
    if (names.text) {
        *next++ = section(name, ".at", names.first, positions_size(count));
        *next++ = section(name, "", names.text, names.first[count]);
    }
    return next;
}

static Section *add_graph(Section *next, const Graph *graph, const Source *source)
{
    const Adjacency *lists = &graph->adjacency;
    size_t words = bitmap_words(lists->vertex_count);
    *next++ = section("neighbours", ".at", lists->first, positions_size(lists->vertex_count));
    *next++ = section("neighbours", "", lists->neighbours, lists->edge_count * sizeof(Edge));
    next = add_names(next, "ids", graph->ids, lists->vertex_count);
    next = add_names(next, "labels", graph->labels, lists->vertex_count);
    next = add_array(next, "absent", graph->absent, words, sizeof(uint64_t));
    return add_array(next, "declared", source->declared, words, sizeof(uint64_t));
}

static Section *add_records(Section *next, const Source *source)
{
    const Records *records = &source->records;
    size_t headcount = records_headcount(records);
    next = add_array(next, "records.people.at", records->first, records->count + 1ULL,
                     sizeof(uint32_t));
    next = add_array(next, "records.people", records->people, headcount, sizeof(Vertex));
    next = add_array(next, "records.times", records->times, records->timed_count, sizeof(double));
    next = add_array(next, "records.weights", records->weights, records->count, sizeof(double));
    next =
        add_array(next, "records.sizes", records->message_sizes, records->count, sizeof(uint32_t));
    next = add_array(next, "records.own.at", records->own_first,
                     source->graph.adjacency.vertex_count + 1ULL, sizeof(uint32_t));
    next = add_array(next, "records.own", records->own, headcount, sizeof(uint32_t));
    next = add_array(next, "texts.venue", records->venue_of, records->count, sizeof(uint32_t));
    next = add_names(next, "texts.venues", records->venues, records->venue_count);
    next = add_array(next, "texts.words", source->vocabulary.words, source->vocabulary.count,
                     sizeof(WordCount));
    next = add_array(next, "texts.title", records->title_at, records->count, sizeof(uint32_t));
    return add_array(next, "titles", records->titles, records->titles_size, 1);
}

static Section *add_attributes(Section *next, const Attributes *attributes)
{
    next = add_names(next, "attributes.names", attributes->names, attributes->count);
    next = add_names(next, "attributes.texts", attributes->texts, attributes->text_count);
    return add_array(next, "attributes.values", attributes->values,
                     (uint64_t)attributes->count * attributes->vertex_count, sizeof(uint32_t));
}

static Section *add_tidying(Section *next, const Tidying *tidying)
{
    if (tidying->is_done) {
        *next++ = section("copies", "", &tidying->repeated_papers, sizeof(uint32_t));
        *next++ = section("spellings", "", tidying->spellings, tidying->count * sizeof(Spelling));
    }
    return next;
}

static bool write_sections(Snapshot *unedited, const Edits *edits, FILE *stream, Job *job)
{
    const Source *source = unedited->source;
    const Graph *graph = &unedited->graph;
    const Records *records = &source->records;
    Counts counts = {
        graph->adjacency.vertex_count, graph->adjacency.edge_count, graph->ids_are_integers, {}};
    Facts facts = {unedited->lens,
                   source->predates_records,
                   records->count,
                   records->timed_count,
                   records->kind,
                   records->scale,
                   records->venue_count,
                   source->vocabulary.sampled,
                   source->attributes.count,
                   source->attributes.text_count};
    /* Whatever lies behind the end of a setting must stay out of the file. */
    for (LensSetting setting = 0; setting < LENS_SETTING_COUNT; setting++)
        facts.lens.settings[setting] = short_printf("%s", unedited->lens.settings[setting].text);
    Section sections[MOST_SECTIONS];
    Section *next = sections;
    *next++ = section("counts", "", &counts, sizeof counts);
    *next++ = section("facts", "", &facts, sizeof facts);
    *next++ = section("source", "", source->name.bytes, source->name.length);
    *next++ = section("options", "", source->options.bytes, source->options.length);
    *next++ = section("notes", "", source->notes.bytes,
                      source->notes.length - source->opening_note_length);
    *next++ = section("time-trouble", "", source->time_trouble.bytes, source->time_trouble.length);
    *next++ = section("edits", "", edits->items, edits->count * sizeof(Edit));
    next = add_graph(next, graph, source);
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++) {
        const PackedList *list = index_part(&unedited->index, part);
        counts.entry_counts[part] = list->count;
        *next++ = section(PART_NAMES[part], ".at", list->block_first,
                          packed_block_count(list->count) * sizeof(uint64_t));
        *next++ = section(PART_NAMES[part], "", list->bytes, list->size);
    }
    next = add_tidying(add_attributes(next, &source->attributes), &source->tidying);
    Buffer repeats = {};
    bool ok = count_repeats(source, &graph->adjacency, &repeats, job);
    next = repeats.length ? add_array(next, "records.repeats", repeats.bytes, repeats.length, 1)
                          : add_records(next, source);
    ok = ok && container_write(sections, (uint32_t)(next - sections), stream, job);
    buffer_free(&repeats);
    return ok;
}

/* The file holds the graph without the edits, and the edits beside it, so they can still be undone.
 * Where there are no records, the source's own graph is all there is to keep. */
bool saved_write(Snapshot *snapshot, FILE *stream, Job *job)
{
    const Source *source = snapshot->source;
    const Lens *lens = source->records.count ? &snapshot->lens : &source->lens;
    bool has_new_attributes = source->attributes.count && !source->attributes.is_borrowed;
    /* Titles are otherwise checked one by one, as they are read. */
    if (source->image && !container_check_part((Text){source->image, source->image_size}, "titles",
                                               buffer_string(&source->image_path), job))
        return false;
    if (source->image && lens_equal(lens, &source->lens) &&
        edits_equal(&snapshot->edits, &source->edits) && !has_new_attributes) {
        fwrite(source->image, 1, source->image_size, stream); /* with any unknown sections */
        return true;
    }
    Snapshot fresh = {};
    Snapshot *unedited =
        snapshot->owns_graph || !lens_equal(lens, &snapshot->lens) ? &fresh : snapshot;
    bool ok = (unedited == snapshot || snapshot_take(&fresh, source, lens, nullptr, job)) &&
              snapshot_index(unedited, INDEX_EVERYTHING, job) &&
              write_sections(unedited, &snapshot->edits, stream, job);
    snapshot_free(&fresh);
    return ok;
}
