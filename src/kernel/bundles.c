/* Truss and core decomposition of a graph, worked out on its quotient by twins.
 *
 * Method: a class counts as many times as it has members, and a bundle of edges is peeled as one.
 * An edge between the classes A and B has a triangle with each other member of either, and with
 * each member of a class that both are tied to. The edges within A have at least those triangles
 * too, so they last as long as any of A's bundles, and need not be peeled themselves.
 *
 * Supports fall by a class's size and not by one, which does not suit buckets. So each level's
 * first bundles are found by scanning those that are left. */
#include "kernel/twins.h"

#include "base/memory.h"

enum { BUNDLES_PER_POLL = 256 };

/* Bundles for trusses, classes for cores. */
typedef struct {
    uint32_t *support; /* never taken below the level, so in the end it is each one's level */
    uint32_t *left, left_count;
    uint32_t *queue, queued;
    bool *is_gone;
    uint32_t level;
} Peel;

static bool peel_start(Peel *peel, uint32_t *support, uint32_t count, Job *job)
{
    *peel = (Peel){.support = support,
                   .left = allocate(job, count, sizeof *peel->left),
                   .left_count = count,
                   .queue = allocate(job, count, sizeof *peel->queue),
                   .is_gone = allocate_zeroed(job, count, sizeof *peel->is_gone)};
    for (uint32_t i = 0; peel->left && i < count; i++)
        peel->left[i] = i;
    return support && peel->left && peel->queue && peel->is_gone;
}

static void start_level(Peel *peel)
{
    uint32_t kept = 0;
    peel->level = UINT32_MAX;
    for (uint32_t i = 0; i < peel->left_count; i++)
        if (!peel->is_gone[peel->left[i]]) {
            peel->level = MIN(peel->level, peel->support[peel->left[i]]);
            peel->left[kept++] = peel->left[i];
        }
    peel->left_count = kept;
    for (uint32_t i = 0; i < kept; i++)
        if (peel->support[peel->left[i]] == peel->level)
            peel->queue[peel->queued++] = peel->left[i];
}

static bool take_weakest(Peel *peel, uint32_t *item)
{
    if (!peel->queued)
        start_level(peel);
    if (!peel->queued)
        return false;
    *item = peel->queue[--peel->queued];
    peel->is_gone[*item] = true;
    return true;
}

static void weaken(Peel *peel, uint32_t item, uint32_t loss)
{
    uint32_t *support = &peel->support[item];
    if (*support <= peel->level)
        return;
    *support -= MIN(loss, *support - peel->level);
    if (*support == peel->level)
        peel->queue[peel->queued++] = item;
}

/* Returns the supports, or null unless all went well. */
static uint32_t *peel_finish(Peel *peel, bool ok)
{
    free(peel->left);
    free(peel->queue);
    free(peel->is_gone);
    if (ok)
        return peel->support;
    free(peel->support);
    return nullptr;
}

/* Steps through the classes that both ends of a bundle are tied to, as entries of their lists. */
typedef struct {
    const Vertex *neighbours;
    uint32_t u_entry, u_end, w_entry, w_end;
} Corners;

static Corners corners_of(const Adjacency *quotient, Edge ends)
{
    const uint32_t *first = quotient->first;
    return (Corners){quotient->neighbours, first[ends.u], first[ends.u + 1], first[ends.w],
                     first[ends.w + 1]};
}

/* Moves on to the first such class from the present entries on. */
static inline bool find_corner(Corners *at)
{
    while (at->u_entry < at->u_end && at->w_entry < at->w_end) {
        Vertex a = at->neighbours[at->u_entry], b = at->neighbours[at->w_entry];
        if (a == b)
            return true;
        if (a < b)
            at->u_entry += gallop(at->neighbours + at->u_entry, at->u_end - at->u_entry, b);
        else
            at->w_entry += gallop(at->neighbours + at->w_entry, at->w_end - at->w_entry, a);
    }
    return false;
}

static uint32_t size_of(const Twins *twins, uint32_t number)
{
    return group_size(&twins->classes, number);
}

/* That of each member. */
static uint32_t class_degree(const Twins *twins, uint32_t number)
{
    uint32_t degree = size_of(twins, number) - 1;
    for (uint32_t i = 0; i < degree_of(&twins->quotient, number); i++)
        degree += size_of(twins, neighbours_of(&twins->quotient, number)[i]);
    return degree;
}

static uint32_t *class_degrees(const Twins *twins, Job *job)
{
    uint32_t *degrees = allocate(job, twins->classes.count, sizeof *degrees);
    for (uint32_t i = 0; degrees && i < twins->classes.count; i++)
        degrees[i] = class_degree(twins, i);
    return degrees;
}

bool twins_estimate(const Twins *twins, TriangleWork *work, Job *job)
{
    const Adjacency *quotient = &twins->quotient;
    uint32_t *degrees = class_degrees(twins, job);
    *work = (TriangleWork){};
    for (uint32_t u = 0; degrees && u < quotient->vertex_count; u++) {
        double size = size_of(twins, u);
        work->graph += size * (size - 1) / 2 * degrees[u];
        for (uint32_t i = 0; i < degree_of(quotient, u); i++) {
            uint32_t w = neighbours_of(quotient, u)[i];
            work->graph += size * size_of(twins, w) / 2 * MIN(degrees[u], degrees[w]);
            work->quotient += MIN(degree_of(quotient, u), degree_of(quotient, w)) / 2.0;
        }
    }
    free(degrees);
    return !job_stopped(job);
}

uint32_t *bundle_supports(const Twins *twins, Job *job)
{
    const Adjacency *quotient = &twins->quotient;
    uint32_t *support = allocate(job, bundle_count(twins), sizeof *support), bundle = 0;
    for (uint32_t u = 0; support && u < quotient->vertex_count; u++) {
        support[bundle_within(twins, u)] = size_of(twins, u) > 1 ? class_degree(twins, u) - 1 : 0;
        for (uint32_t i = 0; i < degree_of(quotient, u); i++) {
            uint32_t w = neighbours_of(quotient, u)[i];
            if (w < u)
                continue;
            uint32_t triangles = size_of(twins, u) + size_of(twins, w) - 2;
            for (Corners at = corners_of(quotient, (Edge){u, w}); find_corner(&at);
                 at.u_entry++, at.w_entry++)
                triangles += size_of(twins, at.neighbours[at.u_entry]);
            support[bundle++] = triangles;
            if (!job_poll(job, bundle, BUNDLES_PER_POLL)) {
                free(support);
                return nullptr;
            }
        }
    }
    return support;
}

uint32_t *bundle_trussness(const Twins *twins, Job *job)
{
    const Adjacency *quotient = &twins->quotient;
    Edge *ends = adjacency_edges(quotient, job);
    uint32_t *numbers = adjacency_edge_numbers(quotient, job), done = 0;
    Peel peel;
    bool ok = peel_start(&peel, bundle_supports(twins, job), quotient->edge_count, job) && ends &&
              numbers;
    for (uint32_t bundle; ok && take_weakest(&peel, &bundle);
         ok = job_poll(job, ++done, BUNDLES_PER_POLL))
        for (Corners at = corners_of(quotient, ends[bundle]); find_corner(&at);
             at.u_entry++, at.w_entry++) {
            uint32_t from_u = numbers[at.u_entry], from_w = numbers[at.w_entry];
            if (peel.is_gone[from_u] || peel.is_gone[from_w])
                continue;
            weaken(&peel, from_u, size_of(twins, ends[bundle].w));
            weaken(&peel, from_w, size_of(twins, ends[bundle].u));
        }
    uint32_t *trussness = peel_finish(&peel, ok);
    for (uint32_t bundle = 0; trussness && bundle < quotient->edge_count; bundle++)
        trussness[bundle] += 2;
    for (uint32_t u = 0; trussness && u < quotient->vertex_count; u++) {
        uint32_t strongest = size_of(twins, u);
        for (uint32_t entry = quotient->first[u]; entry < quotient->first[u + 1]; entry++)
            strongest = MAX(strongest, trussness[numbers[entry]]);
        trussness[bundle_within(twins, u)] = strongest;
    }
    free(ends);
    free(numbers);
    return trussness;
}

/* An edge is in a core if both its ends are. */
uint32_t *bundle_coreness(const Twins *twins, Job *job)
{
    const Adjacency *quotient = &twins->quotient;
    Peel peel;
    bool ok = peel_start(&peel, class_degrees(twins, job), quotient->vertex_count, job);
    for (uint32_t u; ok && take_weakest(&peel, &u);)
        for (uint32_t i = 0; i < degree_of(quotient, u); i++)
            weaken(&peel, neighbours_of(quotient, u)[i], size_of(twins, u));
    uint32_t *cores = peel_finish(&peel, ok), bundle = 0;
    uint32_t *coreness = cores ? allocate(job, bundle_count(twins), sizeof *coreness) : nullptr;
    for (uint32_t u = 0; coreness && u < quotient->vertex_count; u++) {
        coreness[bundle_within(twins, u)] = cores[u];
        for (uint32_t i = 0; i < degree_of(quotient, u); i++)
            if (neighbours_of(quotient, u)[i] > u)
                coreness[bundle++] = MIN(cores[u], cores[neighbours_of(quotient, u)[i]]);
    }
    free(cores);
    return coreness;
}
