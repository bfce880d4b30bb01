/* The ego through time: a column for each period, and a lane for each context. The lens's window is
 * the cursor, so moving sideways here moves every view. */
#include "timeline/axis.h"
#include "tui/state/window.h"
#include "tui/widgets/members.h"
#include "tui/widgets/scroll.h"

#include <string.h>

enum { LABEL_WIDTH = 7, HEAD_ROWS = 3, WIDEST_CELL = 7, LEAST_SIDE_BY_SIDE = 110 };

typedef struct {
    Timeline timeline;
    bool is_built;
    Lens lens;             /* that it was built under, but for the bounds in time */
    Edits edits;           /* likewise */
    uint32_t window;       /* that the lens is on, or NO_WINDOW */
    uint32_t row, top_row; /* among the lanes, in the order in which they show */

    /* Fitted to the pane. Descriptions stand beside their lanes, or else under them. */
    Axis axis;
    int cell, lane_rows;
    uint32_t busiest; /* the most records that a lane has in a column */

} State;

static bool same_duration(Duration a, Duration b)
{
    return a.in_months == b.in_months && a.length == b.length;
}

static Period lens_window(const Pane *pane)
{
    return lens_period(&pane->analysis->snapshot->lens, &pane->explorer->source->records);
}

static uint32_t find_window(const Pane *pane)
{
    return timeline_window_of(&((const State *)pane->state)->timeline, lens_window(pane));
}

static bool is_up_to_date(const Pane *pane, const Lens *lens, TimelinePlan plan)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    Query query = pane->explorer->query;
    return state->is_built && lens_equal(lens, &state->lens) &&
           edits_equal(&state->edits, &pane->explorer->snapshot.edits) &&
           query.model == timeline->query.model && query.k == timeline->query.k &&
           query.attribute == timeline->query.attribute &&
           same_duration(plan.window, timeline->plan.window) &&
           same_duration(plan.step, timeline->plan.step) &&
           ((isnan(plan.through) && isnan(timeline->plan.through)) ||
            find_window(pane) != NO_WINDOW);
}

static void release(void *memory)
{
    State *state = memory;
    timeline_free(&state->timeline);
    free(state->edits.items);
    free(state->axis.columns);
    *state = (State){};
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Snapshot *snapshot = pane->analysis->snapshot;
    TimelinePlan plan = window_plan(pane->explorer);
    Lens lens = snapshot->lens;
    lens.settings[LENS_FROM] = lens.settings[LENS_TO] = (Short){};
    if (!is_up_to_date(pane, &lens, plan)) {
        release(state);
        state->lens = lens;
        state->is_built = edits_copy(&state->edits, &snapshot->edits, job) &&
                          timeline_build(&state->timeline, snapshot, pane->ego->center,
                                         pane->explorer->query, plan, job);
    }
    state->timeline.snapshot = snapshot; /* a draft may have given way to its snapshot */
    state->window = find_window(pane);
    return state->is_built && timeline_name_lanes(&state->timeline, pane->analysis, job);
}

static Rect lanes_area(const Pane *pane)
{
    Rect area = pane->area;
    rect_take_top(&area, HEAD_ROWS);
    rect_take_bottom(&area, 1);
    return area;
}

static int lanes_in_sight(const Pane *pane)
{
    return MAX(lanes_area(pane).height / MAX(((const State *)pane->state)->lane_rows, 1), 1);
}

static const Lane *lane_in_row(const State *state, uint32_t row)
{
    return &state->timeline.lanes[state->timeline.order[row]];
}

/* Unless the user is going through the lanes, the first of the lens's window is kept in sight. */
static uint32_t row_to_show(const Pane *pane)
{
    const State *state = pane->state;
    for (uint32_t row = 0; !pane->focused && row < state->timeline.lane_count; row++)
        if (timeline_stage(&state->timeline, state->window, state->timeline.order[row]))
            return row;
    return state->row;
}

/* A cell has room for the best score and a blank, so that scores never run together. */
static bool fit(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Timeline *timeline = &state->timeline;
    uint32_t best = 0;
    for (uint32_t i = 0; i < timeline->window_count; i++)
        best = MAX(best, timeline->windows[i].score);
    state->lane_rows = pane->area.width >= LEAST_SIDE_BY_SIDE ? 1 : 2;
    int room = MAX(pane->area.width - LABEL_WIDTH - 1, 1) * (state->lane_rows == 1 ? 3 : 5) / 5;
    free(state->axis.columns);
    if (!axis_build(&state->axis, timeline, (uint32_t)(room / (draw_width(grouped(best).text) + 1)),
                    job))
        return false;
    state->cell = MAX(MIN(room / (int)MAX(state->axis.count, 1), WIDEST_CELL), 1);
    state->busiest = 2;
    for (uint32_t lane = 0; lane < timeline->lane_count; lane++)
        for (uint32_t column = 0; column < state->axis.count; column++)
            state->busiest =
                MAX(state->busiest,
                    axis_records(&state->axis, column, &timeline->lanes[lane].evidence.records));
    state->top_row = scroll_follow(state->top_row, row_to_show(pane), timeline->lane_count,
                                   lanes_in_sight(pane));
    return true;
}

static Pen cell_pen(const State *state, Pen line, uint32_t column)
{
    pen_skip(&line, LABEL_WIDTH + (int)column * state->cell);
    return line;
}

/* Long times lose what they share with the label before, such as the date. */
static void draw_axis(const Pane *pane)
{
    const State *state = pane->state;
    const char *before = "";
    int free_from = 0;
    for (uint32_t i = 0; i < state->axis.count; i++) {
        const TimeLabel *start = &state->axis.columns[i].start;
        const char *day = strcmp(before, start->day.text) == 0 ? "" : start->day.text;
        const char *gap = *day && *start->clock.text ? " " : "";
        Pen pen = cell_pen(state, pen_at(pane->area, 0), i);
        if (pen.x < free_from || state->axis.columns[i].is_silence ||
            pen_room(&pen) < (int)(strlen(day) + strlen(gap) + strlen(start->clock.text)))
            continue;
        pen_printf(&pen, STYLE_FAINT, "%s%s%s", day, gap, start->clock.text);
        free_from = pen.x + 1;
        before = start->day.text;
    }
}

static void draw_figures(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    Period lens = lens_window(pane);
    uint32_t most = 0;
    for (uint32_t i = 0; i < timeline->window_count; i++)
        most = MAX(most, timeline->windows[i].degree);
    bool has_digits = draw_width(grouped(most).text) < state->cell;
    Pen scores = pen_at(pane->area, 1), degrees = pen_at(pane->area, 2);
    for (uint32_t i = 0; i < state->axis.count; i++) {
        const AxisColumn *column = &state->axis.columns[i];
        const TimeWindow *window = column->window == NO_WINDOW || column->is_silence
                                       ? nullptr
                                       : &timeline->windows[column->window];
        bool is_lit = lens_bounds_time(&pane->analysis->snapshot->lens) &&
                      column->period.end > lens.first && column->period.first < lens.end;
        Style style = window && window->score ? STYLE_BOLD : STYLE_FAINT;
        Pen pen = cell_pen(state, scores, i);
        pen_left(&pen, is_lit ? STYLE_ACCENT | STYLE_BOLD | STYLE_REVERSE : style, state->cell,
                 window               ? grouped(window->score).text
                 : column->is_silence ? "┊"
                                      : "");
        pen = cell_pen(state, degrees, i);
        if (window && has_digits)
            pen_text(&pen, is_lit ? STYLE_ACCENT : STYLE_FAINT, grouped(window->degree).text);
        for (int x = 0; window && !has_digits && x < state->cell; x++)
            pen_spark(&pen, is_lit ? STYLE_ACCENT : STYLE_FAINT, window->degree, most);
    }
    pen_text(&scores, STYLE_FAINT, "Score");
    pen_text(&degrees, STYLE_FAINT, "Degree");
}

static Style lane_style(const Lane *lane)
{
    return lane->context == NO_GROUP ? STYLE_FAINT : context_style(lane->hue);
}

/* "A1→" before a lane says that it splits from A1, and "→A1" after it that it merges into A1. Marks
 * within a lane would hide its records, so the line under the lanes tells of those. */
static void draw_marks(const State *state, const Lane *lane, Pen line)
{
    const Timeline *timeline = &state->timeline;
    uint32_t from = timeline->stages[lane->stages.items[0]].split_from,
             into = timeline->stages[lane->stages.items[lane->stages.count - 1]].merges_into;
    if (from != NO_LANE) {
        Pen pen = cell_pen(state, line, axis_column_at(&state->axis, lane->evidence.first));
        pen.x -= draw_width(timeline->lanes[from].name.text) + 1;
        if (pen.x > line.x + draw_width(lane->name.text))
            pen_printf(&pen, lane_style(&timeline->lanes[from]), "%s→",
                       timeline->lanes[from].name.text);
    }
    if (into != NO_LANE) {
        Pen pen = cell_pen(state, line, axis_column_at(&state->axis, lane->evidence.last) + 1);
        pen_printf(&pen, lane_style(&timeline->lanes[into]), "→%s",
                   timeline->lanes[into].name.text);
    }
}

static void draw_records(const State *state, const Lane *lane, Pen line)
{
    const Axis *axis = &state->axis;
    for (uint32_t i = axis_column_at(axis, lane->evidence.first);
         i <= axis_column_at(axis, lane->evidence.last); i++) {
        uint32_t count = axis_records(axis, i, &lane->evidence.records);
        Pen pen = cell_pen(state, line, i);
        for (int x = 0; count && x < state->cell; x++)
            pen_spark(&pen, lane_style(lane), count, state->busiest);
        pen_repeat(&pen, STYLE_FAINT, count ? 0 : state->cell, "╌");
    }
}

static void draw_lane(const Pane *pane, uint32_t row)
{
    const State *state = pane->state;
    const Lane *lane = lane_in_row(state, row);
    int y = (int)(row - state->top_row) * state->lane_rows;
    Pen line = pen_at(lanes_area(pane), y), pen = line;
    pen_text(&pen,
             lane_style(lane) | STYLE_BOLD |
                 (pane->focused && row == state->row ? STYLE_REVERSE : 0),
             lane->name.text);
    if (!isnan(lane->evidence.first)) {
        draw_records(state, lane, line);
        draw_marks(state, lane, line);
    }
    pen = state->lane_rows == 1 ? cell_pen(state, line, state->axis.count)
                                : pen_at(lanes_area(pane), y + 1);
    pen.end--;
    pen_skip(&pen, state->lane_rows == 1 ? 4 : 2);
    draw_description(pane, &pen, lane_style(lane), buffer_string(&lane->description));
}

static void draw_foot(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    const Records *records = &pane->explorer->source->records;
    Pen pen = pen_at(pane->area, pane->area.height - 1);
    Buffer events = {};
    if (state->window == NO_WINDOW)
        pen_printf(&pen, STYLE_FAINT, "Windows of %s, every %s",
                   duration_text(records, timeline->plan.window).text,
                   duration_text(records, timeline->plan.step).text);
    else if (describe_events(timeline, state->window, &events, pane->job))
        pen_printf(&pen, STYLE_PLAIN, "%s%s", events.length ? "Now " : "No change in this window",
                   buffer_string(&events));
    buffer_free(&events);
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    Pen pen = pen_at(pane->area, timeline->window_count ? HEAD_ROWS : 0);
    if (!timeline->lane_count)
        pen_text(&pen, STYLE_ACCENT,
                 timeline->window_count ? "No context in any window at this k."
                                        : "No record with a time.");
    if (!timeline->window_count)
        return;
    draw_axis(pane);
    draw_figures(pane);
    uint32_t in_sight = (uint32_t)lanes_in_sight(pane), rows = (uint32_t)state->lane_rows;
    for (uint32_t row = state->top_row; row < MIN(state->top_row + in_sight, timeline->lane_count);
         row++)
        draw_lane(pane, row);
    if (timeline->lane_count > in_sight)
        scroll_draw_bar(lanes_area(pane), state->top_row * rows, timeline->lane_count * rows + 1);
    if (pane->area.height > HEAD_ROWS)
        draw_foot(pane);
}

static bool go_to_window(Pane *pane, uint32_t window, Job *job)
{
    const State *state = pane->state;
    explorer_to_change(pane)->live.is_playing = false;
    return window_set(explorer_to_change(pane), state->timeline.windows[window].period, job);
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    uint32_t count = state->timeline.window_count;
    if (motion != MOVE_LEFT && motion != MOVE_RIGHT)
        state->row =
            scroll_move(state->row, state->timeline.lane_count, lanes_in_sight(pane), motion);
    else if (state->window != NO_WINDOW)
        go_to_window(pane, scroll_move(state->window, count, 1, as_up_or_down(motion)), pane->job);
    else if (count)
        go_to_window(pane, motion == MOVE_RIGHT ? 0 : count - 1, pane->job);
}

static bool click(Pane *pane, int x, int y)
{
    State *state = state_to_change(pane);
    uint32_t row = state->top_row + (uint32_t)((y - HEAD_ROWS) / state->lane_rows),
             column = (uint32_t)((x - LABEL_WIDTH) / state->cell);
    if (y >= HEAD_ROWS && row < state->timeline.lane_count)
        state->row = row;
    if (x >= LABEL_WIDTH && column < state->axis.count &&
        state->axis.columns[column].window != NO_WINDOW)
        go_to_window(pane, state->axis.columns[column].window, pane->job);
    return false;
}

/* Goes to the window in which the lane is largest. */
static bool enter(Pane *pane, Job *job)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    for (uint32_t i = 0; timeline->lane_count && i < timeline->window_count; i++) {
        const Stage *stage = timeline_stage(timeline, i, timeline->order[state->row]);
        if (stage && stage->size == lane_in_row(state, state->row)->largest)
            return go_to_window(pane, i, job);
    }
    return true;
}

static const NumberList *records_of_lane(const Pane *pane, Buffer *title, Job *job)
{
    const State *state = pane->state;
    if (!state->timeline.lane_count)
        return nullptr;
    const Lane *lane = lane_in_row(state, state->row);
    buffer_printf(title, job, "%s, lane %s: %s",
                  graph_label(&pane->explorer->source->graph, pane->ego->center), lane->name.text,
                  buffer_string(&lane->description));
    return &lane->evidence.records;
}

static bool has_times(const Explorer *explorer)
{
    return explorer->source && explorer->source->records.timed_count;
}

const View TIMELINE_VIEW = {
    .name = "timeline",
    .title = "Timeline",
    .about = "Each lane is a group, with the letter that it has in the other views, and bars where "
             "its records fall; ┊ is a long silence. Score and degree are those of the window of "
             "time around each column. A→ before a lane says that it splits from A, and →A that it "
             "merges into A. Left and Right move the lens from window to window, Enter goes to a "
             "lane's best window, and p plays them all.",
    .key = '6',
    .state_size = sizeof(State),
    .outlasts_graph = true,
    .is_offered = has_times,
    .prepare = prepare,
    .release = release,
    .fit = fit,
    .draw = draw,
    .move = move,
    .records = records_of_lane,
    .enter = enter,
    .click = click};
