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
     .help = "of a window, such as 5, 2h or 6mo (default: to suit the data)"},
    {.name = "step", .value = "LENGTH", .help = "from one window to the next"},
    {0},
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

static bool write_timeline(const Arguments *arguments, const Timeline *timeline, Format format,
                           FILE *stream, Job *job)
{
    return format_is_figure(format)
               ? export_timeline_figure(timeline, page_from_flags(arguments, job), format, stream,
                                        job)
               : export_timeline(timeline, format, stream, job);
}

static bool run_timeline(const Arguments *arguments, Job *job)
{
    Query query = DEFAULT_QUERY;
    Format format;
    Input input;
    if (!query_from_flags(arguments, &query, job) ||
        !format_from_flags(arguments, FORMAT_TABLE, &format, job) ||
        !open_input(arguments, DETAIL_EVERYTHING, 0, &input, job))
        return false;
    query.r = 1;
    Vertex v = NO_VERTEX;
    TimelinePlan plan;
    Timeline timeline = {0};
    Output output;
    bool ok = attribute_from_flags(arguments, &input.source, &query, job) &&
              plan_from_flags(arguments, &input.snapshot, &plan, job) &&
              graph_resolve(&input.snapshot.graph, arguments->operands[1], &v, job) &&
              timeline_build(&timeline, &input.snapshot, v, query, plan, job) &&
              check_has_windows(&timeline, job) && open_output(arguments, &output, job) &&
              output_close(&output,
                           write_timeline(arguments, &timeline, format, output.stream, job), job);
    timeline_free(&timeline);
    close_input(&input);
    return ok;
}

const Subcommand TIMELINE = {
    .name = "timeline",
    .operands = "FILE VERTEX",
    .summary = "Follow one ego's score and contexts through time.",
    .examples = "egoscope timeline samples/synthetic-papers.tsv Broker --window 4 --step 1\n"
                "egoscope timeline samples/synthetic-papers.tsv Broker -o broker.svg",
    .flags = {FLAGS, ATTRIBUTE_FLAGS, TIMELINE_OUTPUT_FLAGS, INPUT_FLAGS},
    .run = run_timeline,
};
