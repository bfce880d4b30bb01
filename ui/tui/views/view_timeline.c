/* The ego through time: a column for each window, and a lane for each context. The lens's window is
 * the cursor, so moving sideways here moves every view. */
#include "tui/state/window.h"
#include "tui/widgets/scroll.h"

#include <string.h>

enum { LABEL_WIDTH = 7, HEAD_ROWS = 3, WIDEST_CELL = 7, LEAST_DESCRIPTION = 44 };

#define NO_WINDOW UINT32_MAX

typedef struct {
    Timeline timeline;
    bool is_built;
    Lens lens;       /* that it was built under, but for the bounds in time */
    Edits edits;     /* likewise */
    uint32_t window; /* that the lens is on, or NO_WINDOW */
    uint32_t lane, top_lane;
    bool wants_window; /* a move or a click has asked for `wanted`, until it is settled */
    uint32_t wanted;
} State;

static bool same_duration(Duration a, Duration b)
{
    return a.in_months == b.in_months && fabs(a.length - b.length) <= 1e-9 * a.length;
}

static uint32_t find_window(const Pane *pane)
{
    const Timeline *timeline = &((const State *)pane->state)->timeline;
    Period period = lens_period(&pane->analysis->snapshot->lens, &pane->explorer->source->records);
    for (uint32_t i = 0; window_is_closed(pane->explorer) && i < timeline->window_count; i++)
        if (fabs(timeline->windows[i].period.first - period.first) <=
            1e-9 * (period.end - period.first))
            return i;
    return NO_WINDOW;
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

/* The other views then show the contexts in the colours of their lanes. */
static bool lend_hues(Pane *pane, Job *job)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    const Trail *trail = &pane->explorer->trail;
    Contexts *contexts = &trail->visits[trail->length - 1]->analysis.contexts;
    if (state->window == NO_WINDOW ||
        timeline->windows[state->window].score != contexts->groups.count)
        return true;
    if (!contexts->hues)
        contexts->hues = allocate(job, contexts->groups.count, sizeof *contexts->hues);
    for (uint32_t i = 0; contexts->hues && i < contexts->groups.count; i++)
        contexts->hues[i] =
            timeline->lanes[timeline->stages[timeline->windows[state->window].first_stage + i].lane]
                .hue;
    return contexts->hues;
}

static void release(void *memory)
{
    State *state = memory;
    timeline_free(&state->timeline);
    free(state->edits.items);
    *state = (State){0};
}

static bool prepare(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Snapshot *snapshot = pane->analysis->snapshot;
    TimelinePlan plan = window_plan(pane->explorer);
    Lens lens = snapshot->lens;
    lens.settings[LENS_FROM] = lens.settings[LENS_TO] = (Short){{0}};
    if (!is_up_to_date(pane, &lens, plan)) {
        release(state);
        state->lens = lens;
        state->is_built = edits_copy(&state->edits, &snapshot->edits, job) &&
                          timeline_build(&state->timeline, snapshot, pane->ego->center,
                                         pane->explorer->query, plan, job);
    }
    state->window = find_window(pane);
    return state->is_built && lend_hues(pane, job);
}

/* Where things go in the pane. Descriptions stand beside their lanes, or else under them. */
typedef struct {
    int cell;
    uint32_t first, end; /* the windows in sight */
    int lane_rows;
    Rect lanes;
    int lanes_in_sight;
} Grid;

static Grid grid_of(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    int count = (int)MAX(timeline->window_count, 1),
        room = MAX(pane->area.width - LABEL_WIDTH - 1, 1);
    Grid grid = {.lane_rows = room - 3 * count >= LEAST_DESCRIPTION ? 1 : 2, .lanes = pane->area};
    uint32_t best = 0;
    for (uint32_t i = 0; i < timeline->window_count; i++)
        best = MAX(best, timeline->windows[i].score);
    int digits = draw_width(grouped(best).text);
    grid.cell =
        MAX(MIN((grid.lane_rows == 1 ? MAX(room / 2, 3 * count) : room) / count, WIDEST_CELL),
            digits + (digits > 1));
    uint32_t fitting = MIN((uint32_t)MAX(room / MAX(grid.cell, 1), 1), timeline->window_count),
             last_start = timeline->window_count - fitting;
    grid.first = state->window == NO_WINDOW
                     ? last_start
                     : MIN(state->window - MIN(state->window, fitting / 2), last_start);
    grid.end = grid.first + fitting;
    rect_take_top(&grid.lanes, HEAD_ROWS);
    rect_take_bottom(&grid.lanes, 1);
    grid.lanes_in_sight = MAX(grid.lanes.height / grid.lane_rows, 1);
    return grid;
}

static Pen cell_pen(const Grid *grid, Pen line, uint32_t window)
{
    pen_skip(&line, LABEL_WIDTH + (int)(window - grid->first) * grid->cell);
    return line;
}

/* Long times lose what they share with the label before, such as the date. */
static void draw_axis(const Pane *pane, const Grid *grid)
{
    const Timeline *timeline = &((const State *)pane->state)->timeline;
    Pen line = pen_at(pane->area, 0);
    const char *before = "";
    int free_from = 0;
    pen_text(&(Pen){line.x, line.y, line.end}, STYLE_FAINT, grid->first ? "From ◂" : "From");
    for (uint32_t i = grid->first; i < grid->end; i++) {
        const TimeLabel *start = &timeline->windows[i].start;
        const char *day = strcmp(before, start->day.text) == 0 ? "" : start->day.text;
        const char *gap = *day && *start->clock.text ? " " : "";
        Pen pen = cell_pen(grid, line, i);
        if (pen.x < free_from ||
            pen_room(&pen) < (int)(strlen(day) + strlen(gap) + strlen(start->clock.text)))
            continue;
        pen_printf(&pen, STYLE_FAINT, "%s%s%s", day, gap, start->clock.text);
        free_from = pen.x + 1;
        before = start->day.text;
    }
}

static void draw_figures(const Pane *pane, const Grid *grid)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    uint32_t most = 0;
    for (uint32_t i = 0; i < timeline->window_count; i++)
        most = MAX(most, timeline->windows[i].degree);
    Pen scores = pen_at(pane->area, 1), degrees = pen_at(pane->area, 2);
    for (uint32_t i = grid->first; i < grid->end; i++) {
        const TimeWindow *window = &timeline->windows[i];
        Style lit = i == state->window ? STYLE_ACCENT | STYLE_BOLD | STYLE_REVERSE : 0;
        Pen pen = cell_pen(grid, scores, i);
        pen_left(&pen,
                 lit             ? lit
                 : window->score ? STYLE_BOLD
                                 : STYLE_FAINT,
                 grid->cell, grouped(window->score).text);
        pen = cell_pen(grid, degrees, i);
        if (draw_width(grouped(most).text) < grid->cell)
            pen_left(&pen, lit ? lit : STYLE_FAINT, grid->cell, grouped(window->degree).text);
        for (int column = 0; draw_width(grouped(most).text) >= grid->cell && column < grid->cell;
             column++)
            pen_spark(&pen, lit ? STYLE_ACCENT : STYLE_FAINT, window->degree, most);
    }
    pen_text(&scores, STYLE_FAINT, "Score");
    pen_text(&degrees, STYLE_FAINT, "Degree");
}

/* "2→" before a band says that it splits from lane 2, and "→2" after it that it merges into it. */
static void draw_marks(const Timeline *timeline, const Grid *grid, uint32_t lane, Pen line)
{
    for (uint32_t i = grid->first; i < grid->end; i++) {
        uint32_t other = NO_LANE;
        LaneEvent event = lane_event(timeline, i, lane, &other);
        if (other == NO_LANE)
            continue;
        Style style = context_style(timeline->lanes[other].hue) | STYLE_BOLD;
        Pen pen = cell_pen(grid, line, i);
        if (event == LANE_SPLITS_OFF)
            pen.x -= draw_width(grouped(other + 1).text) + 1;
        pen_printf(&pen, style, event == LANE_MERGES ? "→%u" : "%u→", other + 1);
    }
}

static void draw_lane(const Pane *pane, const Grid *grid, uint32_t number, int row)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    const Lane *lane = &timeline->lanes[number];
    Style style = context_style(lane->hue);
    Pen line = pen_at(grid->lanes, row), pen = line;
    pen_printf(&pen,
               style | STYLE_BOLD | (pane->focused && number == state->lane ? STYLE_REVERSE : 0),
               "%u", number + 1);
    const Stage *now = timeline_stage(timeline, state->window, number);
    if (now)
        pen_printf(&pen, style, " %s",
                   in_letters((uint32_t)(now - timeline->stages -
                                         (ptrdiff_t)timeline->windows[state->window].first_stage))
                       .text);
    for (uint32_t i = MAX(grid->first, lane->first_window);
         i < MIN(grid->end, lane->last_window + 1); i++) {
        const Stage *stage = timeline_stage(timeline, i, number);
        pen = cell_pen(grid, line, i);
        for (int column = 0; stage && column < grid->cell; column++)
            pen_spark(&pen, style, stage->size, lane->largest + lane->largest / 4);
        pen_repeat(&pen, STYLE_FAINT, stage ? 0 : grid->cell, "╌");
    }
    draw_marks(timeline, grid, number, line);
    pen = grid->lane_rows == 1 ? cell_pen(grid, line, grid->end) : pen_at(grid->lanes, row + 1);
    pen.end--;
    pen_skip(&pen, 2);
    pen_words(&pen, style, buffer_string(&lane->description));
}

static void draw_foot(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    const Records *records = &pane->explorer->source->records;
    Pen pen = pen_at(pane->area, pane->area.height - 1);

    Buffer events = {0};
    if (state->window == NO_WINDOW)
        pen_printf(&pen, STYLE_FAINT, "Windows of %s, every %s",
                   duration_text(records, timeline->plan.window).text,
                   duration_text(records, timeline->plan.step).text);
    else if (describe_events(timeline, state->window, &events, pane->drawing))
        pen_printf(&pen, STYLE_PLAIN, "%s%s", events.length ? "Now " : "No change in this window",
                   buffer_string(&events));
    buffer_free(&events);
}

/* Unless the user is going through the lanes, those of the lens's window are kept in sight. */
static uint32_t lane_to_show(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    if (pane->focused || state->window == NO_WINDOW || !timeline->windows[state->window].score)
        return state->lane;
    return timeline->stages[timeline->windows[state->window].first_stage].lane;
}

static bool fit(Pane *pane, Job *job)
{
    (void)job;
    State *state = state_to_change(pane);
    state->top_lane = scroll_follow(state->top_lane, lane_to_show(pane), state->timeline.lane_count,
                                    grid_of(pane).lanes_in_sight);
    return true;
}

static void draw(const Pane *pane)
{
    const State *state = pane->state;
    const Timeline *timeline = &state->timeline;
    Grid grid = grid_of(pane);
    Pen pen = pen_at(pane->area, timeline->window_count ? HEAD_ROWS : 0);
    if (!timeline->lane_count)
        pen_text(&pen, STYLE_ACCENT,
                 timeline->window_count ? "No context in any window at this k."
                                        : "No record with a time.");
    if (!timeline->window_count)
        return;
    draw_axis(pane, &grid);
    draw_figures(pane, &grid);

    for (uint32_t i = state->top_lane;
         i < MIN(state->top_lane + (uint32_t)grid.lanes_in_sight, timeline->lane_count); i++)
        draw_lane(pane, &grid, i, (int)(i - state->top_lane) * grid.lane_rows);
    if (timeline->lane_count > (uint32_t)grid.lanes_in_sight)
        scroll_draw_bar(grid.lanes, state->top_lane * (uint32_t)grid.lane_rows,
                        timeline->lane_count * (uint32_t)grid.lane_rows + 1);
    if (pane->area.height > HEAD_ROWS)
        draw_foot(pane);
}

static void move(Pane *pane, Motion motion)
{
    State *state = state_to_change(pane);
    const Timeline *timeline = &state->timeline;
    if (motion != MOVE_LEFT && motion != MOVE_RIGHT) {
        state->lane =
            scroll_move(state->lane, timeline->lane_count, grid_of(pane).lanes_in_sight, motion);
        return;
    }
    state->wants_window = timeline->window_count;
    if (state->window == NO_WINDOW)
        state->wanted = motion == MOVE_RIGHT ? 0 : timeline->window_count - 1;
    else
        state->wanted = scroll_move(state->window, timeline->window_count, 1,
                                    motion == MOVE_LEFT ? MOVE_UP : MOVE_DOWN);
}

static bool click(Pane *pane, int column, int row)
{
    State *state = state_to_change(pane);
    Grid grid = grid_of(pane);
    uint32_t lane = state->top_lane + (uint32_t)((row - HEAD_ROWS) / grid.lane_rows);
    if (row >= HEAD_ROWS && lane < state->timeline.lane_count)
        state->lane = lane;
    state->wanted = grid.first + (uint32_t)((column - LABEL_WIDTH) / grid.cell);
    state->wants_window = column >= LABEL_WIDTH && state->wanted < grid.end;
    return false;
}

static bool settle(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    if (!state->wants_window)
        return true;
    state->wants_window = explorer_to_change(pane)->live.is_playing = false;
    return window_set(explorer_to_change(pane), state->timeline.windows[state->wanted].period, job);
}

/* Goes to the window in which the lane is largest. */
static bool enter(Pane *pane, Job *job)
{
    State *state = state_to_change(pane);
    const Timeline *timeline = &state->timeline;
    for (uint32_t i = 0; timeline->lane_count && i < timeline->window_count && !state->wants_window;
         i++) {
        const Stage *stage = timeline_stage(timeline, i, state->lane);
        state->wants_window = stage && stage->size == timeline->lanes[state->lane].largest;
        state->wanted = i;
    }
    return settle(pane, job);
}

static const NumberList *records_of_lane(const Pane *pane, Buffer *title, Job *job)
{
    const State *state = pane->state;
    if (!state->timeline.lane_count)
        return NULL;
    const Lane *lane = &state->timeline.lanes[state->lane];
    buffer_printf(title, job, "%s, lane %u: %s",
                  graph_label(&pane->explorer->source->graph, pane->ego->center), state->lane + 1,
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
    .about = "A column for each window of time, headed by its start, with the score and the degree "
             "in it. Each numbered lane is one context's life; its bars grow with its members, and "
             "dashes are a pause. 2→ before a lane says that it splits from lane 2, and →2 after "
             "it that it merges into lane 2. Left and Right move the lens from window to window, "
             "Enter goes to a lane's best window, and p plays them all.",
    .key = '6',
    .state_size = sizeof(State),
    .outlasts_graph = true,
    .is_offered = has_times,
    .prepare = prepare,
    .release = release,
    .fit = fit,
    .draw = draw,
    .move = move,
    .settle = settle,
    .records = records_of_lane,
    .enter = enter,
    .click = click};
