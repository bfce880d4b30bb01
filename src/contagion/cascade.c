#include "contagion/cascade.h"

#include "base/memory.h"

#include <math.h>

static const double NEVER = 0x1p62;

bool cascade_init(Cascade *cascade, const Adjacency *graph, double probability, Job *job)
{
    *cascade = (Cascade){
        .graph = graph,
        .active = allocate(job, graph->vertex_count, sizeof *cascade->active),
        .is_active = allocate_zeroed(job, graph->vertex_count, sizeof *cascade->is_active),
        .gap_scale = probability > 0 ? 1 / log1p(-probability) : -INFINITY,
    };
    return cascade->active && cascade->is_active;
}

void cascade_free(Cascade *cascade)
{
    free(cascade->active);
    free(cascade->is_active);
    *cascade = (Cascade){};
}

void cascade_start(Cascade *cascade, Random random)
{
    for (uint32_t i = 0; i < cascade->active_count; i++)
        cascade->is_active[cascade->active[i]] = false;
    cascade->active_count = cascade->tried_count = 0;
    cascade->limit = cascade->graph->vertex_count;
    cascade->random = random;
}

/* The count has a geometric distribution, so one random number gives it, through a logarithm. At
 * probability 0 the product is infinite or not a number, and NEVER stands for both. */
uint64_t cascade_failures(Cascade *cascade)
{
    double failures = log(1 - random_unit(&cascade->random)) * cascade->gap_scale;
    return (uint64_t)(failures < NEVER ? failures : NEVER);
}

/* Most tries fail, so they are not drawn one by one. Think of the round's tries in one row, list
 * after list: the loop draws how many fail, and leaps to the next success. */
bool cascade_round(Cascade *cascade)
{
    uint32_t before = cascade->active_count;
    uint64_t next = cascade_failures(cascade);
    while (cascade->tried_count < before) {
        Vertex v = cascade->active[cascade->tried_count++];
        uint32_t degree = degree_of(cascade->graph, v);
        for (; next < degree; next += 1 + cascade_failures(cascade)) {
            if (cascade->active_count >= cascade->limit)
                return cascade->active_count > before;
            cascade_activate(cascade, neighbours_of(cascade->graph, v)[next]);
        }
        next -= degree;
    }
    return cascade->active_count > before;
}
