/* Finds twins, so that an ordinary graph pays next to nothing for it.
 *
 * Method: twins have the same closed neighbourhood, which is a vertex's list with itself put in.
 * Vertices are sorted by its length and its two ends, which costs no pass over any list. Those that
 * agree with another are sorted by a hash of all of it, and then compared. After each step the
 * search ends if too few are left. */
#include "kernel/twins.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>

/* An ego that need not be visited saves about the square of its degree. Making the quotient costs
 * about this much for each edge of the graph. */
enum { QUOTIENT_COST = 32 };

static uint64_t hash_of_ends(const Adjacency *graph, Vertex v)
{
    const Vertex *list = neighbours_of(graph, v);
    uint32_t degree = degree_of(graph, v);
    return vertex_hash(MIN(list[0], v)) + vertex_hash(MAX(list[degree - 1], v)) + degree;
}

static uint64_t hash_of_all(const Adjacency *graph, Vertex v)
{
    const Vertex *list = neighbours_of(graph, v);
    uint64_t hash = vertex_hash(v);
    for (uint32_t i = 0, degree = degree_of(graph, v); i < degree; i++)
        hash += vertex_hash(list[i]);
    return hash;
}

/* For u < w. Twins' lists are the same, except that u's holds w and w's holds u. Between those two
 * places, one list is therefore one step ahead of the other. */
static bool are_twins(const Adjacency *graph, Vertex u, Vertex w)
{
    const Vertex *a = neighbours_of(graph, u), *b = neighbours_of(graph, w);
    uint32_t degree = degree_of(graph, u);
    uint32_t low = neighbour_position(graph, w, u), high = neighbour_position(graph, u, w);
    return degree == degree_of(graph, w) && high != NO_VERTEX && low <= high &&
           memcmp(a, b, low * sizeof *a) == 0 &&
           memcmp(a + low, b + low + 1, (high - low) * sizeof *a) == 0 &&
           memcmp(a + high + 1, b + high + 1, (degree - high - 1) * sizeof *a) == 0;
}

/* Of the vertices that may have twins, keeps those that share their hash with another, side by side
 * and rising. It keeps none if they are too few for a quotient to pay. */
static bool narrow_down(const Adjacency *graph, KeyedList *suspects,
                        uint64_t (*hash)(const Adjacency *, Vertex), Job *job)
{
    Keyed *items = suspects->items;
    for (size_t i = 0; i < suspects->count; i++)
        items[i].key = hash(graph, (Vertex)items[i].number);
    if (suspects->count && !sort_keyed(items, suspects->count, job))
        return false;
    size_t kept = 0;
    double saving = 0;
    for (size_t i = 0; i < suspects->count; i++) {
        bool follows = kept && items[kept - 1].key == items[i].key;
        double degree = degree_of(graph, (Vertex)items[i].number);
        saving += follows ? degree * degree : 0;
        if (follows || (i + 1 < suspects->count && items[i + 1].key == items[i].key))
            items[kept++] = items[i];
    }
    suspects->count = saving >= (double)QUOTIENT_COST * graph->edge_count ? kept : 0;
    return true;
}

/* Numbers the classes. The quotient is still to be made. */
static bool number_classes(Twins *twins, const Vertex *leaders, uint32_t vertex_count, Job *job)
{
    uint32_t *class_of = allocate(job, vertex_count, sizeof *class_of), count = 0;
    for (Vertex v = 0; class_of && v < vertex_count; v++)
        class_of[v] = leaders[v] == v ? count++ : class_of[leaders[v]];
    bool ok = class_of && groups_from_numbers(&twins->classes, class_of, vertex_count, count, job);
    free(class_of);
    return ok;
}

/* Classes are in the order of their leaders, so the leaders in a list give a rising one. */
static bool copy_leaders_lists(Twins *twins, const Vertex *leaders, const Adjacency *graph,
                               Job *job)
{
    uint32_t count = twins->classes.count;
    size_t most = 0;
    for (uint32_t i = 0; i < count; i++)
        most += MIN(degree_of(graph, class_leader(twins, i)), count);
    Adjacency *quotient = &twins->quotient;
    *quotient = (Adjacency){.vertex_count = count,
                            .first = allocate(job, count + 1UL, sizeof *quotient->first),
                            .neighbours = allocate(job, most, sizeof(Vertex))};
    if (!quotient->first || !quotient->neighbours)
        return false;
    uint32_t at = quotient->first[0] = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Vertex *list = neighbours_of(graph, class_leader(twins, i));
        for (uint32_t j = 0, degree = degree_of(graph, class_leader(twins, i)); j < degree; j++)
            if (leaders[list[j]] == list[j])
                quotient->neighbours[at++] = twins->classes.group_of[list[j]];
        quotient->first[i + 1] = at;
    }
    quotient->edge_count = at / 2;
    return true;
}

static bool form_classes(const Adjacency *graph, const KeyedList *suspects, Twins *twins, Job *job)
{
    Vertex *leaders = allocate(job, graph->vertex_count, sizeof *leaders);
    if (!leaders)
        return false;
    for (Vertex v = 0; v < graph->vertex_count; v++)
        leaders[v] = v;
    for (size_t i = 1, first = 0; i < suspects->count; i++) {
        Vertex u = (Vertex)suspects->items[first].number, w = (Vertex)suspects->items[i].number;
        if (suspects->items[i].key == suspects->items[first].key && u < w && are_twins(graph, u, w))
            leaders[w] = u;
        else
            first = i;
    }
    bool ok = number_classes(twins, leaders, graph->vertex_count, job) &&
              copy_leaders_lists(twins, leaders, graph, job);
    free(leaders);
    return ok;
}

bool twins_find(const Adjacency *graph, Twins *twins, Job *job)
{
    *twins = (Twins){};
    KeyedList suspects = {};
    const uint32_t *first = graph->first, *end = graph->end ? graph->end : first + 1;
    for (Vertex v = 0, count = graph->vertex_count; v < count; v++)
        if (end[v] - first[v] >= LEAST_TWIN_DEGREE && !keyed_list_add(&suspects, 0, v, job))
            break;
    bool ok = !job_stopped(job) && narrow_down(graph, &suspects, hash_of_ends, job) &&
              narrow_down(graph, &suspects, hash_of_all, job) &&
              (!suspects.count || form_classes(graph, &suspects, twins, job));
    free(suspects.items);
    return ok;
}

bool twins_from_leaders(Twins *twins, const Vertex *leaders, uint32_t vertex_count,
                        const Edge *edges, size_t edge_count, Job *job)
{
    *twins = (Twins){};
    Edge *between = allocate(job, edge_count, sizeof *between);
    bool ok = between && number_classes(twins, leaders, vertex_count, job);
    size_t count = 0;
    for (const Edge *edge = edges; ok && edge < edges + edge_count; edge++)
        if (leaders[edge->u] == edge->u && leaders[edge->w] == edge->w)
            between[count++] =
                (Edge){twins->classes.group_of[edge->u], twins->classes.group_of[edge->w]};
    ok = ok && adjacency_from_edges(&twins->quotient, twins->classes.count, between, count, job);
    free(between);
    return ok;
}

void twins_free(Twins *twins)
{
    groups_free(&twins->classes);
    adjacency_free(&twins->quotient);
}

uint32_t *bundles_spread(const Twins *twins, const uint32_t *by_bundle, const Adjacency *graph,
                         Job *job)
{
    const Adjacency *quotient = &twins->quotient;
    const uint32_t *class_of = twins->classes.group_of;
    uint32_t *by_edge = allocate(job, graph->edge_count, sizeof *by_edge), *next = by_edge;
    uint32_t *numbers = adjacency_edge_numbers(quotient, job);
    uint32_t *toward = allocate(job, quotient->vertex_count, sizeof *toward);
    bool ok = by_edge && numbers && toward;
    for (Vertex u = 0; ok && u < graph->vertex_count; u++) {
        uint32_t own = class_of[u], degree = degree_of(graph, u);
        toward[own] = by_bundle[bundle_within(twins, own)];
        for (uint32_t entry = quotient->first[own]; entry < quotient->first[own + 1]; entry++)
            toward[quotient->neighbours[entry]] = by_bundle[numbers[entry]];
        const Vertex *list = neighbours_of(graph, u);
        for (uint32_t i = lower_bound(list, degree, u); i < degree; i++)
            *next++ = toward[class_of[list[i]]];
    }
    free(numbers);
    free(toward);
    if (ok)
        return by_edge;
    free(by_edge);
    return nullptr;
}
