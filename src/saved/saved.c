#include "saved/saved.h"

#include "base/memory.h"
#include "base/output.h"
#include "graph/graph.h"

#include <string.h>

typedef struct {
    uint32_t vertex_count;
    uint32_t edge_count;
    uint32_t ids_are_integers;
    uint32_t entry_counts[INDEX_PART_COUNT];
} Counts;

/* By bit of IndexParts. These names and their order are part of the format. */
static const char *const PART_NAMES[INDEX_PART_COUNT] = {
    "forests",       "truss.scores", "core.scores",      "component.scores",
    "truss.ranking", "core.ranking", "component.ranking"};

_Static_assert(sizeof(Counts) == 40, "a new model needs a section of its own for its counts");

bool saved_has_magic(Text head)
{
    return head.length >= CONTAINER_MAGIC_SIZE &&
           memcmp(head.bytes, CONTAINER_MAGIC, CONTAINER_MAGIC_SIZE) == 0;
}

static Section section(const char *name, const char *ending, const void *bytes, uint64_t size)
{
    Section made = {.bytes = bytes, .size = size};
    snprintf(made.name, sizeof made.name, "%s%s", name, ending);
    return made;
}

static uint64_t positions_size(uint32_t vertex_count)
{
    return (vertex_count + 1ULL) * sizeof(uint32_t);
}

static Section *add_names(Section *next, const char *name, Names names, uint32_t vertex_count)
{
    if (names.text) {
        *next++ = section(name, ".at", names.first, positions_size(vertex_count));
        *next++ = section(name, "", names.text, names.first[vertex_count]);
    }
    return next;
}

bool saved_write(Snapshot *snapshot, FILE *stream, Job *job)
{
    const Source *source = snapshot->source;
    if (source->image) { /* copied whole, with any sections that we do not know */
        fwrite(source->image, 1, source->image_size, stream);
        return true;
    }
    const Adjacency *graph = &source->graph.adjacency;
    Counts counts = {graph->vertex_count, graph->edge_count, source->graph.ids_are_integers, {0}};
    Section sections[10 + 2 * INDEX_PART_COUNT];
    Section *next = sections;
    *next++ = section("counts", "", &counts, sizeof counts);
    *next++ = section("source", "", source->name.bytes, source->name.length);
    *next++ = section("options", "", source->options.bytes, source->options.length);
    *next++ = section("notes", "", source->notes.bytes, source->notes.length);
    *next++ = section("neighbours", ".at", graph->first, positions_size(graph->vertex_count));
    *next++ = section("neighbours", "", graph->neighbours, graph->edge_count * sizeof(Edge));
    next = add_names(next, "ids", source->graph.ids, graph->vertex_count);
    next = add_names(next, "labels", source->graph.labels, graph->vertex_count);
    for (unsigned part = 0; part < INDEX_PART_COUNT; part++) {
        const PackedList *entries = index_part(&snapshot->index, part);
        counts.entry_counts[part] = entries->count;
        *next++ = section(PART_NAMES[part], ".at", entries->block_first,
                          packed_block_count(entries->count) * sizeof(uint64_t));
        *next++ = section(PART_NAMES[part], "", entries->bytes, entries->size);
    }
    return container_write(sections, (uint32_t)(next - sections), stream, job);
}

bool saved_store(Snapshot *snapshot, const char *path, Job *job)
{
    Output output;
    return snapshot_index(snapshot, INDEX_EVERYTHING, job) && output_open(&output, path, job) &&
           output_close(&output, saved_write(snapshot, output.stream, job), job);
}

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

/* The section, if it has exactly this size. Nothing writes through the pointer. */
static void *find_sized(const Loader *loader, const char *name, const char *ending, uint64_t size)
{
    Section found = container_find(loader->image, section(name, ending, NULL, 0).name);
    return found.size == size ? (void *)found.bytes : NULL;
}

static bool load_text(const Loader *loader, const char *name, Buffer *text)
{
    Section found = container_find(loader->image, name);
    if (!found.bytes || memchr(found.bytes, '\0', found.size))
        return damaged(loader, name);
    return buffer_append(text, found.bytes, found.size, loader->job);
}

static bool load_names(const Loader *loader, const char *name, uint32_t vertex_count, Names *names)
{
    names->first = find_sized(loader, name, ".at", positions_size(vertex_count));
    names->text = names->first ? find_sized(loader, name, "", names->first[vertex_count]) : NULL;
    return (names->text && names_are_sound(names, vertex_count)) || damaged(loader, name);
}

static bool load_graph(const Loader *loader, const Counts *counts, Graph *graph)
{
    uint32_t count = counts->vertex_count;
    graph->ids_are_integers = counts->ids_are_integers;
    graph->adjacency = (Adjacency){
        count, counts->edge_count, find_sized(loader, "neighbours", ".at", positions_size(count)),
        find_sized(loader, "neighbours", "", counts->edge_count * sizeof(Edge))};
    if (!graph->adjacency.first || !graph->adjacency.neighbours ||
        !adjacency_is_sound(&graph->adjacency, loader->job))
        return damaged(loader, "neighbours");
    return load_names(loader, "ids", count, &graph->ids) &&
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
        *entries = (PackedList){
            count, find_sized(loader, name, ".at", packed_block_count(count) * sizeof(uint64_t)),
            (uint8_t *)bytes.bytes, bytes.size};
        bool is_by_vertex = (1U << part) < INDEX_RANKINGS(0);
        if (!entries->block_first || !entries->bytes || count > counts->vertex_count ||
            (is_by_vertex && count < counts->vertex_count))
            return damaged(loader, name);
    }
    return true;
}

bool saved_open(Source *source, const char *path, Job *job)
{
    Loader loader = {{source->image, source->image_size}, path, job};
    if (!container_check(loader.image, path, job))
        return false;
    const Counts *counts = find_sized(&loader, "counts", "", sizeof *counts);
    if (!counts || counts->vertex_count > MAX_VERTICES || counts->edge_count > MAX_EDGES)
        return damaged(&loader, "counts");
    return load_text(&loader, "source", &source->name) &&
           load_text(&loader, "options", &source->options) &&
           load_text(&loader, "notes", &source->notes) &&
           buffer_printf(&source->notes, job, "This is a saved index of %s%s%s\n",
                         buffer_string(&source->name), source->options.length ? " " : "",
                         buffer_string(&source->options)) &&
           load_graph(&loader, counts, &source->graph) &&
           load_index(&loader, counts, &source->index);
}
