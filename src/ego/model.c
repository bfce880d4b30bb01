#include "ego/model.h"

#include "base/disjoint_sets.h"
#include "ego/ego.h"
#include "kernel/stages.h"

static bool span(Workspace *space)
{
    span_levels(space);
    return true;
}

static bool score_trusses(Workspace *space)
{
    return !space->edge_count || (truss_peel(space) && span(space));
}

static bool score_cores(Workspace *space)
{
    return !space->edge_count || (core_peel(space) && span(space));
}

static bool score_components(Workspace *space)
{
    components_by_size(space);
    return true;
}

/* The components of the `least_core`-core that have `least_size` members or more. */
static bool find_components(const Ego *ego, uint32_t least_core, uint32_t least_size,
                            Groups *contexts, Job *job)
{
    uint32_t *tags = allocate_zeroed(job, 2 * (size_t)ego->size, sizeof *tags);
    if (!tags)
        return false;
    uint32_t *sizes = tags + ego->size;
    sets_reset(tags, ego->size);
    for (const Edge *tie = ego->ties; tie < ego->ties + ego->network.edge_count; tie++)
        if (ego->coreness[tie->u] >= least_core && ego->coreness[tie->w] >= least_core)
            sets_join(tags, tie->u, tie->w);
    for (uint32_t member = 0; member < ego->size; member++)
        sizes[tags[member] = sets_root(tags, member)]++;
    for (uint32_t member = 0; member < ego->size; member++)
        if (ego->coreness[member] < least_core || sizes[tags[member]] < least_size)
            tags[member] = NO_GROUP;
    bool ok = groups_from_tags(contexts, tags, ego->size, job);
    free(tags);
    return ok;
}

static bool truss_contexts(const Ego *ego, uint32_t k, Groups *contexts, Job *job)
{
    return forest_contexts(&ego->forest, k, contexts, job);
}

static bool core_contexts(const Ego *ego, uint32_t k, Groups *contexts, Job *job)
{
    return find_components(ego, k, 0, contexts, job);
}

static bool component_contexts(const Ego *ego, uint32_t k, Groups *contexts, Job *job)
{
    return find_components(ego, 0, k, contexts, job);
}

const char *const MODEL_NAMES[] = {"truss", "core", "component", nullptr};

const ModelRules MODELS[MODEL_COUNT] = {
    [MODEL_TRUSS] = {2, "triangle", score_trusses, truss_contexts},
    [MODEL_CORE] = {1, "triangle", score_cores, core_contexts},
    [MODEL_COMPONENT] = {1, "edge", score_components, component_contexts},
};
