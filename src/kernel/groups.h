/* Disjoint groups of an ego-network's members: its contexts, or its supernodes. A member is a
 * position in the centre's neighbour list, so members too are in the order of their ids. */
#ifndef EGOSCOPE_KERNEL_GROUPS_H
#define EGOSCOPE_KERNEL_GROUPS_H

#include "base/job.h"

#define NO_GROUP UINT32_MAX

typedef struct {
    uint32_t count;
    uint32_t member_count; /* of the whole ego-network */
    uint32_t *group_of;    /* by member; NO_GROUP for those left out */
    uint32_t *first;       /* count + 1 positions in `members` */
    uint32_t *members;     /* rising within each group */
} Groups;

static inline uint32_t group_size(const Groups *groups, uint32_t group)
{
    return groups->first[group + 1] - groups->first[group];
}

static inline const uint32_t *group_members(const Groups *groups, uint32_t group)
{
    return groups->members + groups->first[group];
}

/* Keeps the numbering of `group_of`, whose values are below `count` or NO_GROUP. */
bool groups_from_numbers(Groups *groups, const uint32_t *group_of, uint32_t member_count,
                         uint32_t count, Job *job);

/* Members with the same tag (any number below member_count, or NO_GROUP) form a group. Groups go
 * in the order of contexts: largest first, then by smallest member. */
bool groups_from_tags(Groups *groups, const uint32_t *tags, uint32_t member_count, Job *job);

bool groups_equal(const Groups *a, const Groups *b);
void groups_free(Groups *groups);

#endif
