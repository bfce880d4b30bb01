#include "timeline/timeline.h"

#include "base/decimal.h"

enum { MAX_WINDOWS = 10000 };

TimelinePlan natural_plan(const Records *records)
{
    Duration step = natural_step(records);
    return (TimelinePlan){
        duration_times(step, natural_width(records)), step, {-HUGE_VAL, HUGE_VAL}, (double)NAN};
}

TimelinePlan plan_through(Period period, Duration step)
{
    Ruler ruler = ruler_through(period, step);
    double steps = ruler_steps(ruler, period.end) - ruler_steps(ruler, period.first);
    Duration window = ruler_has_mark(ruler, period.end)
                          ? duration_times(step, steps)
                          : (Duration){decimal_sum(period.end, -period.first), false};
    bool is_round = time_floor(period.first, step) == period.first;
    return (TimelinePlan){window, step, {-HUGE_VAL, HUGE_VAL}, is_round ? NO_TIME : ruler.origin};
}

static bool find_own_records(Timeline *timeline, Job *job)
{
    const Records *records = &timeline->snapshot->source->records;
    Sieve sieve = timeline->snapshot->sieve;
    sieve.first = records_before(records, timeline->plan.within.first);
    sieve.end = records_before(records, timeline->plan.within.end);
    return sieve_records(&sieve, timeline->vertex, &timeline->records, job);
}

/* Both ends are counted from the ruler's origin, so that windows meet exactly. */
static Period window_at(const Timeline *timeline, double steps)
{
    Duration width = timeline->plan.window, offset = duration_times(timeline->plan.step, steps);
    double first = ruler_mark(timeline->ruler, steps);
    if (width.in_months != offset.in_months)
        return (Period){first, time_after(first, width)};
    double whole_steps = round(width.length / timeline->plan.step.length);
    if (duration_times(timeline->plan.step, whole_steps).length == width.length)
        return (Period){first, ruler_mark(timeline->ruler, steps + whole_steps)};
    offset.length = decimal_sum(offset.length, width.length);
    return (Period){first, time_after(timeline->ruler.origin, offset)};
}

static bool refuse_step(const Timeline *timeline, const char *fault, Job *job)
{
    const Records *records = &timeline->snapshot->source->records;
    return job_fail(job, ERROR_USAGE, "a step of %s makes %s; the times run from %s",
                    duration_text(records, timeline->plan.step).text, fault,
                    records_span(records).text);
}

static bool lay_out_windows(Timeline *timeline, Job *job)
{
    const Records *records = &timeline->snapshot->source->records;
    const TimelinePlan *plan = &timeline->plan;
    const NumberList *own = &timeline->records;
    double through = isnan(plan->through) ? plan->within.first : plan->through;
    timeline->ruler = isfinite(through) ? (Ruler){through, plan->step} : round_ruler(plan->step);
    if (!own->count)
        return true;
    size_t capacity = 0;
    double start = ruler_steps(timeline->ruler, records->times[own->items[0]]),
           last = records->times[own->items[own->count - 1]];
    for (Period before = {-HUGE_VAL, -HUGE_VAL}; before.end <= last;) {
        Period period = window_at(timeline, start + timeline->window_count);
        if (!(period.first > before.first && period.end > period.first && isfinite(period.end)))
            return refuse_step(timeline, "windows too fine to tell apart", job);
        if (period.first > last)
            break;
        if (timeline->window_count == MAX_WINDOWS)
            return refuse_step(timeline, "more than 10,000 windows", job);
        if (!RESERVE(job, timeline->windows, capacity, timeline->window_count + 1UL))
            return false;
        before = period;
        period.end = fmin(period.end, plan->within.end);
        Lens lens = {};
        lens_set_period(&lens, records, period, plan->step);
        timeline->windows[timeline->window_count++] = (TimeWindow){
            .period = period, .from = lens.settings[LENS_FROM], .to = lens.settings[LENS_TO]};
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
        timeline->lanes[timeline->lane_count++] = (Lane){.first_window = window};
    Lane *lane = &timeline->lanes[number];
    lane->last_window = window;
    lane->largest = MAX(lane->largest, size);
    const Evidence *evidence = &contexts->evidence[context];
    bool ok = number_list_add(&lane->stages, (uint32_t)timeline->stage_count, job);
    timeline->stages[timeline->stage_count++] = (Stage){.lane = number,
                                                        .window = window,
                                                        .size = size,
                                                        .first_member = timeline->members.count,
                                                        .split_from = state->split_from,
                                                        .merges_into = NO_LANE,
                                                        .first = evidence->first,
                                                        .last = evidence->last};
    for (uint32_t i = 0; ok && i < size; i++) {
        Vertex v = analysis->ego.vertices[best_tied_members(contexts, context)[i]];
        ok = number_list_add(&timeline->members, v, job) && number_list_add(&lane->people, v, job);
    }
    for (uint32_t i = 0; ok && i < evidence->records.count; i++)
        ok = number_list_add(&lane->evidence.records, evidence->records.items[i], job);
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
    Analysis analysis = {};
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

static bool order_lanes(Timeline *timeline, Job *job)
{
    Keyed *keys = allocate(job, timeline->lane_count, sizeof *keys);
    timeline->order = allocate(job, timeline->lane_count, sizeof *timeline->order);
    for (uint32_t i = 0; keys && i < timeline->lane_count; i++) {
        const NumberList *records = &timeline->lanes[i].evidence.records;
        keys[i] = (Keyed){records->count ? records->items[0] : 0, {i}};
    }
    bool ok = keys && timeline->order && sort_keyed(keys, timeline->lane_count, job);
    for (uint32_t i = 0; ok && i < timeline->lane_count; i++)
        timeline->order[i] = (uint32_t)keys[i].number;
    free(keys);
    return ok;
}

/* The context that holds the lane's largest stage within a period, or NO_GROUP. */
static uint32_t context_of_lane(const Timeline *timeline, const Lane *lane, Period period,
                                const Ego *ego, const Groups *contexts)
{
    const Stage *best = nullptr;
    for (uint32_t i = 0; i < lane->stages.count; i++) {
        const Stage *stage = &timeline->stages[lane->stages.items[i]];
        Period window = timeline->windows[stage->window].period;
        if (window.first >= period.first && window.end <= period.end &&
            (!best || stage->size > best->size))
            best = stage;
    }
    for (uint32_t i = 0; best && i < best->size; i++) {
        uint32_t member = ego_member(ego, timeline->members.items[best->first_member + i]);
        if (member != NO_VERTEX && contexts->group_of[member] != NO_GROUP)
            return contexts->group_of[member];
    }
    return NO_GROUP;
}

static bool name_lanes(Timeline *timeline, Period period, const Ego *ego, const Contexts *contexts,
                       Job *job)
{
    uint32_t count = contexts->groups.count;
    uint32_t *lanes_in = allocate_zeroed(job, 2 * (size_t)count, sizeof *lanes_in);
    if (!lanes_in)
        return false;
    uint32_t *named = lanes_in + count;
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        Lane *lane = &timeline->lanes[i];
        lane->context = context_of_lane(timeline, lane, period, ego, &contexts->groups);
        if (lane->context != NO_GROUP)
            lanes_in[lane->context]++;
    }
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        Lane *lane = &timeline->lanes[timeline->order[i]];
        bool is_there = lane->context != NO_GROUP;
        lane->hue = is_there ? context_hue(contexts, lane->context) : lane->usual_hue;
        lane->name = is_there ? in_letters(lane->context) : in_digits(timeline->order[i] + 1);
        if (is_there && lanes_in[lane->context] > 1)
            lane->name = short_printf("%s%u", lane->name.text, ++named[lane->context]);
    }
    free(lanes_in);
    return true;
}

bool timeline_name_lanes(Timeline *timeline, const Analysis *analysis, Job *job)
{
    const Snapshot *snapshot = analysis->snapshot;
    return name_lanes(timeline, lens_period(&snapshot->lens, &snapshot->source->records),
                      &analysis->ego, &analysis->contexts, job);
}

/* After the contexts of all the time that the plan covers. */
static bool give_usual_names(Timeline *timeline, Job *job)
{
    const Snapshot *snapshot = timeline->snapshot;
    Period within = timeline->plan.within;
    Lens lens = snapshot->lens;
    if (isinf(within.first))
        lens.settings[LENS_FROM] = (Short){};
    if (isinf(within.end))
        lens.settings[LENS_TO] = (Short){};
    Snapshot draft;
    Ego ego = {};
    Contexts contexts = {};
    bool ok = snapshot_draft(&draft, snapshot->source, &lens, &snapshot->edits, job) &&
              snapshot_ego(lens_equal(&lens, &snapshot->lens) ? snapshot : &draft, timeline->vertex,
                           &ego, job) &&
              ego_contexts(&ego, timeline->query.model, timeline->query.k, &contexts.groups, job) &&
              name_lanes(timeline, within, &ego, &contexts, job);
    for (uint32_t i = 0; ok && i < timeline->lane_count; i++) {
        Lane *lane = &timeline->lanes[i];
        lane->hue = lane->usual_hue =
            lane->context == NO_GROUP ? contexts.groups.count + i : lane->hue;
    }
    contexts_free(&contexts);
    ego_free(&ego);
    snapshot_free(&draft);
    return ok;
}

bool timeline_build(Timeline *timeline, const Snapshot *snapshot, Vertex v, Query query,
                    TimelinePlan plan, Job *job)
{
    *timeline = (Timeline){.snapshot = snapshot, .vertex = v, .query = query, .plan = plan};
    Tracker tracker = {};
    bool ok = find_own_records(timeline, job) && lay_out_windows(timeline, job);
    job_phase(job, "Going through the windows", timeline->window_count);
    for (uint32_t i = 0; ok && i < timeline->window_count; i++)
        ok = analyse_window(timeline, i, &tracker, job);
    tracker_free(&tracker);
    for (uint32_t i = 0; ok && i < timeline->lane_count; i++)
        ok = describe_lane(timeline, &timeline->lanes[i], job);
    return ok && order_lanes(timeline, job) &&
           (!timeline->lane_count || give_usual_names(timeline, job));
}

void timeline_free(Timeline *timeline)
{
    for (uint32_t i = 0; i < timeline->lane_count; i++) {
        free(timeline->lanes[i].stages.items);
        free(timeline->lanes[i].people.items);
        free(timeline->lanes[i].evidence.records.items);
        buffer_free(&timeline->lanes[i].description);
    }
    free(timeline->records.items);
    free(timeline->windows);
    free(timeline->stages);
    free(timeline->members.items);
    free(timeline->lanes);
    free(timeline->order);
    *timeline = (Timeline){};
}

const Stage *timeline_stage(const Timeline *timeline, uint32_t window, uint32_t lane)
{
    if (window >= timeline->window_count)
        return nullptr;
    const NumberList *own = &timeline->lanes[lane].stages;
    uint32_t at =
        lower_bound(own->items, own->count, (uint32_t)timeline->windows[window].first_stage);
    const Stage *stage = at < own->count ? &timeline->stages[own->items[at]] : nullptr;
    return stage && stage->window == window ? stage : nullptr;
}

uint32_t timeline_window_of(const Timeline *timeline, Period period)
{
    for (uint32_t i = 0; i < timeline->window_count; i++)
        if (timeline->windows[i].period.first == period.first &&
            timeline->windows[i].period.end == period.end)
            return i;
    return NO_WINDOW;
}

Short lane_called(const Timeline *timeline, uint32_t lane, bool by_name)
{
    return by_name ? timeline->lanes[lane].name : in_digits(lane + 1);
}

/* What happens to a lane as a window begins, or null if it goes on as it was. For a split or a
 * merge, *other is the other lane. */
static const char *lane_event(const Timeline *timeline, uint32_t window, uint32_t lane,
                              uint32_t *other)
{
    const Stage *now = timeline_stage(timeline, window, lane),
                *before = timeline_stage(timeline, window - 1, lane);
    if (!now == !before)
        return nullptr;
    *other = now ? now->split_from : before->merges_into;
    if (*other != NO_LANE)
        return now ? "splits from" : "merges into";
    if (now)
        return window == timeline->lanes[lane].first_window ? "forms" : "returns";
    return window <= timeline->lanes[lane].last_window ? "pauses" : "ends";
}

static bool list_events(const Timeline *timeline, uint32_t window, bool by_name, Buffer *text,
                        Job *job)
{
    const TimeWindow *now = &timeline->windows[window];
    NumberList lanes = {};
    bool ok = true;
    for (size_t i = window ? now[-1].first_stage : 0; ok && i < now->first_stage + now->score; i++)
        ok = number_list_add(&lanes, timeline->stages[i].lane, job);
    number_list_settle(&lanes);
    const char *joint = "";
    for (uint32_t i = 0; ok && i < lanes.count; i++) {
        uint32_t lane = lanes.items[i], other = NO_LANE;
        const char *event = lane_event(timeline, window, lane, &other);
        if (!event)
            continue;
        ok = buffer_printf(text, job, "%s%s %s", joint, lane_called(timeline, lane, by_name).text,
                           event) &&
             (other == NO_LANE ||
              buffer_printf(text, job, " %s", lane_called(timeline, other, by_name).text));
        joint = "; ";
    }
    free(lanes.items);
    return ok;
}

bool describe_events(const Timeline *timeline, uint32_t window, Buffer *text, Job *job)
{
    return list_events(timeline, window, true, text, job);
}

bool describe_events_by_number(const Timeline *timeline, uint32_t window, Buffer *text, Job *job)
{
    return list_events(timeline, window, false, text, job);
}
