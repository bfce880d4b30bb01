#include "timeline/lanes.h"

#include "base/sort.h"

enum { HUES = 8 }; /* as many as the screen and the figures have */

/* Where a vertex was last seen. The list is by rising vertex. */
typedef struct Whereabouts {
    Vertex vertex;
    uint32_t lane, step;
} Whereabouts;

/* The members that a context has from one lane. */
typedef struct {
    uint32_t context, lane;
    uint32_t members;
    uint32_t recent; /* those of them who were in it one step ago */
} Overlap;

typedef struct {
    Overlap *items;
    size_t count;
} Overlaps;

static int compare_overlaps(const void *first, const void *second)
{
    const Overlap *a = first, *b = second;
    if (a->recent != b->recent)
        return a->recent > b->recent ? -1 : 1;
    if (a->members != b->members)
        return a->members > b->members ? -1 : 1;
    if (a->lane != b->lane)
        return a->lane < b->lane ? -1 : 1;
    return (a->context > b->context) - (a->context < b->context);
}

/* The strongest first. */
static bool find_overlaps(const Tracker *tracker, const Ego *ego, const Groups *contexts,
                          Overlaps *overlaps, Job *job)
{
    Keyed *pairs = allocate(job, tracker->whereabouts_count, sizeof *pairs);
    overlaps->items = allocate(job, tracker->whereabouts_count, sizeof *overlaps->items);
    size_t count = 0;
    for (uint32_t i = 0; pairs && i < tracker->whereabouts_count; i++) {
        Whereabouts seen = tracker->whereabouts[i];
        uint32_t member = ego_member(ego, seen.vertex);
        if (member != NO_VERTEX && contexts->group_of[member] != NO_GROUP)
            pairs[count++] = (Keyed){(uint64_t)contexts->group_of[member] << 32 | seen.lane,
                                     {seen.step + 1 == tracker->step}};
    }
    bool ok = pairs && overlaps->items && sort_keyed(pairs, count, job);
    for (size_t i = 0; ok && i < count; i++) {
        if (!i || pairs[i].key != pairs[i - 1].key)
            overlaps->items[overlaps->count++] =
                (Overlap){(uint32_t)(pairs[i].key >> 32), (uint32_t)pairs[i].key, 0, 0};
        overlaps->items[overlaps->count - 1].members++;
        overlaps->items[overlaps->count - 1].recent += (uint32_t)pairs[i].number;
    }
    if (ok)
        qsort(overlaps->items, overlaps->count, sizeof(Overlap), compare_overlaps);
    free(pairs);
    return ok;
}

/* One shared member is chance unless the groups are tiny. A lane at rest needs half of them. */
static bool is_kin(const Overlap *overlap, const LaneState *lane, uint32_t size)
{
    uint32_t smaller = MIN(size, lane->last_size);
    return 3 * overlap->recent >= smaller || 2 * overlap->members >= smaller;
}

static uint32_t free_hue(const Tracker *tracker)
{
    uint32_t last_used[HUES] = {0}, best = 0;
    for (uint32_t i = 0; i < tracker->lane_count; i++) {
        const LaneState *lane = &tracker->lanes[i];
        last_used[lane->hue] = MAX(last_used[lane->hue], lane->last_step);
    }
    for (uint32_t hue = 1; hue < HUES; hue++)
        best = last_used[hue] < last_used[best] ? hue : best;
    return last_used[best] == tracker->step ? tracker->lane_count % HUES : best;
}

/* Contexts that continue no lane get new ones, the largest first. */
static bool match_lanes(Tracker *tracker, const Groups *contexts, const Overlaps *overlaps,
                        uint32_t *lane_of, Job *job)
{
    if (!RESERVE(job, tracker->lanes, tracker->lane_capacity,
                 (size_t)tracker->lane_count + contexts->count))
        return false;
    for (uint32_t context = 0; context < contexts->count; context++)
        lane_of[context] = NO_LANE;
    for (const Overlap *overlap = overlaps->items; overlap < overlaps->items + overlaps->count;
         overlap++) {
        LaneState *lane = &tracker->lanes[overlap->lane];
        uint32_t size = group_size(contexts, overlap->context);
        if (lane_of[overlap->context] == NO_LANE && lane->last_step != tracker->step &&
            is_kin(overlap, lane, size)) {
            lane_of[overlap->context] = overlap->lane;
            *lane = (LaneState){lane->hue, tracker->step, size, NO_LANE, NO_LANE};
        }
    }
    uint32_t old_count = tracker->lane_count;
    for (uint32_t context = 0; context < contexts->count; context++)
        if (lane_of[context] == NO_LANE) {
            tracker->lanes[tracker->lane_count] = (LaneState){
                free_hue(tracker), tracker->step, group_size(contexts, context), NO_LANE, NO_LANE};
            lane_of[context] = tracker->lane_count++;
        }
    for (const Overlap *overlap = overlaps->items; overlap < overlaps->items + overlaps->count;
         overlap++) {
        LaneState *before = &tracker->lanes[overlap->lane],
                  *now = &tracker->lanes[lane_of[overlap->context]];
        if (before == now)
            continue;
        if (before->last_step + 1 == tracker->step && before->merged_into == NO_LANE &&
            3 * overlap->recent >= before->last_size)
            before->merged_into = lane_of[overlap->context];
        if (lane_of[overlap->context] >= old_count && now->split_from == NO_LANE &&
            3 * overlap->recent >= now->last_size)
            now->split_from = overlap->lane;
    }
    return true;
}

static bool note_whereabouts(Tracker *tracker, const Ego *ego, const Groups *contexts,
                             const uint32_t *lane_of, Job *job)
{
    Whereabouts *merged =
        allocate(job, (size_t)tracker->whereabouts_count + ego->size, sizeof *merged);
    if (!merged)
        return false;
    uint32_t count = 0, old = 0;
    for (uint32_t member = 0; member < ego->size; member++) {
        Vertex v = ego->vertices[member];
        if (contexts->group_of[member] == NO_GROUP)
            continue;
        for (; old < tracker->whereabouts_count && tracker->whereabouts[old].vertex <= v; old++)
            if (tracker->whereabouts[old].vertex < v)
                merged[count++] = tracker->whereabouts[old];
        merged[count++] = (Whereabouts){v, lane_of[contexts->group_of[member]], tracker->step};
    }
    while (old < tracker->whereabouts_count)
        merged[count++] = tracker->whereabouts[old++];
    free(tracker->whereabouts);
    tracker->whereabouts = merged;
    tracker->whereabouts_count = count;
    return true;
}

bool tracker_step(Tracker *tracker, const Ego *ego, const Groups *contexts, uint32_t *lane_of,
                  Job *job)
{
    Overlaps overlaps = {0};
    tracker->step++;
    bool ok = find_overlaps(tracker, ego, contexts, &overlaps, job) &&
              match_lanes(tracker, contexts, &overlaps, lane_of, job) &&
              note_whereabouts(tracker, ego, contexts, lane_of, job);
    free(overlaps.items);
    return ok;
}

bool tracker_copy(Tracker *copy, const Tracker *tracker, Job *job)
{
    *copy = *tracker;
    copy->lane_capacity = tracker->lane_count;
    copy->lanes = copy_array(job, tracker->lanes, tracker->lane_count, sizeof *tracker->lanes);
    copy->whereabouts =
        copy_array(job, tracker->whereabouts, tracker->whereabouts_count, sizeof(Whereabouts));
    return copy->lanes && copy->whereabouts;
}

void tracker_free(Tracker *tracker)
{
    free(tracker->lanes);
    free(tracker->whereabouts);
    *tracker = (Tracker){0};
}
