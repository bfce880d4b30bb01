/* Follows an ego's contexts from one window of time to the next. A lane is one context's life: it
 * goes on in the context that has most of its members, and may rest and come back. */
#ifndef EGOSCOPE_TIMELINE_LANES_H
#define EGOSCOPE_TIMELINE_LANES_H

#include "ego/ego.h"

#define NO_LANE UINT32_MAX

enum { LANE_HUES = 8 }; /* as many as the screen and the figures have */

typedef struct {
    uint32_t hue;       /* unlike those of the lanes beside it, while there are enough */
    uint32_t last_step; /* counted from 1 */
    uint32_t last_size;
    uint32_t split_from;  /* at last_step, if it began or came back then; else NO_LANE */
    uint32_t merged_into; /* at the step after last_step; else NO_LANE */
} LaneState;

/* Zeroed, it has seen nothing. */
typedef struct {
    LaneState *lanes;
    uint32_t lane_count;
    uint32_t step;

    /* The rest is private. */
    size_t lane_capacity;
    struct Whereabouts *whereabouts; /* a hash table, at most half full */
    size_t slot_count, people_count;
    uint32_t *latest, latest_count; /* the lanes of the last step */
    uint32_t hue_last_used[LANE_HUES];
} Tracker;

/* Fills in `lane_of`, by context, at a cost that follows this ego and not those before. After a
 * failure the tracker can only be freed. */
bool tracker_step(Tracker *tracker, const Ego *ego, const Groups *contexts, uint32_t *lane_of,
                  Job *job);

/* Free the copy even if this fails. */
bool tracker_copy(Tracker *copy, const Tracker *tracker, Job *job);
void tracker_free(Tracker *tracker);

#endif
