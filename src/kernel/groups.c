#include "kernel/groups.h"

#include "base/memory.h"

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

/* Numbers the tags by falling size, with a counting sort. A tag takes its number at its first
 * member, so groups of one size are in the order of their smallest members. */
static uint32_t number_by_size(const uint32_t *tags, uint32_t member_count, uint32_t *sizes,
                               uint32_t *next_of_size, uint32_t *number_of_tag)
{
    for (uint32_t member = 0; member < member_count; member++)
        if (tags[member] != NO_GROUP)
            sizes[tags[member]]++;
    for (uint32_t tag = 0; tag < member_count; tag++)
        next_of_size[sizes[tag]]++;
    uint32_t count = 0;
    for (uint32_t size = member_count; size > 0; size--) {
        uint32_t of_this_size = next_of_size[size];
        next_of_size[size] = count;
        count += of_this_size;
    }
    for (uint32_t member = 0; member < member_count; member++) {
        uint32_t tag = tags[member];
        if (tag != NO_GROUP && sizes[tag]) {
            number_of_tag[tag] = next_of_size[sizes[tag]]++;
            sizes[tag] = 0;
        }
    }
    return count;
}

bool groups_from_tags(Groups *groups, const uint32_t *tags, uint32_t member_count, Job *job)
{
    *groups = (Groups){0};
    size_t length = (size_t)member_count + 1;
    uint32_t *scratch = allocate_zeroed(job, 4 * length, sizeof *scratch);
    if (!scratch)
        return false;
    uint32_t *number_of_tag = scratch + 2 * length;
    uint32_t *group_of = scratch + 3 * length;
    uint32_t count = number_by_size(tags, member_count, scratch, scratch + length, number_of_tag);
    for (uint32_t member = 0; member < member_count; member++)
        group_of[member] = tags[member] == NO_GROUP ? NO_GROUP : number_of_tag[tags[member]];
    bool ok = groups_from_numbers(groups, group_of, member_count, count, job);
    free(scratch);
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
    *groups = (Groups){0};
}
