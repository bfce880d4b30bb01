/* One line on what a group of people has in common, or on a record. */
#include "analysis/description.h"

#include "analysis/evidence.h"

#include <string.h>

enum { NAMES_SAID = 3, DOT_BYTES = sizeof DESCRIPTION_DOT - 1 };

static const char *joint(const Buffer *text)
{
    return text->length ? DESCRIPTION_DOT : "";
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
    else if (count > 1) {
        for (uint32_t i = 0; i < MIN(count, NAMES_SAID); i++)
            buffer_printf(text, job, "%s%s %s", i ? ", " : "mixed: ", shares[i].text,
                          grouped(shares[i].count).text);
        buffer_printf(text, job, " of %s", size.text);
    } else if (count)
        buffer_printf(text, job, "partly %s, %s of %s", shares[0].text,
                      grouped(shares[0].count).text, size.text);
    free(shares);
    return !job_stopped(job);
}

static bool describe_evidence(const Source *source, const Evidence *evidence, Buffer *text,
                              Job *job)
{
    const Records *records = &source->records;
    if (!isnan(evidence->first))
        buffer_printf(text, job, "%s%s", joint(text),
                      span_label(records, evidence->first, evidence->last).text);
    /* The rows of a list of weighted edges are only the ties again. */
    if (evidence->records.count && (records->first || records->timed_count || !records->weights))
        buffer_printf(text, job, "%s%s", joint(text),
                      records_counted(records, evidence->records.count).text);
    if (evidence->records.count && records->weights)
        buffer_printf(text, job, "%sweight %.10g", joint(text), evidence->weight);
    if (evidence->distinctive_venue)
        buffer_printf(text, job, "%s%s", joint(text), evidence->distinctive_venue);
    return !job_stopped(job);
}

/* Semicolons divide the names, because names hold commas. */
static bool name_the_central(const Graph *graph, Circle circle, Buffer *text, Job *job)
{
    for (uint32_t i = 0; i < MIN(circle.size, NAMES_SAID); i++)
        buffer_printf(text, job, "%s%s", i ? "; " : "", graph_label(graph, circle.people[i]));
    return circle.size > NAMES_SAID ? buffer_printf(text, job, "; …") : !job_stopped(job);
}

/* Without the full stop that some databases give every title. */
static bool say_topic(const Topic *topic, Buffer *text, Job *job)
{
    const char *words = topic_text(topic);
    size_t length = strlen(words);
    length -= length > 1 && words[length - 1] == '.' && words[length - 2] != '.';
    return buffer_printf(text, job, "%s%.*s", topic->title && topic->is_one_of_many ? "e.g. " : "",
                         (int)length, words);
}

static bool describe_subject(const Source *source, uint32_t attribute, Circle circle, Buffer *text,
                             Job *job)
{
    const Topic *topic = circle.evidence ? &circle.evidence->topic : nullptr;
    if ((attribute &&
         !describe_composition(&source->attributes, attribute - 1, circle, text, job)) ||
        !buffer_printf(text, job, "%s", text->length ? " – " : "") ||
        !(topic && *topic_text(topic) ? say_topic(topic, text, job)
                                      : name_the_central(&source->graph, circle, text, job)))
        return false;
    /* A dot in users' text would seem to end the subject, so its two bytes become hyphens. */
    for (char *dot = text->bytes; (dot = strstr(dot, DESCRIPTION_DOT));)
        dot[1] = dot[2] = '-';
    return true;
}

bool describe_circle(const Source *source, uint32_t attribute, Circle circle, Buffer *text,
                     Job *job)
{
    Buffer line = {};
    bool ok = describe_subject(source, attribute, circle, &line, job) &&
              (!circle.evidence || describe_evidence(source, circle.evidence, &line, job)) &&
              buffer_append(text, buffer_string(&line), line.length, job);
    buffer_free(&line);
    return ok;
}

Text description_subject(const char *description)
{
    const char *dot = strstr(description, DESCRIPTION_DOT);
    return (Text){description, dot ? (size_t)(dot - description) : strlen(description)};
}

const char *description_details(const char *description)
{
    const char *end = description + description_subject(description).length;
    return *end ? end + DOT_BYTES : end;
}

/* The longest start of a text that fits in *columns, which become those that are left. */
static size_t fitting_length(Text text, size_t *columns)
{
    size_t length = 0;
    for (const char *next = text.bytes; length < text.length;
         length = (size_t)(next - text.bytes)) {
        char sign[8] = {};
        text_next_printable(&next);
        memcpy(sign, text.bytes + length, (size_t)(next - text.bytes) - length);
        if (text_width(sign) > *columns)
            break;
        *columns -= text_width(sign);
    }
    return length;
}

static bool take_room(Text text, size_t *columns)
{
    size_t left = *columns;
    bool fits = fitting_length(text, &left) == text.length;
    *columns = fits ? left : *columns;
    return fits;
}

/* After a whole word, unless that would waste half the room. */
static bool append_cut(Text text, size_t columns, Buffer *to, Job *job)
{
    if (!columns)
        return buffer_append(to, "", 0, job);
    if (take_room(text, &columns))
        return buffer_append(to, text.bytes, text.length, job);
    columns--;
    size_t length = fitting_length(text, &columns), word_end = length;
    while (word_end && text.bytes[word_end] != ' ')
        word_end--;
    length = 2 * word_end > length ? word_end : length;
    while (length && strchr(" ,;:", text.bytes[length - 1]))
        length--;
    return buffer_printf(to, job, "%.*s…", (int)length, text.bytes);
}

/* The part that begins with the dot at `dot`, or an empty text at the end of a description. */
static Text part_at(const char *dot)
{
    return (Text){dot, *dot ? DOT_BYTES + description_subject(dot + DOT_BYTES).length : 0};
}

bool description_fit(const char *description, size_t columns, Buffer *fitted, Job *job)
{
    enum { SHORTEST_SUBJECT = 10 };
    Text subject = description_subject(description), kept = part_at(description + subject.length);
    size_t for_subject = columns;
    bool keeps_span = take_room(kept, &for_subject);
    size_t spare = for_subject;
    bool is_whole = take_room(subject, &spare);
    if (!keeps_span || (!is_whole && for_subject < MAX(SHORTEST_SUBJECT, columns / 3)))
        return append_cut(subject, columns, fitted, job);
    for (Text next;
         is_whole && (next = part_at(kept.bytes + kept.length)).length && take_room(next, &spare);)
        kept.length += next.length;
    return append_cut(subject, for_subject, fitted, job) &&
           buffer_append(fitted, kept.bytes, kept.length, job);
}

bool describe_record(const Sieve *sieve, uint32_t record, Buffer *text, Job *job)
{
    enum { MOST_PEOPLE = 40 };
    const Records *records = &sieve->source->records;
    const char *title = record_title(records, record, job), *venue = record_venue(records, record);
    if (!title)
        return false;
    if (record < records->timed_count)
        buffer_printf(text, job, "%s", time_in_words(records, records->times[record]).text);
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
