/* Dates, bounds at the precision typed, and timelines. */
#include "support/papers.h"
#include "support/unit.h"

#include "timeline/timeline.h"

#include <string.h>
#include <time.h>

static void dates_agree_with_the_c_library(void **)
{
    for (time_t seconds = -2000000000; seconds < 2100000000; seconds += 863L * 1009) {
        struct tm broken;
        char wanted[32];
        strftime(wanted, sizeof wanted, "%Y-%m-%dT%H:%M:%S", gmtime_r(&seconds, &broken));
        assert_string_equal(time_text(TIME_SECOND, (double)seconds).text, wanted);
        Period period;
        assert_true(parse_iso_time((Text){wanted, strlen(wanted)}, &period));
        assert_true(period.first == (double)seconds && period.end == period.first + 1);
    }
}

static void bounds_cover_what_was_typed(void **)
{
    static const struct {
        TimeScale scale;
        const char *text;
        double first, end;
    } CASES[] = {{TIME_YEAR, "2010", 2010, 2011},
                 {TIME_NUMBER, "0.2", 0.2, 0.3},
                 {TIME_NUMBER, "-5", -5, -4},
                 {TIME_NUMBER, "2.5e-30", 2.5e-30, 2.6e-30},
                 {TIME_NUMBER, "1400000000000000000", 1.4e18, 1.4e18 + 256},
                 {TIME_NUMBER, "1399999999999999999", 1.4e18, 1.4e18},
                 {TIME_DAY, "2000", 946684800, 978307200},
                 {TIME_DAY, "2000-02", 949363200, 951868800},
                 {TIME_DAY, "2000-02-29", 951782400, 951868800},
                 {TIME_SECOND, "2000-01-01 10", 946720800, 946724400},
                 {TIME_SECOND, "2000-01-01T10:30+01:00", 946719000, 946719060},
                 {TIME_SECOND, "2000-01-01 9:30:00.5 -0100", 946722600.5, 946722600.6},
                 {TIME_SECOND, "946684800", 946684800, 946684801}};
    Period period;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_true(parse_time_bound(CASES[i].scale, CASES[i].text, &period));
        assert_true(period.first == CASES[i].first && period.end == CASES[i].end);
    }
    static const char *const NO_DATES[] = {"",
                                           "soon",
                                           "2001-02-29",
                                           "2000-13",
                                           "03/04/2014",
                                           "2000-01-01T",
                                           "2000-01-01T25:00",
                                           "7",
                                           "nan",
                                           "1e9",
                                           "2000-01-01T10:61",
                                           "2000-01-01T10+24",
                                           "2000-01-01T10+1:",
                                           "2000-01-01T10Z1"};
    for (size_t i = 0; i < COUNT_OF(NO_DATES); i++)
        assert_false(parse_time_bound(TIME_SECOND, NO_DATES[i], &period));
    assert_false(parse_time_bound(TIME_YEAR, "2010-06", &period));
}

static void a_window_comes_back_from_its_bounds(void **)
{
    static const struct {
        TimeScale scale;
        Duration step;
        double time;
    } CASES[] = {{TIME_YEAR, {1, false}, 1999},
                 {TIME_NUMBER, {0.25, false}, -1.1},
                 {TIME_NUMBER, {3600, false}, 31220},
                 {TIME_DAY, {12, true}, 1e9},
                 {TIME_DAY, {1, true}, 1e9},
                 {TIME_DAY, {WEEK, false}, 1e9},
                 {TIME_SECOND, {6 * HOUR, false}, 1009000000},
                 {TIME_SECOND, {20, false}, 1e9}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (int steps = 0; steps < 60; steps++) {
            Records records = {.scale = CASES[i].scale};
            double first = time_after(time_floor(CASES[i].time, CASES[i].step),
                                      duration_times(CASES[i].step, steps));
            Period period = {first,
                             time_after(first, duration_times(CASES[i].step, 1 + steps % 3))};
            Lens lens = {};
            lens_set_period(&lens, &records, period, CASES[i].step);
            Period back = lens_period(&lens, &records);
            assert_true(back.first == period.first && back.end == period.end);
        }
}

static void each_window_scores_as_its_lens_does(void **)
{
    Job job;
    job_init(&job, 1);
    Query query = {.model = MODEL_TRUSS, .k = 3, .r = 1};
    size_t stages = 0;
    for (uint64_t seed = 0; seed < 10; seed++) {
        Bibliography papers = random_bibliography(seed);
        Source source = read_bibliography(&papers, (PlainLens){}, nullptr);
        Snapshot whole = snapshot_of(&source);
        Timeline timeline;
        Vertex v = (Vertex)seed * 3;
        assert_done(
            &job, timeline_build(&timeline, &whole, v, query, natural_plan(&source.records), &job));
        for (uint32_t i = 0; i < timeline.window_count; i++) {
            const TimeWindow *window = &timeline.windows[i];
            Lens lens = {{window->from, window->to}};
            Snapshot seen;
            assert_done(&job, snapshot_take(&seen, &source, &lens, nullptr, &job) &&
                                  snapshot_index(&seen, INDEX_SCORES(query.model), &job));
            assert_int_equal(window->degree, degree_of(&seen.graph.adjacency, v));
            assert_int_equal(window->score, index_score(&seen.index, query.model, v, query.k));
            uint32_t lanes = 0;
            for (uint32_t lane = 0; lane < timeline.lane_count; lane++)
                lanes += timeline_stage(&timeline, i, lane) != nullptr;
            assert_int_equal(lanes, window->score);
            snapshot_free(&seen);
        }
        stages += timeline.stage_count;
        timeline_free(&timeline);
        snapshot_free(&whole);
        source_free(&source);
    }
    assert_true(stages > 40);
}

static void months_keep_their_day_where_they_can(void **)
{
    Duration month = {1, true};
    Period period = {seconds_at((Date){2015, 1, 31}), seconds_at((Date){2015, 2, 28})};
    assert_true(time_after(period.first, month) == period.end);
    Period next = period_slide(period, month, 1), third = period_slide(next, month, 1);
    assert_true(next.first == period.end && next.end == seconds_at((Date){2015, 3, 31}));
    assert_true(third.first == next.end && third.end == seconds_at((Date){2015, 4, 30}));
    TimelinePlan plan = plan_through(next, month);
    assert_true(plan.window.in_months && plan.window.length == 1 && plan.through == next.end);
}

static void marks_are_the_numbers_that_people_would_write(void **)
{
    Ruler tenths = {0.1, {0.1, false}};
    assert_true(ruler_mark(tenths, 2) == 0.3 && ruler_mark(tenths, -4) == -0.3);
    assert_true(ruler_steps(tenths, 0.3) == 2 && time_floor(0.7, tenths.step) == 0.7);
    assert_string_equal(time_text(TIME_NUMBER, 1400000001000000000.0).text, "1400000001000000000");
}

/* The lane of an ego's only context, which has these members. */
static uint32_t lane_of_group(Tracker *tracker, Vertex *members, uint32_t size)
{
    static const uint32_t ALL_IN_ONE[8] = {};
    Job job;
    job_init(&job, 1);
    Groups contexts;
    uint32_t lane = NO_LANE;
    assert_done(&job, groups_from_numbers(&contexts, ALL_IN_ONE, size, 1, &job) &&
                          tracker_step(tracker, &(Ego){.size = size, .vertices = members},
                                       &contexts, &lane, &job));
    groups_free(&contexts);
    return lane;
}

static void a_lane_goes_on_with_a_third_of_its_members_and_returns_with_half(void **)
{
    Tracker tracker = {};
    assert_int_equal(lane_of_group(&tracker, (Vertex[]){1, 2, 3, 4, 5, 6}, 6), 0);
    assert_int_equal(lane_of_group(&tracker, (Vertex[]){5, 6, 7, 8, 9, 10}, 6), 0);
    assert_int_equal(lane_of_group(&tracker, (Vertex[]){10, 11, 12, 13, 14, 15}, 6), 1);
    assert_int_equal(lane_of_group(&tracker, (Vertex[]){1, 2, 21, 22, 23, 24}, 6), 2);
    assert_int_equal(lane_of_group(&tracker, (Vertex[]){7, 8, 9, 31, 32, 33}, 6), 0);
    tracker_free(&tracker);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dates_agree_with_the_c_library),
        cmocka_unit_test(bounds_cover_what_was_typed),
        cmocka_unit_test(a_window_comes_back_from_its_bounds),
        cmocka_unit_test(months_keep_their_day_where_they_can),
        cmocka_unit_test(marks_are_the_numbers_that_people_would_write),
        cmocka_unit_test(each_window_scores_as_its_lens_does),
        cmocka_unit_test(a_lane_goes_on_with_a_third_of_its_members_and_returns_with_half),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
