#include "graph/graph.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/random.h"

bool positions_are_sound(const uint32_t *positions, uint32_t count, uint32_t least_step,
                         uint32_t *largest_step)
{
    /* A step that is too small wraps round, and so becomes the largest by far. */
    uint64_t largest = 0;
    for (uint32_t i = 0; i < count; i++)
        largest = MAX(largest, (uint64_t)positions[i + 1] - positions[i] - least_step);
    *largest_step = (uint32_t)largest + least_step;
    return positions[0] == 0 && largest <= UINT32_MAX;
}

bool names_are_sound(const Names *names, uint32_t vertex_count)
{
    return positions_are_sound(names->first, vertex_count, 1, &(uint32_t){}) &&
           (vertex_count == 0 || names->text[names->first[vertex_count] - 1] == '\0');
}

/* Each edge must be listed from both ends, but looking up the other end would cost a cache miss
 * each time. Instead an edge adds a hash at its smaller end and takes it away at its larger. The
 * salt is new each time, so no file can be made to balance by design. */
typedef struct {
    const Adjacency *adjacency;
    uint64_t salt;
    _Atomic uint64_t balance;
    atomic_bool is_broken;
} Audit;

static void audit_lists(void *context, [[maybe_unused]] int worker, size_t begin, size_t end)
{
    Audit *audit = context;
    const Adjacency graph = *audit->adjacency;
    uint64_t salt = audit->salt;
    uint64_t balance = 0;
    bool is_broken = false;
    for (uint64_t u = begin; u < end; u++) {
        uint64_t least = 0;
        for (uint32_t i = graph.first[u], stop = graph.first[u + 1]; i < stop; i++) {
            uint64_t w = graph.neighbours[i];
            is_broken |= w < least;
            least = w + 1;
            /* u * w and u + w are the same from either end, so the two listings cancel. A loop is
             * listed only once, and so is caught too. */
            uint64_t hash = (u * w + (u + w) * salt) * 0xbf58476d1ce4e5b9U;
            hash = (hash ^ hash >> 32) * 0x94d049bb133111ebU + 1;
            balance += w < u ? -hash : hash;
        }
        is_broken |= least > graph.vertex_count;
    }
    audit->balance += balance;
    if (is_broken)
        audit->is_broken = true;
}

bool adjacency_is_sound(const Adjacency *adjacency, Job *job)
{
    Random random = {(uint64_t)(clock_seconds() * 1e9)};
    Audit audit = {adjacency, random_next(&random) | 1, 0, false};
    return positions_are_sound(adjacency->first, adjacency->vertex_count, 0, &(uint32_t){}) &&
           adjacency->first[adjacency->vertex_count] == 2ULL * adjacency->edge_count &&
           parallel_for(job, adjacency->vertex_count, 1 << 14, audit_lists, &audit) &&
           !audit.is_broken && audit.balance == 0;
}
