#include "kernel/forest.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"

uint32_t forest_supernodes_at(const Forest *forest, uint32_t k)
{
    uint32_t count = 0;
    while (count < forest->supernodes.count && forest->trussness[count] >= k)
        count++;
    return count;
}

uint32_t forest_superedges_at(const Forest *forest, uint32_t k)
{
    uint32_t count = 0;
    while (count < forest->superedge_count && forest->superedges[count].weight >= k)
        count++;
    return count;
}

bool forest_contexts(const Forest *forest, uint32_t k, Groups *contexts, Job *job)
{
    *contexts = (Groups){};
    const Groups *supernodes = &forest->supernodes;
    uint32_t *parent = allocate(job, supernodes->count, sizeof *parent);
    uint32_t *tags = allocate(job, supernodes->member_count, sizeof *tags);
    bool ok = parent && tags;
    if (ok) {
        sets_reset(parent, supernodes->count);
        for (uint32_t i = 0, end = forest_superedges_at(forest, k); i < end; i++)
            sets_join(parent, forest->superedges[i].source, forest->superedges[i].target);
        uint32_t strong = forest_supernodes_at(forest, k);
        for (uint32_t member = 0; member < supernodes->member_count; member++) {
            uint32_t supernode = supernodes->group_of[member];
            tags[member] = supernode < strong ? sets_root(parent, supernode) : NO_GROUP;
        }
        ok = groups_from_tags(contexts, tags, supernodes->member_count, job);
    }
    free(parent);
    free(tags);
    return ok;
}

void forest_free(Forest *forest)
{
    groups_free(&forest->supernodes);
    free(forest->trussness);
    free(forest->superedges);
    *forest = (Forest){};
}
