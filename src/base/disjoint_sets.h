/* Union-find over a plain array. A set's root is its smallest member. */
#ifndef EGOSCOPE_BASE_DISJOINT_SETS_H
#define EGOSCOPE_BASE_DISJOINT_SETS_H

#include <stdint.h>

static inline void sets_reset(uint32_t *parent, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        parent[i] = i;
}

static inline uint32_t sets_root(uint32_t *parent, uint32_t item)
{
    while (parent[item] != item)
        item = parent[item] = parent[parent[item]];
    return item;
}

/* False if they were already together. */
static inline bool sets_join(uint32_t *parent, uint32_t a, uint32_t b)
{
    if (parent[a] == parent[b])
        return false;
    a = sets_root(parent, a);
    b = sets_root(parent, b);
    if (a < b)
        parent[b] = a;
    else
        parent[a] = b;
    return a != b;
}

#endif
