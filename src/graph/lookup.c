#include "graph/lookup.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/text.h"

#include <string.h>
#include <xxhash.h>

enum { NO_MATCH = UINT8_MAX, LONGEST_COMPARED = 64, MOST_SUGGESTED = 3, MOST_LISTED = 12 };

/* How far a folded name is from the folded query; 0 is best. */
typedef uint8_t Distance(const Buffer *name, const Buffer *query);

static uint8_t whole_distance(const Buffer *name, const Buffer *query)
{
    return strcmp(name->bytes, query->bytes) == 0 ? 0 : NO_MATCH;
}

static uint8_t prefix_distance(const Buffer *name, const Buffer *query)
{
    return strncmp(name->bytes, query->bytes, query->length) == 0 ? 0 : NO_MATCH;
}

/* Commas part words too, for "Obama, Barack". A query without words is taken as it is. */
static uint8_t anywhere_distance(const Buffer *name, const Buffer *query)
{
    static const char SEPARATORS[] = " \t\r\n,";
    const char *word = query->bytes + strspn(query->bytes, SEPARATORS);
    if (!*word)
        return strstr(name->bytes, query->bytes) ? 0 : NO_MATCH;
    for (size_t length; (length = strcspn(word, SEPARATORS));
         word += length + strspn(word + length, SEPARATORS))
        if (!bytes_find(name->bytes, name->length, word, length))
            return NO_MATCH;
    return 0;
}

/* Levenshtein's distance, given up as soon as it must exceed `limit`. */
static uint8_t edit_distance(const Buffer *name, const Buffer *query, size_t limit)
{
    if (query->length > LONGEST_COMPARED || name->length > query->length + limit ||
        query->length > name->length + limit)
        return NO_MATCH;
    size_t row[LONGEST_COMPARED + 1];
    for (size_t j = 0; j <= query->length; j++)
        row[j] = j;
    for (size_t i = 0; i < name->length; i++) {
        size_t diagonal = row[0];
        size_t least = ++row[0];
        for (size_t j = 1; j <= query->length; j++) {
            size_t replaced = diagonal + (name->bytes[i] != query->bytes[j - 1]);
            diagonal = row[j];
            row[j] = MIN(replaced, MIN(row[j], row[j - 1]) + 1);
            least = MIN(least, row[j]);
        }
        if (least > limit)
            return NO_MATCH;
    }
    return row[query->length] <= limit ? (uint8_t)row[query->length] : NO_MATCH;
}

/* A name that holds the query, such as a surname, is as near as one typing error. */
static uint8_t typing_distance(const Buffer *name, const Buffer *query)
{
    if (query->length > 2 && anywhere_distance(name, query) == 0)
        return 1;
    return edit_distance(name, query, MIN((query->length + 3) / 4, 3));
}

typedef struct {
    const Graph *graph;
    Buffer query;
    Distance *measure;
    uint8_t *distances;
    Job *job;
} Scan;

static void scan_names(void *context, int worker, size_t begin, size_t end)
{
    (void)worker;
    const Scan *scan = context;
    Buffer name = {0};
    for (Vertex v = (Vertex)begin; v < end; v++) {
        const char *id = graph_id(scan->graph, v);
        const char *label = graph_label(scan->graph, v);
        if (!fold_text(label, &name, scan->job))
            break;
        uint8_t by_label = scan->measure(&name, &scan->query);
        uint8_t by_id = by_label && id != label && fold_text(id, &name, scan->job)
                            ? scan->measure(&name, &scan->query)
                            : NO_MATCH;
        scan->distances[v] = MIN(by_label, by_id);
    }
    buffer_free(&name);
}

/* Accents alone would fold to nothing, which matches everything; unfolded they match nothing. */
static bool fold_query(const char *query, Buffer *folded, Job *job)
{
    return fold_text(query, folded, job) &&
           (folded->length || buffer_append(folded, query, strlen(query), job));
}

static Vertex successor_of(const Graph *graph, Vertex v)
{
    return graph->merged_into && graph->merged_into[v] ? graph->merged_into[v] - 1 : v;
}

static void follow_merges(const Graph *graph, Matches *matches)
{
    if (!graph->merged_into)
        return;
    for (uint32_t i = 0; i < matches->count; i++)
        matches->vertices[i] = successor_of(graph, matches->vertices[i]);
    sort_numbers(matches->vertices, matches->count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < matches->count; i++)
        if (!kept || matches->vertices[i] != matches->vertices[kept - 1])
            matches->vertices[kept++] = matches->vertices[i];
    matches->count = kept;
}

/* The vertices at the least distance that any has. */
static bool find_nearest(const Graph *graph, const char *query, Distance *measure, Matches *matches,
                         Job *job)
{
    *matches = (Matches){0};
    uint32_t count = graph->adjacency.vertex_count;
    Scan scan = {graph, {0}, measure, allocate(job, count, 1), job};
    if (scan.distances && fold_query(query, &scan.query, job) &&
        parallel_for(job, count, 1 << 14, scan_names, &scan)) {
        uint8_t least = NO_MATCH - 1;
        uint32_t found = 0;
        for (Vertex v = 0; v < count; v++) {
            found = scan.distances[v] < least ? 1 : found + (scan.distances[v] == least);
            least = MIN(least, scan.distances[v]);
        }
        matches->vertices = allocate(job, found, sizeof *matches->vertices);
        for (Vertex v = 0; matches->vertices && matches->count < found; v++)
            if (scan.distances[v] == least)
                matches->vertices[matches->count++] = v;
    }
    free(scan.distances);
    buffer_free(&scan.query);
    return matches->vertices;
}

bool graph_search(const Graph *graph, const char *query, MatchKind kind, Matches *matches, Job *job)
{
    static Distance *const measures[] = {whole_distance, prefix_distance, anywhere_distance};
    if (!find_nearest(graph, query, measures[kind], matches, job))
        return false;
    follow_merges(graph, matches);
    return true;
}

/* Moves the `count` best-connected matches to the front: they are the likeliest to be meant. */
static void prefer_high_degree(const Graph *graph, Matches *matches, uint32_t count)
{
    Vertex *list = matches->vertices;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t best = i;
        for (uint32_t j = i + 1; j < matches->count; j++)
            if (degree_of(&graph->adjacency, list[j]) > degree_of(&graph->adjacency, list[best]))
                best = j;
        Vertex chosen = list[best];
        memmove(list + i + 1, list + i, (best - i) * sizeof *list);
        list[i] = chosen;
    }
}

static bool fail_unknown(const Graph *graph, const char *name, Job *job)
{
    Matches near;
    if (!find_nearest(graph, name, typing_distance, &near, job))
        return false;
    follow_merges(graph, &near);
    uint32_t shown = MIN(near.count, MOST_SUGGESTED);
    prefer_high_degree(graph, &near, shown);
    Buffer list = {0};
    for (uint32_t i = 0; i < shown; i++) {
        const char *lead = i == 0 ? "; did you mean" : i + 1 < shown ? "," : " or";
        buffer_printf(&list, job, "%s '%s'%s", lead, graph_label(graph, near.vertices[i]),
                      i + 1 < shown ? "" : "?");
    }
    job_set_error(job, ERROR_INPUT, "no vertex is called '%.200s'%s", name, buffer_string(&list));
    buffer_free(&list);
    free(near.vertices);
    return false;
}

static bool fail_ambiguous(const Graph *graph, const char *name, const Matches *matches, Job *job)
{
    Buffer list = {0};
    for (uint32_t i = 0; i < MIN(matches->count, MOST_LISTED); i++)
        buffer_printf(&list, job, "%s%s", i ? ", " : "", graph_id(graph, matches->vertices[i]));
    job_set_error(job, ERROR_INPUT, "%s vertices are called '%.200s'; give one of their ids: %s%s",
                  grouped(matches->count).text, name, buffer_string(&list),
                  matches->count > MOST_LISTED ? ", ..." : "");
    buffer_free(&list);
    return false;
}

/* If some labels are spelled exactly so, only they remain. */
static void prefer_exact(const Graph *graph, const char *name, Matches *matches)
{
    uint32_t exact = 0;
    for (uint32_t i = 0; i < matches->count; i++)
        if (strcmp(graph_label(graph, matches->vertices[i]), name) == 0)
            matches->vertices[exact++] = matches->vertices[i];
    if (exact)
        matches->count = exact;
}

bool choose_match(const Graph *graph, const char *name, Matches *matches, Vertex *vertex, Job *job)
{
    prefer_exact(graph, name, matches);
    follow_merges(graph, matches);
    *vertex = matches->count == 1 ? matches->vertices[0] : NO_VERTEX;
    return matches->count == 1 || (matches->count ? fail_ambiguous(graph, name, matches, job)
                                                  : fail_unknown(graph, name, job));
}

bool graph_resolve(const Graph *graph, const char *name, Vertex *vertex, Job *job)
{
    *vertex = graph_find_id(graph, name);
    if (*vertex != NO_VERTEX) {
        *vertex = successor_of(graph, *vertex);
        return true;
    }
    Matches matches;
    bool ok = find_nearest(graph, name, whole_distance, &matches, job) &&
              choose_match(graph, name, &matches, vertex, job);
    free(matches.vertices);
    return ok;
}

static uint64_t hash_of(const Buffer *folded)
{
    return (uint32_t)XXH3_64bits(folded->bytes, folded->length);
}

/* A hash's item holds twice the vertex, plus one if it is of the label. */
static const char *name_of_item(const Graph *graph, uint64_t item)
{
    return (item % 2 ? graph_label : graph_id)(graph, (Vertex)(item / 2));
}

static bool hash_names(NameFinder *finder, Job *job)
{
    const Graph *graph = finder->graph;
    uint64_t items = 2ULL * graph->adjacency.vertex_count;
    finder->hashes = allocate(job, graph->labels.text ? items : items / 2, sizeof(Keyed));
    for (uint64_t item = 0; finder->hashes && item < items; item++) {
        const char *name = name_of_item(graph, item);
        if (item % 2 && name == name_of_item(graph, item - 1))
            continue;
        if (!fold_text(name, &finder->name, job))
            return false;
        finder->hashes[finder->count++] = (Keyed){hash_of(&finder->name), {item}};
    }
    return finder->hashes && sort_keyed(finder->hashes, finder->count, job);
}

bool finder_find(NameFinder *finder, const char *name, Matches *matches, Job *job)
{
    *matches = (Matches){0};
    if ((!finder->hashes && !hash_names(finder, job)) || !fold_query(name, &finder->query, job))
        return false;
    uint64_t hash = hash_of(&finder->query);
    size_t capacity = 0;
    for (size_t at = keyed_lower_bound(finder->hashes, finder->count, hash);
         at < finder->count && finder->hashes[at].key == hash; at++) {
        uint64_t item = finder->hashes[at].number;
        if (!fold_text(name_of_item(finder->graph, item), &finder->name, job) ||
            !RESERVE(job, matches->vertices, capacity, matches->count + 1UL))
            return false;
        bool is_known = matches->count && matches->vertices[matches->count - 1] == item / 2;
        if (!is_known && whole_distance(&finder->name, &finder->query) == 0)
            matches->vertices[matches->count++] = (Vertex)(item / 2);
    }
    return true;
}

void finder_free(NameFinder *finder)
{
    free(finder->hashes);
    buffer_free(&finder->query);
    buffer_free(&finder->name);
}
