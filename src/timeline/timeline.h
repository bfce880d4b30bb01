/* One ego through time: its score in each window, and the life of each of its contexts. */
#ifndef EGOSCOPE_TIMELINE_TIMELINE_H
#define EGOSCOPE_TIMELINE_TIMELINE_H

#include "analysis/analysis.h"
#include "timeline/lanes.h"
#include "timeline/steps.h"

#define NO_WINDOW UINT32_MAX

typedef struct {
    Period period;
    Short from, to; /* as --from and --to would take them */
    uint32_t degree, records;
    uint32_t score;
    size_t first_stage; /* it has `score` of them, in the order of its contexts */
} TimeWindow;

/* One context in one window. */
typedef struct {
    uint32_t lane, window;
    uint32_t size;
    uint32_t first_member; /* a position in Timeline.members */
    uint32_t split_from;   /* the lane that it has just come out of, or NO_LANE */
    uint32_t merges_into;  /* the lane that takes it in at the next window, or NO_LANE */
    double first, last;    /* the times of its evidence; NO_TIME if only edits tie it */
} Stage;

typedef struct {
    /* What the other views call its group: "B", or "B1" and "B2" if context B holds several lanes.
     * A lane that is in none of their contexts goes by its number, counted from 1. */
    Short name;
    uint32_t context; /* or NO_GROUP */
    uint32_t hue;
    uint32_t usual_hue; /* that of its context over all the time of the plan */
    NumberList stages;  /* positions in Timeline.stages */
    uint32_t first_window, last_window;
    uint32_t largest;  /* size */
    NumberList people; /* all who were ever in it, those who stayed longest first */
    Evidence evidence; /* of all its windows */
    Buffer description;
} Lane;

typedef struct {
    Duration window, step;
    Period within;  /* windows stay inside this; its ends may be infinite */
    double through; /* one window begins here, or would if they went so far; NAN for a round time */
} TimelinePlan;

typedef struct {
    const Snapshot *snapshot;
    Vertex vertex;
    Query query;
    TimelinePlan plan;
    Ruler ruler;         /* windows begin at its marks */
    NumberList records;  /* the ego's own, within the plan */
    TimeWindow *windows; /* from the ego's first record to its last */
    uint32_t window_count;
    Stage *stages;
    size_t stage_count, stage_capacity;
    NumberList members; /* vertices */
    Lane *lanes;        /* in the order of their first windows */
    uint32_t *order;    /* the lanes as they are shown: by their first records */
    uint32_t lane_count;
    size_t lane_capacity;
} Timeline;

/* A plan that suits the source, which must have times, over all of its time. */
TimelinePlan natural_plan(const Records *records);

/* One of whose windows is this finite period, over all of the source's time. */
TimelinePlan plan_through(Period period, Duration step);

/* Takes all but the bounds in time from the snapshot, which may be a draft. A finite end of
 * plan.within must be the snapshot's own. Lanes are named after the contexts of all that time. Free
 * the timeline even if this fails. */
bool timeline_build(Timeline *timeline, const Snapshot *snapshot, Vertex v, Query query,
                    TimelinePlan plan, Job *job);
void timeline_free(Timeline *timeline);

/* Names and colours the lanes after the same ego's contexts under another window of time. */
bool timeline_name_lanes(Timeline *timeline, const Analysis *analysis, Job *job);

/* The window that is just this period, or NO_WINDOW. */
uint32_t timeline_window_of(const Timeline *timeline, Period period);

/* Null if the lane has no context in that window, or if there is no such window. */
const Stage *timeline_stage(const Timeline *timeline, uint32_t window, uint32_t lane);

/* Its name, or else its number from 1. */
Short lane_called(const Timeline *timeline, uint32_t lane, bool by_name);

/* These append "A2 splits from A1; C ends", and for programs "2 splits from 1; 3 ends". */
bool describe_events(const Timeline *timeline, uint32_t window, Buffer *text, Job *job);
bool describe_events_by_number(const Timeline *timeline, uint32_t window, Buffer *text, Job *job);

#endif
