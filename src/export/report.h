/* One ego as every format sees it: analysed, with the contexts that the export lists. */
#ifndef EGOSCOPE_EXPORT_REPORT_H
#define EGOSCOPE_EXPORT_REPORT_H

#include "export/export.h"

typedef struct {
    Model model;
    uint32_t k;
    uint32_t number; /* among the ego's contexts at that model and k; it gives the letter */
    uint32_t size;
    const uint32_t *members;
    const char *description;
    const Evidence *evidence; /* or null */
    const Contexts *among;    /* all the ego's contexts at that model and k */
} ListedContext;

/* It points into itself, so it must stay where it is while it is open. */
typedef struct {
    const Export *export;
    const Source *source;
    ExportEgo request;
    size_t position; /* among the export's egos */
    Analysis analysis;
    const Ego *ego;         /* the analysis's */
    const Groups *at_query; /* every context at the query's model and k, listed or not */
    ListedContext *contexts;
    uint32_t context_count;
    uint32_t *context_of; /* by member: the first listed context that holds it, or NO_GROUP */

    /* The rest is private. */
    Contexts *picked; /* for each pick */
    Export elsewhere; /* for report_open_at, with its draft */
    Snapshot draft;
    uint32_t totalled; /* plus one: the member whose ties the next two sum up */
    TieTotals all_ties, timed_ties;
} Report;

/* One of the export's egos. Close the report even if this fails. */
bool report_open(Report *report, const Export *export, size_t position, Job *job);

/* The same for any vertex, under any lens and at any k. */
bool report_open_at(Report *report, const Export *export, Vertex v, const Lens *lens, uint32_t k,
                    Job *job);
void report_close(Report *report);

/* Goes through the export's egos, with one in memory at a time, until they end or the job stops:
 *
 *     for (Report report = {0}; report_next(&report, export, job);)
 *
 * It closes each report, so the loop must not be left early. */
bool report_next(Report *report, const Export *export, Job *job);

/* As ego_tie_role, but among the listed contexts, each by its own model and k. */
TieRole report_tie_role(const Report *report, uint32_t tie);

typedef struct {
    double weight, first, last;
} TieFacts;

/* False if the records say nothing of the tie, and on failure. It is quickest in the order of the
 * ties, as it sums up all of one member's at once. */
bool report_tie_facts(Report *report, uint32_t tie, TieFacts *facts, Job *job);

/* By TieRole. */
extern const char *const TIE_ROLE_NAMES[];

static inline const char *report_id(const Report *report, uint32_t member)
{
    return graph_id(&report->source->graph, report->ego->vertices[member]);
}

/* The ego's picture and legend, to stand in a web page. */
bool report_figure(const Report *report, PageSetup setup, bool lists_contexts, FILE *stream,
                   Job *job);

/* The formats behind export_write. */
bool export_json(const Export *export, FILE *stream, Job *job);
bool export_figure(const Export *export, Format format, FILE *stream, Job *job);
bool export_html(const Export *export, FILE *stream, Job *job);
bool export_graphml(const Export *export, FILE *stream, Job *job);
bool export_members(const Export *export, Format format, FILE *stream, Job *job); /* TSV or CSV */

#endif
