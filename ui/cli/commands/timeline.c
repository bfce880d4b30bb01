/* egoscope timeline: one ego, window by window. */
#include "export/timeline.h"
#include "cli/destination.h"
#include "cli/input.h"
#include "cli/query.h"
#include "cli/subcommands.h"
#include "export/documents.h"
#include "graph/lookup.h"

static const Flag FLAGS[] = {
    K_FLAG,
    MODEL_FLAG,
    {.name = "window",
     .value = "LENGTH",
     .help = "the length of a window, such as 5, 2h or 6mo (default: to suit the data)",
     .is_common = true},
    {.name = "step", .value = "LENGTH", .help = "from one window to the next"},
    {},
};

/* A step that was not given is never longer than the window, nor a window shorter than its step. */
static bool plan_from_flags(const Arguments *arguments, const Snapshot *snapshot,
                            TimelinePlan *plan, Job *job)
{
    const Records *records = &snapshot->source->records;
    const char *window = flag_text(arguments, "window"), *step = flag_text(arguments, "step");
    if (!check_has_times(snapshot->source, job))
        return false;
    *plan = natural_plan(records);
    plan->within = lens_period(&snapshot->lens, records);
    if ((window && !parse_duration(records, "--window", window, &plan->window, job)) ||
        (step && !parse_duration(records, "--step", step, &plan->step, job)))
        return false;
    bool leaves_gaps = time_after(0, plan->step) > time_after(0, plan->window);
    if (!step && leaves_gaps)
        plan->step = plan->window;
    if (!window && (leaves_gaps || natural_width(records) == 1))
        plan->window = plan->step;
    return true;
}

static bool check_has_windows(const Timeline *timeline, Job *job)
{
    const Source *source = timeline->snapshot->source;
    return timeline->window_count ||
           job_fail(job, ERROR_INPUT, "%s has no %s with a time under this lens; %s runs from %s",
                    graph_label(&source->graph, timeline->vertex), record_noun(&source->records, 1),
                    buffer_string(&source->name), records_span(&source->records).text);
}

static bool run_timeline(Invocation *call)
{
    const Arguments *arguments = call->arguments;
    Job *job = call->job;
    Vertex v = NO_VERTEX;
    TimelinePlan plan;
    Timeline timeline = {};
    call->query.r = 1;
    bool ok =
        query_and_format_from_flags(call, FORMAT_TABLE) && open_input(call, DETAIL_EVERYTHING, 0) &&
        attribute_from_flags(arguments, &call->source, &call->query, job) &&
        plan_from_flags(arguments, &call->snapshot, &plan, job) &&
        graph_resolve(&call->snapshot.graph, arguments->operands[1], &v, job) &&
        timeline_build(&timeline, &call->snapshot, v, call->query, plan, job) &&
        check_has_windows(&timeline, job) && open_output(call) &&
        (format_is_figure(call->format)
             ? export_timeline_figure(&timeline, call->page, call->format, call->output.stream, job)
             : export_timeline(&timeline, call->format, call->output.stream, job));
    timeline_free(&timeline);
    return ok;
}

const Subcommand TIMELINE = {
    .name = "timeline",
    .operands = "FILE VERTEX",
    .summary = "Follow one ego's score and contexts through time.",
    .examples = "egoscope timeline samples/synthetic-papers.tsv Broker --window 4 --step 1\n"
                "egoscope timeline samples/synthetic-papers.tsv Broker -o broker.svg",
    .flags = {FLAGS, ATTRIBUTE_FLAGS, TIMELINE_OUTPUT_FLAGS, FIGURE_FLAGS, INPUT_FLAGS},
    .run = run_timeline,
};
