/* From what a builder has collected to a source: aliases are joined, handles become vertices, and
 * the records go through the lens. */
#include "source/building.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"

#include <string.h>

/* Direct handles cost two bits for every number below the largest, used or not. If fewer than one
 * in this many could be in use, they go through the table like names. */
enum { SPARSE_GAP = 256 };

typedef bool HandleChange(void *context, Handle *handle);

static bool change_handles(Builder *builder, HandleChange *change, void *context)
{
    bool ok = true;
    for (size_t i = 0, count = records_headcount(&builder->records); ok && i < count; i++)
        ok = change(context, &builder->records.people[i]);
    for (size_t i = 0; ok && i < builder->declared.count; i++)
        ok = change(context, &builder->declared.items[i]);
    for (size_t i = 0; ok && i < builder->label_count; i++)
        ok = change(context, &builder->labels[i].vertex);
    for (size_t i = 0; ok && i < builder->attributes.count; i++)
        ok = change(context, &builder->attributes.cells[i].vertex);
    return ok;
}

static bool move_to_table(void *context, Handle *handle)
{
    Builder *builder = context;
    if (*handle >= DIRECT_HANDLES)
        return true;
    Short id = in_digits(*handle);
    if (!id_table_number(&builder->table, &(Text){id.text, strlen(id.text)}, 1, handle,
                         builder->job))
        return false;
    *handle += DIRECT_HANDLES;
    return true;
}

static bool follow_alias(void *parents, Handle *handle)
{
    *handle = DIRECT_HANDLES + sets_root(parents, *handle - DIRECT_HANDLES);
    return true;
}

/* Two spellings in one group record become one person, which may leave the record with one. */
static bool drop_repeated_people(Builder *builder)
{
    Records *records = &builder->records;
    PaperIds *ids = &builder->paper_ids;
    KeyedList kept = {};
    uint32_t first_tidied = 0;
    bool ok = true;
    for (uint32_t record = 0, begin = 0, next_id = 0; ok && record < records->count; record++) {
        uint32_t end = records->first[record + 1];
        uint32_t size = keep_distinct(records->people + begin, end - begin);
        memmove(records->people + records->first[record], records->people + begin,
                size * sizeof(Handle));
        records->first[record + 1] = records->first[record] + size;
        begin = end;
        for (; next_id < ids->hashes.count && ids->hashes.items[next_id].number == record;
             next_id++)
            ids->hashes.items[next_id].number = size < 2 ? UINT32_MAX : kept.count;
        first_tidied += size >= 2 && record < ids->first_record;
        ok = size < 2 || keyed_list_add(&kept, 0, record, builder->job);
    }
    ids->first_record = first_tidied;
    builder->counts.lone_records += records->count - kept.count;
    ok = ok && (kept.count == records->count ||
                records_rearrange(records, kept.items, (uint32_t)kept.count, builder->job));
    free(kept.items);
    return ok;
}

static bool join_aliases(Builder *builder)
{
    NumberList *aliases = &builder->aliases;
    bool ok = change_handles(builder, move_to_table, builder);
    for (uint32_t i = 0; ok && i < aliases->count; i++)
        ok = move_to_table(builder, &aliases->items[i]);
    uint32_t *parents =
        ok ? allocate(builder->job, builder->table.count, sizeof *parents) : nullptr;
    if (!parents)
        return false;
    sets_reset(parents, builder->table.count);
    for (uint32_t i = 0; i < aliases->count; i += 2) {
        uint32_t vertex = sets_root(parents, aliases->items[i] - DIRECT_HANDLES);
        parents[sets_root(parents, aliases->items[i + 1] - DIRECT_HANDLES)] = vertex;
    }
    change_handles(builder, follow_alias, parents);
    free(parents);
    return !builder->records.first || drop_repeated_people(builder);
}

static bool number_vertices(Builder *builder, Numbering *numbering, Graph *graph)
{
    const Handle *people = builder->records.people;
    const NumberList *declared = &builder->declared;
    size_t headcount = records_headcount(&builder->records);
    uint32_t limit = builder->aliases.count ? 0 : builder->direct_limit; /* see join_aliases */
    uint32_t declared_limit = direct_limit(declared->items, declared->count);
    limit = MAX(limit, declared_limit);
    if (limit / SPARSE_GAP > headcount / 2 + declared->count) {
        if (!change_handles(builder, move_to_table, builder))
            return false;
        limit = 0;
    }
    return numbering_start(numbering, limit, &builder->table, builder->job) &&
           numbering_use(numbering, people, headcount, builder->job) &&
           numbering_use(numbering, declared->items, declared->count, builder->job) &&
           numbering_finish(numbering, &builder->table, graph, builder->job) &&
           numbering_apply(numbering, builder->records.people, headcount, builder->job);
}

/* Of several labels, tidying keeps the longest, which does not depend on their order. */
static bool is_fuller(const char *label, const char *other)
{
    size_t length = strlen(label), other_length = other ? strlen(other) : 0;
    return length != other_length ? length > other_length : other && strcmp(label, other) > 0;
}

static bool attach_labels(Builder *builder, const Numbering *numbering, Graph *graph)
{
    if (!builder->label_count)
        return true;
    uint32_t count = graph->adjacency.vertex_count;
    const char **chosen = allocate_zeroed(builder->job, count, sizeof *chosen);
    if (!chosen)
        return false;
    for (size_t i = 0; i < builder->label_count; i++) {
        Vertex v = numbering_vertex(numbering, builder->labels[i].vertex);
        const char *label = builder->label_text.bytes + builder->labels[i].position;
        if (v != NO_VERTEX && (!builder->tidier || is_fuller(label, chosen[v])))
            chosen[v] = *label && strcmp(label, graph_id(graph, v)) != 0 ? label : nullptr;
    }
    Vertex labelled = 0;
    while (labelled < count && !chosen[labelled])
        labelled++;
    bool ok = labelled == count || names_from(chosen, count, &graph->labels, builder->job);
    free(chosen);
    return ok;
}

static bool attach_vertex_data(Builder *builder, const Numbering *numbering, Source *source)
{
    uint32_t count = source->graph.adjacency.vertex_count;
    if (builder->declared.count) {
        source->declared = allocate_zeroed(builder->job, bitmap_words(count), sizeof(uint64_t));
        if (!source->declared)
            return false;
        for (uint32_t i = 0; i < builder->declared.count; i++)
            bitmap_put(source->declared, numbering_vertex(numbering, builder->declared.items[i]),
                       true);
    }
    AttributeList *attributes = &builder->attributes;
    for (size_t i = 0; i < attributes->count; i++)
        attributes->cells[i].vertex = numbering_vertex(numbering, attributes->cells[i].vertex);
    return attribute_list_finish(attributes, count, &source->attributes, builder->job) &&
           attach_labels(builder, numbering, &source->graph);
}

/* Only a log of messages keeps their sizes: a row of nominations comes through builder_message too,
 * but --max-group must not act on it. A log has sizes even if each message is to one person, so
 * that its saved index differs from those of the releases that kept none. */
static bool settle_message_sizes(Records *records, Job *job)
{
    if (records->kind != RECORD_MESSAGE) {
        free(records->message_sizes);
        records->message_sizes = nullptr;
        return true;
    }
    if (!records->message_sizes)
        records->message_sizes = allocate_zeroed(job, records->count, sizeof(uint32_t));
    for (uint32_t i = 0; records->message_sizes && i < records->count; i++)
        records->message_sizes[i] = MAX(records->message_sizes[i], record_size(records, i));
    return records->message_sizes;
}

static bool hand_over_records(Builder *builder, Source *source)
{
    Records *records = &source->records;
    Job *job = builder->job;
    *records = builder->records;
    builder->records = (Records){};
    records->titles = builder->titles.bytes;
    records->titles_size = builder->titles.length;
    builder->titles = (Buffer){};
    records->venue_count = builder->venues.count;
    return (!records->venue_of || id_table_names(&builder->venues, &records->venues, job)) &&
           settle_message_sizes(records, job) &&
           (!builder->tidier || builder->tidier(source, &builder->paper_ids, job)) &&
           (!records->title_at || builder->detail != DETAIL_EVERYTHING ||
            vocabulary_build(records, &source->vocabulary, job)) &&
           records_sort(records, builder->times_are_dates, job);
}

static bool apply_lens(Builder *builder, Source *source)
{
    Records *records = &source->records;
    Job *job = builder->job;
    uint32_t vertex_count = source->graph.adjacency.vertex_count;
    Sieve sieve;
    SieveCounts left = {};
    bool ok = sieve_init(&sieve, source, &source->lens, nullptr, job) &&
              (sieve_keeps_pairs(&sieve) || records_list_by_vertex(records, vertex_count, job)) &&
              sieve_graph(&sieve, &source->lens, &source->graph, &left, job);
    sieve_free(&sieve);
    BuildCounts *counts = &builder->counts;
    counts->records = records->count;
    counts->loops = left.loops;
    counts->light_edges = left.light_edges;
    counts->repeats =
        left.pairs - left.loops - left.light_edges - source->graph.adjacency.edge_count;
    bool graph_says_all = records_are_bare_pairs(records) && !source->tidying.count &&
                          records->count == source->graph.adjacency.edge_count;
    bool is_wanted = builder->detail == DETAIL_EVERYTHING ||
                     (builder->detail == DETAIL_PEOPLE && records->first) ||
                     source->tidying.count || !lens_is_open(&source->lens);
    if (!ok || graph_says_all || !is_wanted) {
        records_free(records);
        return ok;
    }
    return records->own || records_list_by_vertex(records, vertex_count, job);
}

bool builder_finish(Builder *builder, Source *source, BuildCounts *counts)
{
    relay_end(&builder->relay);
    job_phase(builder->job, "Building the graph", 0);
    source->lens = builder->lens;
    Numbering numbering = {};
    bool ok = (!builder->aliases.count || join_aliases(builder)) &&
              number_vertices(builder, &numbering, &source->graph) &&
              attach_vertex_data(builder, &numbering, source);
    numbering_free(&numbering);
    id_table_free(&builder->table);
    bool is_empty = source->graph.adjacency.vertex_count == 0; /* the reader knows better why */
    if (ok && is_empty)
        source->lens = (Lens){};
    ok = ok && hand_over_records(builder, source) && apply_lens(builder, source);
    *counts = builder->counts;
    return ok;
}
