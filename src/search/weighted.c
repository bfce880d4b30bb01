#include "search/weighted.h"

#include "base/disjoint_sets.h"
#include "base/memory.h"
#include "ego/ego.h"

bool weighted_extract(const Adjacency *graph, Vertex center, WeightedEgo *ego, Job *job)
{
    *ego = (WeightedEgo){};
    Adjacency network;
    if (!ego_extract(graph, center, &network, job))
        return false;
    *ego = (WeightedEgo){network.vertex_count, network.edge_count, adjacency_edges(&network, job),
                         plain_truss_decompose(&network, job)};
    adjacency_free(&network);
    return ego->ties && ego->weights;
}

void weighted_free(WeightedEgo *ego)
{
    free(ego->ties);
    free(ego->weights);
    *ego = (WeightedEgo){};
}

/* A member starts a context of its own at its first strong tie, and each merge ends one. */
bool weighted_score(const WeightedEgo *ego, uint32_t k, uint32_t *score, Groups *contexts, Job *job)
{
    uint32_t *parent = allocate(job, ego->member_count, sizeof *parent);
    if (!parent)
        return false;
    for (uint32_t member = 0; member < ego->member_count; member++)
        parent[member] = NO_GROUP;
    *score = 0;
    for (uint32_t i = 0; i < ego->tie_count; i++) {
        if (ego->weights && ego->weights[i] < k)
            continue;
        uint32_t ends[] = {ego->ties[i].u, ego->ties[i].w};
        for (size_t end = 0; end < COUNT_OF(ends); end++)
            if (parent[ends[end]] == NO_GROUP) {
                parent[ends[end]] = ends[end];
                ++*score;
            }
        *score -= sets_join(parent, ends[0], ends[1]);
    }
    for (uint32_t member = 0; contexts && member < ego->member_count; member++)
        if (parent[member] != NO_GROUP)
            parent[member] = sets_root(parent, member);
    bool ok = !contexts || groups_from_tags(contexts, parent, ego->member_count, job);
    free(parent);
    return ok;
}
