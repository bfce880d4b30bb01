/* One ego's section of the report. */
#include "base/memory.h"
#include "export/documents.h"
#include "export/html/html.h"
#include "export/landscape.h"

static bool draw_picture(const void *report, PageSetup setup, FILE *stream, Job *job)
{
    return report_figure(report, setup, false, stream, job);
}

static bool draw_picture_and_list(const void *report, PageSetup setup, FILE *stream, Job *job)
{
    return report_figure(report, setup, true, stream, job);
}

static bool draw_timeline(const void *timeline, PageSetup setup, FILE *stream, Job *job)
{
    (void)setup;
    return export_timeline_svg(timeline, stream, job);
}

static bool add_other_picture(void *writer, const Report *report, Job *job)
{
    const Facts *facts = writer;
    fact_count(*facts, "other_groups", report->at_query->count, "group", "groups");
    if (report->at_query->count)
        add_figure(*facts, "other_picture", draw_picture_and_list, report);
    return !job_stopped(job);
}

static void add_other_k(Facts list, const Report *report, uint32_t k)
{
    Export export = *report->export;
    Facts facts = fact_object(list, NULL);
    fact_number(facts, "other_k", k);
    fact_flag(facts, "is_looser", k < export.query.k);
    export.query.k = k;
    export.egos = &(ExportEgo){.vertex = report->request->vertex};
    export.ego_count = 1;
    reports_each(&export, add_other_picture, &facts, facts.job);
}

static void add_timeline(Facts facts, const Report *report)
{
    const Snapshot *snapshot = report->export->snapshot;
    const Records *records = &snapshot->source->records;
    if (!records->timed_count)
        return;
    TimelinePlan plan = natural_plan(records);
    plan.within = lens_period(&snapshot->lens, records);
    Timeline timeline;
    if (timeline_build(&timeline, snapshot, report->request->vertex, report->export->query, plan,
                       facts.job) &&
        timeline.window_count > 1) {
        fact_flag(facts, "has_lanes", timeline.lane_count);
        fact_text(facts, "window", duration_text(records, plan.window).text);
        add_figure(facts, "timeline", draw_timeline, &timeline);
    }
    timeline_free(&timeline);
}

static void add_grid(Facts facts, const Report *report, const Landscape *landscape)
{
    const Export *export = report->export;
    EgoGrid grid;
    if (!ego_grid_build(&grid, export->snapshot, landscape ? &landscape->rungs : NULL,
                        export->query.model, report->request->vertex, facts.job) ||
        !grid.peak.score)
        return;
    add_figure(facts, "grid", draw_landscape,
               &(LandscapeExport){.snapshot = export->snapshot,
                                  .query = export->query,
                                  .landscape = landscape,
                                  .grid = &grid});
    if (grid.peak.score <= report->at_query->count)
        return;
    fact_count(facts, "peak_groups", grid.peak.score, "group", "groups");
    fact_text(facts, "peak", cell_in_words(&grid.rungs, peak_cell(grid.peak)).text);
}

static void add_summary(Facts facts, const Report *report)
{
    const Ego *ego = &report->analysis.ego;
    uint32_t score = report->at_query->count, inside = report->at_query->first[score], bridges = 0;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        bridges += report_tie_role(report, tie) == TIE_BRIDGE;
    fact_flag(facts, "has_none", score == 0);
    fact_flag(facts, "has_one", score == 1);
    fact_flag(facts, "has_several", score > 1);
    fact_flag(facts, "is_partial", report->request->picks_only);
    fact_number(facts, "inside", inside);
    fact_flag(facts, "are_all_inside", inside == ego->size);
    fact_count(facts, "bridges", bridges, "tie runs", "ties run");
    Buffer doubt = {0};
    describe_doubt(&report->analysis, &doubt, facts.job);
    fact_text(facts, "doubt", buffer_string(&doubt));
    buffer_free(&doubt);
}

void add_ego(Facts facts, const Report *report, const Landscape *landscape)
{
    Query query = report->export->query;
    add_summary(facts, report);
    add_groups(facts, report);
    if (report->analysis.ego.size)
        add_figure(facts, "picture", draw_picture, report);
    add_timeline(facts, report);
    add_grid(facts, report, landscape);
    Facts others = fact_list(facts, "other_ks");
    if (k_below(query))
        add_other_k(others, report, k_below(query));
    if (report->at_query->count)
        add_other_k(others, report, query.k + 1);
}
