#include "contagion/reach.h"

#include "base/memory.h"

/* By vertex, where the sets that hold it begin among the family's items. */
typedef struct {
    uint32_t *first;
    uint32_t *sets;
} Holders;

void count_in_sets(const uint32_t *items, size_t item_count, uint32_t *counts)
{
    for (size_t set = 0; set < item_count; set += 1 + items[set])
        for (uint32_t i = 1; i <= items[set]; i++)
            counts[items[set + i]]++;
}

uint32_t position_of_largest(const uint32_t *counts, uint32_t size)
{
    uint32_t best = 0;
    for (uint32_t i = 1; i < size; i++)
        if (counts[i] > counts[best])
            best = i;
    return best;
}

static bool find_holders(const SetFamily *family, Holders *holders, Job *job)
{
    if (family->item_count > UINT32_MAX)
        return job_fail(job, ERROR_SYSTEM, "IMM's samples are too large; raise epsilon");
    holders->first = allocate_zeroed(job, family->vertex_count + 1UL, sizeof *holders->first);
    if (!holders->first)
        return false;
    count_in_sets(family->items, family->item_count, holders->first);
    for (Vertex v = 0; v < family->vertex_count; v++)
        holders->first[v + 1] += holders->first[v];
    holders->sets = allocate(job, holders->first[family->vertex_count], sizeof *holders->sets);
    if (!holders->sets || !job_advance(job, 0))
        return false;
    for (uint32_t set = 0; set < family->item_count; set += 1 + family->items[set])
        for (uint32_t i = 1; i <= family->items[set]; i++)
            holders->sets[--holders->first[family->items[set + i]]] = set;
    return true;
}

/* A set that is met gets the size 0. */
static void pick(const SetFamily *family, const Holders *holders, Vertex v, uint32_t *gains)
{
    for (uint32_t at = holders->first[v]; at < holders->first[v + 1]; at++)
        for (uint32_t *set = family->items + holders->sets[at]; set[0]; set[0]--)
            gains[set[set[0]]]--;
    gains[v] = 0;
}

bool cover_greedily(const SetFamily *family, Vertex *picks, uint32_t pick_count, uint32_t *met,
                    Job *job)
{
    Holders holders = {0};
    bool ok = find_holders(family, &holders, job);
    /* One more than the sets that a vertex would add, so that 0 can mean picked. */
    uint32_t *gains = family->alone;
    for (Vertex v = 0; ok && v < family->vertex_count; v++)
        gains[v] += holders.first[v + 1] - holders.first[v] + 1;
    *met = 0;
    for (uint32_t i = 1; ok && i < pick_count; i++) {
        pick(family, &holders, picks[i - 1], gains);
        picks[i] = position_of_largest(gains, family->vertex_count);
        *met += gains[picks[i]] - 1;
        ok = job_advance(job, 0);
    }
    free(holders.first);
    free(holders.sets);
    return ok;
}
