#include "kernel/groups.h"

#include "base/memory.h"
#include "base/sort.h"

#include <string.h>

bool groups_from_numbers(Groups *groups, const uint32_t *group_of, uint32_t member_count,
                         uint32_t count, Job *job)
{
    *groups = (Groups){.count = count,
                       .member_count = member_count,
                       .group_of = allocate(job, member_count, sizeof(uint32_t)),
                       .first = allocate_zeroed(job, (size_t)count + 2, sizeof(uint32_t)),
                       .members = allocate(job, member_count, sizeof(uint32_t))};
    if (!groups->group_of || !groups->first || !groups->members) {
        groups_free(groups);
        return false;
    }
    uint32_t *next = groups->first + 1;
    for (uint32_t member = 0; member < member_count; member++) {
        groups->group_of[member] = group_of[member];
        if (group_of[member] != NO_GROUP)
            next[group_of[member] + 1]++;
    }
    for (uint32_t group = 0; group < count; group++)
        next[group + 1] += next[group];
    for (uint32_t member = 0; member < member_count; member++)
        if (group_of[member] != NO_GROUP)
            groups->members[next[group_of[member]]++] = member;
    return true;
}

/* Each group is known by its smallest member, so that one sort gives the order of contexts. */
bool groups_from_tags(Groups *groups, const uint32_t *tags, uint32_t member_count, Job *job)
{
    *groups = (Groups){};
    uint32_t *smallest = allocate_zeroed(job, 3 * (size_t)member_count, sizeof *smallest);
    if (!smallest)
        return false;
    uint32_t *sizes = smallest + member_count, *group_of = sizes + member_count, count = 0;
    for (uint32_t member = member_count; member--;)
        if (tags[member] != NO_GROUP)
            smallest[tags[member]] = member;
    for (uint32_t member = 0; member < member_count; member++)
        if (tags[member] != NO_GROUP)
            count += !sizes[smallest[tags[member]]]++;
    uint32_t *order = order_by_falling(sizes, member_count, job);
    for (uint32_t group = 0; order && group < count; group++)
        group_of[order[group]] = group;
    for (uint32_t member = 0; member < member_count; member++)
        group_of[member] = tags[member] == NO_GROUP ? NO_GROUP : group_of[smallest[tags[member]]];
    bool ok = order && groups_from_numbers(groups, group_of, member_count, count, job);
    free(smallest);
    free(order);
    return ok;
}

bool groups_equal(const Groups *a, const Groups *b)
{
    return a->count == b->count && a->member_count == b->member_count &&
           (a->count == 0 ||
            memcmp(a->group_of, b->group_of, a->member_count * sizeof *a->group_of) == 0);
}

void groups_free(Groups *groups)
{
    free(groups->group_of);
    free(groups->first);
    free(groups->members);
    *groups = (Groups){};
}
