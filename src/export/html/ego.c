/* One ego's section of the report. */
#include "export/html/html.h"

#include <string.h>

static bool have_same_groups(const Report *a, const Report *b)
{
    return a->export->snapshot == b->export->snapshot &&
           memcmp(a->at_query->group_of, b->at_query->group_of,
                  a->ego->size * sizeof *a->at_query->group_of) == 0;
}

/* The ego at another setting, beside the one that its section shows. */
static FactSet add_alternative(FactSet list, const Report *shown, const Lens *lens, uint32_t k)
{
    FactSet facts = fact_object(list, nullptr);
    Report other;
    if (report_open_at(&other, shown->export, shown->request.vertex, lens, k, list.job)) {
        uint32_t score = other.at_query->count;
        bool is_same = have_same_groups(&other, shown);
        fact_number(facts, "other_k", k);
        fact_count(facts, "other_groups", score, "group", "groups");
        fact_flag(facts, "is_same", is_same);
        fact_flag(facts, "are_too_many", score > MOST_GROUPS);
        if (score && score <= MOST_GROUPS && !is_same)
            add_figure(facts, "other_picture",
                       (FigureSubject){.ego = &other, .lists_contexts = true});
    }
    report_close(&other);
    return facts;
}

/* One step looser, one step stricter, and the ego's peak if that is higher and is neither. */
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
    if (timeline_build(&timeline, snapshot, report->request.vertex, report->export->query, plan,
                       facts.job) &&
        timeline.window_count > 1) {
        fact_flag(facts, "has_lanes", timeline.lane_count);
        fact_text(facts, "window", duration_text(records, plan.window).text);
        add_figure(facts, "timeline", (FigureSubject){.timeline = &timeline});
    }
    timeline_free(&timeline);
}

/* Once the ego has no group at some weight, it has none at any higher one. So only the first such
 * row is drawn. */
static void add_grid(FactSet facts, const Export *export, EgoGrid grid)
{
    while (grid.rungs.count > 2 &&
           !ego_grid_score(&grid, (Cell){grid.rungs.count - 2, LANDSCAPE_LEAST_K}))
        grid.rungs.count--;
    LandscapeExport shown = {export->snapshot, export->query, .grid = &grid};
    add_figure(facts, "grid", (FigureSubject){.landscape = &shown});
}

static void add_summary(FactSet facts, const Report *report)
{
    const Ego *ego = report->ego;
    uint32_t score = report->at_query->count, inside = report->at_query->first[score], bridges = 0;
    for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
        bridges += report_tie_role(report, tie) == TIE_BRIDGE;
    fact_flag(facts, "has_none", score == 0);
    fact_flag(facts, "has_one", score == 1);
    fact_flag(facts, "has_several", score > 1);
    fact_flag(facts, "is_partial", report->request.picks_only);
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
    Buffer doubt = {};
    describe_doubt(&report->analysis, &doubt, facts.job);
    fact_text(facts, "doubt", buffer_string(&doubt));
    buffer_free(&doubt);
}

void add_ego(FactSet facts, const Report *report, const Landscape *landscape)
{
    const Export *export = report->export;
    add_summary(facts, report);
    add_groups(facts, report);
    if (report->ego->size)
        add_figure(facts, "picture", (FigureSubject){.ego = report});
    add_timeline(facts, report);
    EgoGrid grid;
    if (!ego_grid_build(&grid, export->snapshot, landscape ? &landscape->rungs : nullptr,
                        export->query.model, report->request.vertex, facts.job))
        return;
    if (grid.peak.score)
        add_grid(facts, export, grid);
    add_alternatives(facts, report, &grid);
}
