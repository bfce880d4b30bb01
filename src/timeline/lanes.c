#include "timeline/lanes.h"

#include "base/sort.h"

/* Where a vertex was last seen. Steps count from 1, so a zeroed slot is free. */
typedef struct Whereabouts {
    Vertex vertex;
    uint32_t lane, step;
} Whereabouts;

static Whereabouts *whereabouts_of(const Tracker *tracker, Vertex v)
{
    size_t slot = (size_t)((uint64_t)(v * 0x9e3779b1U) * tracker->slot_count >> 32);
    while (tracker->whereabouts[slot].step && tracker->whereabouts[slot].vertex != v)
        slot = (slot + 1) % tracker->slot_count;
    return &tracker->whereabouts[slot];
}

static bool make_room(Tracker *tracker, uint32_t newcomers, Job *job)
{
    size_t needed = 2 * (tracker->people_count + newcomers) + 1, old_count = tracker->slot_count;
    if (needed <= old_count)
        return true;
    Whereabouts *old = tracker->whereabouts, *slots = allocate_zeroed(job, 2 * needed, sizeof *old);
    if (!slots)
        return false;
    tracker->whereabouts = slots;
    tracker->slot_count = 2 * needed;
    for (size_t i = 0; i < old_count; i++)
        if (old[i].step)
            *whereabouts_of(tracker, old[i].vertex) = old[i];
    free(old);
    return true;
}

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
    return a->recent != b->recent     ? ORDER_OF(b->recent, a->recent)
           : a->members != b->members ? ORDER_OF(b->members, a->members)
           : a->lane != b->lane       ? ORDER_OF(a->lane, b->lane)
                                      : ORDER_OF(a->context, b->context);
}

/* The strongest first. */
static bool find_overlaps(const Tracker *tracker, const Ego *ego, const Groups *contexts,
                          Overlaps *overlaps, Job *job)
{
    Keyed *pairs = allocate(job, ego->size, sizeof *pairs);
    overlaps->items = allocate(job, ego->size, sizeof *overlaps->items);
    size_t count = 0;
    for (uint32_t member = 0; pairs && member < ego->size; member++) {
        Whereabouts seen = *whereabouts_of(tracker, ego->vertices[member]);
        if (seen.step && contexts->group_of[member] != NO_GROUP)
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

/* Two groups may share a member or two by chance. So a context continues a lane only if a third of
 * the smaller of the two were in the lane one step ago, or half of them at any time. */
static bool continues_lane(const Overlap *overlap, const LaneState *lane, uint32_t size)
{
    uint32_t smaller = MIN(size, lane->last_size);
    return 3 * overlap->recent >= smaller || 2 * overlap->members >= smaller;
}

/* The hue that has gone unused for longest. If all are in use at this step, they take turns. */
static uint32_t take_free_hue(Tracker *tracker)
{
    uint32_t *last_used = tracker->hue_last_used, best = 0;
    for (uint32_t hue = 1; hue < LANE_HUES; hue++)
        best = last_used[hue] < last_used[best] ? hue : best;
    if (last_used[best] == tracker->step)
        return tracker->lane_count % LANE_HUES;
    last_used[best] = tracker->step;
    return best;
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
            continues_lane(overlap, lane, size)) {
            lane_of[overlap->context] = overlap->lane;
            *lane = (LaneState){lane->hue, tracker->step, size, NO_LANE, NO_LANE};
            tracker->hue_last_used[lane->hue] = tracker->step;
        }
    }
    uint32_t old_count = tracker->lane_count;
    for (uint32_t context = 0; context < contexts->count; context++)
        if (lane_of[context] == NO_LANE) {
            tracker->lanes[tracker->lane_count] =
                (LaneState){take_free_hue(tracker), tracker->step, group_size(contexts, context),
                            NO_LANE, NO_LANE};
            lane_of[context] = tracker->lane_count++;
        }
    /* A third of a lane that has ended shows where it went, and a third of a new one where it is
     * from. */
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
    for (uint32_t member = 0; member < ego->size; member++)
        if (contexts->group_of[member] != NO_GROUP) {
            Whereabouts *slot = whereabouts_of(tracker, ego->vertices[member]);
            tracker->people_count += !slot->step;
            *slot = (Whereabouts){ego->vertices[member], lane_of[contexts->group_of[member]],
                                  tracker->step};
        }
    free(tracker->latest);
    tracker->latest = copy_array(job, lane_of, contexts->count, sizeof *lane_of);
    tracker->latest_count = contexts->count;
    return tracker->latest;
}

bool tracker_step(Tracker *tracker, const Ego *ego, const Groups *contexts, uint32_t *lane_of,
                  Job *job)
{
    Overlaps overlaps = {};
    /* The caller may have given them other hues since. */
    for (uint32_t i = 0; i < tracker->latest_count; i++)
        tracker->hue_last_used[tracker->lanes[tracker->latest[i]].hue] = tracker->step;
    tracker->step++;
    bool ok = make_room(tracker, ego->size, job) &&
              find_overlaps(tracker, ego, contexts, &overlaps, job) &&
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
        copy_array(job, tracker->whereabouts, tracker->slot_count, sizeof(Whereabouts));
    copy->latest = copy_array(job, tracker->latest, tracker->latest_count, sizeof *copy->latest);
    return copy->lanes && copy->whereabouts && copy->latest;
}

void tracker_free(Tracker *tracker)
{
    free(tracker->lanes);
    free(tracker->whereabouts);
    free(tracker->latest);
    *tracker = (Tracker){};
}
