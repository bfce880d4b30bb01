#include "timeline/timeline.h"

#include "base/sort.h"

TimelinePlan natural_plan(const Records *records)
{
    Duration step = natural_step(records);
    return (TimelinePlan){
        duration_times(step, natural_width(records)), step, {-HUGE_VAL, HUGE_VAL}, (double)NAN};
}

/* The times of the ego's first and last record within the plan; NO_TIME if it has none. */
static bool find_life(const Timeline *timeline, Period *life, Job *job)
{
    const Records *records = &timeline->snapshot->source->records;
    Sieve sieve = timeline->snapshot->sieve;
    sieve.first = records_before(records, timeline->plan.within.first);
    sieve.end = records_before(records, timeline->plan.within.end);
    NumberList own = {0};
    bool ok = sieve_records(&sieve, timeline->vertex, &own, job);
    *life = (Period){NO_TIME, NO_TIME};
    if (ok && own.count)
        *life = (Period){records->times[own.items[0]], records->times[own.items[own.count - 1]]};
    free(own.items);
    return ok;
}

static TimeLabel label_of(const Records *records, double start, Short as_typed, Duration step)
{
    TimeLabel label = time_label(records, start);
    if (*label.clock.text && !step.in_months && fmod(step.length, DAY) != 0)
        return label;
    return (TimeLabel){.day = records_count_seconds(records) ? label.day : as_typed};
}

/* The latest time that is no later than `first`, and whole steps away from `through`. */
static double first_start(const TimelinePlan *plan, double first)
{
    double through = isnan(plan->through) ? plan->within.first : plan->through;
    if (!isfinite(through))
        return time_floor(first, plan->step);
    double stride = time_after(through, plan->step) - through;
    double steps = floor((first - through) / stride);
    for (int tries = 0; tries < MAX_WINDOWS; tries++) {
        double start = time_after(through, duration_times(plan->step, steps));
        if (start <= first && time_after(start, plan->step) > first)
            break;
        steps += start > first ? -1 : 1;
    }
    return time_after(through, duration_times(plan->step, steps));
}

static bool lay_out_windows(Timeline *timeline, Job *job)
{
    const Records *records = &timeline->snapshot->source->records;
    const TimelinePlan *plan = &timeline->plan;
    Period life;
    if (!find_life(timeline, &life, job) || isnan(life.first))
        return !job_stopped(job);
    size_t capacity = 0;
    double start = first_start(plan, life.first);
    for (double covered = -HUGE_VAL; covered <= life.end;) {
        double first = time_after(start, duration_times(plan->step, timeline->window_count));
        if (first > life.end)
            break;
        if (timeline->window_count == MAX_WINDOWS)
            return job_fail(job, ERROR_USAGE,
                            "a step of %s makes more than %s windows; the times run from %s",
                            duration_text(records, plan->step).text, grouped(MAX_WINDOWS).text,
                            records_span(records).text);
        if (!RESERVE(job, timeline->windows, capacity, timeline->window_count + 1UL))
            return false;
        covered = time_after(first, plan->window);
        Period period = {first, fmin(covered, plan->within.end)};
        Lens lens = {0};
        lens_set_period(&lens, records, period, plan->step);
        timeline->windows[timeline->window_count++] = (TimeWindow){
            .period = period,
            .from = lens.settings[LENS_FROM],
            .to = lens.settings[LENS_TO],
            .start = label_of(records, period.first, lens.settings[LENS_FROM], plan->step)};
    }
    return true;
}

static bool add_stage(Timeline *timeline, uint32_t window, const Analysis *analysis,
                      uint32_t context, uint32_t number, const LaneState *state, Job *job)
{
    const Contexts *contexts = &analysis->contexts;
    uint32_t size = group_size(&contexts->groups, context);
    if (!RESERVE(job, timeline->stages, timeline->stage_capacity, timeline->stage_count + 1) ||
        !RESERVE(job, timeline->lanes, timeline->lane_capacity, number + 1UL))
        return false;
    if (number == timeline->lane_count)
        timeline->lanes[timeline->lane_count++] = (Lane){.hue = state->hue, .first_window = window};
    Lane *lane = &timeline->lanes[number];
    lane->last_window = window;
    lane->largest = MAX(lane->largest, size);
    timeline->stages[timeline->stage_count++] =
        (Stage){number, size, timeline->members.count, state->split_from, NO_LANE};
    bool ok = true;
    for (uint32_t i = 0; ok && i < size; i++) {
        Vertex v = analysis->ego.vertices[best_tied_members(contexts, context)[i]];
        ok = number_list_add(&timeline->members, v, job) && number_list_add(&lane->people, v, job);
    }
    const NumberList *records = &contexts->evidence[context].records;
    for (uint32_t i = 0; ok && i < records->count; i++)
        ok = number_list_add(&lane->evidence.records, records->items[i], job);
    return ok;
}

static bool add_stages(Timeline *timeline, uint32_t number, const Analysis *analysis,
                       Tracker *tracker, Job *job)
{
    const Groups *groups = &analysis->contexts.groups;
    uint32_t *lane_of = allocate(job, groups->count, sizeof *lane_of);
    TimeWindow *window = &timeline->windows[number];
    window->degree = analysis->ego.size;
    window->records = analysis->records.count;
    window->first_stage = timeline->stage_count;
    window->score = groups->count;
    bool ok = lane_of && tracker_step(tracker, &analysis->ego, groups, lane_of, job);
    for (size_t i = number ? window[-1].first_stage : 0; ok && i < window->first_stage; i++)
        timeline->stages[i].merges_into = tracker->lanes[timeline->stages[i].lane].merged_into;
    for (uint32_t context = 0; ok && context < groups->count; context++)
        ok = add_stage(timeline, number, analysis, context, lane_of[context],
                       &tracker->lanes[lane_of[context]], job);
    free(lane_of);
    return ok;
}

static bool analyse_window(Timeline *timeline, uint32_t number, Tracker *tracker, Job *job)
{
    const Snapshot *whole = timeline->snapshot;
    Lens lens = whole->lens;
    lens.settings[LENS_FROM] = timeline->windows[number].from;
    lens.settings[LENS_TO] = timeline->windows[number].to;
    Snapshot draft;
    Analysis analysis = {0};
    bool ok = snapshot_draft(&draft, whole->source, &lens, &whole->edits, job) &&
              analyse(&analysis, &draft, timeline->vertex, timeline->query, job) &&
              add_stages(timeline, number, &analysis, tracker, job);
    analysis_free(&analysis);
    snapshot_free(&draft);
    return ok && job_advance(job, 1);
}

/* Leaves each person once, those who are listed most often first. */
static bool order_by_stay(NumberList *people, Job *job)
{
    uint32_t *stays = allocate_zeroed(job, 2 * (size_t)people->count, sizeof *stays), count = 0;
    if (!stays)
        return false;
    Vertex *distinct = stays + people->count;
    sort_numbers(people->items, people->count);
    for (uint32_t i = 0; i < people->count; i++) {
        count += !i || people->items[i] != people->items[i - 1];
        distinct[count - 1] = people->items[i];
        stays[count - 1]++;
    }
    uint32_t *order = order_by_falling(stays, count, job);
    for (uint32_t i = 0; order && i < count; i++)
        people->items[i] = distinct[order[i]];
    people->count = count;
    free(stays);
    free(order);
    return !job_stopped(job);
}

static bool describe_lane(const Timeline *timeline, Lane *lane, Job *job)
{
    const Source *source = timeline->snapshot->source;
    number_list_settle(&lane->evidence.records);
    return order_by_stay(&lane->people, job) && evidence_sum_up(source, &lane->evidence, job) &&
           describe_circle(source, timeline->query.attribute,
                           (Circle){lane->people.items, lane->people.count, &lane->evidence},
                           &lane->description, job);
}

bool timeline_build(Timeline *timeline, const Snapshot *snapshot, Vertex v, Query query,
                    TimelinePlan plan, Job *job)
{
    *timeline = (Timeline){.snapshot = snapshot, .vertex = v, .query = query, .plan = plan};
    Tracker tracker = {0};
    bool ok = lay_out_windows(timeline, job);
    job_phase(job, "Going through the windows", timeline->window_count);
    for (uint32_t i = 0; ok && i < timeline->window_count; i++)
        ok = analyse_window(timeline, i, &tracker, job);
    tracker_free(&tracker);
    for (uint32_t i = 0; ok && i < timeline->lane_count; i++)
        ok = describe_lane(timeline, &timeline->lanes[i], job);
    return ok;
}

void timeline_free(Timeline *timeline)
{
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        free(timeline->lanes[i].people.items);
        free(timeline->lanes[i].evidence.records.items);
        buffer_free(&timeline->lanes[i].description);
    }
    free(timeline->windows);
    free(timeline->stages);
    free(timeline->members.items);
    free(timeline->lanes);
    *timeline = (Timeline){0};
}

const Stage *timeline_stage(const Timeline *timeline, uint32_t window, uint32_t lane)
{
    if (window < timeline->lanes[lane].first_window || window > timeline->lanes[lane].last_window)
        return NULL;
    for (uint32_t i = 0; i < timeline->windows[window].score; i++)
        if (timeline->stages[timeline->windows[window].first_stage + i].lane == lane)
            return &timeline->stages[timeline->windows[window].first_stage + i];
    return NULL;
}

LaneEvent lane_event(const Timeline *timeline, uint32_t window, uint32_t lane, uint32_t *other)
{
    const Stage *now = timeline_stage(timeline, window, lane),
                *before = timeline_stage(timeline, window - 1, lane);
    *other = now ? now->split_from : before ? before->merges_into : NO_LANE;
    if (!now)
        return !before ? LANE_RESTS : *other == NO_LANE ? LANE_ENDS : LANE_MERGES;
    if (before)
        return LANE_GOES_ON;
    return *other != NO_LANE                              ? LANE_SPLITS_OFF
           : window == timeline->lanes[lane].first_window ? LANE_FORMS
                                                          : LANE_RETURNS;
}

bool describe_events(const Timeline *timeline, uint32_t window, Buffer *text, Job *job)
{
    static const char *const VERBS[] = {[LANE_FORMS] = "forms",
                                        [LANE_SPLITS_OFF] = "splits from",
                                        [LANE_RETURNS] = "returns",
                                        [LANE_ENDS] = "ends",
                                        [LANE_MERGES] = "merges into"};
    const char *joint = "";
    for (uint32_t lane = 0; lane < timeline->lane_count; lane++) {
        uint32_t other = NO_LANE;
        LaneEvent event = lane_event(timeline, window, lane, &other);
        if (!VERBS[event])
            continue;
        buffer_printf(text, job, "%s%u %s", joint, lane + 1,
                      event == LANE_ENDS && window <= timeline->lanes[lane].last_window
                          ? "pauses"
                          : VERBS[event]);
        if (other != NO_LANE)
            buffer_printf(text, job, " %u", other + 1);
        joint = "; ";
    }
    return !job_stopped(job);
}
