/* Windows share out the records in any unit of time, and lanes stand where their records do. */
#include "support/papers.h"
#include "support/unit.h"

#include "read/read.h"
#include "timeline/axis.h"

#include <inttypes.h>

enum { ROWS = 40 };

/* A log's times are some ticks after an origin: as a number with these decimals, or as a date. */
typedef struct {
    int64_t origin, tick;
    int decimals;
    bool are_dates;
    const char *steps[3];
    const char *from; /* an odd place to begin */
} Unit;

static const Unit UNITS[] = {
    {-150, 1, 1, false, {"0.1", "0.3", "0.25"}, "-15.05"},
    {7, 7, 3, false, {"0.007", "0.049", "0.1"}, "0.007"},
    {0, 1, 9, false, {"1e-9", "0.000000007", "3e-8"}, "0"},
    {123456789012, 11, 4, false, {"0.0011", "0.0033", "0.01"}, "12345678.9012"},
    {1400000000000000000, 1000000000, 0, false, {"1e9", "7000000000", "1500000000"}, "1.4e18"},
    {1400000000000000000, 1000000, 0, false, {"1e6", "3e6", "1234567"}, "1399999999999999001"},
    {1400000000123456789, 1001, 0, false, {"1001", "5000", "30000"}, "1400000000123456789"},
    {50000000000, 250, 0, false, {"250", "1000", "333"}, "49999999999"},
    {14000000000, 5, 1, false, {"1", "7", "1min"}, "1399999999.5"},
    {1422662400, DAY, 0, true, {"1mo", "2mo", "1w"}, "2015-01-31"},
    {1422576000, 10L * DAY, 0, true, {"1mo", "5mo", "1y"}, "2015-01-30"},
    {951782400, 73L * DAY, 0, true, {"1y", "3y", "7mo"}, "2000-02-29"},
    {1422702000, 7L * HOUR, 0, true, {"1mo", "7h", "1d"}, "2015-01-31T10:30"},
    {-400, 3, 0, true, {"3", "1min", "7"}, "1969-12-31T23:53:19.9"},
};

static Source read_text(Buffer *text, Job *job)
{
    Source source = {};
    assert_done(job, read_source(&(ReadInput){"log.csv", {text->bytes, text->length}, -1},
                                 &(ReadOptions){}, &source, job));
    buffer_free(text);
    return source;
}

/* The vertex 0 meets someone new in each row. */
static Source random_log(const Unit *unit, Random *random, Job *job)
{
    Buffer text = {};
    buffer_printf(&text, job, "source,target,time\n");
    for (int row = 0; row < ROWS; row++) {
        int64_t time = unit->origin + unit->tick * random_below(random, 300);
        if (unit->are_dates)
            buffer_printf(&text, job, "a,p%d,%s\n", row, time_text(TIME_SECOND, (double)time).text);
        else
            buffer_printf(&text, job, "a,p%d,%" PRId64 "e-%d\n", row, time, unit->decimals);
    }
    return read_text(&text, job);
}

static void assert_axis_shares_out(const Timeline *timeline, uint32_t room, Job *job)
{
    Axis axis;
    assert_done(job, axis_build(&axis, timeline, room, job));
    assert_in_range(axis.count, 1, room);
    uint32_t total = 0, best = 0;
    for (uint32_t i = 0; i < axis.count; i++) {
        total += axis_records(&axis, i, &timeline->records);
        assert_int_equal(axis_column_at(&axis, axis.columns[i].period.first), i);
        if (axis.columns[i].window != NO_WINDOW)
            best = MAX(best, timeline->windows[axis.columns[i].window].score);
    }
    assert_int_equal(total, timeline->records.count);
    for (uint32_t i = 0; i < timeline->window_count; i++)
        assert_true(timeline->windows[i].score <= best);
    free(axis.columns);
}

static void assert_windows_share_out(const Source *source, const char *from, const char *step,
                                     Job *job)
{
    const Records *records = &source->records;
    Lens lens = {};
    Snapshot whole;
    Timeline timeline;
    TimelinePlan plan = natural_plan(records);
    assert_done(job, lens_set(&lens, LENS_FROM, from, job) &&
                         snapshot_draft(&whole, source, &lens, nullptr, job) &&
                         (!step || parse_duration(records, "step", step, &plan.step, job)));
    plan.window = plan.step;
    plan.within = lens_period(&lens, records);
    assert_done(job, timeline_build(&timeline, &whole, 0, (Query){.k = 2}, plan, job));
    uint32_t seen = 0;
    for (uint32_t i = 0; i < timeline.window_count; i++) {
        const TimeWindow *window = &timeline.windows[i];
        Period typed = lens_period(&(Lens){{window->from, window->to}}, records);
        assert_int_equal(records_before(records, typed.first), seen);
        assert_int_equal(records_before(records, window->period.first), seen);
        seen += window->degree;
        assert_int_equal(records_before(records, typed.end), seen);
        assert_int_equal(window->records, window->degree);
    }
    assert_int_equal(seen, ROWS);
    assert_axis_shares_out(&timeline, 1 + timeline.window_count % 70, job);
    timeline_free(&timeline);
    snapshot_free(&whole);
}

static void windows_as_long_as_their_step_hold_each_record_once(void **)
{
    Job job;
    job_init(&job, 1);
    for (uint64_t seed = 0; seed < 3 * COUNT_OF(UNITS); seed++) {
        const Unit *unit = &UNITS[seed % COUNT_OF(UNITS)];
        Random random = {seed};
        Source source = random_log(unit, &random, &job);
        for (size_t i = 0; i <= COUNT_OF(unit->steps); i++) {
            const char *step = i < COUNT_OF(unit->steps) ? unit->steps[i] : nullptr;
            assert_windows_share_out(&source, "off", step, &job);
            assert_windows_share_out(&source, unit->from, step, &job);
        }
        source_free(&source);
    }
}

static void a_lane_stands_only_where_its_records_fall(void **)
{
    Job job;
    job_init(&job, 1);
    Buffer text = {};
    buffer_printf(&text, &job,
                  "year,authors\n2001,a;b;c;d\n2013,a;e;f;g;h\n2020,a;b;c;d\n2009,a;i\n2017,a;i\n");
    Source source = read_text(&text, &job);
    Snapshot whole = snapshot_of(&source);
    Timeline timeline;
    Axis axis;
    assert_done(&job, timeline_build(&timeline, &whole, 0, (Query){.k = 3},
                                     natural_plan(&source.records), &job) &&
                          axis_build(&axis, &timeline, 80, &job));
    const Lane *lane = &timeline.lanes[timeline.order[1]];
    assert_string_equal(lane->name.text, "A");
    assert_int_equal(lane->stages.count, 5);
    for (uint32_t i = 0; i < axis.count; i++)
        assert_int_equal(axis_records(&axis, i, &lane->evidence.records),
                         axis.columns[i].period.first == 2013);
    free(axis.columns);
    timeline_free(&timeline);
    snapshot_free(&whole);
    source_free(&source);
}

static void assert_named_after(const Timeline *timeline, const Stage *stage,
                               const Analysis *analysis)
{
    const Lane *lane = &timeline->lanes[stage->lane];
    for (uint32_t i = 0; i < stage->size; i++) {
        Vertex v = timeline->members.items[stage->first_member + i];
        assert_int_equal(analysis->contexts.groups.group_of[ego_member(&analysis->ego, v)],
                         lane->context);
    }
    assert_int_equal(lane->hue, context_hue(&analysis->contexts, lane->context));
    assert_int_equal(lane->name.text[0], 'A' + lane->context);
}

/* With the whole time, and then with each window as the lens. */
static void lanes_have_the_letters_and_colours_of_their_contexts(void **)
{
    Job job;
    job_init(&job, 1);
    Query query = {.k = 2};
    uint32_t beyond_a = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        Bibliography papers = random_bibliography(seed);
        Source source = read_bibliography(&papers, (PlainLens){.max_group = 4}, nullptr);
        Snapshot whole = snapshot_of(&source);
        Timeline timeline;
        Analysis analysis = {};
        assert_done(&job, timeline_build(&timeline, &whole, (Vertex)seed, query,
                                         natural_plan(&source.records), &job) &&
                              analyse(&analysis, &whole, (Vertex)seed, query, &job));
        for (size_t i = 0; i < timeline.stage_count; i++)
            assert_named_after(&timeline, &timeline.stages[i], &analysis);
        analysis_free(&analysis);
        for (size_t i = 0; i < timeline.stage_count; i++) {
            const TimeWindow *window = &timeline.windows[timeline.stages[i].window];
            Snapshot draft;
            assert_done(&job, snapshot_draft(&draft, &source, &(Lens){{window->from, window->to}},
                                             nullptr, &job) &&
                                  analyse(&analysis, &draft, (Vertex)seed, query, &job) &&
                                  timeline_name_lanes(&timeline, &analysis, &job));
            assert_named_after(&timeline, &timeline.stages[i], &analysis);
            beyond_a += timeline.lanes[timeline.stages[i].lane].context > 0;
            analysis_free(&analysis);
            snapshot_free(&draft);
        }
        timeline_free(&timeline);
        snapshot_free(&whole);
        source_free(&source);
    }
    assert_true(beyond_a > 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(windows_as_long_as_their_step_hold_each_record_once),
        cmocka_unit_test(a_lane_stands_only_where_its_records_fall),
        cmocka_unit_test(lanes_have_the_letters_and_colours_of_their_contexts),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
