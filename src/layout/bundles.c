#include "layout/bundles.h"

#include "base/memory.h"

static int by_ends(const void *left, const void *right)
{
    const Bundle *x = left;
    const Bundle *y = right;
    if (x->a != y->a)
        return x->a < y->a ? -1 : 1;
    if (x->b != y->b)
        return x->b < y->b ? -1 : 1;
    return (x->shortest > y->shortest) - (x->shortest < y->shortest);
}

static double length_of(const Ego *ego, const EgoLayout *layout, uint32_t tie)
{
    return point_distance(layout->at[ego->ties[tie].u], layout->at[ego->ties[tie].w]);
}

static void merge_bundles(const Ego *ego, const EgoLayout *layout, Bundles *bundles)
{
    qsort(bundles->items, bundles->bridge_count, sizeof *bundles->items, by_ends);
    Bundle *last = NULL;
    for (uint32_t i = 0; i < bundles->bridge_count; i++) {
        Bundle bridge = bundles->items[i];
        if (!last || last->a != bridge.a || last->b != bridge.b) {
            last = &bundles->items[bundles->count++];
            *last = bridge;
        }
        last->count++;
        if (length_of(ego, layout, bridge.shortest) < length_of(ego, layout, last->shortest))
            last->shortest = bridge.shortest;
    }
}

bool bundles_between(const Ego *ego, const EgoLayout *layout, const uint32_t *group_of,
                     Bundles *bundles, Job *job)
{
    *bundles = (Bundles){0};
    size_t capacity = 0;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        uint32_t a = group_of[ego->ties[tie].u];
        uint32_t b = group_of[ego->ties[tie].w];
        if (a == b || a == NO_GROUP || b == NO_GROUP)
            continue;
        if (!RESERVE(job, bundles->items, capacity, bundles->bridge_count + 1))
            return false;
        bundles->items[bundles->bridge_count++] = (Bundle){MIN(a, b), MAX(a, b), 0, tie};
    }
    if (bundles->items)
        merge_bundles(ego, layout, bundles);
    return true;
}
