#include "analysis/shared_name.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"

/* Joins each record to the first one that each of its people is in. Its size starts at 1 if it
 * holds anyone but v. */
static void chain_records(const Sieve *sieve, Vertex v, const TieTotals *totals, uint32_t *parents,
                          uint32_t *sizes)
{
    const Records *records = &sieve->source->records;
    const NumberList *own = &totals->records;
    sets_reset(parents, own->count);
    for (uint32_t i = 0; i < own->count; i++)
        for (uint32_t j = 0; j < record_size(records, own->items[i]); j++) {
            Vertex other = sieve_person(sieve, record_people(records, own->items[i])[j]);
            const TieTotal *tie = other == v ? nullptr : tie_total_with(totals, other);
            sizes[i] |= tie != nullptr;
            if (tie && tie->first_record != own->items[i])
                sets_join(parents, i, lower_bound(own->items, i, tie->first_record));
        }
}

bool find_strands(const Sieve *sieve, Vertex v, Strands *strands, Job *job)
{
    *strands = (Strands){};
    if (!sieve->source->records.first)
        return true;
    TieTotals totals = {};
    uint32_t *parents =
        sieve_totals(sieve, v, 0, &totals, job)
            ? allocate_zeroed(job, 2 * (size_t)totals.records.count, sizeof *parents)
            : nullptr;
    if (parents) {
        uint32_t *sizes = parents + totals.records.count;
        chain_records(sieve, v, &totals, parents, sizes);
        for (uint32_t i = 0; i < totals.records.count; i++) {
            uint32_t root = sets_root(parents, i); /* the strand's first record */
            strands->records += sizes[i];
            strands->count += root == i && sizes[i];
            sizes[root] += root == i ? 0 : sizes[i];
            strands->largest = MAX(strands->largest, sizes[root]);
        }
    }
    tie_totals_free(&totals);
    free(parents);
    return !job_stopped(job);
}

bool judge_name(const Sieve *sieve, Vertex v, Strands strands, NameVerdict *verdict, Job *job)
{
    *verdict = (NameVerdict){};
    if (2ULL * strands.largest >= strands.records || name_is_told_apart(&sieve->source->graph, v))
        return true;
    if (!count_namesakes(sieve, v, &verdict->namesakes, job))
        return false;
    /* It is common if, with given and family names meeting at random, at least a tenth of another
     * person would have it. */
    uint64_t pairings = (uint64_t)verdict->namesakes.same_given * verdict->namesakes.same_family;
    verdict->is_shared = pairings && 10 * pairings >= verdict->namesakes.names;
    return true;
}
