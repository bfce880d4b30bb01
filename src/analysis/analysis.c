#include "analysis/analysis.h"

#include "base/sort.h"

#include <string.h>

enum { WORDS_SAID = 3, NAMES_SAID = 3 };

static bool order_by_ties(const Ego *ego, Query query, Contexts *contexts, Job *job)
{
    const Groups *groups = &contexts->groups;
    uint32_t *degrees = allocate_zeroed(job, (size_t)ego->size + groups->count, sizeof *degrees);
    contexts->ties = allocate_zeroed(job, groups->count, sizeof *contexts->ties);
    contexts->best_tied = allocate(job, ego->size, sizeof *contexts->best_tied);
    uint32_t *order = NULL;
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
    const Attributes *attributes = &analysis->snapshot->source->attributes;
    uint32_t *values = allocate(job, *count, sizeof *values), filled = 0;
    for (uint32_t i = 0; values && i < *count; i++)
        filled += (values[filled] = attribute_value(attributes, attribute,
                                                    analysis->ego.vertices[members[i]])) != 0;
    *count = filled;
    Share *shares = values ? shares_of(&attributes->texts, values, count, job) : NULL;
    free(values);
    return shares;
}

static const char *joint(const Buffer *text)
{
    return text->length ? " · " : "";
}

static bool describe_composition(const Analysis *analysis, uint32_t attribute, const Groups *groups,
                                 uint32_t group, Buffer *text, Job *job)
{
    uint32_t size = group_size(groups, group), count = size;
    Share *shares = composition_of(analysis, attribute, group_members(groups, group), &count, job);
    if (shares && count && shares[0].count == size)
        buffer_printf(text, job, "all %s", shares[0].text);
    else if (shares && count && 2 * shares[0].count > size)
        buffer_printf(text, job, "mostly %s, %s of %s", shares[0].text,
                      grouped(shares[0].count).text, grouped(size).text);
    else if (shares && count > 1)
        buffer_printf(text, job, "%s %s, %s %s, of %s", grouped(shares[0].count).text,
                      shares[0].text, grouped(shares[1].count).text, shares[1].text,
                      grouped(size).text);
    else if (shares && count)
        buffer_printf(text, job, "%s %s, of %s", grouped(shares[0].count).text, shares[0].text,
                      grouped(size).text);
    free(shares);
    return !job_stopped(job);
}

bool describe_evidence(const Source *source, const Evidence *evidence, Buffer *text, Job *job)
{
    const Records *records = &source->records;
    for (uint32_t i = 0; i < MIN(evidence->word_count, WORDS_SAID); i++)
        buffer_printf(text, job, "%s%s", i ? ", " : joint(text), evidence->words[i].text);
    if (!isnan(evidence->first))
        buffer_printf(text, job, "%s%s", joint(text),
                      span_text(records->scale, evidence->first, evidence->last).text);
    /* The rows of a list of weighted edges are only the ties again. */
    if (evidence->records.count && (records->first || records->timed_count || !records->weights))
        buffer_printf(text, job, "%s%s", joint(text),
                      records_counted(records, evidence->records.count).text);
    if (evidence->records.count && records->weights)
        buffer_printf(text, job, "%sweight %.10g", joint(text), evidence->weight);
    if (evidence->venue_count)
        buffer_printf(text, job, "%s%s", joint(text), evidence->venues[0]);
    return !job_stopped(job);
}

/* Semicolons divide the names, because names hold commas. */
static bool name_best_tied(const Analysis *analysis, const Contexts *contexts, uint32_t context,
                           Buffer *text, Job *job)
{
    uint32_t size = group_size(&contexts->groups, context);
    for (uint32_t i = 0; i < MIN(size, NAMES_SAID); i++)
        buffer_printf(text, job, "%s%s", i ? "; " : joint(text),
                      member_label(analysis, best_tied_members(contexts, context)[i]));
    return size > NAMES_SAID ? buffer_printf(text, job, "; …") : !job_stopped(job);
}

static bool describe_contexts(const Analysis *analysis, Query query, Contexts *contexts, Job *job)
{
    const Source *source = analysis->snapshot->source;
    const Groups *groups = &contexts->groups;
    contexts->description_at = allocate(job, groups->count, sizeof *contexts->description_at);
    contexts->are_described = query.attribute || contexts->evidence;
    Buffer line = {0};
    bool ok = contexts->description_at;
    for (uint32_t i = 0; ok && i < groups->count; i++) {
        const Evidence *evidence = contexts->evidence ? &contexts->evidence[i] : NULL;
        buffer_clear(&line);
        contexts->description_at[i] = (uint32_t)contexts->descriptions.length;
        ok = (!query.attribute ||
              describe_composition(analysis, query.attribute - 1, groups, i, &line, job)) &&
             (!evidence || describe_evidence(source, evidence, &line, job)) &&
             ((evidence && evidence->word_count) ||
              name_best_tied(analysis, contexts, i, &line, job)) &&
             buffer_append(&contexts->descriptions, line.bytes, line.length + 1, job);
    }
    buffer_free(&line);
    return ok;
}

bool find_contexts(const Analysis *analysis, Query query, Contexts *contexts, Job *job)
{
    const Sieve *sieve = &analysis->snapshot->sieve;
    const Ego *ego = &analysis->ego;
    *contexts = (Contexts){0};
    bool ok = ego_contexts(ego, query.model, query.k, &contexts->groups, job) &&
              order_by_ties(ego, query, contexts, job);
    if (ok && records_are_telling(&sieve->source->records)) {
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
    *contexts = (Contexts){0};
}

bool analyse(Analysis *analysis, const Snapshot *snapshot, Vertex v, Query query, Job *job)
{
    if (!analysis->snapshot && !(sieve_records(&snapshot->sieve, v, &analysis->records, job) &&
                                 find_strands(&snapshot->sieve, v, &analysis->strands, job) &&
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

bool describe_doubt(const Analysis *analysis, Buffer *text, Job *job)
{
    Strands strands = analysis->strands;
    return !(continuity_of(strands) < DOUBTFUL_CONTINUITY) ||
           buffer_printf(
               text, job,
               "May be several people: the %s form %s strands that share no one, the largest with "
               "%.0f%%.",
               records_counted(&analysis->snapshot->source->records, strands.records).text,
               grouped(strands.count).text, 100 * continuity_of(strands));
}

void analysis_free(Analysis *analysis)
{
    ego_free(&analysis->ego);
    free(analysis->records.items);
    contexts_free(&analysis->contexts);
    *analysis = (Analysis){0};
}
