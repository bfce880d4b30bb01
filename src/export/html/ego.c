/* One ego's section of the report. */
#include "base/memory.h"
#include "export/html/html.h"
#include "export/landscape.h"
#include "export/timeline.h"

#include <string.h>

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
    return export_timeline_figure(timeline, setup, FORMAT_HTML, stream, job);
}

bool report_elsewhere(const Export *export, Vertex v, const Lens *lens, uint32_t k,
                      ReportWriter *write, void *writer, Job *job)
{
    const Snapshot *usual = export->snapshot;
    Snapshot draft = {0};
    Export elsewhere = *export;
    elsewhere.query.k = k;
    elsewhere.snapshot = lens_equal(lens, &usual->lens) ? usual : &draft;
    bool ok = (elsewhere.snapshot == usual ||
               snapshot_draft(&draft, usual->source, lens, &usual->edits, job)) &&
              report_one(&elsewhere, 0, &(ExportEgo){.vertex = v}, write, writer, job);
    snapshot_free(&draft);
    return ok;
}

/* The ego at another setting, beside the one that its section shows. */
typedef struct {
    FactSet facts;
    const Report *shown;
} Alternative;

static bool have_same_groups(const Report *a, const Report *b)
{
    return a->export->snapshot == b->export->snapshot &&
           memcmp(a->at_query->group_of, b->at_query->group_of,
                  a->analysis.ego.size * sizeof *a->at_query->group_of) == 0;
}

static bool draw_alternative(void *writer, const Report *report, Job *job)
{
    const Alternative *alternative = writer;
    FactSet facts = alternative->facts;
    bool is_same = have_same_groups(report, alternative->shown);
    fact_count(facts, "other_groups", report->at_query->count, "group", "groups");
    fact_flag(facts, "is_same", is_same);
    fact_flag(facts, "are_too_many", report->at_query->count > MOST_GROUPS);
    if (report->at_query->count && report->at_query->count <= MOST_GROUPS && !is_same)
        add_figure(facts, "other_picture", draw_picture_and_list, report);
    return !job_stopped(job);
}

static FactSet add_alternative(FactSet list, const Report *report, const Lens *lens, uint32_t k)
{
    Alternative alternative = {fact_object(list, NULL), report};
    fact_number(alternative.facts, "other_k", k);
    report_elsewhere(report->export, report->request->vertex, lens, k, draw_alternative,
                     &alternative, list.job);
    return alternative.facts;
}

static void add_alternatives(FactSet facts, const Report *report, const EgoGrid *grid)
{
    const Snapshot *snapshot = report->export->snapshot;
    Query query = report->export->query;
    FactSet list = fact_list(facts, "alternatives");
    if (k_below(query))
        fact_flag(add_alternative(list, report, &snapshot->lens, k_below(query)), "is_looser",
                  true);
    if (report->at_query->count)
        fact_flag(add_alternative(list, report, &snapshot->lens, query.k + 1), "is_stricter", true);
    Cell peak = peak_cell(grid->peak);
    bool is_next_door = peak.rung == rung_under(&grid->rungs, &snapshot->lens) &&
                        peak.k + 1 >= query.k && peak.k <= query.k + 1;
    if (grid->peak.score <= report->at_query->count || is_next_door)
        return;
    Lens lens = rung_lens(&grid->rungs, peak.rung, snapshot->source, &snapshot->lens);
    fact_text(add_alternative(list, report, &lens, peak.k), "peak",
              cell_in_words(&grid->rungs, peak).text);
}

static void add_timeline(FactSet facts, const Report *report)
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

/* Of the rungs at which the ego has no group, the first says all. */
static void add_grid(FactSet facts, const Export *export, const Landscape *landscape, EgoGrid grid)
{
    while (grid.rungs.count > 2 &&
           !ego_grid_score(&grid, (Cell){grid.rungs.count - 2, LANDSCAPE_LEAST_K}))
        grid.rungs.count--;
    add_figure(facts, "grid", draw_landscape,
               &(LandscapeExport){.snapshot = export->snapshot,
                                  .query = export->query,
                                  .landscape = landscape,
                                  .grid = &grid});
}

static void add_summary(FactSet facts, const Report *report)
{
    const Ego *ego = &report->analysis.ego;
    uint32_t score = report->at_query->count, inside = report->at_query->first[score], bridges = 0;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        bridges += report_tie_role(report, tie) == TIE_BRIDGE;
    fact_flag(facts, "has_none", score == 0);
    fact_flag(facts, "has_one", score == 1);
    fact_flag(facts, "has_several", score > 1);
    fact_flag(facts, "is_partial", report->request->picks_only);
    fact_number(facts, "own_k", report->export->query.k);
    fact_text(facts, "own_lens", lens_in_words(&report->export->snapshot->lens).text);
    fact_flag(facts, "is_tight",
              report->export->query.model != MODEL_COMPONENT && k_below(report->export->query));
    fact_number(facts, "around", ego->size);
    fact_flag(facts, "has_one_neighbour", ego->size == 1);
    fact_text(facts, "singles", single_records_text(&report->analysis).text);
    fact_number(facts, "inside", inside);
    fact_flag(facts, "are_all_inside", inside == ego->size);
    fact_count(facts, "bridges", bridges, "tie runs", "ties run");
    Buffer doubt = {0};
    describe_doubt(&report->analysis, &doubt, facts.job);
    fact_text(facts, "doubt", buffer_string(&doubt));
    buffer_free(&doubt);
}

void add_ego(FactSet facts, const Report *report, const Landscape *landscape)
{
    const Export *export = report->export;
    add_summary(facts, report);
    add_groups(facts, report);
    if (report->analysis.ego.size)
        add_figure(facts, "picture", draw_picture, report);
    add_timeline(facts, report);
    EgoGrid grid;
    if (!ego_grid_build(&grid, export->snapshot, landscape ? &landscape->rungs : NULL,
                        export->query.model, report->request->vertex, facts.job))
        return;
    if (grid.peak.score)
        add_grid(facts, export, landscape, grid);
    add_alternatives(facts, report, &grid);
}
