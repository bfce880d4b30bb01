#include "timeline/axis.h"

constexpr int LEAST_SILENCE = 3; /* empty columns in a row */
constexpr int MOST_FOLDING = 64; /* how many times more columns are tried than there is room for */

static double time_of_own(const Timeline *timeline, uint32_t position)
{
    return timeline->snapshot->source->records.times[timeline->records.items[position]];
}

static double last_time(const Timeline *timeline)
{
    return time_of_own(timeline, timeline->records.count - 1);
}

/* Takes the windows from *next on whose middles come before `end`. */
static uint32_t best_window(const Timeline *timeline, uint32_t *next, double end)
{
    uint32_t best = NO_WINDOW;
    for (; *next < timeline->window_count; ++*next) {
        const TimeWindow *window = &timeline->windows[*next];
        if (fmin(window->period.first / 2 + window->period.end / 2, last_time(timeline)) >= end)
            break;
        if (best == NO_WINDOW || window->score > timeline->windows[best].score ||
            (window->score == timeline->windows[best].score &&
             window->degree > timeline->windows[best].degree))
            best = *next;
    }
    return best;
}

static bool is_empty(const Axis *axis, const Timeline *timeline, uint32_t column)
{
    uint32_t window = axis->columns[column].window;
    return !axis_records(axis, column, &timeline->records) &&
           (window == NO_WINDOW || !timeline->windows[window].degree);
}

/* The last `length` columns become one. */
static void fold_silence(Axis *axis, uint32_t length)
{
    const AxisColumn *last = &axis->columns[axis->count - 1];
    axis->count -= length - 1;
    AxisColumn *silence = &axis->columns[axis->count - 1];
    silence->period.end = last->period.end;
    silence->end_record = last->end_record;
    silence->is_silence = true;
}

/* Gives up once there are more columns than `most`. */
static void cut_columns(Axis *axis, const Timeline *timeline, double steps, double stride,
                        uint32_t most)
{
    const Records *records = &timeline->snapshot->source->records;
    uint32_t next_window = 0, empty = 0;
    axis->count = 0;
    axis->step = duration_times(timeline->plan.step, stride);
    for (double first = ruler_mark(timeline->ruler, steps);
         first <= last_time(timeline) && axis->count < most + LEAST_SILENCE;) {
        steps += stride;
        double end = fmax(ruler_mark(timeline->ruler, steps), nextafter(first, INFINITY));
        axis->columns[axis->count++] =
            (AxisColumn){.period = {first, end},
                         .first_record = records_before(records, first),
                         .end_record = records_before(records, end),
                         .window = best_window(timeline, &next_window, end)};
        empty = is_empty(axis, timeline, axis->count - 1) ? empty + 1 : 0;
        if (empty >= LEAST_SILENCE)
            fold_silence(axis, empty == LEAST_SILENCE ? LEAST_SILENCE : 2);
        first = end;
    }
}

/* Long silences fold into one column, so a fine step may fit where a plain division says that it
 * cannot. The step therefore starts fine, and grows until the columns fit. */
bool axis_build(Axis *axis, const Timeline *timeline, uint32_t most_columns, Job *job)
{
    uint32_t most = MAX(most_columns, 1);
    *axis = (Axis){.columns = allocate(job, (size_t)most + LEAST_SILENCE, sizeof(AxisColumn))};
    if (!axis->columns || !timeline->window_count)
        return axis->columns;
    double start = ruler_steps(timeline->ruler, time_of_own(timeline, 0));
    double steps = ruler_steps(timeline->ruler, last_time(timeline)) - start + 1;
    double stride = ceil(steps / most / MOST_FOLDING);
    do {
        cut_columns(axis, timeline, start, stride, most);
        stride += 1 + floor(stride / 4);
    } while (axis->count > most);
    for (AxisColumn *column = axis->columns; column < axis->columns + axis->count; column++)
        column->start =
            period_label(&timeline->snapshot->source->records, column->period, axis->step);
    return true;
}

uint32_t axis_column_at(const Axis *axis, double time)
{
    uint32_t low = 0;
    for (uint32_t high = axis->count - 1; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (axis->columns[middle].period.end <= time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

uint32_t axis_records(const Axis *axis, uint32_t column, const NumberList *records)
{
    return lower_bound(records->items, records->count, axis->columns[column].end_record) -
           lower_bound(records->items, records->count, axis->columns[column].first_record);
}
