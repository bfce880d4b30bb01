#include "read/review.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "read/text/names.h"

#include <utf8proc.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

enum { POLL_EVERY = 4096 };

/* Pairs of ids that may well mean one vertex, with the first pair as an example. */
typedef struct {
    uint64_t count;
    Excerpt first, second;
} SimilarIds;

static void count_pair(SimilarIds *pairs, const char *id, const char *second)
{
    if (pairs->count++)
        return;
    pairs->first = excerpt(text_of(id));
    pairs->second = excerpt(text_of(second));
}

static bool review_first_row(Reader *reader, const Graph *graph, const BuildCounts *counts)
{
    const FirstRow *row = &reader->first_row;
    if (!row->line || counts->light_edges || graph_size(graph) < graph->adjacency.vertex_count ||
        graph->adjacency.edge_count < 2)
        return true;
    for (size_t i = 0; i < 2; i++) {
        Vertex v = graph_find_id(graph, buffer_string(&row->ends[i]));
        if (v == NO_VERTEX || degree_of(&graph->adjacency, v) != 1)
            return true;
    }
    return reader_caution(
        reader, row->line,
        "'%s' and '%s' appear nowhere else; if this row is a header, use --header",
        excerpt(text_in(&row->ends[0])).text, excerpt(text_in(&row->ends[1])).text);
}

static bool review_listed(Reader *reader, const Graph *graph)
{
    uint64_t listed = reader->listed, found = graph->adjacency.vertex_count;
    return !listed || listed == found ||
           reader_caution(reader, 0, "lists %s %s, but the graph has %s, as %s",
                          grouped(listed).text, plural(listed, "node", "nodes"),
                          grouped(found).text,
                          listed < found ? "edges name others" : "some ids are used twice");
}

/* The vertex 7, if `v` is 007 or 7.0; else NO_VERTEX. */
static Vertex find_same_number(const Graph *graph, Vertex v)
{
    const char *id = graph_id(graph, v);
    if (!is_digit(*id) || (graph->ids_are_integers && *id != '0') || !graph_has(graph, v))
        return NO_VERTEX;
    Text plain = text_of(id);
    plain.length -= text_ends(plain, ".0") ? strlen(".0") : 0;
    while (plain.length > 1 && plain.bytes[0] == '0')
        plain = text_after(plain, 1);
    Vertex same = plain.length < strlen(id) && is_count(plain)
                      ? graph_find_id(graph, excerpt(plain).text)
                      : NO_VERTEX;
    return same != NO_VERTEX && graph_has(graph, same) ? same : NO_VERTEX;
}

static bool report_pairs(Reader *reader, const SimilarIds *pairs, const char *difference)
{
    return !pairs->count ||
           reader_caution(
               reader, 0, "'%s' and '%s' differ only in %s, and stay two vertices (%s in all)",
               pairs->first.text, pairs->second.text, difference, grouped(pairs->count).text);
}

typedef struct {
    const Graph *graph;
    uint64_t *hashes; /* by vertex: of its id in one case; null if all ids are integers */
    SimilarIds same_letters, same_numbers;
    atomic_bool has_same_numbers;
    Job *job;
} Review;

/* The ASCII character that a keyboard would give for this one, or 0. */
static char typed_form(int32_t code)
{
    enum { FIRST_WIDE = 0xff01, LAST_WIDE = 0xff5e };
    if (code >= FIRST_WIDE && code <= LAST_WIDE)
        return (char)(code - FIRST_WIDE + '!');
    if (code == U'‘' || code == U'’' || code == U'ʼ' || code == U'´')
        return '\'';
    if (code == U'“' || code == U'”')
        return '"';
    utf8proc_category_t category = utf8proc_category(code);
    return (char)(category == UTF8PROC_CATEGORY_ZS   ? ' '
                  : category == UTF8PROC_CATEGORY_PD ? '-'
                                                     : 0);
}

/* As it would be typed, with one space for any run of blanks, and without a last stop. */
static uint64_t hash_plainly(Buffer *id)
{
    char *bytes = id->bytes, previous = 0;
    size_t length = 0;
    for (size_t at = 0; at < id->length; at++) {
        char plain = bytes[at];
        if (!is_ascii(plain)) {
            int32_t code = 0;
            ptrdiff_t size = utf8proc_iterate((const uint8_t *)bytes + at, -1, &code);
            char typed = typed_form(size > 0 ? code : 0);
            if (typed) {
                plain = typed;
                at += (size_t)size - 1;
            }
        }
        bytes[length] = (char)(plain == '\t' || is_line_end(plain) ? ' ' : plain);
        bool is_spare = bytes[length] == ' ' && previous == ' ';
        previous = bytes[length];
        length += !is_spare;
    }
    return XXH3_64bits(bytes, length - (previous == '.'));
}

static void scan_ids(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    Review *review = context;
    Buffer folded = {};
    for (Vertex v = (Vertex)begin; v < end; v++) {
        if (find_same_number(review->graph, v) != NO_VERTEX)
            review->has_same_numbers = true;
        if (!review->hashes || !graph_has(review->graph, v))
            continue;
        buffer_clear(&folded);
        append_case_folded(&folded, text_of(graph_id(review->graph, v)), review->job);
        review->hashes[v] = hash_plainly(&folded);
    }
    buffer_free(&folded);
}

/* Finds ids that differ only in case, through a table of their hashes. Two others share all 64
 * bits too seldom to matter for a caution. */
static bool find_same_letters(Review *review)
{
    enum { AHEAD = 16 }; /* slots to fetch early, so that their cache misses overlap */
    const Graph *graph = review->graph;
    const uint64_t *hashes = review->hashes;
    uint32_t count = graph->adjacency.vertex_count;
    size_t size = 2 * (size_t)count + 1;
    Vertex *slots = allocate_zeroed(review->job, size, sizeof *slots); /* each a vertex plus 1 */
    for (Vertex v = 0; slots && v < count; v++) {
        __builtin_prefetch(&slots[(hashes[MIN(v + AHEAD, count - 1)] >> 32) * size >> 32]);
        if (!graph_has(graph, v))
            continue;
        size_t at = (hashes[v] >> 32) * size >> 32;
        while (slots[at] && hashes[slots[at] - 1] != hashes[v])
            at = at + 1 < size ? at + 1 : 0;
        if (slots[at])
            count_pair(&review->same_letters, graph_id(graph, slots[at] - 1), graph_id(graph, v));
        slots[at] = v + 1;
    }
    free(slots);
    return job_advance(review->job, 0);
}

static bool review_ids(Reader *reader, const Graph *graph)
{
    uint32_t count = graph->adjacency.vertex_count;
    Review review = {.graph = graph, .job = reader->job};
    if (!graph->ids_are_integers)
        review.hashes = allocate_zeroed(reader->job, count, sizeof *review.hashes);
    bool ok = parallel_for(reader->job, count, 4 * (size_t)POLL_EVERY, scan_ids, &review) &&
              (!review.hashes || find_same_letters(&review));
    free(review.hashes);
    for (Vertex v = 0; review.has_same_numbers && v < count; v++) {
        Vertex same = find_same_number(graph, v);
        if (same != NO_VERTEX)
            count_pair(&review.same_numbers, graph_id(graph, v), graph_id(graph, same));
    }
    return ok &&
           report_pairs(reader, &review.same_letters,
                        "case, spacing, the form of a character or a last stop") &&
           report_pairs(reader, &review.same_numbers, "spelling");
}

/* Scans each edge from its end of lower degree (Chiba and Nishizeki): O(m^1.5) if there is none. */
static bool find_triangle(const Adjacency *adjacency, bool *found, Job *job)
{
    const uint32_t *first = adjacency->first;
    const Vertex *neighbours = adjacency->neighbours;
    Vertex *beside = allocate_zeroed(job, adjacency->vertex_count, sizeof *beside);
    uint64_t work = 0;
    *found = false;
    for (Vertex v = 0; beside && !*found && v < adjacency->vertex_count; v++) {
        for (uint32_t i = first[v]; i < first[v + 1]; i++)
            beside[neighbours[i]] = v + 1;
        for (uint32_t i = first[v]; i < first[v + 1] && !*found; i++) {
            Vertex u = neighbours[i];
            if (degree_of(adjacency, u) > degree_of(adjacency, v))
                continue;
            for (uint32_t j = first[u]; j < first[u + 1]; j++)
                *found |= beside[neighbours[j]] == v + 1;
            work += degree_of(adjacency, u);
        }
        if (work > POLL_EVERY && !job_advance(job, 0))
            break;
        work = work > POLL_EVERY ? 0 : work;
    }
    free(beside);
    return !job_stopped(job);
}

bool review_graph(Reader *reader, const Graph *graph, const BuildCounts *counts)
{
    bool has_triangle = false;
    return review_first_row(reader, graph, counts) && review_listed(reader, graph) &&
           review_ids(reader, graph) &&
           (!reader->options->lens[LENS_MIN_WEIGHT] || reader->has_weights ||
            reader_caution(reader, 0,
                           "found no weights, so --min-weight counts how often an edge is given%s",
                           buffer_string(&reader->weight_offer))) &&
           find_triangle(&graph->adjacency, &has_triangle, reader->job) &&
           (has_triangle ||
            reader_caution(reader, 0,
                           "the graph has no triangles, as is so of any bipartite one: no two "
                           "neighbours of a vertex are tied, so every truss score is 0%s",
                           reader->is_two_mode ? "; --project left or right ties the people of one "
                                                 "side who share something on the other"
                                               : ""));
}
