#include "layout/bubbles.h"

#include "base/memory.h"

bool bubbles_around(const EgoLayout *layout, const Groups *groups, Bubbles *bubbles, Job *job)
{
    size_t room = groups->member_count;
    bubbles->bubbles = allocate(job, groups->count, sizeof *bubbles->bubbles);
    bubbles->corners = allocate(job, 2 * room + 1, sizeof *bubbles->corners);
    Point *points = allocate(job, room, sizeof *points);
    bool ok = bubbles->bubbles && bubbles->corners && points;
    Point *corners = bubbles->corners;
    for (uint32_t group = 0; ok && group < groups->count; group++) {
        uint32_t size = group_size(groups, group);
        const uint32_t *members = group_members(groups, group);
        uint32_t count = convex_hull(layout->at, members, size, points, corners);
        bubbles->bubbles[group] = (Bubble){mean_point(layout->at, members, size), corners, count};
        corners += count;
    }
    free(points);
    if (!ok)
        bubbles_free(bubbles);
    return ok;
}

void bubbles_free(Bubbles *bubbles)
{
    free(bubbles->bubbles);
    free(bubbles->corners);
    *bubbles = (Bubbles){};
}

bool contour_contexts(const Ego *ego, Model model, uint32_t k, uint32_t contour, Groups *contexts,
                      uint32_t *contour_k, Job *job)
{
    uint32_t highest = model == MODEL_CORE ? 0 : ego->max_trussness;
    for (uint32_t member = 0; model == MODEL_CORE && member < ego->size; member++)
        highest = MAX(highest, ego->coreness[member]);
    if (model == MODEL_COMPONENT) {
        model = MODEL_TRUSS;
        k = model_least_k(model);
    }
    *contour_k = k + (contour + 1) * MAX(1, (highest - MIN(k, highest)) / CONTOURS);
    return ego_contexts(ego, model, *contour_k, contexts, job);
}
