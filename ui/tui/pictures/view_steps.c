/* View 5: the algorithms on the current ego, one step and one sentence at a time. */
#include "base/memory.h"
#include "tui/pictures/playback.h"
#include "tui/widgets/members.h"

enum { PAGE = 10, SLOWEST = -2, FASTEST = 5, TALL = 32, HISTORY = 4 };

static const double STEP_SECONDS = 1.2;

typedef struct {
    int speed; /* each doubles it */
} PlaybackSettings;

static const char *const PHASE_NAMES[] = {"supports",   "peeling", "forest",
                                          "supernodes", "count",   nullptr};
static const char *const PHASE_TITLES[] = {"Supports", "Peeling", "Forest", "Supernodes", "Count"};

static void release(void *state)
{
    Playback *playback = state;
    ego_layout_free(&playback->layout);
    steps_free(&playback->steps);
    groups_free(&playback->contexts);
}

static bool prepare(Pane *pane, Job *job)
{
    Playback *playback = state_to_change(pane);
    Steps *steps = &playback->steps;
    uint32_t k = MAX(pane->analysis->query.k, model_least_k(MODEL_TRUSS));
    job_phase(job, "Laying out the picture", 0);
    if ((!playback->layout.at && !ego_lay_out(pane->ego, MODEL_TRUSS, &playback->layout, job)) ||
        (!steps->list && !steps_record(pane->ego, k, steps, job)))
        return false;
    bool was_at_end = playback->now + 1 == steps->count;
    steps_recount(steps, k);
    if (was_at_end || playback->now >= steps->count)
        playback->now = steps->count - 1;
    groups_free(&playback->contexts);
    return ego_contexts(pane->ego, MODEL_TRUSS, k, &playback->contexts, job);
}

static void draw_phases(const Pane *pane, Rect row)
{
    const Playback *playback = pane->state;
    Phase current = steps_phase(&playback->steps, playback->now);
    Short counter =
        short_printf("%s%s/%s", playback->is_playing ? "playing " : "step ",
                     grouped(playback->now + 1).text, grouped(playback->steps.count).text);
    row_text(rect_take_right(&row, draw_width(counter.text)), 0,
             playback->is_playing ? STYLE_ACCENT : STYLE_FAINT, counter.text);
    Pen pen = pen_at(row, 0);
    bool shows_all = row.width > 56;
    for (Phase phase = 0; phase < PHASE_COUNT; phase++) {
        if (phase == current)
            pen_printf(&pen, STYLE_ACCENT | STYLE_REVERSE, " %s ", PHASE_TITLES[phase]);
        else if (shows_all)
            pen_printf(&pen, STYLE_FAINT, " %s ", PHASE_TITLES[phase]);
        if (shows_all && phase + 1 < PHASE_COUNT)
            pen_text(&pen, STYLE_FAINT, "▸");
    }
    if (pane->analysis->query.model != MODEL_TRUSS && pen_room(&pen) > 8)
        pen_text(&pen, STYLE_FAINT, " (truss)");
}

static void draw_sentence(const Pane *pane, uint32_t number, Rect area, Style style)
{
    const Playback *playback = pane->state;

    Buffer text = {};
    steps_explain(&playback->steps, &pane->analysis->snapshot->graph, number, &text, pane->job);
    if (area.height == 1)
        row_text(area, 0, style, buffer_string(&text));
    else
        draw_wrapped(area, style, buffer_string(&text));
    buffer_free(&text);
}

/* The steps just before, oldest first. */
static void draw_history(const Pane *pane, Rect area)
{
    const Playback *playback = pane->state;
    for (uint32_t back = 1; area.height > 0 && back <= playback->now; back++)
        draw_sentence(pane, playback->now - back, rect_take_bottom(&area, 1), STYLE_FAINT);
}

static void draw(const Pane *pane)
{
    const Playback *playback = pane->state;
    Rect area = pane->area;
    draw_phases(pane, rect_take_top(&area, 1));
    Rect sentence = rect_take_bottom(&area, sentence_rows(area.width));
    if (playback->is_asking)
        draw_why(pane, playback->asked, sentence);
    else
        draw_sentence(pane, playback->now, sentence, STYLE_BOLD);
    if (pane->area.height >= TALL) {
        draw_history(pane, rect_take_bottom(&area, HISTORY));
        Pen rule = pen_at(rect_take_bottom(&area, 1), 0);
        pen_repeat(&rule, STYLE_FAINT, area.width, "─");
    }
    Pen legend = pen_at(rect_take_bottom(&area, area.width >= 64), 0);
    pen_right(&legend, STYLE_FAINT, area.width, playback_draw_picture(pane, area));
}

static void go_to(Playback *playback, int64_t number)
{
    playback->now = (uint32_t)MAX(0, MIN(number, (int64_t)playback->steps.count - 1));
    playback->is_playing = false;
    playback->is_asking = false;
}

/* The first question is about a member of the step on show. */
static void ask(Pane *pane, int direction)
{
    Playback *playback = state_to_change(pane);
    uint32_t count = pane->ego->size;
    Step step = playback->steps.list[playback->now];
    if (count == 0)
        return;
    uint32_t next = playback->layout.position[playback->asked] + (direction < 0 ? count - 1 : 1);
    if (playback->is_asking)
        playback->asked = playback->layout.order[next % count];
    else
        playback->asked =
            step_is_about_a_tie(step) ? pane->ego->ties[step.subject].u : playback->layout.order[0];
    playback->is_asking = true;
    playback->is_playing = false;
}

static void move(Pane *pane, Motion motion)
{
    static const int64_t STRIDES[] = {[MOVE_LEFT] = -1,
                                      [MOVE_RIGHT] = 1,
                                      [MOVE_PAGE_UP] = -PAGE,
                                      [MOVE_PAGE_DOWN] = PAGE,
                                      [MOVE_FIRST] = -(int64_t)NEVER,
                                      [MOVE_LAST] = NEVER};
    Playback *playback = state_to_change(pane);
    if (motion == MOVE_UP || motion == MOVE_DOWN)
        ask(pane, motion == MOVE_UP ? -1 : 1);
    else
        go_to(playback, playback->now + STRIDES[motion]);
}

static Target target(const Pane *pane)
{
    const Playback *playback = pane->state;
    return playback->is_asking ? member_target(pane, playback->asked) : (Target){};
}

static double tick_seconds(const Pane *pane)
{
    const Playback *playback = pane->state;
    const PlaybackSettings *settings = pane->settings;
    return playback->is_playing ? ldexp(STEP_SECONDS, -settings->speed) : 0;
}

static bool tick(Pane *pane, Job *)
{
    Playback *playback = state_to_change(pane);
    go_to(playback, playback->now + 1);
    playback->is_playing = playback->now + 1 < playback->steps.count;
    return true;
}

static void step_by(Pane *pane, int steps)
{
    Playback *playback = state_to_change(pane);
    go_to(playback, (int64_t)playback->now + steps);
}

static bool run_step(Explorer *, const Call *call, Job *job)
{
    Playback *playback = state_to_change(call->pane);
    uint32_t number = 0;
    if (!parse_typed_number("step", call->argument, 1, &number, job))
        return false;
    go_to(playback, (int64_t)number - 1);
    return true;
}

/* Back goes to the start of this phase first; forwards from the last goes to the result. */
static void skip_phase(Pane *pane, int direction)
{
    Playback *playback = state_to_change(pane);
    const Steps *steps = &playback->steps;
    Phase phase = steps_phase(steps, playback->now);
    if (direction < 0)
        go_to(playback, steps->phase_start[steps_phase(steps, MAX(playback->now, 1) - 1)]);
    else
        go_to(playback, phase + 1 < PHASE_COUNT ? steps->phase_start[phase + 1] : NEVER);
}

static bool run_phase(Explorer *, const Call *call, Job *job)
{
    Playback *playback = state_to_change(call->pane);
    int phase = 0;
    if (!call_choose(call, &phase, job))
        return false;
    go_to(playback, playback->steps.phase_start[phase]);
    return true;
}

static bool run_play(Explorer *, const Call *call, Job *)
{
    Playback *playback = state_to_change(call->pane);
    bool starts = !playback->is_playing;
    go_to(playback, starts && playback->now + 1 == playback->steps.count ? 0 : playback->now);
    playback->is_playing = starts;
    return true;
}

static bool run_speed(Explorer *explorer, const Call *call, Job *)
{
    PlaybackSettings *settings = settings_to_change(call->pane);
    settings->speed = MAX(SLOWEST, MIN(FASTEST, settings->speed + call->command->value));
    explorer_say(explorer, "Playing takes %s a step.",
                 in_seconds(ldexp(STEP_SECONDS, -settings->speed)).text);
    return true;
}

static bool run_ask(Explorer *, const Call *call, Job *job)
{
    Playback *playback = state_to_change(call->pane);
    if (*call->argument && !member_named(call->pane, call->argument, &playback->asked, job))
        return false;
    if (*call->argument || playback->is_asking)
        playback->is_asking = *call->argument;
    else
        ask(call->pane, 1);
    playback->is_playing = false;
    return true;
}

static const Command COMMANDS[] = {
    {"next-step", nullptr, ".", "one step forwards; also Right", "step", .act = step_by,
     .value = 1},
    {"previous-step", nullptr, ",", "one step back; also Left", .act = step_by, .value = -1},
    {"step", "N", nullptr, "go to step N", .run = run_step},
    {"next-phase", nullptr, "]", "skip to the next phase", "phase", .act = skip_phase, .value = 1},
    {"previous-phase", nullptr, "[", "go back a phase", .act = skip_phase, .value = -1},
    {"phase", "PHASE", nullptr, "supports, peeling, forest, supernodes or count", .run = run_phase,
     .choices = PHASE_NAMES},
    {"play", nullptr, "p", "play the steps, or stop playing", "play", .run = run_play},
    {"faster", nullptr, nullptr, "play the steps twice as fast", .run = run_speed, .value = 1},
    {"slower", nullptr, nullptr, "play the steps half as fast", .run = run_speed, .value = -1},
    {"ask", "[NAME]", "w", "ask why about a neighbour; Up, Down for others", "why", run_ask,
     .completion = COMPLETE_VERTEX},
    {},
};

const View STEPS_VIEW = {
    .name = "steps",
    .title = "Steps",
    .about = "How the score is worked out, a sentence at a time. A tie's support is the number of "
             "triangles that it lies in. Peeling removes the weakest ties first, which gives each "
             "its trussness: the highest k at which it still counts. The forest keeps just enough "
             "ties to hold the groups together. Neighbours that stay together at every k merge "
             "into a supernode, and a tie between two of those is a superedge. The score is the "
             "supernodes less the superedges that reach k.",
    .key = '5',
    .state_size = sizeof(Playback),
    .settings_size = sizeof(PlaybackSettings),
    .commands = COMMANDS,
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .move = move,
    .target = target,
    .wheel_goes_sideways = true,
    .tick_seconds = tick_seconds,
    .tick = tick,
};
