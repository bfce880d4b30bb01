/* The report as a whole: the finding and the ranking. */
#include "export/html/html.h"

#include "analysis/measures.h"
#include "base/memory.h"
#include "base/parallel.h"

/* Compiled in, so that the program needs no files beside it. */
static const unsigned char REPORT_MARKUP[] = {
#embed "report.html"
    , 0};
static const unsigned char REPORT_STYLE[] = {
#embed "report.css"
    , 0};

/* Up to this many records and ties, the landscape of the whole source costs next to nothing. */
enum { SMALL_SOURCE = 300000, MOST_RUNNERS_UP = 3 };

typedef struct {
    const Export *export;
    const Landscape *landscape; /* or null */
    FactSet root, rows[MOST_SECTIONS];
    Measures columns;
    TypicalScores typical;
} WebReport;

/* The id of a vertex's section, or "" if it has none. */
static Short section_of(const Export *export, Vertex v)
{
    for (size_t i = 0; i < MIN(export->ego_count, MOST_SECTIONS); i++)
        if (export->egos[i].vertex == v)
            return short_printf("ego-%zu", i + 1);
    return (Short){""};
}

static FactSet add_column(FactSet list, Measure measure)
{
    FactSet column = fact_object(list, nullptr);
    fact_flag(column, RANKING_COLUMNS[measure].field, true);
    return column;
}

/* The ranking's optional columns, beyond those that every report has in its own way. */
static void add_columns(WebReport *web)
{
    const Listing *listing = web->export->listing;
    web->columns = listing ? listing_measures(listing) & ~MEASURE_BIT(BY_SHARED_NAME) : 0;
    if (shows_peaks(web->export)) /* these are of the query's setting */
        web->columns &= ~(MEASURE_BIT(BY_REACH) | MEASURE_BIT(BY_TYPICAL_SCORE));
    FactSet list = fact_list(web->root, "columns");
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (web->columns & MEASURE_BIT(measure))
            fact_text(add_column(list, measure), "heading", RANKING_COLUMNS[measure].heading);
}

void add_name(FactSet facts, const Export *export, Vertex v)
{
    const Source *source = export->snapshot->source;
    uint32_t attribute = export->query.attribute;
    fact_text(facts, "name", graph_label(&source->graph, v));
    fact_text(facts, "section", section_of(export, v).text);
    fact_text(facts, "value",
              attribute ? attribute_text(&source->attributes, attribute - 1, v) : "");
}

/* What the ranking and the ego's own section share. */
static FactSet add_row(WebReport *web, FactSet list, size_t position)
{
    const Export *export = web->export;
    const Snapshot *snapshot = export->snapshot;
    Vertex v = export->egos[position].vertex;
    Ranked ranked = {v, index_score(&snapshot->index, export->query.model, v, export->query.k),
                     export->egos[position].rank};
    uint32_t degree = degree_of(&snapshot->graph.adjacency, v);
    FactSet row = fact_object(list, nullptr);
    add_name(row, export, v);
    fact_text(row, "rank", ranked.rank ? grouped(ranked.rank).text : "");
    fact_number(row, "degree", degree);
    if (shows_peaks(export)) {
        fact_number(row, "score", export->landscape->peaks[v].score);
        fact_number(row, "own_breadth", export->landscape->breadth[v]);
    } else {
        fact_number(row, "score", ranked.score);
        if (ranked.score)
            fact_printf(row, "typical", "%.1f", typical_score(&web->typical, degree));
    }
    FactSet cells = fact_list(row, "cells");
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        if (web->columns & MEASURE_BIT(measure)) {
            double value = measure_value(&export->ranking->standings, measure, ranked, row.job);
            fact_text(add_column(cells, measure), "cell", measure_text(measure, value).text);
        }
    return row;
}

/* Under a ranking by breadth, the ego is opened at its peak. */
static bool open_ego(Report *report, const Export *export, size_t position, FactSet row)
{
    if (!shows_peaks(export))
        return report_open(report, export, position, row.job);
    Vertex v = export->egos[position].vertex;
    Cell peak = peak_cell(export->landscape->peaks[v]);
    Lens lens = landscape_lens(export->landscape, peak.rung);
    fact_text(row, "shown_at", cell_in_words(&export->landscape->rungs, peak).text);
    return report_open_at(report, export, v, &lens, peak.k, row.job);
}

static bool goes_on(void *job, const Progress *)
{
    return job_advance(job, 0);
}

/* Each section has a job of its own, because only a job's own thread may start its phases. */
static void add_section(void *context, [[maybe_unused]] int worker, size_t position,
                        [[maybe_unused]] size_t end)
{
    const WebReport *web = context;
    Job job;
    job_init(&job, 1);
    job.cpu = web->root.job->cpu;
    job.listener = goes_on;
    job.listener_context = web->root.job;
    FactSet row = {web->rows[position].node, &job};
    fact_flag(row, "has_section", true);
    Report report;
    if (open_ego(&report, web->export, position, row))
        add_ego(row, &report, web->landscape);
    report_close(&report);
    if (job_stopped(&job))
        job_set_error(web->root.job, job.error.kind, "%s", job.error.message);
    job_advance(web->root.job, 1);
}

static void add_egos(WebReport *web, Job *job)
{
    size_t count = web->export->ego_count, sections = MIN(count, MOST_SECTIONS);
    FactSet list = fact_list(web->root, "egos");
    for (size_t i = 0; i < count && job_advance(job, 0); i++) {
        FactSet row = add_row(web, list, i);
        if (i < sections)
            web->rows[i] = row;
    }
    job_phase(job, "Writing the report", sections);
    if (!job_stopped(job))
        parallel_for(job, sections, 1, add_section, web);
}

/* The other vertices with the same score, or breadth if that decides the rank. */
static uint32_t count_equals(const Export *export, Vertex v)
{
    const Index *index = &export->snapshot->index;
    Query query = export->query;
    uint32_t score = index_score(index, query.model, v, query.k), count = 0;
    if (shows_peaks(export)) {
        const Landscape *landscape = export->landscape;
        for (uint32_t i = 0; i < landscape->broad_count; i++)
            count += landscape->breadth[landscape->broadest[i]] == landscape->breadth[v];
    } else if (score) {
        count = index_count_above(index, query.model, query.k, score - 1) -
                index_count_above(index, query.model, query.k, score);
    }
    return count - (count > 0);
}

/* How the listed egos stand among all vertices. */
static void add_finding(WebReport *web)
{
    const Export *export = web->export;
    const Index *index = &export->snapshot->index;
    Query query = export->query;
    FactSet root = web->root;
    uint32_t several = index_count_above(index, query.model, query.k, 1);
    fact_text(root, "with_several", several ? grouped(several).text : "");
    fact_flag(root, "is_only_one", several == 1);
    fact_flag(root, "is_ranking", export->listing);
    fact_flag(root, "by_breadth", shows_peaks(export));
    fact_flag(root, "rank_is_breadth", export->ranks_by_breadth);
    fact_flag(root, "is_single", !export->listing && export->ego_count == 1);
    fact_text(root, "filter", export->filter ? export->filter : "");
    fact_count(root, "more_tied", export->more_tied, "more", "more");
    fact_number(root, "listed", export->ego_count);
    if (export->ego_count > MOST_SECTIONS)
        fact_number(root, "most_sections", MOST_SECTIONS);
    if (export->listing && export->listing->sort != export->listing->rank_by)
        fact_text(root, "sorted_by", MEASURE_NAMES[export->listing->sort]);
    FactSet next = fact_list(root, "runners_up");
    for (size_t i = 1; i < MIN(export->ego_count, 1 + MOST_RUNNERS_UP); i++)
        add_row(web, next, i);
    if (export->ego_count)
        fact_count(root, "equals", count_equals(export, export->egos[0].vertex), "other", "others");
    fact_flag(root, "leads", export->ego_count && export->egos[0].rank == 1);
}

/* Whether it is shown depends on the source and settings alone, and not on whether the caller has
 * one at hand, so that the report's command gives the same report. */
static bool find_landscape(WebReport *web, Landscape *own, Job *job)
{
    const Export *export = web->export;
    const Snapshot *snapshot = export->snapshot;
    bool is_small =
        MAX(snapshot->source->records.count, snapshot->graph.adjacency.edge_count) <= SMALL_SOURCE;
    if (!is_small && !export->ranks_by_breadth && !ranking_may_be_flat(snapshot, export->query))
        return true;
    web->landscape = export->landscape ? export->landscape : own;
    return export->landscape || landscape_build(own, snapshot, export->query.model, job);
}

static bool find_typical_scores(WebReport *web, Job *job)
{
    const Export *export = web->export;
    uint32_t least = UINT32_MAX;
    for (size_t i = 0; i < export->ego_count; i++)
        least = MIN(least, degree_of(&export->snapshot->graph.adjacency, export->egos[i].vertex));
    return !export->ego_count ||
           typical_scores_build(&web->typical, export->snapshot, export->query, MAX(least, 1), job);
}

bool export_html(const Export *export, FILE *stream, Job *job)
{
    WebReport web = {.export = export, .root = facts_begin(job)};
    Landscape own = {};
    if ((index_has(&export->snapshot->index, INDEX_RANKINGS(export->query.model)) ||
         job_fail(job, ERROR_SYSTEM, "a report needs the rankings")) &&
        find_landscape(&web, &own, job) && find_typical_scores(&web, job)) {
        fact_markup(web.root, "style", (const char *)REPORT_STYLE);
        add_terms(web.root, export);
        add_columns(&web);
        add_finding(&web);
        if (web.landscape)
            add_landscape(web.root, export, web.landscape);
        add_method(web.root, export);
        add_egos(&web, job);
    }
    bool ok = template_write((const char *)REPORT_MARKUP, web.root, stream);
    cJSON_Delete(web.root.node);
    typical_scores_free(&web.typical);
    landscape_free(&own);
    return ok;
}
