#include "tui/state/window.h"

static Period present_period(const Explorer *explorer)
{
    return lens_period(&explorer_latest(explorer)->lens, &explorer->source->records);
}

bool window_is_closed(const Explorer *explorer)
{
    const Lens *lens = &explorer_latest(explorer)->lens;
    return lens_has(lens, LENS_FROM) && lens_has(lens, LENS_TO);
}

static double step_from(const Explorer *explorer, double time, double steps)
{
    return time_after(time, duration_times(explorer->live.step, steps));
}

TimelinePlan window_plan(const Explorer *explorer)
{
    Duration step = explorer->live.step;
    TimelinePlan plan = natural_plan(&explorer->source->records);
    plan.step = step;
    plan.window = duration_times(step, natural_width(&explorer->source->records));
    return window_is_closed(explorer) ? plan_through(present_period(explorer), step) : plan;
}

/* In whole steps: that of v's records under the rest of the lens, or else the source's. */
static bool find_life(const Explorer *explorer, Vertex v, Period *life, Job *job)
{
    const Records *records = &explorer->source->records;
    Sieve sieve = explorer_latest(explorer)->sieve;
    sieve.first = 0;
    sieve.end = records->timed_count;
    NumberList own = {};
    if (!check_has_times(explorer->source, job) ||
        (v != NO_VERTEX && !sieve_records(&sieve, v, &own, job)))
        return false;
    double first = records->times[own.count ? own.items[0] : 0],
           last = records->times[own.count ? own.items[own.count - 1] : sieve.end - 1];
    *life = (Period){time_floor(first, explorer->live.step),
                     step_from(explorer, time_floor(last, explorer->live.step), 1)};
    free(own.items);
    return true;
}

bool window_set(Explorer *explorer, Period period, Job *job)
{
    Lens lens = explorer_latest(explorer)->lens;
    lens_set_period(&lens, &explorer->source->records, period, explorer->live.step);
    return explorer_set_lens(explorer, &lens, true, job);
}

bool window_lift(Explorer *explorer, Job *job)
{
    Lens lens = explorer_latest(explorer)->lens;
    lens.settings[LENS_FROM] = lens.settings[LENS_TO] = (Short){};
    return explorer_set_lens(explorer, &lens, true, job);
}

/* An open end is closed at `outer`'s, or a step beyond the other end. */
static Period closed_period(const Explorer *explorer, Period outer)
{
    Period period = present_period(explorer);
    if (isinf(period.first))
        period.first = isinf(period.end) ? outer.first
                                         : fmin(outer.first, step_from(explorer, period.end, -1));
    if (isinf(period.end))
        period.end = fmax(outer.end, step_from(explorer, period.first, 1));
    return period;
}

bool window_slide(Explorer *explorer, int direction, Job *job)
{
    Period whole, life;
    if (!find_life(explorer, NO_VERTEX, &whole, job) ||
        !find_life(explorer, explorer_vertex(explorer), &life, job))
        return false;
    Duration length = window_plan(explorer).window;
    if (!lens_bounds_time(&explorer_latest(explorer)->lens)) {
        double first = direction > 0
                           ? life.first
                           : fmax(time_after(life.end, duration_times(length, -1)), life.first);
        return window_set(explorer, (Period){first, time_after(first, length)}, job);
    }
    Period period = period_slide(closed_period(explorer, whole), explorer->live.step, direction);
    if (direction > 0 ? period.first < whole.end : period.end > whole.first)
        return window_set(explorer, period, job);
    explorer_say(explorer, "The %s run from %s", record_noun(&explorer->source->records, 2),
                 records_span(&explorer->source->records).text);
    return true;
}

bool window_resize(Explorer *explorer, int direction, Job *job)
{
    Period whole, life;
    if (!find_life(explorer, NO_VERTEX, &whole, job) ||
        !find_life(explorer, explorer_vertex(explorer), &life, job))
        return false;
    Period period = closed_period(explorer, direction > 0 ? whole : life);
    if (direction < 0 || period.first > whole.first)
        period.first = step_from(explorer, period.first, -direction);
    else
        period.end = step_from(explorer, period.end, 1);
    if (period.first <= whole.first && period.end >= whole.end)
        return window_lift(explorer, job);
    if (period.first < time_floor(period.end, explorer->live.step))
        return window_set(explorer, period, job);
    explorer_say(explorer, "The window is one step of %s; :stride sets a finer one",
                 duration_text(&explorer->source->records, explorer->live.step).text);
    return true;
}

bool window_start_playing(Explorer *explorer, Job *job)
{
    Period life;
    if (!find_life(explorer, explorer_vertex(explorer), &life, job))
        return false;
    bool starts_over = !window_is_closed(explorer) || present_period(explorer).end >= life.end;
    if (starts_over &&
        !window_set(explorer,
                    (Period){life.first, time_after(life.first, window_plan(explorer).window)},
                    job))
        return false;
    explorer->live.is_playing = true;
    return true;
}

bool window_play_on(Explorer *explorer, Job *job)
{
    Period life;
    explorer->live.is_playing = find_life(explorer, explorer_vertex(explorer), &life, job) &&
                                present_period(explorer).end < life.end &&
                                window_slide(explorer, 1, job);
    return !job_stopped(job);
}
