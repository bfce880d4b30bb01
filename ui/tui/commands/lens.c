/* Keys and commands for the lens. */
#include "tui/state/panes.h"
#include "tui/state/window.h"

static bool slide(Explorer *explorer, const Call *call, Job *job)
{
    explorer->live.is_playing = false;
    return window_slide(explorer, call->command->value, job);
}

static bool resize(Explorer *explorer, const Call *call, Job *job)
{
    return window_resize(explorer, call->command->value, job);
}

static bool lift_window(Explorer *explorer, const Call *, Job *job)
{
    explorer->live.is_playing = false;
    return check_has_times(explorer->source, job) && window_lift(explorer, job);
}

static bool play(Explorer *explorer, const Call *, Job *job)
{
    bool was_playing = explorer->live.is_playing;
    explorer->live.is_playing = false;
    return was_playing || window_start_playing(explorer, job);
}

static bool set_stride(Explorer *explorer, const Call *call, Job *job)
{
    Duration step;
    if (!check_has_times(explorer->source, job) ||
        !parse_duration(&explorer->source->records, "stride", call->argument, &step, job))
        return false;
    explorer->live.step = step;
    explorer->live.stride = short_printf("%s", call->argument);
    explorer_refresh(explorer);
    return true;
}

static bool set_exactly(Explorer *explorer, const Call *call, Job *job)
{
    Lens lens = explorer_latest(explorer)->lens;
    return lens_set(&lens, (LensSetting)call->command->value, call->argument, job) &&
           explorer_set_lens(explorer, &lens, false, job);
}

/* 1, 2, 3, 4, 5, 7, 10, 15, 20, 30 and so on: each step matters, at any scale. */
static double next_round_weight(double weight, int direction, bool are_whole)
{
    static const double ROUND[] = {0.7, 1, 1.5, 2, 3, 4, 5, 7, 10, 15};
    const double slack = 1 + 1e-9;
    double power = pow(10, floor(log10(weight * slack)));
    for (size_t i = 0; i < COUNT_OF(ROUND); i++) {
        double candidate = power * ROUND[direction > 0 ? i : COUNT_OF(ROUND) - 1 - i];
        if ((!are_whole || candidate == floor(candidate)) &&
            (direction > 0 ? candidate > weight * slack : candidate * slack < weight))
            return candidate;
    }
    return 0;
}

static bool step_weight(Explorer *explorer, const Call *call, Job *job)
{
    const Records *records = &explorer->source->records;
    if (!records->count)
        return check_has_records(explorer->source, job);
    double lightest = records->weights ? HUGE_VAL : 1;
    bool are_whole = true;
    for (uint32_t i = 0; records->weights && i < records->count; i++) {
        lightest = records->weights[i] > 0 ? fmin(lightest, records->weights[i]) : lightest;
        are_whole &= records->weights[i] == floor(records->weights[i]);
    }
    Lens lens = explorer_latest(explorer)->lens;
    lightest = isfinite(lightest) ? lightest : 1;
    double weight = next_round_weight(fmax(lens_number(&lens, LENS_MIN_WEIGHT, 0), lightest),
                                      call->command->value, are_whole);
    if (weight <= lightest && !lens_has(&lens, LENS_MIN_WEIGHT))
        explorer_say(explorer, "Ties of every weight are in already");
    Short text = weight > lightest ? short_printf("%.12g", weight) : (Short){"off"};
    return lens_set(&lens, LENS_MIN_WEIGHT, text.text, job) &&
           explorer_set_lens(explorer, &lens, true, job);
}

static const Command COMMANDS[] = {
    {"earlier", nullptr, "(", "slide the window of time back", "time", slide, .value = -1},
    {"later", nullptr, ")", "slide the window of time forwards", "time", slide, .value = 1},
    {"narrow", nullptr, "{", "shorten the window of time", "span", resize, .value = -1},
    {"widen", nullptr, "}", "lengthen the window of time", "span", resize, .value = 1},
    {"all-time", nullptr, "*", "lift the window, to see all of time", "all time",
     .run = lift_window},
    {"play-time", nullptr, "p", "play the ego through time, or stop", "play", .run = play},
    {"lighter", nullptr, "<", "lower the minimum weight of a tie", "weight", step_weight,
     .value = -1},
    {"heavier", nullptr, ">", "raise the minimum weight of a tie", "weight", step_weight,
     .value = 1},
    {"from", "T", nullptr, "keep records from this time on, or off", .run = set_exactly,
     .value = LENS_FROM},
    {"to", "T", nullptr, "keep records up to this time, or off", .run = set_exactly,
     .value = LENS_TO},
    {"min-weight", "W", nullptr, "keep ties of this weight or more, or off", .run = set_exactly,
     .value = LENS_MIN_WEIGHT},
    {"max-group", "N", nullptr, "skip records with more people, or off", .run = set_exactly,
     .value = LENS_MAX_GROUP},
    {"stride", "LENGTH", nullptr, "set the step in time, such as 2, 6h or 1mo", .run = set_stride},
    {},
};

const CommandGroup LENS_COMMANDS = {"The lens", .commands = COMMANDS};
