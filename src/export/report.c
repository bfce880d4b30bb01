#include "export/report.h"

#include "base/memory.h"

const char *const TIE_ROLE_NAMES[] = {"inside", "weak", "bridge", "loose"};

static void list_context(Report *report, Model model, uint32_t k, const Contexts *among,
                         const Groups *groups, uint32_t number)
{
    ListedContext context = {.model = model,
                             .k = k,
                             .number = number,
                             .size = group_size(groups, number),
                             .members = group_members(groups, number),
                             .description = context_description(among, number),
                             .evidence = among->evidence ? &among->evidence[number] : nullptr,
                             .among = among};
    for (uint32_t i = 0; i < context.size; i++)
        if (report->context_of[context.members[i]] == NO_GROUP)
            report->context_of[context.members[i]] = report->context_count;
    report->contexts[report->context_count++] = context;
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
    uint32_t member = ego_member(report->ego, pick->member);
    uint32_t number = member == NO_VERTEX ? NO_GROUP : groups->group_of[member];
    if (number == NO_GROUP)
        return job_fail(job, ERROR_INPUT, "%s has no such %s context at k = %u",
                        graph_label(&report->source->graph, report->ego->center),
                        MODEL_NAMES[pick->model], pick->k);
    if (!is_listed(report, pick, number))
        list_context(report, pick->model, pick->k, among, groups, number);
    return true;
}

static bool report_fill(Report *report, Job *job)
{
    const Export *export = report->export;
    const ExportEgo *request = &report->request;
    const Contexts *own = &report->analysis.contexts;
    report->source = export->snapshot->source;
    report->ego = &report->analysis.ego;
    report->at_query = request->contexts ? request->contexts : &own->groups;
    if (!job_advance(job, 1) ||
        !analyse(&report->analysis, export->snapshot, request->vertex, export->query, job))
        return false;
    report->contexts =
        allocate(job, report->at_query->count + request->pick_count, sizeof *report->contexts);
    report->context_of = allocate(job, report->ego->size, sizeof *report->context_of);
    report->picked = allocate_zeroed(job, request->pick_count, sizeof *report->picked);
    if (!report->contexts || !report->context_of || !report->picked)
        return false;
    for (uint32_t member = 0; member < report->ego->size; member++)
        report->context_of[member] = NO_GROUP;
    for (uint32_t i = 0; !request->picks_only && i < report->at_query->count; i++)
        list_context(report, export->query.model, export->query.k, own, report->at_query, i);
    for (size_t i = 0; i < request->pick_count; i++)
        if (!list_pick(report, &request->picks[i], &report->picked[i], job))
            return false;
    return true;
}

bool report_open(Report *report, const Export *export, size_t position, Job *job)
{
    *report = (Report){.export = export, .request = export->egos[position], .position = position};
    return report_fill(report, job);
}

bool report_open_at(Report *report, const Export *export, Vertex v, const Lens *lens, uint32_t k,
                    Job *job)
{
    const Snapshot *usual = export->snapshot;
    *report = (Report){.export = &report->elsewhere, .request.vertex = v, .elsewhere = *export};
    report->elsewhere.query.k = k;
    if (!lens_equal(lens, &usual->lens)) {
        report->elsewhere.snapshot = &report->draft;
        if (!snapshot_draft(&report->draft, usual->source, lens, &usual->edits, job))
            return false;
    }
    return report_fill(report, job);
}

void report_close(Report *report)
{
    for (size_t i = 0; report->picked && i < report->request.pick_count; i++)
        contexts_free(&report->picked[i]);
    free(report->picked);
    analysis_free(&report->analysis);
    free(report->contexts);
    free(report->context_of);
    snapshot_free(&report->draft);
    tie_totals_free(&report->all_ties);
    tie_totals_free(&report->timed_ties);
    *report = (Report){};
}

bool report_next(Report *report, const Export *export, Job *job)
{
    size_t position = report->export ? report->position + 1 : 0;
    report_close(report);
    if (position < export->ego_count && report_open(report, export, position, job))
        return true;
    report_close(report);
    return false;
}

bool report_tie_facts(Report *report, uint32_t tie, TieFacts *facts, Job *job)
{
    const Ego *ego = report->ego;
    const Records *records = &report->source->records;
    Vertex u = ego->vertices[ego->ties[tie].u], w = ego->vertices[ego->ties[tie].w];
    if (!records_have_details(records))
        return false;
    if (report->totalled != ego->ties[tie].u + 1) {
        report->totalled = ego->ties[tie].u + 1;
        Sieve sieve = report->export->snapshot->sieve;
        if (!sieve_totals(&sieve, u, u, &report->all_ties, job))
            return false;
        sieve.end = MIN(sieve.end, records->timed_count); /* records without a time come last */
        if (!sieve_totals(&sieve, u, u, &report->timed_ties, job))
            return false;
    }
    const TieTotal *all = tie_total_with(&report->all_ties, w),
                   *timed = tie_total_with(&report->timed_ties, w);
    *facts =
        (TieFacts){all ? all->weight : 0, timed ? records->times[timed->first_record] : NO_TIME,
                   timed ? records->times[timed->last_record] : NO_TIME};
    return all;
}

TieRole report_tie_role(const Report *report, uint32_t tie)
{
    uint32_t a = report->context_of[report->ego->ties[tie].u];
    uint32_t b = report->context_of[report->ego->ties[tie].w];
    if (a == NO_GROUP || b == NO_GROUP)
        return TIE_LOOSE;
    if (a != b)
        return TIE_BRIDGE;
    const ListedContext *context = &report->contexts[a];
    bool is_weak = context->model == MODEL_TRUSS && report->ego->tie_trussness[tie] < context->k;
    return is_weak ? TIE_WEAK : TIE_INSIDE;
}
