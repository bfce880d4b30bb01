#include "layout/bundles.h"

#include "base/memory.h"
#include "base/sort.h"

static double length_of(const Ego *ego, const EgoLayout *layout, uint32_t tie)
{
    return point_distance(layout->at[ego->ties[tie].u], layout->at[ego->ties[tie].w]);
}

/* `bridges` are keyed by the two groups that they join, and hold their ties. */
static Bundle bundle_of(const Ego *ego, const EgoLayout *layout, const Keyed *bridges,
                        uint32_t count)
{
    Bundle bundle = {(uint32_t)(bridges->key >> 32), (uint32_t)bridges->key, count,
                     (uint32_t)bridges->number};
    for (uint32_t i = 1; i < count; i++)
        if (length_of(ego, layout, (uint32_t)bridges[i].number) <
            length_of(ego, layout, bundle.shortest))
            bundle.shortest = (uint32_t)bridges[i].number;
    return bundle;
}

bool bundles_between(const Ego *ego, const EgoLayout *layout, const uint32_t *group_of,
                     Bundles *bundles, Job *job)
{
    *bundles = (Bundles){};
    KeyedList bridges = {};
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++) {
        uint64_t a = group_of[ego->ties[tie].u], b = group_of[ego->ties[tie].w];
        if (a != b && a != NO_GROUP && b != NO_GROUP &&
            !keyed_list_add(&bridges, MIN(a, b) << 32 | MAX(a, b), tie, job))
            break;
    }
    bundles->bridge_count = (uint32_t)bridges.count;
    bundles->items = allocate(job, bridges.count, sizeof *bundles->items);
    bool ok = bundles->items && sort_keyed(bridges.items, bridges.count, job);
    for (size_t begin = 0, end = 0; ok && begin < bridges.count; begin = end) {
        end = keyed_run_end(bridges.items, begin, bridges.count);
        bundles->items[bundles->count++] =
            bundle_of(ego, layout, bridges.items + begin, (uint32_t)(end - begin));
    }
    free(bridges.items);
    return ok;
}
