/* One ego as every format sees it: analysed, with the contexts that the export lists. */
#ifndef EGOSCOPE_EXPORT_REPORT_H
#define EGOSCOPE_EXPORT_REPORT_H

#include "export/export.h"

typedef struct {
    Model model;
    uint32_t k;
    uint32_t number; /* among the ego's contexts at that model and k; it gives the letter */
    uint32_t size;
    size_t first;          /* a position in Report.members */
    const Contexts *among; /* has its description and evidence, under `number` */
} ListedContext;

typedef struct {
    const Export *export;
    const ExportEgo *request;
    size_t position; /* among the export's egos */
    Analysis analysis;
    const Groups *at_query; /* every context at the query's model and k, listed or not */
    ListedContext *contexts;
    uint32_t context_count;
    uint32_t *members;    /* of the listed contexts, end to end */
    uint32_t *context_of; /* by member: the first listed context that holds it, or NO_GROUP */

    /* The rest is private. */

    Contexts *picked; /* for each pick */
    size_t context_capacity, member_count, member_capacity;
} Report;

typedef bool ReportWriter(void *writer, const Report *report, Job *job);

/* Hands the export's egos to `write` in order, one in memory at a time. */
bool reports_each(const Export *export, ReportWriter *write, void *writer, Job *job);

/* The same for one ego, which need not be among the export's. */
bool report_one(const Export *export, size_t position, const ExportEgo *ego, ReportWriter *write,
                void *writer, Job *job);

/* As ego_tie_role, but among the listed contexts, each by its own model and k. */
TieRole report_tie_role(const Report *report, uint32_t tie);

typedef struct {
    double weight, first, last;
} TieFacts;

/* The totals of the member whose ties were asked about last. Zeroed, it is empty. */
typedef struct {
    uint32_t member; /* plus one */
    TieTotals all, timed;
} TieHistories;

/* False if the records say nothing of the tie, and on failure. Ask in the order of the ties. */
bool report_tie_facts(const Report *report, uint32_t tie, TieHistories *histories, TieFacts *facts,
                      Job *job);
void tie_histories_free(TieHistories *histories);

/* By TieRole. */
extern const char *const TIE_ROLE_NAMES[];

static inline const char *report_id(const Report *report, uint32_t member)
{
    return graph_id(&report->export->snapshot->graph, report->analysis.ego.vertices[member]);
}

/* The ego's picture and legend, to stand in a web page. */
bool report_figure(const Report *report, PageSetup setup, bool lists_contexts, FILE *stream,
                   Job *job);

/* The formats behind export_write. */
bool export_json(const Export *export, FILE *stream, Job *job);
bool export_figure(const Export *export, Format format, FILE *stream, Job *job);
bool export_html(const Export *export, FILE *stream, Job *job);
bool export_graphml(const Export *export, FILE *stream, Job *job);
bool export_csv(const Export *export, FILE *stream, Job *job);
bool export_tsv(const Export *export, FILE *stream, Job *job);

#endif
