#include "analysis/analysis.h"

static bool order_by_ties(const Ego *ego, Query query, Contexts *contexts, Job *job)
{
    const Groups *groups = &contexts->groups;
    uint32_t *degrees = allocate_zeroed(job, (size_t)ego->size + groups->count, sizeof *degrees);
    contexts->ties = allocate_zeroed(job, groups->count, sizeof *contexts->ties);
    contexts->best_tied = allocate(job, ego->size, sizeof *contexts->best_tied);
    uint32_t *order = nullptr;
    if (degrees && contexts->ties && contexts->best_tied) {
        for (uint32_t tie = 0; tie < ego->network.edge_count; tie++)
            if (ego_tie_role(ego, groups, query.model, query.k, tie) == TIE_INSIDE) {
                contexts->ties[groups->group_of[ego->ties[tie].u]]++;
                degrees[ego->ties[tie].u]++;
                degrees[ego->ties[tie].w]++;
            }
        order = order_by_falling(degrees, ego->size, job);
    }
    for (uint32_t i = 0; order && i < ego->size; i++) {
        uint32_t group = groups->group_of[order[i]], *placed = degrees + ego->size;
        if (group != NO_GROUP)
            contexts->best_tied[groups->first[group] + placed[group]++] = order[i];
    }
    free(degrees);
    free(order);
    return !job_stopped(job);
}

Share *composition_of(const Analysis *analysis, uint32_t attribute, const uint32_t *members,
                      uint32_t *count, Job *job)
{
    Vertex *people = allocate(job, *count, sizeof *people);
    for (uint32_t i = 0; people && i < *count; i++)
        people[i] = analysis->ego.vertices[members[i]];
    Share *shares = people ? attribute_shares(&analysis->snapshot->source->attributes, attribute,
                                              people, count, job)
                           : nullptr;
    free(people);
    return shares;
}

static bool describe_contexts(const Analysis *analysis, Query query, Contexts *contexts, Job *job)
{
    const Source *source = analysis->snapshot->source;
    const Groups *groups = &contexts->groups;
    contexts->description_at = allocate(job, groups->count, sizeof *contexts->description_at);
    contexts->are_described = query.attribute || contexts->evidence;
    uint32_t listed = groups->first[groups->count];
    Vertex *people = allocate(job, listed, sizeof *people);
    for (uint32_t i = 0; people && i < listed; i++)
        people[i] = analysis->ego.vertices[contexts->best_tied[i]];
    bool ok = people && contexts->description_at;
    for (uint32_t i = 0; ok && i < groups->count; i++) {
        Circle circle = {people + groups->first[i], group_size(groups, i),
                         contexts->evidence ? &contexts->evidence[i] : nullptr};
        contexts->single_records +=
            source->records.first && circle.evidence && circle.evidence->records.count == 1;
        contexts->description_at[i] = (uint32_t)contexts->descriptions.length;
        ok = describe_circle(source, query.attribute, circle, &contexts->descriptions, job) &&
             buffer_append(&contexts->descriptions, "", 1, job);
    }
    free(people);
    return ok;
}

bool find_contexts(const Analysis *analysis, Query query, Contexts *contexts, Job *job)
{
    const Sieve *sieve = &analysis->snapshot->sieve;
    const Ego *ego = &analysis->ego;
    *contexts = (Contexts){};
    bool ok = ego_contexts(ego, query.model, query.k, &contexts->groups, job) &&
              order_by_ties(ego, query, contexts, job);
    if (ok && records_have_details(&sieve->source->records)) {
        contexts->evidence =
            gather_evidence(sieve, &analysis->records, ego, &contexts->groups, job);
        ok = contexts->evidence;
    }
    ok = ok && describe_contexts(analysis, query, contexts, job);
    if (!ok)
        contexts_free(contexts);
    return ok;
}

void contexts_free(Contexts *contexts)
{
    evidence_free(contexts->evidence, contexts->groups.count);
    groups_free(&contexts->groups);
    free(contexts->ties);
    free(contexts->hues);
    free(contexts->best_tied);
    buffer_free(&contexts->descriptions);
    free(contexts->description_at);
    *contexts = (Contexts){};
}

bool analyse(Analysis *analysis, const Snapshot *snapshot, Vertex v, Query query, Job *job)
{
    if (!analysis->snapshot &&
        !(sieve_records(&snapshot->sieve, v, &analysis->records, job) &&
          find_strands(&snapshot->sieve, v, &analysis->strands, job) &&
          judge_name(&snapshot->sieve, v, analysis->strands, &analysis->name, job) &&
          snapshot_ego(snapshot, v, &analysis->ego, job)))
        return false;
    analysis->snapshot = snapshot;
    Query old = analysis->query;
    analysis->query = query;
    if (analysis->contexts.ties && old.model == query.model && old.k == query.k &&
        old.attribute == query.attribute)
        return true;
    contexts_free(&analysis->contexts);
    return find_contexts(analysis, query, &analysis->contexts, job);
}

Short single_records_text(const Analysis *analysis)
{
    uint32_t count = analysis->contexts.single_records;
    const char *noun = record_noun(&analysis->snapshot->source->records, count);
    return count ? short_printf("%u %s single %s", count, plural(count, "is a", "are"), noun)
                 : (Short){};
}

const char *map_caption(const Analysis *analysis, const Contexts *contexts, uint32_t context,
                        uint32_t line)
{
    const Evidence *evidence = contexts->evidence ? &contexts->evidence[context] : nullptr;
    if (evidence && evidence->caption_count)
        return line < evidence->caption_count ? evidence->captions[line].text : nullptr;
    return line < MIN(group_size(&contexts->groups, context), MAP_CAPTION_LINES)
               ? member_label(analysis, best_tied_members(contexts, context)[line])
               : nullptr;
}

bool describe_doubt(const Analysis *analysis, Buffer *text, Job *job)
{
    const Records *records = &analysis->snapshot->source->records;
    const Namesakes *name = &analysis->name.namesakes;
    return !analysis->name.is_shared ||
           buffer_printf(text, job,
                         "May be several people: the %s fall into %s sets with no %s in common, "
                         "and the name is frequent (%s more called %.*s, and %s %.*s).",
                         records_counted(records, analysis->strands.records).text,
                         grouped(analysis->strands.count).text,
                         records->kind == RECORD_PAPER ? "co-author" : "one else",
                         grouped(name->same_given).text, (int)name->given.length, name->given.bytes,
                         grouped(name->same_family).text, (int)name->family.length,
                         name->family.bytes);
}

void analysis_free(Analysis *analysis)
{
    ego_free(&analysis->ego);
    free(analysis->records.items);
    contexts_free(&analysis->contexts);
    *analysis = (Analysis){};
}
