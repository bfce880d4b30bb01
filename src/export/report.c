#include "export/report.h"

#include "base/memory.h"

const char *const TIE_ROLE_NAMES[] = {"inside", "weak", "bridge", "loose"};

static bool list_context(Report *report, Model model, uint32_t k, const Contexts *among,
                         const Groups *groups, uint32_t number, Job *job)
{
    uint32_t size = group_size(groups, number);
    if (!RESERVE(job, report->contexts, report->context_capacity, report->context_count + 1) ||
        !RESERVE(job, report->members, report->member_capacity, report->member_count + size))
        return false;
    report->contexts[report->context_count] =
        (ListedContext){model, k, number, size, report->member_count, among};
    for (uint32_t i = 0; i < size; i++) {
        uint32_t member = group_members(groups, number)[i];
        report->members[report->member_count++] = member;
        if (report->context_of[member] == NO_GROUP)
            report->context_of[member] = report->context_count;
    }
    report->context_count++;
    return true;
}

static bool is_listed(const Report *report, const ContextPick *pick, uint32_t number)
{
    for (uint32_t i = 0; i < report->context_count; i++) {
        const ListedContext *context = &report->contexts[i];
        if (context->model == pick->model && context->k == pick->k && context->number == number)
            return true;
    }
    return false;
}

static bool list_pick(Report *report, const ContextPick *pick, Contexts *among, Job *job)
{
    Query query = report->export->query;
    query.model = pick->model;
    query.k = pick->k;
    if (!find_contexts(&report->analysis, query, among, job))
        return false;
    const Groups *groups = &among->groups;
    uint32_t member = ego_member(&report->analysis.ego, pick->member);
    uint32_t number = member == NO_VERTEX ? NO_GROUP : groups->group_of[member];
    return number == NO_GROUP
               ? job_fail(
                     job, ERROR_INPUT, "%s has no such %s context at k = %u",
                     graph_label(&report->export->snapshot->graph, report->analysis.ego.center),
                     MODEL_NAMES[pick->model], pick->k)
               : is_listed(report, pick, number) ||
                     list_context(report, pick->model, pick->k, among, groups, number, job);
}

static bool report_fill(Report *report, Job *job)
{
    const Export *export = report->export;
    const ExportEgo *request = report->request;
    if (!analyse(&report->analysis, export->snapshot, request->vertex, export->query, job))
        return false;
    report->at_query = request->contexts ? request->contexts : &report->analysis.contexts.groups;
    report->context_of = allocate(job, report->analysis.ego.size, sizeof *report->context_of);
    report->picked = allocate_zeroed(job, request->pick_count, sizeof *report->picked);
    if (!report->context_of || !report->picked)
        return false;
    for (uint32_t member = 0; member < report->analysis.ego.size; member++)
        report->context_of[member] = NO_GROUP;
    for (uint32_t i = 0; !request->picks_only && i < report->at_query->count; i++)
        if (!list_context(report, export->query.model, export->query.k, &report->analysis.contexts,
                          report->at_query, i, job))
            return false;
    for (size_t i = 0; i < request->pick_count; i++)
        if (!list_pick(report, &request->picks[i], &report->picked[i], job))
            return false;
    return true;
}

static void report_free(Report *report)
{
    for (size_t i = 0; report->picked && i < report->request->pick_count; i++)
        contexts_free(&report->picked[i]);
    free(report->picked);
    analysis_free(&report->analysis);
    free(report->contexts);
    free(report->members);
    free(report->context_of);
}

bool report_one(const Export *export, size_t position, const ExportEgo *ego, ReportWriter *write,
                void *writer, Job *job)
{
    Report report = {.export = export, .request = ego, .position = position};
    bool ok = report_fill(&report, job) && write(writer, &report, job);
    report_free(&report);
    return ok && job_advance(job, 1);
}

bool reports_each(const Export *export, ReportWriter *write, void *writer, Job *job)
{
    for (size_t i = 0; i < export->ego_count; i++)
        if (!report_one(export, i, &export->egos[i], write, writer, job))
            return false;
    return true;
}

bool report_tie_facts(const Report *report, uint32_t tie, TieHistories *histories, TieFacts *facts,
                      Job *job)
{
    const Ego *ego = &report->analysis.ego;
    Sieve sieve = report->export->snapshot->sieve;
    const Records *records = &sieve.source->records;
    Vertex u = ego->vertices[ego->ties[tie].u], w = ego->vertices[ego->ties[tie].w];
    if (!records_are_telling(records))
        return false;
    if (histories->member != ego->ties[tie].u + 1) {
        histories->member = ego->ties[tie].u + 1;
        if (!sieve_totals(&sieve, u, u, &histories->all, job))
            return false;
        sieve.end = MIN(sieve.end, records->timed_count);
        if (!sieve_totals(&sieve, u, u, &histories->timed, job))
            return false;
    }
    const TieTotal *all = tie_total_with(&histories->all, w),
                   *timed = tie_total_with(&histories->timed, w);
    *facts =
        (TieFacts){all ? all->weight : 0, timed ? records->times[timed->first_record] : NO_TIME,
                   timed ? records->times[timed->last_record] : NO_TIME};
    return all;
}

void tie_histories_free(TieHistories *histories)
{
    tie_totals_free(&histories->all);
    tie_totals_free(&histories->timed);
}

TieRole report_tie_role(const Report *report, uint32_t tie)
{
    uint32_t a = report->context_of[report->analysis.ego.ties[tie].u];
    uint32_t b = report->context_of[report->analysis.ego.ties[tie].w];
    if (a == NO_GROUP || b == NO_GROUP)
        return TIE_LOOSE;
    if (a != b)
        return TIE_BRIDGE;
    const ListedContext *context = &report->contexts[a];
    bool is_weak =
        context->model == MODEL_TRUSS && report->analysis.ego.tie_trussness[tie] < context->k;
    return is_weak ? TIE_WEAK : TIE_INSIDE;
}

bool export_write(const Export *export, Format format, FILE *stream, Job *job)
{
    static bool (*const writers[])(const Export *, FILE *,
                                   Job *) = {[FORMAT_TSV] = export_tsv,
                                             [FORMAT_CSV] = export_csv,
                                             [FORMAT_JSON] = export_json,
                                             [FORMAT_HTML] = export_html,
                                             [FORMAT_GRAPHML] = export_graphml};
    job_phase(job, "Exporting", 0);
    return format_is_figure(format) ? export_figure(export, format, stream, job)
                                    : writers[format](export, stream, job);
}
