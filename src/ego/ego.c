#include "ego/ego.h"

#include "base/memory.h"
#include "kernel/stages.h"

static uint32_t *member_levels(const Workspace *space)
{
    uint32_t *levels = allocate_zeroed(space->job, space->member_count, sizeof *levels);
    for (Vertex v = 0; levels && v < space->vertex_count; v++)
        levels[space->member_of[v]] = space->vertex_level[v];
    return levels;
}

static bool find_forest(Workspace *space, Forest *forest)
{
    ForestSketch sketch;
    if (!span_supernodes(space, &sketch))
        return false;
    forest->trussness =
        copy_array(space->job, sketch.trussness, sketch.supernode_count, sizeof(uint32_t));
    forest->superedges =
        copy_array(space->job, sketch.superedges, sketch.superedge_count, sizeof(Superedge));
    forest->superedge_count = sketch.superedge_count;
    return forest->trussness && forest->superedges &&
           groups_from_numbers(&forest->supernodes, sketch.supernode_of, space->member_count,
                               sketch.supernode_count, space->job);
}

static bool find_trusses(Workspace *space, Ego *ego)
{
    if (!MODELS[MODEL_TRUSS].score(space))
        return false;
    ego->max_trussness = space->level_count ? space->levels[space->level_count - 1].value : 0;
    ego->tie_trussness = workspace_edge_values(space, &ego->network, ego->tie_of);
    ego->trussness = member_levels(space);
    return ego->tie_trussness && ego->trussness && find_forest(space, &ego->forest);
}

bool ego_complete(Ego *ego, Job *job)
{
    Workspace space = {.job = job};
    if (!job_stopped(job)) {
        ego->ties = adjacency_edges(&ego->network, job);
        ego->tie_of = adjacency_edge_numbers(&ego->network, job);
    }
    bool ok = ego->ties && ego->tie_of && workspace_load(&space, &ego->network) &&
              find_trusses(&space, ego) && MODELS[MODEL_CORE].score(&space);
    ego->coreness = ok ? member_levels(&space) : nullptr;
    workspace_free(&space);
    if (!ego->coreness)
        ego_free(ego);
    return ego->coreness;
}

bool ego_analyse(const Adjacency *graph, Vertex center, Ego *ego, Job *job)
{
    *ego = (Ego){.center = center, .size = degree_of(graph, center)};
    ego->vertices = copy_array(job, neighbours_of(graph, center), ego->size, sizeof(Vertex));
    ego_extract(graph, center, &ego->network, job);
    return ego_complete(ego, job);
}

void ego_free(Ego *ego)
{
    free(ego->vertices);
    adjacency_free(&ego->network);
    free(ego->ties);
    free(ego->tie_of);
    free(ego->tie_trussness);
    free(ego->trussness);
    free(ego->coreness);
    forest_free(&ego->forest);
    *ego = (Ego){};
}

bool ego_contexts(const Ego *ego, Model model, uint32_t k, Groups *contexts, Job *job)
{
    *contexts = (Groups){};
    return MODELS[model].contexts(ego, k, contexts, job);
}

TieRole ego_tie_role(const Ego *ego, const Groups *contexts, Model model, uint32_t k, uint32_t tie)
{
    uint32_t a = contexts->group_of[ego->ties[tie].u];
    uint32_t b = contexts->group_of[ego->ties[tie].w];
    if (a == NO_GROUP || b == NO_GROUP)
        return TIE_LOOSE;
    if (a != b)
        return TIE_BRIDGE;
    return model == MODEL_TRUSS && ego->tie_trussness[tie] < k ? TIE_WEAK : TIE_INSIDE;
}

uint32_t *ego_context_ties(const Ego *ego, const Groups *contexts, Model model, uint32_t k,
                           Job *job)
{
    uint32_t *counts = allocate_zeroed(job, contexts->count, sizeof *counts);
    for (uint32_t tie = 0; counts && tie < ego->network.edge_count; tie++)
        if (ego_tie_role(ego, contexts, model, k, tie) == TIE_INSIDE)
            counts[contexts->group_of[ego->ties[tie].u]]++;
    return counts;
}
