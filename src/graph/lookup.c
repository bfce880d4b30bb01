#include "graph/lookup.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/text.h"
#include "base/words.h"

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
        if (text_find_text(text_in(name), (Text){word, length}) == name->length)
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

static void scan_names(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    const Scan *scan = context;
    Buffer name = {};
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

static void follow_merges(const Graph *graph, Matches *matches)
{
    for (uint32_t i = 0; i < matches->count; i++)
        matches->vertices[i] = person_of(&graph->persons, matches->vertices[i]);
    matches->count = sort_distinct(matches->vertices, matches->count);
}

/* The vertices at the least distance that any has. */
static bool find_nearest(const Graph *graph, const char *query, Distance *measure, Matches *matches,
                         Job *job)
{
    *matches = (Matches){};
    uint32_t count = graph->adjacency.vertex_count;
    Scan scan = {graph, {}, measure, allocate(job, count, 1), job};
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
    Buffer list = {};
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
    Buffer list = {};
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
        *vertex = person_of(&graph->persons, *vertex);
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

/* A vertex is listed under its id, and under its label if it has one. */
static bool hash_names(NameFinder *finder, Job *job)
{
    const Graph *graph = finder->graph;
    for (Vertex v = 0; v < graph->adjacency.vertex_count; v++) {
        const char *names[] = {graph_id(graph, v), graph_label(graph, v)};
        uint64_t count = names[1] == names[0] ? 1 : 2;
        for (uint64_t is_label = 0; is_label < count; is_label++)
            if (!fold_text(names[is_label], &finder->name, job) ||
                !keyed_list_add(&finder->hashes, hash_of(&finder->name), 2ULL * v + is_label, job))
                return false;
    }
    return sort_keyed(finder->hashes.items, finder->hashes.count, job);
}

bool finder_find(NameFinder *finder, const char *name, Matches *matches, Job *job)
{
    const KeyedList *hashes = &finder->hashes;
    *matches = (Matches){};
    if ((!hashes->count && !hash_names(finder, job)) || !fold_query(name, &finder->query, job))
        return false;
    uint64_t hash = hash_of(&finder->query);
    NumberList found = {};
    bool ok = true;
    for (size_t at = keyed_lower_bound(hashes->items, hashes->count, hash);
         ok && at < hashes->count && hashes->items[at].key == hash; at++) {
        Vertex v = (Vertex)(hashes->items[at].number / 2);
        bool is_label = hashes->items[at].number % 2;
        ok = fold_text((is_label ? graph_label : graph_id)(finder->graph, v), &finder->name, job) &&
             (whole_distance(&finder->name, &finder->query) || number_list_add(&found, v, job));
    }
    *matches = (Matches){found.items, sort_distinct(found.items, found.count)};
    return ok;
}

void finder_free(NameFinder *finder)
{
    free(finder->hashes.items);
    buffer_free(&finder->query);
    buffer_free(&finder->name);
}
