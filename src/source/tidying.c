#include "source/tidying.h"

#include <stdlib.h>

bool merger_join_spellings(Merger *merger, const Tidying *tidying, Job *job)
{
    for (uint32_t i = 0; i < tidying->count; i++) {
        Spelling join = tidying->spellings[i];
        if (spelling_is_joined(join) && !merger_merge(merger, join.person, join.spelling, job))
            return false;
    }
    return true;
}

bool tidying_settle(Tidying *tidying, uint32_t vertex_count, Job *job)
{
    Merger merger = {.vertex_count = vertex_count};
    bool ok = merger_join_spellings(&merger, tidying, job) &&
              merger_finish(&merger, &tidying->persons, job);
    merger_free(&merger);
    return ok;
}

void tidying_free(Tidying *tidying)
{
    free(tidying->spellings);
    persons_free(&tidying->persons);
    *tidying = (Tidying){};
}
