/* One line on what a group of people has in common, or on a record. */
#include "analysis/evidence.h"

enum { WORDS_SAID = 3, NAMES_SAID = 3 };

static const char *joint(const Buffer *text)
{
    return text->length ? " · " : "";
}

static bool describe_composition(const Attributes *attributes, uint32_t attribute, Circle circle,
                                 Buffer *text, Job *job)
{
    uint32_t count = circle.size;
    Share *shares = attribute_shares(attributes, attribute, circle.people, &count, job);
    if (!shares)
        return false;
    Short size = grouped(circle.size);
    if (count && shares[0].count == circle.size)
        buffer_printf(text, job, "all %s", shares[0].text);
    else if (count && 2 * shares[0].count > circle.size)
        buffer_printf(text, job, "mostly %s, %s of %s", shares[0].text,
                      grouped(shares[0].count).text, size.text);
    else if (count > 1)
        buffer_printf(text, job, "mixed: %s %s, %s %s of %s", shares[0].text,
                      grouped(shares[0].count).text, shares[1].text, grouped(shares[1].count).text,
                      size.text);
    else if (count)
        buffer_printf(text, job, "partly %s, %s of %s", shares[0].text,
                      grouped(shares[0].count).text, size.text);
    free(shares);
    return !job_stopped(job);
}

static bool describe_evidence(const Source *source, const Evidence *evidence, Buffer *text,
                              Job *job)
{
    const Records *records = &source->records;
    for (uint32_t i = 0; i < MIN(evidence->word_count, WORDS_SAID); i++)
        buffer_printf(text, job, "%s%s", i ? ", " : joint(text), evidence->words[i].text);
    if (!isnan(evidence->first))
        buffer_printf(text, job, "%s%s", joint(text),
                      span_label(records, evidence->first, evidence->last).text);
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
static bool name_the_central(const Graph *graph, Circle circle, Buffer *text, Job *job)
{
    for (uint32_t i = 0; i < MIN(circle.size, NAMES_SAID); i++)
        buffer_printf(text, job, "%s%s", i ? "; " : joint(text),
                      graph_label(graph, circle.people[i]));
    return circle.size > NAMES_SAID ? buffer_printf(text, job, "; …") : !job_stopped(job);
}

bool describe_circle(const Source *source, uint32_t attribute, Circle circle, Buffer *text,
                     Job *job)
{
    Buffer line = {0};
    bool has_words = circle.evidence && circle.evidence->word_count;
    bool ok = (!attribute ||
               describe_composition(&source->attributes, attribute - 1, circle, &line, job)) &&
              (!circle.evidence || describe_evidence(source, circle.evidence, &line, job)) &&
              (has_words || name_the_central(&source->graph, circle, &line, job)) &&
              buffer_append(text, buffer_string(&line), line.length, job);
    buffer_free(&line);
    return ok;
}

bool describe_record(const Sieve *sieve, uint32_t record, Buffer *text, Job *job)
{
    enum { MOST_PEOPLE = 40 };
    const Records *records = &sieve->source->records;
    const char *title = record_title(records, record, job), *venue = record_venue(records, record);
    if (!title)
        return false;
    if (record < records->timed_count)
        buffer_printf(text, job, "%s", time_text(records->scale, records->times[record]).text);
    if (*title)
        buffer_printf(text, job, "%s%s", joint(text), title);
    if (*venue)
        buffer_printf(text, job, "%s%s", joint(text), venue);
    if (records->weights)
        buffer_printf(text, job, "%sweight %.10g", joint(text), records->weights[record]);
    uint32_t size = record_size(records, record);
    for (uint32_t i = 0; i < MIN(size, MOST_PEOPLE); i++)
        buffer_printf(text, job, "%s%s", i ? "; " : joint(text),
                      graph_label(&sieve->source->graph, record_people(records, record)[i]));
    return size > MOST_PEOPLE
               ? buffer_printf(text, job, "; and %s more", grouped(size - MOST_PEOPLE).text)
               : !job_stopped(job);
}
